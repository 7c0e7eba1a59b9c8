"""Matroids that only count: at most so many from each block, or so many in all."""

from collections.abc import Collection, Hashable, Iterable, Mapping, Sequence
from typing import Any

from ...support.checks import brief, in_order, is_missing, whole_number
from ...support.collections import as_set, is_array, is_frame, mapping
from ...support.errors import DiverseError, warn
from .matroid import Matroid, Partners


class PartitionMatroid(Matroid):
    """`blocks` maps each element to its block. A set may hold `capacity` elements of a block.

    `capacity` is one integer for all blocks, or a mapping from block to integer.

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
            if room[block := self._block[e]]:
                room[block] -= 1
                kept.append(e)
        return kept

    def _exchanges(self, base: Collection[Any]) -> Partners:
        held: dict[Hashable, list[Any]] = {}
        for e in base:
            held.setdefault(self._block[e], []).append(e)

        def partners(e: Any) -> list[Any]:  # A base has no room left, so swaps stay in the block.
            block = self._block[e]
            if e in base:
                return [f for f in self._members[block] if f not in base]
            return held.get(block, [])

        return partners

    def _numbered(self, elements: Sequence[Any]) -> Matroid:
        number = {block: i for i, block in enumerate(self._capacity)}
        blocks = {i: number[self._block[e]] for i, e in enumerate(elements)}
        return PartitionMatroid(blocks, dict(enumerate(self._capacity.values())))


class UniformMatroid(PartitionMatroid):
    """Every set of at most `rank` elements is independent.

    >>> UniformMatroid("abcde", 2)
    <UniformMatroid of rank 2 on 5 elements>
    """

    def __init__(self, elements: Iterable[Hashable], rank: int) -> None:
        ground, rank = as_set(elements, "elements"), whole_number(rank, "rank")
        if rank > len(ground):
            raise DiverseError(f"rank is {rank:,}, but there are only {len(ground):,} elements.")
        super().__init__(dict.fromkeys(ground, 0), rank)
