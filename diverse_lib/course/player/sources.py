"""The player's script and style sheet, as the page gets them.

anywidget takes one module as text, and so does a saved page. The script's files are therefore
joined end to end. Each declares the names that it takes from the others in a `global` comment.
"""

from pathlib import Path

SCRIPT_FILES = ("basics.js", "things.js", "controls.js", "stage.js", "kernel.js", "player.js")


def read(name: str) -> str:
    return Path(__file__).with_name(name).read_text(encoding="utf-8")


SCRIPT = "\n".join(read(name) for name in SCRIPT_FILES)
STYLE = read("player.css")
