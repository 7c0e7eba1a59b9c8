"""Bans, kept solutions, the gap and the objective in the playground, against brute force."""

import io
import random
from itertools import combinations, pairwise

import networkx as nx
import pytest
from playing import MODEL, choose, downloaded, opened, rerun, send, upload

import diverse_lib as dl
from diverse_lib.course import ch12


@pytest.fixture
def playground():
    yield from opened()


def table(G):
    rows = (f"{u},{v},{d['weight']},{d['km']}\n" for u, v, d in G.edges(data=True))
    return "from,to,weight,km\n" + "".join(rows)


def made_up(G, seed=0):
    rng, G = random.Random(seed), nx.relabel_nodes(G, dict(zip(G, "abcdefghijkl")))
    for data in G.edges.values():
        data.update(weight=rng.randint(1, 9), km=rng.randint(5, 9))
    return G


def unordered(edges):
    return frozenset(map(frozenset, edges))


def total(G, edges, column):
    return sum(G[u][v][column] for u, v in edges)


def every_solution(problem, G, settings):
    if problem == "shortest routes":
        paths = nx.all_simple_paths(G, settings["source"].value, settings["target"].value)
        return [unordered(pairwise(path)) for path in paths]
    size, holds = {
        "matchings": (3, lambda X: nx.is_matching(G, set(X))),
        "spanning trees": (len(G) - 1, lambda X: nx.is_forest(nx.Graph(X))),
        "minimum cuts": (2, lambda X: not nx.is_connected(nx.restricted_view(G, [], X))),
    }[problem]
    return [unordered(X) for X in combinations(G.edges, size) if holds(X)]


@pytest.mark.parametrize("objective", ["sum", "min"])
@pytest.mark.parametrize(
    ("problem", "shape"),
    [
        ("matchings", nx.grid_2d_graph(3, 3)),
        ("shortest routes", nx.grid_2d_graph(3, 4)),
        ("spanning trees", nx.grid_2d_graph(2, 3)),
        ("minimum cuts", nx.cycle_graph(7)),
    ],
)
@pytest.mark.sweep
def test_the_answer_follows_a_ban_and_a_kept_solution(
    playground, problem, shape, objective, tmp_path, monkeypatch
):
    G, route = made_up(shape), problem == "shortest routes"
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a.csv").write_text(table(G))
    choose(playground, problem=problem, k=3, objective=objective, gap=0.25)
    upload(playground, "a.csv", table(G))
    choose(playground, **{"length": "km"} if route else {"good": ("cost", "km")})
    u, v = min(playground.result.solutions[0] - playground.result.solutions[1])
    send(playground, key=f"{u}–{v}")
    kept = unordered(playground.result.solutions[2])
    send(playground, key="Keep Y₃")

    allowed = [X for X in every_solution(problem, G, playground.controls) if {u, v} not in X]
    least = min(total(G, X, "km") for X in allowed)
    good = {X for X in allowed if total(G, X, "km") <= 1.25 * least}

    def value(chosen):
        apart = [total(G, X ^ Y, "km" if route else "weight") for X, Y in combinations(chosen, 2)]
        return {"sum": sum, "min": min}[objective](apart)

    result = playground.result
    found = [*map(unordered, result.solutions)]
    assert kept in found
    assert set(found) <= good
    optimum = max(value([kept, *others]) for others in combinations(good - {kept}, 2))
    assert value(found) == result.diversity <= optimum <= result.upper_bound
    assert result.diversity >= 0.9 * optimum
    assert rerun(playground) == result
    for i, X in enumerate(found, 1):
        rows = [row for row in downloaded(playground) if row["solution"] == str(i)]
        assert unordered((row["from"], row["to"]) for row in rows) == X
        assert {row["kept"] for row in rows} == {"yes" if kept == X else "no"}
        assert float(rows[0]["total length" if route else "total cost"]) == total(G, X, "km")

    send(playground, action="Keep the best")
    assert least in [total(G, X, "km") for X in playground.question.wishes.kept]


@pytest.mark.parametrize("problem", ["arborescences", "schedules"])
def test_a_ban_is_lifted_by_a_second_click_by_undo_and_by_reset(playground, problem):
    choose(playground, problem=problem)
    first, element = playground.result, min(playground.result.solutions[0])
    key = playground.scene.ground.titles[element]
    for lift in ({"key": key}, {"action": "Undo"}, {"action": "Reset"}):
        send(playground, key=key)
        assert not any(element in Y for Y in playground.result.solutions)
        assert rerun(playground) == playground.result
        send(playground, **lift)
        assert playground.result == first
        assert "banned" not in playground.script


def test_a_ban_in_a_model_moves_its_best_and_the_export_has_every_variable(playground):
    playground.intake.text.value = MODEL
    playground.intake.paste.click()
    choose(playground, gap=0.05)
    assert set(playground.result.solutions) == {frozenset("a"), frozenset("c")}
    choose(playground, gap=0.1)
    send(playground, key="a")
    assert rerun(playground) == playground.result
    cells = {(row["variable"], row["value"], row["total score"]) for row in downloaded(playground)}
    assert cells == {("b", "1", "9.0"), ("c", "1", "9.5"), ("y", "1.5", "9.5")}
    tight = ch12.without(dl.read_model(io.StringIO(MODEL)), ["a"])
    assert [*dl.best_first(tight, tight.weights)] == [{"c"}]


def test_a_variable_that_the_model_fixes_at_one_cannot_be_banned():
    problem = dl.read_model(
        io.StringIO(
            MODEL.replace("Binary", "Bounds\n b = 1\nGeneral\n b\nBinary").replace(
                " a b c\n", " a c\n"
            )
        )
    )
    with pytest.raises(dl.TooFewSolutions, match="fixes 'b' at 1"):
        ch12.without(problem, ["b"])


@pytest.mark.parametrize(
    ("moves", "reason"),
    [
        (["a–b"], "only 1 spanning tree"),
        (["c–d"], "No path leads from 'a' to 'd'"),
        (["Keep Y₁", "c–d"], "c–d is in Y₁, which you keep"),
    ],
)
def test_a_refusal_draws_its_reason_and_changes_nothing(playground, moves, reason):
    choose(playground, problem="spanning trees")
    upload(playground, "a.csv", "from,to\na,b\nb,c\nc,a\nc,d")
    for key in moves:
        before = playground.result, playground.script, playground.csv, playground.history
        image = playground.film.frame(0).image
        send(playground, key=key)
    assert reason in playground.sentence
    assert playground.player.film["refused"]
    assert playground.film.frame(0).image != image
    assert (playground.result, playground.script, playground.csv, playground.history) == before


def test_wishes_outlast_a_control_as_long_as_they_fit(playground):
    send(playground, key="Hannover–Berlin")
    send(playground, key="Keep Y₂")
    [kept] = playground.question.wishes.kept
    choose(playground, k=3)
    assert kept in playground.result.solutions
    choose(playground, r=2)
    assert "1 kept solution does not fit" in playground.sentence
    assert playground.question.wishes == ((("Hannover", "Berlin"),), ())
    choose(playground, problem="spanning trees")
    assert "banned" not in playground.script


def test_bans_can_be_lifted_when_a_control_leaves_no_answer(playground):
    choose(playground, problem="minimum cuts")
    upload(playground, "a.csv", "from,to\na,b\nb,c\nc,d")
    send(playground, key="a–b")
    choose(playground, k=3)
    assert (playground.result, playground.sentence) == (
        None,
        "The bans leave 2 of the minimum cuts.",
    )
    send(playground, key="a–b")
    assert len(playground.result.solutions) == 3


def test_a_click_meant_for_an_earlier_answer_keeps_nothing(playground):
    seen = playground.player.number
    send(playground, key="Hannover–Berlin")
    send(playground, key="Keep Y₁", number=seen)
    assert not playground.question.wishes.kept


def test_show_me_and_save_replay_the_search(playground, tmp_path):
    choose(playground, k=3)
    send(playground, action="Show me")
    sentences = playground.film.sentences
    assert sentences[0] == "Start with Y₁."
    assert f"d_sum {playground.result.diversity}," in sentences[-2]
    send(playground, key="Hannover–Berlin")
    playground.save(tmp_path / "run.html")
    assert "Start with" in (tmp_path / "run.html").read_text("utf-8")


@pytest.mark.parametrize("problem", ["matchings", "shortest routes", "minimum cuts", "schedules"])
@pytest.mark.sweep
def test_no_sequence_of_clicks_breaks_a_wish(playground, problem):
    choose(playground, problem=problem)
    rng, first = random.Random(0), playground.result
    for _ in range(15):
        keys = [key for _, key in playground.player.reel.touchable[0]]
        moves = [{"key": rng.choice(keys)}] * 2 + [{"key": rng.choice(keys[-5:])}] * 2
        send(playground, **rng.choice([*moves, {"action": rng.choice(["Undo", "Show me"])}]))
        (banned, kept), solutions = playground.question.wishes, playground.result.solutions
        assert set(kept) <= set(solutions)
        assert all(Y.isdisjoint(banned) for Y in solutions)
    send(playground, action="Reset")
    assert playground.result == first


def test_the_first_checker_rejects_listing_and_trying_every_element():
    def listing(problem):
        return frozenset.intersection(*dl.best_first(problem, problem.weights))

    def trying(problem):
        return {e for e in problem.weights if problem.extend(problem.weights, exclude={e}) is None}

    for answer in (listing, trying):
        assert "calls of extend are enough" in ch12.check_unavoidable(answer).message


def test_the_stall_does_what_the_chapter_says(playground):
    playground.controls["data"].label = "ice-cream stall (made up)"
    choose(playground, r=3, k=3, good=("score", "score"))
    assert playground.result.diversity == 18
    choose(playground, gap=0.25)
    assert playground.result.diversity == 94
    assert max(float(row["total score"]) for row in downloaded(playground)) < 27
    send(playground, action="Keep the best")
    assert playground.result.diversity == 80
    assert float(downloaded(playground)[0]["total score"]) == 27
