"""Does a long stream follow its exact law, in the body and far into both tails?"""

from collections.abc import Callable

import numpy as np
from scipy import special

import azar
from tools.battery.cases import CHUNK, Case, seed_for
from tools.battery.grids import grid_for
from tools.battery.results import Line, Outcome

BODY_CELLS = 2**13
FAR_TAIL = 1e-7  # the table shows the counts beyond this probability
LEAST_EXPECTED = 500  # in a cell of Pearson's test, for its limiting law to hold far out


def check_fit(case: Case, draws: int) -> list[Line]:
    rng = azar.default_rng(seed_for(f"fit {case}"))
    return fit_lines(case, lambda out: case.fill(rng, out), draws)


def fit_lines(case: Case, fill: Callable[[np.ndarray], object], draws: int) -> list[Line]:
    """Test `draws` values, which `fill` writes one buffer at a time."""
    grid = grid_for(case)
    histogram = np.zeros(grid.size, np.int64)
    values, keys = case.buffer(), np.empty(CHUNK, np.int64)
    for done in range(0, draws, CHUNK):
        size = min(CHUNK, draws - done)
        fill(values[:size])
        np.add.at(histogram, grid.keys(values[:size], keys[:size]), 1)

    inner = grid.edges(_probabilities(draws))
    running = np.r_[0, np.cumsum(histogram[grid.order()])]
    # The first and last cells lie outside the support, where one value is enough to fail.
    edges = np.r_[-np.inf, inner, np.inf]
    counts = np.r_[0, running[grid.ranks(inner)], draws]
    cdf = np.r_[0, grid.below(inner), 1]
    return [
        Line(str(case), "tails", *_tails(edges, counts, cdf)),
        Line(str(case), "intervals", *_intervals(edges, counts, cdf)),
        Line(str(case), "chi-square", *_pearson(counts, cdf)),
    ]


def _probabilities(draws: int) -> np.ndarray:
    """Even steps, then four to each halving of a tail, until it expects 0.01 values."""
    tail = 2 ** -np.arange(np.log2(BODY_CELLS), np.log2(100 * draws), 0.25)
    return np.r_[tail, np.arange(1, BODY_CELLS) / BODY_CELLS, 1 - tail]


def _tails(edges: np.ndarray, counts: np.ndarray, cdf: np.ndarray) -> Outcome:
    """The count beyond each edge in the outer hundredths."""
    total, lower = counts[-1], cdf < 0.5
    beyond, mass = np.where(lower, counts, total - counts), np.where(lower, cdf, 1 - cdf)
    p_value, _ = _least_likely(beyond[mass < 0.01], mass[mass < 0.01], total)
    shown = []
    for sign, side in ("<", lower), (">=", ~lower):
        if (candidates := np.flatnonzero(side & (mass >= FAR_TAIL))).size:
            far = candidates[np.argmin(mass[candidates])]
            shown.append(f"{beyond[far]} {sign} {edges[far]:.5g} ({total * mass[far]:.1f} due)")
    return p_value, ", ".join(shown)


def _intervals(edges: np.ndarray, counts: np.ndarray, cdf: np.ndarray) -> Outcome:
    """The count in runs of 1, 2, 4, ... cells, which finds a narrow bump that a sum would hide."""
    cells = len(edges) - 1
    widths = [2**k for k in range(cells.bit_length())]
    starts = [np.arange(0, cells - width + 1, max(1, width // 4)) for width in widths]
    left = np.concatenate(starts)
    right = left + np.repeat(widths, [len(start) for start in starts])
    inside, mass = counts[right] - counts[left], np.clip(cdf[right] - cdf[left], 0, 1)
    p_value, at = _least_likely(inside, mass, counts[-1])
    where = f"[{edges[left[at]]:.5g}, {edges[right[at]]:.5g})"
    return p_value, f"{inside[at]} in {where} ({counts[-1] * mass[at]:.1f} due)"


def _least_likely(counts: np.ndarray, mass: np.ndarray, total: int) -> tuple[float, int]:
    """Two-sided binomial tests joined by Bonferroni's bound, and the index of the worst count."""
    # Exact tails are slow, so only the largest deviances get them. That can only raise the p-value.
    deviance = special.rel_entr(counts / total, mass)
    deviance += special.rel_entr(1 - counts / total, 1 - mass)
    suspects = np.argsort(deviance)[-32:]
    k, p = counts[suspects], mass[suspects]
    too_many = np.where(k > 0, special.betainc(k, total - k + 1, p), 1)
    too_few = np.where(k < total, special.betaincc(k + 1, total - k, p), 1)
    tails = np.minimum(too_many, too_few)
    return float(np.minimum(1, 2 * len(counts) * tails.min())), int(suspects[tails.argmin()])


def _pearson(counts: np.ndarray, cdf: np.ndarray) -> Outcome:
    total = counts[-1]
    kept = [0]
    for index, value in enumerate(cdf):
        if min(value - cdf[kept[-1]], 1 - value) * total >= LEAST_EXPECTED:
            kept.append(index)
    kept.append(len(cdf) - 1)
    observed, expected = np.diff(counts[kept]), total * np.diff(cdf[kept])
    statistic, freedom = np.sum((observed - expected) ** 2 / expected), len(observed) - 1
    return float(special.chdtrc(freedom, statistic)), f"{statistic:.0f} on {freedom} d.f."
