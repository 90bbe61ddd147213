"""Reads the tables of operations and of formats, from which the bindings' sources are written."""

import re
from dataclasses import dataclass
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROW = re.compile(r"^(?:// (.*)\n)?OPERATION\((\w+), (\w+), (\d), (\w+), (\w+),", re.MULTILINE)

FOUR = ("wrap", "checked", "trap", "unchecked")
POLICIES = {"BARE": (), "POLICIES": FOUR, "CLAMPED": (*FOUR, "saturate")}


@dataclass(frozen=True)
class Operation:
    number: int
    constant: str
    """As in CNUM_OP_DIV_FLOOR."""
    name: str
    """As in cnum_div_floor."""
    arity: int
    policies: tuple[str, ...]
    """Those that have an entry point, beside the bare name."""
    shape: str
    summary: str
    """One line of Markdown on the operands a, b and c."""

    @property
    def is_conversion(self) -> bool:
        """Whether the second operand is a type."""
        return self.shape == "CN_CONVERSION"

    @property
    def has_ieee_entry(self) -> bool:
        """Whether ieee.h has a function for it, such as cnum_add_ieee."""
        return f"cnum_{self.name}_ieee(" in (ROOT / "include" / "carbonnum" / "ieee.h").read_text()


def operations() -> list[Operation]:
    rows = ROW.findall((ROOT / "lib" / "ops" / "operations.def").read_text())
    if undescribed := [row[1] for row in rows if not row[0]]:
        raise SystemExit(f"operations.def lacks a line of description above {undescribed[0]}")
    return [
        Operation(number, constant, name, int(arity), POLICIES[entries], shape, summary)
        for number, (summary, constant, name, arity, entries, shape) in enumerate(rows)
    ]


def small_formats() -> dict[str, str]:
    """The name of each small float format, by its constant."""
    rows = (ROOT / "lib" / "core" / "formats.def").read_text()
    return dict(re.findall(r'^FORMAT\((\w+), +"(\w+)"', rows, re.MULTILINE))
