"""Put each of SciPy's example distributions through NumericalInversion, and hold it to its CDF.

Run ``python -m tools.scipy_laws [NAME ...]``. It prints those that are refused, differ or are slow.
"""

import signal
import sys
import time
import warnings
from typing import Any

import numpy as np
from scipy import stats
from scipy.stats import _distr_params

from azar.sampling import NumericalInversion

U = np.concatenate([[1e-6, 1e-3], (np.arange(20) + 0.5) / 20, [1 - 1e-3, 1 - 1e-6]])
# Several of SciPy's CDFs are integrals with this tolerance.
TOLERANCE = 1.5e-8
SLOW_SECONDS, MOST_SECONDS = 10, 60


class TooSlow(BaseException):
    """Not an Exception, which a fallback might catch."""


def give_up(*_: Any) -> None:
    raise TooSlow


def trouble_with(dist: Any) -> str:
    start = time.perf_counter()
    signal.alarm(MOST_SECONDS)
    try:
        x = NumericalInversion(dist).ppf(U)
    except TooSlow:
        return f"takes over {MOST_SECONDS} s"
    except ValueError as refusal:
        return f"is refused: {refusal}"
    finally:
        signal.alarm(0)
    seconds = time.perf_counter() - start
    near = 16 * np.spacing(np.abs(x))
    below, above = (x - 1, x) if hasattr(dist, "pmf") else (x - near, x + near)
    error = max((dist.cdf(below) - U).max(), (U - dist.cdf(above)).max())
    if not error <= TOLERANCE:
        return f"differs from its CDF by {error:.2g}"
    return f"takes {seconds:.0f} s" if seconds > SLOW_SECONDS else ""


def main() -> None:
    signal.signal(signal.SIGALRM, give_up)
    warnings.simplefilter("ignore")
    examples = [*_distr_params.distcont, *_distr_params.distdiscrete]
    examples = [each for each in examples if not sys.argv[1:] or each[0] in sys.argv[1:]]
    troubled = 0
    for name, parameters in examples:
        if trouble := trouble_with(getattr(stats, name)(*parameters)):
            troubled += 1
            print(f"{name}{parameters} {trouble}", flush=True)
    print(f"{len(examples) - troubled} of {len(examples)} match in under {SLOW_SECONDS} s")


if __name__ == "__main__":
    main()
