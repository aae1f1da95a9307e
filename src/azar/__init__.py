"""Fast, exact and reproducible random variates: a drop-in for ``numpy.random.Generator``."""

from azar import diagnostics
from azar._config import show_config
from azar._methods import methods
from azar._version import VERSION as __version__
from azar.engines import ARS, LCG, MT19937
from azar.generator import Generator, default_rng, load

__all__ = [
    "ARS",
    "LCG",
    "MT19937",
    "Generator",
    "__version__",
    "default_rng",
    "diagnostics",
    "load",
    "methods",
    "show_config",
]
