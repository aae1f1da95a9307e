"""Laws of maxima, and of excesses over a threshold."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator._base import Base, Draws, Out, Size, shortcut


class Extremes(Base):
    __slots__ = ()

    @shortcut
    def gumbel(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Gumbel variates for maxima, with CDF ``exp(-exp(-(x - loc) / scale))``."""
        return self._stream.draw("gumbel", None, size, dtype, out, loc, scale)

    @shortcut
    def frechet(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Fréchet variates, with CDF ``exp(-(x / scale)**-shape)``."""
        return self._stream.draw("frechet", None, size, dtype, out, shape, scale)

    @shortcut
    def generalized_extreme(
        self,
        xi: ArrayLike,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Maxima, with CDF ``exp(-(1 + xi * z)**(-1 / xi))``. SciPy's `c` is ``-xi``."""
        return self._stream.draw("generalized_extreme", None, size, dtype, out, xi, loc, scale)

    @shortcut
    def pareto(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Lomax variates, with tail ``(1 + x)**-a``, as in NumPy. See `classical_pareto`."""
        return self._stream.draw("pareto", None, size, dtype, out, a)

    @shortcut
    def classical_pareto(
        self,
        a: ArrayLike,
        minimum: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Pareto variates from `minimum` up, with tail ``(minimum / x)**a``."""
        return self._stream.draw("classical_pareto", method, size, dtype, out, a, minimum)

    @shortcut
    def generalized_pareto(
        self,
        xi: ArrayLike,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Excesses over `loc`, with tail ``(1 + xi * z)**(-1 / xi)``."""
        return self._stream.draw("generalized_pareto", None, size, dtype, out, xi, loc, scale)
