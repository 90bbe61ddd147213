"""The numbers that the extension does not know: Decimal, NumPy's scalars, and the `numbers`."""

import contextlib
import numbers
import operator
import sys
from decimal import Decimal
from typing import Any

from ._dtypes import type_of_dtype
from ._enums import Kind
from ._errors import LimitError, OutOfRangeError
from ._native import Type, Value, parse
from ._plain import fraction, is_number, to_python
from ._type import RealLiteral


def is_scalar(x: object) -> bool:
    """Whether x is a scalar of NumPy or ml_dtypes, of which there is none before NumPy's import."""
    return isinstance(x, getattr(sys.modules.get("numpy"), "generic", ()))


def _from_scalar(x: Any) -> Value | None:
    of = type_of_dtype(x.dtype)
    if of is None:
        return None
    if of.kind is not Kind.FLOAT:
        return Value(x.item())
    data = x.tobytes()
    return of.from_bytes(data if sys.byteorder == "little" else data[::-1])


def _from_decimal(x: Decimal, to: Type | None) -> Value:
    text = "-" * x.is_signed() + "nan" if x.is_nan() else Decimal.__str__(x)
    if to is not None and to.kind is Kind.FLOAT:
        # As a float does, it keeps its zeros, infinities and NaNs. 1e-999999999 needs no literal.
        if not x.is_finite() or not x:
            return to(float(text))
        with contextlib.suppress(OutOfRangeError):
            return parse(text, to, relaxed=True)
    if not x.is_finite():
        raise OutOfRangeError(
            f"{text} does not fit in RealLiteral, which holds only finite numbers"
        )
    return parse(text, RealLiteral, relaxed=True)


def from_foreign(x: Any, to: Type | None) -> Value | None:
    """The exact value of a number, or else None. `to` is a Type that is being called."""
    if is_scalar(x):
        return _from_scalar(x)
    if isinstance(x, Decimal):
        return _from_decimal(x, to)
    if isinstance(x, numbers.Integral):
        return Value(operator.index(x))
    if isinstance(x, numbers.Rational):
        return RealLiteral(operator.index(x.numerator)) / operator.index(x.denominator)
    return None


def compare_foreign(self: Value, other: Any, name: str, /) -> Any:
    """The comparison that the module `operator` has under this name, of exact values."""
    holds = getattr(operator, name)
    if isinstance(other, Decimal) and not other.is_finite():
        return holds(self, float("nan") if other.is_nan() else float(other))
    try:
        if (value := from_foreign(other, None)) is not None:
            return holds(self, value)
    except LimitError:
        pass
    if not isinstance(other, numbers.Number):
        return NotImplemented
    if isinstance(other, numbers.Complex) and not isinstance(other, numbers.Real):
        if name not in ("eq", "ne"):
            return NotImplemented
        return holds(self, other.real) if other.imag == 0 else name == "ne"
    if not is_number(self) and (self.type.kind is not Kind.BOOL or self.is_uninit()):
        return holds(self, 0)  # which is unequal, or raises
    # The other number knows how it compares with Python's own. A Decimal takes a float amiss.
    plain = to_python(self)
    if isinstance(plain, float) and isinstance(other, Decimal):
        return holds(fraction(self), other) if self.is_finite() else holds(plain, 0)
    return holds(plain, other)
