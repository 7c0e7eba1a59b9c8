"""Diverse solutions of combinatorial problems, after Hanaka et al. (AAAI 2023).

>>> import networkx as nx
>>> diverse(Matchings(nx.cycle_graph(6)), k=2)
2 matchings of size 3: diversity 6, upper bound 6, optimal (auto)
"""

from .framework.diversity import reweight, sum_diversity
from .framework.lawler import best_first
from .inputs.graphs import read_graph
from .inputs.intervals import read_intervals
from .inputs.models import read_model
from .problems.audit import check_extension
from .problems.custom import Custom
from .problems.cuts import MinimumCuts, cut_gadget
from .problems.listed import Family
from .problems.matchings import Matchings
from .problems.matroids import (
    CommonBases,
    GraphicMatroid,
    LinearMatroid,
    OracleMatroid,
    PartitionMatroid,
    UniformMatroid,
)
from .problems.near_best import NearBest
from .problems.paths import ShortestPaths
from .problems.programs import BinaryProgram
from .problems.schedules import Schedules
from .solver.entry import diverse
from .solver.result import Result, Step
from .support.errors import DiverseError, TooFewSolutions, TooLarge

__all__ = [
    "BinaryProgram",
    "CommonBases",
    "Custom",
    "DiverseError",
    "Family",
    "GraphicMatroid",
    "LinearMatroid",
    "Matchings",
    "MinimumCuts",
    "NearBest",
    "OracleMatroid",
    "PartitionMatroid",
    "Result",
    "Schedules",
    "ShortestPaths",
    "Step",
    "TooFewSolutions",
    "TooLarge",
    "UniformMatroid",
    "best_first",
    "check_extension",
    "cut_gadget",
    "diverse",
    "read_graph",
    "read_intervals",
    "read_model",
    "reweight",
    "sum_diversity",
]
