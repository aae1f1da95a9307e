"""Samplers for a distribution that you give: by weights, a quantile function, a density or data.

Set one up once, then call ``sample(size=None, *, rng=None, out=None)``.
"""

from azar.sampling._combine import Maximum, Minimum, Mixture, Sum, Transformed
from azar.sampling._copula import Copula
from azar.sampling._data import Empirical, Histogram
from azar.sampling._inversion import Inversion
from azar.sampling._law import law
from azar.sampling._numerical_inversion import NumericalInversion
from azar.sampling._ratio_of_uniforms import RatioOfUniforms
from azar.sampling._rejection import Rejection
from azar.sampling._sampler import Sampler
from azar.sampling._tables import Alias, DiscreteRejection, Table, Urn
from azar.sampling._transformed_rejection import TransformedRejection
from azar.sampling._truncated import Truncated

__all__ = [
    "Alias",
    "Copula",
    "DiscreteRejection",
    "Empirical",
    "Histogram",
    "Inversion",
    "Maximum",
    "Minimum",
    "Mixture",
    "NumericalInversion",
    "RatioOfUniforms",
    "Rejection",
    "Sampler",
    "Sum",
    "Table",
    "Transformed",
    "TransformedRejection",
    "Truncated",
    "Urn",
    "law",
]
