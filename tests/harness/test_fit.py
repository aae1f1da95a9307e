"""The harness passes right samplers and rejects slightly wrong ones. NumPy draws for both."""

from collections import Counter

import numpy as np
import pytest

from tests.harness.fit import failures
from tests.harness.laws import (
    Exponential,
    Gamma,
    Integers,
    Normal,
    Poisson,
    Uniform,
    gamma_cdf,
    mp,
)
from tests.harness.rows import DRAWS
from tests.harness.tables import ROWS


def run(law, sample):
    rng = np.random.default_rng(0)
    return failures(lambda size: sample(rng, size), law, sample(rng, 2).dtype, DRAWS)


def starting_with(value, values):
    values[0] = value
    return values


def with_gap(values):
    """Move what falls in (1, 1.005), one value in 800, to the other side of zero."""
    return np.where((values > 1) & (values < 1.005), -values, values)


def with_echoes(values):
    """Repeat the neighbour in one pair of 32."""
    values[1::64] = values[::64]
    return values


def multiply_and_shift(rng, size, span):
    return rng.integers(2**32, size=size, dtype=np.uint64) * span >> 32


RIGHT = {
    "normal": (Normal(), lambda r, n: r.normal(size=n)),
    "coarse grid": (Normal(1e16, 3), lambda r, n: r.normal(1e16, 3, n)),
    "subnormal": (Exponential(2e-323), lambda r, n: r.exponential(2e-323, n)),
    "atom at inf": (Exponential(1e308), lambda r, n: r.exponential(1e308, n)),
    "atom at zero": (Gamma(0.01), lambda r, n: r.gamma(0.01, size=n).astype("f4")),
    "lattice": (Uniform(), lambda r, n: r.random(n, dtype="f4")),
    "huge integers": (Integers(0, 2**64 - 1), lambda r, n: r.integers(2**64, size=n, dtype="u8")),
    "counts": (Poisson(1e9), lambda r, n: r.poisson(1e9, n)),
}

# Each fault, with the check that is there to catch it.
WRONG = {
    "shifted": ("coarse shape", Normal(), lambda r, n: r.normal(0.01, 1, n)),
    "too wide": ("coarse shape", Normal(), lambda r, n: r.normal(0, 1.01, n)),
    "wrong shape": ("coarse shape", Gamma(2.5), lambda r, n: r.gamma(2.52, size=n)),
    "wrong rate": ("coarse shape", Poisson(100), lambda r, n: r.poisson(100.1, n)),
    "no left tail": ("lower tail", Normal(), lambda r, n: r.normal(size=n).clip(min=-3.7)),
    "no right tail": ("upper tail", Exponential(), lambda r, n: r.exponential(size=n) % 9.5),
    "one negative": ("support", Uniform(), lambda r, n: starting_with(-1e-300, r.random(n))),
    "one NaN": ("support", Normal(), lambda r, n: starting_with(np.nan, r.normal(size=n))),
    "one at high": ("support", Uniform(), lambda r, n: starting_with(1.0, r.random(n))),
    "gap": ("single cell", Normal(), lambda r, n: with_gap(r.normal(size=n))),
    "echoes": ("neighbours", Normal(), lambda r, n: with_echoes(r.normal(size=n))),
    "rounded twice": ("fine shape", Normal(1e16, 3), lambda r, n: r.normal(1e16, 1, n) * 3 - 2e16),
    "early underflow": ("lower tail", Gamma(1e-3, 1e300), lambda r, n: r.gamma(1e-3, 1e300, n)),
    "remainder": ("fine shape", Integers(0, 99), lambda r, n: r.integers(1024, size=n) % 100),
    "no rejection": (
        "modulo 3",
        Integers(0, 3 * 2**30 - 1),
        lambda r, n: multiply_and_shift(r, n, 3 * 2**30),
    ),
    "lost low bits": (
        "modulo 2",
        Poisson(1e17),
        lambda r, n: r.normal(1e17, 1e17**0.5, n).astype("i8"),
    ),
}


@pytest.mark.parametrize(("law", "sample"), RIGHT.values(), ids=RIGHT)
def test_passes_a_right_sampler(law, sample):
    assert run(law, sample) == {}


@pytest.mark.parametrize(("check", "law", "sample"), WRONG.values(), ids=WRONG)
def test_rejects_a_wrong_sampler(check, law, sample):
    assert check in run(law, sample)


@pytest.mark.parametrize("shape", [100_000, 100_001, 10**12, 10**30])
@pytest.mark.parametrize("deviations", [-6, -1, 0, 0.5, 5])
def test_gamma_cdf_of_a_large_shape_is_the_integral_of_the_density(shape, deviations):
    spread = mp.sqrt(shape)
    log_factor = mp.log(spread) - mp.loggamma(shape)

    def density(z):
        x = shape + z * spread
        return float(mp.exp((shape - 1) * mp.log(x) - x + log_factor))

    nodes, weights = np.polynomial.legendre.leggauss(80)
    half = (deviations + 12) / 2
    integral = half * np.dot(weights, [density(float(z)) for z in half * (nodes + 1) - 12])
    assert gamma_cdf(shape, shape + deviations * spread) == pytest.approx(integral, 1e-7, 0)


def test_no_two_rows_share_a_seed():
    assert [id_ for id_, count in Counter(row.id for row in ROWS).items() if count > 1] == []
