"""Any sequence of calls gives the standard class's values, exception types and final state."""

import copy
import math
import random
import warnings
from collections import deque
from fractions import Fraction

import numpy as np
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import azar.random

ordinary = st.one_of(st.floats(0.01, 20), st.integers(1, 9))
odd = st.sampled_from([Fraction(3, 2), True, np.float64(1.5), np.int64(3), 10**400, None, "1"])
reals = st.one_of(ordinary, ordinary, st.floats(), st.integers(-(2**64), 2**64), odd)
edges = st.sampled_from([2**k + d for k in (31, 32, 52, 53, 61, 62, 63, 64) for d in (-1, 0, 1)])
ints = st.one_of(st.integers(-9, 99), st.integers(), edges, edges.map(lambda n: -n), odd)


def ends(value):
    """The standard library never returns for the others."""
    return not isinstance(value, float) or value < 8e307


shapes = reals.filter(ends)
sequences = st.one_of(
    st.tuples(st.sampled_from([list, tuple, deque, np.array]), st.integers(0, 300)).map(
        lambda pair: pair[0](range(pair[1]))
    ),
    st.builds(range, st.integers(-5, 5), st.one_of(st.integers(0, 2000), edges)),
    st.sampled_from(["abcdefg", b"abc", {1, 2}, {0: "a", 1: "b"}, 7]),
)
sizes = st.one_of(st.integers(-1, 120), st.sampled_from([True, 2.0, None]))


def call(name, *args, **kwargs):
    return st.tuples(st.just(name), st.tuples(*args), st.fixed_dictionaries(kwargs))


def weighted(keyword):
    weights = st.lists(st.one_of(ordinary, ordinary, ordinary, st.floats(-1, 1), reals), max_size=9)
    return st.builds(
        lambda w, k, extra: ("choices", (range(len(w) + extra),), {keyword: w, "k": k}),
        weights,
        sizes,
        st.sampled_from([0, 0, 0, 1]),
    )


seeds = st.one_of(st.integers(), st.floats(allow_nan=False), st.text(), st.binary())
calls = st.one_of(
    call("random"),
    call("seed", seeds),
    call("getrandbits", sizes),
    call("randbytes", st.integers(0, 12)),
    call("randrange", ints),
    call("randrange", ints, ints),
    call("randrange", ints, st.one_of(st.none(), ints), step=ints),
    call("randint", ints, ints),
    call("choice", sequences),
    call("shuffle", sequences),
    call("sample", sequences, sizes),
    call(
        "sample", st.just("abc"), sizes, counts=st.lists(st.integers(0, 60), min_size=3, max_size=3)
    ),
    call("choices", sequences, k=sizes),
    weighted("weights"),
    weighted("cum_weights"),
    call("uniform", reals, b=reals),
    call("triangular"),
    call("triangular", reals, reals),
    call("triangular", reals, reals, reals),
    call("gauss"),
    *(
        call(name, reals, reals)
        for name in ("gauss", "normalvariate", "lognormvariate", "weibullvariate")
    ),
    call("expovariate"),
    call("expovariate", reals),
    call("paretovariate", reals),
    call("gammavariate", shapes, reals),
    call("betavariate", shapes, shapes),
    call("vonmisesvariate", reals, reals.filter(lambda kappa: kappa == kappa)),
    call("binomialvariate", st.integers(0, 1000), st.floats(0, 1)),
)


def outcome(rng, name, args, kwargs):
    args = copy.deepcopy(args)
    with warnings.catch_warnings(action="ignore"):
        try:
            result = getattr(rng, name)(*args, **kwargs)
        except Exception as error:
            return type(error)
    return repr(result), repr(args)


@settings(
    derandomize=True, deadline=None, max_examples=600, suppress_health_check=list(HealthCheck)
)
@given(seeds, st.lists(calls, min_size=5, max_size=25))
def test_any_sequence_of_calls(seed, sequence):
    ours, theirs = azar.random.Random(seed), random.Random(seed)
    for each in sequence:
        assert outcome(ours, *each) == outcome(theirs, *each), each
    assert ours.getstate() == theirs.getstate()


@pytest.mark.parametrize(
    "each",
    [
        ("gauss", 1, 2.5), ("normalvariate", -1.0, 3), ("lognormvariate", 700, 9),
        ("expovariate", 0.3),
        ("gammavariate", 0.3, 2), ("gammavariate", 1, 2), ("gammavariate", 7.5, 0.1),
        ("gammavariate", 5e-324, 1), ("gammavariate", 8e307, 1), ("betavariate", 1e-3, 1e-3),
        ("betavariate", 2, 0.5), ("vonmisesvariate", -9, 2), ("vonmisesvariate", 0, 1e300),
        ("paretovariate", 0.005), ("weibullvariate", 2, 0.002), ("triangular", 5, 1, 2),
        ("uniform", -1e308, 1e308), ("randrange", 2**40, -(2**50), -3), ("randint", 0, 2**32),
        ("choices", "abcde", [3, -1, 0.5, 0, 2]),
        ("choices", "abcde", range(9, 0, -2)),
        ("choices", "abc", range(2**62, 2**62 + 3)),
    ],
    ids=str,
)  # fmt: skip
def test_long_runs_reach_the_rare_branches(each):
    def run(rng):
        method = getattr(rng, each[0])
        for _ in range(20_000):
            try:
                yield repr(method(*each[1:]))
            except (ArithmeticError, ValueError) as error:
                yield type(error)
        yield rng.getstate()

    assert list(run(azar.random.Random(1))) == list(run(random.Random(1)))


def test_sample_changes_algorithm_where_the_standard_one_does():
    ours, theirs = azar.random.Random(2), random.Random(2)
    for wanted in (0, 1, 5, 6, 21, 22, 85, 86):
        for count in (21, 22, 37, 38, 85, 86, 277, 278, 1045, 1046):
            if wanted <= count:
                assert ours.sample(range(count), wanted) == theirs.sample(range(count), wanted)


@pytest.mark.parametrize(
    "each",
    [
        ("gammavariate", math.nan, 1), ("gammavariate", math.inf, 1), ("gammavariate", 9e307, 1),
        ("gammavariate", np.float64("nan"), 1), ("betavariate", math.nan, 1),
        ("betavariate", 2, math.inf), ("vonmisesvariate", 0, math.nan),
    ],
    ids=str,
)  # fmt: skip
def test_what_would_never_return_is_refused(each):
    with pytest.raises(ValueError, match=r"alpha|kappa"):
        getattr(azar.random.Random(1), each[0])(*each[1:])


@pytest.mark.parametrize(
    "each", [("normalvariate",), ("gammavariate", 2, 1), ("sample", range(99), 2)]
)
def test_a_state_of_zeros_ends_in_an_error(each):
    rng = azar.random.Random()
    rng.setstate((3, (0,) * 625, None))
    with pytest.raises(ValueError, match="degenerate"):
        getattr(rng, each[0])(*each[1:])
