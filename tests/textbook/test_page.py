"""docs/methods.md is in step with the library."""

import re

import pytest

import azar
from tools import methods_page


@pytest.fixture(scope="module")
def page():
    return methods_page.PAGE.read_text(encoding="utf-8")


@pytest.mark.parametrize("name", azar.methods())
def test_each_method_is_listed_with_its_range(page, name):
    section = page.split(f"\n## {name}\n")[1].split("\n## ")[0]
    listed = re.findall(r"^\| `(\w+)`[^|]*\| (.*?) \| (.*?) \|", section, re.MULTILINE)
    expected = [(each.name, each.summary, each.valid) for each in azar.methods(name).values()]
    assert listed == expected, "run python -m tools.methods_page"
