"""Looking over a function that is only known point by point: where its mass and its peaks are.

The searches refine grids, and do not use an optimiser: they must find several peaks, tell a jump
from a pole, and call the function on whole arrays.
"""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np

from azar._functions import Floats, Function

Curve = Callable[[Floats], Floats]

# Distances from a landmark: 2% apart at ordinary scales, and wider out to the ends of the range.
_DISTANCES = np.concatenate(
    [
        2.0 ** np.arange(-960, -64, 8),
        2.0 ** np.arange(-64, -7),
        np.ldexp(1 + np.arange(32) / 32, np.arange(-7, 14)[:, np.newaxis]).ravel(),
        np.ldexp(1 + np.arange(8) / 8, np.arange(14, 32)[:, np.newaxis]).ravel(),
        2.0 ** np.arange(32, 64),
        2.0 ** np.arange(64, 1000, 4),
    ]
)
# Grids are shifted by this, to keep off the round numbers where formulas break or change.
_ASKEW = 0.9876543211
_STEPS = np.arange(17) / 16
ASK_FOR_HINTS = "give center= (a point of high density) or a narrower domain="


def interval(domain: Any, center: float | None) -> tuple[float, float]:
    try:
        low, high = map(float, domain)
    except (TypeError, ValueError):
        raise ValueError(f"domain must be a pair of numbers, not {domain!r}") from None
    if not low < high:
        raise ValueError(f"domain must have low < high: got {domain!r}")
    if center is not None and not (low <= center <= high and math.isfinite(center)):
        raise ValueError(f"center must be finite and in the domain: got {center!r}")
    return low, high


def even_grid(low: float, high: float, count: int) -> Floats:
    share = (np.arange(count) + _ASKEW / 2) / count
    return low * (1 - share) + high * share


def landmarks(low: float, high: float, center: float | None) -> list[float]:
    inside = {x for x in (0.0, center) if x is not None and low < x < high}
    return sorted(inside | {x for x in (low, high) if math.isfinite(x)})


@functools.lru_cache(maxsize=16)
def grid(low: float, high: float, center: float | None = None) -> Floats:
    """Rising points strictly inside the domain."""
    distances = _ASKEW * _DISTANCES
    parts = [mark + side * distances for mark in landmarks(low, high, center) for side in (-1, 1)]
    if math.isfinite(low) and math.isfinite(high):
        parts.append(even_grid(low, high, 4096))
    x = np.unique(np.concatenate(parts))
    x = x[(x > low) & (x < high) & ((x != center) | (len(x) < 3))]
    x.flags.writeable = False
    return x


def evaluate(
    function: Function, x: Floats, marks: list[float], settled: Callable[[Floats, Floats], Any]
) -> tuple[Floats, Floats]:
    """The points where the function has a value, and those values.

    Formulas overflow far out and right beside a landmark. Such points are dropped if the function
    had `settled` (a test of each valid point) before it broke. Any other NaN is an error.
    """
    y = function.reals(x, overflow=math.nan)
    broken = np.isnan(y)
    if broken.any():
        distance = np.abs(x[:, np.newaxis] - marks).min(axis=1)
        excused = (distance > 100) | (distance < 0.01)
        valid = np.flatnonzero(~broken)
        if len(valid) > 2:
            calm = np.concatenate([[True], settled(x[valid], y[valid]), [True]])
            after = np.searchsorted(valid, np.arange(len(x)))
            excused &= calm[after] & calm[after + 1]
        else:
            excused[:] = False
        if (broken & ~excused).any():
            function.numbers(x[broken & ~excused])  # raises the function's own error, or ours
        x, y = x[~broken], y[~broken]
    return x, y


def density(pdf: Function, low: float, high: float, center: float | None) -> tuple[Floats, Floats]:
    """A grid that resolves each peak it has seen a trace of, and the density on it."""

    def negligible(x: Floats, y: Floats) -> Any:
        with np.errstate(all="ignore"):
            mass = np.abs(y) * np.gradient(x)
            return mass <= 1e-16 * mass.max()

    x, y = evaluate(pdf, grid(low, high, center), landmarks(low, high, center), negligible)
    pdf.refuse(y < 0, x, y)
    finite = np.isfinite(y)
    pdf.refuse(~finite & (np.abs(x) > 1e-100), x, y)  # a pole at 0 may overflow
    x, y = x[finite], y[finite]
    if not y.any():
        raise ValueError(f"{pdf.name} is 0 at every point tried; {ASK_FOR_HINTS}")
    for _ in range(8):
        middle, left, right = y[1:-1], y[:-2], y[2:]
        sharp = (middle >= left) & (middle >= right) & (middle > 2 * np.minimum(left, right))
        peaks = np.flatnonzero(sharp)[:1000]
        if not len(peaks):
            break
        extra = np.setdiff1d(_spread(x[peaks], x[peaks + 2])[:, 1:-1], np.append(x, 0))
        heights = pdf.heights(extra)
        pdf.refuse(np.isinf(heights), extra, heights)
        places = np.searchsorted(x, extra)
        x, y = np.insert(x, places, extra), np.insert(y, places, heights)
    return x, y


def _spread(left: Floats, right: Floats) -> Floats:
    return np.clip(
        left[:, np.newaxis] * (1 - _STEPS) + right[:, np.newaxis] * _STEPS,
        left[:, np.newaxis],
        right[:, np.newaxis],
    )


def supremum(curve: Curve, x: Floats, y: Floats, ends: tuple[float, float]) -> tuple[float, float]:
    """Where the curve is highest and how high, from its values on a grid; inf if unbounded."""
    if np.isinf(y.max()):
        return float(x[y.argmax()]), math.inf
    padded = np.concatenate([[-np.inf], y, [-np.inf]])
    peaks = np.flatnonzero((y >= padded[:-2]) & (y > padded[2:]))
    peaks = peaks[np.argsort(-y[peaks], kind="stable")[:32]]
    left, right = x[np.maximum(peaks - 1, 0)], x[np.minimum(peaks + 1, len(x) - 1)]
    found, rows, climb = [(float(y.max()), float(x[y.argmax()]))], np.arange(len(peaks)), []
    for _ in range(12):
        points = _spread(left, right)
        values = curve(points.ravel()).reshape(points.shape)
        best = values.argmax(axis=1)
        left, right = points[rows, np.maximum(best - 1, 0)], points[rows, np.minimum(best + 1, 16)]
        found.append((float(values.max()), float(points.flat[values.argmax()])))
        climb.append(max(found)[0])
    height, place = max(found)
    if height > 1.05 * climb[7] > 0:  # still rising when a finite peak would have levelled off
        return place, math.inf
    for end, inner, outer in ((ends[0], x[-1], x[0]), (ends[1], x[0], x[-1])):
        limit = limit_at(curve, end, float(outer), float(inner))
        if limit > height:
            place, height = end, limit
    return place, height


def limit_at(curve: Curve, end: float, last: float, other: float) -> float:
    """What the curve rises to between the grid's last point and an end, if it is rising there."""
    if math.isfinite(end):
        points = end + (last - end) * np.array([16.0, 4.0, 1.0])
    else:
        origin = min(max(0.0, min(last, other)), max(last, other))
        points = origin + (last - origin) * np.array([0.25, 0.5, 1.0])
    if not min(last, other) <= points[0] <= max(last, other):
        return -math.inf
    far, near, nearest = curve(points).tolist()
    first, second = near - far, nearest - near
    if not (first > 0 and second > 1e-9 * abs(nearest)):
        return -math.inf
    # The rises of a bounded curve shrink, and are summed as a geometric series.
    return nearest + second**2 / (first - second) if second < 0.95 * first else math.inf


def rounded_up(bound: float) -> float:
    """A little above `bound`, at a number that the last bits of a library's `exp` do not move."""
    fraction, exponent = math.frexp(bound)
    return math.ldexp(math.ceil(fraction * 2**20 + 0.37) / 2**20, exponent)


def integral(curve: Curve, x: Floats) -> float:
    """The area under the curve, over a fine grid."""
    return float(areas(curve, x).sum())


def areas(curve: Curve, x: Floats) -> Floats:
    """The area under the curve in each cell of a fine grid, by Gauss's rule."""
    nodes, weights = np.polynomial.legendre.leggauss(4)
    half = np.diff(x / 2)[:, np.newaxis]
    points = x[:-1, np.newaxis] + half * (1 + nodes)
    return (curve(points.ravel()).reshape(points.shape) * half * weights).sum(axis=1)
