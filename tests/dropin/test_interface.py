"""Every method of NumPy's is azar's own, and can be called in the same way."""

import inspect

import numpy as np
import pytest

import azar
from tests.dropin.borrow import IS_REVIEWED

METHODS = """
    beta binomial bytes chisquare choice dirichlet exponential f gamma geometric gumbel
    hypergeometric integers laplace logistic lognormal logseries multinomial
    multivariate_hypergeometric multivariate_normal negative_binomial noncentral_chisquare
    noncentral_f normal pareto permutation permuted poisson power random rayleigh shuffle spawn
    standard_cauchy standard_exponential standard_gamma standard_normal standard_t triangular
    uniform vonmises wald weibull zipf
"""
each_method = pytest.mark.parametrize("name", METHODS.split())


def parameters(rng, name):
    return list(inspect.signature(getattr(rng, name)).parameters.values())


@pytest.mark.xfail(not IS_REVIEWED, reason="a later NumPy may add methods", strict=False)
def test_the_list_is_complete():
    members = inspect.getmembers(np.random.Generator, callable)
    assert [name for name, _ in members if not name.startswith("_")] == METHODS.split()


@each_method
def test_it_is_not_inherited(name):
    owner = next(cls for cls in azar.Generator.__mro__ if name in vars(cls))
    assert owner.__module__.partition(".")[0] == "azar"
    assert getattr(azar.Generator, name).__doc__


@each_method
def test_its_signature_starts_with_numpys(name):
    try:
        theirs = parameters(np.random.default_rng(1), name)
    except ValueError:
        pytest.skip("this NumPy does not publish its signatures")
    ours = parameters(azar.default_rng(1), name)
    shared, added = ours[: len(theirs)], ours[len(theirs) :]
    assert [(each.name, each.kind) for each in shared] == [
        (each.name, each.kind) for each in theirs
    ]
    for our, their in zip(shared, theirs, strict=True):
        # None stands for the default type or method.
        left_open = our.default is None and our.name in ("dtype", "method")
        assert left_open or our.default == their.default
    assert [each.name for each in added if each.default is each.empty] == []
