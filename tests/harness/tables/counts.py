"""Laws on the whole numbers, other than Poisson's and the uniform."""

from math import inf

from tests.harness.laws import (
    Binomial,
    Geometric,
    Hypergeometric,
    Integers,
    Logseries,
    NegativeBinomial,
    Zipf,
)
from tests.harness.rows import row, rows_of

bernoulli = rows_of("bernoulli", lambda p: Binomial(1, p))
binomial = rows_of("binomial", Binomial)
geometric = rows_of("geometric", Geometric)
hypergeometric = rows_of("hypergeometric", Hypergeometric)
logseries = rows_of("logseries", Logseries)
negative_binomial = rows_of("negative_binomial", NegativeBinomial)
zipf = rows_of("zipf", Zipf)

ROWS = [
    *map(bernoulli, (0.3, 0.0, 1e-5, 1.0)),
    bernoulli(0.75, dtype="bool"),
    binomial(10, 0.3),
    binomial(1000, 0.7),
    binomial(100, 0.9, dtype="int8"),
    binomial(0, 0.5),
    binomial(7, 0.0),
    binomial(2**63 - 1, 1.0),
    # The method changes at a mean of 500.
    binomial(1000, 0.5),
    binomial(1001, 0.5),
    binomial(10**6, 4.99e-4),
    binomial(10**6, 5.01e-4),
    # A double holds neither the count nor 1 - p.
    binomial(10**17, 0.5),
    binomial(2**63 - 1, 0.7),
    binomial(10**18, 1e-15),
    binomial(10**18, 1e-17),
    binomial(10**17, 1 - 2**-53),
    *map(geometric, (0.3, 1.0, 0.999, 0.04, 0.0399, 1e-3)),
    geometric(0.5, dtype="uint8"),
    *map(geometric, (1.01 * 2**-20, 0.99 * 2**-20, 1e-17)),
    *map(geometric, (1e-19, 5e-324)),  # these saturate
    hypergeometric(15, 25, 10),
    hypergeometric(700, 300, 800),
    hypergeometric(100, 200, 60, dtype="int8"),
    hypergeometric(5, 0, 3),
    hypergeometric(5, 7, 12),
    # The method changes at a mean of 250.
    hypergeometric(500, 500, 500),
    hypergeometric(501, 501, 501),
    hypergeometric(33, 10**9 - 1, 10**9 - 1),
    hypergeometric(499_000, 10**9 - 1, 499_000),
    hypergeometric(501_000, 10**9 - 1, 501_000),
    hypergeometric(10**9 - 1, 10**9 - 1, 10**9),
    *map(logseries, (0.6, 0.0, 1e-5, 0.999, 1 - 2**-53)),
    logseries(0.9, dtype="int16"),
    negative_binomial(5.0, 0.3),
    negative_binomial(0.5, 0.01),
    negative_binomial(30.0, 0.5, dtype="uint8"),
    negative_binomial(3.0, 1.0),
    negative_binomial(1e-3, 1e-10),
    negative_binomial(1e17, 1 - 2**-53),
    negative_binomial(1e18, 0.5),
    negative_binomial(1.0, 1.3e-18),  # saturates
    *map(zipf, (2.0, 1.1, 1 + 2**-52, 15.0, 1e308)),
    zipf(4.0, dtype="int32"),
    row("zipf", inf, law=Integers(1, 1)),
]
