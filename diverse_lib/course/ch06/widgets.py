"""The films of chapter 06: one Weighted Extension path by path, and the local search."""

import random
from collections.abc import Collection, Sequence

from ...drawing import branches
from ...drawing.film import Film
from ...drawing.spots import tell
from ...drawing.words import signed
from ...inputs.examples.matroids import Pair
from ...problems.matroids.augmenting import Augmentation, augmentations
from ...problems.matroids.matroid import Minor
from ...support.errors import DiverseError
from ..controls import Picks, menu, slider
from ..runs import STARTS, swap_film
from ..stepper import Stepper
from .boards import PairBoard
from .columns import KEY, Columns
from .exchanges import NAMES, chain, changes, rise, total, working
from .instances import KINDS, Gain, instance


def exchange_film(
    pair: Pair,
    gain: Gain,
    include: Collection[str],
    exclude: Collection[str],
    steps: Sequence[Augmentation],
    ending: str,
) -> Film:
    """Two frames for each augmentation, the path and then its flip, and one for the end."""
    view = Columns(
        "Left: the graph whose edges are the elements, with the chosen set I. Right: the exchange "
        "graph of I, with a box for each element and its gain w′, and the best path through it.",
        pair,
        gain,
        KEY | {name: branches.KEY[name] for name in ("In", "Ex")},
    )
    branches.show_branch(view.board, view.left, include, exclude, ())
    tell(view.picture, "weight", pair.problem.weights)
    tell(view.picture, "in", dict.fromkeys(include, "In") | dict.fromkeys(exclude, "Ex"))
    frames = [(step, flip) for step in steps for flip in (False, True) if step.path or not flip]

    def paint(t: int) -> None:
        step, flipped = frames[t]
        if flipped:  # Only the boxes move. The new arrows come with the next step.
            step = Augmentation(step.chosen ^ set(step.path), [], [], [], [], [])
            view.glow(frames[t][0].path, step.chosen, joined=False)
        view.draw(step, gone={*include, *exclude})
        tell(view.picture, "in", dict.fromkeys(step.chosen, "I"))

    sentences = [sentence(step, flip, gain) if step.path else ending for step, flip in frames]
    return Film(view.picture, sentences, paint, cover=min(4, len(frames) - 1))


def sentence(step: Augmentation, flipped: bool, gain: Gain) -> str:
    path, was = step.path, total(step.chosen, gain)
    if flipped:
        return (
            f"Flip it: {changes(path)}. Now |I| = {len(step.chosen) + 1}, and w′(I) goes from "
            f"{signed(was)} to {signed(was + rise(path, gain))}. No choice of this size gains more."
        )
    alone = "" if path[1:] else " alone, a start and an end"
    return f"The best path is {chain(path)}{alone}. It gains {working(path, gain)}."


def intersection_film(
    kind: str, gains: int, include: tuple[str, ...], exclude: tuple[str, ...]
) -> Film:
    pair, rng = instance(kind), random.Random(gains)
    gain = dict(sorted((e, rng.randint(-4, 9)) for e in pair.problem.weights))
    rank = len(pair.problem.extend(gain) or ())
    if both := [e for e in include if e in exclude]:
        raise DiverseError(f"{both[0]} is in both In and Ex, so no solution fits. Release one.")
    for side, (name, rule) in enumerate(zip(NAMES, pair.rules)):
        if not pair.obeys(side, include):
            raise DiverseError(f"In is not independent in {name} ({rule}), so no base holds it.")
    first, second = (Minor(matroid, exclude, include) for matroid in pair.matroids)
    steps = list(augmentations(first, second, gain))
    found = sorted({*steps[-1].chosen, *include})
    unused = [e for e in gain if e not in found and e not in exclude]
    holders = "Together, I and In hold" if include else "The set I holds"
    if len(found) == rank:
        gained = signed(total(found, gain))
        verdict = f"So {', '.join(found)} is the best solution, with gain {gained}."
    elif not any(pair.obeys(side, [*found, e]) for side in (0, 1) for e in unused):
        verdict = "That is a common base of the minors, but Ex has lowered the rank: no solution."
    else:
        verdict = "So no common base has all of In and none of Ex."
    ending = f"No path is left. {holders} {len(found)} of the {rank} elements of a base. {verdict}"
    return exchange_film(pair, gain, include, exclude, steps, ending)


def augmenting_paths() -> Stepper:
    """Weighted Extension for common bases, one augmenting path at a time."""
    kind, include, exclude = menu("problem", list(KINDS)), Picks("In", ()), Picks("Ex", ())

    def adjust(name: str | None) -> None:
        if name in (None, "kind"):
            for picks in (include, exclude):
                picks.value, picks.options = (), tuple(instance(kind.value).problem.weights)

    gains = slider("gains seed", 1, 9, 3)
    return Stepper(
        intersection_film, adjust, kind=kind, gains=gains, include=include, exclude=exclude
    )


def swaps() -> Stepper:
    """Algorithm 1 on common bases."""

    def film(kind: str, k: int, start: str) -> Film:
        pair = instance(kind, large=True)
        run = swap_film(pair.problem, PairBoard(pair), k, start)
        run.cover = 0
        return run

    kind, start = menu("problem", list(KINDS), "arborescence"), menu("start", STARTS, "top-k")
    return Stepper(film, kind=kind, k=slider("k", 2, 8, 4), start=start)
