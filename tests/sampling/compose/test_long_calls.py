"""Long calls take short cuts on vectors, which must change no bit."""

import numpy as np
import pytest

from azar import laws
from azar import sampling as s
from azar._base.catalog import LAWS
from tests.harness.calls import CALLS

LEVELS = np.random.default_rng(1).permutation(
    np.concatenate([np.arange(1, 1200) / 1200, 2.0 ** -np.arange(11, 53, 3), [1 - 1e-9]])
)
SEARCHED = {
    "splice": s.Mixture(
        [s.Truncated(laws.lognormal(), high=5), laws.classical_pareto(2.5, 5)], [0.875, 0.125]
    ),
    "bells": s.Mixture([laws.normal(), laws.normal(3, 0.5)], [0.75, 0.25]),
    "counts": s.Mixture([laws.poisson(3), laws.geometric(0.01)], [1, 1]),
    "atom": s.Mixture([0, laws.pert(2, 3, 9)], [0.7, 0.3]),
    "gap": s.Mixture([laws.uniform(0, 1), laws.uniform(2, 3)], [1, 2]),
    "maximum": s.Maximum([laws.gumbel(), laws.poisson(1)]),
    "compound": s.Compound(laws.poisson(3), laws.gamma(2)),
}


def by_halving(mixture, parts, u):
    """The definition, for positive quantiles. A double's bits are then its rank."""
    ends = np.array([part.ppf(u) for part in parts])
    low, high = ends.min(axis=0).view(np.int64) - 1, ends.max(axis=0).view(np.int64)
    while (is_open := high - low > 1).any():
        middle = low + (high - low) // 2
        x = middle.view(np.float64)
        reaches = np.where(u > 0.5, mixture.sf(x) <= 1 - u, mixture.cdf(x) >= u)
        low, high = np.where(reaches, low, middle), np.where(is_open & reaches, middle, high)
    return high.view(np.float64)


@pytest.mark.parametrize(
    "parts",
    [
        [s.Truncated(laws.lognormal(), high=5), laws.classical_pareto(2.5, 5)],
        [laws.lognormal(), laws.weibull(3)],
    ],
    ids=str,
)
def test_a_mixtures_quantile_is_that_of_halving(parts):
    mixture, u = s.Mixture(parts, [0.875, 0.125]), np.random.default_rng(2).random(5000)
    assert np.array_equal(mixture.ppf(u), by_halving(mixture, parts, u))


@pytest.mark.parametrize("name", SEARCHED)
@pytest.mark.parametrize("function", ["ppf", "isf"])
def test_a_quantile_does_not_depend_on_the_other_levels(name, function):
    at, u = getattr(SEARCHED[name], function), np.append(LEVELS, [0, 1, np.nan, 2])
    assert np.array_equal(at(u), [at(each) for each in u], equal_nan=True)


@pytest.mark.parametrize(
    "law",
    [laws.normal(1, 2), laws.lognormal(), laws.weibull(1.5), laws.cauchy(), laws.uniform(0, 3)],
    ids=str,
)
@pytest.mark.parametrize(
    "levels", [(0, 0.3), (0, 0.9), (0.1, 0.6), (0.7, 1), (0.5, 0.5001), (1e-30, 1e-20)], ids=str
)
def test_the_tail_of_a_cut_does_not_depend_on_the_other_points(law, levels):
    cut = s.Truncated(law, *law.ppf(levels))
    for x in (cut.ppf(LEVELS[:300]), law.ppf(LEVELS[:300])):
        for at in (cut.cdf, cut.sf):
            assert np.array_equal(at(x), [at(each) for each in x])


@pytest.mark.parametrize("name", LAWS)
@pytest.mark.parametrize("levels", [(0, 0.9), (0.6, 1)], ids=str)
def test_nor_for_any_other_law(name, levels):
    law = s.law(name, *CALLS[name])
    cut, x = s.Truncated(law, *law.ppf(levels)), law.ppf(np.arange(1, 25) / 25)
    assert np.array_equal(cut.cdf(x), [cut.cdf(each) for each in x])


def test_an_infinite_term_stays_in_its_own_sum():
    count = laws.poisson(3)
    sums, hits = (
        s.Compound(count, s.Alias([9, 1], values=[0.0, rare])).sample(2000, rng=1)
        for rare in (np.inf, 1.0)
    )
    assert 0 < np.count_nonzero(hits) < 2000
    assert np.array_equal(sums, np.where(hits > 0, np.inf, 0))
