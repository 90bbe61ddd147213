"""The manual page and the docstrings show real output."""

import doctest
import re
import subprocess
import sys

import carbonnum
import pytest
from support import ROOT, SHARED_LIBRARY

MANUAL = (ROOT / "docs/python.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("page", ["docs/python.md", "README.md"])
def test_the_manual(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    sessions = "\n".join(re.findall(r"```pycon\n(.*?)```", text, re.DOTALL))
    test = doctest.DocTestParser().get_doctest(sessions, {}, page, None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted
    assert (failed, attempted) == (0, text.count(">>> "))


def test_the_package_docstring():
    failed, attempted = doctest.testmod(carbonnum)
    assert attempted
    assert not failed


def test_the_ctypes_example():
    example = ROOT / "docs/examples/ctypes_client.py"
    output = subprocess.check_output([sys.executable, example, SHARED_LIBRARY], text=True)
    assert f"libcarbonnum.so\n{output}```" in MANUAL
    assert example.read_text().partition("\n\n")[2] in MANUAL
