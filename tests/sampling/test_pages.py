"""The manual's code and the examples run as they are written."""

import re
import runpy
import sys

import matplotlib.pyplot as plt
import pytest

from tests.harness.processes import ROOT


@pytest.fixture(autouse=True)
def no_windows():
    plt.switch_backend("agg")
    yield
    plt.close("all")


@pytest.mark.parametrize("page", ["sampling.md", "processes.md"])
def test_a_page(page):
    blocks = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / page).read_text("utf-8"), re.S)
    assert blocks
    exec("\n".join(blocks), {})


def test_the_call_centre(capsys):
    runpy.run_path(str(ROOT / "examples" / "call_centre.py"), run_name="__main__")
    assert "9 agents are enough" in capsys.readouterr().out


def test_the_custom_density(capsys, monkeypatch, tmp_path):
    picture = tmp_path / "picture.png"
    monkeypatch.setattr(sys, "argv", ["custom_density.py", str(picture)])
    runpy.run_path(str(ROOT / "examples" / "custom_density.py"), run_name="__main__")
    assert "2.37 trials" in capsys.readouterr().out
    assert picture.read_bytes().startswith(b"\x89PNG")
