"""The problems, from §4 of the paper and beyond. Each one answers Weighted Extension.

To add a problem, read `framework/problem.py`, and then `listed.py` as a short example.

=============  ==========================================================================
`listed.py`    `Family`, and any other problem whose solutions are few enough to list.
`custom.py`    `Custom`, whose Weighted Extension is a user's function.
`audit.py`     Catches such a function when it is wrong, and `check_extension`.
`matchings/`   Matchings (§4.1).
`matroids/`    Common bases of two matroids (§4.2).
`cuts/`        Minimum cuts (§4.3).
`schedules/`   Sets of intervals that do not overlap (§4.4).
`paths/`       Shortest and nearly shortest routes.
`near_best/`   The nearly best solutions of another problem.
`programs/`    Linear programs with 0/1 variables.
=============  ==========================================================================

The other files are helpers that several problems share.
"""
