"""Common bases of two matroids (§4.2), and five kinds of matroid to build them from.

=================  =======================================================================
`common_bases.py`  The problem. Its Weighted Extension is a weighted matroid intersection.
`matroid.py`       What the algorithms ask of a matroid, minors, and `OracleMatroid`.
`partition.py`     `PartitionMatroid` and `UniformMatroid`.
`graphic.py`       `GraphicMatroid`.
`linear.py`        `LinearMatroid`.
`augmenting.py`    The plain algorithm for the intersection, by augmenting paths.
`splitting.py`     The fast algorithm, by weight splitting, which `CommonBases` uses.
=================  =======================================================================

A matroid never changes after its constructor. The minors, bases and shares that an extension
works on are made for that one call, so threads can share both matroids and problems.
"""

from .common_bases import CommonBases
from .graphic import GraphicMatroid
from .linear import LinearMatroid
from .matroid import OracleMatroid
from .partition import PartitionMatroid, UniformMatroid

__all__ = [
    "CommonBases",
    "GraphicMatroid",
    "LinearMatroid",
    "OracleMatroid",
    "PartitionMatroid",
    "UniformMatroid",
]
