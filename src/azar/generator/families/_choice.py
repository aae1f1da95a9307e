"""Picking items: `choice`, `subsets` and `categorical`."""

import math
import operator
import threading
from typing import Any

import numpy as np
from numpy.lib.array_utils import normalize_axis_index
from numpy.typing import ArrayLike, DTypeLike, NDArray

from azar._base import errors, labels, reading
from azar._core import native
from azar.generator import _bounds, _rows
from azar.generator._base import Base, Draws, Out, Size

# How NumPy would hand back an item of these types, had it made an array of the list.
_SCALAR_TYPES = {float: np.float64, bool: np.bool_, str: np.str_}
_MOST_ITEMS = 2**63


class Choice(Base):
    __slots__ = ()

    def choice(
        self,
        a: Any,
        size: Size = None,
        replace: bool = True,
        p: ArrayLike | None = None,
        axis: int = 0,
        shuffle: bool = True,
    ) -> Draws:
        """Items of `a` along `axis`, or of ``range(a)``, with probabilities `p` or all alike.

        Without replacement the items come in the order drawn, so `shuffle` changes nothing.
        One item of a list, tuple or range is looked up without converting the others.

        Parameters
        ----------
        a : int or array_like
            The items, or how many there are.
        replace : bool
            Whether an item may come again.
        p : array_like, optional
            A probability for each item. They sum to 1.
        axis : int
            Along which the items lie.
        shuffle : bool
            Accepted, as in NumPy.

        Notes
        -----
        Unlike NumPy's, it raises TypeError for a sequence passed as `replace`, and one item of a
        mixed list keeps its own type. `p` holds at most 2**30 values.

        Examples
        --------
        >>> azar.default_rng(1).choice(["sun", "rain"], 4, p=[0.7, 0.3])
        array(['sun', 'sun', 'sun', 'sun'], dtype='<U4')
        """
        sequence = size is None and type(a) in (list, tuple, range) and axis == 0
        if sequence and p is None and replace is True and a:
            return _as_numpy_item(a[self._stream.below(len(a))])
        if not isinstance(replace, bool) and np.ndim(replace):
            raise TypeError("replace must be True or False; pass probabilities as p=...")
        numbered = type(a) is np.int64 or (type(a) is int and a <= _MOST_ITEMS)
        items = a if sequence or numbered else np.asarray(a)
        if sequence or numbered:
            population = len(a) if sequence else int(a)
        elif items.ndim:
            population = items.shape[normalize_axis_index(axis, items.ndim)]
        else:
            population, numbered = _population(items), True
        is_monotone = self._stream.is_monotone
        index = (
            None if is_monotone else native.small_choice(self._stream, population, size, replace, p)
        )
        if index is None:
            index = self._indices(population, size, replace, p)

        if sequence:
            return _as_numpy_item(a[index])
        if numbered:
            return index
        if size is not None and index.ndim == 0 and items.ndim == 1:
            return items[index.reshape(1)].reshape(())
        return items.take(index, axis)

    def _indices(self, population: int, size: Size, replace: bool, p: Any) -> Any:
        """What `choice` picks: an int if there is no size."""
        index = native.result_array(() if size is None else size, np.dtype(np.int64), None)
        if population <= 0 and index.size:
            raise ValueError(
                "a must be a positive integer or not empty, unless no samples are taken"
            )
        weights = None if p is None else _probabilities(p, population)
        if not replace:
            self._without_replacement(population, weights, index.reshape(-1))
        elif weights is not None and self._stream.is_monotone:
            self.categorical(weights, out=index)
        elif weights is not None:
            if not native.few_by_alias(self._stream, weights, index):
                native.AliasTable(weights).draw(self._stream, None, index)
        else:
            self._stream.draw("integers", None, None, None, index, 0, max(population, 1) - 1, 1)
        return index.item() if size is None else index

    def _without_replacement(
        self, population: int, weights: NDArray[np.float64] | None, index: NDArray[np.int64]
    ) -> None:
        count = len(index)
        if count > max(population, 0):
            raise ValueError(
                f"Cannot take a larger sample ({count}) than population ({population}) "
                "when replace is False"
            )
        if weights is None:
            if count:
                self._stream.draw(
                    "integers", None, None, None, index, np.arange(count), population - 1, 1
                )
                native.resolve_subset(index, population)
            return
        if np.count_nonzero(weights) < count:
            raise ValueError(f"Fewer non-zero entries in p than size ({count})")
        times = self._stream.draw("_race_time", None, None, None, None, weights)
        if count:
            index[:] = _earliest(times, count)

    def subsets(
        self,
        n: int,
        k: int,
        size: Size = None,
        *,
        weights: ArrayLike | None = None,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> NDArray[Any]:
        """Rows of `k` different integers below `n`, in the order drawn.

        Parameters
        ----------
        n : int, >= 0
            How many items there are.
        k : int, from 0 to n
            The length of a row.
        weights : array_like, >= 0 and finite, optional
            One for each item, along the last axis; at least `k` are above 0. Each draw picks from
            the items that are left, in proportion to their weights.

        Examples
        --------
        >>> azar.default_rng(1).subsets(49, 6, size=2)
        array([[32, 23,  4, 44, 36, 43],
               [17,  3, 14, 32,  4, 18]])
        """
        n, k = _rows.integer("n", n, 0), _rows.integer("k", k, 0)
        if k > n:
            raise ValueError(f"k > n: got k = {k}, n = {n}")
        kind = _rows.result_dtype("subsets", dtype, True)
        if n - 1 > _bounds.limits(kind)[1]:
            raise errors.does_not_fit(kind)
        if weights is not None:
            return _weighted_subsets(self._stream, _weights_for(n, k, weights), k, size, kind, out)
        result = _rows.result(size, out, kind, (k,), {})
        _rows.fill(self._stream, result, k, np.int64, lambda own, _, x: native.subsets(own, n, x))
        return result

    def categorical(
        self,
        weights: ArrayLike | None = None,
        size: Size = None,
        *,
        logits: ArrayLike | None = None,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> Draws:
        """An index for each row of `weights`, or of `logits`, along the last axis.

        Weights need not sum to 1. Logits are their logarithms, and may be ``-inf``.

        Parameters
        ----------
        weights : array_like, >= 0 and finite
            Each row needs one above 0. A masked one counts as 0.
        logits : array_like
            In place of `weights`.

        Examples
        --------
        >>> azar.default_rng(1).categorical([1, 0, 3], size=8)
        array([2, 0, 2, 2, 2, 2, 2, 0])
        """
        if (weights is None) == (logits is None):
            raise TypeError("give either weights or logits")
        name = "weights" if logits is None else "logits"
        floor = 0 if logits is None else -math.inf
        given = weights if logits is None else logits
        values = reading.array(name, given, least_axes=1, masked=floor)
        least = values.min() if logits is None and values.size else None
        values = reading.weights(values) if least is not None and least < 0 else values
        labels.warn_of_tally(name, given)
        if size is dtype is out is None and 0 < values.size <= _rows.PIECE:
            # One piece, so there is nothing to check beforehand.
            sums = _running_sums(name, values.reshape(-1, values.shape[-1]), 0)
            index = _search(self._stream, sums, len(sums))
            return index.reshape(values.shape[:-1]) if values.ndim > 1 else index.item()
        values = _rows.apart_from(out, values)
        own, width = values.shape[:-1], values.shape[-1]
        kind = _rows.result_dtype("categorical", dtype, True)
        if width == 0:
            raise ValueError(f"the last dimension of {name} must be greater than 0")
        if width - 1 > _bounds.limits(kind)[1]:
            raise errors.does_not_fit(kind)
        result = _rows.result(size, out, kind, (), {name: own})
        rows = math.prod(own)
        if rows == 1:
            sums = _running_sums(name, values.reshape(1, width), 0)
        elif rows and not (
            floor < (values.min() if least is None else least) <= values.max() < math.inf
        ):
            for span in _rows.spans(rows, width):  # a refusal comes before any draw
                _running_sums(name, _rows.rows_of(values, 1, own, span), span.start)

        flat, stream = result.reshape(-1), self._stream.take(result.size)
        for span in _rows.spans(len(flat), 1 if rows == 1 else width):
            if rows != 1:
                sums = _running_sums(name, _rows.rows_of(values, 1, result.shape, span), span.start)
            flat[span] = _search(stream, sums, span.stop - span.start)
        return result.item() if size is None and out is None and not own else result


def _weights_for(n: int, k: int, given: ArrayLike) -> NDArray[np.float64]:
    """A checked copy."""
    values = reading.weights(reading.array("weights", given, least_axes=1, masked=0))
    labels.warn_of_tally("weights", given)
    weights = np.array(values, np.float64, order="C")
    if weights.shape[-1] != n:
        raise ValueError(f"the last dimension of weights must be n = {n}: got {weights.shape}")
    _rows.require_weights("weights", weights)
    positive = np.count_nonzero(weights, -1)
    for index in np.argwhere(positive < k)[:1].tolist():
        raise ValueError(
            f"fewer than k = {k} weights are above 0: weights{index or ''} has "
            f"{positive[tuple(index)]}"
        )
    return weights


def _weighted_subsets(
    stream: native.Stream, weights: NDArray[np.float64], k: int, size: Size, kind: Any, out: Out
) -> NDArray[Any]:
    result = _rows.result(size, out, kind, (k,), {"weights": weights.shape[:-1]})
    is_one_row, spare = weights.size == weights.shape[-1], threading.local()

    def draw(own: native.Stream, span: slice, piece: NDArray[Any]) -> None:
        rows = _rows.doubles(_rows.rows_of(weights, 1, result.shape[:-1], span))
        if not (is_one_row and hasattr(spare, "tree")):
            spare.tree = native.SumTree(rows[0])
        spare.tree.subsets(own, rows, piece)

    _rows.fill(stream, result, k, np.int64, draw)
    return result


def _earliest(times: NDArray[np.float64], count: int) -> NDArray[np.intp]:
    """The indices of the `count` least times, in order. Ties go by index on every CPU."""
    first = np.flatnonzero(times <= np.partition(times, count - 1)[count - 1])
    kept = times[first]
    order = kept.argsort()
    ranked = kept[order]
    if (ranked[1:] == ranked[:-1]).any():
        order = kept.argsort(kind="stable")
    return first[order[:count]]


def _as_numpy_item(item: Any) -> Any:
    kind = type(item)
    if kind is int:
        return np.int64(item) if -(2**63) <= item < 2**63 else item
    if kind in _SCALAR_TYPES:
        return _SCALAR_TYPES[kind](item)
    return np.asarray(item)[()] if kind in (list, tuple, bytes, complex) else item


def _population(a: NDArray[Any]) -> int:
    try:
        population = operator.index(a.item())
    except TypeError:
        raise ValueError(f"a must be a sequence or an integer, not {a.item()!r}") from None
    if population > _MOST_ITEMS:
        raise ValueError(f"a must be at most 2**63: got a = {population}")
    return population


def _probabilities(p: Any, population: int) -> NDArray[np.float64]:
    len(p)  # NumPy's TypeError for a number
    given = reading.array("p", p, least_axes=1, masked=0)
    if given.shape != (population,):
        raise ValueError(
            f"p must be 1-dimensional and of a's size, {population}: got {given.shape}"
        )
    weights = _rows.doubles(given)
    least, _, total = native.extremes_and_sum(weights)
    if math.isnan(total):
        raise ValueError("Probabilities contain NaN in p")
    if least < 0:
        raise ValueError(f"Probabilities are not non-negative: p holds {least!r}")
    if abs(total - 1) > _rows.tolerance(given):
        raise ValueError(f"Probabilities do not sum to 1: p sums to {total!r}")
    return weights


def _search(stream: native.Stream, sums: NDArray[np.float64], count: int) -> NDArray[np.int64]:
    index = np.empty(count, np.int64)
    native.search_rows(sums, stream.draw("random", None, count, None, None), index)
    return index


def _running_sums(name: str, rows: NDArray[Any], first_row: int) -> NDArray[np.float64]:
    sums, bad = native.accumulate_rows(_rows.doubles(rows), name == "logits")
    if bad < len(sums):
        need = (
            "below inf, not NaN and not all -inf"
            if name == "logits"
            else "finite, not negative and not all zero"
        )
        raise ValueError(f"{name} must be {need}: row {first_row + bad} is {rows[bad]}")
    return sums
