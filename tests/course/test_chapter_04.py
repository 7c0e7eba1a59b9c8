"""Chapters 04 and 04b: the activity against brute force, the pictures, and the checkers."""

import json
import math
import random
import re
from fractions import Fraction
from itertools import combinations, islice, product
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
from scipy.spatial.distance import cdist

import diverse_lib as dl
from diverse_lib.course import ch01, ch04
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch04.by_hand import BEST, SWAP, State, Swaps
from diverse_lib.course.ch04.exercises import every_swap
from diverse_lib.course.ch04.routing import capacity, routings
from diverse_lib.course.ch04.swap_view import triangle
from diverse_lib.course.ch04.whole_method import AllOfSize, HiddenFamily
from diverse_lib.inputs import examples


@pytest.fixture(scope="module")
def rules():
    return Swaps("ice cream")


def apart(chosen, w):
    return sum(w[e] for X, Y in combinations(chosen, 2) for e in X ^ Y)


def test_the_goal_is_the_optimum_and_local_search_falls_short(rules):
    menus = {frozenset(c) for c in combinations(rules.w, 3) if len({*sum(c, ())}) == 6}
    assert set(rules.solutions) == menus
    assert rules.optimum == max(apart(chosen, rules.w) for chosen in combinations(menus, 3))
    assert (rules.d_sum(rules.start.chosen), rules.local_optimum, rules.optimum) == (18, 114, 122)


@pytest.mark.parametrize("seed", range(15))
def test_the_best_newcomer_is_best_and_show_me_ends_in_a_local_optimum(rules, seed):
    rng = random.Random(seed)
    state = State(tuple(rng.sample(rules.solutions, 3)), rng.randrange(3))
    free = [X for X in rules.solutions if X not in state.chosen]
    after = rules.move(rules.move(state, Move(BEST)), Move(SWAP))
    assert rules.d_sum(after.chosen) == max(apart([*state.others, X], rules.w) for X in free)
    end = [*rules.show_me(state)][-1].chosen
    swaps = [{*end, X} - {Y} for Y in end for X in rules.solutions if X not in end]
    assert max(apart(chosen, rules.w) for chosen in swaps) <= apart(end, rules.w)


def test_a_chosen_or_unfinished_newcomer_is_refused(rules):
    state = rules.start._replace(leaving=0)
    last, *first_two = state.chosen[1]
    with pytest.raises(Refusal, match="Y₂ again"):
        rules.move(state._replace(newcomer=frozenset(first_two)), Move(last, rules.view.graph))
    with pytest.raises(Refusal, match="Click 3 more"):
        rules.move(state, Move(SWAP))


def test_changing_who_leaves_keeps_the_newcomer(rules):
    state = rules.move(rules.start._replace(leaving=0), Move(BEST))
    after = rules.move(state, Move(state.chosen[2], rules.view.slots[2]))
    assert (after.leaving, after.newcomer) == (2, state.newcomer)


@pytest.mark.parametrize(
    ("graph", "values"),
    [("ice cream", [18, 82, 102, 108, 114, 110, 116, 122]), ("grid", [142, 134, 142, 156])],
)
def test_the_demonstration_escapes_the_local_optimum_and_gives_no_orders(graph, values):
    rules = Swaps(graph)
    states = [rules.start, *rules.demonstration()]
    assert [*states[-1].earlier, apart(states[-1].chosen, rules.w)] == values
    assert rules.reached(states[-1])
    for before, after in zip(states, states[1:]):
        assert len(set(after.chosen)) == 3 and len(set(after.chosen) - set(before.chosen)) <= 1
    story = " ".join(map(rules.sentence, states)).lower()
    assert "local optimum" in story and "lowers d_sum" in story
    assert not any(word in story for word in ("click", "press", "you"))


def test_every_triangle_is_drawn_to_scale(rules):
    for chosen in combinations(rules.solutions, 3):
        sides = [apart(pair, rules.w) for pair in combinations(chosen, 2)]
        drawn = [math.dist(*ends) for ends in combinations(triangle(*sides), 2)]
        assert drawn == pytest.approx(sides)


@pytest.mark.parametrize(("graph", "k", "known"), [("ice cream", 4, True), ("random", 6, False)])
def test_the_guarantee_is_marked_only_on_a_gauge_that_ends_at_the_optimum(graph, k, known):
    words = [t.get_text() for ax in ch04.swaps(graph, k).film.picture.axes for t in ax.texts]
    assert ("optimum" in words) == known != ("upper bound" in words)
    assert any(word.startswith("guarantee") for word in words) == known


def asks_for_the_global_optimum(chosen, family, w):
    return all(apart(c, w) <= apart(chosen, w) for c in combinations(family, len(chosen)))


def swaps_in_a_chosen_one(chosen, family, w):
    others = combinations(chosen, len(chosen) - 1)
    return all(apart([*rest, X], w) <= apart(chosen, w) for rest in others for X in family)


def counts_a_tie_as_an_improvement(chosen, family, w):
    swaps = ({*chosen, X} - {Y} for Y in chosen for X in family if X not in chosen)
    return all(apart(after, w) < apart(chosen, w) for after in swaps)


@pytest.mark.parametrize(
    "answer", [asks_for_the_global_optimum, swaps_in_a_chosen_one, counts_a_tie_as_an_improvement]
)
def test_the_first_checker_rejects(answer):
    assert ch04.check_is_local_optimum(answer).status == "failed"


def test_a_missed_swap_is_named_and_does_improve():
    _, call, reason = ch04.check_is_local_optimum(lambda *case: True).message.split("\n")
    chosen, family, w = eval(call.removeprefix("<lambda>"))
    named = re.search(r"swapping (.*) for (.*) raises d_sum from (\d+) to (\d+)", reason)
    leaves, enters, before, after = map(eval, named.groups())
    assert leaves in chosen and enters in family and enters not in chosen
    swapped = [enters if leaves == Y else Y for Y in chosen]
    assert apart(chosen, w) == before < after == apart(swapped, w)


def test_a_failing_call_with_top_can_be_pasted_and_returns_the_same():
    def best_change(chosen, w, score, top):
        return sum(score[e] for X in set(top(w)) - set(chosen) for e in X)

    _, call, reason = ch04.check_best_change(best_change).message.split("\n")
    pasted = eval(call, {"best_change": best_change, "ch04": ch04})
    assert reason.startswith(f"It returned {pasted}.") and "The best swap is {" in reason


SLIPS = ["keeps the leaver", "takes a chosen one", "never negative", "tries one", "asks twice"]


@pytest.mark.parametrize("slip", [None, *SLIPS])
def test_the_second_checker_finds_each_slip(slip):
    def best_change(chosen, w, score, top):
        changes = [0] if slip == "never negative" else []
        for Y in chosen[:1] if slip == "tries one" else chosen:
            others = [Z for Z in chosen if Z != Y or slip == "keeps the leaver"]
            gain = {e: away + score[e] for e, away in dl.reweight(others, w).items()}
            if slip == "asks twice":
                top(gain)
            X = next(X for X in top(gain) if X not in chosen or slip == "takes a chosen one")
            changes.append(sum(gain[e] for e in X) - sum(gain[e] for e in Y))
        return max(changes)

    assert ch04.check_best_change(best_change).status == ("failed" if slip else "passed")


def kruskal(slip=None):
    def best_tree(gain, include, exclude):
        nodes = {v for e in gain for v in e}
        if slip == "ignores include":
            include = set()
        if slip == "ignores exclude":
            exclude = set()
        parts, tree = nx.utils.UnionFind(), set()
        free = sorted(set(gain) - include - exclude, key=gain.get, reverse=slip != "minimizes")
        for u, v in [*include, *free]:
            if slip == "skips negative gains" and gain[u, v] < 0 and (u, v) in free:
                continue
            if parts[u] != parts[v]:
                parts.union(u, v)
                tree.add((v, u) if slip == "reverses edges" else (u, v))
            elif (u, v) in include and slip != "misses a cycle":
                return None
        if len(tree) < len(nodes) - 1 and slip != "misses a cut":
            return None
        return tree

    return best_tree


@pytest.mark.parametrize(
    ("slip", "words"),
    [
        (None, "✓"),
        ("ignores include", "lacks the required edge"),
        ("ignores exclude", "contains the forbidden edge"),
        ("minimizes", "Its gain is 3, but the tree {('a', 'b'), ('b', 'c')} has gain 5"),
        ("skips negative gains", "obeys the constraints"),
        ("reverses edges", "as gain does"),
        ("misses a cycle", "include contain a cycle"),
        ("misses a cut", "is not connected"),
    ],
)
def test_the_checker_of_trees_says_why(slip, words):
    assert words in ch04.check_best_tree(kruskal(slip)).message


def test_the_checker_of_trees_tells_a_cycle_from_a_forest():
    assert "contain a cycle, through" in ch04.check_best_tree(lambda g, *_: set(g)).message
    assert "do not connect" in ch04.check_best_tree(lambda *_: set()).message


def test_the_network_has_320_trees_and_shows_them_with_their_weights():
    G = nx.Graph(list(ch04.CABLES))
    assert round(nx.number_of_spanning_trees(G)) == 320
    tree = [(v, u) for u, v in kruskal()(ch04.CABLES, set(), set())]
    for count in range(5):
        stepper = ch04.show_trees([tree] * count, "Some trees.")
        words = [t.get_text() for ax in stepper.film.picture.axes for t in ax.texts]
        assert sum(word.endswith("weighs 44") for word in words) == count


@pytest.mark.parametrize(
    ("trees", "words"),
    [([set()] * 5, "room for 4"), ([{("Ashby", "Elm")}], "not a cable"), ([None], "is None")],
)
def test_what_is_not_a_few_trees_gets_a_sentence(trees, words):
    stepper = ch04.show_trees(trees, "Some trees.")
    assert words in stepper.sentence and stepper.error is None


def fractions_by_room(k, n, s):
    """Each chosen point takes a fraction in proportion to the capacity that its links have left."""
    used = [Fraction(k - 1, k - s)] * s + [0] * (n - s)
    room = [Fraction(k * (k - 1), n * (k - s)) - load for load in used]
    return [part / sum(room) for part in room]


@pytest.mark.parametrize("seed", range(60))
def test_each_route_is_no_shorter_than_its_pairs_and_the_loads_fit(seed):
    rng = np.random.default_rng(seed)
    k = int(rng.integers(2, 7))
    n = int(rng.integers(1, k))
    s = int(rng.integers(0, n + 1))
    chosen, available = [f"y{j}" for j in range(n)], [f"o{j}" for j in range(k - s)]
    points, index = rng.integers(0, 9, (n + k - s, 3)), [*chosen, *available].index
    table = cdist(points, points, "cityblock").astype(int).tolist()
    steps = routings(chosen, s, available, fractions_by_room(k, n, s))
    routed = [pair for step in steps for pair in step.pairs]
    assert sorted(routed) == sorted(combinations([*chosen[:s], *available], 2))
    for step in steps:
        route = sum(load * table[index(y)][index(o)] for (y, o), load in step.added.items())
        assert sum(table[index(a)][index(b)] for a, b in step.pairs) <= route
    for link in product(chosen, available):
        assert sum(step.added.get(link, 0) for step in steps) <= capacity(k, n, s)


@pytest.mark.parametrize(
    ("shared", "loads", "most"),
    [(False, ["3/2"] * 8, "3/2"), (True, ["4/3"] * 6 + ["2"] * 3, "20/9")],
)
def test_the_detours_end_at_the_loads_of_the_proof(shared, loads, most):
    film = ch04.detours(shared).film
    with film.painted(len(film) - 1) as artists:
        assert [a.get_text() for a in artists if hasattr(a, "get_text")] == loads
    assert f"capacity {most}" in film.sentences[0]


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (fractions_by_room, "✓"),
        (lambda k, n, s: np.array(fractions_by_room(k, n, s), dtype=float), "✓"),
        (lambda k, n, s: [1 / n] * n, "is shared, so each of its links has the load"),
        (lambda k, n, s: [0] * (n - 1) + [1], "exceeds the capacity"),
        (lambda k, n, s: [0] * n, "sum to 0"),
        (lambda k, n, s: [1 / k] * k, "length must be 1"),
        (lambda k, n, s: [1] if n == 1 else [-1, 2] + [0] * (n - 2), "is negative"),
        (lambda k, n, s: [math.nan] * n, "list of numbers"),
    ],
)
def test_the_checker_of_fractions_says_why(answer, words):
    assert words in ch04.check_detour_shares(answer).message


def two_groups(k, near=1, far=2, n=None):
    """The points from k on are `far` from each other, and all other pairs are `near`."""
    points = range(n or 2 * k)
    return [[0 if a == b else far if min(a, b) >= k else near for a in points] for b in points]


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (two_groups, "✓"),
        (lambda k: 0.1 * np.array(two_groups(k)), "✓"),
        (lambda k: np.flip(two_groups(k)), "more than half of the optimum"),
        (lambda k: two_groups(k, far=1.9), "more than half of the optimum"),
        (lambda k: two_groups(k, far=3), "triangle inequality fails"),
        (lambda k: two_groups(k, near=0, far=0), "must be positive"),
        (lambda k: two_groups(k, n=2 * k + 1), "between 2 and 4 points"),
        (lambda k: two_groups(k)[1:], "square table"),
        (lambda k: np.triu(two_groups(k)), "the way back"),
        (lambda k: np.ones((k, k)), "to itself"),
        (lambda k: two_groups(k, far=math.inf), "finite"),
    ],
)
def test_the_checker_of_bad_metrics_says_why(answer, words):
    assert words in ch04.check_bad_for_greedy(answer).message


def test_a_crowded_run_shows_the_true_distances():
    stepper = ch04.swaps("Les Misérables", 5, "greedy")
    problem = dl.Matchings(examples.les_miserables(), 25)
    Y = dl.diverse(problem, 5, method="greedy").solutions
    told = stepper.player.film["frames"][0]["facts"]
    assert told["Y₂ to Y₅"] == f"distance {apart([Y[1], Y[4]], problem.weights)}"


def test_the_still_with_shared_points_routes_the_last_pair():
    film = ch04.detours(shared=True).film
    still, following = film.sentences[film.cover :]
    assert still.startswith("The pair (o₂, o₃)")
    assert following.startswith("All pairs are routed")


def test_the_picture_of_detours_states_their_lengths():
    picture = ch04.show_detour(ch01.POINTS, ["b", "h"], ["e", "f", "g", "i"], ("e", "f"))
    words = [label.get_text() for ax in picture.axes for label in ax.texts]
    assert "direct: 19; through b: 10 + 9 = 19" in words
    assert "direct: 19; through h: 17 + 4 = 21" in words
    with pytest.raises(dl.DiverseError, match="no point 'z'"):
        ch04.show_detour(ch01.POINTS, ["z"], ["e", "f"], ("e", "f"))


def eager_ranking(extend, gain):
    """Lawler's procedure, which solves every branch at once."""
    queue = [(extend(gain, set(), set()), set(), set())]
    while queue:
        queue.sort(key=lambda branch: sum(gain[e] for e in branch[0]))
        X, include, exclude = queue.pop()
        yield X
        for e in sorted(set(gain) - include - exclude):
            required, forbidden = (include | {e}, exclude), (include, exclude | {e})
            differs, agrees = (forbidden, required) if e in X else (required, forbidden)
            if (best := extend(gain, *differs)) is not None:
                queue.append((best, *differs))
            include, exclude = agrees


def whole_method(slip=None):
    """Greedy, and then any improving swap until there is none, with one slip or none."""

    def my_diverse_solutions(extend, w, k):
        def farthest(others):
            ranking = eager_ranking(extend, dl.reweight(others, w) if others else w)
            if slip == "lists all":
                ranking = list(ranking)
            return next(X for X in ranking if X not in others or slip == "repeats")

        if slip == "top k":
            return list(islice(eager_ranking(extend, w), k))
        chosen = []
        if slip == "lightest first":
            chosen = [extend({e: -w[e] for e in w}, set(), set())]
        while len(chosen) < k:
            chosen.append(farthest(chosen))
        while slip != "only greedy":
            groups = [list(others) for others in combinations(chosen, k - 1)]
            swaps = [[*others, farthest(others)] for others in groups]
            better = [after for after in swaps if apart(after, w) > apart(chosen, w)]
            if not better:
                break
            chosen = better[0]
        return chosen

    return my_diverse_solutions


@pytest.mark.parametrize(
    ("answer", "words"),
    [
        (whole_method(), "✓"),
        (whole_method("lightest first"), "✓"),
        (whole_method("only greedy"), "not a local optimum"),
        (whole_method("repeats"), "is repeated"),
        (whole_method("top k"), "of the optimum"),
        (whole_method("lists all"), "more than 5,000 times"),
        (lambda extend, w, k: [{"?"}] * k, "not a solution"),
        (lambda extend, w, k: [], "must have k = 2"),
    ],
)
def test_the_checker_of_the_whole_method_says_why_and_its_case_can_be_pasted(answer, words):
    verdict = ch04.check_whole_method(answer)
    assert words in verdict.message
    if verdict.status == "failed":
        call = verdict.message.splitlines()[1]
        names = {"ch04": ch04, "combinations": combinations}
        extend, w, k = eval(call[call.index("(") :], names)
        assert len(extend.solutions) >= k and extend(w, set(), set()) is not None


def test_the_standalone_cell_passes_the_checker_of_the_whole_method():
    (path,) = (Path(__file__).parents[2] / "notebooks").glob("04_*.ipynb")
    names = {}
    for cell in json.loads(path.read_text(encoding="utf-8"))["cells"]:
        if "standalone" in cell["metadata"].get("tags", []):
            exec("".join(cell["source"]), names)
    assert ch04.check_whole_method(names["diverse_solutions"]).status == "passed"


@pytest.mark.parametrize("seed", range(10))
def test_the_shortcuts_of_a_large_family_agree_with_its_list(seed):
    rng, k = random.Random(seed), 2 + seed % 2
    large, listed = AllOfSize("abcdefg", 2), HiddenFamily(combinations("abcdefg", 2))
    w = {e: rng.randint(5, 9) for e in "abcdefg"}
    assert large.optimum(w, k) == listed.optimum(w, k)
    chosen = rng.sample(listed.solutions, k)
    best_swaps = [
        max(apart(swap.after, w) for swap in every_swap(chosen, family.newcomers(chosen, w)))
        for family in (large, listed)
    ]
    assert best_swaps[0] == best_swaps[1]
