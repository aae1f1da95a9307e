"""Refuse a mingw-w64 whose maths functions are not UCRT's: `python wheels-ci/check_mingw.py [GCC]`.

CPython and NumPy call UCRT's. The twins of `random` and of `RandomState` give equal values only if
they call the same ones, and some versions, such as 10, link functions of their own.
"""

import re
import subprocess
import sys
import tempfile
from pathlib import Path

FUNCTIONS = ("exp", "log", "pow", "sin", "cos", "acos")
PROBE = """#include <math.h>
int main(int count, char **words) {
    volatile double x = count;
    return exp(x) + log(x) + pow(x, x) + sin(x) + cos(x + 1) + acos(x);
}
"""


def not_from_ucrt(compiler: str) -> list[str]:
    def ask(*command: str | Path) -> str:
        return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout

    with tempfile.TemporaryDirectory() as folder:
        source, program = Path(folder, "probe.c"), Path(folder, "probe.exe")
        source.write_text(PROBE)
        ask(compiler, "-fno-builtin", "-static", source, "-o", program)
        listing = ask(ask(compiler, "-print-prog-name=objdump").strip(), "-p", program)
    imports = re.findall(r"DLL Name: (?:api-ms-win-crt-math|ucrtbase)(.*?)\n\s*\n", listing, re.S)
    return [name for name in FUNCTIONS if name not in " ".join(imports).split()]


if __name__ == "__main__":
    if own := not_from_ucrt(sys.argv[1] if sys.argv[1:] else "gcc"):
        sys.exit(
            f"This mingw-w64 does not take {', '.join(own)} from UCRT. Use a newer UCRT64 one."
        )
