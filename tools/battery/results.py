"""What a check reports, and the level at which it fails.

A right generator fails a line with probability LEVEL at most, and a run has at most MOST_LINES,
so it raises a false alarm in one run out of 1,000 at most. Seeds are fixed and nothing is retried:
treat a failure as a fault, and never change a seed to pass.
"""

from collections.abc import Sequence
from dataclasses import dataclass

LEVEL = 1e-6
MOST_LINES = 1000

# A p-value and its evidence.
Outcome = tuple[float, str]


@dataclass(frozen=True)
class Line:
    subject: str
    check: str
    p_value: float
    evidence: str
    planted: bool = False  # the subject has a known fault, which the check must find

    @property
    def passed(self) -> bool:
        return self.p_value < LEVEL if self.planted else self.p_value >= LEVEL

    def __str__(self) -> str:
        verdict = ("MISSED", "caught") if self.planted else ("FAILED", "ok")
        return (
            f"{self.subject:<32} {self.check:<28} {self.p_value:>9.2g}  "
            f"{verdict[self.passed]:<6}  {self.evidence}"
        )


def worst(outcomes: Sequence[Outcome]) -> Outcome:
    """One outcome for several, by Bonferroni's bound. A NaN counts as a failure."""
    p_value, evidence = min((p if p >= 0 else 0.0, why) for p, why in outcomes)
    return min(1.0, len(outcomes) * p_value), evidence
