from tests.harness.laws import Constant, Normal
from tests.harness.rows import MANY_DRAWS, in_both_precisions, row


def normal(loc, scale, **options):
    return row("normal", loc, scale, law=Normal(loc, scale), **options)


ROWS = [
    *in_both_precisions(
        row("standard_normal", law=Normal(), draws=MANY_DRAWS),
        row("normal", law=Normal()),
        row("normal", 1.5, 0.0, law=Constant(1.5)),
        normal(-3.0, 2.5),
        normal(100.0, 0.01),
        normal(0.0, 1e-30),
    ),
    # A few values of the type to a standard deviation, or fewer.
    normal(1e16, 3.0),
    normal(1.0, 1e-16),
    normal(0.0, 2e-323),
    normal(1e7, 3.0, dtype="float32"),
    normal(0.0, 1e-44, dtype="float32"),
    # Infinite only where the sum overflows, though scale * z alone does so more often.
    normal(0.0, 1e308),
    normal(-1e308, 1e308),
    normal(0.0, 2e38, dtype="float32"),
    normal(-2e38, 2e38, dtype="float32"),
]
