"""Sources of random bits. Each is a NumPy ``BitGenerator``."""

from azar.engines._ars import ARS
from azar.engines._base import _restore as _restore
from azar.engines._lcg import LCG
from azar.engines._mt19937 import MT19937

__all__ = ["ARS", "LCG", "MT19937"]
