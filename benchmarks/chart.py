"""The README's chart, from a run's results."""

import json
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

ROWS = (
    "random", "integers(0, 1000)", "standard_normal", "standard_exponential", "lognormal",
    "gamma(2.5)", "beta(2, 4)", "standard_t(5)", "poisson(100)", "binomial(1000, 0.3)",
    "choice(1000, p=p)", "shuffle, int64", "normal, array parameters", "gamma, array shapes",
)  # fmt: skip
CONTENDERS = {"azar": "azar", "randompack": "randompack", "mkl": "mkl_random"}
TICKS = (1, 2, 5, 10, 20, 50)
COLORS = ("#0b6fb8", "#b5b5b5", "#6b6b6b")


def draw(results: Path, chart: Path) -> None:
    document = json.loads(results.read_text())
    times = {row["name"]: row["ns_per_value"] for row in document["speed"]}
    plt.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "azar", "font.size": 9})
    figure, ax = plt.subplots(figsize=(7.5, 6), layout="constrained")
    for k, (key, label) in enumerate(CONTENDERS.items()):
        ratios = [times[name]["numpy"] / (times[name].get(key) or np.inf) for name in ROWS]
        bars = ax.barh(
            np.arange(len(ROWS)) + 0.27 * (k - 1), ratios, 0.27, color=COLORS[k], label=label
        )
        ax.bar_label(bars, [f"{r:.1f}" if r else "" for r in ratios], padding=2, fontsize=7)
    ax.set_xscale("log")
    ax.set_xlim(left=0.5)
    ax.set_xticks(TICKS, map(str, TICKS))
    ax.axvline(1, color="black", linewidth=0.8)
    ax.set_yticks(range(len(ROWS)), ROWS)
    ax.invert_yaxis()
    ax.set_xlabel(f"times NumPy's speed, at {document['size']:,} values a call (log scale)")
    ax.set_title(f"{document['machine']['cpu']}, one thread", fontsize=9)
    ax.spines[["top", "right"]].set_visible(False)
    ax.legend(frameon=False)
    figure.savefig(
        chart, metadata={"Date": None, "Creator": None} if chart.suffix == ".svg" else {}
    )
