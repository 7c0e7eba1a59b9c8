"""The fast paths for programs. An exact extension is a whole solve, so the default method mostly
gets by with the linear relaxation. Everything here belongs to one run.

================  ======================================================================
`oracle.py`       What the default method calls. Start here.
`search.py`       Chooses between tabu search, a dive, and a short branch and bound.
`diving.py`       Solves the linear relaxation, and rounds it one variable at a time.
`tabu.py`         Tabu search around the optimum of the linear relaxation.
`relaxations.py`  Upper bounds on d_sum, from a linear program and by column generation.
`crossover.py`    Which variables must change together when two solutions are mixed.
================  ======================================================================

`benchmarks/programs.py` shows the effect of all the tuning constants in this folder.
"""
