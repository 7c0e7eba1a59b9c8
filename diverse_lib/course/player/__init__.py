"""The player: it shows a film in the page, and reports what the reader does to it.

The first frame goes out with the film. The page then asks for the others, nearest first, and
steps and points on its own. The scripts that `sources` joins are the other half, and `reel` makes
what passes between the two.
"""

from collections.abc import Callable
from typing import Any

import anywidget
import traitlets

from .reel import Reel
from .sources import SCRIPT, STYLE


class Player(anywidget.AnyWidget):
    """`on_message` gets each message of the page."""

    _esm = SCRIPT
    _css = STYLE
    film = traitlets.Dict().tag(sync=True)
    #: The page looks for this comm, to learn whether the widget still has its kernel.
    comm_id = traitlets.Unicode().tag(sync=True)

    def __init__(self, on_message: Callable[[dict[str, Any]], object]) -> None:
        super().__init__()
        self.comm_id = self.model_id
        self.reel: Reel | None = None
        self.number = 0  # Of the film. What belongs to an earlier one is dropped on both sides.
        self.on_msg(lambda _, message, buffers: on_message(message))

    def show(self, reel: Reel, **more: Any) -> None:
        film = reel.opening()
        self.reel, self.number = reel, self.number + 1
        self.film = {"number": self.number, **film, **more}

    def say(self, sentence: str) -> None:
        """A sentence in place of a picture."""
        self.reel, self.number = None, self.number + 1
        self.film = {"number": self.number, "sentences": [sentence]}

    def send_frame(self, number: int, step: int) -> None:
        if self.reel is not None and number == self.number:
            frame = self.reel.frame(step)
            image = frame.pop("image")
            self.send({"number": number, "step": step, **frame}, [image])
