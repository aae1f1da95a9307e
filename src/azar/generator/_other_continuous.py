"""Continuous laws outside the normal and gamma families."""

from numpy.typing import ArrayLike, DTypeLike

from azar import _methods
from azar.generator._base import Base, Draws, Out, Size, shortcut


class OtherContinuous(Base):
    __slots__ = ()

    @shortcut
    def standard_cauchy(
        self,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Cauchy variates with median 0 and quartiles at -1 and 1."""
        if _methods.resolve("cauchy", method):
            return self._stream.draw("cauchy", method, size, dtype, out, 0.0, 1.0)
        return self._stream.draw("standard_cauchy", None, size, dtype, out)

    @shortcut
    def cauchy(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Cauchy variates with median `loc` and quartiles `scale` away from it."""
        return self._stream.draw("cauchy", method, size, dtype, out, loc, scale)

    @shortcut
    def laplace(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Double exponential variates about `loc`, at a mean distance of `scale`."""
        return self._stream.draw("laplace", method, size, dtype, out, loc, scale)

    @shortcut
    def logistic(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Logistic variates, with CDF ``1 / (1 + exp(-(x - loc) / scale))``."""
        return self._stream.draw("logistic", None, size, dtype, out, loc, scale)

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
    def rayleigh(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Rayleigh variates with mode `scale`."""
        return self._stream.draw("rayleigh", method, size, dtype, out, scale)

    @shortcut
    def weibull(
        self,
        a: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Weibull variates with shape `a` and scale 1."""
        return self._stream.draw("weibull", method, size, dtype, out, a)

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
    def power(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Variates in [0, 1] with CDF ``x**a``."""
        return self._stream.draw("power", None, size, dtype, out, a)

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
    def vonmises(
        self,
        mu: ArrayLike,
        kappa: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Angles in [-pi, pi] with density proportional to ``exp(kappa * cos(x - mu))``."""
        return self._stream.draw("vonmises", None, size, dtype, out, mu, kappa)
