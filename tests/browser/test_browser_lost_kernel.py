"""A widget that has lost its kernel says so, and one whose kernel is only busy does not."""

from contextlib import contextmanager

import pytest
from lab import ROOT, Lab, open_lab, running_server, visit
from playwright.sync_api import expect
from pointing import KERNEL

RUN_AGAIN = "Run this cell again"
WIDGETS = (ROOT / "tests" / "toy_controls.py").read_text(encoding="utf-8")
WIDGETS += """
from diverse_lib.course.activity import Activity
from diverse_lib.course.controls import slider
from diverse_lib.course.stepper import Stepper
from diverse_lib.drawing.film import Film

display(Activity(lambda k: Counter(), k=slider("k", 1, 3, 2)))
Stepper(lambda k: Film(Picture("Empty.", 40), ["First.", "Second."]), k=slider("k", 1, 3, 2))
"""
RESTART = "() => jupyterapp.shell.currentWidget.sessionContext.restartKernel()"


def assert_lost(game, stepper):
    for widget in game, stepper:
        expect(widget.words).to_contain_text(RUN_AGAIN)
        expect(widget.control("k")).to_have_js_property("inert", True)
    expect(game.root.locator(".stage")).to_have_css("opacity", "0.4")
    for control in game.root.locator(".actions button, .things .control.button").all():
        expect(control).to_be_disabled()


def assert_alive(game):
    game.show()
    game.touch("serve 1")
    expect(game.words).to_have_text("Ticket 2, volume 3.")
    expect(game.root.locator("[inert]")).to_have_count(0)


def check_a_restart(lab, game, stepper):
    """Restart the kernel, run the notebook again, and return the new widgets."""
    assert_alive(game)
    expect(stepper.root.locator(".diverse-player")).to_have_attribute("data-missing", "0")
    lab.page.evaluate(RESTART)
    assert_lost(game, stepper)
    stepper.press("Next")  # The page has all its frames, so these steps need no kernel.
    expect(stepper.words).to_contain_text("Second.")
    expect(stepper.words).to_contain_text(RUN_AGAIN)
    game, stepper = lab.run_all()
    assert_alive(game)
    return game, stepper


def ask_the_server(lab, method, path=""):
    """Act on the open notebook's kernel behind the page's back."""
    url = f"{lab.address['url']}api/kernels/{lab.page.evaluate(f'{KERNEL}.id')}{path}"
    headers = {"Authorization": f"token {lab.address['token']}"}
    assert lab.page.request.fetch(url, method=method, headers=headers).ok


def test_after_a_restart_a_widget_says_to_run_the_cell_again_and_that_revives_it(lab):
    check_a_restart(lab, *lab.run_code(WIDGETS))


def test_a_busy_kernel_is_not_lost(lab, tmp_path):
    game, stepper = lab.run_code(WIDGETS)
    release = tmp_path / "release"
    wait = f"import os, time\nwhile not os.path.exists({str(release)!r}): time.sleep(0.1)"
    lab.page.evaluate(f"code => {{ {KERNEL}.requestExecute({{code}}) }}", wait)
    game.show()
    game.thing("serve 1").click()
    lab.page.wait_for_timeout(7000)  # Longer than any period in kernel.js.
    assert RUN_AGAIN not in game.sentence + stepper.sentence
    release.touch()
    expect(game.words).to_have_text("Ticket 2, volume 3.")


@pytest.mark.sweep
def test_a_kernel_that_is_shut_down_is_lost(lab):
    widgets = lab.run_code(WIDGETS)
    lab.command("kernelmenu:shutdown")
    assert_lost(*widgets)


@pytest.mark.sweep
def test_a_restart_from_another_tab_shows_at_the_first_click(lab):
    game, _ = lab.run_code(WIDGETS)
    ask_the_server(lab, "POST", "/restart")
    game.show()
    game.thing("serve 1").click(force=True)
    expect(game.words).to_contain_text(RUN_AGAIN)


@pytest.mark.sweep
def test_a_widget_comes_back_with_its_connection(lab):
    game, stepper = lab.run_code(WIDGETS)
    # The state in which Jupyter leaves a kernel when it has given up reconnecting.
    lab.page.evaluate(f"() => {KERNEL}._clearSocket()")
    lab.page.evaluate(f"() => {KERNEL}._updateConnectionStatus('disconnected')")
    assert_lost(game, stepper)
    lab.page.evaluate(f"() => {KERNEL}.reconnect()")
    expect(game.words).not_to_contain_text(RUN_AGAIN)
    assert_alive(game)


@contextmanager
def own_lab(browser, folder, **options):
    with running_server(folder, **options) as (server, address):
        lab = open_lab(browser, server, address, folder)
        yield lab
        lab.page.close()


@pytest.mark.sweep
def test_on_binder_a_restarted_kernel_and_a_culled_one_are_lost(browser, tmp_path):
    with own_lab(browser, tmp_path, binder=True) as lab:
        widgets = check_a_restart(lab, *lab.run_code(WIDGETS))
        ask_the_server(lab, "DELETE")  # It calls `shutdown_kernel`, as the culler does.
        assert_lost(*widgets)


@pytest.mark.sweep
def test_under_run_py_a_server_that_is_gone_is_noticed(browser, tmp_path):
    with own_lab(browser, tmp_path, app="run.py") as lab:
        widgets = check_a_restart(lab, *lab.run_code(WIDGETS))
        lab.server.kill()  # It says no goodbye. The kernel ends when it sees its parent gone.
        assert_lost(*widgets)


@pytest.mark.sweep
def test_a_restart_in_notebook_7(browser, tmp_path):
    with running_server(tmp_path, app="notebook") as (server, address):
        notebook = Lab(visit(browser, "about:blank"), server, address, tmp_path)
        name = f"{notebook.write(WIDGETS)}_.ipynb"
        notebook.page.goto(f"{address['url']}notebooks/notebooks/{name}?token={address['token']}")
        notebook.page.wait_for_selector(".jp-Cell")
        notebook.connect(name)
        check_a_restart(notebook, *notebook.run_all())
        notebook.page.close()
