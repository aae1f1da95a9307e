"""Compiled code draws the values of the Python calls, and advances the caller's generator."""

import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import azar
from tests.embedding.calls import CALLS
from tests.harness.processes import run, run_python

numba = pytest.importorskip("numba")


def same(function, *args):
    ours, python = azar.default_rng(3), azar.default_rng(3)
    np.testing.assert_equal(numba.njit(function)(ours, *args), function(python, *args))
    assert ours.bit_generator.position == python.bit_generator.position


@pytest.mark.parametrize("name", CALLS)
def test_one_draw_and_a_fill(name):
    given = "".join(f"{value}, " for value in CALLS[name])
    same(eval(f"lambda rng: (rng.{name}({given}), rng.{name}({given}600))"))


def test_drawing_ahead_changes_no_value():
    """Runs of one call, broken by other parameters, other calls and another generator."""

    def draws(rng, other):
        values = np.empty(5000)
        for j in range(5000):
            source = other if j % 1300 > 1200 else rng
            values[j] = source.gamma(0.5 + j // 700)
            if j % 900 > 880:
                values[j] += rng.random()
        return values

    ours, python = ([azar.default_rng(seed) for seed in (1, 2)] for _ in range(2))
    assert np.array_equal(numba.njit(draws)(*ours), draws(*python))
    assert [rng.random() for rng in ours] == [rng.random() for rng in python]


def test_defaults_keywords_and_shapes():
    def draws(rng, n):
        return (
            rng.normal(), rng.normal(scale=2, size=(n, 3)), rng.integers(n),
            rng.integers(9, size=n),
            rng.truncated_normal(low=1.0), rng.poisson(np.float32(2.5), size=0),
        )  # fmt: skip

    same(draws, 4)


def test_the_generator_passes_through_calls_and_comes_back():
    inner = numba.njit(lambda rng: rng.random())
    rng = azar.default_rng(1)
    before = sys.getrefcount(rng)
    value, back = numba.njit(lambda rng: (inner(rng), rng))(rng)
    assert back is rng
    assert value == azar.default_rng(1).random()
    assert sys.getrefcount(rng) == before + 1


def test_a_bad_parameter_raises_and_takes_no_position():
    rng = azar.default_rng(1)
    with pytest.raises(ValueError, match="gamma"):
        numba.njit(lambda rng: rng.gamma(-1.0, 1.0, 5))(rng)
    assert rng.bit_generator.position == 0


@pytest.mark.parametrize(
    "function",
    [
        lambda rng: rng.permutation(5),
        lambda rng: rng.normal(np.zeros(3)),
        lambda rng: rng.normal(method="polar"),
        lambda rng: rng.random(3, np.float32),
        lambda rng: rng.binomial(2.5, 0.5),
        lambda rng: rng.bit_generator,
    ],
)
def test_what_is_not_supported_fails_to_compile(function):
    with pytest.raises(numba.TypingError):
        numba.njit(function)(azar.default_rng(1))


def test_one_function_tells_the_kinds_of_generator_apart():
    draw = numba.njit(lambda rng: rng.normal())
    assert draw(np.random.default_rng(1)) == np.random.default_rng(1).normal()
    assert draw(azar.default_rng(1)) == azar.default_rng(1).normal()
    with pytest.raises(numba.TypingError, match="ARS"):
        draw(azar.Generator(azar.MT19937(1)))


def test_threads_without_the_gil_share_a_generator():
    draw = numba.njit(lambda rng: [rng.random() for _ in range(50_000)], nogil=True)
    with ThreadPoolExecutor(4) as pool:
        values = np.concatenate(list(pool.map(draw, [azar.default_rng(1)] * 4)))
    assert np.array_equal(np.sort(values), np.sort(azar.default_rng(1).random(200_000)))


def test_the_example():
    python, compiled = run(sys.executable, "examples/embedding/numba_walk.py").split()
    assert python == compiled


def test_azar_does_not_import_numba():
    assert run_python("import azar, sys; print('numba' in sys.modules)").strip() == "False"
