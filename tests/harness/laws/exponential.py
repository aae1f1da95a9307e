"""Laws whose CDF is elementary: the exponential, its transforms, and Cauchy's."""

import math
from dataclasses import dataclass

from scipy import special

from tests.harness.laws.base import Law, mp


def _exp(t):
    return math.exp(min(float(t), 700))


def _exponential_cdf(t):
    return -math.expm1(-float(t))


@dataclass(frozen=True)
class Exponential(Law):
    scale: float = 1.0
    support = (0.0, math.inf)

    def cdf(self, x):
        return _exponential_cdf(x / self.scale)


@dataclass(frozen=True)
class Rayleigh(Law):
    scale: float = 1.0
    support = (0.0, math.inf)

    def cdf(self, x):
        return _exponential_cdf((x / self.scale) ** 2 / 2)


@dataclass(frozen=True)
class Weibull(Law):
    a: float
    support = (0.0, math.inf)

    def cdf(self, x):
        return _exponential_cdf(_exp(self.a * mp.log(x)))


@dataclass(frozen=True)
class Lomax(Law):
    """What NumPy calls Pareto: the classical law less 1."""

    a: float
    support = (0.0, math.inf)

    def cdf(self, x):
        return _exponential_cdf(self.a * mp.log1p(x))


@dataclass(frozen=True)
class Pareto(Law):
    a: float
    minimum: float = 1.0

    @property
    def support(self):
        return self.minimum, math.inf

    def cdf(self, x):
        return _exponential_cdf(self.a * mp.log(x / self.minimum))


@dataclass(frozen=True)
class Power(Law):
    a: float
    support = (0.0, 1.0)

    def cdf(self, x):
        return _exp(self.a * mp.log(x))


@dataclass(frozen=True)
class Located(Law):
    """The law of loc + scale * Z."""

    loc: float = 0.0
    scale: float = 1.0

    def cdf(self, x):
        return self.standard_cdf(float((x - self.loc) / self.scale))

    def standard_cdf(self, z):
        raise NotImplementedError


class Gumbel(Located):
    def standard_cdf(self, z):
        return math.exp(-_exp(-z))


class Laplace(Located):
    def standard_cdf(self, z):
        return math.exp(z) / 2 if z < 0 else 1 - math.exp(-z) / 2


class Logistic(Located):
    def standard_cdf(self, z):
        return special.expit(z)


class Cauchy(Located):
    def standard_cdf(self, z):
        return math.atan2(1, -z) / math.pi
