"""A value as the plain Python object that it equals."""

import numbers
from fractions import Fraction
from typing import Any

from ._enums import Class, Kind
from ._errors import UndefinedError
from ._native import Value

INTEGERS = frozenset({Kind.INT_LITERAL, Kind.INT, Kind.UINT})
NUMBERS = INTEGERS | {Kind.REAL_LITERAL, Kind.FLOAT}


def is_number(value: Value) -> bool:
    """Whether it is a number that is not uninit. A bool is none."""
    return value.type.kind in NUMBERS and not value.is_uninit()


@numbers.Rational.register
class _LowestTerms:
    """Fraction copies a Rational as it is, and so skips a gcd that takes quadratic time."""

    def __init__(self, value: Value) -> None:
        self.numerator, self.denominator = value.as_integer_ratio()


def fraction(value: Value) -> Fraction:
    terms: Any = _LowestTerms(value)
    return Fraction(terms)


def to_python(self: Value, /) -> Any:
    """The exact Python equivalent. Uninit raises.

    An integer gives an int, a RealLiteral a Fraction, and a float of up to 64 bits a float. A wider
    float gives a Fraction, or a float if it is a zero, an infinity or a NaN. The others give a
    bool, a str, a Type or a dict. A value with no equivalent, such as a pointer, gives itself.
    """
    of = self.type
    if self.is_uninit():
        raise UndefinedError(f"an uninit {of} has no value")
    match of.kind:
        case Kind.INT_LITERAL | Kind.INT | Kind.UINT:
            return int(self)
        case Kind.FLOAT if of.width <= 64 or self.classify() not in (Class.NORMAL, Class.SUBNORMAL):
            return float(self)
        case Kind.FLOAT | Kind.REAL_LITERAL:
            return fraction(self)
        case Kind.BOOL:
            return bool(self)
        case Kind.STRING:
            return self._text()
        case Kind.STRUCT:
            fields = self.fields()
            return dict(zip(fields, map(to_python, fields.values()), strict=True))
    return self._named_type() or self
