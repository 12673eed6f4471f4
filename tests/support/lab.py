"""A real JupyterLab on the loopback interface, and headless Chromium to drive it."""

import json
import os
import secrets
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import Error, expect, sync_playwright

from . import tools

KERNELSPEC = {"name": "passby", "display_name": "passby", "language": "passby"}
SETTINGS = {
    "notebook-extension/tracker": {"windowingMode": "none"},
    "apputils-extension/notification": {"fetchNews": "false", "checkForUpdates": False},
}
expect.set_options(timeout=30_000)


@contextmanager
def chromium():
    """Gives None if there is no browser."""
    with sync_playwright() as playwright:
        try:
            browser = playwright.chromium.launch(executable_path=tools.find("chromium", "chromium-browser"))
        except Error:
            yield None
            return
        yield browser
        browser.close()


def write_notebook(path, cells):
    notebook = nbformat.v4.new_notebook(metadata={"kernelspec": KERNELSPEC})
    notebook.cells = [nbformat.v4.new_code_cell(text) for text in cells]
    nbformat.write(notebook, path)


class Lab:
    def __init__(self, folder, url, token):
        self.folder, self.url, self.token = folder, url, token

    def set(self, plugin, values):
        file = self.folder / "settings" / "@jupyterlab" / f"{plugin}.jupyterlab-settings"
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(json.dumps(values))

    def open(self, browser, name, cells=None, theme="Light", size=(1280, 900)):
        if cells:
            write_notebook(self.folder / name, cells)
        self.set("apputils-extension/themes", {"theme": f"JupyterLab {theme}"})
        page = browser.new_page(viewport={"width": size[0], "height": size[1]})
        page.goto(f"{self.url}lab/workspaces/{secrets.token_hex(4)}/tree/{name}?token={self.token}")
        wait_for_kernel(page)
        if page.locator("#jp-left-stack").is_visible():
            page.locator(".jp-SideBar.jp-mod-left .lm-mod-current").click()
        return page


@contextmanager
def running_lab(folder, command=(sys.executable, "-m", "jupyterlab")):
    """Everything that Jupyter keeps goes in the folder."""
    token, folder = secrets.token_hex(16), Path(folder)
    places = {
        "JUPYTER_RUNTIME_DIR": "runtime", "JUPYTER_CONFIG_DIR": "config", "JUPYTER_DATA_DIR": "data",
        "JUPYTERLAB_SETTINGS_DIR": "settings", "JUPYTERLAB_WORKSPACES_DIR": "workspaces",
    }  # fmt: skip
    options = ["--no-browser", "--allow-root", "--ip=127.0.0.1", "--port=0", f"--IdentityProvider.token={token}"]
    options += ["--LabApp.extension_manager=readonly", "--LabApp.news_url=None"]
    environment = os.environ | {name: str(folder / place) for name, place in places.items()}
    with (folder / "server.log").open("w") as log:
        server = subprocess.Popen([*command, *options], cwd=folder, env=environment, stdout=log, stderr=log)
    try:
        lab = Lab(folder, _announced_url(folder, server), token)
        for plugin, values in SETTINGS.items():
            lab.set(plugin, values)
        yield lab
    finally:
        server.terminate()
        server.wait()


def _announced_url(folder, server):
    for _ in range(1200):
        assert server.poll() is None, (folder / "server.log").read_text()
        for file in (folder / "runtime").glob("jpserver-*.json"):
            if (text := file.read_text()).endswith("}"):
                return json.loads(text)["url"]
        time.sleep(0.1)
    raise TimeoutError("JupyterLab did not start")


def wait_for_kernel(page):
    expect(page.locator("#jp-main-statusbar").get_by_text("passby | Idle")).to_be_visible(timeout=90_000)


def cell(page, index):
    return page.locator(".jp-Notebook .jp-Cell").nth(index)


def run(page, index):
    """Run one cell, and give it once it has finished."""
    prompt = cell(page, index).locator(".jp-InputPrompt")
    before = prompt.inner_text()
    prompt.click(position={"x": 30, "y": 8})
    page.keyboard.press("Control+Enter")
    expect(prompt).not_to_have_text(before)
    expect(prompt).not_to_contain_text("*")
    return cell(page, index)
