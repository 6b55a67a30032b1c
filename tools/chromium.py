"""Finding and starting Chromium, for the browser tests, previews and benchmarks."""

import os
import shutil
from pathlib import Path

from playwright.sync_api import Browser, Playwright

HOW_TO_INSTALL = (
    "Chromium was not found. Install it with your package manager (apt install chromium), or run "
    "`playwright install chromium`, or set CHROMIUM to its path."
)
_WHOLE = ("chromium", "google-chrome", "chromium-browser")
_SHELL = "chromium-headless-shell"  # the engine alone, which opens a page in a quarter of the time


def find(playwright: Playwright, *, light: bool = False) -> str | None:
    """The path of a Chromium on this machine, if there is one. `light` prefers the bare engine."""
    if chosen := os.environ.get("CHROMIUM"):
        return shutil.which(chosen)
    for name in (_SHELL, *_WHOLE) if light else (*_WHOLE, _SHELL):
        if path := shutil.which(name):
            return path
    bundled = playwright.chromium.executable_path
    return bundled if Path(bundled).exists() else None


def launch(playwright: Playwright, *, light: bool = False) -> Browser:
    """Start Chromium headless."""
    path = find(playwright, light=light)
    if path is None:
        raise FileNotFoundError(HOW_TO_INSTALL)
    return playwright.chromium.launch(
        executable_path=path, args=["--disable-gpu", "--disable-quic"]
    )
