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

#: Weighted Extension on the user's own labels.
UserExtend = Callable[[dict[Any, float], frozenset[Any], frozenset[Any]], Iterable[Hashable] | None]


class Custom(Problem):
    """Your own problem, given by a function that finds one best solution.

    If you can find the best solution for any numbers on the elements, then `diverse` can find
    solutions that differ from each other. It calls your function many times, with numbers
    (*gains*) that reward the elements which the other solutions do not use.

    Parameters
    ----------
    weights : mapping
        Every element, with how much a difference in it adds to the distance between two solutions.
    extend : callable
        ``extend(gain, include, exclude)`` gets a dict with a gain for each element, and two
        frozensets. Among the solutions that contain all of `include` and none of `exclude`, it
        returns one of the greatest total gain, or None if there is none. Gains may be negative.

    Raises
    ------
    DiverseError
        If `extend` is not callable, or a weight is invalid.

    See Also
    --------
    check_extension : Tests `extend` on random questions.

    Notes
    -----
    The guarantees and a result's `upper_bound` are true only if `extend` is exact. So each answer
    is checked against `include` and `exclude` and, in `diverse`, against the run's other answers.
    Threads can share the problem if they can share `extend`.

    Examples
    --------
    The solutions are all the pairs of four letters.

    >>> from diverse_lib import diverse
    >>> def best_pair(gain, include, exclude):
    ...     free = sorted(gain.keys() - include - exclude)
    ...     missing = 2 - len(include)
    ...     if not 0 <= missing <= len(free):
    ...         return None
    ...     return include | set(sorted(free, key=gain.get, reverse=True)[:missing])
    >>> diverse(Custom(dict.fromkeys("abcd", 1), best_pair), k=2).diversity
    4
    """

    def __init__(self, weights: Mapping[Any, float], extend: UserExtend) -> None:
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
        if missing := include - found:
            culprit = brief(self._elements[min(missing)])
            raise DiverseError(f"The answer of extend lacks {culprit}, which is in include.")
        if forbidden := exclude & found:
            culprit = brief(self._elements[min(forbidden)])
            raise DiverseError(f"The answer of extend contains {culprit}, which is in exclude.")
        return found
