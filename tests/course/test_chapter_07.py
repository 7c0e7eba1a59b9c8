"""Chapters 07 and 07b: the activities and the pictured proofs against brute force, and checkers."""

import math
import random
from collections import Counter
from itertools import combinations, permutations

import networkx as nx
import pytest

from diverse_lib.course import ch07
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch07 import linking
from diverse_lib.course.ch07.breaking import Drills
from diverse_lib.course.ch07.contraction import Contraction, Odds, odds_of
from diverse_lib.course.ch07.helper import Helper, degrees
from diverse_lib.course.ch07.helper_exercises import trail_fault
from diverse_lib.course.ch07.listing import rounds
from diverse_lib.course.ch07.scheme import aligned, ptas_film
from diverse_lib.course.ch07.trails import raising_trail
from diverse_lib.inputs.examples.cuts import network


def pairs_that_split(G):
    pairs = map(frozenset, combinations(G.edges, 2))
    return [pair for pair in pairs if not nx.is_connected(nx.restricted_view(G, [], pair))]


def optimum(G, k):
    return max(
        sum(G.edges[e]["weight"] for X, Y in combinations(chosen, 2) for e in X ^ Y)
        for chosen in combinations(pairs_that_split(G), k)
    )


@pytest.fixture(scope="module")
def drills():
    return Drills(4)


def test_two_breaks_make_a_drill_just_if_they_split_the_network(drills):
    made = set()
    for first, second in combinations(drills.G.edges, 2):
        try:
            state = drills.move(drills.start, Move(first, drills.map))
            made.add(drills.move(state, Move(second, drills.map)).drills[0])
        except Refusal:
            continue
    assert made == set(pairs_that_split(drills.G))


def test_show_me_leads_from_any_drills_to_the_optimum(drills):
    rng, best = random.Random(0), optimum(drills.G, 4)
    for _ in range(20):
        state = drills.start._replace(drills=tuple(rng.sample([*drills.cuts, frozenset()], 4)))
        *_, end = drills.show_me(state)
        assert drills.value(end) == best and drills.reached(end)


def test_both_maps_of_abilene_name_every_city(drills):
    for rules in drills, Contraction("Abilene"):
        assert {label.get_text() for label in rules.map.texts} == {*rules.board.names.values()}


def test_the_chances_are_the_shares_of_all_orders_of_the_edges():
    G = nx.house_graph()
    ends = Counter()
    for order in permutations(G.edges):
        parts = nx.utils.UnionFind(G)
        for u, v in order:
            if len(list(parts.to_sets())) > 2:
                parts.union(u, v)
        ends[frozenset((u, v) for u, v in order if parts[u] != parts[v])] += 1
    odds = Odds(G)
    assert odds.chances(tuple(G)) == pytest.approx([ends[cut] / 720 for cut in odds.cuts])


@pytest.mark.parametrize("name", ["Abilene", "ring"])
def test_a_cut_that_is_left_has_the_chance_that_the_sentence_promises(name):
    odds = odds_of(name)
    odds.chances(tuple(odds.G))
    for groups, chances in odds.known.items():
        assert (chances[chances > 0] > 1 / math.comb(len(set(groups)), 2) - 1e-12).all()


def test_the_ptas_shows_the_optimum_and_a_cut_keeps_its_name():
    film = ptas_film("Abilene", 3, 0.5)
    assert "all 165 choices" in film.sentences[0]
    assert f"{optimum(network('Abilene'), 3):,}" in film.picture.axes[0].texts[0].get_text()
    ab, cd, ac, ce = map(frozenset, ("ab", "cd", "ac", "ce"))
    assert aligned([ce, ac, ab], [ab, cd, ac]) == [ab, ce, ac]


@pytest.mark.parametrize(("name", "k"), [("two rings", 4), ("two rings", 8), ("Abilene", 6)])
def test_show_me_leads_from_any_links_to_the_optimum(name, k):
    rules, rng, best = linking.Linking(name, k), random.Random(k), optimum(network(name), k)
    for _ in range(20):
        links = frozenset(rng.sample(list(rules.graph.lines), rng.randint(0, k)))
        *_, end = rules.show_me(linking.State(links))
        assert len(end.links) == k and rules.helper.total(end.links) == best


def test_switching_the_trail_is_one_raise_that_gains_what_the_larger_set_loses():
    helper, rng = Helper("two rings", 4), random.Random(0)
    links = [frozenset(pair) for clique in helper.cliques for pair in combinations(clique, 2)]
    for _ in range(500):
        j = rng.randrange(9)
        F, larger = frozenset(rng.sample(links, j)), frozenset(rng.sample(links, j + 1))
        trail = raising_trail(F, larger)
        assert trail_fault(trail.walk, F, larger) is None
        assert degrees(F ^ trail.links) == degrees(F) + Counter([trail.walk[0], trail.walk[-1]])
        gain, change = (helper.total(s ^ trail.links) - helper.total(s) for s in (F, larger))
        assert gain >= -change


@pytest.mark.parametrize("name", ["Abilene", "Hibernia UK"])
def test_the_rounds_list_each_cut_once_and_their_sides_grow(name):
    G = network(name)
    cuts = pairs_that_split(G)
    listed = list(rounds(G, cuts))
    assert Counter(cut for now in listed for cut, _ in now.cuts) == Counter(cuts)
    for now in listed:
        assert bool(now.cuts) == (len(now.routes) == 2)
        assert all(a < b for (_, a), (_, b) in combinations(now.cuts, 2))
        assert all(len(cut & {*route}) == 1 for cut, _ in now.cuts for route in now.routes)


def test_the_checker_of_games_counts_them_and_wants_only_minimum_cuts():
    def player(games, smallest=True):
        def answer(play, n, risk):
            N = math.comb(n, 2)
            seen = {play() for _ in range(math.ceil(games * N * math.log(N / risk)))}
            return [cut for cut in seen if not smallest or len(cut) == min(map(len, seen))]

        return ch07.check_all_minimum_cuts(answer)

    assert player(1).status == "passed"
    assert "too few to promise" in player(0.7).message
    assert "more than twice" in player(3).message
    assert "not a minimum cut" in player(1, smallest=False).message


def test_the_checker_of_trails_names_each_fault():
    F, larger = ({*map(frozenset, words.split())} for words in ("cd cg dg", "ab ac bd dg"))
    assert trail_fault("acdb", F, larger) is None
    assert "only in F." in trail_fault("cab", F, larger)
    assert "begin and end" in trail_fault("acg", F, larger)
    assert "degree of c to 3" in trail_fault("ac", F, larger)
