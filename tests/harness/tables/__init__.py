"""Every row, gathered from one file a family."""

from tests.harness.rows import mixes
from tests.harness.tables import gamma, integers, normal, poisson, uniform

ROWS = [row for family in (uniform, integers, normal, gamma, poisson) for row in family.ROWS]
MIXES = mixes(ROWS)
