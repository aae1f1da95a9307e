"""Chosen states force each rare branch, and each side of a test's threshold."""

import itertools
import platform

import numpy as np
import pytest

from tests.modern.beside import assert_same, giving, pair, word_of

OURS, THEIRS = pair()
TOP = 2**64 - 1
IS_X86 = platform.machine().lower() in ("x86_64", "amd64")
EXTREMES = 0, 1 << 11, 2**63 - 1, 2**63, TOP


def assert_same_from(state, name, *given, sizes=(None, 9), **keywords):
    for size in sizes:
        OURS.bit_generator.state = THEIRS.bit_generator.state = state
        assert_same(OURS, THEIRS, name, *given, size=size, **keywords)


def after(state, name, *given, **keywords):
    """Where NumPy's call leaves the engine, which shows how many words it read."""
    THEIRS.bit_generator.state = state
    getattr(THEIRS, name)(*given, **keywords)
    return THEIRS.bit_generator.state


def step_of(reads, top):
    """The least number up to `top` for which `reads` differs from its value at 0, or else `top`."""
    low, high, first = 0, top, reads(0)
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (middle, high) if reads(middle) == first else (low, middle)
    return high


def reads_two(first, second, name, *given):
    state = giving(first, second)
    return after(state, name, *given) == after(state, "random", 2)


def test_the_chosen_words_come():
    THEIRS.bit_generator.state = giving(5, TOP)
    assert THEIRS.bit_generator.random_raw(2).tolist() == [5, TOP]


@pytest.mark.parametrize(
    ("name", "dtype", "layer_place", "place", "bits"),
    [
        ("standard_normal", "f8", 0, 9, 52),
        ("standard_normal", "f4", 0, 9, 23),
        ("standard_exponential", "f8", 3, 11, 53),
        ("standard_exponential", "f4", 1, 9, 23),
    ],
)
def test_each_layers_edge_wedge_and_tail(name, dtype, layer_place, place, bits):
    for layer in range(256):

        def word(magnitude, layer=layer):
            return layer << layer_place | magnitude << place

        def is_quick(magnitude):
            state = giving(word(magnitude))
            return after(state, name, dtype=dtype) == after(state, "random", dtype=dtype)

        edge = step_of(is_quick, 2**bits - 1)
        for magnitude, rest in itertools.product((0, edge - 1, edge, 2**bits - 1), (0, TOP)):
            own = word(magnitude) | (rest & 256 if "normal" in name else 0)
            own |= rest << 32 & TOP if dtype == "f4" else 0
            assert_same_from(giving(own, rest), name, dtype=dtype, sizes=[None if rest else 3])


# Each attempt reads two words. For a first word, the second has a threshold of acceptance.
@pytest.mark.parametrize(
    ("name", "given"),
    [
        *(("gamma", [shape]) for shape in (0.3, 1.01, 2.5, 999, 1e4)),
        ("beta", [0.4, 0.7]),
        *(("poisson", [rate]) for rate in (10, 47.5, 1e6)),
        *(("binomial", given) for given in ([62, 0.5], [200, 0.5], [3000, 0.9], [10**12, 0.3])),
    ],
)
def test_both_sides_of_each_threshold(name, given):
    firsts = [word_of(u) | 0x155 for u in np.linspace(0.001, 0.999, 40)]
    firsts += [word_of(1 - u) | 0x2AA for u in np.linspace(0.0001, 0.1, 40)]
    steps = 0
    for first in firsts:
        step = step_of(lambda v, u=first: reads_two(u, v << 11 | 0x555, name, *given), 2**53 - 1)
        steps += step < 2**53 - 1
        for v in (step - 1, step):
            assert_same_from(giving(first, v << 11 | 0x555), name, *given)
    assert steps > 5


@pytest.mark.parametrize(
    ("name", "given"),
    [
        *(("gamma", [shape]) for shape in (0, 1e-3, 0.5, 1, 1.01, 50)),
        *(("standard_gamma", [shape]) for shape in (1e-100, 1e15)),
        *(
            ("beta", given)
            for given in ([1, 1], [1e-3, 0.9], [1e-3, 1e-3], [1e-100, 1e-100], [1, 2])
        ),
        *(("poisson", [rate]) for rate in (0, 1e-300, 9.9, 10, 1e15)),
        *(("binomial", [n, p]) for n in (0, 1, 60, 1000, 10**15) for p in (0, 1e-14, 0.03, 0.5, 1)),
        *(("integers", [high]) for high in (1, 3, 2**32 - 1, 2**32, 2**32 + 1, 2**63 - 1)),
        ("uniform", [-1e300, 1e300]),
        ("choice", [["a", "b", "c"]]),
    ],
)
def test_extreme_words(name, given):
    for words in itertools.product(EXTREMES, repeat=2):
        # Here NumPy casts a double above 2**63, which C leaves undefined. On x86 it then draws
        # again, as the twin does everywhere. On Arm it returns 2**63 - 1.
        if (name, *given, *words) == ("poisson", 1e15, TOP, 0) and not IS_X86:
            continue
        assert_same_from(giving(*words), name, *given)


def test_a_normal_that_leaves_a_gamma_no_root():
    far_left = (2**52 - 2**49) << 9 | 256 | 200
    THEIRS.bit_generator.state = giving(far_left)
    assert THEIRS.standard_normal() < -1.5
    for layer in (0, 200, 254, 255):
        assert_same_from(giving(far_left & ~255 | layer), "gamma", 1.001)


@pytest.mark.parametrize(("bits", "high"), [(8, 100), (16, 30000), (32, 10**9), (64, 10**18)])
def test_each_side_of_lemires_threshold(bits, high):
    """A piece is drawn again if its product with the number of values is just over a multiple."""
    for value in range(1, 40):
        piece = -(-value * 2**bits // high)
        for own in (piece - 1, piece):
            assert_same_from(giving(own), "integers", high, dtype=f"u{bits // 8}")


@pytest.mark.parametrize("p", [[0.25, 0, 0.5, 0.25], [0, *[1 / 16] * 16, 0], [0.1] * 10])
def test_a_uniform_that_equals_a_running_sum(p):
    for level, shift in itertools.product(np.cumsum(p), (-2048, 0, 2048)):
        word = min(max(word_of(level) + shift, 0), TOP)
        assert_same_from(giving(word, word), "choice", len(p), p=p)
        assert_same_from(giving(word, word), "choice", len(p), p=p, replace=False, sizes=[2])
