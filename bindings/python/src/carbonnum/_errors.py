"""The exceptions: one for each status of the C library."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Note:
    """A warning of the evaluator, or a call that led to an error.

    A place in a function that an earlier text declared is None.
    """

    kind: str
    """The name of a warning, such as `xor-as-power`, or else `call`."""
    message: str
    fix: str | None
    line: int | None
    column: int | None
    start: int | None
    end: int | None

    def __str__(self) -> str:
        return _sentence(self)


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
    calls: tuple[Note, ...] = ()
    """The calls of the language's functions that led to the error, innermost first."""

    def __init__(self, message: str, fix: str | None = None) -> None:
        super().__init__(message)
        self.message = message
        if fix is not None:
            self.fix = fix

    def __str__(self) -> str:
        return _sentence(self)


def _sentence(remark: Error | Note) -> str:
    place = f"{remark.line}:{remark.column}: " if remark.line else ""
    return place + remark.message + (f"; {remark.fix}" if remark.fix else "")


class ParseError(Error, SyntaxError, ValueError):
    """Malformed text."""

    status = "syntax"


class PrecedenceError(Error, SyntaxError, ValueError):
    """Operators that need parentheses."""

    status = "precedence"


class BadNameError(Error, NameError):
    """A name that is unknown, or is declared twice."""

    status = "name"


class BadTypeError(Error, ValueError):
    """No such type: i7, f24, a width past the limit."""

    status = "bad-type"


class TypeMismatchError(Error, TypeError):
    """No such operation or conversion for these types."""

    status = "type"


class OutOfRangeError(Error, OverflowError, ValueError):
    """A value that its destination cannot hold."""

    status = "out-of-range"


class ArithmeticOverflowError(Error, OverflowError):
    """A result that its type cannot hold."""

    status = "overflow"


class DivisionByZeroError(Error, ZeroDivisionError):
    """An integer or a literal divided by zero."""

    status = "division-by-zero"


class ShiftRangeError(Error, ArithmeticError, ValueError):
    """A shift count outside 0 to N - 1."""

    status = "shift-range"


class UndefinedError(Error, ValueError):
    """A use of uninit, or of pointers, that has no answer."""

    status = "undefined"


class LimitError(Error, OverflowError):
    """Too large, too deep or too much work."""

    status = "limit"


class NoMemoryError(Error, MemoryError):
    """An allocation failed."""

    status = "no-memory"


class InvalidArgumentError(Error, ValueError):
    """An argument that the function never takes, such as bytes of the wrong length."""

    status = "invalid-argument"


# The classes above stand in the order of cnum_status, from 1.
BY_STATUS: dict[int, type[Error]] = dict(enumerate(Error.__subclasses__(), 1))
STATUS_BY_NAME = {each.status: status for status, each in BY_STATUS.items()}


def error(status: int, message: str) -> Error:
    made = BY_STATUS[status]
    return made("there is no memory" if made is NoMemoryError else message)


def _with_attribute_error(base: type[Error]) -> type[Error]:
    # A pickle has the public class alone.
    members = {"__module__": "carbonnum", "__reduce__": lambda self: (base, self.args, vars(self))}
    return type(base.__name__, (base, AttributeError), members)


_MISSING: dict[type[Error], type[Error]] = {
    base: _with_attribute_error(base)
    for base in (TypeMismatchError, OutOfRangeError, UndefinedError)
}


def missing(cause: Error) -> Error:
    """The same error as an AttributeError too, which is what `hasattr` needs of a property."""
    return _MISSING.get(type(cause), type(cause))(cause.message)


# ---- A traceback shows the fields of a SyntaxError, and not its str.

_CONTEXT = 60  # characters of a long line, on each side of the fault


class _Message:
    """The str of an error, until something else is assigned."""

    def __get__(self, failure: Error | None, owner: type | None = None) -> object:
        return self if failure is None else str(failure)


# These hide the built-in fields, so that they are kept in __dict__ and a pickle has them.
for _class in (ParseError, PrecedenceError):
    for _name in ("msg", "filename", "lineno", "offset", "end_lineno", "end_offset", "text"):
        setattr(_class, _name, _Message() if _name == "msg" else None)


def point_at(failure: SyntaxError, text: str, line: int, start: int, end: int) -> None:
    """Lets a traceback show the line at fault, with a caret under text[start:end]."""
    line_start = text.rfind("\n", 0, start) + 1
    before = text[max(line_start, start - _CONTEXT) : start]
    rest = text[start : start + _CONTEXT].partition("\n")[0].rstrip("\r")
    failure.filename = "<carbonnum>"
    failure.text = "".join(
        c if c.isprintable() else " " if c == "\t" else "\ufffd" for c in before + rest
    )
    failure.lineno = failure.end_lineno = line
    failure.offset = len(before) + 1
    failure.end_offset = failure.offset + max(1, min(end - start, len(rest)))
