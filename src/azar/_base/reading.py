"""The one reader of arguments that are numbers: reals, counts and probabilities.

Each function takes the argument's name, for its errors. `labels` has the rules for labels.
"""

import datetime
import itertools
import math
import operator
import os
import sys
from collections.abc import Mapping, Sequence
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import NDArray

from azar._base import errors, labels
from azar._base.arrays import Floats, mask_of

# What to do with a masked entry: refuse it, warn and read what it hides, or read this number.
Masked: TypeAlias = Literal["refuse", "warn"] | float

MOST_ITEMS = 10**8  # that are taken from an iterator
_TIMES = np.datetime64, np.timedelta64, datetime.date, datetime.time, datetime.timedelta
_PLAIN = np.ndarray, float, int
_EPS32, _EPS64 = 2.0**-23, 2.0**-52
# However coarse its type or large its scale, a number that is this far off was not just rounded.
MOST_ROUNDING = 1e-3
COUNT_ULPS, CHANCE_ULPS = 4, 8  # the rounding that a count and a probability may have


def array(name: str, given: Any, masked: Masked = "refuse", least_axes: int = 0) -> NDArray[Any]:
    """Booleans, integers or floats, in the caller's own memory if they are an array already."""
    if type(given) in _PLAIN:
        found = np.asarray(given)
    else:
        if (mask := mask_of(given)) is not None and mask.any():
            given = _unmasked(name, given, mask, masked)
        found = _as_array(name, given)
    if found.dtype.kind not in "biuf" or found.itemsize > 8:
        found = _converted(name, given, found)
    elif found.dtype.char == "g":  # a long double that is a double, which `asarray` would not cast
        found = found.astype(np.float64)
    if found.ndim < least_axes:
        raise ValueError(f"{name} must have at least {least_axes} dimension(s): got {given!r}")
    return found


def reals(name: str, given: Any, masked: Masked = "refuse", least_axes: int = 0) -> Floats:
    """A new array of doubles."""
    return np.array(array(name, given, masked, least_axes), np.float64, order="C")


def real(name: str, given: Any) -> float:
    """One double. As for `float`, it may be text, or an array of one element."""
    if type(given) is float:
        return given
    values = array(name, [given] if isinstance(given, str) else given)
    if values.size != 1:
        raise errors.not_one_number(name, values.shape)
    return float(values.item())


def points(name: str, given: Any) -> Floats:
    """The argument of a distribution function, with no copy if it is an array of doubles."""
    return np.asarray(array(name, given, "warn"), np.float64)


def counts(name: str, given: Any, masked: Masked = "refuse") -> NDArray[Any]:
    """An array of integers. It holds Python's, as objects, if no integer type holds them all."""
    values = array(name, given, masked)
    if values.dtype.kind != "f":
        return values
    if 0 in values.strides and values.size > 1:  # a broadcast, which may be vast
        distinct = values[tuple(slice(None if step else 1) for step in values.strides)].copy()
        return np.broadcast_to(counts(name, distinct), values.shape)
    whole = nearest_whole(values)
    for index in np.argwhere(~np.atleast_1d((np.floor(whole) == whole) & np.isfinite(whole)))[:1]:
        place = tuple(index.tolist()[: values.ndim])
        raise errors.not_whole(name, values[place].item(), place)
    if not whole.size or np.abs(whole).max() < 2**53:
        return whole.astype(np.int64)
    # On its way through doubles, a large integer of a list or of an object array was rounded.
    own = np.array(in_order(name, given), object)
    exact = np.frompyfunc(lambda each, near: int(each if abs(near) >= 2**53 else near), 2, 1)
    integers = np.asarray(exact(own, whole), object)
    return integers.astype(np.int64) if np.abs(whole).max() < 2**63 - 2**10 else integers


def count(name: str, given: Any, least: int = 0, most: int = 2**63 - 1) -> int:
    """One whole number, from `least` to `most`."""
    number = given if type(given) is int else _one_count(name, given)
    if not least <= number <= most:
        limit = "2**63 - 1" if most == 2**63 - 1 else f"{most:,}"
        raise ValueError(f"{name} must be from {least} to {limit}: got {name} = {number}")
    return number


def _one_count(name: str, given: Any) -> int:
    values = counts(name, given)
    if values.ndim:
        raise errors.not_one_number(name, values.shape)
    return int(values.item())


def size(given: Any) -> Any:
    """A shape in Python's integers, for NumPy to judge."""
    if given is None or type(given) is int:
        return given
    if np.iterable(given) and not isinstance(given, str | bytes):
        return tuple(_length(each) for each in given)
    return _length(given)


def _length(given: Any) -> Any:
    return given if isinstance(given, int) else _one_count("size", given)


def axes(given: Any) -> tuple[int, ...]:
    """One axis or several, in Python's integers, for NumPy to judge."""
    is_several = np.iterable(given) and not isinstance(given, str | bytes)
    items = in_order("axis", given) if is_several else [given]
    return tuple(each if type(each) is int else _one_count("axis", each) for each in items)


def threads(given: Any) -> int:
    """How many threads to use. -1 is every CPU that this process may use."""
    try:
        number = operator.index(given)
    except TypeError:
        number = _one_count("threads", given)
    if number == -1:
        allowed = getattr(os, "sched_getaffinity", None)
        return len(allowed(0)) if allowed else os.cpu_count() or 1
    if number < 1:
        raise ValueError(f"threads must be positive or -1: got threads = {number}")
    return min(number, 2**16)


def nearest_whole(values: NDArray[Any]) -> Floats:
    """Doubles, of which those within four ulps of a whole number have become that number."""
    wide = values.astype(np.float64)
    whole, ulp = np.rint(wide), _epsilon(values) * np.maximum(np.abs(wide), 1)
    slack = np.minimum(COUNT_ULPS * ulp, MOST_ROUNDING)
    with np.errstate(invalid="ignore"):
        return np.where(np.abs(wide - whole) <= slack, whole, wide)


def chances(values: NDArray[Any]) -> NDArray[Any]:
    """Probabilities, of which those that rounding took just below 0 or above 1 are put back."""
    if values.dtype.kind != "f" or not values.size or 0 <= values.min() <= values.max() <= 1:
        return values
    inside = np.clip(values, 0, 1)
    with np.errstate(invalid="ignore"):
        return np.where(np.abs(values - inside) <= CHANCE_ULPS * _epsilon(values), inside, values)


def weights(values: NDArray[Any], total: float | None = None) -> NDArray[Any]:
    """Weights along the last axis, with 0 for each that rounding took just below it.

    Rounding is relative to the row's largest weight, or else to `total`.
    """
    if values.dtype.kind != "f" or not values.size or not values.min() < 0:
        return values
    wide = values.astype(np.float64)
    scale = wide.max(axis=-1, keepdims=True) if total is None else total
    with np.errstate(invalid="ignore", under="ignore"):
        slack = np.minimum(
            8 * math.sqrt(values.shape[-1]) * _own_epsilon(values) * scale, MOST_ROUNDING
        )
    return np.where((wide < 0) & (wide >= -slack), 0, values)


def sum_tolerance(values: NDArray[Any]) -> float:
    """How far a row of these probabilities may sum from 1. It always admits float32's rounding."""
    epsilon = _own_epsilon(values)
    return math.sqrt(epsilon) if epsilon > _EPS64 else _EPS32 * (8 + math.sqrt(values.shape[-1]))


def _epsilon(values: NDArray[Any]) -> float:
    return max(float(np.finfo(values.dtype).eps), _EPS64) if values.dtype.kind == "f" else _EPS64


def _own_epsilon(values: NDArray[Any]) -> float:
    """That of float32 for doubles that came from it, as `tolist` gives them."""
    with np.errstate(over="ignore", under="ignore"):
        was_narrow = values.dtype == np.float64 and (values.astype(np.float32) == values).all()
    return _EPS32 if was_narrow else _epsilon(values)


def require_within(
    name: str, values: NDArray[Any], low: float, high: float, text: str, nan_ok: bool = False
) -> None:
    """Refuse the first value outside [low, high]. In `text`, %s stands for the name."""
    if values.size and not low <= values.min().item() <= values.max().item() <= high:
        wide = values.astype(np.float64 if values.dtype.kind == "f" else object)
        outside = (wide < low) | (wide > high) | ((wide != wide) & (not nan_ok))
        for index in np.argwhere(outside)[:1].tolist():
            raise errors.outside_domain(text, name, values[tuple(index)].item(), index)


def refuse_times(name: str, given: Any) -> None:
    """NumPy would turn dates and durations into counts of an unstated unit."""
    if _holds_times(given):
        raise TypeError(
            f"{name} must be in numbers, not dates or durations: divide times by a unit, such as "
            "a day"
        )


def _holds_times(given: Any) -> bool:
    if hasattr(given, "__array__"):
        found = np.asarray(given)
        if found.dtype != object:
            return found.dtype.kind in "mM"
        given = found.ravel().tolist()
    items = given if isinstance(given, list | tuple) else [given]
    kinds = set(map(type, items))
    nested = tuple(k for k in kinds if k in (list, tuple) or issubclass(k, np.ndarray))
    if nested and any(_holds_times(each) for each in items if isinstance(each, nested)):
        return True
    return any(issubclass(kind, _TIMES) for kind in kinds)


def _unmasked(name: str, given: Any, mask: Any, masked: Masked) -> Any:
    refuse_times(name, given.data)
    if masked == "refuse":
        raise ValueError(f"{name} has masked entries; give them a value with filled()")
    if masked != "warn":
        return np.where(mask, masked, array(name, given.filled(0)))
    errors.warn(
        f"{name} has masked entries, and the values that they hide are used as if they were data; "
        "give filled(np.nan), or leave those entries out"
    )
    return given.data if given.ndim else math.nan


def in_order(name: str, given: Any) -> Any:
    """What NumPy can read, in place of any other container."""
    if isinstance(given, set | frozenset | Mapping):
        raise TypeError(f"{name} must be numbers in an order, not a {type(given).__name__}")
    if hasattr(given, "__array__") or isinstance(given, Sequence) or not np.iterable(given):
        return given
    items = list(itertools.islice(given, MOST_ITEMS + 1))
    if len(items) > MOST_ITEMS:
        raise ValueError(f"{name} gives more than {MOST_ITEMS:,} items, and may never end")
    return items


def _as_array(name: str, given: Any) -> NDArray[Any]:
    if isinstance(given, list | tuple) and given and hasattr(given[0], "__array__"):
        _check_rows(name, given)
    items = in_order(name, given)
    try:
        return np.asarray(items)
    except (TypeError, ValueError, OverflowError) as error:
        raise errors.not_numbers(name, given, error) from None


def _check_rows(name: str, rows: Sequence[Any]) -> None:
    """NumPy stacks rows by position, and drops their masks."""
    if np.ndim(rows[0]) and len(rows) < 10**4:
        labels.warn_of_orders({f"{name}[{j}]": labels.of(row) for j, row in enumerate(rows)})
    if "numpy.ma" in sys.modules and any(np.any(mask_of(row)) for row in rows if np.ndim(rows[0])):
        errors.warn(f"the masks of the rows of {name} are ignored; join them with np.ma.stack")


def _converted(name: str, given: Any, found: NDArray[Any]) -> Floats:
    refuse_times(name, found)
    if found.dtype.kind in "SU" and found.ndim:
        refuse_times(name, given)  # beside text, NumPy makes text of them
    if found.dtype == object and found.size and _is_distribution(found.flat[0]):
        raise TypeError(
            f"{name} must be a number, not the distribution {found.flat[0]}; to make it random, "
            "draw its values first"
        )
    try:
        if found.dtype.kind == "c":
            raise TypeError("it must not be complex")
        if not found.ndim and isinstance(item := found.item(), str | bytes | None):
            if isinstance(item, str):
                float(item)  # as in NumPy, text that is no number is a ValueError
            raise TypeError(f"must be a number, not {type(item).__name__}")
        return found.astype(np.float64)
    except (TypeError, ValueError, OverflowError) as error:
        raise errors.not_numbers(name, given, error) from None


def _is_distribution(item: Any) -> bool:
    return hasattr(item, "sample") or hasattr(item, "rvs")
