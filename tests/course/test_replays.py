"""What the pictures of chapters 03 and 05 claim at each step, against brute force."""

import random
from collections import Counter

import pytest
from test_matchings import all_matchings

import diverse_lib as dl
from diverse_lib.course import ch03, ch05
from diverse_lib.course.ch03.replay import moments, queue
from diverse_lib.course.legacy.ch05 import triangles
from diverse_lib.course.legacy.ch05_film import narrate, reduction_film
from diverse_lib.framework.lawler import lawler
from diverse_lib.framework.problem import total
from diverse_lib.inputs.examples import ladder


@pytest.mark.parametrize("r", [1, 2, 3, 4, "any size"])
def test_lemma_9_keeps_each_unreported_solution_in_one_branch_under_a_true_bound(r):
    if r == "any size":
        problem = ch03.path_matchings()
        every = [X for size in range(3) for X in all_matchings(ch03.path(), size)]
    else:
        problem, every = dl.Matchings(ladder(), r), all_matchings(ladder(), r)
    rng = random.Random(r)
    gain = problem._vector({e: rng.randint(-3, 3) for e in problem.weights})
    unreported, run = (
        set(map(problem._encode, every)),
        moments(lawler(problem._extend, gain), k=None),
    )
    for t, (action, branch, *_) in enumerate(run):
        if action in ("solved", "empty", "reported"):
            assert queue(run, t - 1)[0].number == branch.number
        if action == "reported":
            unreported.remove(branch.solution)
            continue  # Its split is the next moment.
        waiting = queue(run, t)
        for X in unreported:
            (home,) = (b for b in waiting if b.include <= X and not b.exclude & X)
            assert total(gain, X) <= home.value
    assert not unreported


def test_the_reduction_ends_with_the_best_matching_or_the_true_reason_for_none():
    endings = Counter()
    for seed in range(120):
        rng = random.Random(seed)
        G, r = rng.choice([ladder, triangles])(), rng.choice([1, 2, 3, 3])
        gain = {e: rng.randint(-9, 9) for e in G.edges}
        fixed, cut = rng.sample(list(G.edges), 7), rng.randint(0, 2)
        include, exclude = frozenset(fixed[:cut]), frozenset(fixed[2:])
        run = ch05.reduce(G, r, gain, include, exclude)
        allowed = [X for X in all_matchings(G, r) if include <= X and not exclude & X]
        if allowed:
            best = max(sum(gain[e] for e in X) for X in allowed)
            assert run.found | include in allowed
            ending, words = "answer", f"with gain {best}.".replace("-", "−")
        elif include not in all_matchings(G, cut):
            ending = words = "In is not a matching"
        else:
            ending = words = "is negative" if cut > r else "H has no perfect matching"
        assert words in narrate(G, run)[-1][1]
        if not endings[ending]:
            film = reduction_film(G, run)
            assert len({film.frame(t).image.tobytes() for t in range(len(film))}) == len(film)
        endings[ending] += 1
    assert len(endings) == 4
