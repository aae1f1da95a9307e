"""Fine grids on which a value finds its bin with one integer operation.

A grid gives each value a *key*. `order` lists the keys by rising value, and an edge's *rank* is the
number of bins below it.
"""

import numpy as np

from tools.battery.cases import Case

MANTISSA_BITS = 10

# Float32 variates lie on lattices with steps near 2**-22, which cells closer to 0 would resolve.
LEAST_FLOAT32_EDGE = 2.0**-12


class FloatGrid:
    """The key is the sign, the exponent and the top of the mantissa."""

    def __init__(self, case: Case) -> None:
        self.law = case.law
        self.type = np.finfo(case.dtype)
        self.bits = f"u{self.type.bits // 8}"
        self.shift = self.type.nmant - MANTISSA_BITS
        self.half = 2 ** (self.type.nexp + MANTISSA_BITS)
        self.size = 2 * self.half

    def keys(self, values: np.ndarray, out: np.ndarray) -> np.ndarray:
        np.right_shift(values.view(self.bits), self.shift, out=out.view(np.uint64))
        return out

    def order(self) -> np.ndarray:
        return np.r_[self.size - 1 : self.half - 1 : -1, : self.half]

    def edges(self, probabilities: np.ndarray) -> np.ndarray:
        """Edges near these quantiles, and at both ends of the support."""
        inner = self.law.ppf(probabilities)
        if self.type.bits == 32:
            inner = inner[(inner == 0) | (abs(inner) >= LEAST_FLOAT32_EDGE)]
        points = np.clip(np.r_[inner, self.law.support()], self.type.min, self.type.max)
        patterns = points.astype(self.type.dtype).view(self.bits)
        return np.unique((patterns >> self.shift << self.shift).view(self.type.dtype))

    def ranks(self, edges: np.ndarray) -> np.ndarray:
        steps = self.keys(abs(edges), np.empty(edges.size, np.int64))
        return self.half + np.where(edges < 0, -steps, steps)

    def below(self, edges: np.ndarray) -> np.ndarray:
        with np.errstate(over="ignore"):
            return self.law.cdf(edges.astype(float))


class CountGrid:
    """The key is the count. The last bin takes every count that is negative or far too large."""

    size = 2**14

    def __init__(self, case: Case) -> None:
        self.law = case.law

    def keys(self, values: np.ndarray, out: np.ndarray) -> np.ndarray:
        np.minimum(values.view(np.uint64), self.size - 1, out=out.view(np.uint64))
        return out

    def order(self) -> np.ndarray:
        return np.arange(self.size)

    def edges(self, probabilities: np.ndarray) -> np.ndarray:
        """Edges at these quantiles, and at both ends of the support."""
        inner = np.searchsorted(self.law.cdf(self.order()), probabilities)
        first, last = self.law.support()
        return np.unique(np.r_[inner, first, min(last + 1, self.size - 1)]).astype(np.int64)

    def ranks(self, edges: np.ndarray) -> np.ndarray:
        return edges

    def below(self, edges: np.ndarray) -> np.ndarray:
        return self.law.cdf(edges - 1)


def grid_for(case: Case) -> FloatGrid | CountGrid:
    return CountGrid(case) if case.dtype == "int64" else FloatGrid(case)
