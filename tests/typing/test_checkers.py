"""mypy and pyright judge a user's script rightly."""

import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from tests.harness.processes import ROOT
from tools import make_stubs

SCRIPT = Path(__file__).with_name("script.py")
COMMANDS = {
    "mypy": [sys.executable, "-m", "mypy", "--strict"],
    "pyright": ["pyright", "--pythonpath", sys.executable],
}


@pytest.mark.parametrize("checker", COMMANDS)
def test_only_the_wrong_lines_are_reported(checker, tmp_path):
    command = [*COMMANDS[checker], SCRIPT.name]
    if not shutil.which(command[0]):
        pytest.skip(f"{checker} is not on PATH")
    shutil.copy(SCRIPT, tmp_path)
    report = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    found = {int(line) for line in re.findall(r"script\.py:(\d+)\S* (?:- )?error", report.stdout)}
    lines = enumerate(SCRIPT.read_text().splitlines(), 1)
    assert found == {n for n, line in lines if line.endswith("# wrong")}, (
        report.stdout + report.stderr
    )


@pytest.mark.parametrize("path", make_stubs.FILES)
def test_the_stubs_are_current(path):
    assert (ROOT / path).read_text("utf-8") == make_stubs.FILES[path]()
