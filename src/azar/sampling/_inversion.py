"""Inversion with a quantile function that is given."""

import functools
from collections.abc import Callable
from typing import Any

from azar._callables.function import Floats, Function
from azar._core import native
from azar.sampling import _scipy
from azar.sampling._numerical_inversion import NumericalInversion
from azar.sampling._sampler import Sampler, uniforms


class Inversion(Sampler):
    """``ppf(U)`` for a uniform U, which is never 0 or 1."""

    def __init__(self, ppf: Callable[..., Any]) -> None:
        self._ppf = Function("ppf", ppf)

    def __repr__(self) -> str:
        return f"Inversion({self._ppf})"

    def _draw(self, lanes: native.Lanes) -> Floats:
        return self._ppf.numbers(uniforms(lanes))

    def _quantile(self) -> Callable[[Floats], Any]:
        return self._ppf.numbers


class _Frozen(Inversion):
    """A SciPy distribution with its parameters fixed."""

    _caches = ("_one", "_law")

    def __init__(self, frozen: Any) -> None:
        self._frozen = frozen
        law = self._law
        # SciPy's generic search for a count's quantile is slow, and fails in a heavy tail.
        if law.is_discrete and law.listed is None and not law.has_own("_ppf"):
            table = NumericalInversion(frozen)
            super().__init__(table.ppf)
            self._dtype = table._dtype
        else:
            super().__init__(law.ppf)
            self._dtype = law.dtype_up_to(0)

    @functools.cached_property
    def _law(self) -> _scipy.Distribution:
        return _scipy.Distribution("a distribution", self._frozen)

    @property
    def _is_discrete(self) -> bool:
        return self._law.is_discrete

    def __repr__(self) -> str:
        return repr(self._law)

    def _draw(self, lanes: native.Lanes) -> Floats:
        return super()._draw(lanes).astype(self._dtype, copy=False)

    def _density(self) -> Any:
        return getattr(self._frozen, "pmf" if self._is_discrete else "pdf", None)


def as_sampler(name: str, given: Any) -> Sampler:
    if isinstance(given, Sampler):
        return given
    if _scipy.is_distribution(given):
        return _Frozen(given)
    raise TypeError(
        f"{name} must be an azar sampler or a SciPy frozen distribution, not {type(given).__name__}"
    )
