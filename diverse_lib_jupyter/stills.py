"""Replace the widgets in a notebook's outputs by their still pictures.

A stepper's output has three forms: a view of the live widget, a picture, and a description. Jupyter
shows the first form that it can, so removing the view uncovers the picture.

The notebook is in its JSON form. Jupyter also opens notebooks that break the format's rules, and so
no field is assumed to be there.
"""

import re
from html import escape
from typing import Any

from nbformat import from_dict

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
WIDGET_STATE = "application/vnd.jupyter.widget-state+json"
COURSE_IMPORT = re.compile(r"\bdiverse_lib\.course\b|\bfrom diverse_lib import .*\bcourse\b")
RUN_THE_CELLS = "To get the controls, run the cells: Run ▸ Run All Cells."
# The look of `diverse_lib.drawing.canvas.caption`, which the server cannot afford to import.
CAPTION = (
    '<div class="tex2jax_ignore mathjax_ignore" '
    'style="max-width:880px;font-size:90%;font-style:italic;line-height:1.35" >{}</div>'
)

Json = dict[str, Any]


def uses_the_course(notebook: Json) -> bool:
    """Whether its code imports the course. Any other notebook is none of our business."""
    return any(COURSE_IMPORT.search(text(cell.get("source"))) for cell in code_cells(notebook))


def replace_widgets_by_stills(notebook: Json) -> None:
    """Remove each widget view, in place, and add a line that says how to get the widget back.

    A view stays if the notebook stores its state, because Jupyter can then show it without a
    kernel. Jupyter stores it only for a reader who has chosen "Save Widget State Automatically".
    """
    stored = notebook.get("metadata", {}).get("widgets", {}).get(WIDGET_STATE, {}).get("state", {})
    for cell in code_cells(notebook):
        outputs = []
        for output in cell.get("outputs", []):
            outputs.append(output)
            data = output.get("data", {})
            if WIDGET_VIEW in data and data[WIDGET_VIEW].get("model_id") not in stored:
                del data[WIDGET_VIEW]
                outputs.append(line_under(data))
        cell["outputs"] = outputs


def line_under(data: Json) -> Json:
    """The output that follows a still. Jupyter shows a picture without its description."""
    if "image/png" in data:
        words = f"{text(data.get('text/plain'))} (This is a still picture. {RUN_THE_CELLS})"
    else:
        words = f"({RUN_THE_CELLS})"
    html = CAPTION.format(escape(words))
    return from_dict({"output_type": "display_data", "data": {"text/html": html}, "metadata": {}})


def code_cells(notebook: Json) -> list[Json]:
    return [cell for cell in notebook.get("cells", []) if cell.get("cell_type") == "code"]


def text(value: str | list[str] | None) -> str:
    """The format allows a text to be one string, or a list of lines."""
    return "".join(value or "")
