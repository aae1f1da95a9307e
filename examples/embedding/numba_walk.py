"""A random walk in Numba, which ends where the same loop in Python does."""

import numba

import azar


def walk(rng: azar.Generator, steps: int) -> float:
    place = 0.0
    for _ in range(steps):
        place += rng.normal(0.0, 2.0)
    return place


if __name__ == "__main__":
    print(walk(azar.default_rng(1), 1000))
    print(numba.njit(walk)(azar.default_rng(1), 1000))
