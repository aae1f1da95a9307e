"""Inversion by a piecewise polynomial, in the manner of Derflinger, Hörmann and Leydold's PINV."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from azar import _survey
from azar._core import native
from azar._functions import Floats, Function
from azar.sampling import _cumulative
from azar.sampling._sampler import Sampler

MAX_PIECES = 10**5
_DEGREE = 5
# Chebyshev and Lobatto's nodes on (0, 1).
_NODES = (
    np.array([0, 3 - math.sqrt(5), 5 - math.sqrt(5), 3 + math.sqrt(5), 5 + math.sqrt(5), 8]) / 8
)
_TAIL = 2.0 ** -np.arange(6, 50)
_FIRST_CUTS = np.concatenate([_TAIL, np.arange(1, 32) / 32, 1 - _TAIL])


class NumericalInversion(Sampler):
    """Inversion for a distribution known by its density or its CDF. Drawing calls neither.

    Parameters
    ----------
    pdf, cdf : callable
        One of the two, up to a constant. With both, `cdf` is used.
    domain : (low, high)
        Give it if the density has a pole at an end, or modes that are narrow or far apart.
    center : float, optional
        A point of high density. Give it if the mass is narrow and far from 0.
    u_error : float
        The most that ``cdf(ppf(u))`` may differ from u, from 1e-13 to 1e-2. The mass between
        neighbouring doubles adds to it, which shows far from 0 and at a pole that is not at 0.
    """

    def __init__(
        self,
        *,
        pdf: Callable[..., Any] | None = None,
        cdf: Callable[..., Any] | None = None,
        domain: tuple[float, float] = (-math.inf, math.inf),
        center: float | None = None,
        u_error: float = 1e-10,
    ) -> None:
        if not 1e-13 <= u_error <= 1e-2:
            raise ValueError(f"u_error must be from 1e-13 to 1e-2: got u_error = {u_error!r}")
        center = None if center is None else float(center)
        self._domain = _survey.interval(domain, center)
        if cdf is not None:
            curve = _cumulative.from_cdf(Function("cdf", cdf), *self._domain, center, u_error / 8)
        elif pdf is not None:
            curve = _cumulative.from_pdf(Function("pdf", pdf), *self._domain, center, u_error / 8)
        else:
            raise TypeError("give pdf or cdf")
        self._rows, self._least = _fit(curve, u_error)
        self._table  # noqa: B018

    @functools.cached_property
    def _table(self) -> native.GuideTable:
        return native.GuideTable(self._rows, True, self._least)

    def ppf(self, u: ArrayLike) -> Any:
        """The quantiles at `u`: the domain's ends at 0 and 1, and NaN outside [0, 1]."""
        u = np.asarray(u, np.float64)
        inside = (u > 0) & (u < 1)
        ends = np.where(u == 0, self._domain[0], np.where(u == 1, self._domain[1], np.nan))
        return np.where(inside, self._table.quantiles(np.where(inside, u, 0.5)), ends)[()]

    def _one_draw(self) -> native.OneDraw:
        return self._table.one_draw()

    def _fill(self, stream: native.Stream, out: NDArray[Any]) -> bool:
        return self._table.draw(stream, None, out) is out

    def _draw(self, lanes: native.Stream) -> Any:
        return self._table.draw(lanes, lanes.count)

    def _quantile(self) -> Any:
        return self.ppf

    def _density(self) -> Any:
        return self._own_density

    def _own_density(self, x: Floats) -> Floats:
        """That of the polynomials, which is what is drawn."""
        piece = np.minimum(np.searchsorted(self._rows[:, 2], x), len(self._rows) - 1)
        terms = self._rows[piece, 2:].T
        low, high = np.zeros(len(x)), np.ones(len(x))
        for _ in range(45):
            t = (low + high) / 2
            above = _polynomial(terms, t) > x
            low, high = np.where(above, t, low), np.where(above, high, t)
        slope = _polynomial(terms[1:] * np.arange(1, _DEGREE + 1)[:, np.newaxis], t)
        inside = (x <= terms[0]) & (x >= terms.sum(axis=0) - 4 * np.spacing(np.abs(x)))
        return np.where(inside, -1 / (slope * self._rows[piece, 1]), 0)


def _polynomial(terms: Floats, t: Floats) -> Floats:
    value = terms[-1] * t
    for term in terms[-2:0:-1]:
        value += term
        value *= t
    return value + terms[0]


def _fit(curve: _cumulative.Cumulative, error: float) -> tuple[Floats, float]:
    """The rows of the table, as csrc/whole/whole.h lays them out, and the least quantile."""
    # A tail of error / 32 is cut off at each end.
    first = curve.levels.searchsorted(error / 32, "right") - 1
    last = min(int(curve.levels.searchsorted(1 - error / 32)), len(curve.levels) - 1)
    is_edge = np.zeros(len(curve.levels) + 1, bool)
    is_edge[curve.levels.searchsorted(_FIRST_CUTS)] = is_edge[first] = is_edge[last] = True
    edges = curve.points[first : last + 1][is_edge[first : last + 1]]
    a, b, done, count = edges[:-1], edges[1:], [], 0
    while len(a):
        top, terms, miss = _interpolate(curve, a, b, error)
        good = miss <= error / 2
        done.append(np.concatenate([(top, a), terms]).T[good])
        count += len(done[-1])
        if good.all():
            break
        # The error of a smooth piece falls as the sixth power of its width.
        bad = ~good
        parts = np.ceil(1.1 * (2 * miss[bad] / error) ** (1 / 6)).clip(2, 12).astype(int)
        ends = parts.cumsum()
        if count + ends[-1] > MAX_PIECES:
            raise ValueError(f"the table would need over {MAX_PIECES:,} pieces; raise u_error")
        step = np.arange(ends[-1]) - (ends - parts).repeat(parts)
        a, b, parts = (v.repeat(parts) for v in (a[bad], b[bad], parts))
        a, b = (a * (1 - s) + b * s for s in (step / parts, (step + 1) / parts))

    rows = np.concatenate(done)
    rows = rows[np.lexsort((rows[:, 2], rows[:, 1]))]
    floor = curve.levels[first]
    tops = np.maximum.accumulate(np.maximum(rows[:, 0] - floor, 0))
    rows[:, 0] = tops / tops[-1]
    lengths = rows[:, 0].copy()
    lengths[1:] -= rows[:-1, 0]
    rows, lengths = rows[lengths > 1e-300], lengths[lengths > 1e-300]
    least = float(rows[0, 1])
    rows[:, 1] = 1 / lengths
    return rows, least


def _interpolate(
    curve: _cumulative.Cumulative, a: Floats, b: Floats, error: float
) -> tuple[Floats, Floats, Floats]:
    """For each piece: the CDF at b, x as a polynomial in t, and its largest error in u.

    t runs from 0 at b to 1 at a. An error of inf means that the polynomial is of no use.
    """
    x = b + (a - b) * _NODES[:, np.newaxis]
    x[-1] = a
    u = curve.at(x.ravel()).reshape(x.shape)
    if (u[1:] > u[:-1]).any():
        _cumulative.check_rising(x[::-1].T, u[::-1].T, error)
    mass = u[0] - u[-1]
    with np.errstate(all="ignore"):
        t = (u[0] - u) / mass
        # Newton's divided differences, then their expansion in powers of t.
        terms = x - b
        for k in range(1, _DEGREE + 1):
            terms[k:] = (terms[k:] - terms[k - 1 : -1]) / (t[k:] - t[:-k])
        for k in reversed(range(_DEGREE)):
            terms[k:-1] -= t[k] * terms[k + 1 :]
        terms[0] = b
        # If the Bernstein coefficients of its slope are all negative, it is monotone.
        usable = (_TO_BERNSTEIN @ terms[1:] < 0).all(axis=0) & (t[1:] > t[:-1]).all(axis=0)

    straight = (mass <= error / 2) | (b - a <= np.maximum(16 * np.spacing(np.abs(a)), 1e-305))
    terms[2:] = np.where(straight, 0, terms[2:])
    terms[1] = np.where(straight, a - b, terms[1])
    miss = np.where(straight, 0, np.inf)
    test = (usable & ~straight).nonzero()[0]
    a, b, mass, t = a[test], b[test], mass[test], t.take(test, axis=1)
    between = (t[:-1] + t[1:]) / 2
    guess = np.minimum(np.maximum(_polynomial(terms.take(test, axis=1), between), a), b)
    found = curve.at(guess.ravel()).reshape(guess.shape)
    # No table can do better than the mass between two neighbouring doubles.
    grain = mass / (b - a) * np.spacing(np.maximum(-a, b))
    miss[test] = np.abs(found - (u[0, test] - between * mass)).max(axis=0) - 2 * grain
    return u[0], terms, miss


_TO_BERNSTEIN = np.array(
    [
        [(j + 1) * math.comb(i, j) / math.comb(_DEGREE - 1, j) for j in range(_DEGREE)]
        for i in range(_DEGREE)
    ]
)
