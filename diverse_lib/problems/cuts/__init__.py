"""Minimum cuts (§4.3). The number of edges in a minimum cut is called λ.

===============  ========================================================================
`problem.py`     `MinimumCuts`, whose Weighted Extension scans a list of all the cuts.
`listing.py`     Makes that list, by maximum flows.
`small_cuts.py`  A fast path for the list if λ ≤ 2, by one depth-first search.
`helper.py`      The exact optimum for any k if λ = 2, on the helper graph of Theorem 20.
`gadget.py`      The reduction that makes the problem NP-hard if λ = 3 (Theorem 17).
===============  ========================================================================
"""

from .gadget import cut_gadget
from .problem import MinimumCuts

__all__ = ["MinimumCuts", "cut_gadget"]
