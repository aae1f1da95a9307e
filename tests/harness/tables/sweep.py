"""Each parameter over its whole range by powers of ten, the others held: `pytest -m sweep`."""

import math
from dataclasses import replace

from tests.harness.laws import Normal, Uniform
from tests.harness.rows import rows_of
from tests.harness.tables import (
    circular,
    counts,
    from_normal,
    gamma,
    modelling,
    poisson,
    ratios,
    transforms,
)

DRAWS = 2**17

# Every power while a parameter still interacts with 53 bits. Past that, those at which it, its
# square or its square root leaves the range of a double, and a few between.
_FAR = (20, 25, 30, 35, 50, 100, 150, 155, 165, 200, 300, 308)
_EXPONENTS = sorted({*range(-18, 19), *_FAR, *(-power for power in _FAR), -310, -320, -323})
SHAPES = [float(f"1e{power}") for power in _EXPONENTS]
PROBABILITIES = [p for p in SHAPES if p < 1] + [1 - p for p in SHAPES if 1e-16 <= p < 1]
COUNTS = [10**power for power in range(19)]

# A location or a scale changes nothing but the rounding, so fewer powers will do.
SCALES = [float(f"1e{power}") for power in (-323, -310, -300, -160, -16, -8, 8, 16, 160, 300, 308)]
LOCATIONS = [sign * scale for scale in SCALES[4:] for sign in (1, -1)]


def _located():
    for make in (
        rows_of("normal", Normal),
        transforms.cauchy,
        transforms.gumbel,
        transforms.laplace,
        transforms.logistic,
        from_normal.levy,
    ):
        yield from (make(0.0, scale) for scale in SCALES)
        yield from (make(loc, 1.0) for loc in LOCATIONS)
    for scale in SCALES:
        yield gamma.exponential(scale)
        yield gamma.gamma(0.01, scale)
        yield gamma.gamma(2.5, scale)
        yield ratios.erlang(3, scale)
        yield transforms.rayleigh(scale)
        yield transforms.classical_pareto(0.01, scale)
        yield transforms.triangular(-scale, 0.0, scale)
        yield transforms.triangular(-1.0, 0.0, scale)
        yield transforms.triangular(-scale, 0.0, 1.0)
        yield from_normal.half_normal(scale)
        yield from_normal.wald(scale, scale)
        yield from_normal.truncated_normal(0.0, scale, -scale, scale / 2)
        yield rows_of("uniform", Uniform)(0.0, scale)
    for power in range(16):  # a larger mu is refused
        yield circular.vonmises((-10.0) ** power, 2.0)


def _shaped(x):
    yield from modelling.swept(x)
    yield gamma.standard_gamma(x)
    yield ratios.chisquare(x)
    yield ratios.standard_t(x)
    for make in (ratios.beta, ratios.f):
        yield from (make(x, 3.0), make(3.0, x), make(x, x))
    yield ratios.noncentral_chisquare(x, 2.0)
    yield ratios.noncentral_f(x, 5.0, 2.0)
    yield ratios.noncentral_f(3.0, x, 2.0)
    for df in (0.5, 3.0):
        yield ratios.noncentral_chisquare(df, x)
        yield ratios.noncentral_f(df, 5.0, x)
    yield transforms.pareto(x)
    yield transforms.classical_pareto(x, 1.0)
    yield transforms.power(x)
    yield transforms.weibull(x)
    yield from_normal.lognormal(0.0, x)
    yield from_normal.wald(x, 1.0)
    yield from_normal.wald(1.0, x)
    yield from_normal.truncated_normal(0.0, 1.0, x, math.inf)
    yield from_normal.truncated_normal(0.0, 1.0, -x, x)
    yield from_normal.truncated_normal(x, 1.0, -1.0, 0.0)
    yield from_normal.truncated_normal(0.0, x, 1.0, 2.0)
    yield circular.vonmises(0.0, x)
    if 0.1 <= x <= 1e4:
        yield from (from_normal.lognormal(mean, 1.0) for mean in (x, -x))


def _negative_binomial(n, p):
    """The row, unless NumPy's limit on the Poisson rate refuses it."""
    if (1 - p) / p * (n + 10 * math.sqrt(n)) < 9.2e18:
        yield counts.negative_binomial(n, p)


def _counts():
    for p in PROBABILITIES:
        yield counts.bernoulli(p)
        yield counts.geometric(p)
        yield counts.logseries(p)
        yield counts.binomial(1000, p)
        yield counts.binomial(10**18, p)
        yield from _negative_binomial(2.5, p)
    for n in COUNTS:
        yield counts.binomial(n, 0.3)
        yield ratios.erlang(n, 1.0)
    for x in SHAPES:
        yield from _negative_binomial(x, 0.3)
        if x < 9e18:
            yield poisson.poisson(x)
        if 1 + x > 1:
            yield counts.zipf(1 + x)
    most = 10**9 - 1
    for n in (*COUNTS[:9], most):
        yield counts.hypergeometric(n, most, most // 3)
        yield counts.hypergeometric(most, n, most // 3)
        yield counts.hypergeometric(most, most // 3, n)
        yield counts.hypergeometric(n, n, n)


_ALL = [*_located(), *(row for x in SHAPES for row in _shaped(x)), *_counts()]
ROWS = list({row.id: replace(row, draws=DRAWS) for row in _ALL}.values())
