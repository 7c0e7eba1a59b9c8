"""Pointing at an element of a widget in the browser, and handling its picture with the mouse."""

from playwright.sync_api import expect

KERNEL = "jupyterapp.shell.currentWidget.sessionContext.session.kernel"


def point(widget, name, facts="", panels=1, nth=0):
    """Point at an element in the nth panel that has it. Assert what is said and how much is lit."""
    widget.show()
    widget.root.locator(".things").get_by_role("img", name=name, exact=True).nth(nth).hover()
    expect(widget.tip).to_have_text(f"{name}: {facts}" if facts else name)
    assert widget.root.locator(".lit").get_attribute("d").count("M") == panels


def centre(locator):
    box = locator.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def slider(widget, name):
    """A slider that stands in the picture."""
    return widget.root.locator(".things").get_by_role("slider", name=name, exact=True)


def knob(widget, name):
    return slider(widget, name).locator("xpath=following-sibling::*")


def drag_knob(widget, name, pixels):
    """Drag a slider's knob to the right by some pixels of the screen."""
    x, y = centre(knob(widget, name))
    with widget.answered():
        widget.page.mouse.move(x, y)
        widget.page.mouse.down()
        widget.page.mouse.move(x + pixels, y, steps=5)
        widget.page.mouse.up()


def unsteady_click(page, locator):
    """A click during which the mouse slips by 5 pixels each way."""
    x, y = centre(locator)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 5, y + 5, steps=5)
    page.mouse.up()


def record_moves(lab):
    """Returns a function that lists the moves which the page has sent to the kernel since now."""
    listen = f"""() => {{
        const moves = []
        {KERNEL}.anyMessage.connect((_, {{msg, direction}}) => {{
            const content = msg.content.data?.content
            if (direction == "send" && content?.game) moves.push(content)
        }})
        return moves
    }}"""
    return lab.page.evaluate_handle(listen).json_value
