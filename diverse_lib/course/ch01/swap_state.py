"""A moment in the game of swaps: where the ten points are, and which four are chosen."""

from functools import lru_cache
from typing import NamedTuple

from ...framework import dispersion
from .blocks import NAMES, PLACES, START, Place, distances


class State(NamedTuple):
    places: tuple[Place, ...] = PLACES
    chosen: tuple[int, ...] = START
    leaving: int | None = None  # The chosen point that the next swap will remove.
    changed: int | None = None  # The point that has just entered or moved.
    news: str = ""  # What has just happened, as a sentence.
    mid_run: bool = False  # Whether the algorithm is about to go on from here.

    @property
    def d_sum(self) -> int:
        return round(dispersion.spread(distances(self.places), self.chosen))

    def replaced(self, y: int, x: int) -> "State":
        """The state in which x is chosen in place of y."""
        return State(self.places, tuple(x if point == y else point for point in self.chosen))

    def improvement(self, y: int, x: int) -> int:
        """The change in d_sum if y is swapped for x."""
        return self.replaced(y, x).d_sum - self.d_sum

    def improvements(self) -> dict[int, int]:
        """The improvement that each point would make in place of the leaving one, if any."""
        if self.leaving is None:
            return {}
        outside = [x for x in range(len(self.places)) if x not in self.chosen]
        return {x: self.improvement(self.leaving, x) for x in outside}

    def can_improve(self) -> bool:
        """Whether some swap raises d_sum."""
        swaps = dispersion.best_swaps(distances(self.places), self.chosen)
        return any(improvement > 0 for _, improvement in swaps)

    def after_swap(self, y: int, x: int) -> "State":
        """The state after y is swapped for x, with the sentence that reports it."""
        after = self.replaced(y, x)
        change = after.d_sum - self.d_sum
        if change == 0:
            effect = f"leaves d_sum at {after.d_sum}"
        else:
            verb = "raises" if change > 0 else "lowers"
            effect = f"{verb} d_sum by {abs(change)}, from {self.d_sum} to {after.d_sum}"
        return after._replace(changed=x, news=f"Swapping {NAMES[y]} for {NAMES[x]} {effect}.")


@lru_cache(maxsize=64)
def algorithm_and_optimum(places: tuple[Place, ...]) -> tuple[int, int]:
    """The d_sum that Algorithm 1 reaches from the start, and the optimum."""
    table = distances(places)
    end = [START, *dispersion.swap_points(table, START)][-1]
    optimal = dispersion.best_points(table, len(START))
    return round(dispersion.spread(table, end)), round(dispersion.spread(table, optimal))
