"""Types, which also make values."""

from __future__ import annotations

import math
import operator
from typing import TYPE_CHECKING, final

from . import _cells, _dispatch
from ._enums import Kind
from ._errors import BadTypeError, OutOfRangeError, TypeMismatchError
from ._native import ffi, lib

if TYPE_CHECKING:
    from ._dispatch import Operand
    from ._value import Value


@final
class Type:
    """A type, by its name: `Type("i32")`, `Type("Int(7)")`. Call it to make a value."""

    __slots__ = ("_code",)
    _code: int

    def __new__(cls, name: str, /) -> Type:
        if name == "struct":  # what C prints for every struct's type, and does not read
            return type_of_code(lib.CNUM_STRUCT)
        code, data = ffi.new("cnum_type *"), _cells.encode(name)
        if lib.cnum_type_parse(code, data, len(data)):
            raise BadTypeError(f"there is no type {name!r}")
        return type_of_code(code[0])

    def __call__(self, x: Operand | str, /) -> Value:
        """Converts implicitly, so `i8(300)` and `i32(1.5)` raise.

        A Python float counts as the real literal of its exact value, so `f32(0.1)` rounds. For a
        float type, zeros, infinities and NaNs stay what they are. To read text, use `parse`.
        """
        if type(x) is int and _cells.I64_MIN <= x <= _cells.I64_MAX:
            cell = ffi.new(_cells.CELL)
            if not lib.cnum_from_i64(cell, self._code, x):
                return _dispatch.adopt(cell)
        if isinstance(x, str) and self.kind is not Kind.STRING:
            raise TypeMismatchError(f"a str does not convert to {self}; use parse(text, {self})")
        if isinstance(x, float) and not math.isfinite(x) and self.kind is not Kind.FLOAT:
            raise OutOfRangeError(f"{x} does not fit in {self}, which holds only finite numbers")
        value = source_for(self, x)
        return value if lib.cnum_type_of(value._cell) == self._code else value.convert(self)

    @property
    def name(self) -> str:
        """The name that `Type` reads."""
        return _cells.text(lib.cnum_type_format, self._code)

    @property
    def kind(self) -> Kind:
        """The family that the type belongs to."""
        return Kind(lib.cnum_type_kind(self._code))

    @property
    def width(self) -> int:
        """The width in bits, or 0 if the type has none."""
        return int(lib.cnum_type_width(self._code))

    @property
    def precision(self) -> int:
        """The bits in a float's significand, the leading one included. 0 for other types."""
        return int(lib.cnum_type_precision(self._code))

    def least(self) -> Value:
        """The least finite value of a sized integer or a float."""
        why = f"{self} has no least value"
        return _dispatch.wrap(_cells.make(lib.cnum_type_least, self._code, why=why))

    def greatest(self) -> Value:
        """The greatest finite value of a sized integer or a float."""
        why = f"{self} has no greatest value"
        return _dispatch.wrap(_cells.make(lib.cnum_type_greatest, self._code, why=why))

    def uninit(self) -> Value:
        """The value that has this type and no content."""
        why = f"{self} does not name one type"
        return _dispatch.wrap(_cells.make(lib.cnum_uninit, self._code, why=why))

    def from_bytes(self, data: bytes | bytearray | memoryview, /) -> Value:
        """The value whose little-endian encoding this is. The inverse of `Value.to_bytes`."""
        data = memoryview(data).tobytes()
        why = f"these {len(data)} bytes do not encode a value of {self}"
        return _dispatch.wrap(
            _cells.make(lib.cnum_from_bytes, self._code, data, len(data), why=why)
        )

    def __eq__(self, other: object) -> bool:
        return self._code == other._code if isinstance(other, Type) else NotImplemented

    def __hash__(self) -> int:
        return self._code

    def __repr__(self) -> str:
        return self.name

    def __reduce__(self) -> tuple[object, ...]:
        return Type, (self.name,)


def source_for(to: Type, x: Operand | str) -> Value:
    """The value that `to(x)` converts. A float becomes a literal, if a literal can hold it."""
    value = _dispatch.wrap(_dispatch.cell_of(x))
    if not isinstance(x, float) or to._code == lib.CNUM_F64:
        return value
    if to.kind is Kind.FLOAT and (x == 0 or not math.isfinite(x)):
        return value.as_(to)
    return value.convert_wrap(RealLiteral) if math.isfinite(x) else value


def type_of_code(code: int) -> Type:
    result = object.__new__(Type)
    result._code = code
    return result


def code_of(to: Type) -> int:
    if not isinstance(to, Type):
        raise TypeMismatchError(f"expected a Type, not {type(to).__name__}")
    return to._code


def _sized(kind: Kind, width: int, rule: str) -> Type:
    code, width = ffi.new("cnum_type *"), operator.index(width)
    if not 0 <= width < 1 << 32 or lib.cnum_type_make(code, kind.value, width):
        raise BadTypeError(f"the width must be {rule}")
    return type_of_code(code[0])


def Int(width: int, /) -> Type:
    """The two's complement type of any width from 1 to 8,388,608. `Int(32)` is `i32`."""
    return _sized(Kind.INT, width, f"from 1 to {lib.CNUM_MAX_WIDTH}")


def UInt(width: int, /) -> Type:
    """The unsigned type of any width from 1 to 8,388,608. `UInt(32)` is `u32`."""
    return _sized(Kind.UINT, width, f"from 1 to {lib.CNUM_MAX_WIDTH}")


def Float(width: int, /) -> Type:
    """The float type of 16, 32, 64 or 80 bits, or of a multiple of 32 from 128 to 512."""
    return _sized(Kind.FLOAT, width, "16, 32, 64, 80, or a multiple of 32 from 128 to 512")


IntLiteral = Type("IntLiteral")
RealLiteral = Type("RealLiteral")
Bool = Type("bool")
String = Type("String")
i8, i16, i32, i64, i128, i256 = Int(8), Int(16), Int(32), Int(64), Int(128), Int(256)
u8, u16, u32, u64, u128, u256 = UInt(8), UInt(16), UInt(32), UInt(64), UInt(128), UInt(256)
f16, f32, f64, f80, f128, f256 = Float(16), Float(32), Float(64), Float(80), Float(128), Float(256)
