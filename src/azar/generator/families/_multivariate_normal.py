"""The multivariate normal and t laws: standard normals times a factor of the covariance."""

import math
import sys
import warnings
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from azar._base import reading
from azar._core import native
from azar.generator import _factors, _rows
from azar.generator._base import Base, Out, Size

NOT_VALID = "covariance is not symmetric positive-semidefinite."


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

        Parameters
        ----------
        mean : array_like
            Along the last axis.
        cov : array_like, symmetric and positive-semidefinite
            Along the last two axes.
        check_valid : "warn", "raise" or "ignore"
            What to do about a `cov` that is not.
        tol : float
            How far its correlations may be from valid ones. Errors at the rounding level of `cov`
            always pass.
        method : "svd", "eigh" or "cholesky"
            The factorisation.

        Notes
        -----
        NumPy takes no batch. The factor and the product come from LAPACK and BLAS, which vary by
        machine.

        Examples
        --------
        >>> azar.default_rng(1).multivariate_normal([0, 5], np.eye(2), method="cholesky").round(2)
        array([2.88, 4.98])
        """
        if method not in ("svd", "eigh", "cholesky"):
            raise ValueError(f"method must be 'svd', 'eigh' or 'cholesky', not {method!r}")
        if check_valid not in ("warn", "raise", "ignore"):
            raise ValueError(
                f"check_valid must be 'warn', 'raise' or 'ignore', not {check_valid!r}"
            )
        mean = _rows.apart_from(out, reading.array("mean", mean, least_axes=1))
        width, cov = mean.shape[-1], _square("cov", cov, "mean", mean)
        factor, valid = _factors.factor_of(cov, method, tol)
        if not valid and check_valid == "raise":
            raise ValueError(NOT_VALID)
        if not valid and check_valid == "warn":
            warnings.warn(NOT_VALID, RuntimeWarning, stacklevel=2)

        by_id = self._stream.is_by_id
        is_single = mean.ndim == 1 and cov.ndim == 2 and not by_id
        if is_single and dtype is None and out is None:
            rows = native.small_normal_rows(self._stream, mean, factor, size)
            if rows is not None:
                return rows
        kind = _rows.result_dtype("multivariate_normal", dtype, False)
        batches = {"mean": mean.shape[:-1], "cov": cov.shape[:-2]}
        result = _rows.result(size, out, kind, (width,), batches)
        if not result.size:
            return result
        if is_single and result.size <= _rows.PIECE:
            normals = self._stream.draw("standard_normal", None, result.shape, None, None)
            np.add(normals.reshape(-1, width) @ factor.T, mean, out=result.reshape(-1, width))
            return result
        flat, batch = result.reshape(-1, width), result.shape[:-1]
        stream, is_wide = self._stream.take(result.size), flat.dtype == np.float64
        # A long row needs many rows at once to keep BLAS busy, and its factor dwarfs them anyway.
        spans = _rows.spans(len(flat), min(width, 64) if cov.ndim == 2 else width * width)
        means = mean[:0]
        for span in spans:
            piece = flat[span]
            # With more temporaries, malloc may return their pages to the system in every call.
            normals = stream.draw("standard_normal", None, piece.shape, None, None)
            factors = _rows.rows_of(factor, 2, batch, span)
            spread = _factors.product(factors, normals, by_id, piece if is_wide else None)
            del normals
            if mean.ndim > 1:
                means = _rows.rows_of(mean, 1, batch, span)
            elif span.start == 0:  # NumPy adds equal shapes faster than it broadcasts short rows
                means = mean[np.newaxis].repeat(len(piece), axis=0)
            np.add(spread, means[: len(piece)], out=piece)
        return result

    def multivariate_t(
        self,
        loc: ArrayLike,
        shape: ArrayLike,
        df: ArrayLike,
        size: Size = None,
        *,
        dtype: DTypeLike | None = None,
        out: Out = None,
    ) -> NDArray[Any]:
        """`loc` plus a normal row of covariance `shape` over ``sqrt(chisquare(df) / df)``.

        Parameters
        ----------
        loc : array_like
            The centre, along the last axis.
        shape : array_like, symmetric and positive-semidefinite
            Along the last two axes.
        df : array_like, > 0
            The degrees of freedom. Infinity gives normal rows.

        Examples
        --------
        >>> azar.default_rng(1).multivariate_t([0, 5], np.eye(2), df=3).round(2)
        array([-0.09,  6.5 ])
        """
        loc = _rows.apart_from(out, reading.array("loc", loc, least_axes=1))
        df = _rows.apart_from(out, reading.array("df", df))
        _rows.require_within("df", df, math.ulp(0), math.inf, "%s <= 0 or %s is NaN")
        width, matrix = loc.shape[-1], _square("shape", shape, "loc", loc)
        _rows.require_within(
            "shape", matrix, -sys.float_info.max, sys.float_info.max, "%s must be finite"
        )
        factor, valid = _factors.factor_of(matrix, "svd", 1e-8)
        if not valid:
            raise ValueError("shape is not symmetric positive-semidefinite")
        kind = _rows.result_dtype("multivariate_t", dtype, False)
        batches = {"loc": loc.shape[:-1], "shape": matrix.shape[:-2], "df": df.shape}
        result = _rows.result(size, out, kind, (width,), batches)
        batch = result.shape[:-1]

        def draw(stream: native.Stream, span: slice, piece: NDArray[Any]) -> None:
            lanes = stream.lanes(piece.size)
            normals = lanes.part(0).draw("standard_normal", None, piece.shape, None, None)
            factors = _rows.rows_of(factor, 2, batch, span)
            # BLAS gets the same rows together, and so rounds alike, on any number of threads.
            for rows in _rows.spans(*piece.shape):
                own = factors if factor.size == width * width else factors[rows]
                _factors.product(own, normals[rows], self._stream.is_by_id, piece[rows])
            firsts = lanes.select(np.arange(0, piece.size, width)).part(1)
            dfs = _rows.rows_of(df, 0, batch, span)
            gains = firsts.draw("_t_factor", None, len(piece), None, None, dfs)
            native.stretch_rows(piece, gains, _rows.doubles(_rows.rows_of(loc, 1, batch, span)))

        _rows.fill(self._stream, result, width, np.float64, draw)
        return result


def _square(name: str, given: ArrayLike, center_name: str, center: NDArray[Any]) -> NDArray[Any]:
    matrix = reading.array(name, given, least_axes=2)
    if matrix.shape[-2:] != center.shape[-1:] * 2:
        raise ValueError(
            f"{name} must be square and as long as {center_name}: got {matrix.shape} and "
            f"{center.shape}"
        )
    return matrix
