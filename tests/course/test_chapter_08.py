"""The activities and checkers of chapter 08, against networkx and brute force."""

import random
from itertools import combinations, product

import networkx as nx
import pytest

from diverse_lib.course import ch08
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch08.packing import FILL, Packing
from diverse_lib.course.ch08.sides import LEAST, STAGES, Sides, case
from diverse_lib.inputs.examples.cuts import CUBIC


def play(rules, *things):
    state = rules.start
    for thing in things:
        state = rules.move(state, Move(thing))
    return state


def largest_independent_set(G):
    return set(nx.max_weight_clique(nx.complement(G), None)[0])


@pytest.mark.parametrize("graph", CUBIC)
def test_show_me_reaches_a_largest_packing_from_any_picks(graph):
    rules, rng = Packing(graph), random.Random(0)
    H1, G = rules.board.gadget.subdivided, rules.board.gadget.graph
    assert rules.most == len(largest_independent_set(H1))
    for size in [*range(len(H1) + 1)] * 2:
        state = play(rules, *rng.sample(list(H1), size))
        cuts = [set(map(frozenset, G.edges(v))) for v in state.picked]
        assert rules.view.diversity(state.picked) == sum(
            len(A ^ B) for A, B in combinations(cuts, 2)
        )
        *_, last = rules.show_me(state)
        assert rules.reached(last)
        assert len(set(last.picked.values())) == rules.most
        assert H1.subgraph(last.picked).size() == 0


def test_show_me_keeps_picks_that_lead_to_the_goal():
    rules = Packing("Petersen")
    state = play(rules, 0, 2, 8, 9, (4, 3))
    (last,) = rules.show_me(state)
    assert rules.reached(last) and state.picked.items() <= last.picked.items()


def test_two_neighbours_in_h_may_reach_the_goal_and_one_can_be_traded_for_a_circle():
    rules = Packing("prism")
    state = play(rules, 0, 1, 5, FILL)
    assert rules.reached(state) and "trade one for a circle" in rules.sentence(state)
    assert rules.reached(play(rules, 0, 1, 5, FILL, 1, FILL))
    with pytest.raises(Refusal, match="Every path has a circle"):
        play(rules, FILL, FILL)


@pytest.mark.parametrize("stage", STAGES.values())
def test_no_side_beats_the_search(stage):
    """By flows from an edge to the apex, or to another edge. A side with no edge is no better."""
    rules, flows = Sides(stage), []
    G = nx.Graph(rules.graph)
    nx.set_edge_attributes(G, 1, "capacity")
    edges = [e for e in G.edges if "v*" not in e]
    for inside, outside in product(edges, [["v*"]]) if stage == "G" else combinations(edges, 2):
        if not set(inside) & set(outside):
            ends = nx.Graph([("s", v) for v in inside] + [(v, "t") for v in outside])
            flows.append(nx.minimum_cut_value(nx.compose(G, ends), "s", "t"))
    assert rules.fewest == min(flows) == {"H": 3, "H′": 2, "G": 4}[stage]


def test_each_case_of_the_proof_finds_no_more_edges_than_there_are():
    rules, rng, seen = Sides("G"), random.Random(0), set()
    sides = [*combinations(rules.vertices, 2), *combinations(rules.vertices, 3)]
    sides += [rng.sample(rules.vertices, rng.randint(4, 23)) for _ in range(500)]
    for side in map(frozenset, sides):
        assert nx.cut_size(rules.graph, side) >= LEAST[case(side)]
        seen.add(case(side))
    assert len(seen) == len(LEAST)


def test_a_side_must_leave_two_vertices_out():
    with pytest.raises(Refusal, match="alone"):
        play(Sides("H"), 0, 1, 2, 3, 4)


def test_the_way_back_may_neither_search_nor_drop_both_ends():
    def drop_both(H, cuts):
        S = {v for v in H for cut in cuts if all(v in edge for edge in cut)}
        return {v for v in S if not S & set(H[v])}

    assert "do not search" in ch08.check_recover(lambda H, _: largest_independent_set(H)).message
    assert "needs at least" in ch08.check_recover(drop_both).message
