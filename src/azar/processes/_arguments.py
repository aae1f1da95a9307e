"""Reading the times and the parameters of a process."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from azar._base import errors, reading
from azar._base.arrays import Floats

# Within these, no product of parameters overflows.
LARGEST_RATE, LARGEST_VALUE = 1e50, 1e100
MAX_PATHS = 10**7

# The times, or for a long and even grid its origin, step, divisor, last time and number of steps.
Grid: TypeAlias = Floats | tuple[float, float, float, float, int]
_PIECE = 2**16
_STRETCH = 2**13  # a check of Heston's steps holds a dozen arrays of so many times
_SINGLE = float, int, str, bytes


class Range(NamedTuple):
    """What a parameter may be."""

    low: float
    high: float
    may_be_curve: bool = False


VALUE, SIZE = Range(-LARGEST_VALUE, LARGEST_VALUE), Range(0, LARGEST_RATE)
DRIFT, RATE = Range(-LARGEST_RATE, LARGEST_RATE, True), Range(0, LARGEST_RATE, True)


def are_several(start: Any, end: Any, *rates: Any) -> bool:
    """Whether events have parameters for each path. A start or an end in a list of one is not."""
    return any(map(_has_items, rates)) or _has_several(start) or _has_several(end)


def _has_several(given: Any) -> bool:
    return _has_items(given) and not (
        hasattr(given, "__len__") and len(given) == 1 == np.size(given)
    )


def _has_items(given: Any) -> bool:
    """NumPy's polynomials are iterable, but they are functions."""
    if given is None or isinstance(given, _SINGLE) or callable(given):
        return False
    return np.iterable(given)


def interval(start: Any, end: Any) -> tuple[float, float]:
    start, end = reading.real("start", start), reading.real("end", end)
    if not 0 <= end - start < math.inf:
        raise ValueError(f"start and end must be finite, with start <= end: got {start} and {end}")
    return start, end


def reals(name: str, given: Any, low: float, high: float) -> Floats:
    """A new array."""
    values = reading.reals(name, given)
    require_within(name, values, low, high)
    values += 0.0  # no -0.0
    return values


def require_within(name: str, values: NDArray[Any], low: float, high: float) -> None:
    if not values.ndim and low <= values.item() <= high:
        return
    text = "not be negative, and at most" if low == 0 else f"be from {low:g} to"
    reading.require_within(name, values, low, high, f"%s must {text} {high:g}")


def real(name: str, given: Any, low: float, high: float) -> float:
    values = reals(name, given, low, high)
    if values.ndim:
        error = errors.not_one_number(name, values.shape)
        error.add_note(
            f"For a value on each path, give {name}= to sample(). A drift, a mean, a reversion or "
            "a volatility that changes in time is a Piecewise."
        )
        raise error
    return values.item()


def grid(given: Any) -> Grid:
    """It keeps nothing of the caller's, and for an even grid takes no memory."""
    if isinstance(given, range) and given[_PIECE + 1 :]:
        return _long_range(given)
    given = reading.array("times", given)
    if given.ndim != 1 or len(given) < 2:
        got = "a number; give np.linspace(0, end, steps + 1)" if np.size(given) < 2 else "a table"
        raise ValueError(f"times must be a sequence of two or more: got {got}")
    steps, first, last = len(given) - 1, float(given[0]), float(given[-1])
    step = float(given[1]) - first
    forms = [(step, 1.0), ((last - first) / steps, 1.0)] if steps > _PIECE else []
    if forms and 1e-15 < step < 1:
        forms.append((1.0, float(round(1 / step))))
    for begin in range(0, steps, _PIECE):
        t = given[begin : begin + _PIECE + 1].astype(np.float64)
        for j in np.flatnonzero(~(t[1:] > t[:-1]))[:1].tolist():
            raise ValueError(
                f"times must rise: got times[{begin + j}] = {t[j]}, and then {t[j + 1]}"
            )
        forms = [
            form
            for form in forms
            if (times_of((first, *form, last, steps), begin, begin + len(t)) == t).all()
        ]
    if not last - first <= LARGEST_RATE:
        raise ValueError(f"times must span at most {LARGEST_RATE:g}: got {first} to {last}")
    return (first, *forms[0], last, steps) if forms else np.array(given, np.float64)


def _long_range(given: range) -> Grid:
    """Doubles hold these times exactly, so none need be looked at."""
    first, last = given[0], given[-1]
    if given.step < 0:
        raise ValueError(f"times must rise: got times[0] = {first}, and then {given[1]}")
    if max(abs(first), abs(last), last - first) <= 2**53:
        return float(first), float(given.step), 1.0, float(last), len(given) - 1
    if given[reading.MOST_ITEMS :]:
        raise ValueError(f"times from {first} to {last} pass 2**53, so doubles would round them")
    return grid(list(given))


def steps_of(times: Grid) -> int:
    return times[-1] if isinstance(times, tuple) else len(times) - 1


def times_of(times: Grid, begin: int, end: int) -> Floats:
    if not isinstance(times, tuple):
        return times[begin:end]
    origin, step, divisor, last, steps = times
    found: Floats = origin + np.arange(begin, end, dtype=np.float64) * step / divisor
    found[steps - begin :] = last
    return found


def ends_of(times: Grid) -> tuple[float, float]:
    return (times[0], times[3]) if isinstance(times, tuple) else (times[0].item(), times[-1].item())


def stretches(times: Grid) -> Iterator[tuple[int, Floats]]:
    """The times in pieces that share their ends, each with the index of its first."""
    steps = steps_of(times)
    for begin in range(0, steps, _STRETCH):
        yield begin, times_of(times, begin, min(begin + _STRETCH, steps) + 1)


def rounding(times: Grid) -> float:
    """Two times that are this close were meant to be one."""
    return 4 * math.ulp(max(map(abs, ends_of(times))))
