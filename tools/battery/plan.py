"""Which checks a run makes, and how many values each one draws."""

from collections.abc import Callable
from functools import partial

from tools.battery import cases, dieharder, faults, ids, independence
from tools.battery.fit import check_fit
from tools.battery.results import Line

Task = Callable[[], list[Line]]

PARTS = ("fit", "independence", "dieharder", "ids", "faults")
PRECISIONS = (
    (cases.RANDOM, cases.RANDOM32),
    (cases.NORMAL, cases.NORMAL32),
    (cases.EXPONENTIAL, cases.EXPONENTIAL32),
)


def plan(draws: int, all_dieharder: bool) -> dict[str, list[Task]]:
    return {
        "fit": [partial(check_fit, case, draws) for case in cases.CASES],
        "independence": [
            *(partial(independence.check_neighbours, case, draws // 20) for case in cases.CASES),
            partial(independence.check_turns, draws // 100),
            *(partial(independence.check_precisions, *pair, draws // 20) for pair in PRECISIONS),
            partial(independence.check_children, cases.RANDOM, draws // 50),
            partial(independence.check_children, cases.NORMAL, draws // 50),
            partial(independence.check_seeds, max(draws // 2000, 50_000)),
        ],
        "dieharder": [
            partial(dieharder.check_dieharder, stream, *test)
            for stream in dieharder.STREAMS
            for test in (dieharder.ALL if all_dieharder else dieharder.QUICK)
        ],
        "ids": [
            *(partial(ids.check_pairs, stream, draws // 20) for stream in ids.STREAMS),
            *(
                partial(dieharder.check_dieharder, stream, *test)
                for stream in ids.STREAMS
                for test in dieharder.QUICK
            ),
        ],
        "faults": [
            faults.check_control,
            *(partial(faults.check_fault, fault) for fault in faults.FAULTS),
        ],
    }
