"""Whatever the parameters, a call ends, in a clear refusal or in values of the support."""

import inspect
import math
import re
import sys
from math import inf, nan

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import azar
from tests.harness.tables import ROWS, modelling

pytestmark = pytest.mark.usefixtures("watchdog")

SIZE = 67
LARGEST = 2**63 - 1

EDGES = [0.0, 5e-324, sys.float_info.min, 0.5, 1 - 2**-53, 1.0, 1 + 2**-52, 2.0, sys.float_info.max]
MAGNITUDE = st.one_of(
    st.sampled_from([*EDGES, inf]),
    st.builds(math.ldexp, st.floats(0.5, 1, exclude_max=True), st.integers(-1073, 1024)),
    st.floats(0, 100),
)
REAL = st.one_of(MAGNITUDE, MAGNITUDE.map(lambda x: -x))
FRACTION = MAGNITUDE.map(lambda x: x if x <= 1 else 1 / x)
PROBABILITY = st.one_of(FRACTION, FRACTION.map(lambda p: 1 - p))
COUNT = st.one_of(st.integers(0, 200), st.integers(0, LARGEST), st.just(LARGEST))
POPULATION = st.one_of(st.integers(0, 200), st.integers(0, 10**9))
WHOLE = (COUNT, POPULATION)

ANY_REAL = st.one_of(REAL, st.floats(), st.just(nan))
ANY_WHOLE = st.one_of(st.integers(-3, 3), st.integers(-(2**65), 2**65), COUNT)


def between(low, high):
    return lambda *parameters: (low, high)


LINE, HALF_LINE = between(-inf, inf), between(0, inf)

# For each distribution: where its parameters are mostly valid, and its support as their function.
DISTRIBUTIONS = {
    "bernoulli": ([PROBABILITY], lambda p: (int(p == 1), int(p > 0))),
    "beta": ([MAGNITUDE, MAGNITUDE], between(0, 1)),
    "binomial": ([COUNT, PROBABILITY], lambda n, p: (n * (p == 1), n * (p > 0))),
    "cauchy": ([REAL, MAGNITUDE], LINE),
    "chisquare": ([MAGNITUDE], HALF_LINE),
    "classical_pareto": ([MAGNITUDE, MAGNITUDE], lambda a, minimum: (minimum, inf)),
    "erlang": ([COUNT, MAGNITUDE], HALF_LINE),
    "exponential": ([MAGNITUDE], HALF_LINE),
    "f": ([MAGNITUDE, MAGNITUDE], HALF_LINE),
    "gamma": ([MAGNITUDE, MAGNITUDE], HALF_LINE),
    "geometric": ([PROBABILITY], between(1, LARGEST)),
    "gumbel": ([REAL, MAGNITUDE], LINE),
    "half_normal": ([MAGNITUDE], HALF_LINE),
    "hypergeometric": (
        [POPULATION] * 3,
        lambda good, bad, sample: (max(0, sample - bad), min(good, sample)),
    ),
    "laplace": ([REAL, MAGNITUDE], LINE),
    "levy": ([REAL, MAGNITUDE], lambda loc, scale: (loc, inf)),
    "logistic": ([REAL, MAGNITUDE], LINE),
    "lognormal": ([REAL, MAGNITUDE], HALF_LINE),
    "logseries": ([PROBABILITY], between(1, LARGEST)),
    "negative_binomial": ([MAGNITUDE, PROBABILITY], lambda n, p: (0, LARGEST * (p < 1))),
    "noncentral_chisquare": ([MAGNITUDE, MAGNITUDE], HALF_LINE),
    "noncentral_f": ([MAGNITUDE] * 3, HALF_LINE),
    "normal": ([REAL, MAGNITUDE], LINE),
    "pareto": ([MAGNITUDE], HALF_LINE),
    "poisson": ([MAGNITUDE], between(0, LARGEST)),
    "power": ([MAGNITUDE], between(0, 1)),
    "rayleigh": ([MAGNITUDE], HALF_LINE),
    "standard_gamma": ([MAGNITUDE], HALF_LINE),
    "standard_t": ([MAGNITUDE], LINE),
    "triangular": ([REAL] * 3, lambda left, mode, right: (left, right)),
    "truncated_normal": ([REAL, MAGNITUDE, REAL, REAL], lambda loc, scale, low, high: (low, high)),
    "uniform": ([REAL, REAL], lambda low, high: (low, high)),
    "vonmises": ([REAL, MAGNITUDE], between(-math.pi, math.pi)),
    "wald": ([MAGNITUDE, MAGNITUDE], HALF_LINE),
    "weibull": ([MAGNITUDE], HALF_LINE),
    "zipf": ([MAGNITUDE.map(lambda x: 1 + x)], between(1, LARGEST)),
}


def from_its_law(row):
    reals = st.one_of(MAGNITUDE, REAL, FRACTION, FRACTION.map(lambda x: 1 + x))
    domains = [COUNT if isinstance(each, int) else reals for each in row.parameters]
    return domains, lambda *parameters: type(row.law)(*parameters).support


DISTRIBUTIONS |= {row.name: from_its_law(row) for row in reversed(modelling.ROWS)}

# The parameters from this place on have to be in order.
ORDERED = {"triangular": 0, "truncated_normal": 2, "uniform": 0}
ORDINARY = {
    row.name: row
    for row in reversed(ROWS)
    if row.name in DISTRIBUTIONS and len(row.parameters) == len(DISTRIBUTIONS[row.name][0])
}

each_distribution = pytest.mark.parametrize("name", DISTRIBUTIONS)
seeded = settings(
    derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
)


def plausible(name):
    start = ORDERED.get(name, len(DISTRIBUTIONS[name][0]))
    return st.tuples(*DISTRIBUTIONS[name][0]).map(
        lambda p: (*sorted(p[:3]), p[3]) if name == "pert" else (*p[:start], *sorted(p[start:]))
    )


def arbitrary(name):
    domains = DISTRIBUTIONS[name][0]
    return st.tuples(*(each | (ANY_WHOLE if each in WHOLE else ANY_REAL) for each in domains))


def outcome(rng, name, parameters, **options):
    try:
        return getattr(rng, name)(*parameters, **options)
    except (ValueError, OverflowError) as error:
        return error


def numpys_outcome(name, parameters, size):
    with np.errstate(all="ignore"):
        return outcome(np.random.default_rng(0), name, parameters, size=size)


def assert_names_a_parameter(name, error):
    names = list(inspect.signature(getattr(azar.default_rng(0), name)).parameters)
    choices = "|".join(names[: len(DISTRIBUTIONS[name][0])])
    assert re.search(rf"\b({choices})(\[.*\])? = ", str(error))


def past_our_own_limit(name, parameters):
    """NumPy reduces such a mu by a rounded 2 pi, which gives a wrong angle; we refuse it."""
    return name == "vonmises" and abs(parameters[0]) > 1e15


def check(name, parameters, **options):
    result = outcome(azar.default_rng(0), name, parameters, size=SIZE, **options)
    refused = isinstance(result, Exception)
    if refused:
        assert_names_a_parameter(name, result)
    elif any(map(math.isnan, parameters)):
        assert np.isnan(result).all()
    else:
        with np.errstate(over="ignore"):
            low, high = np.array(DISTRIBUTIONS[name][1](*parameters), dtype=result.dtype)
        assert low <= result.min() <= result.max() <= high

    if hasattr(np.random.Generator, name) and not options:
        numpys = numpys_outcome(name, parameters, size=0)  # a draw could hang
        if isinstance(numpys, Exception):
            assert type(result) is type(numpys), f"NumPy raises {numpys!r}"
        elif all(map(math.isfinite, parameters)) and not past_our_own_limit(name, parameters):
            assert not refused, "NumPy accepts these"


@each_distribution
def test_plausible_parameters(name):
    @settings(seeded, max_examples=150)
    @given(plausible(name))
    def run(parameters):
        check(name, parameters)
        if ORDINARY[name].dtype.kind == "f":
            check(name, parameters, dtype="float32")

    run()


@each_distribution
def test_arbitrary_parameters(name):
    @settings(seeded, max_examples=60)
    @given(arbitrary(name))
    def run(parameters):
        check(name, parameters)

    run()


@pytest.mark.parametrize("in_an_array", [False, True], ids=["scalar", "array"])
@pytest.mark.parametrize(
    ("name", "place"),
    [
        (name, place)
        for name, (domains, _) in DISTRIBUTIONS.items()
        for place, domain in enumerate(domains)
        if domain not in WHOLE
    ],
)
def test_nan(name, place, in_an_array):
    """As in NumPy. Where that has no such method, a real variate is NaN and a count is refused."""
    row = ORDINARY[name]
    parameters = list(row.parameters)
    parameters[place] = [parameters[place], nan] if in_an_array else nan
    result = outcome(azar.default_rng(0), name, parameters, size=2)
    if hasattr(np.random.Generator, name):
        expected = numpys_outcome(name, parameters, size=2)
    else:
        expected = np.array([0 if in_an_array else nan, nan])
        expected = expected if row.dtype.kind == "f" else ValueError()
    assert type(result) is type(expected)
    if isinstance(result, Exception):
        assert_names_a_parameter(name, result)
    else:
        assert np.isnan(result).tolist() == np.isnan(expected).tolist()


def test_every_distribution_with_a_real_parameter_is_here():
    assert {row.name for row in ROWS if row.parameters} - {"integers"} == set(DISTRIBUTIONS)
