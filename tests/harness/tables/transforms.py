"""Laws that are a function of uniform or exponential variates."""

from math import inf

from tests.harness.laws import (
    Cauchy,
    Constant,
    Gumbel,
    Laplace,
    Logistic,
    Lomax,
    Pareto,
    Power,
    Rayleigh,
    Triangular,
    Weibull,
)
from tests.harness.rows import in_both_precisions, row, rows_of

cauchy = rows_of("cauchy", Cauchy)
classical_pareto = rows_of("classical_pareto", Pareto)
gumbel = rows_of("gumbel", Gumbel)
laplace = rows_of("laplace", Laplace)
logistic = rows_of("logistic", Logistic)
pareto = rows_of("pareto", Lomax)
power = rows_of("power", Power)
rayleigh = rows_of("rayleigh", Rayleigh)
triangular = rows_of("triangular", Triangular)
weibull = rows_of("weibull", Weibull)


def located(name, law):
    make = rows_of(name, law)
    return [
        make(-3.0, 2.5),
        make(dtype="float32"),
        make(0.0, 2e-323),
        make(-1e308, 1e308),  # scale * z overflows more often than the sum
        row(name, 1.5, 0.0, law=Constant(1.5)),
    ]


ROWS = [
    *located("gumbel", Gumbel),
    *located("laplace", Laplace),
    *located("logistic", Logistic),
    *located("cauchy", Cauchy),
    *in_both_precisions(row("standard_cauchy", law=Cauchy())),
    *map(pareto, (3.0, 1e-3, 1e17, 1e308)),
    pareto(0.05, dtype="float32"),
    row("pareto", inf, law=Constant(0.0)),
    classical_pareto(2.5, 4.0),
    classical_pareto(1e-3, 1e-300),  # the standard variate overflows, but not the scaled one
    classical_pareto(1e15, 1.0),
    classical_pareto(1.16, dtype="float32"),
    row("classical_pareto", inf, 3.0, law=Constant(3.0)),
    *map(power, (5.0, 1e-3, 5e-324, 1e15)),
    power(0.5, dtype="float32"),
    row("power", inf, law=Constant(1.0)),
    *map(rayleigh, (2.0, 2e-323, 1e308)),
    rayleigh(dtype="float32"),
    row("rayleigh", 0.0, law=Constant(0.0)),
    *map(weibull, (1.5, 1e-3, 5e-324, 1e15)),
    weibull(0.5, dtype="float32"),
    row("weibull", 0.0, law=Constant(0.0)),  # NumPy's convention
    row("weibull", inf, law=Constant(1.0)),
    triangular(-3.0, 0.0, 8.0),
    triangular(0.0, 0.0, 1.0),
    triangular(-1.0, 2.0, 2.0, dtype="float32"),
    triangular(1.0, 1 + 2**-50, 1 + 2**-48),
    # The product of two widths, or a width itself, overflows or underflows.
    triangular(0.0, 5e199, 1e200),
    triangular(-1.5e308, 1e308, 1.7e308),
    triangular(0.0, 1e-200, 3e-200),
]
