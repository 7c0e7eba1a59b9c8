"""The course's one widget: controls above, and the player with the film that they choose."""

import gc
import re
import traceback
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any, ClassVar

import ipywidgets as widgets
from IPython import get_ipython

from ..drawing.canvas import WIDTH, png
from ..drawing.film import Film
from ..support.errors import DiverseError, TooFewSolutions
from .controls import close
from .player import Player, Reel
from .player.recording import save_html

WIDGET_VIEW = "application/vnd.jupyter.widget-view+json"
FULL_COLLECTION_EVERY = 4  # Films. A figure is full of cycles and holds megabytes of pixels.


class Stepper(widgets.VBox):
    """Shows `make(**values of the controls)`, and makes it anew when a control changes.

    `adjust(name)` runs first, with the name of the control that changed (None at the start), and
    may set the range or value of the others. A DiverseError becomes a plain sentence. Any other
    exception is shown too, and kept in `error`.
    """

    #: The open steppers, with the cell and the run of it that made each.
    live: ClassVar[dict["Stepper", tuple[str | None, int]]] = {}
    films_made: ClassVar[int] = 0

    def __init__(
        self,
        make: Callable[..., Any],
        adjust: Callable[[str | None], object] = lambda name: None,
        **controls: Any,
    ) -> None:
        self.make, self.adjust, self.controls = make, adjust, controls
        self.error: Exception | None = None
        self.muted = False
        self.player = Player(self.receive)
        row = widgets.HBox(list(controls.values()), layout={"flex_flow": "row wrap"})
        super().__init__([row, self.player], layout={"max_width": f"{WIDTH + 4}px"})
        self.add_class("diverse-stepper")
        for name, control in controls.items():
            control.observe(lambda change, name=name: self.remake(name), "value")
        self.replace_earlier_runs()
        self.remake(None)

    @property
    def film(self) -> Film | None:
        return self.player.reel.film if self.player.reel else None

    @property
    def sentence(self) -> str:
        """What the page says first."""
        return self.player.film["sentences"][0]

    def remake(self, name: str | None) -> None:
        if self.muted:
            return
        self.player.reel = self.error = None
        Stepper.films_made += 1
        gc.collect(1 if Stepper.films_made % FULL_COLLECTION_EVERY else 2)
        with self.reporting():
            self.adjust(name)
            self.begin(self.make(**{key: c.value for key, c in self.controls.items()}))

    def begin(self, made: Any) -> None:
        self.player.show(Reel(made))

    def receive(self, message: dict[str, Any]) -> None:
        with self.reporting(mute=False):  # A cell may be setting a control on another thread.
            self.player.send_frame(message["number"], message["frame"])

    @contextmanager
    def reporting(self, mute: bool = True) -> Iterator[None]:
        """Ignore the echoes of our own changes, and let no exception vanish in a callback."""
        self.muted |= mute
        try:
            yield
        except DiverseError as error:
            self.say(self.advice(error))
        except Exception as error:
            self.error = error
            self.say("This widget failed. " + traceback.format_exc(limit=-2))
        finally:
            self.muted &= not mute

    def advice(self, error: DiverseError) -> str:
        """The error's message, without a k that the slider cannot reach."""
        least = getattr(self.controls.get("k"), "min", 0)
        if isinstance(error, TooFewSolutions) and 0 < len(error.solutions) < least:
            return re.sub(r"Choose k ≤ \d+", "Change one of the other controls", str(error))
        return str(error)

    def say(self, sentence: str) -> None:
        """Why there is no picture."""
        self.player.say(sentence)

    def save(self, path: str | PathLike[str]) -> None:
        """Write the run now shown as an .html file that plays, a .gif, or a .pdf of its steps."""
        path = Path(path)
        if self.film is None:
            raise DiverseError(f"There is no run to save. {self.sentence}")
        if path.suffix.lower() not in (".html", ".gif", ".pdf"):
            raise DiverseError(f"A run is saved as .html, .gif or .pdf, not as {path.name!r}.")
        if not path.parent.is_dir():
            raise DiverseError(f"Cannot save {path.name!r}: there is no folder {path.parent}.")
        write = save_html if path.suffix.lower() == ".html" else Film.save
        with self.film.lock:
            write(self.film_to_save(self.film), path)

    def film_to_save(self, shown: Film) -> Film:
        return shown

    def replace_earlier_runs(self) -> None:
        """Close what this cell made when it last ran. Out of sight, it might still be playing."""
        shell: Any = get_ipython()
        message = getattr(shell, "parent_header", None) or {}
        cell, run = message.get("metadata", {}).get("cellId"), getattr(shell, "execution_count", 0)
        for stepper, (its_cell, its_run) in list(Stepper.live.items()):
            if cell is not None and its_cell == cell and its_run != run:
                close(stepper)
        Stepper.live[self] = cell, run

    def close(self) -> None:
        Stepper.live.pop(self, None)
        self.player.reel = None
        super().close()

    _ipython_display_ = None  # That of ipywidgets 7, as on Colab, would leave out the picture.

    def _repr_mimebundle_(self, **options: Any) -> Any:
        """The live widget and, for viewers without a kernel, a still picture."""
        if self.error is not None:
            raise self.error
        view = {"version_major": 2, "version_minor": 0, "model_id": self.model_id}
        data: dict[str, Any] = {WIDGET_VIEW: view, "text/plain": self.sentence}
        if self.film is None:
            return data
        film = self.film
        data["image/png"] = png(film.frame(film.cover).image)
        data["text/plain"] = f"{film.sentences[film.cover]} {film.picture.description}"
        return data, {"image/png": {"width": WIDTH, "alt": data["text/plain"]}}
