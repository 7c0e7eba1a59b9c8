"""The checkers of chapter 11."""

import random
from collections.abc import Callable, Collection, Iterator
from functools import partial
from typing import Any

from ...problems.audit import check_extension
from ...problems.custom import Custom
from ...support.errors import DiverseError
from ..checker import Verdict, check, shown
from ..subsets import subsets
from ..work import OutOfSteps, within

PEOPLE = ("Ann", "Bo", "Cy", "Di", "Ed")
THINGS = ("axe", "book", "cup", "drum", "egg", "fan")
Gains = dict[str, float]
Names = frozenset[str]


def question(names: Collection[str], rng: random.Random) -> tuple[Gains, Names, Names]:
    """Gains of both signs, whole or in quarters, with In and Ex."""
    unit = rng.choice((1, 1, 0.25))
    gain = {e: unit * rng.randint(-6, 9) for e in names}
    role = {e: rng.choices(("in", "ex", ""), (3, 2, 9))[0] for e in names}
    include, exclude = (frozenset(e for e in gain if role[e] == r) for r in ("in", "ex"))
    return gain, include, exclude


def extension_fault(
    result: Any, fits: Callable[[Names], bool], gain: Gains, include: Names, exclude: Names
) -> str | None:
    """Compares with a list of all subsets."""

    def total(X: Collection[str]) -> float:
        return sum(gain[e] for e in X)

    allowed = [X for X in subsets(gain) if include <= X and not exclude & X and fits(X)]
    if not allowed:
        return None if result is None else "Nothing is allowed, so the right result is None."
    best = max(allowed, key=total)
    if result is None or set(result) not in allowed:
        return f"That is not an allowed solution. The best one is {shown(best)}."
    if total(set(result)) < total(best):
        return f"Its gain is {total(set(result))}, but {shown(best)} gains {total(best)}."
    return None


def at_scale(small: Verdict, extend: Any, names: list[str], steps: int, advice: str) -> Verdict:
    """After the small cases, `check_extension` on a large one, with `steps` lines for each call."""
    if small.status != "passed":
        return small
    where = f"✗ Right on the small cases, but with {len(names)} elements"
    try:
        for sign in (1, -1):
            gain = {e: sign * (1 + i % 7) for i, e in enumerate(names)}
            within(steps, extend, (gain, frozenset(), frozenset()))
        check_extension(Custom(dict.fromkeys(names, 1), extend))
    except OutOfSteps:
        return Verdict("failed", f"{where} it ran more than {steps:,} lines of Python. {advice}")
    except DiverseError as error:
        return Verdict("failed", f"{where} check_extension says: {error}")
    except Exception as error:
        return Verdict("failed", f"{where} it raised {type(error).__name__}: {error}")
    return Verdict(
        "passed", f"{small.message} With {len(names)} elements it passes check_extension."
    )


def check_best_team(answer: Callable[..., Any]) -> Verdict:
    cases = [question(PEOPLE[: 2 + seed % 4], random.Random(seed)) for seed in range(160)]
    cases.append((dict.fromkeys(PEOPLE, 1), frozenset(PEOPLE[:4]), frozenset()))

    def fault(result: Any, *asked: Any) -> str | None:
        return extension_fault(result, lambda X: len(X) in (2, 3), *asked)

    crowd, advice = [f"p{i}" for i in range(80)], "Do not list the teams: sort the people."
    return at_scale(check(answer, cases, fault), answer, crowd, 30_000, advice)


def check_best_bag(answer: Callable[..., Any]) -> Verdict:
    def cases() -> Iterator[tuple[Any, ...]]:
        for seed in range(200):
            rng = random.Random(seed)
            size = {thing: rng.randint(1, 5) for thing in THINGS[: 2 + seed % 5]}
            yield size, rng.randint(3, 9), *question(size, rng)

    def fault(result: Any, size: dict[str, int], room: int, *asked: Any) -> str | None:
        return extension_fault(result, lambda X: sum(size[e] for e in X) <= room, *asked)

    size = {f"t{i}": 1 + i * i % 5 for i in range(26)}
    advice = "Do not list the bags: keep only the best one of each total size."
    large = partial(answer, size, 30)
    return at_scale(check(answer, cases(), fault), large, list(size), 100_000, advice)


def check_staffing(answer: Callable[..., Any]) -> Verdict:
    def cases() -> Iterator[tuple[dict[str, int], dict[str, set[str]], float]]:
        for seed in range(15):
            rng, people = random.Random(seed), PEOPLE[: 3 + seed % 3]
            days = ("Mon", "Tue", "Wed")[: 1 + seed // 5]
            free = {day: set(rng.sample(people, rng.randint(3, len(people)))) for day in days}
            yield {p: rng.randint(3, 9) for p in people}, free, rng.choice((0, 0.25, 0.5))

    def fault(problem: Any, wage: dict[str, int], free: dict[str, Any], gap: float) -> str | None:
        crews = [X for X in subsets(wage) if all(len(X & able) >= 2 for able in free.values())]
        budget = (1 + gap) * min(sum(wage[p] for p in X) for X in crews)
        for X in subsets(wage):
            wanted = X in crews and sum(wage[p] for p in X) <= budget
            if problem.is_feasible(X) != wanted:
                return f"The crew {shown(X)} should {'' if wanted else 'not '}be a solution."
        return None

    return check(answer, cases(), fault)
