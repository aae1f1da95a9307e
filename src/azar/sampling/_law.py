"""A built-in distribution with its parameters fixed."""

import functools
import inspect
import math
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from azar import _extras, _methods
from azar._core import native
from azar.generator import Generator, default_rng
from azar.sampling._inversion import _Frozen
from azar.sampling._sampler import Sampler

# Each law that can be frozen, and the same law in scipy.stats, which has its density and quantiles.
# fmt: off
_IN_SCIPY: dict[str, Callable[..., Any]] = {
    "random": lambda s: s.uniform(),
    "uniform": lambda s, low, high: s.uniform(low, high - low),
    "standard_normal": lambda s: s.norm(),
    "normal": lambda s, loc, scale: s.norm(loc, scale),
    "lognormal": lambda s, mean, sigma: s.lognorm(sigma, scale=math.exp(mean)),
    "half_normal": lambda s, scale: s.halfnorm(scale=scale),
    "truncated_normal": lambda s, loc, scale, low, high: s.truncnorm(
        (low - loc) / scale, (high - loc) / scale, loc, scale),
    "levy": lambda s, loc, scale: s.levy(loc, scale),
    "wald": lambda s, mean, scale: s.invgauss(mean / scale, scale=scale),
    "standard_exponential": lambda s: s.expon(),
    "exponential": lambda s, scale: s.expon(scale=scale),
    "standard_gamma": lambda s, shape: s.gamma(shape),
    "gamma": lambda s, shape, scale: s.gamma(shape, scale=scale),
    "erlang": lambda s, k, scale: s.gamma(k, scale=scale),
    "chisquare": lambda s, df: s.chi2(df),
    "beta": lambda s, a, b: s.beta(a, b),
    "standard_t": lambda s, df: s.t(df),
    "f": lambda s, dfnum, dfden: s.f(dfnum, dfden),
    "noncentral_chisquare": lambda s, df, nonc: s.ncx2(df, nonc),
    "noncentral_f": lambda s, dfnum, dfden, nonc: s.ncf(dfnum, dfden, nonc),
    "standard_cauchy": lambda s: s.cauchy(),
    "cauchy": lambda s, loc, scale: s.cauchy(loc, scale),
    "laplace": lambda s, loc, scale: s.laplace(loc, scale),
    "logistic": lambda s, loc, scale: s.logistic(loc, scale),
    "gumbel": lambda s, loc, scale: s.gumbel_r(loc, scale),
    "rayleigh": lambda s, scale: s.rayleigh(scale=scale),
    "weibull": lambda s, a: s.weibull_min(a),
    "pareto": lambda s, a: s.lomax(a),
    "classical_pareto": lambda s, a, minimum: s.pareto(a, scale=minimum),
    "power": lambda s, a: s.powerlaw(a),
    "triangular": lambda s, left, mode, right: s.triang(
        (mode - left) / (right - left), left, right - left),
    "vonmises": lambda s, mu, kappa: s.vonmises(kappa, mu),
    "integers": lambda s, low, high, endpoint: s.randint(
        0 if high is None else low, (low if high is None else high) + endpoint),
    "bernoulli": lambda s, p: s.bernoulli(p),
    "binomial": lambda s, n, p: s.binom(n, p),
    "negative_binomial": lambda s, n, p: s.nbinom(n, p),
    "poisson": lambda s, lam: s.poisson(lam),
    "geometric": lambda s, p: s.geom(p),
    "hypergeometric": lambda s, ngood, nbad, nsample: s.hypergeom(ngood + nbad, ngood, nsample),
    "logseries": lambda s, p: s.logser(p),
    "zipf": lambda s, a: s.zipf(a),
}
# fmt: on
# SciPy's quantiles of these are on another turn of the circle, or sum masses without end.
_NO_QUANTILES = ("vonmises", "zipf", "logseries")


def law(name: str, *args: Any, **parameters: Any) -> Sampler:
    """A distribution of `azar.Generator` with scalar parameters, as a sampler.

    ``law("gamma", shape=2).sample(n, rng=rng)`` equals ``rng.gamma(shape=2, size=n)``. ``method``
    and ``dtype`` may be given too. Using it as a proposal with no `proposal_pdf` needs SciPy.
    """
    return _Law(name, args, parameters)


class _Law(Sampler):
    _caches = ("_in_scipy", "_one")

    def __init__(self, name: str, args: tuple[Any, ...], parameters: dict[str, Any]) -> None:
        if name not in _IN_SCIPY:
            raise ValueError(f"unknown law {name!r}: choose from {', '.join(sorted(_IN_SCIPY))}")
        bound = inspect.signature(getattr(default_rng(0), name)).bind(*args, **parameters)
        bound.apply_defaults()
        self._name, self._arguments = name, dict(bound.arguments)
        if self._arguments.pop("size") is not None or self._arguments.pop("out") is not None:
            raise TypeError("give size and out to sample, not to law")
        for key, value in self._arguments.items():
            if key != "dtype" and np.ndim(value):
                raise ValueError(f"a law's parameters must be scalars: got {key} = {value!r}")
        if _methods.is_whole_call(name, method := self._arguments.get("method")):
            raise ValueError(
                f"method {method!r} draws a whole call at once, so it cannot be frozen"
            )
        self._dtype = self._draw(default_rng(0)._stream.lanes(1)).dtype

    def _call(self, stream: native.Stream, size: int | None, out: NDArray[Any] | None) -> Any:
        generator = Generator.__new__(Generator)
        generator._stream = stream
        return getattr(generator, self._name)(size=size, out=out, **self._arguments)

    def _one_draw(self) -> native.OneDraw | None:
        shortcut: native.Shortcut = getattr(Generator, self._name)
        return shortcut.one_draw(self._arguments)

    def _fill(self, stream: native.Stream, out: NDArray[Any]) -> bool:
        return self._call(stream, None, out) is out

    def _draw(self, lanes: native.Lanes) -> Any:
        return self._call(lanes, len(lanes), None)

    @functools.cached_property
    def _in_scipy(self) -> _Frozen:
        stats = _extras.require("scipy.stats", "scipy", "the density of a built-in law")
        given = {k: v for k, v in self._arguments.items() if k not in ("dtype", "method")}
        return _Frozen(_IN_SCIPY[self._name](stats, **given))

    def _density(self) -> Any:
        return self._in_scipy._density()

    def _quantile(self) -> Any:
        try:
            return None if self._name in _NO_QUANTILES else self._in_scipy._quantile()
        except ImportError:
            return None

    def __repr__(self) -> str:
        given = (f"{key}={value!r}" for key, value in self._arguments.items() if value is not None)
        return f"law({', '.join([repr(self._name), *given])})"
