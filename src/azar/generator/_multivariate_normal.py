"""The multivariate normal law: standard normals times a factor of the covariance."""

import functools
import math
import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from azar.generator import _rows
from azar.generator._base import Base, Out, Size

NOT_VALID = "covariance is not symmetric positive-semidefinite."
_WIDEST_REMEMBERED = 32


class MultivariateNormal(Base):
    __slots__ = ()

    def multivariate_normal(
        self,
        mean: ArrayLike,
        cov: ArrayLike,
        size: Size = None,
        check_valid: str = "warn",
        tol: float = 1e-8,
        *,
        method: str = "svd",
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> NDArray[Any]:
        """Normal rows with this `mean` and covariance `cov`. Their leading axes are a batch.

        `method` is the factorisation: "svd", "eigh" or "cholesky". `check_valid` is "warn", "raise"
        or "ignore", for a `cov` that is not positive-semidefinite to within `tol` in its
        correlations. The factor and the product come from LAPACK and BLAS, which vary by machine.
        """
        if method not in ("svd", "eigh", "cholesky"):
            raise ValueError(f"method must be 'svd', 'eigh' or 'cholesky', not {method!r}")
        if check_valid not in ("warn", "raise", "ignore"):
            raise ValueError(
                f"check_valid must be 'warn', 'raise' or 'ignore', not {check_valid!r}"
            )
        mean = _rows.apart_from(out, _rows.numbers("mean", mean, 1))
        cov = _rows.numbers("cov", cov, 2)
        width = mean.shape[-1]
        if cov.shape[-2:] != (width, width):
            raise ValueError(
                f"cov must be square and as long as mean: got {cov.shape} and {mean.shape}"
            )
        if cov.ndim == 2 and width <= _WIDEST_REMEMBERED and type(tol) is float:
            factor, valid = _remembered_factor(cov.tobytes(), cov.dtype, width, method, tol)
        else:
            factor, valid = _factor(cov, method, tol)
        if not valid and check_valid == "raise":
            raise ValueError(NOT_VALID)
        if not valid and check_valid == "warn":
            warnings.warn(NOT_VALID, RuntimeWarning, stacklevel=2)

        kind = _rows.result_dtype("multivariate_normal", dtype, False)
        batches = {"mean": mean.shape[:-1], "cov": cov.shape[:-2]}
        result = _rows.result(size, out, kind, (width,), batches)
        if not result.size:
            return result
        by_id = self._stream.is_by_id
        if mean.ndim == 1 and cov.ndim == 2 and result.size <= _rows.PIECE and not by_id:
            normals = self._stream.draw("standard_normal", None, result.shape, None, None)
            np.add(normals.reshape(-1, width) @ factor.T, mean, out=result.reshape(-1, width))
            return result
        flat, batch = result.reshape(-1, width), result.shape[:-1]
        stream = self._stream.take(result.size)
        # A long row needs many rows at once to keep BLAS busy, and its factor dwarfs them anyway.
        spans = _rows.spans(len(flat), min(width, 64) if cov.ndim == 2 else width * width)
        means = mean[:0]
        for span in spans:
            piece = flat[span]
            normals = stream.draw("standard_normal", None, piece.shape, None, None)
            factors = _rows.rows_of(factor, 2, batch, span)
            if by_id:
                spread = _rows.product_in_order(factors, normals)
            elif len(factors) == 1:
                spread = normals @ factors[0].T
            else:
                spread = np.einsum("rij,rj->ri", factors, normals)
            if mean.ndim > 1:
                means = _rows.rows_of(mean, 1, batch, span)
            elif span.start == 0:  # NumPy adds equal shapes faster than it broadcasts short rows
                means = mean[np.newaxis].repeat(len(piece), axis=0)
            np.add(spread, means[: len(piece)], out=piece)
        return result


@functools.lru_cache(maxsize=16)
def _remembered_factor(
    cov: bytes, dtype: np.dtype[Any], width: int, method: str, tol: float
) -> tuple[NDArray[Any], bool]:
    """Loops draw a few rows at a time from the same small matrix, whose factor costs far more."""
    return _factor(np.frombuffer(cov, dtype).reshape(width, width), method, tol)


def _factor(given: NDArray[Any], method: str, tol: float) -> tuple[NDArray[Any], bool]:
    """A with A @ A.T == cov, and whether cov is a covariance."""
    cov = given.astype(np.float64)
    if not np.isfinite(cov).all():
        raise np.linalg.LinAlgError("cov must be finite")
    if method == "cholesky":
        return np.linalg.cholesky(cov), True
    # In each component's own units, a small variance is as exact as a large one.
    variances = np.abs(cov.diagonal(0, -2, -1))
    own = np.sqrt(variances)
    if not own.all():
        own = np.where(own > 0, own, _common_unit(cov))
    factor, error = _factor_in_units(cov, own, method)
    if (error <= tol).all():
        return factor, True
    rounding = (
        4 * cov.shape[-1] * np.finfo(given.dtype if given.dtype.kind == "f" else float).eps.item()
    )
    valid = error <= max(tol, rounding)
    if not valid.all():
        # A variance that is only rounding noise has no meaningful correlations.
        coarse, error = _factor_in_units(cov, _common_unit(cov), method)
        factor = np.where(valid[..., np.newaxis, np.newaxis], factor, coarse)
        # Nor is a variance noise just because another is huge: it must also be within `tol` of 0.
        least = np.minimum(_common_unit(cov), math.sqrt(max(tol, 1e-300) / rounding))
        _, excess = _factor_in_units(cov, np.maximum(np.sqrt(variances), least), method)
        valid |= (error <= rounding) & (excess <= max(tol, 4 * rounding))
    return factor, bool(valid.all())


def _common_unit(cov: NDArray[Any]) -> NDArray[Any]:
    largest = np.abs(cov).max(axis=(-2, -1), initial=0)[..., np.newaxis]
    return np.sqrt(np.where(largest > 0, largest, 1))


def _factor_in_units(
    cov: NDArray[Any], units: NDArray[Any], method: str
) -> tuple[NDArray[Any], NDArray[Any]]:
    """The factor, and how far each matrix is from a covariance in these units."""
    rows, columns = units[..., np.newaxis], units[..., np.newaxis, :]
    with np.errstate(over="ignore"):
        scaled = np.minimum(np.maximum(cov / rows / columns, -1e100), 1e100)
    if method == "svd":
        vectors, values, _ = np.linalg.svd(scaled)
    else:
        values, vectors = np.linalg.eigh(scaled)
    factor = vectors * np.sqrt(np.abs(values))[..., np.newaxis, :]
    if method == "svd":
        error = np.abs(factor @ factor.mT - scaled).max(axis=(-2, -1), initial=0) / 2
    else:
        error = -values.min(axis=-1, initial=0)
    return factor * (rows * cov.any(axis=-1, keepdims=True)), np.asarray(error)
