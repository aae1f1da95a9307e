from tests.harness.laws import Poisson
from tests.harness.rows import MANY_DRAWS, row


def poisson(rate, **options):
    return row("poisson", rate, law=Poisson(rate), **options)


ROWS = [
    poisson(4.0, draws=MANY_DRAWS),
    poisson(100.0, draws=MANY_DRAWS),
    row("poisson", law=Poisson(1.0)),
    *map(poisson, (0.0, 1e-300, 1e-5, 0.01, 0.5, 1.0, 2.5)),
    # Samplers change method somewhere in here, and a rejection hat is tightest just past there.
    *map(poisson, (5.0, 6.5, 8.0, 9.0, 9.999, 10.0, 10.001, 10.5, 11.0, 12.0, 13.7, 15.0, 16.0)),
    *map(poisson, (18.2, 20.0, 24.0, 27.5, 30.0, 32.0, 36.6, 40.0, 48.0, 55.5, 64.0, 75.0, 88.8)),
    *map(poisson, (110.0, 128.0, 150.5, 175.0, 200.0, 230.3, 256.0, 300.0)),
    *map(
        poisson, (500.0, 700.0, 700.5, 1e3, 1e4, 1e5 + 0.5, 1e6, 1e7, 1e8, 2.0**31, 2.0**32, 1e10)
    ),
    # The acceptance test cancels, and past 2**53 a double no longer holds the count.
    *map(poisson, (1e12, 1e13, 1e14, 1e15 + 0.5, 2.0**52, 2.0**53, 1e16, 1e17, 1e18, 9e18)),
    poisson(4.0, dtype="int8"),
    poisson(130.0, dtype="uint8"),
    poisson(1e3, dtype="int16"),
    poisson(5e4, dtype="uint16"),
    poisson(4.0, dtype="int32"),
    poisson(2e9, dtype="int32"),
    poisson(4e9, dtype="uint32"),
    poisson(9e18, dtype="uint64"),
]
