"""What the algorithms ask of a matroid, its minors, and a matroid that is given by a function.

A matroid is a set of elements with a rule that says which subsets are *independent*. A *base* is
an independent set to which nothing can be added. All bases have the same size, the *rank*.
"""

from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Hashable, Iterable, Sequence
from functools import cached_property
from typing import Any

from ...support.checks import brief, in_order
from ...support.clock import tick
from ...support.collections import as_set
from ...support.errors import DiverseError

#: For one base: the elements that a given element can trade places with, leaving a base.
#: For an outsider they are members of the base, and for a member they are outsiders.
Partners = Callable[[Any], Iterable[Any]]


class Matroid(ABC):
    """A ground set and its independent sets. A subclass writes `_greedy` and `_exchanges`."""

    def __init__(self, elements: Iterable[Hashable]) -> None:
        self._elements: Sequence[Any] = in_order(elements)

    @abstractmethod
    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        """Go through `order`, and keep each element that leaves the kept ones independent."""

    @abstractmethod
    def _exchanges(self, base: Collection[Any]) -> Partners:
        """The single swaps that turn `base` into another base."""

    def _numbered(self, elements: Sequence[Any]) -> "Matroid":
        """The same matroid with each element replaced by its position in `elements`."""
        return OracleMatroid(
            range(len(elements)), lambda X: self._is_independent([elements[i] for i in X])
        )

    def _chain_work(self) -> float:
        """This matroid's part of the work for one chain of swaps, in the unit of `Oracle.work`."""
        return 15 + len(self._elements) ** 1.15 / 3

    def _is_independent(self, chosen: Collection[Any]) -> bool:
        """Whether the greedy algorithm keeps all of these elements."""
        return len(self._greedy(list(chosen))) == len(chosen)

    @cached_property
    def _rank(self) -> int:
        """The size of every base."""
        return len(self._greedy(self._elements))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} of rank {self._rank:,} on {len(self._elements):,} elements>"


class Minor(Matroid):
    """(M \\ deleted) / contracted: the sets that avoid both and are independent with `contracted`.

    `contracted` must be independent.
    """

    def __init__(
        self, whole: Matroid, deleted: Collection[Any], contracted: Collection[Any]
    ) -> None:
        self._whole, self._contracted = whole, list(contracted)
        self._gone = {*deleted, *contracted}
        self._elements = [e for e in whole._elements if e not in self._gone]
        # Deleting can lower the rank. Then a base of the minor needs these deleted elements,
        # besides the contracted ones, to become a base of the whole matroid.
        self._filler: list[Any] = []
        if deleted:
            spanning = whole._greedy([*self._contracted, *self._elements, *deleted])
            self._filler = [e for e in spanning if e in deleted]
        self._rank = whole._rank - len(contracted) - len(self._filler)

    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        return self._whole._greedy([*self._contracted, *order])[len(self._contracted) :]

    def _exchanges(self, base: Collection[Any]) -> Partners:
        partners = self._whole._exchanges({*base, *self._contracted, *self._filler})
        return lambda e: [f for f in partners(e) if f not in self._gone]


class OracleMatroid(Matroid):
    """A matroid that is given by a function which tests independence.

    Parameters
    ----------
    elements : iterable
        The ground set.
    is_independent : callable
        Gets a frozenset of elements, and returns whether it is independent.

    Raises
    ------
    DiverseError
        If `is_independent` is not callable, or rejects the empty set.

    Notes
    -----
    The function must obey the matroid axioms: every subset of an independent set is independent,
    and a smaller independent set can always take some element from a larger one. That cannot be
    checked in full, but the guarantees and a result's `upper_bound` depend on it. Each possible
    swap costs one call, so the built-in kinds of matroid are much quicker.

    Examples
    --------
    >>> OracleMatroid("abc", lambda chosen: len(chosen) <= 2)
    <OracleMatroid of rank 2 on 3 elements>
    """

    def __init__(
        self, elements: Iterable[Hashable], is_independent: Callable[[frozenset[Any]], bool]
    ) -> None:
        super().__init__(as_set(elements, "elements"))
        if not callable(is_independent):
            raise DiverseError(
                f"is_independent must be a function of a set, not {brief(is_independent)}."
            )
        answer = is_independent(frozenset())
        if not answer:
            raise DiverseError(
                f"is_independent returns {brief(answer)} for the empty set, "
                "which is independent in every matroid."
            )
        self._test = is_independent

    def _is_independent(self, chosen: Collection[Any]) -> bool:
        return bool(self._test(frozenset(chosen)))

    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        kept: list[Any] = []
        for e in order:
            if self._is_independent([*kept, e]):
                kept.append(e)
        return kept

    def _exchanges(self, base: Collection[Any]) -> Partners:
        members = frozenset(base)

        def partners(e: Any) -> list[Any]:
            tick()
            other_side = (f for f in self._elements if (f in members) != (e in members))
            return [f for f in other_side if self._is_independent(members ^ {e, f})]

        return partners

    def _chain_work(self) -> float:
        calls = len(self._elements) * (2 + self._rank / 12)
        return 40 + calls * (2 + self._rank / 2)
