"""Chapter 05's activity, its film and its checkers, against brute force."""

import random
from fractions import Fraction
from itertools import combinations, product
from math import comb, factorial

import networkx as nx
import pytest

from diverse_lib import DiverseError
from diverse_lib.course import ch05
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch05 import multiplier, price_search, prices
from diverse_lib.course.ch05.by_hand import MatchByHand
from diverse_lib.course.ch05.question import GAIN, total

EDGE = {u[0] + v[0]: (u, v) for u, v in GAIN}
DUMMY_EDGES = sorted({(v, "dummy") for e in GAIN for v in e})


def is_matching(edges):
    ends = [v for e in edges for v in e if v != "dummy"]
    return len(ends) == len(set(ends))


MATCHINGS = [frozenset(X) for r in range(5) for X in combinations(GAIN, r) if is_matching(X)]


def allowed(r, include=frozenset(), exclude=frozenset()):
    return [X for X in MATCHINGS if len(X) == r and include <= X and not exclude & X]


def play(rules, left="", right=""):
    """Click these edges of G, and then these of H."""
    state = rules.start
    for ax, clicks in (rules.view.G, left), (rules.view.H, right):
        for click in clicks.split():
            state = rules.move(state, Move(EDGE[click], ax))
    return state


def is_legal(rules, state, move):
    run, edge = state.run, move.element
    if move.ax is rules.view.G:
        grown = run.include | {edge}
        return edge in run.include | run.exclude or (is_matching(grown) and len(grown) <= rules.r)
    grown = state.matched | {edge}
    fits = edge not in run.include | run.exclude and is_matching(grown | run.include)
    return fits and len(grown.intersection(DUMMY_EDGES)) <= 8 - 2 * rules.r


@pytest.mark.parametrize("r", [1, 2, 3, 4])
def test_random_play_refuses_just_the_illegal_and_show_me_ends_with_a_best_matching(r):
    rules, rng = MatchByHand(r), random.Random(r)
    state, refused = rules.start, 0
    for _ in range(600):
        to_dummies = [edge for edge in DUMMY_EDGES if edge[0] in state.run.nodes]
        left, right = Move(rng.choice([*GAIN]), rules.view.G), rng.choice([*GAIN, *to_dummies])
        move = left if rng.random() < 0.2 else Move(right, rules.view.H)
        if not is_legal(rules, state, move):
            refused += 1
            with pytest.raises(Refusal):
                rules.move(state, move)
            continue
        state = rules.move(state, move)
        include = state.run.include
        options = allowed(r, include, state.run.exclude)
        best = [X for X in options if total(X) == max(map(total, options))]
        all_matched = len(state.to_dummies) == 8 - 2 * r
        assert rules.reached(state) == (all_matched and include | state.chosen in best)
        assert state.is_perfect == (all_matched and include | state.chosen in options)
        shown = list(rules.show_me(state))
        assert all(is_matching(s.matched | include) and rules.sentence(s) for s in shown)
        assert rules.reached(shown[-1]) == bool(best)
        if best:
            assert include | shown[-1].chosen in best
            assert len(shown[-1].chosen & state.chosen) == max(len(X & state.chosen) for X in best)
        else:
            assert rules.scores(state)[1] == "Blossom algorithm: none"
    assert 50 < refused < 550


def test_the_folded_answers_are_true():
    rules = MatchByHand(3)
    assert max(map(total, allowed(3, {EDGE["DF"]}))) == 48
    assert GAIN[EDGE["DF"]] == max(GAIN.values())
    assert [X for X in allowed(3) if total(X) >= 57] == [{EDGE["AB"], EDGE["DE"], EDGE["FG"]}]
    assert "too few nodes for the 2 dummies" in rules.sentence(play(rules, right="AB CE DF GH"))
    assert [play(rules, left).run.dummies for left in ("", "AB", "AB DE")] == [2, 2, 2]
    rules = MatchByHand(4)
    assert rules.reached(play(rules, "FG", "EH BC AD"))
    for edge in "EH", "BC", "AD":
        assert "no solution obeys" in rules.sentence(play(rules, f"FG {edge} {edge}"))


def test_the_edges_of_G_and_of_H_have_different_names():
    game = ch05.match_by_hand()
    layers = [layer for layer in game.film.frame(0).spots if layer.touch]
    names = [layer.name(element) for layer in layers for element in layer.outlines]
    assert len(set(names)) == len(names) == 2 * len(GAIN) + len(DUMMY_EDGES) + 2


@pytest.mark.parametrize("r", [1, 2, 3])
def test_the_search_finds_a_best_matching_at_each_price_and_ends_at_size_r_or_a_tie(r):
    rounds = list(price_search.search(r))
    for small, large, price, found in rounds:
        profit = {X: total(X) - price * len(X) for X in MATCHINGS}
        assert len(small) < r < len(large) and profit[small] == profit[large]
        assert profit[found] == max(profit.values())
    assert len(found) == r or profit[small] == profit[found]


def test_the_film_tries_three_prices_and_shows_no_matching_of_size_two():
    steps, film = multiplier.search_steps(), ch05.multiplier_steps().film
    assert [step.price for step in steps if "M" in step.matchings] == [12.75, 19, 18]
    assert all(len(X) != 2 for step in steps for X in step.matchings.values())
    assert steps[film.cover] is steps[-1] and steps[-1].price == 18


def test_every_price_of_the_slider_gives_a_best_matching_and_none_has_two_edges():
    sizes = set()
    for price in prices.PRICES:
        found = price_search.best_matching(price)
        profit = {X: total(X) - price * len(X) for X in MATCHINGS}
        assert profit[found] == max(profit.values())
        sizes.add(len(found))
    assert sizes == {0, 1, 3, 4}


def test_the_picture_of_flips_shows_the_result_of_each_path():
    picture = ch05.show_flip({("Fig", "Date")}, {EDGE["AB"], EDGE["DE"], EDGE["FG"]})
    words = {label.get_text() for ax in picture.axes for label in ax.texts}
    assert {"2 augmenting paths", "AB DF: 2 edges, gain 39", "DE FG: 2 edges, gain 39"} <= words


@pytest.mark.parametrize(
    "small, large, words",
    [
        ([], ["AB"], "not an edge"),
        ([], [EDGE["AB"], EDGE["AD"]], "not a matching"),
        ([EDGE["AB"]], [EDGE["DE"]], "fewer edges"),
    ],
)
def test_the_picture_of_flips_says_what_is_wrong_with_its_matchings(small, large, words):
    with pytest.raises(DiverseError, match=words):
        ch05.show_flip(small, large)


def test_augmenting_paths_lead_from_any_matching_to_the_size_of_any_larger_one():
    for small, large in product(MATCHINGS, repeat=2):
        paths = price_search.augmenting_paths(small, large)
        assert len(paths) >= len(large) - len(small)
        for path in paths:
            assert is_matching(small ^ path) and len(small ^ path) == len(small) + 1


def covering(slip):
    """The solution of exercise 1, with one slip or none."""

    def best_covering(gain, r, must):
        nodes = {v for e in gain for v in e}
        dummies = range(len(nodes) - 2 * r)
        barred = {"ignores must": set(), "bars one node": {min(must)}}.get(slip, must)
        F = dict.fromkeys(product(dummies, sorted(nodes - barred)), 0)
        if slip == "joins the dummies":
            F |= dict.fromkeys(combinations(dummies, 2), 0)
        real = {e: g for e, g in gain.items() if g > 0 or slip != "drops losing edges"}
        H = nx.Graph((*e, {"weight": g}) for e, g in (real | F).items())
        M = nx.max_weight_matching(H, maxcardinality=True)
        if 2 * len(M) < len(nodes) + len(dummies) and slip != "never gives up":
            return None
        return M if slip == "keeps F" else {e for e in gain if e in M or e[::-1] in M}

    return best_covering


SLIPS = "ignores must", "bars one node", "joins the dummies", "drops losing edges"


@pytest.mark.parametrize("slip", [None, *SLIPS, "never gives up", "keeps F"])
def test_the_first_checker_finds_each_slip(slip):
    assert ch05.check_best_covering(covering(slip)).status == ("failed" if slip else "passed")


@pytest.mark.parametrize(
    "wrong",
    [
        lambda n, r, count: count * max(n - 2 * r, 1),
        lambda n, r, count: count * factorial(n - r),
        lambda n, r, count: count * (n - 2 * r) ** (n - 2 * r),
        lambda n, r, count: count * comb(n, 2 * r),
        lambda n, r, count: factorial(n - 2 * r),
    ],
)
def test_the_second_checker_finds_each_miscount(wrong):
    assert ch05.check_perfect_matchings_of_H(wrong).status == "failed"


@pytest.mark.parametrize(
    "answer, words",
    [
        (lambda best, r: (best[r + 1] - best[r], best[r] - best[r - 1]), "✓"),
        (lambda best, r: (best[r] - best[r - 1], best[r + 1] - best[r]), "must come first"),
        (lambda best, r: (best[r + 1] - best[r] - 1, best[r] - best[r - 1]), "the greater profit"),
        (lambda best, r: (best[r + 1] - best[r],) * 2, "not the highest price"),
        (lambda best, r: (best[r] - best[r - 1],) * 2, "not the lowest price"),
        (lambda best, r: best[r] - best[r - 1], "Return a pair"),
    ],
)
def test_the_price_range_checker_gives_its_reason(answer, words):
    assert words in ch05.check_price_range(answer).message


def by_slopes(best, reach=99, ties=True):
    """The sizes whose point lies under no chord between sizes at most `reach` away."""
    sizes = set()
    for s in range(len(best)):
        near = [t for t in range(len(best)) if 0 < abs(t - s) <= reach]
        slope = {t: (best[t] - best[s]) / (t - s) for t in near}
        lowest = max((slope[t] for t in near if t > s), default=-1e9)
        highest = min((slope[t] for t in near if t < s), default=1e9)
        if lowest < highest or (ties and lowest == highest):
            sizes.add(s)
    return sizes


def by_trying(best, candidates):
    sizes = set()
    for price in candidates:
        profits = [gain - price * size for size, gain in enumerate(best)]
        sizes |= {size for size, profit in enumerate(profits) if profit == max(profits)}
    return sizes


@pytest.mark.parametrize(
    "answer, words",
    [
        (by_slopes, "✓"),
        (lambda best: by_slopes(best, ties=False), "is missing"),
        (lambda best: by_slopes(best, reach=1), "never has the greatest profit"),
        (lambda best: by_trying(best, [Fraction(i, 2) for i in range(-40, 1500)]), "price 1/3"),
        (lambda best: by_trying(best, range(800)), "is missing"),
        (lambda best: sorted(by_slopes(best)), "Return a set"),
    ],
)
def test_the_reachable_sizes_checker_gives_its_reason(answer, words):
    assert words in ch05.check_reachable_sizes(answer).message
