"""A distribution of the generator with its parameters fixed."""

from __future__ import annotations

import functools
from typing import Any, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from azar._base import errors, labels, methods, reading
from azar._base.catalog import LAWS
from azar._core import native
from azar._distribution import Distribution
from azar._sampler import Sampler, is_lazy
from azar.generator import Generator, IdGenerator, _rows, default_rng
from azar.generator._base import Draws, Filled, Out, Size
from azar.generator._by_id import require_monotone

# As proposals, these are looked over by a pilot sample, on which a bound depends.
_PILOTED = ("vonmises", "zipf", "logseries")


class Law(Distribution, kind="laws:Law"):
    """A distribution of `azar.Generator` with its parameters fixed. `azar.laws` makes them.

    It has every operation of `azar.sampling.Distribution`. Where it is one point, as at a scale of
    0, its density is infinite.

    Examples
    --------
    >>> claim = azar.laws.gamma(2.5, 1000)
    >>> claim.sf([5_000, 50_000]).round(4)
    array([0.0752, 0.    ])
    """

    _options: dict[str, Any] = {}  # noqa: RUF012 (never changed in place)
    _takes_size_last = True  # whether the generator's method has it right after the parameters

    def __init__(
        self,
        name: str,
        parameters: tuple[Any, ...],
        dtype: DTypeLike | None = None,
        method: str | None = None,
    ) -> None:
        self._name = name
        if dtype is None and method is None:
            self._bind(parameters)
            return
        given = {"dtype": dtype, "method": method}
        self._options = {key: value for key, value in given.items() if value is not None}
        self._bind(parameters)
        self._check_options()

    def _bind(self, parameters: tuple[Any, ...]) -> None:
        self._functions = functions = native.Functions(self._name, parameters)
        self._parameters = functions.parameters
        self._at = functions.evaluate  # type: ignore[method-assign, assignment]

    def _check_options(self) -> None:
        if methods.is_whole_call(self._name, method := self._options.get("method")):
            raise ValueError(
                f"method {method!r} draws a whole call at once, so it cannot be frozen"
            )
        self._dtype = self._type_of_draws(self._options.get("dtype"))

    def _type_of_draws(self, dtype: DTypeLike | None) -> np.dtype[Any]:
        kind = _rows.result_dtype(self._name, dtype, self._is_discrete)
        if kind.kind == "b" and self._name not in ("bernoulli", "integers"):
            raise errors.unsupported_dtype(self._name, kind, counts=True)
        return kind

    def __getstate__(self) -> dict[str, Any]:
        return {"name": self._name, "parameters": self._parameters, **self._options}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Law.__init__(self, **state)

    @property
    def name(self) -> str:
        """That of the generator's method."""
        return self._name

    @property
    def parameters(self) -> dict[str, Any]:
        """By name: numbers, or read-only copies of the arrays that were given."""
        names = (name for name, _ in LAWS[self._name].parameters)
        return dict(zip(names, self._parameters, strict=True))

    @property
    def shape(self) -> tuple[int, ...]:
        """That of the parameters, broadcast together."""
        return self._functions.shape

    def __repr__(self) -> str:
        with np.printoptions(threshold=6, edgeitems=2):
            given = [f"{key}={value!r}" for key, value in (self.parameters | self._options).items()]
        return f"laws.{self._name}({', '.join(given)})"

    @overload
    def sample(self, size: None = None, *, rng: Any = None, out: None = None) -> Any: ...
    @overload
    def sample(
        self, size: Size = None, *, rng: Any = None, out: None = None, chunks: None = None
    ) -> NDArray[Any]: ...
    @overload
    def sample(
        self, size: Size = None, *, rng: Any = None, out: Filled, chunks: None = None
    ) -> Filled: ...
    @overload
    def sample(
        self, size: Size = None, *, rng: Any = None, out: Out = None, chunks: Any = None
    ) -> Any: ...
    def sample(
        self, size: Size = None, *, rng: Any = None, out: Out = None, chunks: Any = None
    ) -> Draws:
        """The values of the generator's method of this name, with these parameters.

        Parameters
        ----------
        size : int or tuple of ints, optional
            The shape of the result. By default that of the parameters, or of the ids.
        rng : Generator, IdGenerator or seed, optional
            None is a new, unpredictable generator.
        out : ndarray, optional
            An array to fill.
        chunks : optional
            Dask's, if `rng` is from `azar.dask`. The result is then a lazy array.

        Examples
        --------
        >>> azar.laws.poisson([2, 200]).sample(rng=1)
        array([  2, 201])
        """
        if out is None and chunks is None and type(rng) is Generator:
            if size is None and (quick := self._quick):
                return quick(rng._stream)
            if type(size) is int and size > 0:
                draw = getattr(rng, self._name)
                if self._options or not self._takes_size_last:
                    return draw(size=size, **self._arguments)
                return draw(*self._parameters, size)
        if not self.shape:
            return Distribution.sample(self, size, rng=rng, out=out, chunks=chunks)
        if is_lazy(rng, out, chunks):
            cut = "auto" if chunks is None else chunks
            return getattr(rng, self._name)(size=reading.size(size), chunks=cut, **self._arguments)
        draw = getattr(rng if type(rng) is IdGenerator else default_rng(rng), self._name)
        return draw(size=reading.size(size), out=out, **self._arguments)

    @functools.cached_property
    def _arguments(self) -> dict[str, Any]:
        return self.parameters | self._options

    def _require_drawable(self) -> None:
        """Refuse parameters that are beyond the limits of its sampler."""
        native.Functions(self._name, self._parameters, for_draws=True)

    def _call(self, stream: native.Stream, size: Size, out: NDArray[Any] | None) -> Any:
        generator = Generator.__new__(Generator)
        generator._stream = stream
        return getattr(generator, self._name)(size=size, out=out, **self._arguments)

    def _make_plan(self) -> native.Node | None:
        method = getattr(Generator, self._name)
        if self.shape and not self._options and self._name != "integers":
            return native.Functions(self._name, self._parameters, for_draws=True).plan()
        if self.shape or not isinstance(method, native.Shortcut):
            return None
        named = {"dtype": self._dtype} if "dtype" in self._options else {}
        return method.plan(self._arguments | named)

    _plain_plan: Any = None  # its arrays are the generator's own

    def _loglik(self, x: Any, weights: Any, axis: Any, threads: int) -> Any:
        return native.loglik(self._functions, x, weights, axis, threads)

    def _make_node(self) -> native.Node:
        return self._functions.node()

    def _fill(self, stream: native.Stream, out: NDArray[Any]) -> bool:
        return self._call(stream, None, out) is out

    def _draw(self, lanes: native.Lanes) -> Any:
        return self._call(lanes, len(lanes), None)

    @property
    def _batch(self) -> tuple[int, ...]:
        return self.shape

    @property
    def _labels(self) -> dict[str, labels.Axes]:
        return self._functions.labels or {}

    def _monotone(self) -> Law:
        require_monotone(self._name, self._options)
        return self

    def _monotone_anywhere(self) -> Sampler:
        self._monotone()
        return type(self)(
            self._name, self._parameters, self._options.get("dtype"), methods.QUANTILE
        )

    def _node_within(self, low: float, high: float) -> native.Node:
        return self._functions.within(np.array(low), np.array(high)).node()

    def _write(self, stream: native.Stream, result: NDArray[Any], is_callers: bool) -> NDArray[Any]:
        return (
            self._call(stream, None, result)
            if self.shape
            else super()._write(stream, result, is_callers)
        )

    def _support(self) -> tuple[float, float]:
        return self.support()

    def _quantile(self) -> Any:
        return None if self._name in _PILOTED else self.ppf


class Continuous(Law, kind="laws:Continuous"):
    """A law of real numbers.

    Examples
    --------
    >>> azar.laws.exponential(2).pdf([-1, 0])
    array([0. , 0.5])
    """

    pdf, logpdf = Distribution.pdf, Distribution.logpdf

    def _density(self) -> Any:
        return self.pdf


class Discrete(Law, kind="laws:Discrete"):
    """A law of counts. Its quantiles are float64.

    Examples
    --------
    >>> azar.laws.binomial(2, 0.5).pmf([0, 0.5, 1]).round(9)
    array([0.25, 0.  , 0.5 ])
    """

    _dtype: np.dtype[Any] = np.dtype(np.int64)

    pmf, logpmf = Distribution.pmf, Distribution.logpmf

    def _density(self) -> Any:
        return self.pmf
