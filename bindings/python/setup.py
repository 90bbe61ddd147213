"""Builds the extension: libcarbonnum's sources, the glue, and cffi's wrappers for the headers."""

import hashlib
import os
import re
import shlex
import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from cffi import FFI
from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext
from setuptools.command.sdist import sdist
from setuptools.errors import CompileError, LinkError

HERE = Path(__file__).resolve().parent
# An sdist carries the library in this folder. A checkout has it two levels up.
BUNDLE = "libcarbonnum"
ROOT = HERE / BUNDLE if (HERE / BUNDLE).is_dir() else HERE.parent.parent

# Operations go by number through the glue, so their headers are not here. Nor is trap.h, since the
# trap handler belongs to the process.
TOPICS = "base type value text compare convert floats fold ieee eval host object pointer"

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


def header(topic: str) -> str:
    path = ROOT / "include" / "carbonnum" / f"{topic}.h"
    if not path.is_file():
        raise SystemExit(f"{path} is missing. Build from a whole checkout, or from an sdist.")
    return path.read_text(encoding="utf-8")


def version() -> str:
    return ".".join(re.findall(r"#define CNUM_VERSION_(?:MAJOR|MINOR|PATCH) (\d+)", header("base")))


def declarations() -> str:
    """The headers as cffi reads them: no preprocessor, and the value's layout left to C."""
    text = "".join(map(header, TOPICS.split())) + (HERE / "glue" / "glue.h").read_text()
    text = re.sub(r"^(#.*|CNUM_BEGIN_|CNUM_END_)$", "", text, flags=re.MULTILINE)
    return re.sub(r"struct cnum_value \{.*?\}", "struct cnum_value { ...; }", text, flags=re.DOTALL)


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
        flags += [f"-I{folder}" for folder in (ROOT / "include", ROOT / "lib", HERE / "glue")]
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

        ffi = FFI()
        ffi.cdef(declarations())
        ffi.set_source(ext.name, '#include "carbonnum.h"\n#include "glue.h"')
        ffi.emit_c_code(str(folder / "native.c"))  # leaves an unchanged file alone

        sources = [folder / "native.c", HERE / "glue" / "glue.c", *sorted(ROOT.glob("lib/*/*.c"))]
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
    ext_modules=[Extension("carbonnum._native", sources=[])],
    cmdclass={"build_ext": BuildExtension, "sdist": SourceDistribution},
)
