"""Plausible mistakes, which the chapter's checkers must catch."""

import networkx as nx

import diverse_lib as dl


def my_diverse_solutions(extend, w, k):
    """Stops after greedy, and makes no swap."""
    problem = dl.Custom(w, extend)
    return list(dl.diverse(problem, k, method="greedy").solutions)


def best_change(chosen, w, score, top):
    """Picks the newcomer by distance alone, and counts the scores afterwards."""
    changes = []
    for Y in chosen:
        away = dl.reweight([Z for Z in chosen if Z != Y], w)
        X = next(X for X in top(away) if X not in chosen)
        changes.append(sum((away[e] + score[e]) * ((e in X) - (e in Y)) for e in w))
    return max(changes)


def best_tree(gain, include, exclude):
    """Leaves out the forbidden edges, but forgets the required ones."""
    G = nx.Graph((u, v, {"weight": g}) for (u, v), g in gain.items() if (u, v) not in exclude)
    tree = nx.maximum_spanning_tree(G)
    return {e for e in gain if tree.has_edge(*e)}
