"""A benchmark's process runs the instruction set that its figures name."""

import subprocess
import sys
from pathlib import Path

SCRIPT = """
import sys
import azar
sys.path.append({root!r})
from benchmarks.isolate import in_subprocess

if __name__ == "__main__":
    in_subprocess(azar.show_config, cpu="portable")
"""


def test_the_cap_holds_though_the_main_module_imports_azar(tmp_path):
    script = tmp_path / "timed.py"
    script.write_text(SCRIPT.format(root=str(Path(__file__).parent.parent)))
    run = subprocess.run([sys.executable, script], capture_output=True, text=True, check=True)
    assert ["engine", "portable"] in [line.split() for line in run.stdout.splitlines()]
