"""Timing commands in a tree that has an environment of its own."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

ROOT = Path(__file__).parents[2]


@contextmanager
def working_copy() -> Iterator[Path]:
    """A temporary copy of the working tree, with nothing built or cached."""
    made = shutil.ignore_patterns(".venv", ".git", ".*_cache", "_build", "__pycache__")
    with tempfile.TemporaryDirectory(prefix="fluidlib-copy-") as folder:
        yield Path(shutil.copytree(ROOT, Path(folder) / "book", ignore=made))


def timed(tree: Path, *command: str) -> tuple[float, str]:
    """How long a command takes, and what it prints. No downloads are kept from another command."""
    with tempfile.TemporaryDirectory(prefix="fluidlib-downloads-") as caches:
        settings = {"PYTHON": sys.executable, "PIP_CACHE_DIR": caches, "UV_CACHE_DIR": caches}
        settings["PYTHONDONTWRITEBYTECODE"] = ""  # which the release's Makefile would not undo
        start = time.perf_counter()
        done = subprocess.run(
            command, cwd=tree, env=os.environ | settings, capture_output=True, text=True
        )
        seconds = time.perf_counter() - start
    if done.returncode:
        raise SystemExit(f"{' '.join(command)} failed:\n{done.stdout[-6000:]}{done.stderr[-2000:]}")
    return seconds, done.stdout
