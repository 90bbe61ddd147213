"""The main job, on a package that `check.sh install` has installed.

installed.py FOLDER VERSION ROUTE
"""

import sys
from importlib import metadata
from pathlib import Path

import carbonnum

folder, version, route = sys.argv[1:]
home = Path(carbonnum.__file__).parent
assert home.samefile(Path(folder, "carbonnum"))
assert (home / "py.typed").is_file()
assert (home / "_native.pyi").is_file()
assert carbonnum.__version__ == metadata.version("carbonnum") == version
assert carbonnum.evaluate("1 << 70") == 1 << 70
assert carbonnum.i8(127).add_checked(1) == (carbonnum.i8(-128), True)
assert str(carbonnum.f256(2).sqrt()).startswith("1.41421356237309504880168872420969807856967187")

package = metadata.distribution("carbonnum")
assert not package.requires
assert "Tag: cp310-abi3-" in str(package.read_text("WHEEL"))

if route == "bundled":
    assert "Tag: cp310-abi3-linux" not in str(package.read_text("WHEEL"))
    loaded = Path("/proc/self/maps").read_text().split()
    for name in ("gmp", "mpfr"):
        places = {Path(path).parent for path in loaded if f"/lib{name}" in path}
        assert places == {home.resolve().with_suffix(".libs")}
        notices = [each for each in package.files or [] if each.parent.name == name]
        assert any("GNU LESSER GENERAL PUBLIC LICENSE" in each.read_text() for each in notices)
