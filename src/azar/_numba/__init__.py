"""azar inside Numba's compiled code. Importing this package alone does not import Numba.

A generator gets a type of its own, so Numba never takes it for NumPy's and draws another stream.
Its methods call the C functions of ``csrc/api/hosted.h``, on the state of the caller's engine.
"""

import importlib
import sys
from typing import TYPE_CHECKING, Any


def init() -> None:
    """Teach Numba the types and their methods. Numba calls this before it compiles anything."""
    for module in ("kinds", "laws", "picks", "derived"):
        importlib.import_module(f"{__name__}.{module}")


def __getattr__(name: str) -> Any:
    if name == "GeneratorType":  # the indexes of Numba's disk cache may name it here
        return importlib.import_module(f"{__name__}.kinds").GeneratorType
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def _type_of(value: Any, context: Any) -> Any:
    init()
    return sys.modules[f"{__name__}.kinds"].type_of(value)


class KnownToNumba:
    """A base for the classes that compiled code takes.

    Numba types the items of a typed list without loading its extensions, and would take a subclass
    of NumPy's generator for NumPy's. All that it does to an item first is to read ``__class__``.
    So that is where the class is registered, once the program has imported Numba.
    """

    __slots__ = ()

    def _class(self) -> type:
        typeof = getattr(sys.modules.get("numba.core.typing.typeof"), "typeof_impl", None)
        if typeof is not None and KnownToNumba not in typeof.registry:
            typeof.register(KnownToNumba, _type_of)
        return type(self)

    if not TYPE_CHECKING:
        __class__ = property(_class, vars(object)["__class__"].__set__)
