"""Calling a user's function on whole arrays, whether it was written for arrays or for scalars."""

from collections.abc import Callable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

# An array of float64. NumPy's stubs lose the type in arithmetic, so the checker is not told it.
Floats: TypeAlias = Any

# What NumPy says when code for scalars meets an array.
_SCALAR_SIGNS = ("converted to Python scalar", "truth value of an array", "numpy.ndarray")


class Function:
    """A callable that maps each element of a one-dimensional array."""

    def __init__(self, name: str, function: Callable[..., Any]) -> None:
        if not callable(function):
            raise TypeError(f"{name} must be callable, not {type(function).__name__}")
        self.name = name
        self.function = function
        self.takes_arrays: bool | None = None

    def __call__(self, x: NDArray[Any], overflow: float | None = None) -> NDArray[Any]:
        """The values at x. `overflow`, if given, stands in for an OverflowError of scalar code."""
        if not len(x):
            return np.empty(0)
        with np.errstate(all="ignore"):
            # Code for a string or a tuple, such as s[::-1], may run on an array and mean otherwise.
            if x.dtype.kind in "OSU":
                return self._one_by_one(x, overflow)
            if self.takes_arrays is None:
                return self._find_out(x, overflow)
            return self._whole(x) if self.takes_arrays else self._one_by_one(x, overflow)

    def reals(self, x: NDArray[Any], overflow: float | None = None) -> Floats:
        values = self(x, overflow)
        for value in () if values.dtype.kind in "biuf" else values.tolist():
            if not (hasattr(value, "__float__") or isinstance(value, complex)) or (
                np.ndim(value) or getattr(value, "imag", 0)
            ):
                raise TypeError(f"{self.name} must return real numbers, not {value!r}")
        return values.real.astype(np.float64, copy=False)

    def numbers(self, x: NDArray[Any]) -> Floats:
        """Real values, none of them NaN."""
        values = self.reals(x)
        self.refuse(np.isnan(values), x, values)
        return values

    def heights(self, x: NDArray[Any]) -> Floats:
        """Values of a density or a rate: not negative and not NaN."""
        values = self.reals(x)
        self.refuse(~(values >= 0), x, values)
        return values

    def refuse(self, bad: NDArray[np.bool_], x: NDArray[Any], values: Floats) -> None:
        if bad.any():
            j = bad.argmax()
            fault = "NaN" if np.isnan(values[j]) else "negative" if values[j] < 0 else "infinite"
            raise ValueError(f"{self.name} is {fault} at {x[j]}: it returned {values[j]}")

    def _whole(self, x: NDArray[Any]) -> NDArray[Any]:
        values = np.asarray(self.function(x.copy()))
        if values.shape != x.shape[:1]:
            raise ValueError(
                f"{self.name} must return one value for each of {len(x)} points, not shape "
                f"{values.shape}"
            )
        return values

    def _one_by_one(self, x: NDArray[Any], overflow: float | None) -> NDArray[Any]:
        values = []
        # NumPy's floats give inf where Python's raise. Python's ints do not wrap.
        for point in x if x.dtype.kind == "f" else x.tolist():
            try:
                values.append(self.function(point))
            except OverflowError:
                if overflow is None:
                    raise
                values.append(overflow)
        return as_items(values)

    def _find_out(self, x: NDArray[Any], overflow: float | None) -> NDArray[Any]:
        # An array of one element can pass for a scalar, so the trial has at least two.
        trial = x if len(x) > 1 else np.concatenate([x, x])
        try:
            values = np.asarray(self.function(trial.copy()))
        except (TypeError, ValueError, AttributeError, IndexError) as error:
            failure: Exception | None = error
        else:
            if values.shape == trial.shape[:1]:
                self.takes_arrays = True
                return values[: len(x)]
            failure = None
        try:
            values = self._one_by_one(x, overflow)
        except Exception:
            if failure is None or any(sign in str(failure) for sign in _SCALAR_SIGNS):
                raise
        else:
            self.takes_arrays = False
            return values
        raise failure


def as_items(values: list[Any]) -> NDArray[Any]:
    """One element for each value: numbers or text if that changes none of them, else objects."""
    kinds = set(map(type, values))
    reals = all(issubclass(kind, int | float | np.number) and kind is not bool for kind in kinds)
    if reals or kinds in ({str}, {bool}, {np.bool_}):
        array = np.array(values)
        if array.tolist() == values or (array.dtype.kind == "f" and np.isnan(array).any()):
            return array
    return np.fromiter(values, object, len(values))
