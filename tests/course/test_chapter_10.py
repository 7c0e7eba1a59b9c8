"""Chapter 10: the reader's prices against brute force, the checkers, and a slow computer."""

import random
from itertools import combinations

import networkx as nx
import pytest

import diverse_lib as dl
from diverse_lib.course import ch10
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch10 import widgets
from diverse_lib.course.ch10.pricing import Pricing
from diverse_lib.course.ch10.stall_prices import STALL, Prices
from diverse_lib.course.controls import close
from diverse_lib.course.instances import instance
from diverse_lib.course.legacy.ch10 import compare
from diverse_lib.inputs.examples import flavours

W, G = STALL.weights, flavours()
MENUS = [set(X) for X in combinations(W, 3) if nx.is_matching(G, set(X))]


def random_prices(rng):
    return {e: rng.randint(-3, 12) for e in W}


def play(rules, *things):
    state = rules.start
    for thing in things:
        state = rules.move(state, Move(thing))
    return state


@pytest.mark.parametrize("k", [2, 3, 4])
def test_the_bound_is_the_formula_and_never_below_the_optimum(k):
    rng = random.Random(k)
    optimum = max(dl.sum_diversity(answer, W) for answer in combinations(MENUS, k))
    assert Pricing(k).answer == optimum
    for p in (random_prices(rng) for _ in range(40)):
        claims = sum(max(W[e] * m * (k - m) - p[e] * m for m in range(k + 1)) for e in W)
        bill = k * max(sum(p[e] for e in X) for X in MENUS)
        assert Prices(k, p).bound == claims + bill >= optimum


def test_raising_an_overbooked_group_always_lowers_the_bound():
    rng, overbooked = random.Random(0), 0
    for _ in range(200):
        p, group = random_prices(rng), rng.sample(list(W), rng.randint(2, 12))
        before = Prices(4, p)
        wanted, held = before.booking(group)
        assert held == 4 * max(len(X.intersection(group)) for X in MENUS)
        overbooked += wanted > held
        assert Prices(4, {e: p[e] + (e in group) for e in W}).bound <= before.bound - wanted + held
    assert overbooked > 40


@pytest.mark.parametrize("k", [2, 3, 4])
def test_show_me_reaches_the_goal_from_anywhere(k):
    rules, rng = Pricing(k), random.Random(k)
    starts = [random_prices(rng) for _ in range(8)]
    for p in starts + [dict.fromkeys(W, price) for price in (-3, 0, 5, 8, 12)]:
        *_, last = rules.show_me(rules.start.priced(p, ""))
        assert rules.answer <= last.prices.bound < rules.answer + 1


def test_the_folded_ways_reach_the_goal():
    three = play(Pricing(3), *["All +1"] * 6).prices
    assert (three.claims, three.bill) == (68, 54)
    triangle = [e for e in W if set(e) <= {"Elder", "Ginger", "Honey"}]
    way = *["All +1"] * 7, "Basil", "Group +1", "Group +1", "Basil", *triangle, "Group +1"
    assert play(Pricing(4), *way).bounds[-4:] == (211, 210, 209, 208)


def test_prices_that_are_too_high_are_named_and_the_sliders_end():
    rules = Pricing(3)
    state = play(rules, *["All +1"] * 12)
    assert "at most 8 of the 9 places" in rules.sentence(state)
    with pytest.raises(Refusal, match="would cost 13"):
        rules.move(state, Move("All +1"))


def test_the_checkers_refuse_whole_prices_only_and_listing_every_solution():
    def whole(weights, k, r):
        bids = sorted(w * (k - 1 - 2 * m) for w in weights for m in range(k))
        return round(bids[-k * r])

    def listing(p, gap, extend):
        return [extend(p, pair) for pair in combinations(p, 2)]

    assert "another proves" in ch10.check_best_price(whole).message
    assert "once for each element" in ch10.check_ruled_out(listing).message


def test_a_run_cut_short_says_so_and_still_shows_all_of_local_search(monkeypatch):
    monkeypatch.setattr(widgets, "PATIENCE", 0)
    G, board, _ = instance("random", 16)
    problem = dl.Matchings(G, 7)
    *_, greedy, local, default = compare(problem, board, 4).sentences
    reached = [dl.diverse(problem, 4, method=method).diversity for method in ("greedy", "local")]
    assert reached[0] < reached[1]
    assert f"reaches {reached[0]} " in greedy
    assert f"reaches {reached[1]} " in local
    assert "cut short" in default

    squeeze = widgets.squeeze()
    assert "cut short" in squeeze.film.sentences[-1]
    close(squeeze)
