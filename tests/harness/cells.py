"""Cut the values of an output type into cells, each with its exact probability under a law.

The values of a type are numbered in order by Python ints, their ranks, and cells come from
bisecting ranks. That needs no quantile function, and it treats alike a wide law, a law only a few
doubles wide, an atom at 0 or inf, and integers past 2**53.
"""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from tests.harness.laws import mp

LARGEST_CELL = 1 / 256


class IntegerGrid:
    def __init__(self, dtype):
        if dtype.kind == "b":
            self.limits = 0, 1
        else:
            self.limits = np.iinfo(dtype).min, np.iinfo(dtype).max

    def rank(self, value):
        return int(min(max(value, self.limits[0]), self.limits[1]))

    def value(self, rank):
        return rank

    def boundary(self, rank):
        return rank


class FloatGrid:
    def __init__(self, dtype):
        self.float = dtype.type
        self.bits = np.dtype(f"u{dtype.itemsize}").type

    def rank(self, value):
        with np.errstate(over="ignore"):
            magnitude = int(self.float(abs(value)).view(self.bits))
        return -magnitude if value < 0 else magnitude

    def value(self, rank):
        magnitude = float(self.bits(abs(rank)).view(self.float))
        return -magnitude if rank < 0 else magnitude

    def boundary(self, rank):
        """The real number at which rounding passes from this rank to the next."""
        return (self._finite(rank) + self._finite(rank + 1)) / 2

    def _finite(self, rank):
        value = mp.mpf(self.value(rank))
        if mp.isinf(value):  # IEEE 754 rounds as if inf were the next power of two
            return mp.sign(value) * mp.ldexp(1, np.finfo(self.float).maxexp)
        return value


@dataclass(frozen=True)
class Cells:
    """Cell i holds the values above `edges[i - 1]` up to `edges[i]`; cell 0 starts at `first`."""

    first: np.generic
    edges: np.ndarray
    cdf: np.ndarray  # P(rounded X <= edge)
    widths: np.ndarray  # how many values of the type each cell holds
    blur: np.ndarray  # the mass within the law's `ulps` of each edge

    @property
    def masses(self):
        return np.diff(self.cdf, prepend=0.0)


def cut(law, dtype, smallest):
    """A few hundred cells, which shrink geometrically in both tails to a mass of `smallest`."""
    grid = FloatGrid(dtype) if dtype.kind == "f" else IntegerGrid(dtype)
    first, last = map(grid.rank, law.support)
    last -= law.excludes_high
    cdf = {first - 1: 0.0, last: 1.0}
    pending = [(first - 1, last)]
    while pending:
        left, right = pending.pop()
        tail = min(cdf[right], 1 - cdf[left])
        allowed = max(smallest, min(LARGEST_CELL, tail / 3))
        if right - left > 1 and cdf[right] - cdf[left] > allowed:
            middle = (left + right) // 2
            cdf[middle] = float(law.cdf(grid.boundary(middle)))
            if not cdf[left] - 1e-12 <= cdf[middle] <= cdf[right] + 1e-12:
                raise ValueError(f"{law} has no monotone CDF near {grid.value(middle)}")
            pending += [(left, middle), (middle, right)]
    ranks = sorted(cdf)

    def blur(rank):
        near = (min(max(rank + side * law.ulps, first), last - 1) for side in (-1, 1))
        return abs(
            float(law.cdf(grid.boundary(next(near)))) - float(law.cdf(grid.boundary(next(near))))
        )

    # It is too little to show unless cells are narrow.
    narrow = {each for pair in pairwise(ranks) if pair[1] - pair[0] < 10**6 for each in pair}
    narrow = narrow - {first - 1, last} if law.ulps else ()
    return Cells(
        first=dtype.type(grid.value(first)),
        edges=np.array([grid.value(rank) for rank in ranks[1:]], dtype=dtype),
        cdf=np.maximum.accumulate(np.clip([cdf[rank] for rank in ranks[1:]], 0, 1)),
        blur=np.array([blur(rank) if rank in narrow else 0.0 for rank in ranks[1:]]),
        widths=np.diff(np.array(ranks, dtype=object)).astype(float),
    )
