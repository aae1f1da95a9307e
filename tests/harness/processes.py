"""Running Python and the C compiler from a test."""

import os
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
CSRC = ROOT / "csrc"
C_FLAGS = [
    word
    for line in (CSRC / "flags.txt").read_text().splitlines()
    for word in line.partition("#")[0].split()
]


def run(*command, cwd=ROOT, **environment):
    """The command's output. It must succeed."""
    done = subprocess.run(
        [str(word) for word in command],
        cwd=cwd,
        env=os.environ | environment,
        capture_output=True,
        text=True,
        timeout=500,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def run_python(code, **options):
    return run(sys.executable, "-c", code, **options)
