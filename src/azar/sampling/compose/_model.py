"""Any simulation, as a sampler."""

from __future__ import annotations

import functools
import math
import reprlib
from collections.abc import Callable
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from azar._base import reading
from azar._base.arrays import Floats
from azar._core import native
from azar._sampler import Sampler, _place
from azar.engines import ARS
from azar.generator import Generator, default_rng


class Model(Sampler, kind="sampling:Model", fields="_run"):
    """The result of ``run(rng)``, which is one replicate of any simulation.

    Each replicate takes one position, and gets a generator of its own whose key comes from that.
    So its value does not depend on how much the others draw, on how the replicates are split into
    calls, or on where they run.

    Parameters
    ----------
    run : callable
        It takes an `azar.Generator`, from which all its random numbers must come, and gives a real
        number or a row of them, of the same shape every time. They become float64.

    Notes
    -----
    It has no quantile function, so an estimate's `method` must be plain. It cannot be drawn in
    Numba or C.

    Examples
    --------
    >>> def year(rng):
    ...     return rng.gamma(2.5, 1000.0, rng.poisson(40)).sum()
    >>> azar.sampling.Model(year).sample(3, rng=1).round(-3)
    array([110000., 127000.,  82000.])
    """

    _runs_a_model = True

    def __init__(self, run: Callable[[Generator], Any]) -> None:
        if not callable(run):
            raise TypeError(f"run must be callable, not {type(run).__name__}")
        self._run = run

    def __repr__(self) -> str:
        return f"Model({getattr(self._run, '__name__', None) or self._run!s})"

    if not TYPE_CHECKING:

        @functools.cached_property
        def _row(self) -> tuple[int, ...]:
            """It costs a replicate, unless one has been drawn."""
            return self._draw(default_rng(0)._stream.lanes(1)).shape[1:]

    def _sample(self, size: Any, rng: Any, out: Any) -> Any:
        if out is not None:
            return super()._sample(size, rng, out)
        _, stream, size = self._on(rng, reading.size(size), None, 0)
        shape = native.result_array(() if size is None else size, self._dtype, None).shape
        if not (count := math.prod(shape)):
            return np.empty(shape + self._row)
        with stream.take(count, undoable=True) as lease:
            values = np.concatenate(list(self._chunks(lease, count)))
        values = values.reshape(shape + self._row)
        return values.item() if size is None and not self._row else values

    def _write(self, stream: native.Stream, result: NDArray[Any], is_callers: bool) -> NDArray[Any]:
        count = result.size // math.prod(self._row)
        with stream.take(count, undoable=True) as lease:
            return _place(list(self._chunks(lease, count)), result, is_callers)

    def _draw_in_python(self, lanes: native.Lanes) -> Floats:
        halves = (lanes.part(k).draw("_words", None, len(lanes), np.uint64, None) for k in (0, 1))
        values = [
            self._checked(self._run(Generator(ARS.__new__(ARS)._start_at(low, high, 0))))
            for low, high in zip(*map(np.ndarray.tolist, halves), strict=True)
        ]
        return np.array(values, np.float64) if values else np.empty((0, *self._row))

    def _checked(self, result: Any) -> Floats | float:
        if isinstance(result, float) and not math.isnan(result) and vars(self).get("_row") == ():
            return result
        if result is None or isinstance(result, dict | str):
            raise TypeError(
                f"run must return a number or a row of them, not {reprlib.repr(result)}"
            )
        values = reading.reals("what run returns", result).copy()
        if not values.size:
            raise ValueError("run must return a number or a row of them, and its row is empty")
        if values.shape != (row := vars(self).setdefault("_row", values.shape)):
            raise ValueError(
                f"run must return values of one shape: got {values.shape} in place of {row}"
            )
        if np.isnan(values).any():
            raise ValueError(f"run returned NaN: {reprlib.repr(result)}")
        return values
