"""Laws on the whole numbers. The mass past the end of a type goes to its largest value."""

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from scipy import special

from tests.harness.laws.base import Law, mp
from tests.harness.laws.functions import beta_cdf, gamma_cdf

# A long series is summed this far, and continued by the Euler-Maclaurin formula.
_HEAD = 4096


class Count(Law):
    default_dtype = "int64"


@dataclass(frozen=True)
class Poisson(Count):
    rate: float

    @property
    def support(self):
        return 0, math.inf if self.rate else 0

    def cdf(self, x):
        return 1 - gamma_cdf(x + 1, self.rate)


@dataclass(frozen=True)
class Binomial(Count):
    n: int
    p: float

    @property
    def support(self):
        return self.n if self.p == 1 else 0, self.n if self.p else 0

    def cdf(self, x):
        return beta_cdf(self.n - x, x + 1, 1 - mp.mpf(self.p), self.p)


@dataclass(frozen=True)
class NegativeBinomial(Count):
    n: float
    p: float

    @property
    def support(self):
        return 0, math.inf if self.p < 1 else 0

    def cdf(self, x):
        return beta_cdf(self.n, x + 1, self.p, 1 - mp.mpf(self.p))


@dataclass(frozen=True)
class Geometric(Count):
    p: float

    @property
    def support(self):
        return 1, math.inf if self.p < 1 else 1

    def cdf(self, x):
        return -math.expm1(x * math.log1p(-self.p))


@dataclass(frozen=True)
class Hypergeometric(Count):
    ngood: int
    nbad: int
    nsample: int

    @property
    def support(self):
        return max(0, self.nsample - self.nbad), min(self.nsample, self.ngood)

    def cdf(self, x):
        first, sums = self._table
        return sums[min(x - first, len(sums) - 1)] if x >= first else 0.0

    @cached_property
    def _table(self):
        """The CDF over twelve standard deviations and more, from the ratios of neighbours."""
        good, bad, sample = self.ngood, self.nbad, self.nsample
        total = good + bad
        mode = (sample + 1) * (good + 1) // (total + 2)
        reach = 40 + 12 * math.isqrt(sample * good * bad * (total - sample) // total**3 + 1)
        first, last = max(self.support[0], mode - reach), min(self.support[1], mode + reach)
        k = np.arange(first, last, dtype=float)
        ratios = (good - k) * (sample - k) / ((k + 1) * (bad - sample + k + 1))
        below, above = np.split(ratios, [mode - first])
        sums = np.concatenate([np.cumprod(1 / below[::-1])[::-1], [1], np.cumprod(above)]).cumsum()
        return first, sums / sums[-1]


@dataclass(frozen=True)
class Logseries(Count):
    p: float

    @property
    def support(self):
        return 1, math.inf if self.p else 1

    def cdf(self, x):
        total = -math.log1p(-self.p)
        if x < _HEAD:
            k = np.arange(x)
            return np.sum(self.p**k / (k + 1)) * (self.p / total)
        rate, k = -math.log(self.p), float(x + 1)
        term = math.exp(-rate * k) / k
        return 1 - (special.exp1(rate * k) + term * (1 / 2 + (rate + 1 / k) / 12)) / total


@dataclass(frozen=True)
class Zipf(Count):
    """Conditioned on fitting int64."""

    a: float
    support = (1, 2**63 - 1)

    def cdf(self, x):
        return self._sum_to(x) / self._sum_to(self.support[1])

    @cached_property
    def _head(self):
        return np.cumsum(np.arange(1.0, _HEAD + 1) ** -self.a)

    def _sum_to(self, x):
        if x <= _HEAD:
            return self._head[x - 1]
        a = self.a
        integral = _HEAD ** (1 - a) * math.expm1((1 - a) * math.log(x / _HEAD)) / (1 - a)
        start, end = (float(k) ** -a * (1 / 2 - a / (12 * k)) for k in (_HEAD, x))
        return self._head[-1] + integral + end - start
