"""The normal law and those made from it."""

from numpy.typing import ArrayLike, DTypeLike

from azar.generator._base import Base, Draws, Out, Size, shortcut


class NormalFamily(Base):
    __slots__ = ()

    @shortcut
    def standard_normal(
        self, size: Size = None, dtype: DTypeLike | None = None, out: Out = None
    ) -> Draws:
        """Normal variates with mean 0 and standard deviation 1."""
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
    ) -> Draws:
        """Normal variates with mean `loc` and standard deviation `scale`."""
        return self._stream.draw("normal", None, size, dtype, out, loc, scale)
