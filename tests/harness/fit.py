"""Goodness of fit: does a stream of values follow a law?

A right sampler fails a check with probability LEVEL at most, and a fit makes at most 11 checks,
so a table of 1,000 rows raises a false alarm about once in 1,000 changes of the streams. Seeds
are fixed and nothing is retried: treat a failure as a fault, and never change a seed to pass.

A `Tally` keeps counts alone, so it takes 10**9 values in the memory of one chunk.
"""

import math

import numpy as np
from scipy import special

from tests.harness.cells import cut

LEVEL = 1e-7
CHUNK = 2**20

# The laws' CDFs come as doubles; this covers their rounding where the tails are too thin to show.
CDF_ERROR = 1e-14

# Pearson's statistic follows its limiting law as far out as LEVEL only in well-filled cells.
LEAST_EXPECTED = 500

# An integer that passed through a double loses its low bits, and a multiply-and-shift without
# rejection favours every second, third... value. Neither shows in wide cells; both do in residues.
MODULI = (2, 3, 5, 7, 256)
PERIOD = math.lcm(*MODULI)


class Tally:
    """Counts of a sample that arrives in chunks. `draws`, the planned total, sets the cells."""

    def __init__(self, law, dtype, draws):
        self.dtype = np.dtype(dtype)
        self.cells = cut(law, self.dtype, smallest=0.01 / draws)
        self.slack = law.resolution(self.dtype) + CDF_ERROR + self.cells.blur
        self.total = 0
        self.at_most = np.zeros(len(self.cells.edges), dtype=np.int64)
        self.strays = []
        self.median = int(np.argmin(abs(self.cells.cdf - 0.5)))
        self.pairs = self.low_pairs = 0
        # The probability of the likeliest single value.
        self.peak = float(np.max(self.cells.masses / self.cells.widths))
        wide_integers = self.dtype.kind in "iu" and self.peak < 1e-4
        self.residues = np.zeros(PERIOD, dtype=np.int64) if wide_integers else None

    def add(self, values):
        assert values.dtype == self.dtype, f"got {values.dtype}, not {self.dtype}"
        self.total += values.size

        ordered = np.sort(values)  # NaN goes last
        self.at_most += np.searchsorted(ordered, self.cells.edges, side="right")
        first, last = self.cells.first, self.cells.edges[-1]
        self.strays += [value for value in ordered[[0, -1]] if not first <= value <= last]

        low = values[: values.size // 2 * 2] <= self.cells.edges[self.median]
        self.pairs += low.size // 2
        self.low_pairs += np.count_nonzero(low[::2] & low[1::2])

        if self.residues is not None:
            widened = values.astype(f"{self.dtype.kind}8", copy=False)
            self.residues += np.bincount((widened % PERIOD).astype(np.intp), minlength=PERIOD)

    def failures(self):
        """The checks that fail, by name, each with its evidence."""
        if self.strays:
            first, last = self.cells.first, self.cells.edges[-1]
            return {"support": f"{self.strays[0]!s} is not in [{first!s}, {last!s}]"}
        return {
            name: f"p = {p_value:.2g}: {evidence}"
            for name, (p_value, evidence) in self._checks()
            if not p_value >= LEVEL
        }

    def _checks(self):
        edges, cdf, masses = self.cells.edges, self.cells.cdf, self.cells.masses
        counts = np.diff(self.at_most, prepend=0)
        total, slack = self.total, self.slack

        yield "lower tail", _exact(self.at_most, total, cdf, slack, "up to", edges)
        yield "upper tail", _exact(total - self.at_most, total, 1 - cdf, slack, "above", edges)
        yield (
            "single cell",
            _exact(counts, total, masses, _of_cells(slack), "in the cell up to", edges),
        )
        yield "coarse shape", _pearson(self.at_most, cdf, slack, least_mass=1 / 16)
        yield "fine shape", _pearson(self.at_most, cdf, slack, least_mass=0)

        median = [self.median]
        low_pairs, both = np.array([self.low_pairs]), cdf[median] ** 2
        where = "pairs both up to"
        yield (
            "neighbours",
            _exact(low_pairs, self.pairs, both, 2 * slack[median], where, edges[median]),
        )

        if self.residues is not None:
            for modulus in MODULI:
                # Under a unimodal law a residue's probability is within `peak` of 1 / modulus.
                counts = self.residues.reshape(-1, modulus).sum(axis=0)
                even = np.full(modulus, 1 / modulus)
                result = _exact(counts, total, even, 2 * self.peak, "of residue", range(modulus))
                yield f"modulo {modulus}", result


def _of_cells(slack):
    """From the slack at their edges."""
    return slack + np.append(slack[0], slack[:-1])


def _exact(counts, total, probabilities, slack, where, labels):
    """Two-sided binomial tests of each count, joined by Bonferroni's bound."""
    least, most = np.clip([probabilities - slack, probabilities + slack], 0, 1)
    too_many = np.where(counts > 0, special.betainc(counts, total - counts + 1, most), 1)
    too_few = np.where(counts < total, special.betaincc(counts + 1, total - counts, least), 1)
    p_values = np.minimum(too_many, too_few)
    worst = int(np.argmin(p_values))
    expected = total * probabilities[worst]
    evidence = f"{counts[worst]} {where} {labels[worst]!s}, expected {expected:.6g}"
    return 2 * len(counts) * p_values[worst], evidence


def _pearson(at_most, cdf, slack, least_mass):
    """Pearson's test, after joining neighbouring cells until each holds `least_mass`."""
    total = at_most[-1]
    least_mass = max(least_mass, LEAST_EXPECTED / total)
    kept, reached = [], 0.0
    for index, value in enumerate(cdf):
        if min(value - reached, 1 - value) >= least_mass:
            kept.append(index)
            reached = value
    if not kept:
        return 1.0, "one cell"
    observed = np.diff(at_most[kept], prepend=0, append=total)
    expected = total * np.diff(cdf[kept], prepend=0, append=1)
    gaps = np.maximum(abs(observed - expected) - total * _of_cells(slack[[*kept, -1]]), 0)
    statistic = np.sum(gaps**2 / expected)
    evidence = f"chi-square {statistic:.1f} on {len(kept)} degrees of freedom"
    return special.chdtrc(len(kept), statistic), evidence


def failures(sample, law, dtype, draws):
    """The checks that fail on `draws` values from repeated calls of `sample(size)`."""
    tally = Tally(law, dtype, draws)
    for done in range(0, draws, CHUNK):
        tally.add(sample(min(CHUNK, draws - done)))
    assert tally.total == draws, f"asked for {draws} values, got {tally.total}"
    return tally.failures()


def assert_fits(row, rng, draws=None):
    found = failures(lambda size: row.draw(rng, size=size), row.law, row.dtype, draws or row.draws)
    assert not found, "\n".join([row.id, *(f"{name}: {why}" for name, why in found.items())])
