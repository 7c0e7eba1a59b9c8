"""`diverse`, the one entry point: it checks its arguments, and runs the chosen method."""

from collections.abc import Hashable, Iterable

from ..framework.problem import Problem, as_problem
from ..framework.search import needs_exact
from ..support.checks import brief, real_number, whole_number
from ..support.clock import Clock, OutOfTime
from ..support.errors import DiverseError, TooLarge, WrongExtension, warn
from .driver import default_method
from .keep import kept_solutions
from .methods import paper_method, run_algorithm_1, run_greedy
from .oracle import oracle_for
from .record import Record
from .result import Result
from .run import Run

METHODS = ("auto", "greedy", "local", "exact", "ptas")
#: A result lists the solutions after each of its steps, so its size grows with k².
MAX_K = 5_000


def diverse(
    problem: Problem,
    k: int,
    *,
    method: str = "auto",
    eps: float | None = None,
    seed: int = 0,
    time_limit: float | None = None,
    progress: bool | None = None,
    objective: str = "sum",
    keep: Iterable[Iterable[Hashable]] = (),
    effort: float = 1.0,
) -> Result:
    """Find k solutions of a problem that differ from each other as much as possible.

    A solution is a set of elements, such as the edges of a route. The *distance* between two
    solutions is the total weight of the elements that are in one but not in the other; without
    weights, it is the number of such elements. The *diversity* of k solutions is the sum of the
    distances of all pairs. The result contains the solutions, their diversity, and a proven upper
    bound on the diversity of any k solutions.

    A weight says how much a difference counts, not how good an element is. To get solutions that
    are also *good*, make that part of the problem: ``NearBest(problem, cost=prices, gap=0.05)``
    allows only those within 5% of the cheapest. `ShortestPaths`, `BinaryProgram` and `read_model`
    take a ``gap`` of their own.

    Parameters
    ----------
    problem : Problem
        What counts as a solution: a `Family` of listed sets, `Matchings`, `ShortestPaths`,
        `MinimumCuts`, `Schedules`, `CommonBases`, a `BinaryProgram`, a model from `read_model`,
        your own `Custom` problem, or `NearBest` of any of these.
    k : int
        The number of solutions, from 1 to 5,000.
    method : {"auto", "greedy", "local", "exact", "ptas"}, default "auto"
        "auto" is the one to use in practice: it improves both the answer and the upper bound,
        until they meet or it has done a set amount of work. The others are from the paper
        under References:

        - "greedy" keeps adding the farthest solution, and reaches at least 1/2 of the optimum.
        - "local" then swaps solutions, and reaches at least max(1 − 2/k, 1/2) of the optimum.
        - "exact" finds the optimum, but for most problems only on small instances.
        - "ptas", a polynomial-time approximation scheme, reaches at least 1 − `eps` of the
          optimum, by "local" or else by "exact".
    eps : float, optional
        The share of the optimum that "ptas" may lose, above 0 and at most 1. Only "ptas" takes it.
    seed : int, default 0
        The same input and seed give the same answer, unless the run is cut short.
    time_limit : float, optional
        After this many seconds, the best answer so far is returned, with ``cut_short`` set.
        Ctrl-C does the same. The limit does not stop the search for the first k solutions.
    progress : bool, optional
        Whether to show a progress bar. By default, a run of more than two seconds shows one in a
        terminal or a notebook.
    objective : {"sum", "min"}, default "sum"
        "sum" maximises the sum of the distances, which may leave two solutions nearly the same.
        "min" maximises the distance of the closest pair, and prefers the greater sum among lists
        that tie. The result's ``diversity`` and ``upper_bound`` then refer to the closest pair
        alone. It needs the method "auto" or "exact".
    keep : list of sets, optional
        Solutions that must be among the k, such as the plan in use. They come first in the
        answer, and the upper bound is for answers that contain them. "greedy" and "local" then
        promise no share of the optimum.
    effort : float, default 1.0
        Scales the work that "auto" may do. More may give a better answer or a tighter bound.

    Returns
    -------
    Result
        ``solutions`` is a tuple of k distinct frozensets of your own elements. ``diversity`` is
        their value under `objective`, and no k solutions do better than ``upper_bound``. ``ratio``
        is the first divided by the second, so 1 means optimal. ``plot()`` draws the solutions.

    Raises
    ------
    TooFewSolutions
        If the problem has fewer than k solutions. The error's ``solutions`` contains them all.
    TooLarge
        If k is above 5,000, or an exact search would take too long.
    DiverseError
        If an argument is invalid, or a `Custom` problem's function is caught in a wrong answer.

    References
    ----------
    Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions
    in Combinatorial Problems", AAAI 2023.

    Examples
    --------
    Of these four lunches, the first and the last share nothing, and differ in five dishes:

    >>> import diverse_lib as dl
    >>> lunches = dl.Family(
    ...     [{"soup", "rice"}, {"soup", "pie"}, {"rice", "fish"}, {"fish", "pie", "cake"}]
    ... )
    >>> result = dl.diverse(lunches, k=2)
    >>> result
    2 solutions: diversity 5, upper bound 5, optimal (auto)
    >>> sorted(sorted(lunch) for lunch in result.solutions)
    [['cake', 'fish', 'pie'], ['rice', 'soup']]

    Weights belong to the problem. If a difference in soup counts ten times as much as any other:

    >>> dl.diverse(dl.Family([{"soup"}, {"rice"}, {"pie", "cake"}], weights={"soup": 10}), k=2)
    2 solutions: diversity 12, upper bound 12, optimal (auto)

    The cheapest lunch costs 8. Allow only those that cost at most 25% more:

    >>> prices = {"soup": 4, "rice": 4, "pie": 5, "fish": 6, "cake": 7}
    >>> result = dl.diverse(dl.NearBest(lunches, cost=prices, gap=0.25), k=2)
    >>> sorted(sorted(lunch) for lunch in result.solutions)
    [['fish', 'rice'], ['pie', 'soup']]

    Keep today's lunch, and add two so that even the closest pair is far apart:

    >>> dl.diverse(lunches, k=3, objective="min", keep=[{"soup", "pie"}])
    3 solutions: closest pair 3, upper bound 3, optimal (auto)
    """
    problem, k, seed = as_problem(problem), whole_number(k, "k", 1), whole_number(seed, "seed")
    if k > MAX_K:
        raise TooLarge(
            f"k = {k:,} is past the limit of {MAX_K:,} solutions. Choose a smaller k. To list "
            "solutions one by one, use best_first."
        )
    kept = kept_solutions(problem, k, keep)
    plan = plan_for(method, k, eps, objective, bool(kept))
    effort = real_number(effort, "effort")
    if effort <= 0:
        raise DiverseError(f"effort must be above 0, not {effort}. The default is 1.")

    with Clock(checked_time_limit(time_limit), progress) as clock:
        record = Record(problem, k, clock, kept, objective)
        try:
            try:
                solve(record, plan, seed, effort)
            except WrongExtension as error:
                # Greedy and Algorithm 1 can do without the bounds, which rest on exact answers.
                if method not in ("greedy", "local"):
                    raise
                warn(f"{error} This answer has no guarantee, and only the most obvious bound.")
                clock.has_answer = False
                record = Record(problem, k, clock, kept)
                solve_without_proof(record, method)
        except (OutOfTime, KeyboardInterrupt):
            if not clock.has_answer:
                raise
            if record.fallback_bound is not None:
                record.prove(*record.fallback_bound)
            return record.result(method, cut_short=True)
        except TooLarge as error:
            if method == "ptas" and plan == "exact" and not kept:
                raise TooLarge(f"{error} From eps = 2/{k} up, no exact search is needed.") from None
            raise
    return record.result(method, cut_short=False)


def solve(record: Record, plan: str, seed: int, effort: float) -> None:
    """Run one method with a new oracle, and leave its answer and bound in the record."""
    oracle = oracle_for(record.problem)
    oracle.start_audit()
    if record.kept:
        record.offer("add", record.kept)
    if not record.free:
        record.prove_optimal(record.goal, record.kept)
    elif plan == "auto":
        default_method(Run(oracle, record, seed, effort))
    else:
        paper_method(plan, oracle, record)
    oracle.challenge(record.multipliers)


def solve_without_proof(record: Record, method: str) -> None:
    """Run "greedy" or "local" on a wrong Weighted Extension: it finds solutions, but no bound."""
    oracle = oracle_for(record.problem)
    if record.kept:
        record.offer("add", record.kept)
    run_greedy(record, oracle.ranked)
    if method == "local":
        run_algorithm_1(record, oracle.ranked, record.sums.chosen)


def checked_time_limit(time_limit: float | None) -> float | None:
    """A number of seconds, or None for no limit."""
    if time_limit is None or time_limit == float("inf"):
        return None
    time_limit = real_number(time_limit, "time_limit")
    if time_limit < 0:
        raise DiverseError(f"time_limit is in seconds and cannot be negative: {time_limit}.")
    return time_limit


def plan_for(method: str, k: int, eps: float | None, objective: str, keeps: bool) -> str:
    """Check that the options fit together, and return the method to run.

    "ptas" becomes "local" or "exact" by the rule of Theorem 7. That theorem says nothing about
    kept solutions, so with those it always becomes "exact".
    """
    if method not in METHODS:
        raise DiverseError(f"method must be one of {', '.join(METHODS)}, not {brief(method)}.")
    if objective not in ("sum", "min"):
        raise DiverseError(f'objective must be "sum" or "min", not {brief(objective)}.')
    if objective == "min" and method not in ("auto", "exact"):
        raise DiverseError(
            f'method="{method}" raises the sum of distances, and promises nothing for the closest '
            'pair. With objective="min", use method="auto" or "exact".'
        )
    if method != "ptas":
        if eps is not None:
            raise DiverseError(f'eps belongs to method="ptas", but the method is "{method}".')
        return method
    if eps is not None:
        eps = real_number(eps, "eps")
    if eps is None or not 0 < eps <= 1:
        raise DiverseError(f'method="ptas" needs an eps above 0 and at most 1, not {eps}.')
    return "exact" if keeps or needs_exact(k, eps) else "local"
