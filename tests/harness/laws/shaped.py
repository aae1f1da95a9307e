"""Laws with a shape whose CDF is a formula, taken in many digits."""

import math
from dataclasses import dataclass

from scipy import special

from tests.harness.laws.base import Law, mp
from tests.harness.laws.functions import beta_cdf, gamma_cdf

HALF_LINE = (0.0, math.inf)


class Computed(Law):
    """A variate of it takes several roundings."""

    ulps = 4


def exp(t):
    return mp.exp(min(max(t, -3000), 3000))


def ndtr(z):
    return special.ndtr(float(z))


@dataclass(frozen=True)
class Pert(Computed):
    low: float
    mode: float
    high: float
    weight: float = 4.0

    @property
    def support(self):
        return self.low, self.high

    def cdf(self, x):
        low, high = mp.mpf(self.low), mp.mpf(self.high)
        a, b = (
            1 + self.weight * part / (high - low) for part in (self.mode - low, high - self.mode)
        )
        return beta_cdf(a, b, (x - low) / (high - low), (high - x) / (high - low))


@dataclass(frozen=True)
class InverseGamma(Computed):
    shape: float
    scale: float = 1.0
    support = HALF_LINE

    def cdf(self, x):
        return 1 - gamma_cdf(self.shape, self.scale / x)


@dataclass(frozen=True)
class BetaPrime(Computed):
    a: float
    b: float
    support = HALF_LINE

    def cdf(self, x):
        return beta_cdf(self.a, self.b, x / (1 + x), 1 / (1 + x))


@dataclass(frozen=True)
class LogGamma(Computed):
    shape: float

    def cdf(self, x):
        if x < -40:
            return exp(self.shape * x - mp.loggamma(mp.mpf(self.shape) + 1))
        return gamma_cdf(self.shape, exp(x))


@dataclass(frozen=True)
class LogLogistic(Computed):
    shape: float
    scale: float = 1.0
    support = HALF_LINE

    def cdf(self, x):
        return 1 / (1 + exp(-self.shape * mp.log(x / self.scale)))


class Frechet(LogLogistic):
    def cdf(self, x):
        return exp(-exp(-self.shape * mp.log(x / self.scale)))


class Gompertz(LogLogistic):
    def cdf(self, x):
        return 1 - exp(-self.shape * mp.expm1(min(x / self.scale, 3000)))


@dataclass(frozen=True)
class GeneralizedExtreme(Computed):
    xi: float
    loc: float = 0.0
    scale: float = 1.0

    @property
    def support(self):
        if not self.xi:
            return -math.inf, math.inf
        end = 2 * (self.loc / 2 - self.scale / 2 / self.xi)
        end = self.loc - self.scale / self.xi if math.isfinite(self.scale / self.xi) else end
        return (-math.inf, end) if self.xi < 0 else (end, math.inf)

    def tail(self, x):
        z = (x - self.loc) / self.scale
        if self.xi * z <= -1:
            return exp(math.copysign(math.inf, self.xi))
        return exp(-mp.log1p(self.xi * z) / self.xi if self.xi else -z)

    def cdf(self, x):
        return exp(-self.tail(x))


class GeneralizedPareto(GeneralizedExtreme):
    @property
    def support(self):
        return self.loc, super().support[1]

    def cdf(self, x):
        return 1 - self.tail(x)


@dataclass(frozen=True)
class SkewNormal(Computed):
    a: float
    loc: float = 0.0
    scale: float = 1.0

    def cdf(self, x):
        z = float((x - self.loc) / self.scale)
        return ndtr(z) - 2 * special.owens_t(z, self.a) if abs(z) < 40 else z > 0


@dataclass(frozen=True)
class GeneralizedNormal(Computed):
    beta: float
    loc: float = 0.0
    scale: float = 1.0

    def cdf(self, x):
        z, shape = (x - self.loc) / self.scale, 1 / mp.mpf(self.beta)
        power = self.beta * mp.log(abs(z))
        within = abs(z) / mp.gamma(1 + shape) if power < -40 else gamma_cdf(shape, exp(power))
        return (1 + mp.sign(z) * within) / 2


@dataclass(frozen=True)
class JohnsonSU(Computed):
    a: float
    b: float
    loc: float = 0.0
    scale: float = 1.0

    def cdf(self, x):
        return ndtr(self.a + self.b * mp.asinh((x - self.loc) / self.scale))


class JohnsonSB(JohnsonSU):
    @property
    def support(self):
        return self.loc, self.loc + self.scale

    def cdf(self, x):
        rest = mp.mpf(self.loc) + self.scale - x
        return ndtr(self.a + self.b * mp.log((x - self.loc) / rest)) if rest > 0 else 1


@dataclass(frozen=True)
class Kumaraswamy(Computed):
    a: float
    b: float
    support = (0.0, 1.0)

    def cdf(self, x):
        t = self.a * mp.log(x)
        return 1 - exp(self.b * (mp.log(-mp.expm1(t)) if t > -1 else mp.log1p(-exp(t))))
