"""A CDF that can be evaluated anywhere, from the user's CDF or by integrating their density."""

import math
from dataclasses import dataclass
from typing import Any

import numpy as np

from azar import _survey
from azar._functions import Floats, Function

MAX_CELLS = 10**6

# Lobatto's five-point rule on (0, 1). It uses both ends, so it sees a jump wherever that lies.
_NODES = np.array([[0], [0.5 - math.sqrt(3 / 28)], [0.5], [0.5 + math.sqrt(3 / 28)], [1]])
_WEIGHTS = np.array([[9], [49], [64], [49], [9]]) / 180
_EIGHTHS = np.arange(9) / 8


@dataclass
class Cumulative:
    """`at` rises from 0 to 1, and takes the values `levels` at the rising `points`."""

    points: Floats
    levels: Floats
    at: _survey.Curve
    total: float


def from_cdf(
    cdf: Function, low: float, high: float, center: float | None, error: float
) -> Cumulative:
    def flat(x: Floats, y: Floats) -> Any:
        with np.errstate(all="ignore"):
            return np.abs(np.gradient(y)) <= 1e-14 * np.ptp(y)

    marks = _survey.landmarks(low, high, center)
    x, y = _survey.evaluate(cdf, _survey.grid(low, high, center), marks, flat)
    for end in filter(math.isfinite, (low, high)):
        try:
            value = cdf.numbers(np.array([end]))
        except (ArithmeticError, ValueError):  # the formula need not hold at the very end
            continue
        place = 0 if end == low else len(x)
        x, y = np.insert(x, place, end), np.insert(y, place, value)
    cdf.refuse(np.isinf(y) & (y > 0), x, y)
    first, total = y[0], y[-1] - y[0]
    check_rising(x, y, error * np.abs(y).max())
    if not total > 0:
        raise ValueError(f"cdf is flat at every point tried; {_survey.ASK_FOR_HINTS}")
    for end, rise in ((low, y[4] - y[0]), (high, y[-1] - y[-5])):
        if math.isinf(end) and not rise <= error * total < math.inf:
            raise ValueError(f"cdf does not level off towards {end}; is the domain right?")
    levels = np.maximum.accumulate((y - first) / total)
    return Cumulative(x, levels, lambda x: (cdf.numbers(x) - first) / total, total)


def check_rising(x: Floats, y: Floats, noise: float) -> None:
    """Along the last axis."""
    falls = np.maximum.accumulate(y, axis=-1) - y > noise
    if falls.any():
        raise ValueError(f"cdf must not fall, but it does before x = {x.flat[falls.argmax()]:.10g}")


@dataclass
class _Pole:
    """A power law that stands in for the density where doubles are too coarse for quadrature."""

    end: float
    width: float  # signed: from the end inwards
    mass: float
    power: float

    def share(self, x: Floats) -> Floats:
        return self.mass * np.clip((x - self.end) / self.width, 0, 1) ** self.power


def _pole(pdf: Function, end: float, x: Floats, y: Floats) -> _Pole | None:
    """x and y start at this end."""
    if math.isinf(end):
        return None
    far_enough = np.flatnonzero(np.abs(x - end) >= abs(end) * 2.0**-32)
    if not len(far_enough) or abs(x[far_enough[0]] - end) > abs(x[-1] - end) / 64:
        return None
    near, nearer = x[far_enough[0]] + np.array([3, 0]) * (x[far_enough[0]] - end)
    far_height, height = pdf.heights(np.array([near, nearer]))
    if not height > far_height * 1.001 > 0:
        return None
    power = 1 - math.log(height / far_height) / math.log((near - end) / (nearer - end))
    if power < 1e-4:
        raise ValueError(f"pdf is not integrable at {end}")
    return _Pole(end, nearer - end, height * abs(nearer - end) / power, power)


def from_pdf(
    pdf: Function, low: float, high: float, center: float | None, error: float
) -> Cumulative:
    x, y = _survey.density(pdf, low, high, center)
    typical = np.sort(y[y > 1e-30 * y.max()])
    scale = 2.0 ** -max(math.frexp(typical[len(typical) // 2])[1], -1000)

    def height(x: Floats) -> Floats:
        values = pdf.reals(x.ravel())
        if x.size and not 0 <= values.min() <= values.max() < math.inf:
            pdf.refuse(~(values >= 0) | np.isinf(values), x.ravel(), values)
        return values.reshape(x.shape) * scale

    poles = [_pole(pdf, low, x, y), _pole(pdf, high, x[::-1], y[::-1])]
    for pole in filter(None, poles):
        pole.mass *= scale
        outside = np.abs(x - pole.end) >= abs(pole.width)
        x, y = x[outside], y[outside]
    with np.errstate(over="ignore", invalid="ignore"):
        widths, roots = x[1:] - x[:-1], np.sqrt(y * scale)
        rough = widths * roots[:-1] * roots[1:]
        most = widths * np.maximum(y[:-1], y[1:]) * scale
    _check_tails(x, y, rough, (low, high), error)
    x, y, masses = _integrate(height, x, y * scale, most, error)
    below, above = (pole.mass if pole else 0 for pole in poles)
    sums = below + np.concatenate([[0], np.cumsum(masses)])
    total = sums[-1] + above

    def at(points: Floats) -> Floats:
        inside = np.minimum(np.maximum(points, x[0]), x[-1])
        cell = x[1:-1].searchsorted(inside, "right")
        # The density is not looked into in a cell with no mass.
        start = x[cell]
        width = np.where(masses[cell] > 0, inside - start, 0)
        heights = height(start + width * _NODES[1:])
        value = sums[cell] + width * (_WEIGHTS[0] * y[cell] + _mean(heights, _WEIGHTS[1:]))
        if poles[0]:
            value += poles[0].share(points) - below
        if poles[1]:
            value += above - poles[1].share(points)
        return value / total

    points, levels = x, sums / total
    if poles[0]:
        points, levels = np.append(low, points), np.append(0, levels)
    if poles[1]:
        points, levels = np.append(points, high), np.append(levels, 1)
    return Cumulative(points, levels, at, total / scale)


def _check_tails(
    x: Floats, y: Floats, masses: Floats, ends: tuple[float, float], error: float
) -> None:
    # A heavy tail underflows long before the grid ends, so look at the last heights that did not.
    seen = np.flatnonzero(y > min(1e-290, y.max() / 2))
    for end, j in zip(ends, (seen[0], seen[-1] - 1), strict=True):
        fades = abs(x[j]) > 1e30
        if math.isinf(end) and fades and not masses[j] <= error * masses.sum() < math.inf:
            raise ValueError(
                f"pdf is not integrable towards {end}, or its tail is too heavy for doubles; is "
                "the domain right?"
            )


def _lobatto(
    height: _survey.Curve, a: Floats, b: Floats, at_a: Floats, at_b: Floats
) -> tuple[Floats, Floats]:
    """The integral over each cell, and Simpson's, which is coarser."""
    width = b - a
    ends, inner = at_a + at_b, height(a + width * _NODES[1:-1])
    fine = _WEIGHTS[0] * ends + _mean(inner, _WEIGHTS[1:-1])
    return width * fine, width * (ends + 4 * inner[1]) / 6


def _mean(heights: Floats, weights: Floats) -> Floats:
    # Not a matrix product, whose order of addition depends on the machine.
    return (heights * weights).sum(axis=0)


def _integrate(
    height: _survey.Curve, x: Floats, y: Floats, most: Floats, error: float
) -> tuple[Floats, Floats, Floats]:
    """Split cells until the rule is accurate on each. Returns edges, heights and masses."""
    # Cells that cannot matter are not looked into: a formula may break down in them.
    live = most > 1e-6 * error * (np.diff(x) * np.minimum(y[:-1], y[1:])).sum()
    idle = np.append(~live, True)
    done = [(x[idle], y[idle], np.zeros(idle.sum()))]
    a, b, at_a, at_b = x[:-1][live], x[1:][live], y[:-1][live], y[1:][live]
    settled = 0.0
    while len(a):
        if len(a) > MAX_CELLS:
            raise ValueError(f"pdf is too rough to integrate in {MAX_CELLS:,} cells; raise u_error")
        mass, coarse = _lobatto(height, a, b, at_a, at_b)
        doubt = np.abs(mass - coarse)
        # Where the two rules agree to 1e-9 the density is smooth, and the finer one is far closer.
        good = (doubt <= error * (settled + mass.sum()) / 64) | (
            doubt <= min(1e-9, 1e4 * error) * mass
        )
        finest = ~good
        finest[finest] = (b - a)[finest] <= 16 * np.spacing(np.abs(a[finest]))
        if doubt[finest].sum() > max(error, 1e-6) * (settled + mass.sum()):
            raise ValueError(
                f"pdf cannot be integrated near {a[finest][doubt[finest].argmax()]:.10g}: it has a "
                "pole inside the domain, or changes faster than doubles can follow"
            )
        good |= finest
        done.append((a[good], at_a[good], mass[good]))
        if good.all():
            break
        settled += mass[good].sum()
        edges = a[~good, np.newaxis] + (b - a)[~good, np.newaxis] * _EIGHTHS
        edges[:, -1] = b[~good]
        heights = np.column_stack([at_a[~good], height(edges[:, 1:-1]), at_b[~good]])
        a, b = edges[:, :-1].ravel(), edges[:, 1:].ravel()
        at_a, at_b = heights[:, :-1].ravel(), heights[:, 1:].ravel()
    x, y, masses = map(np.concatenate, zip(*done, strict=True))
    order = np.argsort(x, kind="stable")
    return x[order], y[order], masses[order][:-1]
