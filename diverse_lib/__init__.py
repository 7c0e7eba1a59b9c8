"""Find several solutions of a combinatorial problem that differ as much as possible.

Describe what counts as a solution with one of the problems below, and pass it to `diverse`. It
returns k solutions that are far apart, and proves how close that is to the best possible.

===================  ==============================================================================
Solving              `diverse`, which returns a `Result` with a `Step` for each change
Problems on graphs   `Matchings`, `ShortestPaths`, `MinimumCuts`
Other problems       `Family`, `Schedules`, `BinaryProgram`, `CommonBases`
Only good solutions  `NearBest`, around any problem
Your own problem     `Custom`, `check_extension`
Matroids             `UniformMatroid`, `PartitionMatroid`, `GraphicMatroid`, `LinearMatroid`,
                     `OracleMatroid`
Files                `read_graph`, `read_intervals`, `read_model`
Building blocks      `sum_diversity`, `reweight`, `best_first`, `cut_gadget`
Errors               `DiverseError`, `TooFewSolutions`, `TooLarge`
===================  ==============================================================================

References
----------
Hanaka et al., "A Framework to Design Approximation Algorithms for Finding Diverse Solutions in
Combinatorial Problems", AAAI 2023.

Examples
--------
Six people sit at a round table, and each is to work with a neighbour. These two ways to pair them
have no pair in common:

>>> import networkx as nx
>>> import diverse_lib as dl
>>> result = dl.diverse(dl.Matchings(nx.cycle_graph(6)), k=2)
>>> result
2 matchings of size 3: diversity 6, upper bound 6, optimal (auto)
>>> sorted(sorted(pairs) for pairs in result.solutions)
[[(0, 1), (2, 3), (4, 5)], [(0, 5), (1, 2), (3, 4)]]
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .framework.diversity import reweight, sum_diversity
from .framework.lawler import best_first
from .solver.entry import diverse
from .solver.result import Result, Step
from .support.errors import DiverseError, TooFewSolutions, TooLarge

# The names above need only numpy. Problems and readers need scipy, networkx and more, which are
# slow to load, so each is imported from its module when it is first used (PEP 562).
_MODULE_OF = {
    "BinaryProgram": ".problems.programs",
    "CommonBases": ".problems.matroids",
    "Custom": ".problems.custom",
    "Family": ".problems.listed",
    "GraphicMatroid": ".problems.matroids",
    "LinearMatroid": ".problems.matroids",
    "Matchings": ".problems.matchings",
    "MinimumCuts": ".problems.cuts",
    "NearBest": ".problems.near_best",
    "OracleMatroid": ".problems.matroids",
    "PartitionMatroid": ".problems.matroids",
    "Schedules": ".problems.schedules",
    "ShortestPaths": ".problems.paths",
    "UniformMatroid": ".problems.matroids",
    "check_extension": ".problems.audit",
    "cut_gadget": ".problems.cuts",
    "read_graph": ".inputs.graphs",
    "read_intervals": ".inputs.intervals",
    "read_model": ".inputs.models",
}

if TYPE_CHECKING:  # Editors and type checkers do not run `__getattr__`, so they read these lines.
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
else:

    def __getattr__(name: str) -> Any:
        """Import a problem or a reader. Python calls this for a name that the package lacks."""
        if name in ("inputs", "problems"):
            return import_module(f".{name}", __name__)
        if name not in _MODULE_OF:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        value = getattr(import_module(_MODULE_OF[name], __name__), name)
        globals()[name] = value
        return value


def __dir__() -> list[str]:
    """The package's names for `dir` and tab completion, with those not yet imported."""
    return sorted({*globals(), *__all__})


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
