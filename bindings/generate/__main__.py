"""Writes what follows from the tables of operations and formats, in the headers and the bindings.

python3 bindings/generate            writes them
python3 bindings/generate --check    fails if one is out of date
"""

import sys

import c
import cpp
import python
import rust
from table import ROOT, operations

for language in (c, cpp, python, rust):
    for name, text in language.files(operations()).items():
        path = ROOT / name
        if path.is_file() and path.read_text() == text:
            continue
        if sys.argv[1:] == ["--check"]:
            raise SystemExit(f"{name} is out of date. Run 'make generated'.")
        path.write_text(text)
