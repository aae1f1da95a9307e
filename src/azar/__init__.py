"""Fast, exact and reproducible random variates: a drop-in for ``numpy.random.Generator``."""

import importlib
from typing import TYPE_CHECKING, Any

from azar._config import get_cmake_dir, get_include, get_library_dir, get_pkgconfig_dir, show_config
from azar._methods import methods
from azar._version import VERSION as __version__
from azar.engines import ARS, LCG, MT19937
from azar.generator import Generator, default_rng, load

if TYPE_CHECKING:
    from azar import dask as dask
    from azar import diagnostics as diagnostics
    from azar import estimate as estimate
    from azar import numba as numba
    from azar import processes as processes
    from azar import random as random
    from azar import sampling as sampling

__all__ = [
    "ARS",
    "LCG",
    "MT19937",
    "Generator",
    "__version__",
    "default_rng",
    "get_cmake_dir",
    "get_include",
    "get_library_dir",
    "get_pkgconfig_dir",
    "load",
    "methods",
    "show_config",
]

# Imported on first use, so that `import azar` stays light.
_MODULES = ("dask", "diagnostics", "estimate", "numba", "processes", "random", "sampling")


def __getattr__(name: str) -> Any:
    if name in _MODULES:
        return importlib.import_module(f"azar.{name}")
    raise AttributeError(f"module 'azar' has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*__all__, *_MODULES})
