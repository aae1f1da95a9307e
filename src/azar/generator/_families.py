"""The families of methods, put together. Type checkers read the stub beside this file."""

from azar.generator import _help
from azar.generator._bells import Bells
from azar.generator._bounded import Bounded
from azar.generator._choice import Choice
from azar.generator._counts import Counts
from azar.generator._directions import Directions
from azar.generator._extremes import Extremes
from azar.generator._gamma_family import GammaFamily
from azar.generator._lifetimes import Lifetimes
from azar.generator._matrices import Matrices
from azar.generator._multivariate_normal import MultivariateNormal
from azar.generator._normal_family import NormalFamily
from azar.generator._old_names import OldNames
from azar.generator._shuffle import Shuffle
from azar.generator._statistics import Statistics
from azar.generator._uniform import Uniform
from azar.generator._vectors import Vectors


class Families(
    Uniform,
    NormalFamily,
    GammaFamily,
    Statistics,
    Bells,
    Bounded,
    Extremes,
    Lifetimes,
    Directions,
    Counts,
    Vectors,
    MultivariateNormal,
    Matrices,
    Choice,
    Shuffle,
    OldNames,
):
    __slots__ = ()


for _family in Families.__bases__[:-1]:
    for _name, _method in vars(_family).items():
        if not _name.startswith("_"):
            _help.complete(_method)
