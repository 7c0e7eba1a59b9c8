"""The activity of chapter 03: the reader is the priority queue."""

from collections.abc import Iterator
from typing import Literal, NamedTuple

from ...drawing.palette import name
from ...drawing.words import listing, signed
from ...framework.indexing import to_vector
from ...framework.lawler import Branch, lawler, split
from ...framework.problem import Solution, total
from ...inputs.examples import flavours
from ...problems.matchings import Matchings
from ...solver.oracle import oracle_for
from ..activity import Move, Refusal, Rules
from ..runs import scores
from .queue_view import QueueView
from .replay import ROOT, contains, moments, title

K = 4  # How many menus are to be reported.


class State(NamedTuple):
    """`action` has just been done to `branch`."""

    action: Literal["start", "look", "solve", "empty", "report", "over"]
    branch: Branch
    waiting: tuple[Branch, ...]
    reported: tuple[Branch, ...] = ()
    extensions: int = 0
    branches_made: int = 1

    @property
    def is_finished(self) -> bool:
        """Whether all K menus are reported, with however many extensions."""
        return len(self.reported) == K

    @property
    def parts(self) -> list[Branch]:
        """The waiting branches that were split from `branch`."""
        return [b for b in self.waiting if b.parent == self.branch.number]


def front(state: State) -> Branch:
    """The branch that `lawler` would take: among equal values a solved one, then the newest."""
    return max(state.waiting, key=lambda b: (b.value, b.solution is not None, b.number))


def counted(n: int, noun: str) -> str:
    return f"1 {noun}" if n == 1 else f"{n} {noun}s"


class QueueRules(Rules[State]):
    """Looking at a branch is free, solving it costs an extension, and a report must be certain."""

    start = State("start", ROOT, (ROOT,))

    def __init__(self, by: str) -> None:
        """`by` is "weight" or "score": the numbers that serve as the gains."""
        self.by, self.stall = by, Matchings(flavours(), 3)
        self.extend = oracle_for(self.stall).extend
        weights = to_vector(self.stall, self.stall.weights)
        self.gain = scores(self.stall) if by == "score" else weights
        self.best = "best" if by == "score" else "heaviest"
        run = moments(lawler(self.extend, self.gain), K)
        self.library_extensions = sum(moment.action in ("solved", "empty") for moment in run)
        self.goal = (
            f"Report the {K} {self.best} menus with at most {self.library_extensions} extensions, "
            "as the library does."
        )
        self.view = QueueView(self.stall, self.gain, by, K)
        self.picture = self.view.picture

    def paint(self, state: State) -> None:
        changed = []
        if state.action == "report":
            changed = state.parts
        elif state.action == "solve":
            changed = [state.branch]
        self.view.queue(state.waiting, state.branch, changed)
        if not state.is_finished:
            self.view.buttons(state.waiting)
        self.view.branch(state.branch)
        self.view.listed(state.reported)
        self.view.members(state.branch, state.waiting, state.reported)

    def move(self, state: State, move: Move) -> State:
        """The thing clicked is a menu, or a pair of an action and the number of a branch."""
        if isinstance(move.element, frozenset):
            branch = next(b for b in state.waiting if contains(b, move.element))
            return state._replace(action="look", branch=branch)
        action, number = move.element
        branch = next(b for b in state.waiting if b.number == number)
        if action == "look":
            return state._replace(action="look", branch=branch)
        return self.advance(state, branch)

    def advance(self, state: State, branch: Branch) -> State:
        """Solve a branch or, if it is solved already, report its best menu."""
        if branch.solution is None:
            return self.solve(state, branch)
        return self.report(state, branch, branch.solution)

    def solve(self, state: State, branch: Branch) -> State:
        """Spend one extension. The branch gets its true value, or leaves the queue if empty."""
        X = self.extend(self.gain, branch.include, branch.exclude)
        after = state._replace(extensions=state.extensions + 1)
        if X is None:
            others = tuple(b for b in state.waiting if b != branch)
            return after._replace(action="empty", branch=branch, waiting=others)
        solved = branch._replace(solution=X, value=total(self.gain, X))
        waiting = tuple(solved if b == branch else b for b in state.waiting)
        return after._replace(action="solve", branch=solved, waiting=waiting)

    def report(self, state: State, branch: Branch, X: Solution) -> State:
        """Report X, and split the rest of its branch. The parts wait under the gain of X."""
        ahead = front(state)
        if ahead.value > branch.value:
            raise self.too_early(state, branch, ahead)
        constraints = split(self.extend, len(self.gain), branch)
        parts = [
            Branch(number, branch.number, include, exclude, branch.value)
            for number, (include, exclude) in enumerate(constraints, state.branches_made)
        ]
        others = [b for b in state.waiting if b != branch]
        return state._replace(
            action="report",
            branch=branch,
            waiting=(*others, *parts),
            reported=(*state.reported, branch),
            branches_made=state.branches_made + len(parts),
        )

    def too_early(self, state: State, branch: Branch, ahead: Branch) -> Refusal:
        """The refusal to report from `branch` while `ahead` waits under a greater value."""
        B, more, less = title(ahead), signed(ahead.value), signed(branch.value)
        if ahead.solution is None:
            verb, advice = "may contain", f"Solve {B} to find out."
        else:
            verb, advice = "contains", "That menu must be reported first."
        obstacle = f"{B} {verb} a menu with {self.by} {more}"
        return Refusal(
            f"Not yet: the {self.best} menu of {title(branch)} has {self.by} {less}, "
            f"but {obstacle}. {advice}",
            lambda: self.view.object_to(state.waiting, ahead, obstacle),
        )

    def sentence(self, state: State) -> str:
        if not state.is_finished:
            return self.last_action(state)
        return f"{self.last_action(state)} {self.outcome(state)}"

    def outcome(self, state: State) -> str:
        """How the extensions of a finished game compare with the library's."""
        done = f"All {K} menus are reported, with {state.extensions} extensions"
        extra = state.extensions - self.library_extensions
        if extra > 0:
            return f"{done}. That is {extra} more than the library needs, so the goal is missed."
        if extra < 0:
            return f"{done}: {-extra} fewer than the library needs."
        return f"{done}: just as many as the library needs."

    def last_action(self, state: State) -> str:
        """What has just been done, and what it has shown."""
        branch = state.branch
        B, menus = title(branch), counted(len(self.view.menus_in(branch)), "menu")
        if state.action == "start":
            return f"The first branch, {B}, has no constraints, so it contains all {menus}."
        if state.action == "over":
            return "Nothing is left to do."
        if state.action == "empty":
            return f"No menu obeys the constraints of {B}, so this branch leaves the queue."
        if branch == ROOT:
            return f"{B} contains all {menus}, and has not been solved yet."
        value = signed(branch.value)
        menu = f"{self.view.short(branch.solution)}, with {self.by} {value}"
        if state.action == "solve":
            return f"One extension solves {B}: its {self.best} menu is {menu}."
        if state.action == "look":
            members = f"{B} contains {menus}, framed below."
            if branch.solution is None:
                return f"{members} It is not solved yet, and its upper bound is {value}."
            return f"{members} The {self.best} is {menu}."
        reported = f"{name(len(state.reported) - 1, 'X')} is {menu}."
        if state.is_finished or not state.parts:
            return reported
        parts = listing([title(part) for part in state.parts])
        if len(state.parts) == 1:
            return f"{reported} The rest of {B} becomes {parts}, with the upper bound {value}."
        return f"{reported} The rest of {B} is split into {parts}, with the upper bound {value}."

    def hint(self, state: State) -> str:
        if state.extensions > self.library_extensions:
            return "Press Undo or Reset to try with fewer."
        if state.is_finished:
            return ""
        if not state.extensions:
            return f"Press Solve in the row of {title(ROOT)}."
        if state.action == "solve":
            return "Report that menu if no other branch can beat it."
        return "Click a row to see its menus, or press Solve or Report."

    def scores(self, state: State) -> tuple[str, str]:
        yours = counted(state.extensions, "extension")
        return f"You: {yours}", f"Library: {self.library_extensions}"

    def reached(self, state: State) -> bool:
        return state.is_finished and state.extensions <= self.library_extensions

    def show_me(self, state: State) -> Iterator[State]:
        if state.is_finished:
            yield state._replace(action="over")
        while not state.is_finished:
            state = self.advance(state, front(state))
            yield state
