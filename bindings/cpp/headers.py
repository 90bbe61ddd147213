"""Writes a C++ header from the table of operations: python3 bindings/cpp/headers.py op|operations

The functions are written out, and not left to a macro, so that grep and an editor find each.
"""

import re
import sys
from pathlib import Path

TABLE = Path(__file__).parents[2] / "lib" / "ops" / "operations.def"
ROW = re.compile(r"^OPERATION\((\w+), (\w+), (\d), (\w+), (\w+),", re.MULTILINE)

POLICIES = ["", "_wrap", "_checked", "_trap", "_unchecked"]
SUFFIXES = {"BARE": [""], "POLICIES": POLICIES, "CLAMPED": [*POLICIES, "_saturate"]}


def spelled(name: str) -> str:
    """A keyword of C++ gets an underscore."""
    return f"{name}_" if name in ("and", "or", "xor") else name


def function(name: str, suffix: str, arity: int, shape: str) -> str:
    inputs = ["to", "value"] if shape == "CN_CONVERSION" else [*"abc"[:arity]]
    parameters = ", ".join("Type to" if x == "to" else f"const Value &{x}" for x in inputs)
    result, call = ("Checked", "call_checked") if suffix == "_checked" else ("Value", "call")
    # In parentheses, <windows.h> does not take these two for its macros.
    declared = f"({name})" if name in ("min", "max") else spelled(name + suffix)
    arguments = ", ".join(["on_error", f"Op::{spelled(name)}", f"cnum_{name}{suffix}", *inputs])
    return (
        f"[[nodiscard]] inline {result} {declared}({parameters}, OnError on_error = {{}}) {{\n"
        f"    return detail::{call}({arguments});\n}}"
    )


def header(name: str, purpose: str, includes: list[str], body: str) -> str:
    guard = f"CNUM_{name.upper()}_HPP"
    lines = "".join(f'#include "{include}"\n' for include in includes)
    return (
        f"// {purpose}\n"
        "// bindings/cpp/headers.py writes this file from the table of operations.\n\n"
        f"#ifndef {guard}\n#define {guard}\n\n{lines}\nnamespace cnum {{\n\n"
        f"// clang-format off\n{body}\n// clang-format on\n\n}} // namespace cnum\n\n#endif"
    )


def main() -> None:
    rows = ROW.findall(TABLE.read_text())
    if sys.argv[1] == "op":
        constants = "".join(f"    {spelled(row[1])} = CNUM_OP_{row[0]},\n" for row in rows)
        body = f"enum class Op : cnum_op {{\n{constants}}};"
        print(header("op", "The operations, as constants.", ["fold.h"], body))
        return
    functions = [
        function(name, suffix, int(arity), shape)
        for _, name, arity, entries, shape in rows
        for suffix in SUFFIXES[entries]
    ]
    purpose = "Every operation and policy as a function. cnum::add_wrap is cnum_add_wrap."
    includes = ["call.hpp", "integers.h", "math.h", "operators.h"]
    print(header("operations", purpose, includes, "\n".join(functions)))


if __name__ == "__main__":
    main()
