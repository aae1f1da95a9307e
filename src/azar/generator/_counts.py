"""Laws on the whole numbers."""

from numpy.typing import ArrayLike, DTypeLike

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
    ) -> Draws:
        """Poisson counts with mean `lam`."""
        return self._stream.draw("poisson", None, size, dtype, out, lam)
