"""Completes the class Value with the methods that need no speed, and are plainer in Python."""

from ._errors import Error, TypeMismatchError, UndefinedError, missing
from ._foreign import compare_foreign, from_foreign
from ._native import Value
from ._pickling import reduce_value
from ._plain import NUMBERS, to_python
from ._text import format_value


def to_offset(self: Value, /) -> tuple[int, int]:
    """A pointer's array, and its offset from that array's start in bytes."""
    array, _, _, offset = self._pointer()
    return array, offset


def is_integer(self: Value, /) -> bool:
    """Whether a number is finite and whole."""
    return bool(_number(self).is_finite()) and self.as_integer_ratio()[1] == 1


def conjugate(self: Value, /) -> Value:
    """A number itself, since it is real."""
    return _number(self)


def _number(value: Value) -> Value:
    if value.type.kind not in NUMBERS:
        raise missing(TypeMismatchError(f"this {value.type} is no number"))
    if value.is_uninit():
        raise missing(UndefinedError(f"an uninit {value.type} has no value"))
    return value


def _term(value: Value, index: int) -> int:
    try:
        return value.as_integer_ratio()[index]
    except Error as failure:
        raise missing(failure) from None


def _imag(value: Value) -> int:
    _number(value)
    return 0


METHODS = {
    "to_python": to_python,
    "to_offset": to_offset,
    "is_integer": is_integer,
    "conjugate": conjugate,
    "__format__": format_value,
    "__reduce__": reduce_value,
    "_compare_foreign": compare_foreign,  # which the extension calls, as it does _from_foreign
}
ATTRIBUTES = {
    "numerator": property(lambda x: _term(x, 0), doc="That of a finite number, in lowest terms."),
    "denominator": property(lambda x: _term(x, 1), doc="That of a finite number. It is positive."),
    "real": property(_number, doc="A number itself."),
    "imag": property(_imag, doc="0 for any number."),
    "_from_foreign": staticmethod(from_foreign),
    # Above that of NumPy's scalars, which then leave an operator to us, and below an array's.
    "__array_priority__": -1.0,
}


def complete() -> None:
    for name, method in METHODS.items():
        method.__name__, method.__qualname__ = name, f"Value.{name}"
    for name, member in (METHODS | ATTRIBUTES).items():
        setattr(Value, name, member)
