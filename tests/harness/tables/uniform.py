from tests.harness.laws import Constant, Uniform
from tests.harness.rows import MANY_DRAWS, in_both_precisions, row


def uniform(low, high, **options):
    return row("uniform", low, high, law=Uniform(low, high), **options)


ROWS = [
    *in_both_precisions(
        row("random", law=Uniform(), draws=MANY_DRAWS),
        row("uniform", law=Uniform()),
        row("uniform", 2.5, 2.5, law=Constant(2.5)),
        uniform(-3.0, 7.5),
        uniform(-1.0, 0.0),
        uniform(1000.0, 1001.0),
    ),
    uniform(-8e307, 8e307),
    uniform(0.0, 1e-310),
    uniform(-(2.0**127), 2.0**127, dtype="float32"),  # the width overflows float32
    # So narrow that rounding would often reach the excluded bound.
    uniform(1.0, 1 + 2**-52),
    uniform(-1 - 2**-52, -1.0),
    uniform(1.0, 1 + 2**-42),
    uniform(0.0, 5e-324),
    uniform(1.0, 1 + 2**-23, dtype="float32"),
    uniform(1.0, 1 + 2**-13, dtype="float32"),
]
