"""The exceptions: one for each status of the C library."""

from ._native import ffi, lib


class Error(Exception):
    """The base of every error of the library. Each subclass is also a built-in exception.

    Only an error from `evaluate` or a `Scope` has a place in the text, and may have a fix.
    """

    status: str = ""
    """The C library's name for the failure, such as "out-of-range"."""
    message: str
    """What is wrong, with the values involved."""
    fix: str | None = None
    """How to mend it, if there is advice."""
    line: int | None = None
    """The line at fault, from 1."""
    column: int | None = None
    """The column at fault, in characters from 1."""
    start: int | None = None
    end: int | None = None
    """`text[start:end]` is at fault."""

    def __init__(self, message: str) -> None:
        super().__init__(message)
        self.message = message

    def __str__(self) -> str:
        place = f"{self.line}:{self.column}: " if self.line else ""
        return place + self.message + (f"; {self.fix}" if self.fix else "")


class ParseError(Error, SyntaxError, ValueError):
    """Malformed text."""


class PrecedenceError(Error, SyntaxError, ValueError):
    """Operators that need parentheses."""


class BadNameError(Error, NameError):
    """A name that is unknown, or is declared twice."""


class BadTypeError(Error, ValueError):
    """No such type: i7, f24, a width past the limit."""


class TypeMismatchError(Error, TypeError):
    """No such operation or conversion for these types."""


class OutOfRangeError(Error, OverflowError, ValueError):
    """A value that its destination cannot hold."""


class ArithmeticOverflowError(Error, OverflowError):
    """A result that its type cannot hold."""


class DivisionByZeroError(Error, ZeroDivisionError):
    """An integer or a literal divided by zero."""


class ShiftRangeError(Error, ArithmeticError, ValueError):
    """A shift count outside 0 to N - 1."""


class UndefinedError(Error, ValueError):
    """A use of uninit, or of pointers, that has no answer."""


class LimitError(Error, OverflowError):
    """Too large, too deep or too much work."""


class NoMemoryError(Error, MemoryError):
    """An allocation failed."""


class InvalidArgumentError(Error, ValueError):
    """An argument that the function never takes, such as bytes of the wrong length."""


BY_STATUS: dict[int, type[Error]] = {
    lib.CNUM_ERR_SYNTAX: ParseError,
    lib.CNUM_ERR_PRECEDENCE: PrecedenceError,
    lib.CNUM_ERR_NAME: BadNameError,
    lib.CNUM_ERR_BAD_TYPE: BadTypeError,
    lib.CNUM_ERR_TYPE: TypeMismatchError,
    lib.CNUM_ERR_OUT_OF_RANGE: OutOfRangeError,
    lib.CNUM_ERR_OVERFLOW: ArithmeticOverflowError,
    lib.CNUM_ERR_DIVISION_BY_ZERO: DivisionByZeroError,
    lib.CNUM_ERR_SHIFT_RANGE: ShiftRangeError,
    lib.CNUM_ERR_UNDEFINED: UndefinedError,
    lib.CNUM_ERR_LIMIT: LimitError,
    lib.CNUM_ERR_NO_MEMORY: NoMemoryError,
    lib.CNUM_ERR_INVALID_ARGUMENT: InvalidArgumentError,
}

for _status, _class in BY_STATUS.items():
    _class.status = ffi.string(lib.cnum_status_name(_status)).decode()


def error(status: int, message: str) -> Error:
    return BY_STATUS[status]("there is no memory" if status == lib.CNUM_ERR_NO_MEMORY else message)
