"""The standard library's ``random``, value for value, with its hot methods compiled.

``from azar import random`` changes no result. Unlike the rest of azar, this module calls the
platform's maths library, as CPython does, so its values are the same only where CPython's are.
"""

import os
import random as _standard
from types import FunctionType
from typing import TYPE_CHECKING, Any

from azar._core import stdlib as _compiled

__all__ = list(_standard.__all__)


class Random(_compiled.Compiled, _standard.Random):
    """A ``random.Random`` with the same values and the same state, only faster.

    Where the standard class would never return, as for ``gammavariate(nan, 1)``, this one raises
    ValueError. A subclass that overrides ``random`` or ``getrandbits`` gets the inherited methods.
    """

    __slots__ = ("gauss_next",)
    __new__ = _standard.Random.__new__


def _check_layout() -> None:
    """The compiled methods work on the state inside CPython's own object."""
    ours, theirs = Random(0), _standard.Random(0)
    roomy = _standard.Random.__basicsize__ >= object.__basicsize__ + 4 * 625
    if not (roomy and ours.random() == theirs.random() and ours.getstate() == theirs.getstate()):
        raise ImportError("azar.random does not know how this Python stores a random.Random")


_compiled.install(Random)
_check_layout()
_inst = Random()
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_inst.seed)

SystemRandom = _standard.SystemRandom
if TYPE_CHECKING:
    from random import *  # noqa: F403
else:
    globals().update({name: getattr(_inst, name) for name in __all__ if hasattr(_inst, name)})


def __getattr__(name: str) -> Any:
    """The standard module's other public names, such as its constants."""
    if not name.startswith("_") and hasattr(_standard, name):
        value = getattr(_standard, name)
        if isinstance(value, FunctionType):  # `main`, which must draw from this module's generator
            names = vars(_standard) | {public: globals()[public] for public in __all__}
            return FunctionType(value.__code__, names, name, value.__defaults__)
        return value
    raise AttributeError(f"module 'azar.random' has no attribute {name!r}")
