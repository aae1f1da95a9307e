"""Scrambled Sobol points, in chunks that fit a cache.

Matousek's linear scrambling with a digital shift, as in SciPy, whose direction numbers these are.
Only the directions that 2**m points use are scrambled, so a new replicate costs next to nothing.
"""

import functools
from collections.abc import Iterator

import numpy as np
from numpy.typing import NDArray

from azar._base import extras as _extras
from azar._base.arrays import Floats
from azar._core import native

BITS = 52
MOST_LEVELS = 30
_ONE = np.float64(1).view(np.uint64)


def replicate(stream: native.Stream, width: int, size: int, rows: int) -> Iterator[Floats]:
    """`size` points, `rows` at a time. Both are powers of two."""
    levels, inner = size.bit_length() - 1, min(rows, size).bit_length() - 1
    words = stream.draw("_words", None, (levels + 1, width), np.uint64, None) >> np.uint64(
        64 - BITS
    )
    plain, directions = _directions(width, levels), np.zeros((levels, width), np.uint64)
    for digit in range(levels):
        # A column of a lower triangular matrix with ones on its diagonal.
        place = np.uint64(BITS - 1 - digit)
        column = words[digit] >> np.uint64(digit + 1) | np.uint64(1) << place
        directions ^= (plain >> place & np.uint64(1)) * column
    block = np.empty((1 << inner, width), np.uint64)
    block[0] = words[levels] | _ONE
    for j in range(inner):
        np.bitwise_xor(block[: 1 << j], directions[j], out=block[1 << j : 2 << j])
    # NumPy is slow to broadcast a short row, so several points make one long row.
    together = 1 << min((4096 // width).bit_length(), inner)
    long_rows = block.reshape(-1, together * width)
    long_directions = np.tile(directions[inner:], together)
    for k in range(size >> inner):
        if k:  # the order of a Gray code
            long_rows ^= long_directions[(k & -k).bit_length() - 1]
        yield block.view(np.float64) - (1 - 2**-53)


@functools.lru_cache(maxsize=4)
def _directions(width: int, levels: int) -> NDArray[np.uint64]:
    """The points numbered 1, 2, 4 and so on, whose exclusive ors are the first 2**levels."""
    qmc = _extras.require("scipy.stats.qmc", "scipy", "method='sobol'")
    engine, found = qmc.Sobol(width, scramble=False), np.empty((levels, width))
    for j in range(levels):
        engine.fast_forward((1 << j) - engine.num_generated)
        found[j] = engine.random(1)[0]
    return (found * 2.0**BITS).astype(np.uint64)
