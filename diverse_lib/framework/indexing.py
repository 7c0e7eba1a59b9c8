"""Translate between the caller's labels and the indices that the algorithms work with.

Element i of a problem is the ith key of its `weights`. The functions of `framework` and `solver`
take a solution as a frozenset of such indices, and a gain as an array. Code that calls them
directly, as the course does to show their single steps, translates with these three functions.
"""

from collections.abc import Hashable, Iterable, Mapping
from typing import Any

from .problem import Problem, Solution, Vector


def to_indices(problem: Problem, elements: Iterable[Hashable]) -> Solution:
    """The indices of some elements. Raises `DiverseError` if one of them is unknown."""
    return problem._encode(elements)


def to_labels(problem: Problem, solution: Solution) -> frozenset[Any]:
    """The elements that have these indices."""
    return problem._decode(solution)


def to_vector(problem: Problem, numbers: Mapping[Any, float]) -> Vector:
    """A number for every element, such as a gain or the weights, as an array by index."""
    return problem._vector(numbers)
