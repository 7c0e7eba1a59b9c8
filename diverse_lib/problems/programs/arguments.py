"""Reads the costs, names and weights of a `BinaryProgram`. pandas objects are aligned by label."""

from collections import Counter
from collections.abc import Hashable, KeysView, Mapping, Set
from typing import Any

import numpy as np

from ...support.arrays import as_row, is_frame, is_series
from ...support.checks import brief, real_number
from ...support.collections import as_set, mapping, weights_for
from ...support.errors import DiverseError, warn
from ...support.labels import Axis
from .constraints import read_constraints
from .model import Model


def read_arguments(
    cost: Any, constraints: Any, names: Any, weights: Any
) -> tuple[dict[Any, float], Model]:
    """Each variable with its weight, and the model in the same order."""
    costs = as_list(cost, "cost")
    if not costs:
        raise DiverseError("cost is empty, but a model needs at least one variable.")
    variables = read_names(names, len(costs))
    axis = Axis(len(costs), None if names is None and is_series(cost) else variables)
    if is_series(names):
        axis.indexes.append(list(names.index))
    if is_series(cost):
        costs = [costs[i] for i in axis.order(cost.index, "cost")]
        if names is None and cost.index.dtype.kind in "iu" and list(cost.index) != variables:
            warn("Solutions will contain positions in cost. For its labels, pass names=cost.index.")
    checked = read_weights(weights, variables, axis)
    numbers = [real_number(c, f"The cost of {brief(e)}") for e, c in zip(checked, costs)]
    n = len(costs)
    model = Model(
        cost=np.array(numbers, float),
        rows=read_constraints(constraints, n, axis),
        low=np.zeros(n),
        high=np.ones(n),
        integral=np.ones(n, bool),
        size=n,
    )
    return checked, model


def as_list(values: Any, name: str, size: int | None = None) -> list[Any]:
    """`values` as a list with one entry for each variable."""
    if is_frame(values):
        raise DiverseError(f'{name} must be one column, not a frame. Write frame["column"].')
    if not np.iterable(values) or isinstance(values, Mapping | Set):
        raise DiverseError(f"{name} must list one entry a variable, in order, not {brief(values)}.")
    row = as_row(values)
    entries = row.values if row else list(values)
    if size is not None and len(entries) != size:
        raise DiverseError(f"{name} has {len(entries):,} entries, but cost has {size:,}.")
    return entries


def read_names(names: Any, size: int) -> list[Hashable]:
    """The distinct names of the variables, which by default are their positions."""
    if names is None:
        return list(range(size))
    entries = as_list(list(names) if isinstance(names, KeysView) else names, "names", size)
    if len(as_set(entries, "names")) < size:
        [(name, times)] = Counter(entries).most_common(1)
        raise DiverseError(f"names must all differ, but {brief(name)} is there {times} times.")
    return entries


def read_weights(weights: Any, names: list[Hashable], axis: Axis) -> dict[Any, float]:
    """Each variable with its checked weight, from a series, a mapping, a sequence or None."""
    if is_series(weights) and len(weights) == len(names):
        values = weights.tolist()
        weights = {e: values[i] for e, i in zip(names, axis.order(weights.index, "weights"))}
    elif is_series(weights) and list(weights.index) != list(range(len(weights))):
        # A shorter series gives only some of the variables. Its labels are their names or,
        # failing that, the labels of another series such as the cost.
        weights = mapping(weights, "weights")
        for labels in axis.indexes:
            if not weights.keys() <= set(axis.names or ()) and weights.keys() <= set(labels):
                weights = {e: weights.get(label, 1) for e, label in zip(names, labels)}
                break
    elif weights is not None and not isinstance(weights, Mapping):
        weights = dict(zip(names, as_list(weights, "weights", len(names))))
    checked = weights_for(names, weights)
    for key in weights or ():
        if key not in checked:
            raise DiverseError(f"weights has the key {brief(key)}, which is not a variable.")
    return checked
