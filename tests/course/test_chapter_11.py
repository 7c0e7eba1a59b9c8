"""Chapter 11: its routes against a list of all of them, its activity, and its checkers."""

import random
from itertools import combinations

import nbformat
import networkx as nx
import pytest
from test_notebooks import TESTS, exercises

import diverse_lib as dl
from diverse_lib.course import ch11
from diverse_lib.course.activity import Move, Refusal
from diverse_lib.course.ch11.blocking import Blocking
from diverse_lib.course.ch11.filling import QUESTIONS, filling
from diverse_lib.course.ch11.suspects import SUSPECTS, Suspect, exact
from diverse_lib.course.ch11.town import GAINS, MINUTES, STREETS, route, total

EVERY = [route(path) for path in nx.all_simple_paths(nx.DiGraph(STREETS), "a", "t")]
W = dict.fromkeys(STREETS, 1)


def allowed(include, exclude):
    return [X for X in EVERY if set(include) <= X and X.isdisjoint(exclude)]


@pytest.fixture(scope="module")
def written():
    """The notebook's `best_route`, and its folded solutions."""
    notebook = nbformat.read(TESTS.parent / "notebooks" / "11_your_own_problem.ipynb", 4)
    code = [cell.source for cell in notebook.cells if cell.cell_type == "code"]
    names = {}
    exec(code[0] + "\n" + next(cell for cell in code if "def best_route" in cell), names)
    for _, solution in exercises(notebook):
        exec(solution, names)
    return names


def test_the_table_is_exact_and_the_suspects_give_allowed_routes(written):
    rng = random.Random(0)
    for _ in range(200):
        gain = {e: rng.uniform(-5, 5) for e in STREETS}
        include, exclude = (set(rng.sample(STREETS, rng.randint(0, most))) for most in (2, 4))
        routes = allowed(include, exclude)
        best = max(routes, key=lambda X: total(gain, X), default=None)
        assert (
            exact(gain, include, exclude) == best == written["best_route"](gain, include, exclude)
        )
        for suspect in SUSPECTS.values():
            assert suspect.extend(gain, include, exclude) in (routes or [None])


@pytest.mark.parametrize("question", QUESTIONS.values(), ids=QUESTIONS)
def test_the_film_ends_on_the_best_route(question):
    gains = [total(GAINS, X) for X in allowed(*question)]
    assert filling(question).sentences[-1].endswith(f"gain {max(gains)}." if gains else "None.")


@pytest.mark.parametrize(("name", "street"), [("A", "bc"), ("B", "ab"), ("C", "mn")])
def test_one_street_catches_each_suspect_sooner_than_the_algorithm(name, street):
    rules = Blocking(SUSPECTS[name])
    assert rules.reached(rules.move(rules.start, Move(tuple(street))))
    assert rules.reached(rules.rival) and len(rules.rival.answers) > 2
    with pytest.raises(dl.DiverseError, match="did not return a best"):
        dl.check_extension(dl.Custom(W, SUSPECTS[name].extend))


def test_a_right_function_is_never_caught_and_only_a_cut_is_refused():
    rules, rng, refused = Blocking(Suspect(exact)), random.Random(1), 0
    state = rules.start
    for street in rng.choices(STREETS, k=150):
        if allowed((), state.blocked ^ {street}):
            state = rules.move(state, Move(street))
        else:
            refused += 1
            with pytest.raises(Refusal):
                rules.move(state, Move(street))
    assert refused and not rules.reached(state)
    assert rules.scores(rules.start)[1] == "Trying each street: 7 questions, in vain"


@pytest.mark.parametrize(
    ("answer", "cause"), [(None, "returned None"), (route("abc"), "which is no route")]
)
def test_a_function_that_returns_no_route_is_told_so(answer, cause):
    with pytest.raises(dl.DiverseError, match=cause):
        Blocking(Suspect(lambda *question: answer))


def test_the_quick_routes_are_as_the_text_says():
    ranked = sorted(EVERY, key=lambda X: total(MINUTES, X))
    assert set(ranked[:3]) == {route("abcdinst"), route("abchinst"), route("abghinst")}
    assert [total(MINUTES, X) for X in ranked[:4]] == [27, 29, 29, 30]
    quick = [X for X in EVERY if total(MINUTES, X) <= 32]
    result = dl.diverse(dl.NearBest(dl.Custom(W, exact), cost=MINUTES, gap=0.2), k=3)
    assert set(result.solutions) <= set(quick)
    assert result.diversity == max(map(dl.sum_diversity, combinations(quick, 3))) == 34


@pytest.mark.parametrize("name", ["best_team", "best_bag"])
@pytest.mark.parametrize(
    ("spoil", "cause"),
    [(int, "Wrong on"), (abs, "Wrong on"), (lambda g: round(g, 2), "check_extension says")],
)
def test_the_checkers_reject_spoiled_gains(written, name, spoil, cause):
    def answer(*case):
        *instance, gain, include, exclude = case
        return written[name](*instance, {e: spoil(g) for e, g in gain.items()}, include, exclude)

    verdict = getattr(ch11, f"check_{name}")(answer)
    assert verdict.status == "failed" and cause in verdict.message


def test_the_checkers_reject_brute_force():
    def best(sizes, fits, gain, include, exclude):
        sets = (set(X) for r in sizes for X in combinations(gain, r))
        allowed = (X for X in sets if include <= X and not exclude & X and fits(X))
        return max(allowed, key=lambda X: total(gain, X), default=None)

    def best_team(*question):
        return best((2, 3), bool, *question)

    def best_bag(size, room, *question):
        return best(range(len(size) + 1), lambda X: total(size, X) <= room, *question)

    for verdict in ch11.check_best_team(best_team), ch11.check_best_bag(best_bag):
        assert verdict.status == "failed" and "lines of Python" in verdict.message
