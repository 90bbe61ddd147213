"""Cells, and moving Python's numbers and text in and out of them.

A cell is a `cnum_value *` that Python owns. It is written once, by the call that makes it, and only
read after that, so threads can share it.
"""

import numbers
import operator
from collections.abc import Callable
from fractions import Fraction
from typing import Any, TypeAlias

from ._errors import error
from ._native import ffi, lib

Cell: TypeAlias = Any

CELL = ffi.typeof("cnum_value *")
I64_MIN, I64_MAX = -(1 << 63), (1 << 63) - 1

_TOO_LARGE = f"a literal has at most {lib.CNUM_MAX_LITERAL_BITS} bits"


def _own(cell: Cell) -> Cell:
    """Gives a finished cell a finalizer, if it holds anything to free."""
    return ffi.gc(cell, lib.cnumpy_release) if lib.cnumpy_is_on_heap(cell) else cell


def make(function: Callable[..., int], *arguments: object, why: str = "") -> Cell:
    """The value that a C function writes. `why` is the message if it fails."""
    cell = ffi.new(CELL)
    if status := function(cell, *arguments):
        raise error(status, _TOO_LARGE if status == lib.CNUM_ERR_LIMIT else why)
    return _own(cell)


def need(status: int, cell: Cell, what: str) -> None:
    """Raises if reading `what` out of a value has failed."""
    if status:
        name = text(lib.cnum_format_type_of, cell)
        state = "an uninit" if lib.cnum_is_uninit(cell) else "this"
        raise error(status, f"{state} {name} has no {what}")


def read(ctype: str, function: Callable[..., int], cell: Cell, what: str) -> Any:
    """The C scalar that a function reads out of a value."""
    out = ffi.new(ctype + " *")
    need(function(out, cell), cell, what)
    return out[0]


def kind(cell: Cell) -> int:
    code: int = lib.cnum_type_kind(lib.cnum_type_of(cell))
    return code


# ---- Text. A String may hold any bytes, and those that are not UTF-8 become lone surrogates.


def encode(string: str) -> bytes:
    if not isinstance(string, str):
        raise TypeError(f"expected a str, not {type(string).__name__}")
    return string.encode("utf-8", "surrogateescape")


def decode(data: bytes) -> str:
    return data.decode("utf-8", "surrogateescape")


def text(function: Callable[..., int], *arguments: object, why: str = "") -> str:
    """What a function writes in the manner of snprintf."""
    length = 255
    while True:
        buffer = ffi.new("char[]", length + 1)
        length = function(buffer, len(buffer), *arguments)
        if length < 0:
            raise error(-length, why)
        if length < len(buffer):
            return decode(ffi.unpack(buffer, length))


def from_string(data: bytes) -> Cell:
    return make(lib.cnum_from_string, data, len(data))


def to_string(cell: Cell) -> bytes:
    start, length = ffi.new("const char **"), ffi.new("size_t *")
    need(lib.cnum_to_string(start, length, cell), cell, "text")
    data: bytes = ffi.unpack(start[0], length[0])
    return data


# ---- Numbers, which cross in the byte encoding when they are large


def to_bytes(cell: Cell) -> bytes:
    size = read("size_t", lib.cnum_byte_size, cell, "byte encoding")
    buffer = ffi.new("char[]", size)
    need(lib.cnum_to_bytes(buffer, size, cell), cell, "byte encoding")
    data: bytes = ffi.unpack(buffer, size)
    return data


def _literal(code: int, *parts: int) -> Cell:
    size = max(part.bit_length() for part in parts) // 8 + 1
    data = b"".join(part.to_bytes(size, "little", signed=True) for part in parts)
    return make(lib.cnum_from_bytes, code, data, len(data), why="the denominator is not positive")


def from_int(n: int) -> Cell:
    if I64_MIN <= n <= I64_MAX:
        return make(lib.cnum_from_i64, lib.CNUM_INT_LITERAL, n)
    return _literal(lib.CNUM_INT_LITERAL, n)


def from_ratio(numerator: int, denominator: int) -> Cell:
    return _literal(lib.CNUM_REAL_LITERAL, numerator, denominator)


def from_number(x: object) -> Cell | None:
    """The cell of a Python number, or None for anything else."""
    if isinstance(x, bool):
        return make(lib.cnum_from_bool, x)
    if isinstance(x, float):
        return make(lib.cnum_from_double, x)
    if isinstance(x, int | numbers.Integral):
        return from_int(operator.index(x))
    if isinstance(x, numbers.Rational):
        return from_ratio(operator.index(x.numerator), operator.index(x.denominator))
    return None


def to_int(cell: Cell) -> int:
    """An integer of any type."""
    small: int = lib.cnumpy_small(cell)
    if small != I64_MIN:
        return small
    status = lib.cnum_to_i64(ffi.new("int64_t *"), cell)
    if status != lib.CNUM_ERR_OUT_OF_RANGE:
        need(status, cell, "integer value")
    return part(lib.cnum_numerator, cell)


def part(function: Callable[..., int], cell: Cell) -> int:
    """The numerator or the denominator of a finite number."""
    out = ffi.new(CELL)
    need(function(out, cell), cell, "exact value")
    return int.from_bytes(to_bytes(_own(out)), "little", signed=True)


@numbers.Rational.register
class _LowestTerms:
    """Fraction copies a Rational as it is, and so skips a gcd that takes quadratic time."""

    def __init__(self, cell: Cell) -> None:
        self.numerator = part(lib.cnum_numerator, cell)
        self.denominator = part(lib.cnum_denominator, cell)


def to_number(cell: Cell) -> int | Fraction | float:
    """The exact value of a number or a bool."""
    small: int = lib.cnumpy_small(cell)
    if small != I64_MIN:
        return small
    family = kind(cell)
    if family == lib.CNUM_KIND_BOOL:
        return bool(read("bool", lib.cnum_to_bool, cell, "value"))
    if family == lib.CNUM_KIND_FLOAT:
        if _is_python_float(cell):
            return to_float(cell)
    elif family != lib.CNUM_KIND_REAL_LITERAL:
        return part(lib.cnum_numerator, cell)
    terms: Any = _LowestTerms(cell)
    return Fraction(terms)


def _is_python_float(cell: Cell) -> bool:
    """Whether a float is narrow, or is a zero, an infinity or a NaN, which no Fraction can be."""
    if lib.cnum_type_width(lib.cnum_type_of(cell)) <= 64:
        return True
    category = read("cnum_class", lib.cnum_classify, cell, "value")
    return category not in (lib.CNUM_CLASS_NORMAL, lib.CNUM_CLASS_SUBNORMAL)


def to_float(cell: Cell) -> float:
    return float(read("double", lib.cnum_to_double, cell, "value as a Python float"))
