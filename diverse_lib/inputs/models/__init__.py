"""`read_model`: a mixed-integer linear program from an LP or MPS file."""

from collections.abc import Mapping
from typing import Any

import numpy as np
from scipy.sparse import csc_array, hstack

from ...problems.programs import Program
from ...problems.programs.arguments import read_weights
from ...problems.programs.model import Model, Rows
from ...support.checks import brief
from ...support.errors import DiverseError, TooFewSolutions
from ...support.labels import Axis
from ..files.text import File, load
from .parsing import Parsed, parse

#: Variables that are not the modeller's: Pyomo's constant and PuLP's filler, with their values.
STAND_INS = {"ONE_VAR_CONSTANT": 1, "__dummy": 0}


def read_model(
    path: File,
    *,
    gap: float = 0.0,
    slack: float = 0.0,
    weights: Mapping[str, float] | None = None,
) -> Program:
    """Read a mixed-integer linear program from an LP or MPS file, as a problem for `diverse`.

    The elements are the names of the 0/1 variables. A solution is a set of them such that, with
    these set to 1 and the rest to 0, the other variables can bring the objective to within
    ``gap * abs(best) + slack`` of the best. Integer and continuous variables add nothing to the
    distance between solutions. docs/models.md shows how to write the file from PuLP or Pyomo.

    Parameters
    ----------
    path : str, path or open file
        The file to read. The format is told from the content. It may minimise or maximise.
    gap : float, default 0.0
        How far from the best objective a solution may be, as a share of it: 0.05 is 5%.
    slack : float, default 0.0
        A further amount, in the units of the objective.
    weights : mapping, optional
        How much a difference in each 0/1 variable counts. A missing weight is 1.

    Returns
    -------
    Problem
        Its ``values(solution)`` gives the value of every variable in the best completion.

    Raises
    ------
    TooFewSolutions
        If the model is infeasible.
    DiverseError
        If the file is broken, or the model is unbounded, is not linear or has no 0/1 variable.

    Examples
    --------
    >>> from io import StringIO
    >>> import diverse_lib as dl
    >>> text = "max\\n 3 a + 2 b + y\\nst\\n a + b <= 1\\n y - 1.5 b <= 0\\nbinary\\n a b\\nend"
    >>> problem = dl.read_model(StringIO(text), gap=0.2)
    >>> problem.values({"b"}), problem.is_feasible({"a"})
    ({'a': 0, 'b': 1, 'y': 1.5}, True)
    """
    source = load(path, None)
    parsed = parse(source)
    model, names = as_model(source.name, parsed)
    elements, others = names[: model.size], names[model.size :]
    for name in others if isinstance(weights, Mapping) else ():
        if weights and name in weights:
            raise DiverseError(f"weights has the key {name!r}, but only 0/1 variables can differ.")
    checked = read_weights(weights, [*elements], Axis(model.size, [*elements]))
    return Program(checked, model, gap, slack, others, parsed.maximised)


def as_model(file: str, parsed: Parsed) -> tuple[Model, list[str]]:
    """The model as a minimum, and its names. Its last variable is fixed, and has the constant."""
    lp, names = parsed.lp, parsed.names
    kinds = np.array([int(kind) for kind in lp.integrality_] or [0] * len(names))
    cost, low, high = (np.array(v, float) for v in (lp.col_cost_, lp.col_lower_, lp.col_upper_))
    hidden = np.array([name in STAND_INS for name in names], bool)
    low[hidden] = high[hidden] = [STAND_INS[name] for name in names if name in STAND_INS]
    integral = kinds == 1
    low, high = np.where(integral, np.ceil(low), low), np.where(integral, np.floor(high), high)
    binary = integral & (low >= 0) & (high <= 1) & ~hidden
    for wrong, error, words in [
        (kinds > 1, DiverseError, "is semi-continuous. Model that with a 0/1 variable"),
        (~np.isfinite(cost), DiverseError, "has no finite coefficient in the objective"),
        (low > high, TooFewSolutions, "has no value within its bounds, so the model is infeasible"),
    ]:
        if wrong.any():
            raise error(f"{file}: {brief(names[wrong.argmax()])} {words}.")
    if not binary.any():
        raise DiverseError(
            f"{file} has no 0/1 variable among its {len(names):,}, and solutions differ only in "
            'those. Declare some: cat="Binary" in PuLP, domain=Binary in Pyomo.'
        )
    order = np.argsort(2 * hidden + ~binary, kind="stable")
    entries = lp.a_matrix_.value_, lp.a_matrix_.index_, lp.a_matrix_.start_
    A = csc_array(entries, shape=(lp.num_row_, len(names)), dtype=float)
    A = hstack([A[:, order], csc_array((lp.num_row_, 1))], format="csr")

    def arranged(values: Any, last: float) -> Any:
        return np.append(values[order], last)

    model = Model(
        arranged(cost, lp.offset_) * (-1 if parsed.maximised else 1),
        Rows(A, np.array(lp.row_lower_, float), np.array(lp.row_upper_, float)),
        arranged(low, 1),
        arranged(high, 1),
        arranged(integral, True),
        int(binary.sum()),
    )
    if (hopeless := model.rows.out_of_reach(model.low, model.high)).any():
        raise TooFewSolutions(
            f"The model is infeasible: in {file}, no values within the variables' bounds meet "
            f"the constraint {brief(lp.row_names_[hopeless.argmax()])}."
        )
    return model, [names[i] for i in order if not hidden[i]]
