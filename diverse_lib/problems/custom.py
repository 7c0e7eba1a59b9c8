"""The user's own problem, given as a function that answers Weighted Extension."""

from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from ..framework.presentation import Presentation
from ..framework.problem import Problem, Solution, Vector
from ..solver.oracle import Oracle
from ..support.checks import brief
from ..support.collections import mapping, weights_for
from ..support.errors import DiverseError
from .audit import AuditedOracle

Extend = Callable[[dict[Any, float], frozenset[Any], frozenset[Any]], Iterable[Hashable] | None]


class Custom(Problem):
    """The elements are the keys of `weights`, and `extend` defines the solutions.

    `extend(gain, include, exclude)` returns a solution of the greatest total gain among those
    with all of `include` and none of `exclude`, or None if there is none. Gains may be negative.
    The guarantees and `upper_bound` rest on that. So each answer is checked against `include` and
    `exclude` and, in `diverse`, against the other answers of the run. See also `check_extension`.
    """

    def __init__(self, weights: Mapping[Any, float], extend: Extend) -> None:
        if not callable(extend):
            raise DiverseError(
                f"extend must be a function of (gain, include, exclude), not {brief(extend)}."
            )
        given = mapping(weights, "weights")
        super().__init__(weights_for(given, given))
        self._function = extend

    @property
    def _presentation(self) -> Presentation:
        return Presentation(
            advice="If there should be more, extend returns None too soon: try check_extension."
        )

    def _oracle(self) -> Oracle:
        return AuditedOracle(self)

    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        gains = dict(zip(self._elements, gain.tolist()))
        answer = self._function(gains, self._decode(include), self._decode(exclude))
        if answer is None:
            return None
        found = self._encode(answer, "The answer of extend")
        for wrong, fault in (
            (include - found, "lacks {}, which is in include"),
            (exclude & found, "holds {}, which is in exclude"),
        ):
            if wrong:
                culprit = brief(self._elements[min(wrong)])
                raise DiverseError(f"The answer of extend {fault.format(culprit)}.")
        return found
