"""The calls under test, each with its exact law from SciPy."""

import zlib
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy import stats

import azar

# Values in a call: enough for the tables of a long fill, and few enough to stay in the cache.
CHUNK = 2**16


@dataclass(frozen=True)
class Case:
    method: str
    arguments: tuple[float, ...]
    law: Any
    dtype: str = "float64"

    def __str__(self) -> str:
        suffix = " float32" if self.dtype == "float32" else ""
        return f"{self.method}({', '.join(map(str, self.arguments))}){suffix}"

    def buffer(self, size: int = CHUNK) -> np.ndarray:
        return np.empty(size, self.dtype)

    def fill(self, rng: azar.Generator, out: np.ndarray) -> np.ndarray:
        getattr(rng, self.method)(*self.arguments, dtype=self.dtype, out=out)
        return out


RANDOM = Case("random", (), stats.uniform())
RANDOM32 = Case("random", (), stats.uniform(), "float32")
NORMAL = Case("standard_normal", (), stats.norm())
NORMAL32 = Case("standard_normal", (), stats.norm(), "float32")
EXPONENTIAL = Case("standard_exponential", (), stats.expon())
EXPONENTIAL32 = Case("standard_exponential", (), stats.expon(), "float32")
BETA = Case("beta", (2.0, 4.0), stats.beta(2, 4))
WIDE_POISSON = Case("poisson", (10000.0,), stats.poisson(10000), "int64")  # past inversion

CASES = (
    RANDOM,
    RANDOM32,
    NORMAL,
    NORMAL32,
    EXPONENTIAL,
    EXPONENTIAL32,
    Case("standard_gamma", (2.5,), stats.gamma(2.5)),
    Case("standard_gamma", (0.5,), stats.gamma(0.5)),
    BETA,
    Case("poisson", (4.0,), stats.poisson(4), "int64"),
    Case("poisson", (100.0,), stats.poisson(100), "int64"),
    WIDE_POISSON,
    Case("binomial", (20, 0.3), stats.binom(20, 0.3), "int64"),
    Case("binomial", (1000, 0.3), stats.binom(1000, 0.3), "int64"),
    Case("geometric", (0.1,), stats.geom(0.1), "int64"),
    Case("integers", (0, 1000), stats.randint(0, 1000), "int64"),
)


def seed_for(label: str) -> int:
    """Each check has a seed of its own, which follows from its name."""
    return zlib.crc32(label.encode())
