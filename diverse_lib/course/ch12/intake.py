"""The controls by which the reader's own data comes in: upload, paste and options."""

import traceback
from collections.abc import Callable
from typing import Any

import ipywidgets as widgets

from ...drawing.canvas import as_html
from ...drawing.palette import BAD, GOOD
from ...support.errors import DiverseError
from .files import MAX_BYTES, PASTED, File, parse_options

SAMPLE = (
    "from,to,weight\nAnn,Bo,3\nBo,Cy,1\n\nor, for schedules:\n\ntitle,start,end\nYoga,9:30,10:30"
)


class Intake(widgets.VBox):
    """Hands each file to `accept`, which says what it read or raises before it changes anything."""

    def __init__(self, accept: Callable[[File], str]) -> None:
        self.accept, self.message = accept, ""
        self.last: tuple[str, bytes] | None = None
        self.notice = widgets.HTML(layout={"display": "none"})
        limit = f"A file of up to {MAX_BYTES // 10**6} MB. If nothing happens, run the cell again."
        self.upload = widgets.FileUpload(layout={"width": "110px"}, tooltip=limit)
        self.text = widgets.Textarea(placeholder=SAMPLE, rows=14, layout={"width": "98%"})
        self.options = widgets.Text(
            description="options",
            placeholder='only if a message asks, such as dayfirst=True, columns={"weight": "km"}',
            layout={"width": "98%"},
        )
        self.paste = widgets.Button(description="Read this text", layout={"width": "auto"})
        self.again = widgets.Button(description="Read the upload again", layout={"width": "auto"})
        self.again.disabled = True
        advice = "Paste an edge list, a timetable, cells from a sheet, or an LP or MPS model."
        buttons = widgets.HBox([self.paste, self.again])
        super().__init__([widgets.Label(advice), self.text, self.options, buttons])
        self.upload.observe(self.uploaded, "value")
        self.paste.on_click(lambda _: self.take(PASTED, self.text.value.encode()))
        self.again.on_click(lambda _: self.last and self.take(*self.last))

    def uploaded(self, change: Any) -> None:
        for item in change.new:
            self.last, self.again.disabled = (item["name"], bytes(item["content"])), False
            self.upload.value = ()  # So that the same file can be sent again once it is mended.
            self.take(*self.last)

    def take(self, name: str, content: bytes) -> None:
        try:
            self.tell(self.accept(File(name, content, parse_options(self.options.value))), GOOD)
        except DiverseError as error:
            where = ' Options go under "Paste".' if "=" in str(error) else ""
            self.tell(f"Not read, so nothing has changed. {error}{where}", BAD)
        except Exception:  # In a callback it would vanish.
            self.tell("This widget failed. " + traceback.format_exc(limit=-2), BAD)

    def tell(self, message: str, colour: str = GOOD) -> None:
        self.message = message
        style = f"border-left:4px solid {colour};padding-left:8px;line-height:1.35"
        self.notice.value = as_html(message, style, 'role="alert"')
        self.notice.layout.display = None if message else "none"
