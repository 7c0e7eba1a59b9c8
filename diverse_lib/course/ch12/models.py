"""The playground's example of a model file, and bans in a model."""

from collections.abc import Iterable

from ...problems.programs import Program
from ...support.checks import brief
from ...support.errors import TooFewSolutions

#: A made-up plant's cost to switch on, its cost for each unit of power, and its capacity.
PLANTS = {
    "Ash": (90, 3, 50),
    "Birch": (60, 4, 40),
    "Cedar": (120, 2, 45),
    "Elm": (40, 4, 30),
    "Fir": (75, 3, 35),
    "Hazel": (30, 5, 35),
    "Larch": (100, 2, 35),
    "Maple": (55, 3, 25),
    "Oak": (130, 3, 60),
    "Pine": (45, 4, 25),
    "Rowan": (70, 4, 45),
    "Yew": (85, 2, 30),
}
DEMAND = 150


def power_plants() -> str:
    """An LP file: which plants to switch on, and how much power each then makes."""
    lines = ["\\ Made-up power plants", "Minimize"]
    lines += [f" + {on} {name} + {unit} {name}_power" for name, (on, unit, _) in PLANTS.items()]
    lines += ["Subject To", " demand:", *(f" + {name}_power" for name in PLANTS), f" >= {DEMAND}"]
    lines += [f" {name}_power - {most} {name} <= 0" for name, (*_, most) in PLANTS.items()]
    return "\n".join([*lines, "Binary", " " + " ".join(PLANTS), "End", ""])


def without(problem: Program, banned: Iterable[str]) -> Program:
    """The problem that `read_model` would return if its file fixed these variables at 0."""
    model, others = problem._whole.model, problem._names[len(problem.weights) :]
    high = model.high.copy()
    high[list(problem._encode(banned, "banned"))] = 0
    if (stuck := high < model.low).any():
        raise TooFewSolutions(f"The model fixes {brief(problem._names[stuck.argmax()])} at 1.")
    fixed = model._replace(high=high)
    return Program(dict(problem.weights), fixed, *problem._room, others, problem._sign < 0)
