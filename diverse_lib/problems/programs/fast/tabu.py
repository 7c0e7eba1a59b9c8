"""Good points of a pure 0/1 model, by a tabu search around the optimum of its linear relaxation.

Only the *core* changes: the variables whose reduced cost is nearest to 0. A move drops one of them
from the solution, adds one, or does both. It may break rows, at a penalty that grows while they
stay broken. Diving fails where two rows leave only a thin band, as a knapsack's capacity and its
cost limit do, and this search does not.
"""

import numpy as np
from numpy.typing import NDArray

from ....framework.problem import Vector
from ..model import FEASIBILITY_TOLERANCE, Model, Rows
from .diving import Relaxed

# Higher values of these four find better points, and take longer. See benchmarks/programs.py.
CORE_SIZE = 60
STEPS = 36  # The search ends after so many moves, if it has found a point.
MAX_STEPS = 120  # After so many, it ends in any case.
MAX_POINTS = 8  # It returns at most so many of the points that it has found.

TENURE = 3  # A variable that has changed may not change back for about so many moves.
PENALTY_GROWTH = 1.3  # After each move, the penalty of each broken row is multiplied by this.
PENALTY_DECAY = 0.85  # If no row is broken, all penalties are multiplied by this.
MAX_ROWS = 400  # If the core is in more rows, moving two variables rarely repairs them all.
#: The core gets one more variable, with no cost and no coefficients, and this value. It can be
#: both dropped and added, so a move that changes only one real variable needs no special case.
DUMMY = 0.5


def choose_core(model: Model, x: Vector, reduced_cost: Vector) -> NDArray[np.intp]:
    """The free variables that are cheapest to change. If possible, half of them round to 1."""
    free = np.flatnonzero(model.low < model.high)
    order = free[np.lexsort([abs(x - 0.5)[free], abs(reduced_cost[free])])]
    rounded = np.rint(x[order])
    ones, zeros = order[rounded == 1], order[rounded == 0]
    ones = ones[: max(CORE_SIZE // 2, CORE_SIZE - len(zeros))]
    return np.append(ones, zeros[: CORE_SIZE - len(ones)])


def tabu_search(
    model: Model, rows: Rows, cost: Vector, relaxed: Relaxed
) -> tuple[list[Vector], int]:
    """Points that seem to meet the rows, with the cheapest last, and the work that was done."""
    reduced_cost = cost - relaxed.duals @ rows.A
    core, x = choose_core(model, relaxed.x, reduced_cost), np.rint(relaxed.x)
    core_columns, row_values = rows.A[:, core], rows.A @ x
    touched = np.diff(core_columns.indptr) > 0
    if not len(core) or touched.sum() > MAX_ROWS or not cost[core].any():
        return [], 300
    bits, core_cost = np.append(x[core], DUMMY), np.append(cost[core], 0)

    # Write each side of each row as an inequality G·bits ≤ b, whose excess is G·bits − b.
    # Keep only those that some values of the core can break.
    G = np.pad(core_columns[touched].toarray(), [(0, 0), (0, 1)])
    G = np.vstack([G, -G])
    excess = np.append((row_values - rows.upper)[touched], (rows.lower - row_values)[touched])
    excess -= FEASIBILITY_TOLERANCE
    breakable = excess + np.maximum(G * (1 - 2 * bits), 0).sum(axis=1) > 0
    G, excess = G[breakable], excess[breakable]

    # A penalty starts at the row's dual value, plus a little so that no row is free to break.
    typical_cost = abs(reduced_cost[core]).mean() + 1e-3 * abs(core_cost).mean()
    penalty = abs(np.tile(relaxed.duals[touched], 2)[breakable]) + typical_cost / abs(G).max(axis=1)

    found, work = make_moves(bits, core_cost, G, excess, penalty)
    best = sorted(found, key=found.__getitem__)[:MAX_POINTS][::-1]
    points = np.tile(x, (len(best), 1))
    points[:, core] = np.frombuffer(b"".join(best), bool).reshape(-1, len(core))
    return list(points), work


def make_moves(
    bits: Vector, cost: Vector, G: Vector, excess: Vector, penalty: Vector
) -> tuple[dict[bytes, float], int]:
    """The search itself, which changes `bits` and `penalty`.

    It returns the cost of each feasible choice for the core that it has found, keyed by the bytes
    of a boolean array, and its work.
    """
    tabu_until = np.zeros(len(bits))
    found: dict[bytes, float] = {}
    work = 500
    for step in range(MAX_STEPS):
        if found and step >= STEPS:
            break
        # Rate all moves at once. Move i·len(addable) + j drops droppable[i] and adds addable[j].
        droppable, addable = bits.nonzero()[0], (bits < 1).nonzero()[0]
        new_excess = (excess[:, None] - G[:, droppable])[:, :, None] + G[:, None, addable]
        moves = len(droppable) * len(addable)
        violation = penalty @ np.maximum(new_excess, 0).reshape(len(G), moves)
        new_cost = (cost @ bits - cost[droppable, None] + cost[addable]).ravel()

        # Record the cheapest neighbour that breaks no row, even if the move to it is tabu.
        move = int(np.where(violation > 0, np.inf, new_cost).argmin())
        if not violation[move]:
            i, j = divmod(move, len(addable))
            neighbour = bits == 1
            neighbour[droppable[i]], neighbour[addable[j]] = False, True
            found[neighbour[:-1].tobytes()] = new_cost[move]

        # Make the best move that is not tabu. The last move, from dummy to dummy, changes nothing.
        tabu = np.where(tabu_until > step, np.inf, 0)
        rating = new_cost + violation + (tabu[droppable, None] + tabu[addable]).ravel()
        rating[-1] = np.inf
        move = int(rating.argmin())
        i, j = divmod(move, len(addable))
        excess = new_excess[:, i, j]
        bits[droppable[i]], bits[addable[j]] = 0, 1
        tabu_until[droppable[i]] = step + TENURE + step % 3  # A varying tenure breaks cycles.
        tabu_until[addable[j]] = step + TENURE - 1
        bits[-1], tabu_until[-1] = DUMMY, 0
        if violation[move]:
            penalty[excess > 0] *= PENALTY_GROWTH
        else:
            penalty *= PENALTY_DECAY
        work += 85 + new_excess.size // 400
    return found, work
