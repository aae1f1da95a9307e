"""The quick test that every wheel runs. It needs only pytest and NumPy, and no other file.

It shows that a build gives the usual bytes, not that they are right: other tests do that.
After a deliberate change of values, `python -P tests/test_known_bytes.py` prints a new DIGESTS.
"""

import hashlib
import os
import random
import subprocess
import sys

import numpy as np
import pytest

import azar

SIZE = 140_001  # enough for two threads and the rare branches; no vector width divides it
RAMP = np.arange(1, SIZE + 1) / 1024  # exact, so that NumPy's rounding plays no part

CALLS = {
    "random": lambda rng: rng.random(SIZE),
    "normal": lambda rng: rng.normal(1, 2, SIZE),
    "normal float32": lambda rng: rng.standard_normal(SIZE, np.float32),
    "box_muller": lambda rng: rng.normal(size=SIZE, method="box_muller"),
    "lognormal": lambda rng: rng.lognormal(size=SIZE),
    "gamma": lambda rng: rng.gamma(RAMP),
    "poisson": lambda rng: rng.poisson(RAMP),
    "binomial": lambda rng: rng.binomial(1000, 0.3, SIZE),
    "integers": lambda rng: rng.integers(10**18, size=SIZE),
    "choice": lambda rng: rng.choice(3, SIZE, p=[0.125, 0.25, 0.625]),
    "permutation": lambda rng: rng.permutation(SIZE),
}

DIGESTS = {
    "random": "a35a9332fccfbd1a",
    "normal": "9d875c6dc8c4016e",
    "normal float32": "240c361d592f644a",
    "box_muller": "8c3b4453c9a6307e",
    "lognormal": "a3c18faf4c7bc4e1",
    "gamma": "cec6cdf32862f29b",
    "poisson": "0c33c764c307a9c3",
    "binomial": "720f2a3cc1d0f059",
    "integers": "56d2f7bfb40cb5cf",
    "choice": "3753844d81bc8c76",
    "permutation": "0aae1feca1124dc2",
}


def digest(name, threads=1):
    values = CALLS[name](azar.default_rng(2011, threads=threads))
    return hashlib.sha256(values.tobytes()).hexdigest()[:16]


def listing():
    rows = "".join(f'    "{name}": "{digest(name)}",\n' for name in CALLS)
    return f"DIGESTS = {{\n{rows}}}\n"


def test_ars_known_answer():
    words = azar.ARS(key=0).random_raw(2).view(np.uint32)
    assert words.tolist() == [0xDACF61FF, 0xC45798F3, 0x113C7EEB, 0x101E27F3]


@pytest.mark.parametrize("threads", [1, 2])
@pytest.mark.parametrize("name", CALLS)
def test_digest(name, threads):
    assert digest(name, threads) == DIGESTS[name]


def test_plain_c_gives_the_same_bytes():
    environment = os.environ | {"AZAR_CPU": "portable"}
    command = [sys.executable, "-P", __file__]  # or tests/math would hide the standard module
    printed = subprocess.check_output(command, env=environment, text=True)
    assert printed == listing()


def test_random_module_matches_the_standard_one():
    def draws(rng):
        return [(rng.random(), rng.randrange(10**12), rng.gauss()) for _ in range(100)]

    assert draws(azar.random.Random(1)) == draws(random.Random(1))


if __name__ == "__main__":
    print(listing(), end="")
