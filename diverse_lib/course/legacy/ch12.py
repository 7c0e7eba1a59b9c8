"""What only earlier releases of chapter 12 call."""

import random
from collections.abc import Callable, Iterator
from itertools import combinations
from typing import Any

from ...framework.diversity import sum_diversity
from ..checker import Verdict, check, same_as


def check_shared_by_all(answer: Callable[..., Any]) -> Verdict:
    def cases() -> Iterator[tuple[list[tuple[int, str]]]]:
        for seed in range(40):
            rng, k = random.Random(seed), 2 + seed % 3
            yield ([(i, e) for i in range(1, k + 1) for e in rng.sample("abcd", 1 + seed % 4)],)

    def truth(rows: list[tuple[int, str]]) -> set[str]:
        return {e for _, e in rows if all((i, e) in rows for i, _ in rows)}

    return check(answer, cases(), same_as(truth))


def check_diverse_days(answer: Callable[..., Any]) -> Verdict:
    hours: dict[str, dict[str, tuple[int, int]]] = {}
    for seed in range(15):
        rng = random.Random(seed)
        starts = [9, 10, *rng.choices(range(9, 13), k=2 + seed % 4), 14]
        talks = {name: (start, start + 1) for name, start in zip("ABCDEFGH", starts)}
        lines = (f"{name};{start}:00;{end}:00" for name, (start, end) in talks.items())
        hours["\n".join(["talk;opens;closes", *lines])] = talks

    def fault(result: Any, text: str) -> str | None:
        talks = hours[text]
        days = [set(X) for X in combinations(talks, 3) if len({talks[e] for e in X}) == 3]
        best = max(map(sum_diversity, combinations(days, 2)))
        found = [set(X) for X in result]
        if len(found) != 2 or not all(X in days for X in found):
            return "It should be two sets, each of three talks that do not overlap."
        reached = sum_diversity(found)
        return None if reached == best else f"They differ in {reached} talks; {best} is possible."

    return check(answer, [(text,) for text in hours], fault)
