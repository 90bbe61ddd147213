"""Calling an operation: operands, requests to the glue, and the makers of Value's methods.

The closures here are the hot path. Each Python call costs about a tenth of an operation, so they
repeat a few lines that a helper could hold.
"""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, TypeAlias, TypeVar, Union

from . import _cells, _type, _value
from ._cells import CELL, I64_MAX, I64_MIN, Cell
from ._enums import Op, Policy
from ._errors import TypeMismatchError, error
from ._native import ffi, lib

if TYPE_CHECKING:
    from ._type import Type
    from ._value import Value

Operand: TypeAlias = Union["Value", int, Fraction, float]
Checked: TypeAlias = tuple["Value", bool | None]
Function = TypeVar("Function", bound=Callable[..., object])

_new_cell, _new_object, NULL = ffi.new, object.__new__, ffi.NULL
_operate, _binary = lib.cnumpy_operate, lib.cnumpy_binary
_binary_i64, _i64_binary = lib.cnumpy_binary_i64, lib.cnumpy_i64_binary
_STATUS_MASK, _ON_HEAP, _FLAG = lib.CNUMPY_STATUS_MASK, lib.CNUMPY_ON_HEAP, lib.CNUMPY_FLAG
_OVERFLOWED = {lib.CNUM_FLAG_CLEAR: False, lib.CNUM_FLAG_SET: True, lib.CNUM_FLAG_UNINIT: None}


def adopt(cell: Cell) -> Value:
    """The value of a cell that a C function has just written, and that has no finalizer."""
    return _result(cell, _ON_HEAP if lib.cnumpy_is_on_heap(cell) else 0)


def wrap(cell: Cell) -> Value:
    """A value that copies any cell, in constant time."""
    copy = _new_cell(CELL)
    lib.cnum_copy(copy, cell)
    return adopt(copy)


def cell_of(x: object) -> Cell:
    """The cell of anything that `Value` takes. Keep `x` alive while the cell is in use."""
    if isinstance(x, _value.Value):
        return x._cell
    if isinstance(x, _type.Type):
        return _cells.make(lib.cnum_from_type, x._code, why=f"{x} does not name one type")
    if isinstance(x, str):
        return _cells.from_string(_cells.encode(x))
    if (cell := _cells.from_number(x)) is None:
        raise TypeMismatchError(f"a Python {type(x).__name__} cannot become a value")
    return cell


def request_for(op: Op, entry: int, setting: int) -> int:
    return int(op.value + entry + setting * lib.CNUMPY_SETTING)


def _result(cell: Cell, outcome: int, request: int = 0, *operands: object) -> Value:
    """The value of an outcome, or its exception."""
    if status := outcome & _STATUS_MASK:
        cells = [*map(cell_of, operands), NULL, NULL][:3]
        op = request % lib.CNUMPY_SETTING
        raise error(status, _cells.text(lib.cnum_explain, status, op, *cells))
    value = _new_object(_value.Value)
    value._cell = cell
    if outcome & _ON_HEAP:
        # Kept apart from the cell. What ffi.gc returns dangles once it is finalized, and in a
        # garbage cycle another object's __del__ can read the value after that.
        value._finalizer = ffi.gc(cell, lib.cnumpy_release)
    return value


def operate(request: int, *operands: object) -> Checked:
    """Any request, on as many operands as its operation has."""
    a, b, c, *_ = *map(cell_of, operands), NULL, NULL
    cell = _new_cell(CELL)
    outcome = _operate(cell, request, a, b, c)
    return _result(cell, outcome, request, *operands), _OVERFLOWED[outcome // _FLAG]


# ---- Methods. `rule` is a policy, or else the docstring of the bare name.

_POLICY_DOCS = {
    Policy.WRAP: "gives the wrapped or IEEE result on overflow",
    Policy.CHECKED: "gives the wrapped result and whether it overflowed, or None for uninit",
    Policy.TRAP: "raises on overflow, and on an uninit operand",
    Policy.UNCHECKED: "gives uninit on overflow",
    Policy.SATURATE: "gives the nearest finite value on overflow",
}


def _request(op: Op, rule: Policy | str) -> int:
    if isinstance(rule, Policy):
        return request_for(op, lib.CNUMPY_RUN, rule.value)
    return request_for(op, lib.CNUMPY_APPLY, lib.CNUM_MODE_DEVELOPMENT)


def _named(method: Function, op: Op, rule: Policy | str) -> Function:
    name = op.name.lower()
    if isinstance(rule, Policy):
        method.__doc__ = f"The form of `{name}` that {_POLICY_DOCS[rule]}."
        name += "_" + rule.name.lower()
    else:
        method.__doc__ = rule
        name += "_" if name in ("and", "or", "as") else ""
    method.__name__, method.__qualname__ = name, f"Value.{name}"
    return method


def unary(op: Op, rule: Policy | str) -> Callable[[Value], Value]:
    request = _request(op, rule)

    def method(a: Value, /) -> Value:
        cell = _new_cell(CELL)
        return _result(cell, _operate(cell, request, a._cell, NULL, NULL), request, a)

    return _named(method, op, rule)


def _two_operands(request: int, is_checked: bool, is_operator: bool) -> Callable[..., Any]:
    def method(a: Value, b: Operand, /) -> Any:
        cell = _new_cell(CELL)
        if type(b) is type(a):
            outcome = _binary(cell, request, a._cell, b._cell)
        elif type(b) is int and I64_MIN <= b <= I64_MAX:
            outcome = _binary_i64(cell, request, a._cell, b)
        elif (other := _cells.from_number(b) if is_operator else cell_of(b)) is not None:
            outcome = _binary(cell, request, a._cell, other)
        else:
            return NotImplemented
        if outcome:
            value = _result(cell, outcome, request, a, b)
        else:
            value = _new_object(type(a))
            value._cell = cell
        return (value, _OVERFLOWED[outcome // _FLAG]) if is_checked else value

    return method


def binary(op: Op, rule: Policy | str) -> Callable[[Value, Operand], Value]:
    return _named(_two_operands(_request(op, rule), False, False), op, rule)


def ternary(op: Op, rule: str) -> Callable[[Value, Operand, Operand], Value]:
    request = _request(op, rule)

    def method(a: Value, b: Operand, c: Operand, /) -> Value:
        return operate(request, a, b, c)[0]

    return _named(method, op, rule)


def cast(op: Op, rule: Policy | str) -> Callable[[Value, Type], Value]:
    return _named(_two_operands(_request(op, rule), False, False), op, rule)


def checked_unary(op: Op) -> Callable[[Value], Checked]:
    request = _request(op, Policy.CHECKED)

    def method(a: Value, /) -> Checked:
        return operate(request, a)

    return _named(method, op, Policy.CHECKED)


def checked_binary(op: Op) -> Callable[[Value, Operand], Checked]:
    return _named(_two_operands(_request(op, Policy.CHECKED), True, False), op, Policy.CHECKED)


def checked_cast(op: Op) -> Callable[[Value, Type], Checked]:
    return _named(_two_operands(_request(op, Policy.CHECKED), True, False), op, Policy.CHECKED)


def operator(op: Op) -> Callable[[Value, Operand], Value]:
    """An operator such as __add__, which leaves what is no number to the other operand."""
    return _two_operands(_request(op, ""), False, True)


def reflected(op: Op) -> Callable[[Value, Operand], Value]:
    """An operator such as __radd__."""
    request = _request(op, "")

    def method(b: Value, a: Operand, /) -> Any:
        cell = _new_cell(CELL)
        if type(a) is int and I64_MIN <= a <= I64_MAX:
            outcome = _i64_binary(cell, request, a, b._cell)
        elif (other := _cells.from_number(a)) is not None:
            outcome = _binary(cell, request, other, b._cell)
        else:
            return NotImplemented
        return _result(cell, outcome, request, a, b)

    return method
