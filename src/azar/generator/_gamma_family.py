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
    def inverse_gamma(
        self,
        shape: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """`scale` over a gamma variate of this `shape`."""
        return self._stream.draw("inverse_gamma", None, size, dtype, out, shape, scale)

    @shortcut
    def log_gamma(
        self,
        shape: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The logarithm of a gamma variate, also where that variate would underflow."""
        return self._stream.draw("log_gamma", None, size, dtype, out, shape)

    @shortcut
    def beta_prime(
        self,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The ratio of two gamma variates, of shapes `a` and `b`."""
        return self._stream.draw("beta_prime", None, size, dtype, out, a, b)

    @shortcut
    def generalized_inverse_gaussian(
        self,
        p: ArrayLike,
        b: ArrayLike,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """`scale` times a variate of density ``x**(p - 1) * exp(-b * (x + 1 / x) / 2)``."""
        return self._stream.draw(
            "generalized_inverse_gaussian", None, size, dtype, out, p, b, scale
        )

    @shortcut
    def tweedie(
        self,
        mean: ArrayLike,
        dispersion: ArrayLike,
        power: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Variates with variance ``dispersion * mean**power``, which may be exactly 0."""
        return self._stream.draw("tweedie", None, size, dtype, out, mean, dispersion, power)
