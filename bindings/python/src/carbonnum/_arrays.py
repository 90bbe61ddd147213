"""Conversions and operations on whole arrays. Each element is what the call for one value gives."""

import math
import numbers
import operator
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from decimal import Decimal
from typing import Any, NoReturn, TypeAlias

from . import _buffers, _native
from ._buffers import Row
from ._dtypes import size_of
from ._enums import Env, Kind, Policy, Raised, Rounding
from ._errors import Error, InvalidArgumentError, OutOfRangeError, TypeMismatchError, error
from ._foreign import is_scalar
from ._native import Type, Value
from ._op import Op
from ._scope import as_env
from ._type import u8

# A buffer, a NumPy array, or anything else that numpy.asarray knows through its array protocols.
Array: TypeAlias = Any

_CONVERSIONS = Op.CONVERT, Op.AS, Op.BIT_CAST


def convert_each(
    data: Array,
    to: Type,
    /,
    env: Env | Rounding = Rounding.NEAREST_EVEN,
    *,
    of: Type | None = None,
    out: Array | None = None,
) -> tuple[Array, Raised]:
    """`convert_ieee` of each element: the new array, and the union of the exceptions.

    A NumPy array gives a NumPy array, and any other buffer a memoryview. `of` is the elements' type
    where the array holds only their bits, as bytes do. `out` is an array to fill and return.
    """
    row, settled = _buffers.read(data, _checked(of)), as_env(env)
    job = _Job(Op.CONVERT, settled, _type(to), [row], row.shape)
    result, raised = job.run(out, for_numpy=_buffers.is_for_numpy(data))
    return result, Raised(raised)


def fold_ieee_each(
    op: Op,
    env: Env | Rounding,
    /,
    *operands: Array,
    of: Type | None = None,
    out: Array | None = None,
) -> tuple[Array, Raised]:
    """`fold_ieee` of each element: the new array, and the union of the exceptions.

    The arrays have one type, and NumPy's are broadcast. A number stands for every element, and one
    with no type of its own is rounded to theirs in the environment. See also `convert_each`.
    """
    settled, early = as_env(env), Raised.NONE

    def element(x: Any, to: Type) -> Value:
        nonlocal early
        if to.kind is not Kind.FLOAT or not _is_literal(x):
            return to(x)
        value, raised = Value(x).convert_ieee(to, settled)
        early |= raised
        return value

    job = _plan(Op(op), settled, operands, _checked(of), element)
    result, raised = job.run(out, for_numpy=_wants_numpy(operands))
    return result, Raised(raised) | early


def fold_each(
    op: Op, policy: Policy, /, *operands: Array, of: Type | None = None, out: Array | None = None
) -> tuple[Array, int | None]:
    """`fold` of each element: the new array, and the flat index of the first overflow or None.

    The arrays have one type, and NumPy's are broadcast. A number stands for every element, and is
    converted by calling that type. For the rest see `convert_each`.
    """
    job = _plan(Op(op), Policy(policy), operands, _checked(of), lambda x, to: to(x))
    result, first = job.run(out, for_numpy=_wants_numpy(operands))
    return result, first if first < math.prod(job.shape) else None


def pack(data: Array, /, *, of: Type | None = None) -> Array:
    """Elements of under 8 bits, which had a byte each, with no gap between them, low bits first.

    The result is an array of bytes: NumPy's for a NumPy array, and otherwise a memoryview.
    """
    row = _buffers.read(data, _checked(of))
    count = math.prod(row.shape)
    shape = (_packed_size(row.type, count),)
    result = _buffers.allocate(u8, shape, for_numpy=_buffers.is_for_numpy(data))
    if count:
        _native.repack(True, row.type, count, _buffers.describe(result).data, row.data)
    return result


def unpack(data: Array, of: Type, count: int, /) -> Array:
    """The inverse of `pack`. A NumPy array gives a NumPy array, and a buffer a memoryview."""
    packed, count = _buffers.read(data, u8).data, operator.index(count)
    if count < 0 or len(packed) < _packed_size(_type(of), count):
        raise InvalidArgumentError(f"{len(packed)} bytes do not hold {count} elements of {of}")
    result = _buffers.allocate(of, (count,), for_numpy=_buffers.is_for_numpy(data))
    if count:
        _native.repack(False, of, count, _buffers.describe(result).data, packed)
    return result


def _packed_size(of: Type, count: int) -> int:
    if not 0 < of.width < 8:
        raise TypeMismatchError(f"only a type of under 8 bits is packed, and not {of}")
    return (count * of.width + 7) // 8


def _type(x: object) -> Type:
    if not isinstance(x, Type):
        raise TypeMismatchError(f"expected a Type, such as carbonnum.f16, not {type(x).__name__}")
    return x


def _checked(of: Type | None) -> Type | None:
    return None if of is None else _type(of)


def _is_number(x: object) -> bool:
    return isinstance(x, Value | numbers.Number) or is_scalar(x)


def _is_literal(x: Any) -> bool:
    """Whether it has no type of its own. No literal is a Decimal's -0, infinity or NaN."""
    if isinstance(x, Decimal):
        return x.is_finite() and bool(x)
    return isinstance(x, float) or Value(x).type.kind in (Kind.INT_LITERAL, Kind.REAL_LITERAL)


def _wants_numpy(operands: Sequence[object]) -> bool:
    return any(_buffers.is_for_numpy(x) and not _is_number(x) for x in operands)


def _plan(
    op: Op,
    setting: Env | Policy,
    operands: Sequence[Any],
    of: Type | None,
    element: Callable[[Any, Type], Value],
) -> "_Job":
    name = op.name.lower()
    if op in _CONVERSIONS:
        raise InvalidArgumentError("an array is converted by convert_each")
    if len(operands) != op.arity:
        raise InvalidArgumentError(f"{name} takes {op.arity} operand(s), not {len(operands)}")
    arrays = {i: _buffers.read(x, of) for i, x in enumerate(operands) if not _is_number(x)}
    if not arrays:
        raise TypeMismatchError(f"no operand of {name} is an array")
    of, *others = dict.fromkeys(row.type for row in arrays.values())
    if others:
        raise TypeMismatchError(f"arrays of {of} and {others[0]} do not mix; convert one first")
    shape = _common_shape([row.shape for row in arrays.values()], _wants_numpy(operands))
    rows = [
        _buffers.spread(arrays[i], shape)
        if i in arrays
        else Row(memoryview(element(x, of).to_bytes()), 0, of, shape)
        for i, x in enumerate(operands)
    ]
    # One value takes an integer exponent exactly, but here it has the type of the array.
    is_whole_power = op is Op.POW and isinstance(operands[1], numbers.Integral)
    if is_whole_power and of.from_bytes(rows[1].data) != operands[1]:
        raise OutOfRangeError(f"the exponent has the array's type, and {of} would round it")
    # A policy negates an unsigned integer, which Carbon's operator does not.
    is_own = op is Op.NEG and of.kind is Kind.UINT
    to = of if is_own else _native.result_type(op, of, of if op.arity > 1 else None)
    return _Job(op, setting, to, rows, shape)


def _common_shape(shapes: list[tuple[int, ...]], may_broadcast: bool) -> tuple[int, ...]:
    if len(set(shapes)) == 1:
        return shapes[0]
    try:
        if may_broadcast:
            return tuple(_buffers.numpy().broadcast_shapes(*shapes))
    except ValueError:
        pass
    raise InvalidArgumentError(f"the shapes {' and '.join(map(str, shapes))} do not match")


@dataclass(frozen=True)
class _Job:
    """One call of the library: the operation, its result's type, and its operands."""

    op: Op
    setting: Env | Policy
    to: Type
    rows: list[Row]
    shape: tuple[int, ...]

    def run(self, out: Array | None, *, for_numpy: bool) -> tuple[Array, int]:
        """The filled array, and the exceptions or the first overflow."""
        if self.to.kind not in (Kind.INT, Kind.UINT, Kind.FLOAT, Kind.BOOL):
            raise TypeMismatchError(f"an array holds sized numbers or bools, and not {self.to}")
        if (status := self._call(0, 0)[0]) != 0:
            raise error(status, self._refusal())
        result = _buffers.allocate(self.to, self.shape, for_numpy=for_numpy) if out is None else out
        memory, count = _buffers.describe(result), math.prod(self.shape)
        stride, shape = _buffers.layout(memory, self.to)
        if count == 0 == math.prod(shape):
            return result, 0
        if shape != self.shape and out is not None:
            raise InvalidArgumentError(f"`out` has the shape {shape}, and not {self.shape}")
        if memory.is_copy or memory.data.readonly:
            raise InvalidArgumentError("`out` must be contiguous and writable")
        status, report, has_inputs = self._call(0, count, (memory.data, stride))
        if memory.is_big_endian and memory.item_size > 1:
            memory.data[:] = _buffers.swapped(memory.data, stride)
        if status and has_inputs:
            self._fail_at_first(status, count)
        if status:
            raise error(status, f"an element of {self.op.name.lower()} failed, part of the way")
        return result, report

    def _call(
        self, start: int, stop: int, out: tuple[memoryview, int] | None = None
    ) -> tuple[int, int, bool]:
        size, count = size_of(self.to), stop - start
        arrays = [out or (memoryview(bytearray(count * size)), size)]
        arrays += (row.part(start, stop) for row in self.rows)
        is_ieee, setting = isinstance(self.setting, Env), vars(self.setting)["_value_"]
        of = self.rows[0].type
        return _native.each(self.op.value, setting, is_ieee, self.to, of, count, *arrays)

    def _refusal(self) -> str:
        name, of = self.op.name.lower(), self.rows[0].type
        if self.op is Op.CONVERT:
            return f"an array of {of} does not convert to {self.to}"
        if isinstance(self.setting, Policy):
            return f"{name} does not take {of} under the policy {self.setting.name.lower()}"
        return f"in an environment, {name} does not take {of}"

    def _fail_at_first(self, status: int, count: int) -> NoReturn:
        """The library does not say which element failed, so this finds it by halves."""
        start, stop = 0, count
        while stop - start > 1:
            middle = (start + stop) // 2
            start, stop = (start, middle) if self._call(start, middle)[0] else (middle, stop)
        operands: list[Value | Type] = [
            row.type.from_bytes(row.part(start, stop)[0]) for row in self.rows
        ]
        try:
            if isinstance(self.setting, Policy):
                _native.fold(self.op, self.setting, *operands)
            else:
                operands += [self.to] * (self.op is Op.CONVERT)
                _native.fold_ieee(self.op, self.setting, *operands)
        except Error as failure:
            raise error(status, f"element {start}: {failure.message}") from None
        raise error(status, f"an element of {self.op.name.lower()} failed")
