"""The exponential and gamma laws, and those made from them."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator._base import Base, Draws, Out, Size, shortcut


class GammaFamily(Base):
    __slots__ = ()

    @shortcut
    def standard_exponential(
        self,
        size: Size = None,
        dtype: DTypeLike | None = None,
        method: str | None = None,
        out: Out = None,
    ) -> Draws:
        """Exponential variates with mean 1. NumPy's method names "zig" and "inv" are accepted."""
        method = None if method == "zig" else "inversion" if method == "inv" else method
        return self._stream.draw("standard_exponential", method, size, dtype, out)

    @shortcut
    def exponential(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Exponential variates with mean `scale`."""
        return self._stream.draw("exponential", None, size, dtype, out, scale)

    @shortcut
    def standard_gamma(
        self, shape: ArrayLike, size: Size = None, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Gamma variates with scale 1."""
        return self._stream.draw("standard_gamma", None, size, dtype, out, shape)

    @shortcut
    def gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Gamma variates with mean ``shape * scale``."""
        return self._stream.draw("gamma", None, size, dtype, out, shape, scale)
