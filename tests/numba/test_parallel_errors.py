"""An error inside ``prange`` reaches Python, though Numba drops those of its own threads."""

import sys

import pytest

from tests.harness.processes import run

pytest.importorskip("numba")

PROGRAM = """
import warnings, numba, numpy as np, azar
from numba.typed import List

@numba.njit
def or_nan(rng, a):
    try:
        return rng.gamma(a)
    except Exception:
        return np.nan

@numba.njit(parallel=True)
def loop(rng, others, a, way):
    out = np.zeros(len(a))
    for i in numba.prange(len(a)):
        if way == 0:
            out[i] = rng.for_ids(i).gamma(a[i])
        elif way == 1:
            out[i] = others[0].gamma(a[i])
        elif way == 2:
            out[i] = azar.laws.gamma(a[i]).cdf(1.0)
        elif way == 3:
            out[i] = rng.choice(int(a[i]))
        else:
            out[i] = or_nan(rng, a[i])
    return out

rng, others = azar.default_rng(1), List([azar.default_rng(2)])
def outcome(bad, way, first=rng):
    a = np.ones(1000)
    a[bad] = -1
    with warnings.catch_warnings(record=True) as seen:
        warnings.simplefilter("always")
        try:
            loop(first, others, a, way)
        except Exception as error:
            return f"{type(error).__name__}: {error.__cause__ or error}"
    return "".join({f"warning: {each.message}" for each in seen})

outcome([], 0)
for bad in (0, 999, [0, 999]):
    assert outcome(bad, 0) == "ValueError: gamma: shape < 0", outcome(bad, 0)
    assert outcome(bad, 3).startswith("ValueError: choice: a must")
    assert outcome(bad, 4) == outcome([], 0) == ""
    assert "shape < 0" in outcome(bad, 2) and "shape < 0" in outcome(bad, 1)
    assert outcome([], 0, others[0]) == ""
"""


@pytest.mark.parametrize("layer", ["workqueue", "default"])
def test_it_is_raised_or_warned_of(tmp_path, layer):
    (tmp_path / "program.py").write_text(PROGRAM)
    # By default, a free-threaded Python records only the warnings of the thread that asks.
    python = sys.executable, "-X", "context_aware_warnings=0"
    run(*python, tmp_path / "program.py", NUMBA_THREADING_LAYER=layer, NUMBA_NUM_THREADS="4")
