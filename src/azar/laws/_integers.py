"""The law of `integers`, whose bounds may be beyond what a double holds exactly."""

import math
from typing import Any

import numpy as np

from azar._base import labels, operations, reading
from azar._core import native
from azar._distribution import Distribution
from azar.generator import _bounds
from azar.laws._law import Discrete

_EXACT = 2**53


class Integers(Discrete, kind="laws:Integers"):
    __doc__ = Discrete.__doc__
    _takes_size_last = False

    def _bind(self, parameters: tuple[Any, ...]) -> None:
        low, high, endpoint = parameters
        if low is None:
            raise TypeError("low must be an integer, not None")
        low, high = (0, low) if high is None else (low, high)
        labelled = {"low": labels.of(low), "high": labels.of(high)}
        labels.warn_of_orders(labelled)
        low, high = _bound("low", low), _bound("high", high)
        _bounds.interval(
            low, high, bool(endpoint), _bounds.integer_dtype(self._options.get("dtype", np.int64))
        )
        self._parameters = low, high, bool(endpoint)
        self._is_vast = not all(_is_exact(each) for each in (low, high))
        if not self._is_vast:
            self._functions = native.Functions("integers", (low, high, bool(endpoint)), False)
            vars(self)["_at"] = self._functions.evaluate
        else:
            self._low, self._last = (
                np.asarray(low, object),
                np.asarray(high, object) - (not endpoint),
            )
            self._functions = _between(0, self._last - self._low)
        self._functions.labels = labelled

    def _narrowed(self, low: Any, high: Any) -> "Integers | None":
        """A vast law within these ends, or None if any range is empty."""
        least = np.frompyfunc(lambda end, own: math.ceil(min(max(end, own), 2**64)), 2, 1)
        most = np.frompyfunc(lambda end, own: math.floor(max(min(end, own), -(2**64))), 2, 1)
        first, last = (
            least(np.asarray(low, object), self._low),
            most(np.asarray(high, object), self._last),
        )
        return (
            None
            if np.any(first > last)
            else Integers("integers", (first, last, True), self._options.get("dtype"))
        )

    _loglik = Distribution._loglik

    def _make_node(self) -> native.Node:
        if not self._is_vast:
            return super()._make_node()
        return native.Node("callback", (), np.dtype(np.int64), [True], call=self._at)

    def _at(self, function: int, x: Any, out: Any = None, threads: int = 1) -> Any:
        """For vast bounds: only differences become doubles."""
        if native.is_foreign(out):
            self._at(function, x, native.array_over(out), threads)
            return out
        if (kind := operations.TABLE[function].kind) not in ("density", "tail"):
            found = self._functions.evaluate(function, x, out, threads)
            return found if kind == "spread" else np.add(found, self._low.astype(float), out=out)
        reals = reading.points("x", x)
        labels.warn_of_orders({"x": labels.of(x)}, self._labels)
        given = np.asarray(x, None if isinstance(x, np.ndarray) else object)
        if _is_exact(reals[np.isfinite(reals)]):
            return _between(self._low, self._last).evaluate(function, reals, out, threads)
        floors = np.frompyfunc(math.floor, 1, 1)(
            np.where(np.isfinite(reals), given.astype(object), 0)
        )
        rest = reals - np.asarray(floors, np.float64)
        return _between(self._low - floors, self._last - floors).evaluate(
            function, rest, out, threads
        )


def _bound(name: str, given: Any) -> _bounds.Bound:
    """An int, or a read-only copy."""
    if type(given) is int:
        return given
    values = reading.counts(name, given, "warn")
    own = native.without_repeats(values).copy()
    return np.broadcast_to(own, values.shape) if values.ndim else int(own.item())


def _is_exact(values: Any) -> bool:
    if isinstance(values, int):
        return abs(values) < _EXACT
    values = native.without_repeats(values)
    return not values.size or bool(values.min() > -_EXACT and values.max() < _EXACT)


def _between(low: Any, last: Any) -> native.Functions:
    ends = (np.asarray(each, np.float64) for each in (low, last))
    return native.Functions("integers", (*ends, 1), False)
