"""The gamma law and its special case, the exponential."""

from tests.harness.laws import Constant, Exponential, Gamma
from tests.harness.rows import MANY_DRAWS, in_both_precisions, row


def exponential(scale, **options):
    return row("exponential", scale, law=Exponential(scale), **options)


def standard_gamma(shape, **options):
    return row("standard_gamma", shape, law=Gamma(shape), **options)


def gamma(shape, scale, **options):
    return row("gamma", shape, scale, law=Gamma(shape, scale), **options)


ROWS = [
    *in_both_precisions(
        row("standard_exponential", law=Exponential(), draws=MANY_DRAWS),
        row("standard_exponential", law=Exponential(), method="zig"),
        row("standard_exponential", law=Exponential(), method="inv"),
        row("exponential", law=Exponential()),
        row("exponential", 0.0, law=Constant(0.0)),
        exponential(0.125),
        exponential(37.0),
    ),
    # Atoms at 0 and inf, from underflow and overflow.
    exponential(2e-323),
    exponential(1e308),
    exponential(1e-44, dtype="float32"),
    exponential(2e38, dtype="float32"),
    *in_both_precisions(
        standard_gamma(0.5, draws=MANY_DRAWS),
        standard_gamma(2.5, draws=MANY_DRAWS),
        row("standard_gamma", 0.0, law=Constant(0.0)),
        *map(standard_gamma, (1e-3, 0.01, 0.1, 0.999, 1.0, 1.001, 10.0, 1e3, 1e6, 1e12)),
        row("gamma", 3.0, law=Gamma(3.0)),
        row("gamma", 0.0, 2.0, law=Constant(0.0)),
        row("gamma", 2.0, 0.0, law=Constant(0.0)),
        gamma(0.3, 4.0),
        gamma(1.0, 7.0),
        gamma(2.5, 0.1),
        gamma(150.0, 1e-3),
    ),
    *map(standard_gamma, (1 / 3, 0.75, 1 - 2**-53, 1 + 2**-52, 4 / 3, 2.0, 5.0, 30.0, 100.0)),
    # The acceptance test cancels, and in the end doubles are a coarse grid.
    *map(standard_gamma, (1e4, 1e8, 1e10, 1e14, 1e16, 1e18, 1e20, 1e24, 1e27, 1e30)),
    gamma(1e16, 1e-16),
    gamma(1e30, 2.0**-100),
    # The standard variate underflows, but the scaled one does not.
    gamma(1e-3, 1e300),
    gamma(0.01, 1e200),
    gamma(1e-3, 1e30, dtype="float32"),
    gamma(0.01, 1e100, dtype="float32"),
    # The scaled one overflows or underflows.
    gamma(0.5, 1e308),
    gamma(2.5, 1e308),
    gamma(2.5, 2e-323),
]
