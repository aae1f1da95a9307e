"""Sample a density that no library ships, in two ways, and draw the result.

The picture needs Matplotlib. It is shown, or saved if a file is named:

    python examples/custom_density.py [picture.png]
"""

import sys

import matplotlib.pyplot as plt
import numpy as np

import azar
from azar.sampling import NumericalInversion, RatioOfUniforms


def density(x: np.ndarray) -> np.ndarray:
    """A bell with ripples. Its area is not 1, and need not be."""
    return np.exp(-(x**2) / 2) * (1 + 0.8 * np.sin(4 * x))


def main() -> None:
    rng = azar.default_rng(1)
    inversion, rejection = NumericalInversion(pdf=density), RatioOfUniforms(density)

    print(f"The mean is exactly {3.2 * np.exp(-8):.4f}.")
    for name, sampler in [("inversion", inversion), ("ratio of uniforms", rejection)]:
        mean = azar.estimate.mean(lambda x: x, sampler, 10**6, rng=rng)
        print(f"  by {name:<18}{mean.value:7.4f} +/- {mean.standard_error:.4f}")
    print(f"The quartiles are {inversion.ppf([0.25, 0.5, 0.75]).round(4)}.")
    print(f"The ratio of uniforms takes {rejection.expected_trials:.2f} trials a value.")

    figure, (left, right) = plt.subplots(1, 2, figsize=(11, 4), layout="constrained")
    azar.diagnostics.plot(inversion.sample(100_000, rng=rng), density, bins=100, ax=left)
    left.set_title("100,000 values by numerical inversion")
    rejection.plot(right).set_title("The envelope of the ratio of uniforms")
    if len(sys.argv) > 1:
        figure.savefig(sys.argv[1])
    else:
        plt.show()


if __name__ == "__main__":
    main()
