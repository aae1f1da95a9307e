"""Every row follows its exact law."""

import numpy as np
import pytest

import azar
from tests.harness.fit import assert_fits
from tests.harness.rows import DRAWS
from tests.harness.tables import ROWS

# A foreign engine changes where words come from, not the samplers, so a part of the table will do:
# the rows that get extra draws, the first of each distribution, and one in eight of the others.
FIRST = {row.name: row for row in reversed(ROWS)}
SUBSET = [row for row in ROWS if row.draws > DRAWS or row is FIRST[row.name] or row.seed % 8 == 0]


@pytest.mark.parametrize("row", ROWS, ids=lambda row: row.id)
def test_fit(row):
    assert_fits(row, azar.default_rng(row.seed))


@pytest.mark.parametrize("engine", [np.random.PCG64, np.random.MT19937])
@pytest.mark.parametrize("row", SUBSET, ids=lambda row: row.id)
def test_fit_on_a_numpy_engine(row, engine):
    assert_fits(row, azar.Generator(engine(row.seed)), draws=2**19)
