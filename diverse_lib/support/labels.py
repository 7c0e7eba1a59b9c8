"""Lines up series and frames that describe the same things, perhaps in different orders."""

from collections.abc import Sequence
from typing import Any

from .checks import brief
from .errors import DiverseError, warn


class Axis:
    """Some things in a fixed order, under each set of labels that they are known by."""

    def __init__(self, size: int, names: Sequence[Any] | None = None) -> None:
        self.positions = list(range(size))
        self.names = None if names is None else list(names)
        self.indexes: list[list[Any]] = []  # Those that were taken by position.

    def order(self, index: Any, name: str) -> list[int]:
        """For each thing, its place in a pandas index of the same length."""
        labels = list(index)
        if labels in self.indexes:
            return self.positions
        known = self.indexes if self.names is None else [self.names, *self.indexes]
        place = {label: i for i, label in enumerate(labels)}
        for own in known:
            if len(place) == len(labels) and place.keys() == set(own):
                if labels == self.positions != own:
                    warn(
                        f"{name} is read by label, and {brief(labels)} is another order than "
                        f"{brief(own)}. To go by position, write .to_numpy()."
                    )
                return [place[label] for label in own]
        if labels != self.positions:
            for own in known:
                self.check_strangers(labels, own, name)
        self.indexes.append(labels)
        return self.positions

    def check_strangers(self, labels: list[Any], own: list[Any], name: str) -> None:
        """Labels that do not match are taken by position, unless they nearly match."""
        mismatch = f"The labels of {name}, {brief(labels)}, do not match {brief(own)}"
        if any(isinstance(label, str | tuple) for label in set(labels) & set(own)):
            odd = [label for label in labels if label not in own]
            raise DiverseError(
                f"{mismatch}: {f'{brief(odd[0])} is unknown' if odd else 'one is repeated'}. "
                "Correct that or, to go by position, write .to_numpy()."
            )
        if own is not self.names and own != self.positions:
            warn(f"{mismatch}, so it is read by position. To say so, write .to_numpy().")
