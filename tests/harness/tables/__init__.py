"""Every row of the default run, gathered from one file a family. `sweep` holds the others."""

from tests.harness.rows import mixes
from tests.harness.tables import (
    circular,
    counts,
    from_normal,
    gamma,
    integers,
    methods,
    modelling,
    normal,
    poisson,
    ratios,
    transforms,
    uniform,
)

FAMILIES = (
    uniform,
    integers,
    normal,
    gamma,
    poisson,
    ratios,
    transforms,
    from_normal,
    circular,
    counts,
    methods,
    modelling,
)
ROWS = [row for family in FAMILIES for row in family.ROWS]
MIXES = mixes(ROWS)
