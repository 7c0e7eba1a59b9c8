"""`diverse`, and everything that it adds to the paper.

    entry.py        `diverse`: checks the arguments, and runs the chosen method
    methods.py      the paper's methods, each with a short proof of an upper bound
    driver.py       the default method, from its greedy start to its last bound
    moves/          how the default method improves an answer
    lagrangian.py   where the upper bound comes from
    oracle.py       how a run asks its problem, and the fast paths that a problem may offer
    record.py       the best answer and the best bound so far, for an objective of `objectives.py`
    run.py          the state of the default method, with its `budget.py` and its `pool.py`
    pairs.py        the distances of all pairs, and `tally.py` the counts m(e), computed quickly
    tuning.py       every constant that trades time for quality

docs/architecture.md follows one call through these files.
"""
