"""NumPy's own tests of its generator, run on azar's. `exceptions` lists the few left out."""

import numpy as np
import pytest

import azar
from tests.dropin import exceptions
from tests.dropin.borrow import FOLDER, IS_REVIEWED, Borrowed

MODULES = [
    Borrowed(path, engine)
    for path in sorted(FOLDER.glob("test_generator_mt19937*.py"))
    for engine in (azar.ARS, np.random.MT19937)
]
if not MODULES:
    pytest.skip("this NumPy was installed without its tests", allow_module_level=True)

for _module in MODULES:
    globals().update(_module.members())


def test_the_swap_took_and_was_undone():
    for each in MODULES:
        assert each.module.Generator is azar.Generator
        assert each.module.MT19937 is each.engine
    assert np.random.Generator is not azar.Generator


@pytest.mark.skipif(not IS_REVIEWED, reason=f"the lists are for NumPy {exceptions.REVIEWED}")
def test_every_exception_names_a_test():
    listed = {*exceptions.DIFFER, *exceptions.LEFT_OUT}
    assert listed - {name for each in MODULES for name in each.names} == set()
