"""The contract between a problem and the algorithms: Weighted Extension (Definition 8).

Inside the library an element is an index, a solution is a frozenset of indices, and a gain is a
numpy array. The public methods of `Problem` translate to and from the caller's labels. Names with
an underscore are shared within the package, and are no promise to users.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from types import MappingProxyType
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..support.checks import brief, real_number
from ..support.collections import as_set, mapping
from ..support.errors import DiverseError
from .presentation import Presentation

Solution = frozenset[int]
Vector = NDArray[np.float64]
#: Weighted Extension: from the gains, In and Ex to a best solution, or None if there is none.
Extend = Callable[[Vector, Solution, Solution], Solution | None]
#: Top-k enumeration: from the gains to all the solutions, lazily, by falling gain.
Ranked = Callable[[Vector], Iterator[Solution]]
NOTHING: Solution = frozenset()


def indices(solution: Solution) -> NDArray[np.intp]:
    """A solution as an array with which vectors can be indexed."""
    return np.fromiter(solution, np.intp, len(solution))


def total(gain: Vector, solution: Solution) -> float:
    """The sum of `gain` over a solution."""
    return float(gain[indices(solution)].sum())


class Problem(ABC):
    """A set of elements with weights, and a family of its subsets: the solutions.

    A problem does not change after it has been made, so runs and threads can share it. Whatever
    a run learns or counts belongs to the run's own oracle.

    A subclass calls this constructor and writes `_extend`. The other six hooks are optional:

    ================  ======================================================================
    `_is_feasible`    A quicker test than the default, which costs one extension.
    `_ranking`        A quicker top-k enumeration than Lawler's.
    `_size`           The number of elements in every solution, if that is fixed.
    `_tolerance`      How far `_extend` may miss the best gain, if it is not exact.
    `_presentation`   The words for messages, the cost or score, and the picture.
    `_oracle`         Fast paths and estimates of work for the default method.
    ================  ======================================================================
    """

    _size: int | None = None
    #: As a share of Σ|gain|, and beyond ordinary rounding. Every upper bound allows for it.
    _tolerance = 0.0

    def __init__(self, weights: dict[Any, float]) -> None:
        """`weights` gives every element its checked weight, in an order that is reproducible."""
        self._weights = weights
        self._elements = tuple(weights)
        self._index = {element: i for i, element in enumerate(weights)}
        self._w: Vector = np.array(list(weights.values()), dtype=float)
        self._w.flags.writeable = False  # It is also handed to `_extend` as a gain.

    @abstractmethod
    def _extend(self, gain: Vector, include: Solution, exclude: Solution) -> Solution | None:
        """The solution of greatest gain that contains `include` and avoids `exclude`, or None.

        The two sets are disjoint, and gains may be negative. It must not change `gain`.
        """

    def _is_feasible(self, solution: Solution) -> bool:
        """Whether these elements form a solution."""
        rest = frozenset(range(len(self._w))) - solution
        return self._extend(np.zeros_like(self._w), solution, rest) is not None

    def _ranking(self, gain: Vector) -> Iterator[Solution] | None:
        """Every solution by falling gain, or None if Lawler's enumeration should be used."""
        return None

    @property
    def _presentation(self) -> Presentation:
        """How the problem appears in messages, tables and pictures."""
        return Presentation()

    def _oracle(self) -> Any:
        """A new `solver.oracle.Oracle` for one run, or None for the one that only extends."""
        return None

    @property
    def weights(self) -> Mapping[Any, float]:
        """How much a difference in each element counts, as a mapping that cannot be changed.

        Its keys are all the elements of the problem. A weight does not say how good an element is.

        Examples
        --------
        >>> import diverse_lib as dl
        >>> dict(dl.Family([{"a", "b"}, {"c"}], weights={"a": 5}).weights)
        {'a': 5, 'b': 1, 'c': 1}
        """
        return MappingProxyType(self._weights)

    def extend(
        self,
        gain: Mapping[Any, float],
        include: Iterable[Hashable] = (),
        exclude: Iterable[Hashable] = (),
    ) -> frozenset[Any] | None:
        """Find the solution of greatest total gain, with some elements required or forbidden.

        The paper calls this task Weighted Extension. It is all that the paper's algorithms need
        to ask of a problem.

        Parameters
        ----------
        gain : mapping
            A number for every element, which may be negative. The gain of a solution is the sum
            over its elements.
        include : iterable, optional
            The elements that the solution must contain.
        exclude : iterable, optional
            The elements that it must not contain.

        Returns
        -------
        frozenset or None
            A best solution, or None if no solution obeys `include` and `exclude`.

        Raises
        ------
        DiverseError
            If an element has no gain, or `include` or `exclude` names an unknown element.
        TooLarge
            If the task is too hard to solve exactly, as it can be for a problem with a gap.

        Examples
        --------
        >>> import diverse_lib as dl
        >>> problem = dl.Family([{"a", "b"}, {"b", "c"}, {"c", "d"}])
        >>> gain = {"a": 5, "b": 1, "c": 2, "d": -1}
        >>> sorted(problem.extend(gain))
        ['a', 'b']
        >>> sorted(problem.extend(gain, exclude={"a"}))
        ['b', 'c']
        >>> print(problem.extend(gain, include={"a", "d"}))
        None
        """
        vector = self._vector(gain)
        required, forbidden = self._encode(include, "include"), self._encode(exclude, "exclude")
        if required & forbidden:
            return None
        found = self._extend(vector, required, forbidden)
        return None if found is None else self._decode(found)

    def is_feasible(self, solution: Iterable[Hashable]) -> bool:
        """Tell whether some elements form a solution of this problem.

        Parameters
        ----------
        solution : iterable
            The elements.

        Returns
        -------
        bool
            Whether exactly these elements are a solution. It is False if one of them is unknown.

        Examples
        --------
        >>> import diverse_lib as dl
        >>> problem = dl.Family([{"a", "b"}, {"b", "c"}])
        >>> problem.is_feasible({"a", "b"}), problem.is_feasible({"a"})
        (True, False)
        """
        elements = as_set(solution, "solution", self._index)
        if not all(e in self._index for e in elements):
            return False
        encoded = self._encode(elements)
        # Two labels can name one element, as (u, v) and (v, u) do. It must not occur twice.
        return len(encoded) == len(elements) and self._is_feasible(encoded)

    def _encode(self, elements: Iterable[Hashable], name: str = "solution") -> Solution:
        """From the caller's labels to indices. `name` is what an error calls the argument."""
        try:
            return frozenset(sorted(self._index[e] for e in as_set(elements, name, self._index)))
        except KeyError as error:
            unknown = brief(error.args[0])
            raise DiverseError(f"{name} contains {unknown}, which is not an element.") from None

    def _decode(self, solution: Solution) -> frozenset[Any]:
        """From indices to the caller's labels."""
        return frozenset(self._elements[i] for i in solution)

    def _vector(self, gain: Mapping[Any, float], name: str = "gain") -> Vector:
        """From a mapping with a number for every element to an array, by index."""
        gain = mapping(gain, name, self._index)
        given = {self._index[e]: value for e, value in gain.items() if e in self._index}
        vector = np.empty_like(self._w)
        for i, element in enumerate(self._elements):
            try:
                # A defaultdict has values for keys that it does not list.
                value = given[i] if i in given else gain[element]
            except KeyError:
                raise DiverseError(f"{name} has no value for {brief(element)}.") from None
            vector[i] = real_number(value, f"The {name} of {brief(element)}")
        return vector

    def __repr__(self) -> str:
        return f"<{type(self).__name__} over {len(self._w):,} elements>"


def as_problem(value: Any) -> Problem:
    """Return `value` if it is a problem, and raise `DiverseError` if it is not."""
    if not isinstance(value, Problem):
        raise DiverseError(
            f"Expected a problem such as Matchings(G) or Family(sets), not {brief(value)}."
        )
    return value
