"""List the tables of the files that csrc/targets/catalog.h includes. `make api` runs this."""

import re
from pathlib import Path

CSRC = Path(__file__).resolve().parent.parent / "csrc"
TARGET = CSRC / "targets/catalog.gen.h"


def render() -> str:
    files = re.findall(r'#include "\w+/(\w+)\.c"', (CSRC / "targets/catalog.h").read_text())
    tables = "".join(f"    {name},\n" for name in (*map(str.upper, files), "NULL"))
    note = "/* Written by tools/make_catalog.py. Do not edit. */"
    return f"{note}\nstatic const azar_law *const CATALOG[] = {{\n{tables}}};\n"


if __name__ == "__main__":
    TARGET.write_text(render())
