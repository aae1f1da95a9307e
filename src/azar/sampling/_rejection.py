"""Rejection from a proposal distribution."""

import functools
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from azar import _survey
from azar._core import native
from azar._functions import Floats, Function
from azar.sampling import _envelope, _proposal
from azar.sampling._inversion import as_sampler
from azar.sampling._sampler import Sampler, uniforms, until_accepted


class Rejection(Sampler):
    """Accept a proposal x with probability ``pdf(x) / (bound * proposal_pdf(x))``.

    The values follow `pdf` on the proposal's support. Every point that is evaluated is checked
    against the envelope, and one above it raises ValueError.

    Parameters
    ----------
    pdf : callable
        The density, up to a constant.
    proposal : Sampler or SciPy frozen distribution
    proposal_pdf : callable, optional
        The proposal's density, up to a constant, if the proposal does not know it. For a
        continuous proposal it is compared with the proposal at set-up.
    bound : float, optional
        At least the largest ``pdf / proposal_pdf``. It is found when left out.
    """

    def __init__(
        self,
        pdf: Callable[..., Any],
        proposal: Any,
        *,
        proposal_pdf: Callable[..., Any] | None = None,
        bound: float | None = None,
    ) -> None:
        self._pdf = Function("pdf", pdf)
        self._proposal = as_sampler("proposal", proposal)
        self._dtype = self._proposal._dtype
        known = self._proposal._density() if proposal_pdf is None else proposal_pdf
        if known is None:
            raise TypeError("this proposal does not know its density; give proposal_pdf")
        self._proposal_pdf = Function("proposal_pdf", known)
        given = None if bound is None else _envelope.positive("bound", bound)
        self._probes, ends, complete = _proposal.spread(self._proposal)
        if self._dtype.kind == "f":
            if proposal_pdf is not None:
                _proposal.check_density(self._proposal, self._proposal_pdf)
            place, needed = _survey.supremum(self._ratio, *self._reach_out(ends), ends)
        else:
            place, needed = self._highest_count(ends)
        if given is None and not complete:
            needed *= 1.02  # later proposals will reach a little further than the pilot's
        if not needed:
            raise ValueError("pdf is 0 at every proposal tried, so none would be accepted")
        #: The bound in use.
        self.bound = _envelope.settle("bound", given, "pdf / proposal_pdf", place, needed)

    def _highest_count(self, ends: tuple[float, float]) -> tuple[float, float]:
        """Where the ratio of two mass functions is highest, and how high."""
        x = self._probes
        ratios = self._ratio(x)
        if math.isinf(ends[1]) and ratios[-1] == ratios.max():
            limit = _survey.limit_at(
                lambda k: self._ratio(k.astype(x.dtype)), math.inf, float(x[-1]), float(x[0])
            )
            if limit > ratios[-1]:
                return math.inf, limit
        return float(x[ratios.argmax()]), float(ratios.max())

    def _reach_out(self, ends: tuple[float, float]) -> tuple[Floats, Floats]:
        """The probes and their ratios, carried into each endless tail while the densities hold."""
        x = self._probes.astype(np.float64)
        ratios, middle = self._ratio(x), x[len(x) // 2]
        for side in (0, -1):
            if math.isinf(ends[side]):
                with np.errstate(all="ignore"):
                    far = middle + (x[side] - middle) * 1.1 ** np.arange(1, 40)
                    offered = self._proposal_pdf.reals(far, math.nan)
                    more = self._pdf.reals(far, math.nan) / offered
                sound = np.logical_and.accumulate((offered > 1e-250) & (more >= 0))
                x, ratios = np.append(x, far[sound]), np.append(ratios, more[sound])
                x, ratios = np.sort(x), ratios[np.argsort(x)]
        return x, ratios

    def _ratio(self, x: NDArray[Any]) -> Floats:
        x = x.astype(np.float64, copy=False) if x.dtype.kind == "f" else x
        wanted, offered = self._pdf.heights(x), self._proposal_pdf.heights(x)
        with np.errstate(all="ignore"):
            return np.where((wanted > 0) & np.isfinite(offered), wanted / offered, 0)

    @functools.cached_property
    def expected_trials(self) -> float:
        """The mean number of proposals for each value, by quadrature."""
        x = self._probes
        if self._dtype.kind != "f":
            return float(
                self.bound * self._proposal_pdf.heights(x).sum() / self._pdf.heights(x).sum()
            )
        offered = _survey.integral(self._proposal_pdf.heights, x)
        return self.bound * offered / _survey.integral(self._offered_pdf, x)

    def _offered_pdf(self, x: Floats) -> Floats:
        return np.where(self._proposal_pdf.heights(x) > 0, self._pdf.heights(x), 0)

    def _draw(self, lanes: native.Stream) -> NDArray[Any]:
        def attempt(lanes: native.Stream) -> tuple[Any, Any]:
            x = self._proposal._draw(lanes.part(0))
            ratios = self._ratio(x)
            _envelope.check("bound", self.bound, x, ratios)
            return x, uniforms(lanes.part(1)) * self.bound < ratios

        return until_accepted(lanes, attempt)

    def plot(self, ax: Any = None) -> Any:
        """Draw the density under its envelope, and return the Matplotlib axes."""
        x = np.linspace(*_envelope.window(_proposal.pilot(self._proposal) * 1.0), 600)
        x = x if self._dtype.kind == "f" else np.unique(np.rint(x).astype(np.int64))
        envelope = self.bound * self._proposal_pdf.heights(x)
        return _envelope.picture(ax, x, self._pdf.heights(x), envelope)
