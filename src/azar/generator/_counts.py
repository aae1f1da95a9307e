"""Laws on the whole numbers."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator import _whole_call
from azar.generator._base import Base, Draws, Out, Size, shortcut


class Counts(Base):
    __slots__ = ()

    @shortcut
    def poisson(
        self,
        lam: ArrayLike = 1.0,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """Poisson counts with mean `lam`."""
        return self._stream.draw("poisson", method, size, dtype, out, lam)

    @shortcut
    def bernoulli(
        self,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """1 with probability `p`, else 0. `dtype` may be bool."""
        if method == "geometric_gaps":
            return _whole_call.geometric_gaps(self._stream, p, size, dtype, out)
        return self._stream.draw("bernoulli", method, size, dtype, out, p)

    @shortcut
    def binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """The number of successes in `n` trials of probability `p`."""
        return self._stream.draw("binomial", method, size, dtype, out, n, p)

    @shortcut
    def negative_binomial(
        self,
        n: ArrayLike,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The number of failures before success number `n`, saturating at 2**63 - 1."""
        return self._stream.draw("negative_binomial", None, size, dtype, out, n, p)

    @shortcut
    def geometric(
        self,
        p: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
        method: str | None = None,
    ) -> Draws:
        """The number of trials up to the first success, saturating at 2**63 - 1."""
        return self._stream.draw("geometric", method, size, dtype, out, p)

    @shortcut
    def hypergeometric(
        self,
        ngood: ArrayLike,
        nbad: ArrayLike,
        nsample: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The number of good items among `nsample` taken without replacement."""
        return self._stream.draw("hypergeometric", None, size, dtype, out, ngood, nbad, nsample)

    @shortcut
    def logseries(
        self, p: ArrayLike, size: Size = None, *, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Counts from 1 up, with masses proportional to ``p**k / k``."""
        return self._stream.draw("logseries", None, size, dtype, out, p)

    @shortcut
    def zipf(
        self, a: ArrayLike, size: Size = None, *, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Counts from 1 to 2**63 - 1, with masses proportional to ``k**-a``."""
        return self._stream.draw("zipf", None, size, dtype, out, a)

    @shortcut
    def zipfian(
        self,
        a: ArrayLike,
        n: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """Ranks k from 1 to `n`, with probability proportional to ``k**-a``."""
        return self._stream.draw("zipfian", None, size, dtype, out, a, n)

    @shortcut
    def beta_binomial(
        self,
        n: ArrayLike,
        a: ArrayLike,
        b: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """The successes in `n` trials that share a chance of law ``beta(a, b)``."""
        return self._stream.draw("beta_binomial", None, size, dtype, out, n, a, b)
