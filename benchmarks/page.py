"""Put a run in docs/speed.md and its chart: ``python -m benchmarks.page RESULTS.json``."""

import json
import sys
from pathlib import Path
from typing import Any

from . import chart

DOCS = Path(__file__).resolve().parent.parent / "docs"
HEADING = "\n## Every row\n"
NAMES = {
    "numpy": "NumPy",
    "mkl": "mkl_random",
    "scipy": "SciPy",
    "itself": "azar",
    "stdlib": "random",
    "boost": "Boost",
    "gsl": "GSL",
}


def line(row: dict[str, Any]) -> str:
    times = {name: ns for name, ns in row["ns_per_value"].items() if ns}
    ours = times.pop("azar")
    fastest = min(times, key=times.__getitem__)
    numpy = f"{times['numpy'] / ours:.2f}" if "numpy" in times else ""
    basis = " × NumPy" if row["against"] == "numpy" else ""
    cells = (
        row["name"],
        f"{ours:.3g}" if ours < 1000 else f"{ours:,.0f}",
        numpy,
        f"{row['ratio_to_fastest']:.2f} {NAMES.get(fastest, fastest)}",
        f"{row['floor']:g}{basis}",
        "yes" if row["met"] else "**no**",
    )
    return f"| {' | '.join(cells)} |\n"


def write(results: Path) -> None:
    document = json.loads(results.read_text())
    page = DOCS / "speed.md"
    head = "| Work | ns a value | × NumPy | × fastest peer | Floor | Met |\n"
    head += "|---|--:|--:|---|---|---|\n"
    table = head + "".join(map(line, document["speed"]))
    page.write_text(f"{page.read_text().partition(HEADING)[0]}{HEADING}\n{table}")
    chart.draw(results, DOCS / "speed.svg")


if __name__ == "__main__":
    write(Path(sys.argv[1]))
