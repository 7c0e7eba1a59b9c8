"""The time limit and the progress bar of one run.

The search never reads the time to decide what to do next, so a run that is not cut short gives
the same answer on a slow machine as on a fast one.
"""

import sys
import time
from contextvars import ContextVar
from typing import Any, Self

BAR_AFTER_SECONDS = 2.0  # A shorter run shows no bar unless the caller asks for one.


class OutOfTime(BaseException):
    """Ends a run from wherever it is.

    Like KeyboardInterrupt, it is not caught by an `except Exception` in a user's function.
    """


class Clock:
    """The clock of one run. Inside `with Clock(...)`, the function `tick` calls this clock."""

    def __init__(self, time_limit: float | None, progress: bool | None) -> None:
        self.started = time.monotonic()
        self.time_limit = time_limit
        #: Whether the run has k solutions. Until it does, the time limit does not stop it.
        self.has_answer = False
        self.bar: Any = None
        #: The words beside the bar, and the share of the run that is done.
        self.status, self.done = "starting", 0.0
        in_notebook = type(sys.stdout).__module__.startswith("ipykernel")
        self.stream = sys.stdout if in_notebook else sys.stderr  # A notebook paints stderr red.
        if progress is None:
            watched = in_notebook or bool(sys.stderr and sys.stderr.isatty())
            self.bar_after = BAR_AFTER_SECONDS if watched else float("inf")
        else:
            self.bar_after = 0.0 if progress else float("inf")

    def __enter__(self) -> Self:
        self.token = _running.set(self)
        return self

    def __exit__(self, *exception: object) -> None:
        _running.reset(self.token)
        if self.bar is not None:
            self.bar.close()

    def tick(self) -> None:
        """Raise `OutOfTime` if the time is up, and otherwise bring the bar up to date."""
        elapsed = time.monotonic() - self.started
        if self.has_answer and self.time_limit is not None and elapsed >= self.time_limit:
            raise OutOfTime
        if elapsed >= self.bar_after:
            if self.bar is None:
                from tqdm import tqdm

                layout = "{percentage:3.0f}%|{bar:24}| {elapsed} {desc}"
                self.bar = tqdm(
                    total=1.0, bar_format=layout, leave=False, miniters=0, file=self.stream
                )
            self.bar.set_description_str(self.status, refresh=False)
            self.bar.update(min(self.done, 1.0) - self.bar.n)


#: The clock of the present run. Each thread sees its own.
_running: ContextVar[Clock | None] = ContextVar("clock", default=None)


def tick() -> None:
    """Call between units of work: it moves the bar, and ends a run whose time is up."""
    clock = _running.get()
    if clock is not None:
        clock.tick()
