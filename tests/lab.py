"""Real JupyterLab, or Notebook 7, in real Chromium, on a scratch copy of the notebooks."""

import json
import os
import runpy
import secrets
import shutil
import socket
import subprocess
import sys
import sysconfig
import time
from contextlib import contextmanager
from pathlib import Path

import nbformat
from playwright.sync_api import expect, sync_playwright

ROOT = Path(__file__).parent.parent
BROWSER_FLAGS = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
PATIENCE = 90_000  # Milliseconds.
# What mybinder.org puts into /etc/jupyter, from mybinder/values.yaml in mybinder.org-deploy.
MYBINDER_CONFIG = {
    "NotebookApp": {
        "tornado_settings": {"trust_xheaders": True},
        "shutdown_no_activity_timeout": 600,
    },
    "MappingKernelManager": {"cull_idle_timeout": 600, "cull_interval": 60, "cull_connected": True},
}
# Binder's image has JupyterLab 4.4. In later versions, widgets use no subshell by default.
DEFAULTS_IN_BINDERS_JUPYTERLAB = {
    "@jupyterlab/apputils-extension:kernels-settings": {"commsOverSubshells": "perCommTarget"}
}
expect.set_options(timeout=60_000)


def chromium():
    """The browser named by the CHROMIUM variable, or one on the PATH."""
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


def free_port():
    """JupyterLab takes another if it is gone by then. Older servers cannot report `--port=0`."""
    with socket.create_server(("127.0.0.1", 0)) as listening:
        return listening.getsockname()[1]


def write_json(file, value):
    file.parent.mkdir(parents=True, exist_ok=True)
    file.write_text(json.dumps(value))


def as_on_mybinder(folder):
    """Configure a server as binder/postBuild and mybinder.org do, and return their command."""
    shutil.copy(ROOT / "binder" / "jupyter_server_config.py", folder / "config")
    write_json(folder / "config" / "jupyter_notebook_config.json", MYBINDER_CONFIG)
    settings = folder / "app-settings"
    write_json(settings / "overrides.d" / "defaults.json", DEFAULTS_IN_BINDERS_JUPYTERLAB)
    shutil.copy(ROOT / "binder" / "overrides.json", settings)
    return [
        Path(sysconfig.get_path("scripts")) / "jupyter-lab",
        "--ServerApp.default_url=/lab/",
        "--NotebookApp.base_url=/user/owner-repo-1a2b3c/",
        f"--NotebookApp.token={secrets.token_hex()}",
        "--NotebookApp.trust_xheaders=True",
        f"--LabApp.app_settings_dir={settings}",
    ]


@contextmanager
def running_server(folder, app="jupyterlab", dark=False, binder=False):
    """Yields the process, and its `url`, `port` and `token`.

    The app is "jupyterlab" or "notebook", started plainly, or "run.py" for that script's options.
    """
    folder = Path(folder)
    shutil.copytree(ROOT / "notebooks", folder / "course" / "notebooks")
    settings = {
        "@jupyterlab/apputils-extension:notification": {"fetchNews": "false"},
        "@jupyterlab/apputils-extension:themes": {
            "theme": "JupyterLab Dark" if dark else "JupyterLab Light"
        },
    }
    for key, value in settings.items():
        write_json(folder / "settings" / f"{key.replace(':', '/')}.jupyterlab-settings", value)
    (folder / "config").mkdir()
    homes = {
        "JUPYTER_CONFIG_DIR": "config",
        "JUPYTER_RUNTIME_DIR": "runtime",
        "JUPYTERLAB_SETTINGS_DIR": "settings",
        "JUPYTERLAB_WORKSPACES_DIR": "workspaces",
    }
    local = ["--allow-root", "--ip=127.0.0.1"]
    if binder:
        command = [*as_on_mybinder(folder), *local]
    elif app == "run.py":
        command = [sys.executable, *runpy.run_path(str(ROOT / "run.py"))["LAB"]]
    else:
        command = [sys.executable, "-m", app, *local]
    command += ["--no-browser", f"--port={free_port()}"]
    command += ["--expose-app-in-browser", "--LabApp.extension_manager=readonly"]
    command += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    env = os.environ | {name: str(folder / home) for name, home in homes.items()}
    with open(folder / "server.log", "w") as log:
        server = subprocess.Popen(command, cwd=folder / "course", env=env, stdout=log, stderr=log)
    try:
        yield server, wait_for(server, folder)
    finally:
        server.terminate()
        server.wait(60)


@contextmanager
def running_browser():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium(), args=BROWSER_FLAGS)
        yield browser
        browser.close()


def visit(browser, url, **options):
    page = browser.new_page(**{"viewport": {"width": 1366, "height": 768}} | options)
    page.set_default_timeout(PATIENCE)
    page.goto(url)
    return page


def open_lab(browser, server, address, folder, **options):
    """The options are those of Playwright's `new_page`."""
    page = visit(browser, f"{address['url']}lab?reset&token={address['token']}", **options)
    page.wait_for_selector(".jp-Launcher")
    return Lab(page, server, address, Path(folder))


@contextmanager
def running_lab(folder, **options):
    with running_server(folder, **options) as (server, address), running_browser() as browser:
        yield open_lab(browser, server, address, folder, has_touch=True)


def wait_for(server, folder):
    for _ in range(900):
        time.sleep(0.2)
        assert server.poll() is None, (folder / "server.log").read_text()
        if "is running at" in (folder / "server.log").read_text():
            return json.loads(next(folder.glob("runtime/jpserver-*.json")).read_text())
    raise TimeoutError("JupyterLab did not start.")


class Lab:
    def __init__(self, page, server, address, folder):
        self.page, self.server, self.address, self.folder = page, server, address, folder
        self.notebook = page.locator(".jp-NotebookPanel:not(.lm-mod-hidden)")

    def command(self, name, **arguments):
        script = "async ([name, args]) => { await jupyterapp.commands.execute(name, args) }"
        self.page.evaluate(script, [name, arguments])

    def open(self, number):
        """Open a chapter, such as "04", and wait for its kernel."""
        name = next(self.folder.glob(f"course/notebooks/{number}_*.ipynb")).name
        self.command("docmanager:open", path=f"notebooks/{name}")
        self.connect(name)

    def connect(self, name):
        self.page.wait_for_function(
            """name => {
                const panel = jupyterapp.shell.currentWidget
                return panel.context?.path.endsWith(name)
                    && panel.sessionContext.session?.kernel?.connectionStatus == "connected"
            }""",
            arg=name,
        )
        ask = "jupyterapp.shell.currentWidget.sessionContext.session.kernel.requestKernelInfo()"
        self.page.evaluate(f"async () => {{ await {ask} }}")

    def run(self, number):
        """Open a chapter, run all of it, and return its steppers."""
        self.open(number)
        return self.run_all()

    def write(self, *codes):
        """Write a notebook with these cells, and return a number by which to open it."""
        number = f"scratch{time.time_ns()}"
        kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
        cells = [nbformat.v4.new_code_cell(code) for code in codes]
        notebook = nbformat.v4.new_notebook(cells=cells, metadata=kernel)
        nbformat.write(notebook, self.folder / "course" / "notebooks" / f"{number}_.ipynb")
        return number

    def run_code(self, code):
        """Run one cell in a notebook of its own, and return its steppers."""
        return self.run(self.write(code))

    def run_all(self):
        self.command("notebook:run-all-cells")
        expect(self.notebook.locator(".diverse-stepper")).not_to_have_count(0)
        expect(self.notebook.locator('[data-mime-type*="stderr"]')).to_have_count(0)
        self.page.wait_for_timeout(1000)
        return [Widget(root) for root in self.notebook.locator(".diverse-stepper").all()]

    def close(self):
        """Close the open chapter and its kernel without saving."""
        self.page.evaluate(
            """async () => {
                const panel = jupyterapp.shell.currentWidget
                await panel.sessionContext?.shutdown()
                panel.dispose()
            }"""
        )


class Widget:
    """A stepper, as a student sees and handles it."""

    def __init__(self, root):
        self.root, self.page = root, root.page
        self.words = root.get_by_role("status")
        self.image = root.locator(".stage img")
        self.score, self.rival = root.locator(".score"), root.locator(".rival")
        self.tip = root.get_by_role("tooltip")

    @property
    def sentence(self):
        return self.words.text_content()

    def show(self):
        for _ in range(2):  # Cells take their true height only as they come into view.
            self.root.evaluate("node => node.scrollIntoView({block: 'center'})")
            self.page.wait_for_timeout(200)

    @contextmanager
    def changing(self):
        """Assert that what is done inside changes both the sentence and the picture."""
        self.show()
        sentence, source = self.sentence, self.image.get_attribute("src")
        before = self.image.screenshot()
        yield
        expect(self.words).not_to_have_text(sentence)
        expect(self.image).not_to_have_attribute("src", source)
        self.page.wait_for_timeout(300)
        assert self.image.screenshot() != before

    def press(self, label):
        self.root.get_by_role("button", name=label, exact=True).click()

    def thing(self, name, nth=0):
        """A touchable thing. `nth` chooses among the panels that have it."""
        return self.root.locator(".things").get_by_role("button", name=name, exact=True).nth(nth)

    @contextmanager
    def answered(self):
        """Wait for the kernel's answer to the move that is made inside."""
        source = self.image.get_attribute("src")
        yield
        expect(self.image).not_to_have_attribute("src", source)

    def touch(self, *names, nth=0):
        for name in names:
            with self.answered():
                self.thing(name, nth).click()

    def act(self, label):
        """Press Undo, Reset, Show me or another of an activity's buttons."""
        with self.answered():
            self.press(label)

    def drag(self, name, dx, dy):
        """Move a thing by some pixels of the screen."""
        self.thing(name).hover()
        box = self.thing(name).bounding_box()
        x, y = box["x"] + box["width"] / 2, box["y"] + box["height"] / 2
        with self.answered():
            self.page.mouse.down()
            self.page.mouse.move(x + dx, y + dy, steps=5)
            self.page.mouse.up()
        expect(self.root.locator(".held")).to_have_attribute("d", "")

    def is_refused(self):
        return self.words.get_attribute("data-refused") == "true"

    def is_reached(self):
        return self.root.locator(".task").get_attribute("data-reached") == "true"

    def go(self, step):
        """Move the step slider. -1 is the last step."""
        slider = self.root.get_by_role("slider", name="step", exact=True)
        slider.fill(str(step % (int(slider.get_attribute("max")) + 1)))
        expect(self.root.locator(".stage")).to_have_attribute("aria-busy", "false")

    def control(self, label):
        named = self.page.locator("label").get_by_text(label, exact=True)
        return self.root.locator(".widget-slider, .widget-dropdown").filter(has=named)

    def choose(self, label, option):
        self.control(label).locator("select").select_option(label=option)

    def slide(self, label, share):
        """Drag a slider's handle to this share of its track, from 0 to 1."""
        track = self.control(label).locator(".noUi-base").bounding_box()
        self.control(label).locator(".noUi-handle").hover()
        self.page.mouse.down()
        x, y = track["x"] + share * track["width"], track["y"] + track["height"] / 2
        self.page.mouse.move(x + (share - 0.5) * 8, y, steps=3)
        self.page.mouse.up()
