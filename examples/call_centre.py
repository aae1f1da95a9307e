"""A day at a call centre, whose calls peak in the morning and again after lunch.

Calls arrive as a Poisson process with a varying rate, and wait in one queue for the first free
agent. How many agents answer 80% of the calls within 20 seconds?
"""

import heapq

import numpy as np

import azar
from azar.processes import poisson
from azar.sampling import Mixture, law

OPENS, CLOSES = 8, 18  # hours
DAYS = 100
PATIENCE = 20 / 3600

# Most calls take a few minutes; one in ten is a long one.
MINUTES_A_CALL = Mixture([law("gamma", 2, 1.5), law("lognormal", 2.4, 0.4)], [0.9, 0.1])


def calls_an_hour(t: np.ndarray) -> np.ndarray:
    return 30 + 90 * np.exp(-((t - 10.5) ** 2) / 2) + 60 * np.exp(-((t - 15) ** 2) / 3)


def answered_in_time(calls: np.ndarray, lengths: np.ndarray, agents: int) -> int:
    free_at = [float(OPENS)] * agents
    answered = 0
    for call, length in zip(calls.tolist(), lengths.tolist(), strict=True):
        start = max(call, free_at[0])
        heapq.heapreplace(free_at, start + length)
        answered += start - call <= PATIENCE
    return answered


def main() -> None:
    rng = azar.default_rng(1)
    days = poisson(calls_an_hour, CLOSES, start=OPENS, paths=DAYS, rng=rng)
    lengths = [MINUTES_A_CALL.sample(len(day), rng=rng) / 60 for day in days]

    print(f"Calls a day, over {DAYS} days\n\n   hour  simulated  expected")
    counts, hours = np.histogram(np.concatenate(days), range(OPENS, CLOSES + 1))
    for hour, count in zip(hours, counts, strict=False):
        expected = calls_an_hour(hour + (np.arange(60) + 0.5) / 60).mean()
        print(f"  {hour:02}:00  {count / DAYS:9.1f}  {expected:8.1f}")

    print("\n  agents  answered within 20 s")
    for agents in range(6, 20):
        answered = sum(answered_in_time(*day, agents) for day in zip(days, lengths, strict=True))
        share = answered / counts.sum()
        print(f"  {agents:6}  {share:.1%}")
        if share >= 0.8:
            print(f"\n{agents} agents are enough.")
            break


if __name__ == "__main__":
    main()
