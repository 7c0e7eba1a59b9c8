"""How soon the page answers, when the kernel is 200 ms away. It needs Chromium.

Each time runs in the page, from the reader's input to the first screen refresh after the new
picture is decoded. Arguments narrow it to the chapters with those numbers.
"""

import random
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from statistics import median
from typing import Any

from measure import table
from playwright.sync_api import expect

ROOT = Path(__file__).resolve().parent.parent
sys.path.append(str(ROOT / "tests"))
ROUND_TRIP = 0.2
WATCH = """root => { window.timed = new Promise(done => {
    let started
    for (const kind of ["click", "keydown", "pointerdown"])
        window.addEventListener(kind, e => started = e.timeStamp, {capture: true, once: true})
    const image = root.querySelector(".stage img"), watcher = new MutationObserver(async () => {
        watcher.disconnect()
        const input = started
        await image.decode().catch(() => {})
        requestAnimationFrame(() => done(performance.now() - input))
    })
    watcher.observe(image, {attributeFilter: ["src"]})
})}"""

KERNEL = """() => { window.worked = new Promise(done => {
    const kernel = jupyterapp.shell.currentWidget.sessionContext.session.kernel
    let move, busy
    kernel.anyMessage.connect(function listen(_, {msg, direction}) {
        if (direction == "send" && "game" in (msg.content.data?.content ?? {}))
            move ??= msg.header.msg_id
        if (msg.header.msg_type != "status" || !move || msg.parent_header.msg_id != move) return
        if (msg.content.execution_state == "busy") return busy = Date.parse(msg.header.date)
        kernel.anyMessage.disconnect(listen)
        done(Date.parse(msg.header.date) - busy)
    })
})}"""
USABLE = ".things :is(button, input):not([aria-disabled=true])"
# A key that makes a move with this thing. A slider at its upper end can only go down.
KEY = """node => {
    if (node.matches("input")) return node.value == node.max ? "ArrowLeft" : "ArrowRight"
    return node.matches(".drag") ? "ArrowRight" : "Enter"
}"""
KINDS = ("Next, Back", "Arrow keys", "Slider", "Move, kernel", "Move, in all")


def milliseconds(widget: Any, action: Any, *args: Any) -> float:
    widget.root.evaluate(WATCH)
    action(*args)
    return widget.page.evaluate("timed")


def steps(widget: Any) -> Iterator[tuple[str, float]]:
    slider = widget.root.get_by_role("slider", name="step", exact=True)
    last = int(slider.get_attribute("max"))
    for _ in range(3):
        yield "Next, Back", milliseconds(widget, widget.press, "Next")
        yield "Next, Back", milliseconds(widget, widget.press, "Back")
        for key in ("ArrowRight", "ArrowLeft"):
            yield "Arrow keys", milliseconds(widget, widget.page.keyboard.press, key)
        box = slider.bounding_box()
        for x in (box["x"] + box["width"] - 2, box["x"] + 2) if last else ():
            widget.page.mouse.move(x, box["y"] + box["height"] / 2)
            yield "Slider", milliseconds(widget, widget.page.mouse.down)
            widget.page.mouse.up()


def moves(widget: Any) -> Iterator[tuple[str, float]]:
    """Random moves, legal or not: how long the kernel is busy, and all but the time on the way."""
    rng = random.Random(0)
    for _ in range(20):
        thing = rng.choice(widget.root.locator(USABLE).all())
        key = thing.evaluate(KEY)
        widget.page.evaluate(KERNEL)
        yield "Move, in all", milliseconds(widget, thing.press, key) - 1000 * ROUND_TRIP
        yield "Move, kernel", widget.page.evaluate("worked")


def rows(lab: Any) -> Iterator[tuple[object, ...]]:
    for path in sorted((ROOT / "notebooks").glob("*.ipynb")):
        if not path.name.startswith(tuple(sys.argv[1:]) or ""):
            continue
        medians: dict[str, list[float]] = {kind: [] for kind in KINDS}
        widgets = lab.run(number := path.name.split("_")[0])
        for widget in widgets:
            expect(widget.root.locator(".diverse-player")).to_have_attribute("data-missing", "0")
        for widget in widgets:
            widget.show()
            if widget.root.locator(".activity").count():
                times = [*moves(widget)]
            else:
                times = [] if widget.root.locator(".still").count() else [*steps(widget)]
            for kind in dict(times):
                medians[kind].append(median(t for its, t in times if its == kind))
        yield number, *(round(max(each)) if each else "" for each in medians.values())
        lab.close()


if __name__ == "__main__":
    from lab import open_lab, running_browser, running_server
    from relay import relay

    with (
        tempfile.TemporaryDirectory() as folder,
        running_server(folder) as (server, address),
        relay(address, ROUND_TRIP) as far,
        running_browser() as browser,
    ):
        lab = open_lab(browser, server, far, folder)
        ping = """async () => {
            const started = performance.now()
            await fetch("api")
            return performance.now() - started
        }"""
        print(f"Round trip: {median(lab.page.evaluate(ping) for _ in range(5)):.0f} ms.")
        table(["Chapter", *KINDS], rows(lab))
