"""The types that have a name in the package, and those of any width."""

from typing import SupportsIndex

from ._enums import Kind
from ._native import Type, make_type


def Int(width: SupportsIndex, /) -> Type:
    """The two's complement type of any width from 1 to 8,388,608. `Int(32)` is `i32`."""
    return make_type(_INT, width)


def UInt(width: SupportsIndex, /) -> Type:
    """The unsigned type of any width from 1 to 8,388,608. `UInt(32)` is `u32`."""
    return make_type(_UINT, width)


def Float(width: SupportsIndex, /) -> Type:
    """The float type of 16, 32, 64 or 80 bits, or of a multiple of 32 from 128 to 512."""
    return make_type(_FLOAT, width)


_INT, _UINT, _FLOAT = Kind.INT.value, Kind.UINT.value, Kind.FLOAT.value

IntLiteral = Type("IntLiteral")
RealLiteral = Type("RealLiteral")
Bool = Type("bool")
String = Type("String")
i8, i16, i32, i64, i128, i256 = Int(8), Int(16), Int(32), Int(64), Int(128), Int(256)
u8, u16, u32, u64, u128, u256 = UInt(8), UInt(16), UInt(32), UInt(64), UInt(128), UInt(256)
f16, f32, f64, f80, f128, f256 = Float(16), Float(32), Float(64), Float(80), Float(128), Float(256)
