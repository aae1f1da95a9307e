"""Fast, exact and reproducible random variates: a drop-in for ``numpy.random.Generator``."""

from azar._config import show_config
from azar._version import VERSION as __version__
from azar.engines import ARS
from azar.generator import Generator, default_rng, load

__all__ = ["ARS", "Generator", "__version__", "default_rng", "load", "show_config"]
