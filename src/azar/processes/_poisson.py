"""Paths of Poisson processes. A call takes one position of the generator, whatever it draws."""

import math
import operator
from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

from azar import _survey
from azar._core import native
from azar._functions import Floats, Function
from azar.generator import default_rng
from azar.processes._piecewise import Clock, Piecewise
from azar.sampling import _envelope

Rate = float | Piecewise | Callable[..., Any]
# The events of several paths, end to end, and how many each path has.
Events = tuple[Floats, NDArray[np.intp]]

MAX_EVENTS = 2 * 10**8
MAX_PATHS = 10**7
_METHODS = ("gaps", "sorted_uniforms", "thinning")


def poisson(
    rate: Rate,
    end: float,
    *,
    start: float = 0.0,
    bound: float | Piecewise | None = None,
    method: str | None = None,
    paths: int | None = None,
    rng: Any = None,
) -> Any:
    """The sorted event times of a Poisson process from `start` to `end`.

    Parameters
    ----------
    rate : float, Piecewise or callable
        Events a unit of time. A callable gets an array of times.
    bound : float or Piecewise, optional
        For thinning: the rate of the proposals, nowhere below `rate`. It is found when left out,
        and checked at every proposal.
    method : "gaps", "sorted_uniforms" or "thinning"
        By default "thinning" if `rate` is a callable or `bound` is given, else "gaps".
    paths : int, optional
        Return a list of this many independent paths.
    rng : Generator or seed, optional
    """
    start, end = float(start), float(end)
    if not 0 <= end - start < math.inf:
        raise ValueError(f"start and end must be finite, with start <= end: got {start} and {end}")
    count = 1 if paths is None else _count("paths", paths, MAX_PATHS)
    known = isinstance(rate, Piecewise) or not callable(rate)
    method = method or ("gaps" if known and bound is None else "thinning")
    if method not in _METHODS:
        raise ValueError(f"unknown method {method!r}: choose from {', '.join(map(repr, _METHODS))}")
    if method != "thinning" and not (known and bound is None):
        raise ValueError(f"method {method!r} takes no callable rate and no bound; use 'thinning'")

    source = default_rng(rng)._stream.take(1, undoable=True)
    try:
        if method == "thinning":
            times, counts = _thin(source.endless(), rate, bound, start, end, count)
        else:
            draw = _by_gaps if method == "gaps" else _by_sorting
            times, counts = _direct(source.endless(), draw, rate, start, end, count)
    except Exception:
        source.give_back()
        raise
    if paths is None:
        return times
    ends = np.cumsum(counts).tolist()
    return [times[first:last] for first, last in zip([0, *ends], ends, strict=False)]


def arrivals(rate: Rate, count: int, *, rng: Any = None) -> Floats:
    """The times of the first `count` events after time 0. `rate` is as for `poisson`."""
    count = _count("count", count, MAX_EVENTS)
    source = default_rng(rng)._stream.take(1, undoable=True)
    try:
        if callable(rate) and not isinstance(rate, Piecewise):
            return _arrivals_by_thinning(source.endless(), rate, count)
        steps = _steps("rate", rate)
        clock = Clock("rate", steps, 0, max(steps.edges[-1], 0))
        steady = _gap_sums(source.endless(), 1, count)[0]
        if count and steady[-1] >= clock.total:
            raise _too_few(int((steady < clock.total).sum()), count)
        return clock.times(steady)[0]
    except Exception:
        source.give_back()
        raise


def _count(name: str, value: int, most: int) -> int:
    try:
        count = operator.index(value)
    except TypeError:
        raise TypeError(f"{name} must be an integer, not {value!r}") from None
    if not 0 <= count <= most:
        raise ValueError(f"{name} must be from 0 to {most:,}: got {name} = {count}")
    return count


def _too_few(found: int, count: int) -> ValueError:
    return ValueError(f"the rate runs out after {found} of the {count} events")


def _constant(name: str, rate: Any) -> float:
    if type(rate) is not float and (np.ndim(rate) or callable(rate)):
        raise TypeError(f"{name} must be a number or a Piecewise, not {type(rate).__name__}")
    if not 0 <= float(rate) < math.inf:
        raise ValueError(f"{name} must not be negative, NaN or infinite: got {name} = {rate!r}")
    return float(rate)


def _steps(name: str, rate: Any) -> Piecewise:
    return (
        rate
        if isinstance(rate, Piecewise)
        else Piecewise([-math.inf, math.inf], [_constant(name, rate)])
    )


def _check_size(expected: float, paths: int) -> None:
    if expected * paths > MAX_EVENTS:
        raise ValueError(
            f"about {expected * paths:.3g} events would be drawn; the limit is {MAX_EVENTS:,}"
        )


def _gap_sums(stream: native.Stream, paths: int, width: int, scale: float = 1) -> Floats:
    gaps: Floats = stream.draw("exponential", None, (paths, width), None, None, scale)
    native.running_sums(gaps)
    return gaps


def _by_gaps(stream: native.Stream, rate: float, start: float, end: float, paths: int) -> Events:
    """Cumulative exponential gaps. A path that has not passed `end` gets more."""
    expected = rate * (end - start)
    times = _gap_sums(stream, paths, int(expected + 3 * math.sqrt(expected)) + 2, 1 / rate)
    length = end - start
    if paths == 1 and times[0, -1] >= length:
        count = times[0].searchsorted(length)
        return _shifted(times[0, :count], start, end), np.array([count])
    within = times < length
    events, counts = times[within], within.sum(axis=1)
    for path in np.flatnonzero(counts == times.shape[1])[::-1]:
        more = _by_gaps(stream, rate, times[path, -1], length, 1)[0]
        events = np.insert(events, counts[: path + 1].sum(), more)
        counts[path] += len(more)
    return _shifted(events, start, end), counts


def _shifted(events: Floats, start: float, end: float) -> Floats:
    return np.minimum(start + events, end) if start else events


def _by_sorting(stream: native.Stream, rate: float, start: float, end: float, paths: int) -> Events:
    """A Poisson count of sorted uniforms."""
    counts = stream.draw("poisson", None, paths, None, None, rate * (end - start))
    times = stream.draw("uniform", None, (paths, counts.max()), None, None, start, end)
    within = np.arange(times.shape[1]) < counts[:, np.newaxis]
    times[~within] = np.inf
    times.sort()
    return times[within], counts


def _steady(
    stream: native.Stream,
    draw: Callable[..., Events],
    rate: float,
    start: float,
    end: float,
    paths: int,
) -> Events:
    """Paths of a constant rate, in batches that stay in the cache."""
    expected = rate * (end - start)
    _check_size(expected, paths)
    if not (expected and paths):
        return np.empty(0), np.zeros(paths, np.intp)
    step = max(int(2**15 / (expected + 4)), 1)
    if paths <= step:
        return draw(stream, rate, start, end, paths)
    batches = [draw(stream, rate, start, end, min(step, paths - j)) for j in range(0, paths, step)]
    times, counts = map(np.concatenate, zip(*batches, strict=True))
    return times, counts


def _direct(
    stream: native.Stream,
    draw: Callable[..., Events],
    rate: Any,
    start: float,
    end: float,
    paths: int,
) -> Events:
    if not isinstance(rate, Piecewise):
        return _steady(stream, draw, _constant("rate", rate), start, end, paths)
    clock = Clock("rate", rate, start, end)
    steady, counts = _steady(stream, draw, 1, 0, clock.total, paths)
    return clock.times(steady)[0], counts


def _thin(
    stream: native.Stream, rate: Any, bound: Any, start: float, end: float, paths: int
) -> Events:
    """Propose at the bound's rate, and keep an event at t with probability rate(t) / bound(t)."""
    if isinstance(rate, Piecewise) or not callable(rate):
        rate = _steps("rate", rate)
        Clock("rate", rate, start, end)
        bound = rate if bound is None else bound
    function = Function("rate", rate)
    steps = _steps("bound", _highest(function, start, end) if bound is None else bound)
    clock = Clock("bound", steps, start, end)
    if bound is not None and end > start:
        # Proposals are rare where the bound is low, so look there beforehand.
        marks = [start, end, *steps.edges, *getattr(rate, "edges", ())]
        edges = np.unique(np.clip(marks, start, end))
        probes = np.append(_survey.even_grid(start, end, 512), (edges[:-1] + edges[1:]) / 2)
        _envelope.check("bound", steps(probes), probes, function.heights(probes), "t")

    steady, counts = _steady(stream, _by_gaps, 1, 0, clock.total, paths)
    times, offered = clock.times(steady)
    wanted = function.heights(times)
    _envelope.check("bound", offered, times, wanted, "t")
    kept = stream.draw("_open_uniform", None, len(times), None, None) * offered < wanted
    return times[kept], np.diff(np.append(0, np.cumsum(kept))[np.cumsum(counts)], prepend=0)


def _highest(rate: Function, start: float, end: float) -> float:
    t = _survey.even_grid(start, end, 8192)
    nudge = max((end - start) * 2.0**-40, 4 * math.ulp(start), 4 * math.ulp(end))
    t = np.unique(np.clip([start + nudge, *t, end - nudge], start, end))
    place, highest = _survey.supremum(rate.heights, t, rate.heights(t), (start, end))
    # The margin is for a peak that is higher between the points than beside them.
    return _envelope.settle("bound", None, "rate", place, 1.01 * highest, "t")


def _arrivals_by_thinning(stream: native.Stream, rate: Callable[..., Any], count: int) -> Floats:
    """Thin one window after another, each as long as the events still wanted make worthwhile."""
    function = Function("rate", rate)
    found, wanted, start, length = [np.empty(0)], count, 0.0, 1.0
    proposed = 0.0
    for _ in range(2000):
        if wanted <= 0:
            return np.concatenate(found)[:count]
        _check_size(proposed, 1)
        highest = _highest(function, start, start + length)
        if highest:
            # The allowance grows with the work done, for a rate that is mostly far below its peaks.
            allowance = min(2 * wanted + 1000 + proposed / 4, MAX_EVENTS / 32)
            length = min(length, allowance / highest)
        proposed += highest * length
        found.append(_thin(stream, rate, highest, start, start + length, 1)[0])
        wanted -= len(found[-1])
        start, length = start + length, 2 * length
        if start > 1e30:
            break
    raise _too_few(count - wanted, count)
