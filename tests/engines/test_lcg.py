import itertools

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import stats

import azar

LEVEL = 1e-7
moduli = st.one_of(
    st.integers(2, 2**64), st.integers(1, 64).map(lambda k: 2**k), st.integers(2**64 - 99, 2**64)
)
below = st.integers(0, 2**64)
seeded = settings(derandomize=True, deadline=None, max_examples=200)


def test_the_small_example():
    engine = azar.LCG(0, a=5, c=7, m=8)
    assert engine.random_raw(8).tolist() == [7, 2, 1, 4, 3, 6, 5, 0]
    assert azar.Generator(engine).random(2).tolist() == [7 / 8, 2 / 8]
    assert engine.has_full_period


def test_the_stuck_example():
    engine = azar.LCG(0, a=20, c=7, m=8)
    assert engine.random_raw(4).tolist() == [7, 3, 3, 3]
    assert not engine.has_full_period


def test_minstd():
    assert azar.LCG.minstd(1).random_raw(10_000)[-1] == 1043618065
    assert azar.LCG.minstd(1).advance(9_999).random_raw() == 1043618065
    assert azar.LCG.minstd(1).has_full_period


@seeded
@given(below, below, below, moduli)
def test_states_and_doubles_follow_the_recurrence(seed, a, c, m):
    states = list(itertools.accumulate(range(20), lambda s, _: (a * s + c) % m, initial=seed))[1:]
    assert azar.LCG(seed, a=a, c=c, m=m).random_raw(20).tolist() == states
    doubles = azar.Generator(azar.LCG(seed, a=a, c=c, m=m)).random(20)
    assert doubles.tolist() == pytest.approx([s / m for s in states], rel=4e-16, abs=0)
    assert doubles.max() < 1
    assert azar.LCG(seed, a=a, c=c, m=m).advance(19).random_raw() == states[-1]


def test_advance_by_a_huge_or_negative_count():
    engine = azar.LCG(5, a=6364136223846793005, c=1, m=2**64)
    start = engine.state
    assert engine.advance(2**64).state == start
    assert engine.advance(10**30).state != start
    assert engine.advance(-(10**30)).state == start
    with pytest.raises(ValueError, match="no inverse"):
        azar.LCG(0, a=4, c=7, m=8).advance(-1)


def test_full_period_against_enumeration():
    for m in range(2, 33):
        for a, c in itertools.product(range(m), repeat=2):
            engine = azar.LCG(1, a=a, c=c, m=m)
            states = engine.random_raw(m if c else m - 1).tolist()
            assert engine.has_full_period == (sorted(states) == list(range(c == 0, m))), (a, c, m)


@pytest.mark.parametrize(
    ("a", "m", "full"),
    [
        (37, 2**61 - 1, True),
        (37**2, 2**61 - 1, False),
        (2, 2**64 - 59, True),
        (4, 2**64 - 59, False),
    ],
)
def test_primitive_roots_of_large_primes(a, m, full):
    assert azar.LCG(1, a=a, c=0, m=m).has_full_period is full


SOUND = {
    "minstd": lambda: azar.LCG.minstd(1),
    "2^32": lambda: azar.LCG(1, a=1664525, c=1013904223, m=2**32),
    "2^64": lambda: azar.LCG(1, a=6364136223846793005, c=1442695040888963407, m=2**64),
    "prime": lambda: azar.LCG(1, a=0x9E3779B97F4A7C15, c=0, m=2**64 - 59),
    "10^12": lambda: azar.LCG(1, a=314159265421, c=211324865407, m=10**12),
}


@pytest.mark.parametrize("name", SOUND)
def test_every_byte_of_a_word_is_uniform_and_normals_are_normal(name):
    rng = azar.Generator(SOUND[name]())
    for column in np.frombuffer(rng.bytes(8 * 100_000), np.uint8).reshape(-1, 8).T:
        assert stats.chisquare(np.bincount(column, minlength=256)).pvalue > LEVEL
        assert stats.binomtest(int((np.diff(column & 1) != 0).sum()), 99_999).pvalue > LEVEL
    assert stats.kstest(rng.normal(size=100_000), "norm").pvalue > LEVEL


def test_children_keep_the_constants_and_avoid_short_cycles():
    children = azar.LCG(1, a=69069, c=0, m=2**32).spawn(50)
    assert {(child.a, child.c, child.m) for child in children} == {(69069, 0, 2**32)}
    states = {child.state["state"]["state"] for child in children}
    assert len(states) == 50
    assert all(state % 2 for state in states)


@pytest.mark.parametrize(
    ("change", "error"),
    [({"m": 1}, ValueError), ({"m": 2**64 + 1}, ValueError), ({"a": -1}, ValueError),
     ({"c": 0.5}, TypeError), ({"seed": -1}, ValueError)],
)  # fmt: skip
def test_bad_arguments_are_named(change, error):
    with pytest.raises(error, match=f"^{next(iter(change))} must"):
        azar.LCG(**{"seed": 1, "a": 5, "c": 7, "m": 8} | change)


def test_minstd_refuses_the_seed_that_sticks():
    with pytest.raises(ValueError, match="stay at 0"):
        azar.LCG.minstd(2**31 - 1)
