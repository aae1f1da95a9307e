"""Exact laws. Each gives its support and its CDF; the harness works out everything else."""

import math
from dataclasses import dataclass

import mpmath
import numpy as np
from scipy import special

# Enough bits to standardise a point halfway between two doubles, with room for cancellation.
mp = mpmath.mp.clone()
mp.prec = 256


class Law:
    """A law before any rounding to an output type."""

    default_dtype = "float64"
    support = (-math.inf, math.inf)
    excludes_high = False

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
class Normal(Law):
    loc: float = 0.0
    scale: float = 1.0

    def cdf(self, x):
        return special.ndtr(float((x - self.loc) / self.scale))


@dataclass(frozen=True)
class Exponential(Law):
    scale: float = 1.0
    support = (0.0, math.inf)

    def cdf(self, x):
        return -math.expm1(-float(x / self.scale))


@dataclass(frozen=True)
class Gamma(Law):
    shape: float
    scale: float = 1.0
    support = (0.0, math.inf)

    def cdf(self, x):
        return gamma_cdf(self.shape, x / self.scale)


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
class Poisson(Law):
    rate: float
    default_dtype = "int64"

    @property
    def support(self):
        return 0, math.inf if self.rate else 0

    def cdf(self, x):
        return 1 - gamma_cdf(x + 1, self.rate)


def gamma_cdf(shape, x):
    """The regularised lower incomplete gamma function, also where doubles cannot hold x."""
    shape, x = mp.mpf(shape), mp.mpf(x)
    if shape > 1e5:
        return _gamma_cdf_of_large_shape(shape, x)
    if x < 1e-300:
        return float(mp.exp(shape * mp.log(x) - mp.loggamma(shape + 1)))
    return special.gammainc(float(shape), float(x))


def _gamma_cdf_of_large_shape(shape, x):
    """Temme's uniform expansion to one term, off by under 0.001 * shape**-1.5."""
    excess = x / shape - 1
    if abs(excess) * mp.sqrt(shape) > 40:
        return float(excess > 0)
    eta = mp.sign(excess) * mp.sqrt(2 * (excess - mp.log1p(excess)))
    term = float(1 / excess - 1 / eta) if excess else -1 / 3
    z = float(eta * mp.sqrt(shape))
    return special.ndtr(z) - term * math.exp(-z * z / 2) / math.sqrt(2 * math.pi * float(shape))
