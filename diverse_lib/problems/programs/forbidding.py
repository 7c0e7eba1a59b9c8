"""Forbid some 0/1 variables of a model that has already been read."""

from collections.abc import Iterable

from ...support.checks import brief
from ...support.errors import TooFewSolutions
from .problem import Program


def without(problem: Program, banned: Iterable[str]) -> Program:
    """The problem that `read_model` would return if its file fixed these variables at 0."""
    model, others = problem._model, problem._names[len(problem.weights) :]
    high = model.high.copy()
    high[list(problem._encode(banned, "banned"))] = 0
    if (stuck := high < model.low).any():
        raise TooFewSolutions(f"The model fixes {brief(problem._names[stuck.argmax()])} at 1.")
    fixed = model._replace(high=high)
    gap, slack = problem._gap, problem._slack
    return Program(dict(problem.weights), fixed, gap, slack, others, problem._sign < 0)
