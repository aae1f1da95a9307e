"""How many infections does a vaccine prevent? Plain draws against draws by id.

Both scenarios of a pair start from the same seed. With plain draws, the first prevented infection
shifts every later number, and the two epidemics drift apart. By id, each contact keeps its luck.
"""

import numpy as np

import azar

PEOPLE, FRIENDS, DAYS, RISK, PAIRS = 2000, 6, 60, 0.06, 150

town = azar.default_rng(0)
friends = town.integers(PEOPLE, size=(PEOPLE, FRIENDS))
vaccinated = town.random(PEOPLE) < 0.03


def infections(rng: azar.Generator, protection: float, by_id: bool) -> int:
    risk = RISK * (1 - protection * vaccinated)
    infected_on = np.where(np.arange(PEOPLE) < 10, 0, DAYS + 1)
    recovers_on = np.where(np.arange(PEOPLE) < 10, 5, 0)
    for day in range(DAYS):
        sick = np.flatnonzero((infected_on <= day) & (day < recovers_on))
        source, target = sick.repeat(FRIENDS), friends[sick].ravel()
        # A contact is named by its two people and the day of the illness, not by the date, so it
        # keeps its luck when the vaccine only delays that illness.
        stage = day - infected_on[source]
        luck = rng.substream("contact").for_ids(source, target, stage) if by_id else rng
        new = np.unique(target[(luck.random(len(target)) < risk[target])])
        new = new[infected_on[new] > DAYS]
        luck = rng.substream("recovery").for_ids(new) if by_id else rng
        infected_on[new] = day + 1
        recovers_on[new] = day + 2 + luck.poisson(4.0, len(new))
    return int((infected_on <= DAYS).sum())


def prevented(by_id: bool) -> np.ndarray:
    runs = [
        [infections(azar.default_rng(seed), protection, by_id) for protection in (0, 0.9)]
        for seed in range(1, PAIRS + 1)
    ]
    return -np.diff(runs).ravel()


if __name__ == "__main__":
    plain, paired = prevented(by_id=False), prevented(by_id=True)
    for name, each in (("plain draws", plain), ("draws by id", paired)):
        error = each.std(ddof=1) / np.sqrt(PAIRS)
        print(f"{name}: {each.mean():.0f} infections prevented, standard error {error:.1f}")
    print(
        f"For the same error, draws by id need {plain.var() / paired.var():.1f} times fewer runs."
    )
