"""Laws on the whole line, with other tails or another skew than the normal's."""

from numpy.typing import ArrayLike, DTypeLike

from azar import _methods
from azar.generator._base import Base, Draws, Out, Size, shortcut


class Bells(Base):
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
    def skew_normal(
        self,
        a: ArrayLike,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Variates with density ``2 * phi(z) * Phi(a * z)``."""
        return self._stream.draw("skew_normal", None, size, dtype, out, a, loc, scale)

    @shortcut
    def generalized_normal(
        self,
        beta: ArrayLike,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Variates with density proportional to ``exp(-abs(z)**beta)``."""
        return self._stream.draw("generalized_normal", None, size, dtype, out, beta, loc, scale)

    @shortcut
    def johnson_su(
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
        """``loc + scale * sinh((Z - a) / b)`` for a standard normal Z."""
        return self._stream.draw("johnson_su", None, size, dtype, out, a, b, loc, scale)

    @shortcut
    def stable(
        self,
        alpha: ArrayLike,
        beta: ArrayLike = 0.0,
        loc: ArrayLike = 0.0,
        scale: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Stable variates of index `alpha` and skewness `beta`, in the form S1."""
        return self._stream.draw("stable", None, size, dtype, out, alpha, beta, loc, scale)
