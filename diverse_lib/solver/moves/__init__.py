"""The ways in which the default method improves an answer. None of them is in the paper.

A `Move` is one of two searches, which the driver runs round by round:

    walk.py         for d_sum, where exact extensions are cheap; it ends each round with `climb.py`
    annealing.py    for the closest pair, and where extensions are approximate; it changes a
                    `selection.py` by `crossover.py`, and ends each round with `tabu.py`
"""

from typing import Protocol

from ...framework.problem import Vector


class Move(Protocol):
    """What the driver needs to know about a search."""

    def allowance(self) -> float:
        """The work that the search and its bound may take in all, as far as is known by now."""

    def wants_bound_step(self, turn: int, steps: int, work: float) -> bool:
        """Whether to lower the bound once more before this round, which is numbered from 0.

        The bound has had `steps` steps since the last round, and `work` in all rounds together.
        """

    def is_done(self, turn: int) -> bool:
        """Whether to stop before this round."""

    def improve(self, turn: int, multipliers: Vector) -> None:
        """Search for one round, guided by the bound's multipliers, and offer what is found."""
