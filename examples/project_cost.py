"""What a building project will cost, in thousands, from three inputs that move together.

It needs SciPy.
"""

from typing import Any

import azar
from azar import estimate
from azar.sampling import Copula, Empirical, Truncated, law

BUDGET = 1000
PAST_GROUNDWORKS = [62, 71, 75, 80, 84, 88, 95, 103, 118, 140, 176, 230]

inputs = Copula(
    {
        "labour": law("pert", low=300, mode=380, high=650),
        "materials": Truncated(law("lognormal", mean=5.9, sigma=0.25), low=280, high=600),
        "groundworks": Empirical(PAST_GROUNDWORKS),
    },
    correlation=[[1, 0.6, 0.4], [0.6, 1, 0.2], [0.4, 0.2, 1]],
    rank=True,
)


def cost(rows: Any) -> Any:
    return rows["labour"] + rows["materials"] + rows["groundworks"]


def overrun(rows: Any) -> Any:
    return (cost(rows) - BUDGET).clip(0)


if __name__ == "__main__":
    rng = azar.default_rng(2026)
    for title, function in (("Cost", cost), ("Overrun", overrun)):
        for method in ("plain", "sobol"):
            value, error, _ = estimate.mean(function, inputs, 2**14, rng=rng, method=method)
            print(f"{title:8}{method:6}{value:8.2f} +- {error:.3f}")
