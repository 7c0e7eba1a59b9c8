"""Chapter 03: the activity against brute force, what the films say, and the checkers."""

import heapq
import re
from functools import cache
from itertools import count, takewhile

import pytest
from test_matchings import all_matchings

from diverse_lib.course import ch03
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch03.lawler_shares import after_each_report, branch_colours, branches_of
from diverse_lib.course.ch03.lawler_tree import queue_rows
from diverse_lib.course.ch03.queue_rules import K, QueueRules
from diverse_lib.course.ch03.queue_view import ROWS
from diverse_lib.course.ch03.replay import Story, contains, moments
from diverse_lib.framework.lawler import lawler
from diverse_lib.inputs.examples import flavours


@cache
def game(by):
    """The rules, every state that solving and reporting can reach, and the refused reports."""
    rules = QueueRules(by)
    states, refused, todo = {rules.start}, [], [rules.start]
    while todo:
        state = todo.pop()
        for branch in () if state.is_finished else state.waiting:
            try:
                after = rules.advance(state, branch)
            except Refusal:
                refused.append((state, branch))
                continue
            todo += {after} - states
            states.add(after)
    return rules, states, refused


@pytest.mark.parametrize("by", ["weight", "score"])
def test_any_legal_play_lists_the_top_menus_and_keeps_the_others_in_one_branch_each(by):
    (rules, states, refused), G = game(by), flavours()
    value = {rules.stall._encode(X): sum(G.edges[e][by] for e in X) for X in all_matchings(G, 3)}
    top = sorted(value.values(), reverse=True)
    for state in states:
        listed = [branch.solution for branch in state.reported]
        assert [value[X] for X in listed] == top[: len(listed)]
        assert len(state.waiting) <= ROWS
        for X in value:
            homes = [branch for branch in state.waiting if contains(branch, X)]
            assert len(homes) + listed.count(X) == 1
            for home in homes:
                assert value[X] <= home.value
                assert rules.move(state, Move(X)).branch == home
    assert refused
    for state, branch in refused:
        assert branch.value < max(other.value for other in state.waiting)
        assert len(state.waiting) < ROWS  # The reason is written in the row below them.


@pytest.mark.parametrize("by, fewest, library, most", [("weight", 5, 6, 8), ("score", 9, 9, 9)])
def test_only_ties_let_the_reader_beat_the_library(by, fewest, library, most):
    rules, states, _ = game(by)
    costs = {state.extensions for state in states if state.is_finished}
    assert (min(costs), rules.library_extensions, max(costs)) == (fewest, library, most)


@pytest.mark.parametrize("by", ["weight", "score"])
def test_show_me_is_the_librarys_run_and_finishes_from_anywhere(by):
    rules, states, _ = game(by)
    run = moments(lawler(rules.stall._extend, rules.gain), K)
    events = [moment.branch for moment in run if moment.action not in ("start", "split")]
    assert [state.branch for state in rules.show_me(rules.start)] == events
    for state in states:
        *_, last = rules.show_me(state)
        assert last.is_finished
    *_, last = rules.demonstration()
    assert rules.reached(last)


def test_more_extensions_than_the_library_needs_miss_the_goal_and_the_sentence_says_so():
    rules, states, _ = game("weight")
    for state in states:
        assert rules.reached(state) == (len(state.reported) == 4 and state.extensions <= 6)
        missed = len(state.reported) == 4 and state.extensions > 6
        assert ("the goal is missed" in rules.sentence(state)) == missed
        assert ("Undo" in rules.hint(state)) == (state.extensions > 6)


def test_no_two_waiting_branches_of_the_stall_share_a_colour():
    rules = QueueRules("score")
    steps = after_each_report(moments(lawler(rules.stall._extend, rules.gain), k=None))
    every = [moment.branch.solution for moment in steps[1:]]
    waiting = [branches_of(every[t:], moment) for t, moment in enumerate(steps)]
    colours = branch_colours(waiting)
    for branches in waiting:
        assert len({colours[branch.number] for branch in branches}) == len(set(branches))


def test_the_queue_reads_empty_only_when_no_solution_is_left():
    problem = ch03.path_matchings()
    gain = problem._vector(ch03.PATH_GAIN)
    for k in range(1, 9):
        run = moments(lawler(problem._extend, gain), k)
        story = Story(run, problem._elements, k)
        empty = [t for t in range(len(run)) if queue_rows(story, t) == ["empty"]]
        assert empty == ([len(run) - 1] if k == 8 else [])


@pytest.mark.parametrize("graph, number", [("ladder", 26), ("ice cream", 29)])
def test_the_shares_run_until_every_solution_is_reported(graph, number):
    film = ch03.shares(graph).film
    assert len(film) == number + 1
    assert f"all {number} are reported" in film.sentences[-1]


def by_gain(gain, elements):
    return sorted(elements, key=gain.get, reverse=True)


def ignores_exclude(gain, include, exclude, r):
    chosen = include | set(by_gain(gain, gain.keys() - include)[: max(r - len(include), 0)])
    return chosen if len(chosen) == r else None


def allows_too_few(gain, include, exclude, r):
    free = by_gain(gain, gain.keys() - include - exclude)
    return include | set(free[: r - len(include)]) if len(include) <= r else None


def allows_too_many(gain, include, exclude, r):
    free = by_gain(gain, gain.keys() - include - exclude)
    chosen = include | set(free[: max(r - len(include), 0)])
    return chosen if len(chosen) >= r else None


@pytest.mark.parametrize(
    "answer, reason",
    [
        (ignores_exclude, "which is forbidden|elements are allowed"),
        (allows_too_few, "Fewer than r = . elements are allowed"),
        (allows_too_many, "More than r = . elements are required"),
    ],
)
def test_the_extension_checker_says_why_it_rejects(answer, reason):
    assert re.search(reason, ch03.check_best_subset(answer).message)


def first_difference(order, X, include, exclude):
    branches = []
    for e in order:
        taken, left = (include | {e}, exclude), (include, exclude | {e})
        branches.append(left if e in X else taken)
        include, exclude = taken if e in X else left
    return branches


def misses_the_supersets(elements, X, include, exclude):
    return first_difference(X - include, X, include, exclude)


def forgets_the_parents_constraints(elements, X, include, exclude):
    return first_difference(set(elements) - include - exclude, X, set(), set())


def keeps_x(elements, X, include, exclude):
    return [(include, exclude)]


@pytest.mark.parametrize("answer", [misses_the_supersets, forgets_the_parents_constraints, keeps_x])
def test_the_split_checker_rejects(answer):
    assert "of these branches, and must be in" in ch03.check_full_split(answer).message


def depth_first(slip):
    """A solution of the threshold exercise, with one slip or none."""

    def all_at_least(extend, gain, threshold):
        found, todo = [], [(set(), set())]
        while todo:
            include, exclude = todo.pop()
            X = extend(gain, include, exclude)
            if X is None or (slip == "takes the empty set for None" and not X):
                continue
            margin = sum(gain[e] for e in X) - threshold
            if margin > 0 or (margin == 0 and slip != "drops ties"):
                found.append(X)
            elif slip != "lists all and filters":
                continue
            free = sorted(gain.keys() - include - exclude)
            if slip == "misses supersets":
                free = sorted(X - include)
            if slip == "overlaps":
                todo += [first_difference([e], X, include, exclude)[0] for e in free]
            elif slip == "never ends":
                todo.append((include, exclude))
            else:
                todo += first_difference(free, X, include, exclude)
        return found

    return all_at_least


def lazy_best_first(extend, gain):
    """Lawler's enumeration, in which a new branch waits under its parent's gain."""
    queue, ticket = [(0, 0, None, set(), set())], count(1)
    while queue:
        key, _, X, include, exclude = heapq.heappop(queue)
        if X is not None:
            yield X
            for branch in first_difference(gain.keys() - include - exclude, X, include, exclude):
                heapq.heappush(queue, (key, next(ticket), None, *branch))
        elif (X := extend(gain, include, exclude)) is not None:
            heapq.heappush(queue, (-sum(gain[e] for e in X), next(ticket), X, include, exclude))


def stops_below_the_threshold(extend, gain, threshold):
    ranked = lazy_best_first(extend, gain)
    return list(takewhile(lambda X: sum(gain[e] for e in X) >= threshold, ranked))


@pytest.mark.parametrize("answer", [depth_first(None), stops_below_the_threshold])
def test_the_threshold_checker_accepts(answer):
    assert ch03.check_all_at_least(answer).status == "passed"


@pytest.mark.parametrize(
    "slip, reason",
    [
        ("takes the empty set for None", "is missing"),
        ("drops ties", "is missing"),
        ("misses supersets", "is missing"),
        ("overlaps", "No solution may lie in two branches"),
        ("lists all and filters", "The list is right, but it took"),
        ("never ends", "extend was called more than"),
    ],
)
def test_the_threshold_checker_says_why_it_rejects(slip, reason):
    assert reason in ch03.check_all_at_least(depth_first(slip)).message


def test_a_failing_case_of_the_threshold_checker_can_be_pasted():
    wrong, right = depth_first("misses supersets"), depth_first(None)
    message = ch03.check_all_at_least(wrong).message
    (call,) = re.findall(r"^all_at_least\(ch03.solver_for.*", message, re.MULTILINE)
    short, whole = (eval(call, {"ch03": ch03, "all_at_least": f}) for f in (wrong, right))
    assert set(short) < set(whole)


def test_the_tree_ranks_the_stall_by_score_and_offers_scores_only_there():
    tree = ch03.tree("ice cream")
    assert "gain 27." in tree.film.sentences[1]
    tree.controls["gains"].label = "the weights w"
    assert "gain 25." in tree.film.sentences[1]
    tree.controls["graph"].value = "ladder"
    assert "the scores" not in dict(tree.controls["gains"].options) and tree.error is None
