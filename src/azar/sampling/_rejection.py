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
from azar.generator import default_rng
from azar.sampling import _envelope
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
        The proposal's density, up to a constant, if the proposal does not know it.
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
        known = proposal_pdf or self._proposal._density()
        if known is None:
            raise TypeError("this proposal does not know its density; give proposal_pdf")
        self._proposal_pdf = Function("proposal_pdf", known)
        given = None if bound is None else _envelope.positive("bound", bound)
        self._probes, ends = self._lay_probes()
        if self._dtype.kind == "f":
            x, ratios = self._reach_out(ends)
            place, needed = _survey.supremum(self._ratio, x, ratios, ends)
        else:
            ratios = self._ratio(self._probes)
            place, needed = float(self._probes[ratios.argmax()]), float(ratios.max())
        if not needed:
            raise ValueError("pdf is 0 at every proposal tried, so none would be accepted")
        #: The bound in use.
        self.bound = _envelope.settle("bound", given, "pdf / proposal_pdf", place, needed)

    def _lay_probes(self) -> tuple[NDArray[Any], tuple[float, float]]:
        """Points that are spread as the proposals are, and the ends of their support."""
        quantile = self._proposal._quantile()
        if quantile is None:
            x = np.unique(self._proposal.sample(2**14, rng=default_rng(0)))
            return x, (float(x[0]), float(x[-1]))
        x = np.unique(quantile(_envelope.PROBES))
        x = x[np.isfinite(x)].astype(self._dtype)
        try:
            low, high = quantile(np.array([0.0, 1.0])).tolist()
        except (ArithmeticError, ValueError):  # a quantile function need not be defined there
            low, high = x[0], x[-1]
        if self._dtype.kind != "f":
            return np.arange(x[0], x[-1] + 1) if x[-1] - x[0] < 10**6 else x, (low, high)
        low, high = min(low, high), max(low, high)
        return x[(x > low) & (x < high)] if len(x) > 2 and low < x[1] < high else x, (low, high)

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
        pilot = self._proposal.sample(2**14, rng=default_rng(0))
        low, high = np.quantile(pilot, [0.005, 0.995])
        x = np.linspace(low, high, 600)
        x = x if self._dtype.kind == "f" else np.unique(np.rint(x))
        envelope = self.bound * self._proposal_pdf.heights(x)
        return _envelope.picture(ax, x, self._pdf.heights(x), envelope)
