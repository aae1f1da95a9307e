"""Monte Carlo means and sums, with their standard errors, in bounded memory."""

import math
import operator
from collections.abc import Callable
from statistics import NormalDist
from typing import Any, NamedTuple

import numpy as np

from azar import _extras
from azar._functions import Function
from azar.generator import default_rng
from azar.sampling import Transformed, law
from azar.sampling._inversion import as_sampler

__all__ = ["Estimate", "mean", "total"]


class Estimate(NamedTuple):
    """A value, its standard error, and Student's confidence interval."""

    value: float
    standard_error: float
    interval: tuple[float, float]


def mean(
    function: Callable[..., Any],
    sampler: Any,
    n: int,
    *,
    rng: Any = None,
    confidence: float = 0.95,
    progress: bool = False,
) -> Estimate:
    """Estimate the mean of ``function(x)`` from `n` values x of `sampler`.

    `sampler` is an azar sampler or a SciPy frozen distribution, and `rng` is a generator or a seed.
    `progress` shows a bar, which needs tqdm.
    """
    values, source = Function("function", function), as_sampler("sampler", sampler)
    try:
        n = operator.index(n)
    except TypeError:
        raise TypeError(f"n must be an integer, not {n!r}") from None
    if not 2 <= n < 2**63:
        raise ValueError(
            f"n must be at least 2, to give a standard error, and below 2**63: got n = {n}"
        )
    if not 0 < confidence < 1:
        raise ValueError(f"confidence must be between 0 and 1: got confidence = {confidence!r}")
    bar = (
        _extras.require("tqdm", "progress", "a progress bar").tqdm(total=n, unit_scale=True)
        if progress
        else None
    )

    stream = default_rng(rng)._stream.take(n, undoable=True)
    # The root of the sum of squares is kept, so that it neither overflows nor underflows.
    count, average, spread = 0, 0.0, 0.0
    try:
        for x in source._chunks(stream, n):
            y = values.numbers(x)
            if np.isinf(y).any():
                values.refuse(np.isinf(y), x, np.abs(y))
            unit = 2.0 ** (math.frexp(np.abs(y).max())[1] - 1)
            y = y / unit
            shift, share = float(y.mean()) * unit - average, len(y) / (count + len(y))
            within = math.sqrt(y.var() * len(y)) * unit
            spread = math.hypot(spread, within, shift * math.sqrt(count * share))
            average += shift * share
            count += len(y)
            if bar is not None:
                bar.update(len(y))
    except Exception:
        stream.give_back()
        raise
    finally:
        if bar is not None:
            bar.close()
    error = spread / math.sqrt(n * (n - 1))
    margin = error * _student_quantile((1 + confidence) / 2, n - 1)
    return Estimate(average, error, (average - margin, average + margin))


def total(
    function: Callable[..., Any],
    terms: range,
    n: int,
    *,
    rng: Any = None,
    confidence: float = 0.95,
    progress: bool = False,
) -> Estimate:
    """Estimate ``sum(function(i) for i in terms)`` from `n` terms, picked with replacement.

    `function` gets int64 values. The other arguments are those of `mean`.
    """
    if not isinstance(terms, range):
        raise TypeError(f"terms must be a range, not {type(terms).__name__}")
    if not terms or max(abs(terms[0]), abs(terms[-1]), abs(terms.step)) >= 2**62:
        raise ValueError(f"terms must not be empty, and must stay within 2**62 of 0: got {terms}")
    picker = Transformed(law("integers", len(terms)), lambda j: terms.start + terms.step * j)
    value, error, (low, high) = mean(
        function, picker, n, rng=rng, confidence=confidence, progress=progress
    )
    return Estimate(value * len(terms), error * len(terms), (low * len(terms), high * len(terms)))


def _student_quantile(p: float, df: int) -> float:
    if df < 30:
        special = _extras.require("scipy.special", "scipy", "an interval from 30 values or fewer")
        return float(special.stdtrit(df, p))
    # Fisher's expansion in 1 / df.
    z = NormalDist().inv_cdf(p)
    terms = (
        (z**3 + z) / 4,
        (5 * z**5 + 16 * z**3 + 3 * z) / 96,
        (3 * z**7 + 19 * z**5 + 17 * z**3 - 15 * z) / 384,
    )
    return z + sum(term / float(df) ** k for k, term in enumerate(terms, 1))
