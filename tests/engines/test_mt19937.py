import pickle
import random

import numpy as np
import pytest

import azar

# set.seed(seed); (runif(2000) * 2^32)[c(1, 2, 624, 625, 2000)] in R 4.2.2.
FROM_R = {
    1001: [4233501088, 1772225842, 3747927655, 2282959427, 3677961155],
    0: [3851285149, 1140351025, 3299601884, 586209719, 1042825953],
    1: [1140351025, 1598259979, 586209719, 1395285154, 1662637628],
    -1: [2090219621, 821907513, 2581001728, 4124968393, 1049039347],
    -123456: [2892369543, 3988322371, 1758931409, 196738751, 1269606411],
    2147483647: [2962099043, 4242891583, 1976225031, 432160462, 2057175285],
    -2147483647: [2413843255, 2472259597, 3471631024, 3208013733, 654362426],
}


@pytest.mark.parametrize("seed", [0, 42, [1, 2, 3], 2**100])
def test_numpys_words_and_doubles(seed):
    ours, theirs = azar.MT19937(seed), np.random.MT19937(seed)
    assert np.array_equal(ours.random_raw(1301), theirs.random_raw(1301))
    for dtype in (np.float64, np.float32):
        expected = np.random.Generator(theirs).random(1500, dtype)
        assert np.array_equal(azar.Generator(ours).random(1500, dtype), expected)
    assert np.array_equal(*(azar.Generator(e).gamma(0.5, size=999) for e in (ours, theirs)))
    assert np.array_equal(*(np.random.Generator(e).normal(size=9) for e in (ours, theirs)))
    assert ours.spawn(2)[1].random_raw() == theirs.spawn(2)[1].random_raw()
    assert ours.jumped().random_raw() == theirs.jumped().random_raw()


@pytest.mark.parametrize("seed", [0, -7, 2**80, 0.5, "text", b"bytes"])
def test_pythons_doubles(seed):
    theirs = random.Random(seed)
    ours = azar.Generator(azar.MT19937.from_python(seed))
    assert ours.random(700).tolist() == [theirs.random() for _ in range(700)]


@pytest.mark.parametrize("seed", FROM_R)
def test_rs_doubles(seed):
    engine = pickle.loads(pickle.dumps(azar.MT19937.from_r(seed)))
    doubles = azar.Generator(engine).random(2000)
    assert (doubles[[0, 1, 623, 624, 1999]] * 2**32).tolist() == FROM_R[seed]


def test_rs_printed_values():
    doubles = azar.Generator(azar.MT19937.from_r(1001)).random(3)
    assert doubles.round(8).tolist() == [0.98568878, 0.41262848, 0.42953925]


def test_rs_doubles_are_never_zero():
    engine = azar.MT19937.from_r(1)
    engine.state = engine.state | {"state": {"key": [0] * 624, "pos": 0}}
    assert 0 < azar.Generator(engine).random() < 2**-32


def test_bad_seeds_and_states():
    with pytest.raises(ValueError, match="seed = 2147483648"):
        azar.MT19937.from_r(2**31)
    engine = azar.MT19937(1)
    for key, position in [([1] * 624, 625), ([1] * 623, 0), ([2**32] * 624, 0), ([-1] * 624, 0)]:
        with pytest.raises(ValueError, match=r"key|pos"):
            engine.state = {"bit_generator": "MT19937", "state": {"key": key, "pos": position}}
    assert engine.random_raw() == azar.MT19937(1).random_raw()
