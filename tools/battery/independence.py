"""The pairs of variates that must be independent."""

from itertools import pairwise

import numpy as np

import azar
from tools.battery.cases import CASES, CHUNK, RANDOM, Case, seed_for
from tools.battery.fit import fit_lines
from tools.battery.pairs import Classifier, Tables
from tools.battery.results import Line

# Within a block of the engine, within a vector, and from one block of lanes to the next.
LAGS = (1, 2, 3, 4, 8, 16, 512)
CHILDREN = 8


class Classes:
    """The classes of a generator's variates, a chunk for each call."""

    def __init__(self, case: Case, size: int = CHUNK) -> None:
        self.case, self.buffer, self.classify = case, case.buffer(size), Classifier(case)

    def __call__(self, rng: azar.Generator) -> np.ndarray:
        return self.classify(self.case.fill(rng, self.buffer))


def check_neighbours(case: Case, draws: int) -> list[Line]:
    rng, classes, tables = azar.default_rng(seed_for(f"lags {case}")), Classes(case), Tables()
    for _ in range(0, draws, CHUNK):
        x = classes(rng)
        for lag in LAGS:
            tables.add(f"lag {lag}", x[:-lag], x[lag:])
    return [Line(str(case), "neighbours", *tables.outcome())]


def check_turns(draws: int) -> list[Line]:
    """Each call, followed by each other call.

    A variate depends only on its position. So with one seed for all, x[i] and y[i + 1] are the
    values that two scalar calls in turn would give, and they come at the speed of a fill.
    """
    streams = [(Classes(case), azar.default_rng(seed_for("turns"))) for case in CASES]
    tables = [Tables() for _ in CASES]
    for _ in range(0, draws, CHUNK):
        drawn = [classes(rng) for classes, rng in streams]
        for table, x in zip(tables, drawn, strict=True):
            for case, y in zip(CASES, drawn, strict=True):
                if y is not x:
                    table.add(f"then {case}", x[:-1], y[1:])
    return [
        Line(str(case), "in turn with the others", *table.outcome())
        for case, table in zip(CASES, tables, strict=True)
    ]


def check_precisions(double: Case, single: Case, draws: int) -> list[Line]:
    """Float64 at position i and float32 at 2i and 2i + 1, which read the same block index."""
    wide, narrow = (azar.default_rng(seed_for(f"precisions {double}")) for _ in range(2))
    wide.bit_generator.advance(2**50)
    narrow.bit_generator.advance(2**51)
    doubles, singles, tables = Classes(double), Classes(single, 2 * CHUNK), Tables()
    for _ in range(0, draws, CHUNK):
        x, y = doubles(wide), singles(narrow)
        tables.add("low half", x, y[::2])
        tables.add("high half", x, y[1::2])
    return [Line(str(double), "float32 at the same index", *tables.outcome())]


def check_children(case: Case, draws: int) -> list[Line]:
    """A parent, its children and a grandchild, all at the same positions."""
    parent = azar.default_rng(seed_for(f"children {case}"))
    children = parent.spawn(CHILDREN)
    (grandchild,) = children[0].spawn(1)
    classes, tables = Classes(case), Tables()
    for _ in range(0, draws, CHUNK):
        drawn = [classes(child) for child in children]
        tables.add("parent and child", classes(parent), drawn[0])
        tables.add("child and grandchild", drawn[0], classes(grandchild))
        for number, (x, y) in enumerate(pairwise(drawn)):
            tables.add(f"children {number} and {number + 1}", x, y)
    return [Line(str(case), "spawned children", *tables.outcome())]


def check_seeds(seeds: int) -> list[Line]:
    """The first value from each of the seeds 0, 1, 2, ..."""
    first = np.fromiter((azar.default_rng(seed).random() for seed in range(seeds)), float)
    x, tables = Classifier(RANDOM)(first), Tables()
    for lag in LAGS:
        tables.add(f"seeds {lag} apart", x[:-lag], x[lag:])
    rest = iter(first)
    fits = fit_lines(RANDOM, lambda out: np.copyto(out, np.fromiter(rest, float, out.size)), seeds)
    subject = "first draws of consecutive seeds"
    return [
        Line(subject, "neighbours", *tables.outcome()),
        *(Line(subject, line.check, line.p_value, line.evidence) for line in fits),
    ]
