"""Chapter 13: its activities against networkx and brute force, and the numbers in its prose."""

import random
from itertools import combinations, pairwise

import networkx as nx
import pytest
from wrong_answers import ch13 as wrong

from diverse_lib.course import ch13
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch13 import buying, exercises, multiplier, twins


def routes_within(G, s, t, percent):
    budget = nx.shortest_path_length(G, s, t, "weight") * (100 + percent)
    for path in nx.shortest_simple_paths(G, s, t, "weight"):
        if 100 * nx.path_weight(G, path, "weight") > budget:
            return
        yield path


def apart(G, paths):
    roads = [set(map(frozenset, pairwise(path))) for path in paths]
    return [sum(G.edges[tuple(e)]["weight"] for e in X ^ Y) for X, Y in combinations(roads, 2)]


@pytest.fixture(scope="module")
def gaps():
    return buying.Buying()


@pytest.fixture(scope="module")
def town():
    return twins.Twins()


@pytest.mark.parametrize("gap", [5, 11, 18, 19, 22])
def test_a_gap_shows_the_most_diverse_three(gaps, gap):
    G = ch13.germany()
    routes, answer = list(routes_within(G, *buying.TRIP, gap)), gaps.answers[gap]
    assert answer.allowed == len(routes)
    assert answer.diversity == max(sum(apart(G, three)) for three in combinations(routes, 3))


def test_the_gaps_in_the_prose(gaps):
    assert [gaps.answers[gap].diversity for gap in (5, 19, 30)] == [2354, 4744, 5246]
    assert [gap for gap, answer in gaps.answers.items() if not answer.shared] == [*range(19, 31)]
    assert gaps.routes[0] not in gaps.answers[19].routes
    with pytest.raises(Refusal, match="Only 2 routes are within 4%"):
        gaps.move(gaps.start, Move("gap", gaps.bars, (4.2, 0)))


def test_show_me_finds_the_smallest_gap_from_anywhere(gaps):
    for gap in gaps.answers:
        shown = list(gaps.show_me(gaps.move(gaps.start, Move("gap", gaps.bars, (gap, 0)))))
        assert shown[-1].gap == 19 and len(shown) <= 6
        assert all(a.gap != b.gap for a, b in pairwise(shown))


def test_the_twins_start_at_the_greatest_sum_and_the_goal_is_the_best_closest_pair(town):
    fours = [apart(town.G, four) for four in combinations(routes_within(town.G, *"ST", 25), 4)]
    start = apart(town.G, town.start.chosen)
    assert [(sum(start), min(start))] == [(sum(d), min(d)) for d in fours if sum(d) >= 299]
    assert (min(start), town.optimum) == (15, 36)
    assert max((min(d), sum(d)) for d in fours) == (36, 290)
    stay = combinations(town.start.chosen, 3)
    assert max(min(apart(town.G, [*three, X])) for three in stay for X in town.routes) == 30


def test_clicks_can_draw_exactly_the_allowed_routes_that_are_not_held(town):
    drawn, waiting = set(), [town.move(town.start, Move(0, town.key))]
    while waiting:
        state = waiting.pop()
        for junction in set(town.G) - set(state.draft):
            try:
                after = town.move(state, Move(junction, town.ax))
            except Refusal:
                continue
            waiting.append(after) if after.redrawn is not None else drawn.add(after.chosen[0])
    allowed = set(map("".join, routes_within(town.G, *"ST", 25)))
    assert drawn == allowed - set(town.start.chosen[1:])


def test_show_me_parts_any_four_routes(town):
    for seed in range(20):
        states = list(town.show_me(twins.State(tuple(random.Random(seed).sample(town.routes, 4)))))
        assert all(len(set(state.chosen)) == 4 for state in states)
        assert min(apart(town.G, states[-1].chosen)) == 36


def test_every_bound_is_true_and_the_duality_gaps_are_as_the_prose_says():
    points, ends = list(multiplier.menus()), {}
    for floor in range(18, 27):
        steps = multiplier.bounds(points, floor)
        ends[floor] = min(step[1] for step in steps), max(g for s, g in points if s >= floor)
        assert ends[floor][0] >= ends[floor][1]
    assert (ends[21], ends[23], ends[20][1]) == ((16, 13), (13, 13), 15)
    assert all(max(g + mu / 100 * (s - 20) for s, g in points) > 15 for mu in range(1000))


def test_the_checker_of_routes_agrees_with_networkx():
    for source, target, budget, to_go, onward in exercises.trips():
        G, paths = onward._G, nx.all_simple_paths(onward._G, source, target)
        truth = {"".join(path) for path in paths if nx.path_weight(G, path, "weight") <= budget}
        assert exercises.within(source, target, budget, to_go, onward) == truth


def test_brute_force_is_told_that_it_does_too_much():
    assert "onward was called more than" in ch13.check_good_routes(wrong.good_routes).message
    assert "only 30 times" in ch13.check_lowest_bound(wrong.lowest_bound).message
