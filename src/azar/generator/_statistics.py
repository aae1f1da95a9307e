"""The laws of test statistics on normal data."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator._base import Base, Draws, Out, Size, shortcut


class Statistics(Base):
    __slots__ = ()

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
