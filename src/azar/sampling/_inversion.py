"""Inversion with a quantile function that is given."""

from collections.abc import Callable
from typing import Any

import numpy as np

from azar._core import native
from azar._functions import Floats, Function
from azar.sampling._sampler import Sampler, uniforms


class Inversion(Sampler):
    """``ppf(U)`` for a uniform U, which is never 0 or 1."""

    def __init__(self, ppf: Callable[..., Any]) -> None:
        self._ppf = Function("ppf", ppf)

    def _draw(self, lanes: native.Stream) -> Floats:
        return self._ppf.numbers(uniforms(lanes))

    def _quantile(self) -> Callable[[Floats], Any]:
        return self._ppf.numbers


class _Frozen(Inversion):
    """A SciPy distribution with its parameters fixed."""

    def __init__(self, frozen: Any) -> None:
        super().__init__(frozen.ppf if hasattr(frozen, "ppf") else frozen.icdf)
        self._frozen = frozen
        median = self._ppf.function(0.5)
        if np.ndim(median) or np.isnan(median):
            raise ValueError(
                f"a SciPy distribution needs valid scalar parameters: its median is {median}"
            )
        if hasattr(frozen, "pmf") and not hasattr(frozen, "pdf"):
            support = getattr(getattr(frozen, "dist", frozen), "xk", np.array(median))
            self._dtype = np.dtype(np.float64 if (support % 1).any() else np.int64)

    def _draw(self, lanes: native.Stream) -> Floats:
        return super()._draw(lanes).astype(self._dtype, copy=False)

    def _density(self) -> Any:
        return self._frozen.pdf if hasattr(self._frozen, "pdf") else self._frozen.pmf


def as_sampler(name: str, given: Any) -> Sampler:
    if isinstance(given, Sampler):
        return given
    if hasattr(given, "ppf") or hasattr(given, "icdf"):
        return _Frozen(given)
    raise TypeError(
        f"{name} must be an azar sampler or a SciPy frozen distribution, not {type(given).__name__}"
    )
