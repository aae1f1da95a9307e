"""A market of traders who copy each other, written with NumPy's old interface and without azar.

Run it with ``python`` and with ``python -m azar``: the result is the same.
"""

# ruff: noqa: NPY002

import numpy as np

TRADERS, DAYS = 400, 300
MOODS = ["buy", "hold", "sell"]


class Trader:
    def __init__(self) -> None:
        self.cash = np.random.lognormal(7, 0.5)
        self.shares = np.random.poisson(10)
        self.mood = np.random.choice(MOODS)
        self.herding = np.random.beta(2, 5)

    def think(self, traders: list["Trader"], trend: float) -> None:
        if np.random.rand() < self.herding:
            self.mood = traders[np.random.randint(len(traders))].mood
        else:
            lean = 0.1 if trend + np.random.normal(0, 0.01) > 0 else -0.1
            self.mood = np.random.choice(MOODS, p=[0.3 + lean, 0.4, 0.3 - lean])

    def trade(self, price: float) -> int:
        """How many shares were bought."""
        wanted = np.random.randint(1, 4)
        if self.mood == "sell":
            wanted = -min(wanted, self.shares)
        elif self.mood == "hold" or wanted * price > self.cash:
            return 0
        self.shares += wanted
        self.cash -= wanted * price
        return wanted


def main() -> None:
    np.random.seed(42)
    traders = [Trader() for _ in range(TRADERS)]
    price, trend = 100.0, 0.0
    for _ in range(DAYS):
        np.random.shuffle(traders)
        for trader in traders:
            trader.think(traders, trend)
        trend = sum(trader.trade(price) for trader in traders) / TRADERS / 50
        price *= 1 + trend + 0.002 * np.random.randn()
    wealth = np.array([trader.cash + trader.shares * price for trader in traders])
    print(f"Price {price:.4f}; median wealth {np.median(wealth):.4f}")


if __name__ == "__main__":
    main()
