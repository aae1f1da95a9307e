"""Laws of lifetimes, whose hazard rises or falls with age."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator._base import Base, Draws, Out, Size, shortcut


class Lifetimes(Base):
    __slots__ = ()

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
    def gompertz(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Lifetimes with tail ``exp(-shape * (exp(x / scale) - 1))``."""
        return self._stream.draw("gompertz", None, size, dtype, out, shape, scale)

    @shortcut
    def log_logistic(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Variates with CDF ``1 / (1 + (x / scale)**-shape)``."""
        return self._stream.draw("log_logistic", None, size, dtype, out, shape, scale)
