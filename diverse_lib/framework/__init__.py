"""The paper's framework (§2 and §3). It knows no particular problem.

Read the files in this order:

    problem.py      Weighted Extension (Definition 8), which is all that a problem has to answer
    diversity.py    d_sum (Definition 1) and the reweighting of Lemma 6
    lawler.py       the solutions from the best down (Lemma 9)
    search.py       greedy and Algorithm 1 (Theorem 7)
    dispersion.py   the same searches on a list of points (§2.1), and an exact one

`presentation.py` says how a problem is worded and drawn. What we add to the paper is in `solver/`.
"""
