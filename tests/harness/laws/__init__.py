"""Exact laws. Each gives its support and its CDF; the harness works out everything else."""

from tests.harness.laws.approximate import ErlangMixture, TwelveUniforms
from tests.harness.laws.base import Constant, Integers, Law, Triangular, Uniform, mp
from tests.harness.laws.circular import VonMises
from tests.harness.laws.counts import (
    Binomial,
    Geometric,
    Hypergeometric,
    Logseries,
    NegativeBinomial,
    Poisson,
    Zipf,
)
from tests.harness.laws.exponential import (
    Cauchy,
    Exponential,
    Gumbel,
    Laplace,
    Logistic,
    Lomax,
    Pareto,
    Power,
    Rayleigh,
    Weibull,
)
from tests.harness.laws.functions import beta_cdf, gamma_cdf
from tests.harness.laws.gamma import Beta, ChiSquare, F, Gamma, StudentT
from tests.harness.laws.normal import HalfNormal, Levy, Lognormal, Normal, TruncatedNormal, Wald

__all__ = [
    "Beta",
    "Binomial",
    "Cauchy",
    "ChiSquare",
    "Constant",
    "ErlangMixture",
    "Exponential",
    "F",
    "Gamma",
    "Geometric",
    "Gumbel",
    "HalfNormal",
    "Hypergeometric",
    "Integers",
    "Laplace",
    "Law",
    "Levy",
    "Logistic",
    "Lognormal",
    "Logseries",
    "Lomax",
    "NegativeBinomial",
    "Normal",
    "Pareto",
    "Poisson",
    "Power",
    "Rayleigh",
    "StudentT",
    "Triangular",
    "TruncatedNormal",
    "TwelveUniforms",
    "Uniform",
    "VonMises",
    "Wald",
    "Weibull",
    "Zipf",
    "beta_cdf",
    "gamma_cdf",
    "mp",
]
