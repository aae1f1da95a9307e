"""The exponential and gamma laws, and those made from them."""

from numpy.typing import ArrayLike, DTypeLike

from azar import _methods
from azar.generator import _whole_call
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
        if _methods.resolve("exponential", method):
            return GammaFamily.exponential(self, 1.0, size, dtype=dtype, out=out, method=method)
        return self._stream.draw("standard_exponential", None, size, dtype, out)

    @shortcut
    def exponential(
        self,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Exponential variates with mean `scale`."""
        if method == "spacings":
            return _whole_call.spacings(self._stream, scale, size, dtype, out)
        return self._stream.draw("exponential", method, size, dtype, out, scale)

    @shortcut
    def standard_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        dtype: DTypeLike | None = None,
        out: Out = None,
        *,
        method: str | None = None,
    ) -> Draws:
        """Gamma variates with scale 1."""
        if _methods.resolve("gamma", method):
            return self._stream.draw("gamma", method, size, dtype, out, shape, 1.0)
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
        method: str | None = None,
    ) -> Draws:
        """Gamma variates with mean ``shape * scale``."""
        return self._stream.draw("gamma", method, size, dtype, out, shape, scale)

    @shortcut
    def erlang(
        self,
        k: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The sum of `k` exponential variates with mean `scale`, for a whole `k`."""
        return self._stream.draw("erlang", None, size, dtype, out, k, scale)

    @shortcut
    def chisquare(
        self,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Chi-square variates with `df` degrees of freedom."""
        return self._stream.draw("chisquare", method, size, dtype, out, df)

    @shortcut
    def beta(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Beta variates with density proportional to ``x**(a - 1) * (1 - x)**(b - 1)``."""
        return self._stream.draw("beta", method, size, dtype, out, a, b)

    @shortcut
    def standard_t(
        self,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Student's t variates with `df` degrees of freedom. Infinite `df` gives the normal."""
        return self._stream.draw("standard_t", method, size, dtype, out, df)

    @shortcut
    def f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Fisher's F variates with these degrees of freedom. Either may be infinite."""
        return self._stream.draw("f", method, size, dtype, out, dfnum, dfden)

    @shortcut
    def noncentral_chisquare(
        self,
        df: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Noncentral chi-square variates, with mean ``df + nonc``."""
        return self._stream.draw("noncentral_chisquare", None, size, dtype, out, df, nonc)

    @shortcut
    def noncentral_f(
        self,
        dfnum: ArrayLike,
        dfden: ArrayLike,
        nonc: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """F variates whose numerator is a chi-square with noncentrality `nonc`."""
        return self._stream.draw("noncentral_f", None, size, dtype, out, dfnum, dfden, nonc)
