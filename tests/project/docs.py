"""Keeps the README and docs/ true: runs their code, and follows their links and names.

    ```carbon    each line is a program, then `//` and its value or `error: STATUS`
    ```c         a whole program, which must print the ```output block after it
    ```cpp       the same in C++
    ```console   each `$` line is a command, followed by what it prints

The Python blocks are run by the package's tests. A Rust block must stand in docs/rust.md, which the
crate's doc tests run.
"""

import json
import os
import re
import shlex
import subprocess
import sys
import tempfile
from itertools import pairwise
from pathlib import Path

BUILD = Path(os.environ.get("BUILD", "build")).resolve()
PAGES = [Path("README.md"), Path("CHANGELOG.md"), *sorted(Path("docs").glob("*.md"))]
BLOCK = re.compile(r"^```(\w*)\n(.*?)^```$", re.M | re.S)
TABLE_EXAMPLE = re.compile(r"^\|[^|]*\| `([^`]*)` \| `([^`]*)` \|$", re.M)


def shell(command, folder=None):
    environment = {**os.environ, "PATH": f"{BUILD}:{os.environ['PATH']}"}
    done = subprocess.run(
        command,
        shell=True,
        cwd=folder,
        env=environment,
        text=True,
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
    )
    return done.stdout


def answer(program):
    reply = json.loads(shell(f"carbonnum --json -- {shlex.quote(program)}"))
    if "error" in reply:
        return f"error: {reply['error']}"
    return shell(f"carbonnum -- {shlex.quote(program)}").strip()


def output_of(language, source):
    c, cpp = os.environ.get("CC", "cc"), os.environ.get("CXX", "c++")
    compiler = f"{c} -std=c11" if language == "c" else f"{cpp} -std=c++17"
    flags = f"-Wall -Werror -I{Path('include').resolve()} -L{BUILD} -Wl,-rpath,{BUILD} -lcarbonnum"
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, f"main.{language}").write_text(source)
        return shell(f"{compiler} main.{language} {flags} && ./a.out", folder)


def code_checks(text):
    blocks = [*BLOCK.findall(text), ("", "")]
    for (language, body), following in pairwise(blocks):
        if language == "carbon":
            for line in body.splitlines():
                program, wanted = line.split(" // ")
                yield program, answer(program), wanted
        elif language in ("c", "cpp"):
            yield body, ("output", output_of(language, body)), following
        elif language == "rust":
            yield body, body in Path("docs/rust.md").read_text(), True
        elif language == "console":
            for entry in re.split(r"^\$ ", body, flags=re.M)[1:]:
                command, wanted = entry.split("\n", 1)
                yield command, shell(command.replace("build/", f"{BUILD}/")), wanted
    for table in re.findall(r"\| Example \| Answer \|\n(?:\|.*\n)+", text):
        for program, wanted in TABLE_EXAMPLE.findall(table):
            yield program, answer(program), wanted


def anchors(page):
    headings = re.findall(r"^#+ (.*)", BLOCK.sub("", page.read_text()), re.M)
    return [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def reference_checks(page, text):
    for name, anchor in re.findall(r"\]\(([^):#]*)(?:#([^)]*))?\)", BLOCK.sub("", text)):
        target = page.parent / name if name else page
        found = target.exists() and (not anchor or anchor in anchors(target))
        yield f"the link to {name}#{anchor}", found, True
    known = Path("tests/project/abi.txt").read_text()
    known += "".join(header.read_text() for header in Path("include").rglob("*.h"))
    for name in sorted(set(re.findall(r"`((?:cnum|CNUM)_\w*[A-Za-z0-9])`", text))):
        yield f"the name {name}", re.search(rf"\b{name}\b", known) is not None, True
    known = "".join(header.read_text() for header in Path("include").rglob("*.hpp"))
    # The right-hand cells of these tables name C++ functions without their namespace.
    tables = "".join(re.findall(r"\| Ours \|\n(?:\|.*\n)+", text))
    ours = "".join(re.findall(r"[^|]*\|$", tables, re.M))
    for name in sorted(
        {*re.findall(r"`cnum::(\w+)", text), *re.findall(r"`(?:\w\.)?(\w\w+)", ours)}
    ):
        yield f"the C++ name {name}", re.search(rf"(\b|fold_){name}\b", known) is not None, True
    targets = "".join(
        path.read_text()
        for path in [Path("Makefile"), *Path().glob("*/*.mk"), *Path().glob("*/*/*.mk")]
    )
    for target in sorted(set(re.findall(r"`make ([a-z][\w-]*)", text))):
        yield f"the target {target}", f"\n{target}:" in targets, True


def main():
    passed = failed = 0
    for page in PAGES:
        text = page.read_text()
        for what, got, wanted in [*code_checks(text), *reference_checks(page, text)]:
            if got == wanted:
                passed += 1
            else:
                failed += 1
                print(f"{page}: {what}\n  got    {got!r}\n  wanted {wanted!r}")
    print(f"docs: {passed} passed, {failed} failed")
    return int(failed > 0 or passed == 0)


if __name__ == "__main__":
    sys.exit(main())
