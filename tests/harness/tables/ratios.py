"""Laws made from gamma variates: beta, chi-square, F, Student's t and Erlang."""

from math import inf

from tests.harness.laws import Beta, ChiSquare, Constant, F, Gamma, Normal, StudentT
from tests.harness.rows import row, rows_of

beta = rows_of("beta", Beta)
chisquare = rows_of("chisquare", ChiSquare)
erlang = rows_of("erlang", Gamma)
f = rows_of("f", F)
noncentral_chisquare = rows_of("noncentral_chisquare", ChiSquare)
noncentral_f = rows_of("noncentral_f", F)
standard_t = rows_of("standard_t", StudentT)

ROWS = [
    beta(2.0, 5.0),
    beta(0.5, 0.5),
    beta(1.0, 0.999),
    beta(0.3, 40.0),
    beta(0.4, 3.0, dtype="float32"),
    beta(1e16, 3e16),
    beta(2.0, 1e308),
    # Both gamma variates underflow, or their sum overflows.
    beta(1e-3, 1e-3),
    beta(1e-49, 1e-40),
    beta(5e-324, 1.5e-323),
    beta(1e308, 1e308),
    row("beta", inf, 2.0, law=Constant(1.0)),
    row("beta", 2.0, inf, law=Constant(0.0)),
    *map(chisquare, (5.0, 2.0, 1.0, 2e-3, 1e20)),
    chisquare(3.0, dtype="float32"),
    row("chisquare", inf, law=Constant(inf)),
    erlang(3, 2.0),
    erlang(1, 0.5),
    erlang(10**18, 1e-300),
    erlang(4, dtype="float32"),
    f(5.0, 12.0),
    f(1.0, 2.0),
    f(3.0, 0.5, dtype="float32"),
    f(1e-3, 1e-3),
    f(1e-300, 3e-300),
    f(1e16, 1e18),
    f(1e308, 3.0),
    f(5.0, inf),
    f(inf, 5.0),
    *map(standard_t, (5.0, 1.0, 2.0, 0.01, 5e-324, 1e308)),
    standard_t(3.0, dtype="float32"),
    row("standard_t", inf, law=Normal()),
    # From one degree of freedom on, a shifted normal carries the noncentrality.
    noncentral_chisquare(3.0, 2.0),
    noncentral_chisquare(1.0, 5.0),
    noncentral_chisquare(1.001, 0.1),
    noncentral_chisquare(0.999, 70.0),
    noncentral_chisquare(0.5, 0.0),
    noncentral_chisquare(1e-3, 1.0),
    noncentral_chisquare(0.5, 1e20),  # the Poisson count is past int64
    noncentral_chisquare(3.0, 1e20),
    noncentral_chisquare(4.0, 20.0, dtype="float32"),
    row("noncentral_chisquare", 0.5, inf, law=Constant(inf)),
    noncentral_f(3.0, 20.0, 2.0),
    noncentral_f(0.5, 1.5, 4.0, dtype="float32"),
    noncentral_f(1.0, 6.0, 0.0),
    noncentral_f(1e-3, 1e-3, 0.5),
    noncentral_f(1e308, 5.0, 1e308),
    noncentral_f(5.0, inf, 3.0),
    noncentral_f(inf, 5.0, 3.0),
]
