"""What the families of methods share."""

import functools
from collections.abc import Callable, Sequence
from typing import Any, SupportsIndex, TypeAlias, TypeVar, cast

import numpy as np
from numpy.typing import NDArray

from azar._core import native

Size: TypeAlias = SupportsIndex | Sequence[SupportsIndex] | None
Out: TypeAlias = NDArray[Any] | None
# A number for scalar parameters and no size, else an array.
Draws: TypeAlias = Any

_Method = TypeVar("_Method", bound=Callable[..., Any])


class Base(np.random.Generator):
    """A generator with a link to azar's kernels."""

    __slots__ = ("_stream",)
    _stream: native.Stream


def shortcut(method: _Method) -> _Method:
    """Answer calls in compiled code.

    The method must be named after its law, and take the law's parameters by their names.
    """
    return cast("_Method", functools.update_wrapper(native.Shortcut(method), method))
