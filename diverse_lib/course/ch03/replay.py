"""A run of `framework.lawler` as a list of moments, and the words for each."""

import math
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from ...drawing.palette import name
from ...drawing.words import listing, signed
from ...framework.lawler import Branch, Event
from ...framework.problem import NOTHING, Solution
from ..stall import initials

ROOT = Branch(0, None, NOTHING, NOTHING, math.inf)


class Moment(NamedTuple):
    """What has just happened, to which branch, and the latest event of every branch by number."""

    action: str
    branch: Branch
    tree: dict[int, Event]
    unsplit: bool = False  # The branch is reported, and its parts have yet to join the queue.


def moments(events: Iterable[Event], k: int | None) -> list[Moment]:
    """The run up to the k-th report, or all of it. A whole split is one moment."""
    run = [Moment("start", ROOT, {0: ("queued", ROOT)})]
    for kind, branch in events:
        if kind == "queued" and run[-1].action == "reported":
            run[-1] = run[-1]._replace(unsplit=True)
        if sum(moment.action == "reported" for moment in run) == k:
            break
        tree = run[-1].tree | {branch.number: (kind, branch)}
        if kind != "queued":
            run.append(Moment(kind, branch, tree))
        elif run[-1].action == "split":
            run[-1] = run[-1]._replace(tree=tree)
        else:
            run.append(Moment("split", run[-1].branch, tree))
    return run


def queue(run: Sequence[Moment], t: int) -> list[Branch]:
    """The branches that wait at moment t, front first. The rest of the run settles ties."""
    turns = [moment.branch.number for moment in run[t + 1 :]] + list(run[t].tree)
    waiting = (branch for kind, branch in run[t].tree.values() if kind in ("queued", "solved"))
    return sorted(waiting, key=lambda branch: (-branch.value, turns.index(branch.number)))


def children(tree: dict[int, Event], number: int) -> list[int]:
    return [branch.number for _, branch in tree.values() if branch.parent == number]


def contains(branch: Branch, X: Solution) -> bool:
    """Whether X obeys the constraints of the branch."""
    return branch.include <= X and not branch.exclude & X


def braces(edges: Iterable[Any]) -> str:
    return "{" + initials(edges).replace(" ", ", ") + "}"


def title(branch: Branch) -> str:
    return name(branch.number, "B")


def known_value(branch: Branch) -> str:
    """The greatest gain in a solved branch, and an upper bound on it in an unsolved one."""
    if branch.solution is not None:
        return f"= {signed(branch.value)}"
    return "≤ ∞" if branch.value == math.inf else f"≤ {signed(branch.value)}"


class Story:
    """Puts a run into words. `edges[i]` is the element with index i."""

    def __init__(self, run: Sequence[Moment], edges: Sequence[Any], k: int) -> None:
        self.run, self.edges, self.k = run, edges, k
        self.reported = [moment.branch.number for moment in run if moment.action == "reported"]

    def named(self, elements: Iterable[int] | None) -> list[Any]:
        return [self.edges[e] for e in sorted(elements or ())]

    def rank(self, branch: Branch) -> str:
        return name(self.reported.index(branch.number), "X")

    def new_constraints(self, branch: Branch) -> list[str]:
        """What a branch adds to its parent's In and Ex."""
        if branch.parent is None:
            return ["all solutions"]
        parent = self.run[-1].tree[branch.parent][1]
        signs = ("+", branch.include - parent.include), ("−", branch.exclude - parent.exclude)
        return [sign + initials([edge]) for sign, new in signs for edge in self.named(new)]

    def sentence(self, t: int) -> str:
        """What happens at moment t. The last sentence also says why the run ends."""
        words = self.event(self.run[t])
        if t < len(self.run) - 1:
            return words
        if len(self.reported) < self.k:
            return f"{words} The queue is empty: there are only {len(self.reported)} solutions."
        if self.k == 1:
            return f"{words} With k = 1, that is all."
        return f"{words} The {self.k} best solutions are now reported."

    def event(self, moment: Moment) -> str:
        action, branch, tree, _ = moment
        B, X = title(branch), braces(self.named(branch.solution))
        if action == "start":
            return (
                f"At first there is one branch, {B}. It has no constraints, so it contains every "
                "solution."
            )
        gain = signed(branch.value)
        if action == "split":
            parts = [title(tree[child][1]) for child in children(tree, branch.number)]
            verb = "becomes" if len(parts) == 1 else "is split into"
            return (
                f"The rest of {B} {verb} {listing(parts)}. No solution there can beat "
                f"{self.rank(branch)}, so a new branch waits in the queue with the upper bound "
                f"{gain} until it is solved."
            )
        if action == "reported":
            return (
                f"{B} is solved and at the front of the queue, so no unreported solution can beat "
                f"its best one. We report {self.rank(branch)} = {X}, with gain {gain}."
            )
        include, exclude = braces(self.named(branch.include)), braces(self.named(branch.exclude))
        solved = f"We solve {B}, with In = {include} and Ex = {exclude}."
        if action == "empty":
            return f"{solved} No solution obeys these constraints, so {B} leaves the queue."
        return f"{solved} Its best solution is {X}, with gain {gain}."
