"""Each elementary function stays within the error that its header states."""

import mpmath as mp
import numpy as np
import pytest

import azar
from tests.harness.processes import CSRC
from tools import make_tables

POINTS = 3000
_between = np.random.default_rng(1).uniform


def spread(low, high):
    return _between(low, high, POINTS)


def magnitudes(low, high):
    return 10 ** spread(low, high)


def evaluate(name, x):
    return azar.default_rng(0)._stream.draw(f"_{name}", None, None, None, None, x)


CASES = {
    "log": (mp.log, 1.5, [spread(0.5, 2), magnitudes(-323, 308), 1 + spread(-1e-9, 1e-9)]),
    "log1p": (mp.log1p, 1.5, [spread(-1, 2), magnitudes(-320, 308), -magnitudes(-20, 0)]),
    "exp": (mp.exp, 1, [spread(-1, 1), spread(-745, 709.7), magnitudes(-20, 0)]),
    "sinpi": (mp.sinpi, 2, [spread(-0.25, 0.25), magnitudes(-300, -1)]),
    "cospi": (mp.cospi, 2, [spread(-0.25, 0.25), magnitudes(-20, -1)]),
    "atan": (mp.atan, 2, [spread(-4, 4), magnitudes(-300, 300)]),
    "inverse_sqrt": (lambda x: 1 / mp.sqrt(x), 1.5, [spread(0.5, 4), magnitudes(-307, 308)]),
    "quantile": (
        lambda q: mp.sqrt(2) * mp.erfinv(2 * q),
        2,
        [spread(-0.5, 0.5), 0.5 - magnitudes(-15.9, -1)[:300]],
    ),
    "expm1": (mp.expm1, 1.5, [spread(-2, 2), spread(-50, 709.7), -magnitudes(-320, 0)]),
}


@pytest.mark.parametrize("name", CASES)
def test_error_in_ulp(name):
    exact, bound, ranges = CASES[name]
    x = np.concatenate(ranges)
    got = evaluate(name, x)
    with mp.workdps(40):
        worst = max(
            abs(mp.mpf(y) - exact(mp.mpf(v))) / mp.mpf(np.spacing(abs(y)))
            for v, y in zip(x.tolist(), got.tolist(), strict=True)
        )
    assert worst < bound
    assert [evaluate(name, v) for v in x[::50]] == got[::50].tolist()


@pytest.mark.parametrize("name", ["log", "log1p", "exp", "expm1"])
def test_special_values(name):
    x = np.array([-np.inf, -800, -1, 0, 800, np.inf, np.nan])
    with np.errstate(all="ignore"):
        np.testing.assert_allclose(evaluate(name, x), getattr(np, name)(x), rtol=4e-16)


@pytest.mark.parametrize("header", make_tables.HEADERS)
def test_the_tables_are_what_the_script_writes(header):
    assert (CSRC / header).read_text() == make_tables.render(header)
