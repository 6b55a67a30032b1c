"""Has Sphinx write pages on every core, and spend less time collecting garbage."""

import gc
import os
import sys

from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment

_USUAL = gc.get_threshold()


def _write_in_parallel(app: Sphinx, env: BuildEnvironment) -> None:
    """Reading stays in one process, because it waits for the notebooks, which fill the cores."""
    if sys.platform == "linux":
        app.parallel = len(os.sched_getaffinity(0))


def connect(app: Sphinx) -> None:
    gc.set_threshold(200_000)  # each collection walks every node of every page
    app.connect("env-updated", _write_in_parallel)
    app.connect("build-finished", lambda *_: gc.set_threshold(*_USUAL), priority=999)
