"""The constants of the default method. Each trades time for diversity or for a lower bound.

None of them can make an answer invalid or a bound false. Work is measured in the unit of
`Oracle.work`, roughly a microsecond. Each section names the script in benchmarks/ that shows its
effect. A fast path of one problem keeps its own constants in that problem's folder.
"""

# The opening (cliffs.py, and speed.py for small instances).

#: Up to this k, Algorithm 1 runs whatever it costs, unless a relaxation has given a better start.
ALWAYS_ALGORITHM_1_K = 20
#: For a larger k, the work that Algorithm 1 may take. Lawler's tree may take as much again.
AFFORDABLE_WORK = 2e6
#: Up to ALWAYS_ALGORITHM_1_K, Lawler's tree may take this many times more, to stay exact.
SMALL_K_SKIPPING_FACTOR = 10
#: An instance is small if Algorithm 1 takes at most this work and it has at most so many elements.
#: The walk then nearly always proves the optimum, so the problem's relaxation is left to the end.
SMALL_WORK, SMALL_ELEMENTS = 5e5, 256
#: Subgradient steps before Algorithm 1, so that a run that is cut short has a useful bound.
EARLY_BOUND_STEPS = 3
#: Passes over the k positions when Algorithm 1 is too expensive.
MAX_CLIMB_PASSES = 8
#: Tries for a new solution with approximate answers, before an exact search has to find one.
APPROXIMATE_GREEDY_TRIES = 6
#: Tries with noise when Lawler's tree is too expensive, and how fast the noise grows between them.
SAMPLING_TRIES, SAMPLING_NOISE_GROWTH = 24, 1.5
#: Subgradient steps that "greedy" and "local" spend on their upper bound.
PAPER_BOUND_STEPS = 3

# The subgradient method (quality.py).

#: The share of Polyak's step with which it begins. More is faster at first, and then oscillates.
FIRST_STEP_SHARE = 0.3
#: The weight of the newest subgradient in the running average. Less is steadier, but slower.
NEWEST_SUBGRADIENT_SHARE = 0.3

# The allowance of the walk (speed.py). Its base is BASE_CALLS · (k + 10) extensions.

BASE_CALLS = 3.5
#: An extension of less work than this gets a multiple of the base, since more calls cost little.
SLOW_CALL_WORK = 80_000
#: Caps that multiple so that a run of quick extensions takes about 0.6 s for k = 10.
QUICK_RUN_WORK = 8_200
#: After a relaxation, any remaining difference between answer and bound is worth this much work.
POLISH_WORK = 6e5
#: A difference of this share of the bound counts as wide, and is worth so many greedy runs more.
WIDE_DIFFERENCE, GREEDY_RUNS_IF_WIDE = 0.004, 8
#: Under good multipliers many solutions tie, and an extension is about this many times slower.
TIE_SLOWDOWN = 6

# The walk (quality.py).

#: Subgradient steps before the first walk. The second walk gets half as many, and so on.
WALK_BOUND_STEPS = 90
#: How often each position gets a new solution in one walk.
WALK_SWEEPS = 36
#: How far the gains lean from the multipliers toward Lemma 6's w′. Each walk takes the next.
WALK_PULLS = (0.05, 0.025, 0.1)
#: The noise that breaks ties, as a share of the pull.
WALK_NOISE = 0.1
#: The pull grows with this power of the error, so that the last small errors are repaired too.
WALK_PULL_EXPONENT = 0.35

# Annealing (near_best.py, routes.py and programs.py). Each round takes the next of each tuple.

#: The noise at the start of a round, as a share of the weights.
ANNEALING_NOISES = (0.3, 0.6, 0.15, 1.0)
#: How far the gains start out toward the multipliers.
ANNEALING_PULLS = (0.6, 0.3, 0.85, 0.6, 0.3, 0.6, 0.85)
#: For the closest pair, the share by which a round aims above the distances that it has.
ANNEALING_AIMS = (0.08, 0.03, 0.2, 0.05, 0.12)
#: How often each position moves in a round.
ANNEALING_SWEEPS = (6, 6, 15)
#: In one move, the members of the pool to borrow pieces from, and the trades with other positions.
DONORS, TRADES = 3, 3
#: For the closest pair: how much d_sum counts beside the penalties, so that it only breaks ties.
SUM_TIE_BREAK = 1e-4
#: For the closest pair: the vote of a solution that is far enough away already.
DISTANT_VOTE = 0.3
#: With more positions than this waiting in a sweep, those in the closest pairs move first.
MANY_POSITIONS = 8
#: The noise that breaks ties between trades, as a share of the aim's unit.
TRADE_NOISE = 1e-3
#: The swaps of one tabu search, besides one for each free position.
TABU_SWAPS = 20
#: Steps on the bound before the first round, and before each later one.
FIRST_BOUND_STEPS, LATER_BOUND_STEPS = 30, 15
#: The kept solutions that are each tried as a bound on the closest pair, at one extension each.
MAX_KEPT_TRIED = 10
#: The share of the allowance that the bound may take.
BOUND_SHARE = 0.22
#: For the closest pair, the search is for d_sum until this share is spent, if k is at most this.
SUM_FIRST_SHARE, SUM_FIRST_K = 0.3, 20
#: A crossover tries every choice of at most this many pieces, so its work doubles with each.
MAX_CROSSOVER_PIECES = 9
#: The work of one crossover of small solutions.
CROSSOVER_WORK = 130
#: The pool has room for this many elements in all, but for a number of solutions in this range.
POOL_ENTRIES, MIN_POOL_SIZE, MAX_POOL_SIZE = 200_000, 200, 1500

# Listing every solution, which proves the optimum of a small instance (quality.py).

#: The work that the default method risks on a listing.
LISTING_WORK = 1.5e5
#: Annealing tries a listing if it keeps meeting the same solutions, and has met at most so many.
FEW_SOLUTIONS = 600
#: If that listing fails, the work of an exact search among just the solutions that it has met.
POOL_SEARCH_WORK = 5e4
#: Below this certified share, a run in which the best solution was often taken already goes on
#: to lower its bound with the top k solutions.
DISTINCT_BOUND_BELOW = 0.995
