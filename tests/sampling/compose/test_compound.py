"""A Compound's draws, its exact moments, and what it refuses."""

import _thread
import threading

import numpy as np
import pytest
from scipy import stats

import azar
from azar import laws as L
from azar import sampling as s
from tests.harness.checks import peak_bytes

# None, a few, a run of their own, and several pieces.
COUNTS = s.Alias({0: 5, 1: 5, 7: 9, 255: 1, 256: 1, 5001: 0.1})
TERMS = [L.gamma(0.5), L.poisson(3), s.Mixture([L.normal(), s.Alias([1, 2])], [1, 1])]
INF, NAN = np.inf, np.nan


def in_python(sampler):
    return s.Transformed(sampler, lambda x: x, vectorized=True)


@pytest.mark.parametrize("terms", [*TERMS, s.Compound(L.poisson(2), L.random())], ids=str)
def test_a_value_takes_one_position(terms):
    made, rng = s.Compound(COUNTS, terms), azar.default_rng(1)
    whole = made.sample(999, rng=1)
    pieces = [made.sample(500, rng=rng), [made.sample(rng=rng) for _ in range(99)]]
    assert np.array_equal(whole, np.concatenate([*pieces, made.sample(400, rng=rng)]))
    assert rng.random() == azar.default_rng(1).random(1000)[-1]
    by_id = [made.sample(rng=azar.default_rng(1).for_ids(k)) for k in (range(99), [98, 4])]
    assert np.array_equal(by_id[0][[98, 4]], by_id[1])


@pytest.mark.parametrize("mean", [0, 0.3, 2, 5, 8, 11, 230])
def test_values_together_are_summed_as_each_alone(mean):
    """The loops differ with the usual number of terms, which a geometric count often exceeds."""
    for count in L.poisson(mean), L.geometric(1 / (1 + mean)):
        made, rng = s.Compound(count, L.normal()), azar.default_rng(1)
        assert made.sample(700, rng=1).tolist() == [made.sample(rng=rng) for _ in range(700)]


def test_threads_change_no_bit():
    made = s.Compound(L.poisson(3), L.normal())
    one, two = (made.sample(10**5, rng=azar.default_rng(1, threads=k)) for k in (1, 2))
    assert np.array_equal(one, two)


@pytest.mark.parametrize("terms", TERMS, ids=str)
def test_parts_that_call_python_give_the_same_values(terms):
    for make in (lambda: azar.default_rng(1), lambda: azar.default_rng(1).for_ids(range(2000))):
        planned = s.Compound(COUNTS, terms).sample(2000, rng=make())
        for parts in ((in_python(COUNTS), terms), (COUNTS, in_python(terms))):
            assert np.array_equal(s.Compound(*parts).sample(2000, rng=make()), planned)


@pytest.mark.parametrize("engine", [azar.ARS, azar.MT19937])
@pytest.mark.parametrize("terms", [L.exponential(), stats.expon()], ids=["law", "scipy"])
def test_the_draws_follow_the_law(engine, terms):
    """Each of the eight checks fails once in 10^5 seeds."""
    x = s.Compound(L.geometric(0.02), terms).sample(20_000, rng=azar.Generator(engine(1)))
    assert stats.kstest(x, stats.expon(scale=50).cdf).pvalue > 1e-5
    assert stats.spearmanr(x[1:], x[:-1]).pvalue > 1e-5


def test_a_count_may_have_array_parameters():
    sizes = np.array([[0], [3], [300]])
    for one in (L.integers(2, 3), in_python(L.integers(2, 3))):
        drawn = s.Compound(L.binomial(sizes, 1), one).sample((3, 4), rng=1)
        assert np.array_equal(drawn, 2 * sizes.repeat(4, 1))
    assert s.Compound(L.integers([2, 5], [3, 6]), 2).sample(rng=1).tolist() == [4, 10]
    made = s.Compound(L.poisson([1, 30]), L.gamma(2))
    assert np.array_equal([made.mean(), made.var()], [[2, 60], [6, 180]])
    for monotone in (False, True):
        x = made.sample(rng=azar.default_rng(1).for_ids([7, 9], monotone=monotone))
        alone = s.Compound(L.poisson(30), L.gamma(2))
        assert x[1] == alone.sample(rng=azar.default_rng(1).for_ids(9, monotone=monotone))


def test_integers_are_added_exactly():
    big, three = L.integers(2**61 + 1, 2**61 + 2), L.binomial(3, 1)
    for count in (three, in_python(three)):
        assert s.Compound(count, big).sample(2, rng=1).tolist() == [3 * 2**61 + 3] * 2
        with pytest.raises(OverflowError, match="does not fit int64"):
            s.Compound(count, s.Alias({2**62: 1})).sample(2, rng=1)


def test_numba_draws_the_same():
    numba = pytest.importorskip("numba")
    draw = numba.njit(lambda d, rng: ([d.sample(rng=rng) for _ in range(99)], d.mean()))
    for terms in TERMS[:2]:
        made = s.Compound(COUNTS, terms)
        assert draw(made, azar.default_rng(1)) == (made.sample(99, rng=1).tolist(), made.mean())
    with pytest.raises(OverflowError, match="Compound"):
        draw(s.Compound(L.poisson(1e10), L.random()), azar.default_rng(1))


def test_the_terms_take_no_memory():
    for terms in (L.random(), in_python(L.random())):
        made = s.Compound(L.poisson(2e6), terms)
        assert peak_bytes(lambda made=made: made.sample(2, rng=1)) < 8e6


def test_ctrl_c_is_heard():
    made, timer = (
        s.Compound(L.poisson(9e8), L.gamma(2)),
        threading.Timer(0.2, _thread.interrupt_main),
    )
    timer.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            made.sample(2000, rng=1)
    finally:
        timer.cancel()


@pytest.mark.parametrize("size", [None, 5])
@pytest.mark.parametrize("terms", [L.random(), in_python(L.random())], ids=["C", "Python"])
def test_too_many_terms_take_no_position(size, terms):
    made, rng = s.Compound(L.poisson(2e9), terms), azar.default_rng(1)
    with pytest.raises(OverflowError, match="at most 1,000,000,000 terms"):
        made.sample(size, rng=rng)
    assert rng.random() == azar.default_rng(1).random()


@pytest.mark.parametrize(
    ("count", "terms", "mean", "variance", "support"),
    [
        (L.poisson(3), L.gamma(2), 6, 18, (0, INF)),
        (L.integers(2, 5), L.uniform(1, 3), 6, 11 / 3, (2, 12)),
        (L.integers(2, 5), L.uniform(-3, -1), -6, 11 / 3, (-12, -2)),
        (L.integers(2, 5), L.uniform(-1, 1), 0, 1, (-4, 4)),
        (L.poisson(0), L.cauchy(), 0, 0, (0, 0)),
        (L.poisson(1), L.cauchy(), NAN, NAN, (-INF, INF)),
        (L.binomial(2, 1), L.levy(), INF, INF, (0, INF)),
        (L.poisson(2), L.classical_pareto(2, 1), 4, INF, (0, INF)),
        (L.zipf(2.5), L.normal(), 0, L.zipf(2.5).mean(), (-INF, INF)),
        (L.zipf(1.5), L.normal(), NAN, NAN, (-INF, INF)),
        (L.zipf(1.5), L.normal(0, 0), 0, 0, (0, 0)),
        (L.poisson(2), s.Sum([L.exponential()] * 2), 4, 12, (0, INF)),
    ],
    ids=str,
)
def test_moments_and_support(count, terms, mean, variance, support):
    made = s.Compound(count, terms)
    for each in (made, s.Mixture([made], [1]), s.Sum([made, L.normal(0, 0)])):
        found = (each.mean(), each.var(), *each.support())
        assert found == pytest.approx((mean, variance, *support), 1e-12, nan_ok=True)


def test_errors_name_the_cause():
    one, rare = L.random(), s.Alias({1.0: 999, 1.5: 1, 2.0: 9000})
    for call, kind, cause in [
        (lambda: s.Compound(L.integers(-1, 4), one), ValueError, "negative.*reaches -1"),
        (lambda: s.Compound(L.gamma(2), one), ValueError, "can be fractional"),
        (lambda: s.Compound(s.Alias({1: 1, 2.5: 1}), one), ValueError, "fractional, as 2.5"),
        (lambda: s.Compound(rare, one).sample(10**5, rng=1), OverflowError, "no whole number"),
        (lambda: s.Compound(rare, one).ppf(0.5), ValueError, "fractional"),
        (lambda: s.Compound(in_python(one), one).sample(rng=1), ValueError, "whole numbers"),
        (lambda: s.Compound(COUNTS, s.Alias({"a": 1})), TypeError, "terms must give real"),
        (lambda: s.Compound(COUNTS, L.gamma([1, 2])), ValueError, "scalar parameters"),
        (lambda: s.Compound(COUNTS, one).pdf(1), TypeError, "but no density"),
        (lambda: s.Compound(COUNTS, COUNTS).pmf(1), TypeError, "but no density"),
        (lambda: s.Compound(COUNTS, in_python(one)).ppf(0.5), TypeError, "not know its law"),
    ]:
        with pytest.raises(kind, match=cause):
            call()


def test_it_reads_as_it_was_written():
    count, terms = L.poisson(3), L.gamma(2)
    assert repr(s.Compound(count, terms)) == f"Compound({count!r}, {terms!r})"


def test_numbers_and_arithmetic():
    assert s.Compound(3, 2).sample(2, rng=1).tolist() == [6, 6]
    layer = (L.pareto(1.5) - 1).clip(0, 4)
    year = s.Compound(2 * L.poisson(3) + 1, layer)
    assert (1 - 2 * year).mean() == pytest.approx(1 - 14 * layer.mean(), 1e-12)
    assert np.array_equal((1 - 2 * year).sample(99, rng=1), 1 - 2 * year.sample(99, rng=1))
    stop_loss = (year - year.ppf(0.9)).clip(0)
    assert stop_loss.mean() == pytest.approx((year.tail_mean(0.9) - year.ppf(0.9)) / 10, 1e-6)
    for count, cause in [(-1, "negative"), (2.5, "fractional"), (L.poisson(3) / 2, "fractional")]:
        with pytest.raises(ValueError, match=cause):
            s.Compound(count, layer)
