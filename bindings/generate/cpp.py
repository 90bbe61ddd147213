"""The C++ headers that follow from the tables of operations and of formats.

The functions are written out, and not left to a macro, so that grep and an editor find each.
"""

from table import Operation, small_formats


def spelled(name: str) -> str:
    """A keyword of C++ gets an underscore."""
    return f"{name}_" if name in ("and", "or", "xor") else name


def function(operation: Operation, suffix: str) -> str:
    name = operation.name
    inputs = ["to", "value"] if operation.is_conversion else [*"abc"[: operation.arity]]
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
        "// bindings/generate writes this file from their table.\n\n"
        f"#ifndef {guard}\n#define {guard}\n\n{lines}\nnamespace cnum {{\n\n"
        f"// clang-format off\n{body}\n// clang-format on\n\n}} // namespace cnum\n\n#endif\n"
    )


def files(table: list[Operation]) -> dict[str, str]:
    constants = "".join(f"    {spelled(row.name)} = CNUM_OP_{row.constant},\n" for row in table)
    functions = [
        function(row, suffix)
        for row in table
        for suffix in ["", *(f"_{policy}" for policy in row.policies)]
    ]
    formats = [
        f"inline constexpr Type {name}{{CNUM_{constant}}};"
        for constant, name in small_formats().items()
    ]
    return {
        "include/carbonnum/formats.hpp": header(
            "formats", "The small float formats.", ["type.hpp"], "\n".join(formats)
        ),
        "include/carbonnum/op.hpp": header(
            "op",
            "The operations, as constants.",
            ["op.h"],
            f"enum class Op : cnum_op {{\n{constants}}};",
        ),
        "include/carbonnum/operations.hpp": header(
            "operations",
            "Every operation and policy as a function. cnum::add_wrap is cnum_add_wrap.",
            ["call.hpp", "integers.h", "math.h", "operators.h"],
            "\n".join(functions),
        ),
    }
