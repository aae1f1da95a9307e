"""The normal law and those made from it."""

import math

from numpy.typing import ArrayLike, DTypeLike

from azar import _methods
from azar.generator._base import Base, Draws, Out, Size, shortcut


class NormalFamily(Base):
    __slots__ = ()

    @shortcut
    def standard_normal(
        self,
        size: Size = None,
        dtype: DTypeLike | None = None,
        out: Out = None,
        *,
        method: str | None = None,
    ) -> Draws:
        """Normal variates with mean 0 and standard deviation 1."""
        if _methods.resolve("normal", method):
            return self._stream.draw("normal", method, size, dtype, out, 0.0, 1.0)
        return self._stream.draw("standard_normal", None, size, dtype, out)

    @shortcut
    def normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Normal variates with mean `loc` and standard deviation `scale`."""
        return self._stream.draw("normal", method, size, dtype, out, loc, scale)

    @shortcut
    def lognormal(
        self,
        mean: ArrayLike = 0.0,
        sigma: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """The exponential of a normal variate with this `mean` and standard deviation `sigma`."""
        return self._stream.draw("lognormal", method, size, dtype, out, mean, sigma)

    @shortcut
    def half_normal(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The absolute value of a normal variate with mean 0 and standard deviation `scale`."""
        return self._stream.draw("half_normal", None, size, dtype, out, scale)

    @shortcut
    def truncated_normal(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        low: ArrayLike = -math.inf,
        high: ArrayLike = math.inf,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Normal variates given that they lie in [low, high].

        The bounds are in the variate's own units, and may be any distance into a tail.
        """
        return self._stream.draw("truncated_normal", None, size, dtype, out, loc, scale, low, high)

    @shortcut
    def levy(
        self,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Lévy variates: ``loc + scale / Z**2`` for a standard normal Z."""
        return self._stream.draw("levy", method, size, dtype, out, loc, scale)

    @shortcut
    def wald(
        self,
        mean: ArrayLike,
        scale: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Inverse Gaussian variates with this `mean` and variance ``mean**3 / scale``."""
        return self._stream.draw("wald", None, size, dtype, out, mean, scale)
