"""A JupyterLab server of our own, on loopback, with settings kept apart from the user's."""

import contextlib
import json
import os
import secrets
import shutil
import socket
import subprocess
import sys
import time

import nbformat

from tests.browser.pages import ROOT

_PATIENCE = 300  # seconds
_SETTINGS = {
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}
_OPEN = """async path => {
    const last = jupyterapp.shell.currentWidget;
    await last?.sessionContext?.shutdown();
    last?.dispose();
    await jupyterapp.commands.execute('docmanager:open', {path});
}"""
_READY = """path => {
    const panel = jupyterapp.shell.currentWidget;
    return panel?.context?.path === path && panel.sessionContext.session?.kernel?.status === 'idle'
        && panel.content.widgets.every(cell => cell.model.type !== 'markdown'
            || cell.node.querySelector('.jp-RenderedMarkdown')?.childElementCount);
}"""


class Lab:
    def __init__(self, browser, folder, python=sys.executable):
        self.browser, self.folder, self.python = browser, folder, python
        self.token = secrets.token_hex(16)
        self.page = None

    def __enter__(self):
        shutil.copytree(ROOT / "chapters", self.folder / "chapters")
        for plugin, values in _SETTINGS.items():
            path = self.folder / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
            path.parent.mkdir(parents=True)
            path.write_text(json.dumps(values))
        places = ("CONFIG", "DATA", "RUNTIME")
        environment = {f"JUPYTER_{name}_DIR": str(self.folder / name) for name in places}
        environment["JUPYTERLAB_SETTINGS_DIR"] = str(self.folder / "settings")
        environment["JUPYTER_TOKEN"] = self.token
        options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0"]
        options += ["--expose-app-in-browser", "--LabApp.extension_manager=readonly"]
        with (self.folder / "log").open("w") as log:
            self.server = subprocess.Popen(
                [self.python, "-m", "jupyterlab", *options],
                cwd=self.folder / "chapters",
                env=os.environ | environment,
                stdout=log,
                stderr=log,
            )
        return self

    def __exit__(self, *_):
        if self.page:
            self.page.close()
        self.server.terminate()
        self.server.wait(_PATIENCE)

    def _address(self):
        deadline = time.monotonic() + _PATIENCE
        while time.monotonic() < deadline and self.server.poll() is None:
            for info in (self.folder / "RUNTIME").glob("jpserver-*.json"):
                with contextlib.suppress(OSError, ValueError):  # not yet listening, or half written
                    port = json.loads(info.read_text())["port"]
                    socket.create_connection(("127.0.0.1", port), timeout=5).close()
                    return f"http://127.0.0.1:{port}"
            time.sleep(0.2)
        raise RuntimeError("JupyterLab did not start:\n" + (self.folder / "log").read_text())

    def run(self, name, *cells):
        """Open a chapter, or a new notebook of these code `cells`; run it all; return the page."""
        if cells:
            notebook = nbformat.v4.new_notebook(cells=[nbformat.v4.new_code_cell(c) for c in cells])
            notebook.metadata.kernelspec = {"name": "python3", "display_name": "Python 3"}
            nbformat.write(notebook, self.folder / "chapters" / f"{name}.ipynb")
        page = self.page or self.load()
        page.evaluate(_OPEN, f"{name}.ipynb")
        page.wait_for_function(_READY, arg=f"{name}.ipynb", polling=100)
        page.evaluate("async () => { await jupyterapp.commands.execute('notebook:run-all-cells') }")
        return page

    def load(self):
        """JupyterLab is slow to load, so one page opens each notebook in turn."""
        page = self.page = self.browser.new_page(viewport={"width": 1300, "height": 1000})
        page.set_default_timeout(_PATIENCE * 1000)
        page.goto(f"{self._address()}/lab?token={self.token}")
        page.wait_for_function("'jupyterapp' in window")
        page.evaluate("async () => { await jupyterapp.restored }")
        return page
