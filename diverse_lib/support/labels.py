"""Matches the labels of series and frames to the elements, and to each other."""

from collections import Counter
from collections.abc import Collection, Sequence
from numbers import Integral
from typing import Any

from .checks import brief
from .errors import DiverseError, warn

#: All the elements of a problem in their order, such as `Problem._index`, or None if not known.
Elements = Collection[Any] | None


class Axis:
    """Some things in a fixed order, such as the variables of a model, and their known labels.

    Several series may describe the same things in different orders. An axis remembers the labels
    that it has seen, so that it can put each new series in its own order.
    """

    def __init__(self, size: int, names: Sequence[Any] | None = None) -> None:
        self.positions = list(range(size))
        self.names = None if names is None else list(names)
        #: The pandas indexes that matched no known labels, and so were read by position.
        self.indexes: list[list[Any]] = []

    def order(self, index: Any, name: str) -> list[int]:
        """For each thing, its place in a pandas index of the same length."""
        labels = list(index)
        if labels in self.indexes:
            return self.positions
        known = self.indexes if self.names is None else [self.names, *self.indexes]
        place = {label: i for i, label in enumerate(labels)}
        is_default_index = labels == self.positions
        for own in known:
            if len(place) == len(labels) and place.keys() == set(own):
                if is_default_index and own != labels:
                    warn(
                        f"{name} is read by label, and {brief(labels)} is another order than "
                        f"{brief(own)}. To go by position, write .to_numpy()."
                    )
                return [place[label] for label in own]
        if not is_default_index:
            for own in known:
                self.check_mismatch(labels, own, name)
        self.indexes.append(labels)
        return self.positions

    def check_mismatch(self, labels: list[Any], own: list[Any], name: str) -> None:
        """Refuse labels that match only in part, which suggests a typing error.

        Labels that do not match at all are read by position, with a warning if `own` came from
        another series.
        """
        mismatch = f"The labels of {name}, {brief(labels)}, do not match {brief(own)}"
        if any(isinstance(label, str | tuple) for label in set(labels) & set(own)):
            unknown = [label for label in labels if label not in own]
            cause = f"{brief(unknown[0])} is unknown" if unknown else "one is repeated"
            raise DiverseError(
                f"{mismatch}: {cause}. Correct that or, to go by position, write .to_numpy()."
            )
        if own is not self.names and own != self.positions:
            warn(f"{mismatch}, so it is read by position. To say so, write .to_numpy().")


def positions(size: int, name: str, elements: Elements, advice: str) -> list[Any]:
    """The labels 0, 1, … for an array, provided that the elements are positions in rising order.

    Otherwise the array cannot be matched to the elements, and the error says to write `advice`.
    """
    given = list(elements or ())
    are_positions = all(isinstance(e, Integral) and 0 <= int(e) < size for e in given)
    if not are_positions or given != sorted(given):
        raise DiverseError(
            f"{name} is an array of {size:,} values without labels, and the elements, "
            f"{brief(given)}, are not its positions. Write {advice}."
        )
    return list(range(size))


def no_label(name: str, labels: list[Any], elements: Collection[Any]) -> str:
    """The message for a series or a frame of which no label is an element."""
    return (
        f"{name} is read by label, but none of its labels, {brief(labels)}, is among the "
        f'elements, {brief(list(elements))}. Write frame.set_index("element") first.'
    )


def repeated(name: str, labels: list[Any]) -> str:
    """The message for a series or a frame in which a label occurs more than once."""
    [(label, times)] = Counter(labels).most_common(1)
    return (
        f"{name} has the label {brief(label)} {times:,} times. Give each a label of its own, "
        "as with .reset_index(drop=True), or merge them, as with .groupby(level=0).max()."
    )
