"""Inversion of a distribution that is known by its density, its CDF or a SciPy object."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from azar._callables import grids
from azar._callables.density import Density
from azar._callables.function import Function
from azar._core import native
from azar.sampling import _scipy, _second_look
from azar.sampling._pieces import Pieces
from azar.sampling._sampler import Sampler


class NumericalInversion(Sampler):
    """Inversion by a table of polynomials. Drawing calls none of your functions.

    Parameters
    ----------
    dist : SciPy distribution, optional
        Frozen or new-style, continuous or discrete. Give this, or one of the next three.
    pdf, logpdf, cdf : callable, optional
        Up to a constant. With several, `cdf` is used. A CDF may have atoms.
    domain : (low, high)
        Give it if the formula holds only there, or if modes are narrow or far apart.
    center : float, optional
        A point of high density. Give it if the mass is narrow and far from 0.
    u_error : float
        The most that ``cdf(ppf(u))`` may differ from u, from 1e-13 to 1e-2. The mass between
        neighbouring doubles adds to it, which shows far from 0 and at a pole that is not at 0.
    """

    _origin: float | None = None  # if set, the table counts steps of 1 from here
    _source = "..."

    def __init__(
        self,
        dist: Any = None,
        *,
        pdf: Callable[..., Any] | None = None,
        logpdf: Callable[..., Any] | None = None,
        cdf: Callable[..., Any] | None = None,
        domain: tuple[float, float] = (-math.inf, math.inf),
        center: float | None = None,
        u_error: float = 1e-10,
    ) -> None:
        if not 1e-13 <= u_error <= 1e-2:
            raise ValueError(f"u_error must be from 1e-13 to 1e-2: got u_error = {u_error!r}")
        center = None if center is None else float(center)
        self._domain = grids.interval(domain, center)
        if (dist is None) == (pdf is logpdf is cdf is None):
            raise TypeError("give a SciPy distribution, or else logpdf, pdf or cdf")
        if dist is not None:
            law = _scipy.Distribution("dist", dist)
            pieces, self._domain, self._origin = law.table(self._domain, center, u_error)
            self._source, self._dtype = repr(law), law.dtype_up_to(np.abs(pieces.terms[0]).max())
        else:
            function = Density.given(pdf, logpdf) if cdf is None else Function("cdf", cdf)
            self._source = repr(function)
            if isinstance(function, Density):
                pieces, _ = _second_look.of_density(function, self._domain, center, u_error)
            else:
                pieces = _second_look.of_cdf(function, self._domain, center, u_error)
        self._rows, self._least = pieces
        self._table  # noqa: B018

    def __repr__(self) -> str:
        return f"NumericalInversion({self._source}, domain={self._domain})"

    @functools.cached_property
    def _table(self) -> native.GuideTable:
        return native.GuideTable(self._rows, True, self._least)

    def ppf(self, u: ArrayLike) -> Any:
        """The quantiles at `u`: the domain's ends at 0 and 1, and NaN outside [0, 1]."""
        u = np.asarray(u, np.float64)
        inside = (u > 0) & (u < 1)
        ends = np.where(u == 0, self._domain[0], np.where(u == 1, self._domain[1], np.nan))
        x = self._values(self._table.quantiles(np.where(inside, u, 0.5)))
        return np.where(inside, x, ends)[()]

    def _values(self, x: Any) -> Any:
        return x if self._origin is None else np.clip(self._origin + np.rint(x), *self._domain)

    @property
    def _is_direct(self) -> bool:
        return self._origin is None and self._dtype == np.float64

    @property
    def _is_discrete(self) -> bool:
        return self._origin is not None or not self._rows[:, 3].any()

    def _one_draw(self) -> native.OneDraw | None:
        return self._table.one_draw() if self._is_direct else None

    def _fill(self, stream: native.Stream, out: NDArray[Any]) -> bool:
        return self._is_direct and self._table.draw(stream, None, out) is out

    def _draw(self, lanes: native.Lanes) -> Any:
        return self._values(self._table.draw(lanes, len(lanes))).astype(self._dtype, copy=False)

    def _quantile(self) -> Any:
        return self.ppf

    def _density(self) -> Any:
        """That of the polynomials, which is what is drawn. A table with atoms has none."""
        return self._own_density if self._rows[:, 3].all() and not self._is_discrete else None

    def _own_density(self, x: Any) -> Any:
        return Pieces(self._rows, self._least).density(x)
