"""The legality check, tokens of C and Rust, and pointers."""

import operator
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from typing import TYPE_CHECKING, TypeAlias

from . import _native
from ._enums import DataModel, Kind, Legality, Rank, Spelling
from ._errors import BadTypeError, InvalidArgumentError, OutOfRangeError
from ._native import Type, Value
from ._type import f64, f80, f128

if TYPE_CHECKING:
    Operand: TypeAlias = _native._Operand
else:
    Operand = Value | int | Fraction | float | Decimal


@dataclass(frozen=True)
class Conversion:
    """The answer of `check_conversion`."""

    legality: Legality
    exact: bool
    """Whether nothing is rounded. False if the conversion is refused."""
    reason: str
    """Why, in a sentence that a compiler can show."""

    def __bool__(self) -> bool:
        """Whether the conversion is implicit."""
        return self.legality is Legality.IMPLICIT


def check_conversion(to: Type, source: Type | Operand, /) -> Conversion:
    """Whether a type, or one value, converts to `to`. A refusal is an answer, and not an error."""
    legality, exact, reason = _native.check(to, source)
    return Conversion(Legality(legality), exact, reason)


@dataclass(frozen=True)
class Token:
    """The answer of `parse_token`."""

    value: Value
    rank: Rank
    overflow: bool
    """Whether an integer of Rust wrapped to its type, or a float became infinite."""


_LONG_DOUBLES = {None: 0, f64: 0x10000, f80: 0x20000, f128: 0x30000}


def parse_token(
    text: str, spelling: Spelling, model: DataModel, /, *, long_double: Type | None = None
) -> Token:
    """Reads a number of C or Rust with its suffix, in the type that the language gives it.

    The text has no sign. A token of C with the suffix L needs `long_double`: f64, f80 or f128.
    """
    if Spelling(spelling) not in (Spelling.C, Spelling.RUST):
        raise InvalidArgumentError("only Spelling.C and Spelling.RUST have suffixes")
    if long_double not in _LONG_DOUBLES:
        raise InvalidArgumentError("long_double must be f64, f80 or f128")
    flags = Spelling(spelling).value | DataModel(model).value | _LONG_DOUBLES[long_double]
    try:
        value, rank, overflow = _native.read_token(text, flags)
    except BadTypeError as failure:
        if long_double is None and text.endswith(("l", "L")):
            failure.fix = "name its format with `long_double`"
        raise
    return Token(value, Rank(rank), overflow)


def pointer(of: Type, array: int, element_size: int, length: int, offset: int) -> Value:
    description = [operator.index(n) for n in (array, element_size, length, offset)]
    if not all(0 <= n < 1 << 64 for n in description):
        raise OutOfRangeError("an array is described by numbers from 0 to 2**64 - 1")
    return _native.make_pointer(of, *description)


def from_array(width: int, array: int, element_size: int, length: int) -> Value:
    """A pointer of `width` bits to the start of an array. `array` tells the host's arrays apart."""
    return pointer(_native.make_type(Kind.POINTER.value, width), array, element_size, length, 0)
