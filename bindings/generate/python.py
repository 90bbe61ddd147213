"""The Python sources that follow from the tables, and the extension's docstrings from its stubs."""

import ast
import json
import keyword
import re
import textwrap
from collections.abc import Iterator

from table import ROOT, Operation, small_formats

PACKAGE = "bindings/python/src/carbonnum"
NATIVE = "bindings/python/native"
WRITTEN = "bindings/generate writes this file"

# What a method gives, and the sentence that follows the operation's own.
RULES = {
    "bare": ("Value", ""),
    "wrap": ("Value", "On overflow it gives the wrapped or IEEE result."),
    "checked": (
        "_Checked",
        "It gives the wrapped result, and whether it overflowed or None for uninit.",
    ),
    "trap": ("Value", "It raises on overflow, and on an uninit operand."),
    "unchecked": ("Value", "On overflow it gives uninit."),
    "saturate": ("Value", "On overflow it gives the nearest finite value."),
    "ieee": (
        "tuple[Value, Raised]",
        "It is rounded in an environment, and comes with the exceptions.",
    ),
}


def methods(table: list[Operation]) -> Iterator[tuple[str, Operation, str]]:
    """Each method's name, operation and rule."""
    for row in table:
        yield row.name + "_" * keyword.iskeyword(row.name), row, "bare"
        for rule in (*row.policies, *["ieee"] * row.has_ieee_entry):
            yield f"{row.name}_{rule}", row, rule


def method_stub(name: str, row: Operation, rule: str) -> str:
    result, sentence = RULES[rule]
    operands = (
        ["to: Type"] if row.is_conversion else ["b: _Operand", "c: _Operand"][: row.arity - 1]
    )
    parameters = [*operands, *["env: Env | Rounding"] * (rule == "ieee")]
    summary = f"`{row.name}` by the rules of IEEE 754." if rule == "ieee" else row.summary
    words = f'"""{summary} {sentence}'.rstrip()
    lines = textwrap.wrap(words, 97, initial_indent=" " * 8, subsequent_indent=" " * 8)
    listed = ", ".join(["self", *parameters, *["/"] * bool(parameters)])
    return f"    def {name}({listed}) -> {result}:\n" + "\n".join(lines) + '"""\n'


def operations_stub(table: list[Operation]) -> str:
    return f'''"""The operations, as methods. {WRITTEN} from their table."""

from typing import type_check_only

from ._enums import Env, Raised, Rounding
from ._native import Type, Value, _Checked, _Operand

@type_check_only
class Operations:
{"".join(method_stub(*method) for method in methods(table))}'''


def op_module(table: list[Operation]) -> str:
    members = "".join(
        f'    {row.constant} = {row.number}\n    """{row.summary}"""\n' for row in table
    )
    arities = textwrap.wrap("".join(str(row.arity) for row in table), 80)
    digits = "".join(f'    "{line}"\n' for line in arities)
    return f'''"""The operations, as constants. {WRITTEN} from their table."""

from enum import Enum


class Op(Enum):
    """An operation on `a`, `b` and `c`, for `apply`, `fold` and their kin."""

{members}
    @property
    def arity(self) -> int:
        """The number of operands. The second of a conversion is its Type."""
        return int(_ARITIES[self.value])


_ARITIES = (
{digits})
'''


def formats_module() -> str:
    types = "".join(f'{name} = Type("{name}")\n' for name in sorted(small_formats().values()))
    return f'''"""The small float formats. {WRITTEN} from their table."""

from ._native import Type

{types}'''


def package_module() -> str:
    """The package with its two lists of the small formats. mypy reads only a literal `__all__`."""
    names = sorted(small_formats().values())
    text = (ROOT / PACKAGE / "__init__.py").read_text()
    text = re.sub(r"(?<=_formats import \(\n)[^)]*", "".join(f"    {x},\n" for x in names), text)
    return re.sub(r"(?<=__all__ \+= \[\n)[^]]*", "".join(f'    "{x}",\n' for x in names), text)


def method_rows(table: list[Operation]) -> str:
    rows = "".join(
        f"METHOD({name}, {row.constant}, {rule.upper()})\n" for name, row, rule in methods(table)
    )
    return f"""// The operations, as methods. {WRITTEN} from their table.
//
// METHOD(name, operation, rule)

{rows}
#undef METHOD
"""


def signature(function: ast.FunctionDef, receiver: str) -> str:
    """The parameters as `inspect.signature` reads them from a docstring."""
    arguments = function.args
    for argument in ast.walk(arguments):
        if isinstance(argument, ast.arg):
            argument.annotation = None
    if not arguments.posonlyargs and receiver != "$module":
        arguments.posonlyargs.append(arguments.args.pop(0))
    listed = ast.unparse(arguments).split(", ")[receiver != "$module" :]
    return f"({', '.join([receiver, *listed] if receiver else listed)})\n--\n\n"


def docstrings(owner: str, body: list[ast.stmt]) -> Iterator[tuple[str, str]]:
    """The macro's name and text, for each class and function of a stub that has a docstring."""
    for node in body:
        if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
            if words := ast.get_docstring(node):
                functions = (x for x in node.body if isinstance(x, ast.FunctionDef))
                makers = (node.name + signature(x, "") for x in functions if x.name == "__new__")
                yield node.name, "".join(makers) + words
            yield from docstrings("Value" if node.name == "Operations" else node.name, node.body)
        elif isinstance(node, ast.FunctionDef) and (words := ast.get_docstring(node)):
            if "property" not in map(ast.unparse, node.decorator_list):
                receiver = "$module" if owner == "module" else "$self"
                words = node.name + signature(node, receiver) + words
            yield f"{owner}_{node.name}", words


def docs_header(stubs: list[str]) -> str:
    macros = "".join(
        f"#define DOC_{name} {json.dumps(text)}\n"
        for stub in stubs
        for name, text in docstrings("module", ast.parse(stub).body)
    )
    return f"""// The docstrings. {WRITTEN} from the stubs, so that help() agrees with them.

// clang-format off
{macros}// clang-format on
"""


def files(table: list[Operation]) -> dict[str, str]:
    stub = operations_stub(table)
    return {
        f"{PACKAGE}/__init__.py": package_module(),
        f"{PACKAGE}/_formats.py": formats_module(),
        f"{PACKAGE}/_op.py": op_module(table),
        f"{PACKAGE}/_operations.pyi": stub,
        f"{NATIVE}/methods.def": method_rows(table),
        f"{NATIVE}/docs.h": docs_header([(ROOT / PACKAGE / "_native.pyi").read_text(), stub]),
    }
