"""Chapters 06 and 06b: the activities and the pictured proof against brute force, and checkers."""

import random
from itertools import combinations, pairwise

import networkx as nx
import pytest

from diverse_lib.course import ch06
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch06.boards import PairBoard
from diverse_lib.course.ch06.by_hand import FLIP, Paths, State
from diverse_lib.course.ch06.clash import LONG, FindTheClash
from diverse_lib.course.ch06.exchanges import exchange_graph, rise, total
from diverse_lib.course.ch06.instances import GAINS, clash_puzzle, instance, puzzle
from diverse_lib.course.ch06.rivals import pieces, rivals
from diverse_lib.course.runs import swap_film


def obeys(pair, side, X):
    if pair.rules[side] == "no cycle":
        return not X or nx.is_forest(nx.MultiGraph([pair.ends[e] for e in X]))
    return len({e[0 if pair.coloured else side] for e in X}) == len(X)


def allowed(pair, size):
    sets = map(frozenset, combinations(pair.ends, size))
    return [X for X in sets if obeys(pair, 1, X) and obeys(pair, 0, X)]


def arrows(pair, chosen):
    """The exchange graph, from its definition."""
    D = nx.empty_graph(["start", "end"], nx.DiGraph)
    for y in sorted(pair.ends.keys() - chosen):
        before, after = (
            [word]
            if obeys(pair, side, chosen | {y})
            else [x for x in sorted(chosen) if obeys(pair, side, chosen ^ {x, y})]
            for side, word in enumerate(("start", "end"))
        )
        D.add_edges_from([(x, y) for x in before] + [(y, x) for x in after])
    return D


def all_paths(pair, chosen):
    return [tuple(p[1:-1]) for p in nx.all_simple_paths(arrows(pair, chosen), "start", "end")]


def play(rules, state, *moves):
    for move in moves:
        state = rules.move(state, Move(move))
    return state


@pytest.mark.parametrize("kind", GAINS)
def test_the_rival_is_the_best_of_each_size_and_show_me_wins_from_anywhere(kind):
    rules = Paths(*puzzle(kind))
    pair, gain, rng = rules.pair, rules.gain, random.Random(0)
    assert not allowed(pair, 6)
    for size in range(2, 6):
        sets = allowed(pair, size)
        best, state = max(total(X, gain) for X in sets), State(rng.choice(sets))
        assert rules.scores(state)[1] == f"Best at that size: {best}"
        assert rules.reached([*rules.show_me(state)][-1])
    assert rules.goal.endswith(f" {best}.")
    assert [rules.reached(State(X)) for X in sets] == [total(X, gain) == best for X in sets]


@pytest.mark.parametrize("kind", GAINS)
def test_just_the_arrows_can_be_followed_and_just_the_sound_paths_flipped(kind):
    rules = Paths(*puzzle(kind))
    pair, rng = rules.pair, random.Random(1)
    for chosen in rng.sample(allowed(pair, 3), 3) + rng.sample(allowed(pair, 4), 3):
        D = arrows(pair, chosen)
        for path in all_paths(pair, chosen):
            state, after = play(rules, State(chosen), *path), chosen ^ set(path)
            if obeys(pair, 0, after) and obeys(pair, 1, after):
                assert play(rules, state, FLIP).chosen == after
            else:
                with pytest.raises(Refusal, match="clash"):
                    play(rules, state, FLIP)
            for i, tip in enumerate(("start", *path)):
                state = State(chosen, path[:i])
                wrong = pair.ends.keys() - {*D[tip], *path[:i]}
                for move in [*wrong, *[FLIP] * (i < len(path))]:
                    with pytest.raises(Refusal):
                        play(rules, state, move)


def test_only_one_path_clashes():
    rules = FindTheClash()
    paths = all_paths(rules.pair, rules.start.chosen)
    assert len(paths) > 2
    assert [p for p in paths if not obeys(rules.pair, 0, rules.start.chosen ^ set(p))] == [LONG]
    assert [p for p in paths if rules.reached(play(rules, rules.start, *p, FLIP))] == [LONG]


def test_no_loop_gains_and_a_clash_has_a_shortcut_that_loses_nothing():
    pair, _ = clash_puzzle()
    sets, rng, clashes = allowed(pair, 4), random.Random(0), 0
    for _ in range(150):
        gain = {e: rng.randint(0, 3) for e in pair.ends}
        chosen = max(sets, key=lambda X: total(X, gain))
        for loop in nx.simple_cycles(arrows(pair, chosen)):
            assert total(chosen ^ set(loop), gain) <= total(chosen, gain)
        paths = all_paths(pair, chosen)
        for path in paths:
            if not obeys(pair, 0, chosen ^ set(path)):
                clashes += 1
                assert max(rise(p, gain) for p in paths if len(p) < len(path)) >= rise(path, gain)
    assert clashes


def test_every_rival_is_one_path_and_loops():
    pair, gain = puzzle("assignment")
    chosen = max(allowed(pair, 4), key=lambda X: total(X, gain))
    D = arrows(pair, chosen)
    assert set(rivals().values()) == set(allowed(pair, 5))
    for J in rivals().values():
        path, *loops = pieces(exchange_graph(pair, chosen), J)
        assert sorted(sum(loops, path)) == sorted(chosen ^ J)
        assert nx.is_path(D, ["start", *path, "end"])
        assert all(D.has_edge(*arrow) for loop in loops for arrow in pairwise([*loop, loop[0]]))


def test_the_gains_leave_the_colour_tags_clear():
    pair = instance("rainbow spanning tree", large=True)
    film = swap_film(pair.problem, board := PairBoard(pair), 4, "top-k")
    with film.painted(1) as layer:
        film.picture.canvas.draw()
        gains = [a for a in layer if hasattr(a, "get_bbox_patch") and a.get_bbox_patch()]
        gains = [a for a in gains if a.axes is gains[0].axes]
        tags = gains[0].axes.transData.transform([board.centre(e) for e in pair.ends])
        assert len(gains) == len(tags)
        assert not any(a.get_window_extent().padded(12).count_contains(tags) for a in gains)


def test_the_checker_of_the_best_path_minds_ties_and_work():
    def longest_best(D, change):
        paths = (path[1:-1] for path in nx.all_simple_paths(D, "start", "end"))
        return max(paths, key=lambda path: (sum(change[e] for e in path), len(path)))

    def in_floats(D, change):
        return nx.bellman_ford_path(D, "start", "end", lambda u, v, _: 1e-3 - change[v])[1:-1]

    def every_path(D, change):
        paths = (path[1:-1] for path in nx.all_simple_paths(D, "start", "end"))
        return max(paths, key=lambda path: (sum(change[e] for e in path), -len(path)))

    assert ch06.check_fast_path(in_floats).status == "passed"
    assert "is shorter" in ch06.check_fast_path(longest_best).message
    assert "Do not try every path" in ch06.check_fast_path(every_path).message
