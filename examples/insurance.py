"""How often does a year of insurance claims exceed the reserve?

A year brings a Poisson number of claims, each of a gamma-distributed size. One function simulates
a million such years, first with azar's generator and then with NumPy's.
"""

import math
import time

import numpy as np

import azar

CLAIMS_A_YEAR = 40
SHAPE, SCALE = 2, 1_500.0  # of a claim's size; the exact answer needs a whole-number shape
RESERVE = 170_000.0
YEARS = 1_000_000
BATCH = 2_000  # years simulated at once, which bounds the memory


def simulate(rng: np.random.Generator) -> float:
    """Return the share of years whose claims exceed the reserve."""
    bad_years = 0
    for done in range(0, YEARS, BATCH):
        counts = rng.poisson(CLAIMS_A_YEAR, size=min(BATCH, YEARS - done))
        claims = rng.gamma(SHAPE, SCALE, size=counts.sum())
        first_claims = (counts.cumsum() - counts)[counts > 0]
        losses = np.add.reduceat(claims, first_claims)
        bad_years += np.count_nonzero(losses > RESERVE)
    return bad_years / YEARS


def poisson_pmf(k: int, mean: float) -> float:
    return math.exp(k * math.log(mean) - mean - math.lgamma(k + 1))


def exact() -> float:
    """Return the probability that `simulate` estimates.

    The sum of n claims is Erlang: the time of event n * SHAPE in a Poisson process. It exceeds
    the reserve when fewer events than that have happened by then.
    """
    return sum(
        poisson_pmf(n, CLAIMS_A_YEAR) * poisson_pmf(events, RESERVE / SCALE)
        for n in range(5 * CLAIMS_A_YEAR)
        for events in range(n * SHAPE)
    )


def main() -> None:
    print(f"{YEARS:,} years, about {YEARS * (CLAIMS_A_YEAR + 1):,} draws")
    print(f"Chance that a year's claims exceed {RESERVE:,.0f}, with its standard error:\n")
    print(f"  exact  {exact():.5f}")
    seconds = {}
    for name, rng in [("azar", azar.default_rng(1)), ("NumPy", np.random.default_rng(1))]:
        start = time.perf_counter()
        chance = simulate(rng)
        seconds[name] = time.perf_counter() - start
        error = math.sqrt(chance * (1 - chance) / YEARS)
        print(f"  {name:<5}  {chance:.5f} +/- {error:.5f}  in {seconds[name]:.2f} s")

    config = azar.show_config("dicts")
    print(f"\nazar ran at {seconds['NumPy'] / seconds['azar']:.1f} times NumPy's speed.")
    print(f"Instruction sets: {config['engine']} (engine), {config['samplers']} (samplers)")


if __name__ == "__main__":
    main()
