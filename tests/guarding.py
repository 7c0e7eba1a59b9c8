"""Guards: tests that fail when a move or a fast path is removed.

Such a part makes answers better or quicker, but no answer is wrong without it, so a comparison
with brute force does not miss it. A guard asserts an outcome that the part is needed for. Its
threshold lies between the figures with and without the part, on seeded instances.
"""

from statistics import fmean

import pytest

import diverse_lib as dl
from diverse_lib.solver import entry
from diverse_lib.solver.oracle import oracle_for


def guard(*switches):
    """Run a test as it is, and under `--sweep` prove that it fails without the guarded part.

    Each switch is `(owner, name, replacement)`, and together they turn the part off.
    """

    def decorate(test):
        @pytest.mark.parametrize("part", ["on", pytest.param("off", marks=pytest.mark.sweep)])
        def with_and_without(part, monkeypatch):
            if part == "on":
                test()
                return
            for switch in switches:
                monkeypatch.setattr(*switch)
            with pytest.raises(AssertionError) as caught:
                test()
            assert caught.traceback[-1].name == test.__name__, "Another assertion has failed."

        with_and_without.__doc__ = test.__doc__
        return with_and_without

    return decorate


def do_nothing(*arguments, **options):
    """Replaces a function that is called for its effect."""


def find_nothing(*arguments, **options):
    """Replaces a function that yields or returns what it finds."""
    return iter(())


def solved(make, seeds, k, **options):
    """The default method's results on the problems `make(seed)` for so many seeds."""
    return [dl.diverse(make(seed), k, **options) for seed in range(seeds)]


def mean_ratio(results):
    """The certified share of the optimum. A better answer and a lower bound both raise it."""
    return fmean(result.ratio for result in results)


def mean_diversity(results):
    """The mean value of the objective."""
    return fmean(result.diversity for result in results)


def mean_bound(results):
    """The mean upper bound."""
    return fmean(result.upper_bound for result in results)


def result_and_work(problem, k, **options):
    """The result of a run, and the work that its oracle has counted."""
    oracle = oracle_for(problem)
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(entry, "oracle_for", lambda problem: oracle)
        return dl.diverse(problem, k, **options), oracle.work
