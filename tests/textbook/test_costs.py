"""Acceptance rates and costs, measured in the engine's words against the books' constants."""

import math
from math import e, gamma, pi, sqrt

import pytest
from scipy import stats

from tests.harness.fit import LEVEL
from tests.textbook.support import call, words_used

SIZE = 2**18
BLOCK = 512


def assert_plausible(count, law):
    p_value = 2 * min(law.cdf(count), law.sf(count - 1))
    assert p_value >= LEVEL, f"counted {count}, expected {law.mean():.1f} +- {law.std():.1f}"


def assert_trials(words, accepted, trials):
    """Each trial takes two words, and it takes `trials` on average to accept one."""
    assert words % 2 == 0
    assert_plausible(words // 2 - accepted, stats.nbinom(accepted, 1 / trials))


def ahrens_dieter(p):
    return call("gamma", "ahrens_dieter", p), (e + p) / e / gamma(p + 1)


def fishman(p):
    return call("gamma", "fishman", p), p**p * e ** (1 - p) / gamma(p)


def johnk(a, b):
    return call("beta", "johnk", a, b), gamma(a + b + 1) / (gamma(a + 1) * gamma(b + 1))


def table(names, cases):
    return pytest.mark.parametrize(names, cases, ids=[case[0].id for case in cases])


def test_the_printed_figures_are_the_formulas():
    assert round(sqrt(pi * e) / 4, 4) == 0.7306
    assert round(sqrt(2 * e / pi), 4) == 1.3155
    assert round(2 * sqrt(2 * e / pi) - 1, 2) == 1.63
    assert round(fishman(1.5)[1], 4) == 1.2573
    assert round(1e12 / johnk(20, 20)[1]) == 7


@table(
    ("row", "trials"),
    [
        (call("normal", "ratio_of_uniforms"), 4 / sqrt(pi * e)),
        (call("normal", "transformed_rejection"), 1 / 0.8904302215),
        *map(ahrens_dieter, (0.01, 0.5, 0.9)),
        *map(fishman, (1.5, 10.0)),
        johnk(0.5, 0.5),
        johnk(0.01, 0.2),
        johnk(1.0, 2.0),
        (call("beta", "uniform_rejection", 2.0, 4.0), 135 / 64),
        (call("cauchy", "ratio_of_uniforms"), 4 / pi),
    ],
)
def test_trials_a_variate(row, trials):
    assert_trials(words_used(row, SIZE), SIZE, trials)


def test_polar_accepts_a_quarter_of_pi_and_uses_both_coordinates():
    assert_trials(words_used(call("normal", "polar"), 2 * SIZE), SIZE, 4 / pi)


def test_exponential_rejection_reuses_the_excess():
    """Every variate saves one word, but for the first of each block: 1.63 words in all."""
    words = words_used(call("normal", "exponential_rejection"), SIZE)
    assert_trials(words + SIZE - SIZE // BLOCK, SIZE, sqrt(2 * e / pi))


@pytest.mark.parametrize("rate", [0.5, 4.0, 1200.0])
def test_the_product_takes_the_rate_plus_one(rate):
    size = int(SIZE / (rate + 1))
    words = words_used(call("poisson", "product", rate), size)
    assert_plausible(words - size, stats.poisson(rate * size))


@pytest.mark.parametrize("p", [1e-3, 0.3])
def test_gaps_take_a_uniform_for_each_success(p):
    """And one for the gap that runs past the end, unless the last trial succeeds."""
    words = words_used(call("bernoulli", "geometric_gaps", p), SIZE)
    assert_plausible(words - 1, stats.binom(SIZE - 1, p))


@table(
    ("row", "words"),
    [
        (call("normal", "box_muller"), 1),
        (call("normal", "inversion"), 1),
        (call("normal", "central_limit"), 12),
        (call("exponential", "inversion"), 1),
        (call("exponential", "spacings"), 2 - 1 / 1000),
        (call("gamma", "erlang", 7.0), 7),
        (call("gamma", "erlang", 900.0), 900),
        (call("beta", "inversion", 1.0, 3.0), 1),
        *((call("chisquare", "sum_of_squares", n), 2 * math.ceil(n / 2)) for n in (1, 4, 5)),
        *((call("chisquare", "erlang", n), n // 2 + 2 * (n % 2)) for n in (1, 4, 5)),
        (call("cauchy", "inversion"), 1),
        (call("laplace", "inversion"), 1),
        (call("weibull", "inversion", 2.0), 1),
        (call("classical_pareto", "inversion", 2.0), 1),
        (call("rayleigh", "inversion"), 1),
        (call("uniform", "inversion"), 1),
        (call("poisson", "inversion", 800.0), 1),
        (call("poisson", "inversion_from_mode", 800.0), 1),
        (call("binomial", "inversion", 5000, 0.6), 1),
        (call("binomial", "inversion_from_mode", 5000, 0.6), 1),
        (call("geometric", "inversion", 0.3), 1),
        (call("bernoulli", "threshold", 0.3), 1),
        (call("integers", "inversion", 0, 6), 1),
    ],
)
def test_a_fixed_cost(row, words):
    assert words_used(row, 1000) == round(1000 * words)
