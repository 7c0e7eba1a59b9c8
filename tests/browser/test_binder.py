"""Binder's configuration: as mybinder.org starts it, and under a hub that asks for a login."""

import asyncio
import json
import os
import runpy
import shutil
import subprocess
import sysconfig
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path
from types import SimpleNamespace
from unittest.mock import AsyncMock

import jupyterhub
import pytest
import requests
from lab import ROOT, Lab, free_port, open_lab, running_server, visit
from playwright.sync_api import expect
from traitlets.config import Config

TOKEN = "made-up-token"
TOY = (ROOT / "tests" / "toy_activity.py").read_text(encoding="utf-8")
TOY += "from diverse_lib.course.activity import Activity\nActivity(Toy)"
BUSY_UNTIL_TOLD = """import pathlib, time
print("Started", "working.")
while not pathlib.Path("enough").exists():
    time.sleep(0.1)
print("Finished", "working.")"""


class Hub(BaseHTTPRequestHandler):
    """As much of JupyterHub's API as a single-user server asks for."""

    def do_GET(self):
        user = {"kind": "user", "name": "student", "admin": False, "groups": []}
        user["scopes"] = ["access:servers!user=student"]
        body = json.dumps(user if self.path.endswith("/user") else {}).encode()
        self.send_response(200)
        self.send_header("X-JupyterHub-Version", jupyterhub.__version__)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body)

    def log_message(self, *_):
        pass


def eventually(condition):
    deadline = time.monotonic() + 90
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.2)


def client(url, token):
    def ask(method, path, body=None):
        with requests.Session() as session:
            session.trust_env = False  # No proxy.
            headers = {"Authorization": f"token {token}"}
            answer = session.request(method, url + path, json=body, headers=headers, timeout=90)
        answer.raise_for_status()
        return answer

    return ask


def with_kernels(ask):
    return {session["path"] for session in ask("GET", "api/sessions").json()}


@pytest.fixture
def singleuser(tmp_path):
    """A client of the real jupyterhub-singleuser, which runs under a mock hub."""
    shutil.copy(ROOT / "binder" / "jupyter_server_config.py", tmp_path)
    hub = ThreadingHTTPServer(("127.0.0.1", 0), Hub)
    threading.Thread(target=hub.serve_forever, daemon=True).start()
    url = f"http://127.0.0.1:{free_port()}/user/student/"
    runtime = tempfile.TemporaryDirectory(dir="/tmp")  # A socket's path must be short.
    env = {name: value for name, value in os.environ.items() if not name.startswith("JUPYTERHUB")}
    env |= {
        "JUPYTERHUB_API_URL": f"http://127.0.0.1:{hub.server_port}/hub/api",
        "JUPYTERHUB_API_TOKEN": TOKEN,
        "JUPYTERHUB_CLIENT_ID": "jupyterhub-user-student",
        "JUPYTERHUB_OAUTH_ACCESS_SCOPES": '["access:servers!user=student"]',
        "JUPYTERHUB_SERVICE_PREFIX": "/user/student/",
        "JUPYTERHUB_SERVICE_URL": url,
        "JUPYTERHUB_USER": "student",
        "JUPYTER_CONFIG_DIR": str(tmp_path),
        "JUPYTER_RUNTIME_DIR": runtime.name,
        "JUPYTERLAB_WORKSPACES_DIR": str(tmp_path / "workspaces"),
    }
    command = [Path(sysconfig.get_path("scripts")) / "jupyterhub-singleuser", "--allow-root"]
    # Jupyter picks a kernel's TCP ports before it binds them, and another test may take one.
    command += ["--KernelManager.transport=ipc"]
    log = tmp_path / "server.log"
    with log.open("w") as out:
        server = subprocess.Popen(command, cwd=tmp_path, env=env, stdout=out, stderr=out)
    try:
        eventually(lambda: server.poll() is not None or "is running at" in log.read_text())
        assert server.poll() is None, log.read_text()
        yield client(url, TOKEN)
    finally:
        server.terminate()
        server.wait(60)
        hub.shutdown()
        hub.server_close()
        runtime.cleanup()


def test_under_a_hub_the_server_starts_and_keeps_two_of_six_kernels(singleuser):
    def start(path, name=None):
        body = {"path": path, "name": name or path, "type": "notebook"}
        return singleuser("POST", "api/sessions", body | {"kernel": {"name": "python3"}}).json()

    assert "JupyterLab" in singleuser("GET", "lab").text
    layout = {"layout-restorer:data": {"main": {"current": "notebook:front.ipynb"}}}
    singleuser("PUT", "lab/api/workspaces/default", {"data": layout, "metadata": {"id": "default"}})
    front = start("a-random-path", "front.ipynb")  # So it is the one that was used longest ago.
    with ThreadPoolExecutor(5) as pool:
        list(pool.map(start, [f"{i}.ipynb" for i in range(5)]))
    time.sleep(6)  # A slow browser, which names the real path only after the quiet seconds.
    assert len(with_kernels(singleuser)) == 6
    singleuser("PATCH", f"api/sessions/{front['id']}", {"path": "front.ipynb"})
    eventually(lambda: len(with_kernels(singleuser)) <= 2)
    assert len(singleuser("GET", "api/kernels").json()) == 2
    assert "front.ipynb" in with_kernels(singleuser)


@pytest.mark.parametrize(("idle_seconds", "stopped"), [(0, None), (60, "background")])
def test_a_kernel_between_two_cells_is_not_taken_for_idle(idle_seconds, stopped):
    def kernel(name, seconds):
        last_activity = (datetime.now(UTC) - timedelta(seconds=seconds)).isoformat()
        return {"id": name, "execution_state": "idle", "last_activity": last_activity}

    config = runpy.run_path(str(ROOT / "binder/jupyter_server_config.py"), {"get_config": Config})
    sessions = SimpleNamespace(list_sessions=AsyncMock(return_value=[]))
    manager = SimpleNamespace(
        parent=SimpleNamespace(session_manager=sessions),
        list_kernels=lambda: [kernel("background", idle_seconds), kernel("newest", 0)],
    )
    with ThreadPoolExecutor(1) as pool:  # Playwright may have an event loop on this thread.
        choice = pool.submit(asyncio.run, config["FewKernels"].least_needed(manager))
    assert choice.result() == stopped


@pytest.fixture
def mybinder(browser, tmp_path):
    """JupyterLab in Chromium, on a server that was started as mybinder.org starts it."""
    with running_server(tmp_path, binder=True) as (server, address):
        lab = open_lab(browser, server, address, tmp_path)
        yield lab
        lab.page.close()


def test_on_mybinder_a_busy_kernel_is_not_stopped_after_a_click_on_a_widget(mybinder):
    """With subshells on, the click gets the kernel stopped under ipykernel 7.1, but not under 7.4.

    So that the test guards the setting under either, it also asks the page for it.
    """
    lab, ask = mybinder, client(mybinder.address["url"], mybinder.address["token"])
    assert "/user/" in lab.address["url"]
    with pytest.raises(requests.HTTPError, match="403"):
        client(lab.address["url"], "not-the-token")("GET", "api/kernels")

    busy = lab.write(TOY)
    (toy,) = lab.run(busy)
    kernel = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"
    assert lab.page.evaluate(f"{kernel}.commsOverSubshells") == "disabled"
    lab.command("notebook:insert-cell-below")
    lab.command("notebook:replace-selection", text=BUSY_UNTIL_TOLD)
    lab.page.evaluate("() => { jupyterapp.commands.execute('notebook:run-cell') }")
    expect(lab.notebook.get_by_text("Started working.")).to_have_count(1)
    toy.show()
    toy.thing("$x$").click()
    lab.page.wait_for_timeout(2000)  # Time for a subshell to answer, if there were one.

    # The busy kernel is now the one that was used longest ago, and its tab is not in front.
    idle, front = lab.write("1"), lab.write("2")
    lab.open(idle)
    lab.open(front)
    eventually(lambda: len(with_kernels(ask)) <= 2)
    assert with_kernels(ask) == {f"notebooks/{busy}_.ipynb", f"notebooks/{front}_.ipynb"}

    (lab.folder / "course" / "notebooks" / "enough").touch()
    lab.open(busy)
    expect(lab.notebook.get_by_text("Finished working.")).to_have_count(1)
    expect(toy.score).to_have_text("You: 1")  # The click has waited, and is not lost.


@pytest.mark.sweep
def test_on_mybinder_a_large_upload_reaches_the_kernel(mybinder):
    """mybinder.org has `tornado_settings` of its own, and Tornado's own limit is 10 MiB."""
    mybinder.open(mybinder.write("1"))
    send = """async () => {
        const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel
        const dropped = new Promise(resolve => kernel.connectionStatusChanged.connect(resolve))
        const answer = kernel.requestExecute({code: "#" + "x".repeat(12e6), silent: true}).done
        return Promise.race([answer.then(() => "answered"), dropped.then(() => "dropped")])
    }"""
    assert mybinder.page.evaluate(send) == "answered"


@pytest.mark.sweep
def test_a_restored_workspace_with_six_chapters_has_a_working_one_in_front(browser, tmp_path):
    paths = [f"notebooks/{path.name}" for path in sorted(ROOT.glob("notebooks/*.ipynb"))[:6]]
    tabs = [f"notebook:{path}" for path in paths]
    dock = {"type": "tab-area", "currentIndex": 0, "widgets": tabs}
    data = {tab: {"data": {"path": path, "factory": "Notebook"}} for tab, path in zip(tabs, paths)}
    data["layout-restorer:data"] = {"main": {"dock": dock, "current": tabs[0]}}
    with running_server(tmp_path, binder=True) as (server, address):
        ask = client(address["url"], address["token"])
        ask("PUT", "lab/api/workspaces/default", {"data": data, "metadata": {"id": "default"}})
        with visit(browser, f"{address['url']}lab?token={address['token']}") as page:
            lab = Lab(page, server, address, tmp_path)
            log = tmp_path / "server.log"
            eventually(lambda: log.read_text().count("Kernel started") == 6)
            eventually(lambda: len(with_kernels(ask)) <= 2)
            assert len(with_kernels(ask)) == 2
            assert paths[0] in with_kernels(ask)
            lab.connect(paths[0])
            expect(page.locator(".jp-Dialog")).to_have_count(0)
            lab.command("notebook:insert-cell-above")
            lab.command("notebook:replace-selection", text="print(6 * 7, 'works')")
            lab.command("notebook:run-cell")
            expect(lab.notebook.get_by_text("42 works")).to_have_count(1)
