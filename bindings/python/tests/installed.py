"""The main job, on a package that `check.sh install` has installed: installed.py FOLDER VERSION."""

import sys
from importlib import metadata
from pathlib import Path

import carbonnum

folder, version = sys.argv[1:]
home = Path(carbonnum.__file__).parent
assert home.samefile(Path(folder, "carbonnum"))
assert (home / "py.typed").is_file()
assert (home / "_native.pyi").is_file()
assert carbonnum.__version__ == metadata.version("carbonnum") == version
assert carbonnum.evaluate("1 << 70") == 1 << 70
assert carbonnum.i8(127).add_checked(1) == (carbonnum.i8(-128), True)
assert str(carbonnum.f256(2).sqrt()).startswith("1.41421356237309504880168872420969807856967187")
