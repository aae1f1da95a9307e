"""Pearson's test of independence, on pairs that arrive in chunks."""

import numpy as np
from scipy import special

from tools.battery.cases import Case
from tools.battery.grids import grid_for
from tools.battery.results import Outcome, worst

QUANTILES = 32
CLASSES = QUANTILES + 2  # one more on each side of the support


class Classifier:
    """Gives each value the number of its class. Classes have about equal probability."""

    def __init__(self, case: Case) -> None:
        self.grid = grid_for(case)
        ranks = self.grid.ranks(self.grid.edges(np.arange(1, QUANTILES) / QUANTILES))
        widths = np.diff(ranks, prepend=0, append=self.grid.size)
        self.table = np.empty(self.grid.size, np.uint8)
        self.table[self.grid.order()] = np.repeat(np.arange(len(widths), dtype=np.uint8), widths)

    def __call__(self, values: np.ndarray) -> np.ndarray:
        keys = self.grid.keys(values, np.empty(values.size, np.int64))
        return self.table.take(keys).astype(np.int16)


class Tables:
    """Contingency tables by name."""

    def __init__(self) -> None:
        self.counts: dict[str, np.ndarray] = {}

    def add(self, name: str, first: np.ndarray, second: np.ndarray) -> None:
        counts = np.bincount(first * CLASSES + second, minlength=CLASSES**2)
        self.counts[name] = self.counts.get(name, 0) + counts

    def outcome(self) -> Outcome:
        return worst([_independence(name, counts) for name, counts in self.counts.items()])


def _independence(name: str, counts: np.ndarray) -> Outcome:
    table = counts.reshape(CLASSES, CLASSES).astype(float)
    table = table[table.any(axis=1)][:, table.any(axis=0)]
    expected = np.outer(table.sum(axis=1), table.sum(axis=0)) / table.sum()
    statistic = np.sum((table - expected) ** 2 / expected)
    freedom = (table.shape[0] - 1) * (table.shape[1] - 1)
    evidence = f"{name}: {statistic:.0f} on {freedom} d.f., {table.sum():.2g} pairs"
    return float(special.chdtrc(freedom, statistic)), evidence
