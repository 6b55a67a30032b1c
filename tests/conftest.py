import os

import pytest
from hypothesis import settings

from tests import kernel_startup

# The tests already fill every core, and so do the programs that they start.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
os.environ["PYTHONSTARTUP"] = kernel_startup.__file__

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if item.path.parent.name == "browser" or item.get_closest_marker("install"):
            item.add_marker(pytest.mark.slow)
    # The longest go first, so that no core is left to finish one alone.
    items.sort(key=lambda item: not item.get_closest_marker("install"))
