"""Laws on an interval."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator._base import Base, Draws, Out, Size, shortcut


class Bounded(Base):
    __slots__ = ()

    @shortcut
    def triangular(
        self,
        left: ArrayLike,
        mode: ArrayLike,
        right: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Variates whose density rises from `left` to `mode` and falls to `right`."""
        return self._stream.draw("triangular", None, size, dtype, out, left, mode, right)

    @shortcut
    def pert(
        self,
        low: ArrayLike,
        mode: ArrayLike,
        high: ArrayLike,
        weight: ArrayLike = 4.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Beta variates on [low, high], of mean (low + weight * mode + high) / (weight + 2)."""
        return self._stream.draw("pert", None, size, dtype, out, low, mode, high, weight)

    @shortcut
    def power(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Variates in [0, 1] with CDF ``x**a``."""
        return self._stream.draw("power", None, size, dtype, out, a)

    @shortcut
    def kumaraswamy(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Variates in [0, 1] with tail ``(1 - x**a)**b``."""
        return self._stream.draw("kumaraswamy", None, size, dtype, out, a, b)

    @shortcut
    def johnson_sb(
        self,
        a: ArrayLike,
        b: ArrayLike,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """``loc + scale / (1 + exp(-(Z - a) / b))`` for a standard normal Z."""
        return self._stream.draw("johnson_sb", None, size, dtype, out, a, b, loc, scale)
