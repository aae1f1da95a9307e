"""What every law provides, and the laws that hardly need a formula."""

import math
from dataclasses import dataclass

import mpmath
import numpy as np

# Enough bits to standardise a point halfway between two doubles, with room for cancellation.
mp = mpmath.mp.clone()
mp.prec = 256


class Law:
    """A law before any rounding to an output type."""

    default_dtype = "float64"
    support = (-math.inf, math.inf)
    excludes_high = False
    ulps = 0  # how many values of its type a right variate may be from the exact one

    def cdf(self, x):
        """P(X <= x), for x in the support: an `mp.mpf`, or an int if the law is of integers."""
        raise NotImplementedError

    def resolution(self, dtype):
        """How far a right sampler's CDF may be from this one, rounding to `dtype` aside."""
        return 0.0


@dataclass(frozen=True)
class Constant(Law):
    value: float

    @property
    def support(self):
        return self.value, self.value

    def cdf(self, x):
        return 1.0


@dataclass(frozen=True)
class Uniform(Law):
    low: float = 0.0
    high: float = 1.0
    excludes_high = True

    @property
    def support(self):
        return self.low, self.high

    def cdf(self, x):
        return (x - self.low) / (mp.mpf(self.high) - self.low)

    def resolution(self, dtype):
        # As in NumPy, uniforms lie on an evenly spaced lattice, also near zero, and the values
        # that would round up to `high` have to go elsewhere. Either moves one step's mass.
        step = float(np.spacing(dtype.type(max(abs(self.low), abs(self.high)))))
        return max(float(np.finfo(dtype).eps), step / (self.high - self.low))


@dataclass(frozen=True)
class Integers(Law):
    """Uniform on first, ..., last, both included."""

    first: int
    last: int
    default_dtype = "int64"

    @property
    def support(self):
        return self.first, self.last

    def cdf(self, x):
        return (x - self.first + 1) / (self.last - self.first + 1)


@dataclass(frozen=True)
class Triangular(Law):
    left: float
    mode: float
    right: float

    @property
    def support(self):
        return self.left, self.right

    def cdf(self, x):
        left, right = mp.mpf(self.left), mp.mpf(self.right)
        if x < self.mode:
            return (x - left) ** 2 / ((right - left) * (self.mode - left))
        return 1 - (right - x) ** 2 / ((right - left) * (right - self.mode))
