"""Diverse interval schedules (§4.4 of the paper: Definition 23, Lemmas 25 and 26).

The paper's form. Read these first:

    problem.py      `Schedules`, the class that users make.
    timeline.py     The intervals sorted by their ends, as every algorithm here needs them.
    table.py        Lemma 25: one best schedule, by dynamic programming.
    states.py       Lemma 26: the k most diverse schedules, exactly.

Reading the caller's intervals:

    rows.py         From sequences, mappings and the rows of a frame.
    endpoints.py    From numbers, dates and times to small integers.

Fast paths to one best schedule. They reach the same gain as table.py:

    fast.py         Leaves out the intervals that a best schedule does not need.
    band.py         Fills only the cells of the table that can matter.

What the default method uses to choose all k schedules at once:

    oracle.py       `SchedulesOracle`, which offers Lemma 26 and the relaxation to a run.
    relaxation.py   How many of the k schedules should use each interval, and an upper bound.
"""

from .problem import Schedules

__all__ = ["Schedules"]
