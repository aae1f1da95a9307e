"""Uniform reals and integers."""

import builtins
import operator
from typing import SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, DTypeLike

from azar._core import native
from azar.generator import _bounds
from azar.generator._base import Base, Draws, Out, Size, shortcut


class Uniform(Base):
    __slots__ = ()

    @shortcut
    def random(self, size: Size = None, dtype: DTypeLike | None = None, out: Out = None) -> Draws:
        """Uniform variates in [0, 1)."""
        return self._stream.draw("random", None, size, dtype, out)

    @shortcut
    def uniform(
        self,
        low: ArrayLike = 0.0,
        high: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Uniform variates in [low, high). Unlike NumPy's, they never round up to `high`."""
        return self._stream.draw("uniform", method, size, dtype, out, low, high)

    @shortcut
    def integers(
        self,
        low: ArrayLike,
        high: ArrayLike | None = None,
        size: Size = None,
        dtype: DTypeLike = np.int64,
        endpoint: bool = False,
        *,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Uniform integers from `low` up to `high`, which is included only if `endpoint` is true.

        With no `high`, the range is from 0 up to `low`. The values do not depend on `dtype`.
        """
        if low is None:
            raise TypeError("low must be an integer, not None")
        if high is None:
            low, high = 0, low
        kind = _bounds.integer_dtype(dtype)
        if size is not None and _bounds.holds_nothing(size):
            return self._stream.draw("integers", method, size, kind, out, 0, 0, 1)
        bounds = _bounds.interval(low, high, bool(endpoint), kind)
        values = self._stream.draw("integers", method, size, kind, out, *bounds)
        if isinstance(values, np.ndarray) or dtype is int or dtype is bool:
            return values
        return kind.type(values)

    def bytes(self, length: SupportsIndex) -> builtins.bytes:
        """`length` random bytes, eight for each position. Not for cryptography."""
        length = operator.index(length)
        if length < 0:
            raise ValueError(f"length < 0: got length = {length}")
        if length > 2**62:
            raise ValueError(f"length is too large for bytes: got length = {length}")
        return native.random_bytes(self._stream, length)
