"""One question to the library, as Python, and its answer."""

import warnings
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any, NamedTuple

from ...framework.problem import Problem
from ...solver.entry import diverse
from ...solver.oracle import oracle_for
from ...solver.result import Result, certified
from ...support.checks import in_order, number
from ...support.errors import TooFewSolutions, TooLarge
from .data import TIME_LIMIT, VARIABLES, Data, patience, run, with_imports
from .recipes import RECIPES, Recipe

EXAMPLE_LIMIT = 1.0  # For an exact search on an example, so that no control keeps a class waiting.
EXAMPLE_EFFORT = 0.4  # Likewise, for the default method on NearBest.
MAX_START = 30e6  # Estimated microseconds for the first k solutions, which no time limit stops.


class Wishes(NamedTuple):
    """What the reader has clicked."""

    banned: tuple[Any, ...] = ()
    kept: tuple[frozenset[Any], ...] = ()


class Built(NamedTuple):
    problem: Problem
    notes: list[str]


@dataclass(frozen=True, eq=False)
class Question:
    """`settings` holds the values of the controls. Its "good" is None or, say, ("cost", "km")."""

    data: Data
    settings: dict[str, Any]
    is_example: bool
    wishes: Wishes = field(default_factory=Wishes)

    @property
    def recipe(self) -> Recipe:
        return RECIPES[self.settings["problem"]]

    @property
    def good(self) -> tuple[str, str] | None:
        return self.settings["good"] if "good" in self.recipe.controls else None

    @property
    def has_best(self) -> bool:
        """Whether some solutions are better than others."""
        return bool(self.good) or "gap" in self.recipe.controls

    @property
    def ends(self) -> tuple[Any, ...]:
        """A root, the two ends of a route, or nothing."""
        return tuple(self.settings[e] for e in ("source", "target") if e in self.recipe.controls)

    @cached_property
    def preparation(self) -> str:
        return self.recipe.prepare(**self.data.names(), **self.settings)

    @cached_property
    def whole(self) -> Any:
        """The graph, intervals or model, with the banned elements still in it."""
        if not self.preparation:
            return self.data.value
        return run(self.preparation, **self.data.names())[VARIABLES[self.data.kind]]

    @property
    def ban(self) -> str:
        banned = self.wishes.banned
        return f"banned = {list(banned)!r}\n{self.recipe.ban}".strip() if banned else ""

    @cached_property
    def allowed(self) -> dict[str, Any]:
        """The variables after the ban has run."""
        copied = self.whole.copy() if self.ban and self.data.kind == "graph" else self.whole
        return run(self.ban, **{VARIABLES[self.data.kind]: copied})

    @cached_property
    def building(self) -> str:
        code = self.recipe.code(**{"banned": ()} | self.allowed | self.settings)
        if not self.good:
            return code
        word, column = self.good
        value = f"G.edges[e][{column!r}]" if self.data.kind == "graph" else "intervals[e][2]"
        return (
            f"{code}\n{word} = {{e: {value} for e in problem.weights}}\n"
            f"problem = dl.NearBest(problem, {word}={word}, gap={self.settings['gap']})"
        )

    @cached_property
    def built(self) -> Built:
        names = self.allowed | (self.data.names() if self.data.kind == "model" else {})
        with warnings.catch_warnings(record=True, action="always") as caught, patience():
            problem = run(self.building, **names)["problem"]
        notes = [str(w.message) for w in caught or () if str(w.message) not in self.data.notes]
        return Built(problem, notes)

    @property
    def call(self) -> str:
        """Without its closing bracket."""
        settings, kept = self.settings, self.wishes.kept
        call = f"result = dl.diverse(problem, k={settings['k']}"
        call += ', objective="min"' * (settings["objective"] == "min") + ", keep=keep" * bool(kept)
        call += f', method="{settings["method"]}"' * (settings["method"] != "auto")
        call += f", eps={settings['eps']}" * (settings["method"] == "ptas")
        if self.is_example and self.good and settings["method"] == "auto":
            call += f", effort={EXAMPLE_EFFORT}"
        listed = "".join(f"    {as_python(solution)},\n" for solution in kept)
        return f"keep = [\n{listed}]\n{call}" if kept else call

    @property
    def script(self) -> str:
        parts = self.data.code, self.preparation, self.ban, self.building, f"{self.call})"
        return with_imports("\n".join([*filter(None, parts), "print(result)"]))

    @cached_property
    def result(self) -> Result:
        problem, settings = self.built.problem, self.settings
        if settings["k"] * oracle_for(problem).call_work > MAX_START:
            raise TooLarge('This would take too long here. Run the code under "Python" in a cell.')
        hurried = self.is_example and settings["method"] in ("exact", "ptas")
        limit = EXAMPLE_LIMIT if hurried else TIME_LIMIT
        call = f"{self.call}, time_limit={limit}, progress=False)"
        try:
            return run(call, problem=problem)["result"]
        except TooFewSolutions as error:
            message = str(error).replace("common base", settings["problem"].removesuffix("s"))
            if self.wishes.banned and settings["problem"] == "minimum cuts":
                message = f"The bans leave {len(error.solutions)} of the minimum cuts."
            raise TooFewSolutions(message, error.solutions) from None

    def wishing(self, wishes: Wishes) -> "Question":
        other = replace(self, wishes=wishes)
        same = wishes.banned == self.wishes.banned  # Then the problem need not be built again.
        shared = ("whole", "allowed", "built") if same else ("whole",)
        vars(other).update({name: vars(self)[name] for name in shared if name in vars(self)})
        return other

    def fitted(self) -> "Question":
        """Without the kept solutions that no longer are solutions, or that k has no room for."""
        kept = [Y for Y in self.wishes.kept if self.built.problem.is_feasible(Y)]
        return self.wishing(self.wishes._replace(kept=tuple(kept[: self.settings["k"]])))

    def best(self) -> frozenset[Any]:
        """A solution of the least cost or the greatest score."""
        tight = replace(self, settings=self.settings | {"gap": 0})
        return diverse(tight.built.problem, 1, progress=False).solutions[0]

    def certificate(self, was: float | None = None) -> str:
        result, k = self.result, self.settings["k"]
        value, bound = number(result.diversity), number(result.upper_bound)
        measure = "Closest pair" if self.settings["objective"] == "min" else "Diversity"
        if was is not None:
            value = f"{value}, as before" if number(was) == value else f"{number(was)} → {value}"
        stopped = " The time limit cut the run short." if result.cut_short else ""
        return (
            f"{measure} {value}. "
            f"No {k} {'such ' * (self.has_best or any(self.wishes))}solutions can pass {bound}, "
            f"so this is {certified(result.ratio)}.{stopped}"
        )


def as_python(solution: Iterable[Any]) -> str:
    return "{" + ", ".join(map(repr, in_order(solution))) + "}" if solution else "set()"
