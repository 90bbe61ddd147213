"""The Rust sources that follow from the tables of operations and of formats.

The methods are written out, and not left to a macro, so that grep and an editor find each.
"""

import re
import textwrap

from table import ROOT, Operation, small_formats

# The standard library's names. Any other operation keeps the name that it has in C.
RENAMED = {
    "mod": "rem",
    "mod_euclid": "rem_euclid",
    "rotl": "rotate_left",
    "rotr": "rotate_right",
    "popcount": "count_ones",
    "clz": "leading_zeros",
    "ctz": "trailing_zeros",
    "reverse_bytes": "swap_bytes",
    "fma": "mul_add",
    "round_even": "round_ties_even",
    "round_away": "round",
    "sign_bit": "is_sign_negative",
    "min": "minimum",
    "max": "maximum",
    "min_number": "min",
    "max_number": "max",
    "expm1": "exp_m1",
    "log": "ln",
    "log1p": "ln_1p",
}

# A method of one of these names would hide that of the trait in std::ops.
OPERATORS = {"add", "sub", "mul", "div", "mod", "neg", "shl", "shr"}
BIT_OPERATORS = {"and", "or", "xor", "complement"}  # which also never overflow

# Results that are plain numbers. A count has an entry point that does not wrap it.
COUNTS = {"popcount", "clz", "ctz", "cls"}
EXPONENTS = {"ilog2": "u32", "ilogb": "i32"}

# For each family: its policy, its result, and the end of its methods' description.
FAMILIES = {
    "wrapping": ("wrap", "Self", "wrapped on overflow"),
    "checked": ("checked", "Option<Self>", "or `None` if it has no result in range"),
    "overflowing": ("checked", "(Self, bool)", "wrapped, and whether it overflowed"),
    "saturating": ("saturate", "Self", "clamped to the type's range"),
}

FAMILY_NOTES = {
    "wrapping": """\
In this family and the next three, `?` leaves what the standard library's method of that name
gives. The `Err` is for what Rust would refuse to compile, such as types that do not match, or
would panic on, such as a zero divisor. They also take literals and floats, where overflow is what
[`Policy`](crate::Policy) says.""",
    "checked": """\
`None` is overflow, a zero divisor or a shift count out of range. An uninit operand is
[`ErrorKind::Undefined`](crate::ErrorKind::Undefined).""",
    "overflowing": "An uninit operand is [`ErrorKind::Undefined`](crate::ErrorKind::Undefined).",
    "saturating": "Integer remainders, `<<` and `>>` do not saturate.",
}

# The types whose name is not their constant in lower case.
SPELLINGS = {
    "INT_LITERAL": "IntLiteral",
    "REAL_LITERAL": "RealLiteral",
    "U1": "UInt(1)",
    "STRING": "String",
}

METHODS_NOTE = """\
Each is [`Op::apply`] of its operation, under the standard library's name where that has one. A
result that is a `bool` or a plain number cannot be uninit, so there an uninit operand is
[`ErrorKind::Undefined`](crate::ErrorKind::Undefined)."""

OP_NOTE = """\
An operation on the operands `a`, `b` and `c`. It displays as its [name](Self::name), and parses
from it.

If one operand converts implicitly to the other's type, it is converted, and that is the type of
the result. Otherwise the error is [`ErrorKind::Type`], or [`ErrorKind::OutOfRange`] for a literal
that does not fit. A count or an exponent keeps its own type, and the type `b` of a conversion
comes from [`Value::from_type`]. A wrong number of operands is [`ErrorKind::InvalidArgument`]."""


def variant(row: Operation) -> str:
    return "".join(word.capitalize() for word in row.name.split("_"))


def doc(text: str, indent: int = 0) -> str:
    start = " " * indent + "/// "
    paragraphs = (
        textwrap.fill(part, 100, initial_indent=start, subsequent_indent=start) + "\n"
        for part in text.split("\n\n")
    )
    return f"{start.rstrip()}\n".join(paragraphs)


def source(purpose: str, body: str) -> str:
    notice = "bindings/generate writes this file from the library's tables. Do not edit it."
    return f"//! {purpose}\n//! {notice}\n\n{body}"


def mathematical() -> set[str]:
    """The operations whose path for floats is `function`. They may fill MPFR's cache."""
    table = (ROOT / "lib" / "ops" / "operations.def").read_text()
    return set(re.findall(r"^OPERATION\(\w+, (\w+),(?: [^,]+,){5} function\b", table, re.MULTILINE))


def op_source(table: list[Operation]) -> str:
    variants = "".join(
        f"{doc(row.summary, 8)}        {variant(row)} = {row.number},\n" for row in table
    )
    cached = mathematical()
    rows = "".join(
        f'    Row {{ name: "{row.name}", arity: {row.arity}, '
        f"fills_cache: {str(row.name in cached).lower()} }},\n"
        for row in table
    )
    return source(
        "The operations, as an enum.",
        "use crate::op::Row;\n#[cfg(doc)]\nuse crate::{ErrorKind, Value};\n\n"
        f"c_enum! {{\n{doc(OP_NOTE, 4)}    #[non_exhaustive]\n    Op {{\n{variants}    }}\n}}\n\n"
        f"/// A row for each operation, at its number.\n"
        f"pub(crate) const ROWS: &[Row; {len(table)}] = &[\n{rows}];\n",
    )


def types_source(_: list[Operation]) -> str:
    """A constant for each of type.h that names one type, with the number that it has there."""
    header = (ROOT / "include" / "carbonnum" / "type.h").read_text()
    spellings = SPELLINGS | small_formats()
    rows = "".join(
        f'    {name} = 0x{high}_{low} "{spellings.get(name, name.lower())}",\n'
        for name, high, low in re.findall(r"CNUM_(\w+) = 0x(\w{4})(\w{4})", header)
        if name not in {"STRUCT", "TYPE", "HOST"}
    )
    body = f"use crate::Type;\n\nnamed_types! {{\n{rows}}}\n"
    return source("The types that have a constant.", body)


def families_of(row: Operation) -> list[str]:
    if row.name in BIT_OPERATORS:
        return []
    return [family for family, (policy, _, _) in FAMILIES.items() if policy in row.policies]


def declarations(row: Operation) -> list[str]:
    """The entry points that the crate calls."""
    if row.name in COUNTS:
        return [f"cnum_{row.name}_u32(a: &Value) -> u32"]
    inputs = ", ".join(f"{name}: &Value" for name in "abc"[: row.arity])
    if row.is_conversion:
        inputs = "to: Type, a: &Value"
    suffixes = dict.fromkeys(["", *(f"_{FAMILIES[family][0]}" for family in families_of(row))])
    return [
        f"cnum_{row.name}{suffix}(out: &mut Out, "
        f"{'flag: &mut i32, ' if suffix == '_checked' else ''}{inputs}) -> Status"
        for suffix in suffixes
    ]


def entries_source(table: list[Operation]) -> str:
    lines = "".join(f"    fn {line};\n" for row in table for line in declarations(row))
    return source(
        "The operations' own entry points in C. None of them traps.",
        "use crate::raw::{Out, Status};\nuse crate::{Type, Value};\n\n"
        f"safe_functions! {{\n    prototypes:\n{lines}}}\n",
    )


def method(row: Operation, name: str, text: str, result: str, helper: str, entry: str) -> str:
    """One that hands its operands and an entry point to a function of call.rs."""
    others = "bc"[: row.arity - 1]
    parameters = "".join(f", {other}: &Self" for other in others)
    operands = f"(self, {', '.join(others)})" if others else "self"
    arguments = ", ".join(filter(None, [f"Op::{variant(row)}", entry, operands]))
    alias = f'    #[doc(alias = "{row.name}")]\n' if name == RENAMED.get(row.name) else ""
    return (
        f"{doc(text, 4)}{alias}    #[inline]\n"
        f"    pub fn {name}(&self{parameters}) -> Result<{result}> {{\n"
        f"        call::{helper}({arguments})\n    }}\n"
    )


def bare_method(row: Operation) -> str:
    name, entry = RENAMED.get(row.name, row.name), f"cnum_{row.name}"
    text = re.sub(r"`[^`]*`", lambda code: re.sub(r"\ba\b", "self", code[0]), row.summary)
    if row.shape == "CN_COMPARISON":
        text = text.replace(", as a `bool` value", "")
        return method(row, f"is_{name}", text, "bool", "truth", entry)
    if row.shape == "CN_PREDICATE":
        return method(row, name, text, "bool", "truth", entry)
    if row.name in COUNTS:
        text = text.replace(", wrapped to the type of `self`", "")
        return method(row, name, text, "u32", "count", f"{entry}_u32")
    if row.name in EXPONENTS:
        return method(row, name, text, EXPONENTS[row.name], "integer", entry)
    return method(row, name, text, "Self", "value", entry)


def family_method(row: Operation, family: str) -> str:
    policy, result, ending = FAMILIES[family]
    name = f"{family}_{RENAMED.get(row.name, row.name)}"
    text = f"[`Op::{variant(row)}`], {ending}."
    if family == "checked" and row.shape == "CN_POWER":
        # The entry point would work out the wrapped power, which can take seconds.
        return method(row, name, text, result, "checked_by_folding", "")
    helper = family if policy == "checked" else "value"
    return method(row, name, text, result, helper, f"cnum_{row.name}_{policy}")


def block(title: str, note: str, methods: list[str]) -> str:
    return doc(f"# {title}\n\n{note}") + "impl Value {\n" + "\n".join(methods) + "}\n"


def methods_source(table: list[Operation]) -> str:
    """convert.rs has the conversions, which need more words than the table has."""
    skipped = OPERATORS | BIT_OPERATORS
    rows = [row for row in table if row.name not in skipped and not row.is_conversion]
    return source(
        "A method for each operation that has no operator.",
        "use super::entries::*;\nuse crate::{call, Op, Result, Value};\n\n"
        + block("Operations", METHODS_NOTE, [bare_method(row) for row in rows]),
    )


def families_source(table: list[Operation]) -> str:
    rows = [row for row in table if not row.is_conversion]
    blocks = [
        block(
            f"{family.capitalize()} arithmetic",
            note,
            [family_method(row, family) for row in rows if family in families_of(row)],
        )
        for family, note in FAMILY_NOTES.items()
    ]
    return source(
        "The standard library's four families of names, for each operation that can overflow.",
        "use super::entries::*;\nuse crate::{call, Op, Result, Value};\n\n" + "\n".join(blocks),
    )


def files(table: list[Operation]) -> dict[str, str]:
    writers = {
        "op": op_source,
        "types": types_source,
        "entries": entries_source,
        "methods": methods_source,
        "families": families_source,
    }
    return {
        f"bindings/rust/src/generated/{name}.rs": write(table) for name, write in writers.items()
    }
