"""Builds the extension: the sources in native/, and libcarbonnum's."""

import hashlib
import os
import re
import shlex
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist
from setuptools.errors import CompileError, LinkError

HERE = Path(__file__).resolve().parent
# An sdist carries the library in this folder. A checkout has it two levels up.
BUNDLE = "libcarbonnum"
ROOT = HERE / BUNDLE if (HERE / BUNDLE).is_dir() else HERE.parent.parent

MISSING_LIBRARIES = """carbonnum needs a C compiler, and GMP and MPFR with their headers.
A small program that uses both libraries did not build. To install them:
  Debian, Ubuntu   apt-get install gcc libgmp-dev libmpfr-dev pkg-config
  Fedora           dnf install gcc gmp-devel mpfr-devel pkgconf
  macOS            brew install gmp mpfr pkgconf
If they are in an unusual place, set PKG_CONFIG_PATH, or CPPFLAGS and LDFLAGS."""

PROBE = """#include <gmp.h>
#include <mpfr.h>
int main(void) { return !gmp_version || !mpfr_get_version(); }
"""


def version() -> str:
    path = ROOT / "include" / "carbonnum" / "base.h"
    if not path.is_file():
        raise SystemExit(f"{path} is missing. Build from a whole checkout, or from an sdist.")
    header = path.read_text(encoding="utf-8")
    return ".".join(re.findall(r"#define CNUM_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header))


def gmp_flags(option: str, otherwise: list[str]) -> list[str]:
    command = [os.environ.get("PKG_CONFIG", "pkg-config"), option, "mpfr", "gmp"]
    try:
        return shlex.split(subprocess.check_output(command, text=True, stderr=subprocess.DEVNULL))
    except (OSError, subprocess.CalledProcessError):
        return otherwise


def is_current(target: Path) -> bool:
    """Whether an object is newer than every file that the compiler read to make it."""
    try:
        inputs = target.with_suffix(".d").read_text().partition(": ")[2].replace("\\\n", "")
        return max(map(os.path.getmtime, shlex.split(inputs))) < os.path.getmtime(target)
    except (OSError, ValueError):
        return False


class BuildExtension(build_ext):
    """Compiles on every core, and only what has changed."""

    def build_extension(self, ext: Extension) -> None:
        flags = ["-std=c11", "-fvisibility=hidden", "-DCNUM_EMBEDDED", "-MMD"]
        flags += [
            "-fno-strict-aliasing",
            "-fno-tree-slp-vectorize",
        ]  # as in the library's own build
        flags += [f"-I{folder}" for folder in (ROOT / "include", ROOT / "lib")]
        flags += gmp_flags("--cflags", [])
        if "CFLAGS" not in os.environ:
            flags += ["-O2", "-g0"]  # as the library is tested and timed, and not Python's -O3 -g
        ext.extra_link_args = gmp_flags("--libs", ["-lmpfr", "-lgmp"])

        # Other flags get another folder, so that no object is reused across them.
        command = repr([self.compiler.compiler_so, flags]).encode()
        folder = Path(self.build_temp, hashlib.sha256(command).hexdigest()[:8])
        folder.mkdir(parents=True, exist_ok=True)

        def compile_one(source: Path) -> str:
            [target] = self.compiler.object_filenames([str(source)], output_dir=str(folder))
            if self.force or not is_current(Path(target)):
                self.compiler.compile([str(source)], output_dir=str(folder), extra_postargs=flags)
            return str(target)

        (folder / "probe.c").write_text(PROBE)
        try:
            probe = [compile_one(folder / "probe.c")]
            self.compiler.link_executable(
                probe, "probe", output_dir=str(folder), extra_postargs=self.link_flags(ext)
            )
        except (CompileError, LinkError):
            raise SystemExit(MISSING_LIBRARIES) from None

        sources = [*sorted(ROOT.glob("lib/*/*.c")), *sorted(HERE.glob("native/*.c"))]
        with ThreadPoolExecutor(os.cpu_count()) as pool:
            ext.extra_objects = ext.depends = list(pool.map(compile_one, sources))
        self.force = True  # links again, which is quick
        super().build_extension(ext)

    @staticmethod
    def link_flags(ext: Extension) -> list[str]:
        return [*shlex.split(os.environ.get("LDFLAGS", "")), *ext.extra_link_args]


class SourceDistribution(sdist):
    """Adds the library's sources, of which the package's own folder keeps no copy."""

    def make_release_tree(self, base_dir: str, files: list[str]) -> None:
        super().make_release_tree(base_dir, files)
        for part in ("include", "lib"):
            ignore = shutil.ignore_patterns("*.py", "__pycache__")
            shutil.copytree(ROOT / part, Path(base_dir, BUNDLE, part), ignore=ignore)


setup(
    version=version(),
    ext_modules=[Extension("carbonnum._native", sources=[], py_limited_api=True)],
    options={"bdist_wheel": {"py_limited_api": "cp310"}},
    cmdclass={"build_ext": BuildExtension, "sdist": SourceDistribution},
)
