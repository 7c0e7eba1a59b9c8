"""Matroids that only count: at most so many from each block, or so many in all."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any

from ...support.arrays import is_array, is_frame
from ...support.checks import brief, in_order, is_missing, whole_number
from ...support.collections import as_set, mapping
from ...support.errors import DiverseError, warn
from .matroid import Matroid, Partners


class PartitionMatroid(Matroid):
    """A matroid in which a set is independent if it takes few enough elements from each block.

    Parameters
    ----------
    blocks : mapping or pandas.Series
        Each element, with the label of its block.
    capacity : int or mapping, default 1
        How many elements of a block a set may contain: one number for all blocks, or one for each.

    Raises
    ------
    DiverseError
        If a block is not a single label, or has no whole number as its capacity.

    Examples
    --------
    At most one fruit and one vegetable:

    >>> PartitionMatroid({"apple": "fruit", "pear": "fruit", "leek": "vegetable"})
    <PartitionMatroid of rank 2 on 3 elements>
    """

    def __init__(
        self, blocks: Mapping[Any, Hashable], capacity: int | Mapping[Any, int] = 1
    ) -> None:
        self._block = dict(mapping(blocks, "blocks"))
        super().__init__(self._block)
        if blank := [e for e, block in self._block.items() if is_missing(block)]:
            message = f'The block of {brief(blank[0])} is blank. Write .fillna("other") first.'
            if is_array(blocks):
                raise DiverseError(message)
            if self._block[blank[0]] is not None:
                warn(message)
        self._members: dict[Hashable, list[Any]] = {}
        for e in self._elements:
            try:
                self._members.setdefault(self._block[e], []).append(e)
            except TypeError:
                raise DiverseError(
                    f"The block of {brief(e)} must be one label, not {brief(self._block[e])}."
                ) from None
        if is_array(capacity) or is_frame(capacity):
            capacity = mapping(capacity, "capacity", in_order(self._members))
        if not isinstance(capacity, Mapping):
            capacity = dict.fromkeys(self._members, whole_number(capacity, "capacity"))
        self._capacity = {
            block: whole_number(capacity.get(block), f"The capacity of block {brief(block)}")
            for block in self._members
        }

    def _greedy(self, order: Sequence[Any]) -> list[Any]:
        room, kept = dict(self._capacity), []
        for e in order:
            block = self._block[e]
            if room[block] > 0:
                room[block] -= 1
                kept.append(e)
        return kept

    def _exchanges(self, base: Collection[Any]) -> Partners:
        in_base: dict[Hashable, list[Any]] = {}
        for e in base:
            in_base.setdefault(self._block[e], []).append(e)

        def partners(e: Any) -> list[Any]:
            # A base has no room left in any block, so a swap stays within one block.
            block = self._block[e]
            if e in base:
                return [f for f in self._members[block] if f not in base]
            return in_base.get(block, [])

        return partners

    def _numbered(self, elements: Sequence[Any]) -> Matroid:
        number = {block: i for i, block in enumerate(self._capacity)}
        blocks = {i: number[self._block[e]] for i, e in enumerate(elements)}
        return PartitionMatroid(blocks, dict(enumerate(self._capacity.values())))


class UniformMatroid(PartitionMatroid):
    """A matroid in which every set of at most `rank` elements is independent.

    Parameters
    ----------
    elements : iterable
        The ground set.
    rank : int
        The size of a base.

    Raises
    ------
    DiverseError
        If `rank` is not a whole number from 0 to the number of elements.

    Examples
    --------
    >>> UniformMatroid("abcde", 2)
    <UniformMatroid of rank 2 on 5 elements>
    """

    def __init__(self, elements: Iterable[Hashable], rank: int) -> None:
        ground, rank = as_set(elements, "elements"), whole_number(rank, "rank")
        if rank > len(ground):
            raise DiverseError(f"rank is {rank:,}, but there are only {len(ground):,} elements.")
        super().__init__(dict.fromkeys(ground, 0), rank)
