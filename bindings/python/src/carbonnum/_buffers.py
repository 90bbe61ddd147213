"""Buffers and NumPy arrays, as the rows of little-endian elements that the library works on."""

import math
import sys
from dataclasses import dataclass
from typing import Any

from ._dtypes import dtype_of_type, optional, size_of, type_of_dtype
from ._enums import Kind
from ._errors import InvalidArgumentError, TypeMismatchError
from ._native import Type
from ._type import Bool, Float, Int, UInt, f80

IS_BIG_ENDIAN = sys.byteorder == "big"

# The formats that memoryview can index.
FORMATS = {Bool: "?", Float(32): "f", Float(64): "d"}
FORMATS |= {Int(8 << i): code for i, code in enumerate("bhiq")}
FORMATS |= {UInt(8 << i): code for i, code in enumerate("BHIQ")}


@dataclass(frozen=True)
class Row:
    """Elements that are `stride` bytes apart. With a stride of 0, one stands for all."""

    data: memoryview
    stride: int
    type: Type
    shape: tuple[int, ...]

    def part(self, start: int, stop: int) -> tuple[memoryview, int]:
        data = self.data[start * self.stride : stop * self.stride] if self.stride else self.data
        return data, self.stride


def is_for_numpy(x: object) -> bool:
    return hasattr(x, "__array_interface__") or hasattr(x, "__array__")


def numpy() -> Any:
    if (module := optional("numpy")) is None:
        raise TypeMismatchError("an array that is no buffer needs NumPy")
    return module


def swapped(data: memoryview, size: int) -> memoryview:
    """A copy with the bytes of each element reversed."""
    source, result = data.tobytes(), bytearray(len(data))
    for place in range(size):
        result[place::size] = source[size - 1 - place :: size]
    return memoryview(result)


@dataclass(frozen=True)
class Memory:
    """An array as it describes itself. `data` is a copy unless the array is contiguous."""

    data: memoryview
    item_size: int
    shape: tuple[int, ...]
    type: Type | None
    label: str
    is_big_endian: bool
    is_copy: bool


def _type_of_format(code: str, size: int) -> Type | None:
    if code in ("b", "h", "i", "l", "q", "n"):
        return Int(8 * size)
    if code in ("B", "H", "I", "L", "Q", "N"):
        return UInt(8 * size)
    return Float(8 * size) if code in ("e", "f", "d") else Bool if code == "?" else None


def describe(x: Any) -> Memory:
    if is_for_numpy(x):
        array = numpy().asarray(x)
        dtype, is_copy = array.dtype, not array.flags.c_contiguous
        if dtype.hasobject or dtype.itemsize == 0:
            raise TypeMismatchError(f"an array of {dtype} does not hold numbers")
        data = memoryview(numpy().ascontiguousarray(array).reshape(-1).view("u1"))
        is_big = dtype.byteorder == ">" or (dtype.byteorder == "=" and IS_BIG_ENDIAN)
        own = type_of_dtype(dtype)
        return Memory(data, dtype.itemsize, array.shape, own, str(dtype), is_big, is_copy)
    try:
        view = memoryview(x)
    except TypeError:
        raise TypeMismatchError(f"expected a buffer or an array, not {type(x).__name__}") from None
    code, is_copy = view.format.lstrip("@=<>!"), not view.c_contiguous
    if "O" in code:
        raise TypeMismatchError("a buffer of objects does not hold numbers")
    data = memoryview(view.tobytes()) if is_copy or not view.nbytes else view.cast("B")
    is_big = view.format[0] in ">!" or (view.format[0] != "<" and IS_BIG_ENDIAN)
    own, label = _type_of_format(code, view.itemsize), f"format {view.format!r}"
    return Memory(data, view.itemsize, view.shape or (), own, label, is_big, is_copy)


def layout(memory: Memory, of: Type) -> tuple[int, tuple[int, ...]]:
    """The stride and the shape of elements of this type. Integers and bytes may hold their bits."""
    size = size_of(of)
    if of.kind not in (Kind.INT, Kind.UINT, Kind.FLOAT, Kind.BOOL):
        raise TypeMismatchError(f"an array holds sized numbers or bools, and not {of}")
    if memory.type not in (of, None) and memory.type.kind not in (Kind.INT, Kind.UINT):
        raise TypeMismatchError(f"an array of {memory.type} does not hold {of}")
    if memory.item_size == size or (of == f80 and memory.item_size in (12, 16)):
        return memory.item_size, memory.shape
    if memory.item_size != 1 or not memory.shape:
        raise TypeMismatchError(f"elements of {memory.item_size} bytes do not hold {of}")
    if memory.shape[-1] % size:
        raise InvalidArgumentError(f"{memory.shape[-1]} bytes are no whole number of {of}")
    return size, (*memory.shape[:-1], memory.shape[-1] // size)


def read(x: Any, of: Type | None) -> Row:
    memory = describe(x)
    if (of := of or memory.type) is None:
        raise TypeMismatchError(f"an array of {memory.label} has no type here; name one with `of`")
    stride, shape = layout(memory, of)
    needs_swap = memory.is_big_endian and memory.item_size > 1
    return Row(swapped(memory.data, stride) if needs_swap else memory.data, stride, of, shape)


def spread(row: Row, shape: tuple[int, ...]) -> Row:
    """The row in a shape that it broadcasts to."""
    if math.prod(row.shape) == math.prod(shape):
        return row
    if math.prod(row.shape) == 1:
        return Row(row.data, 0, row.type, shape)
    elements = numpy().frombuffer(row.data, f"V{row.stride}").reshape(row.shape)
    return read(numpy().broadcast_to(elements, shape), row.type)


def allocate(of: Type, shape: tuple[int, ...], *, for_numpy: bool) -> Any:
    """A new array. Where no format has the type, it holds the encodings as integers or bytes."""
    if for_numpy:
        dtype = dtype_of_type(of)
        return (numpy().empty if dtype.itemsize == size_of(of) else numpy().zeros)(shape, dtype)
    size, count = size_of(of), math.prod(shape)
    code: Any = FORMATS.get(of) or FORMATS.get(UInt(8 * size))
    view = memoryview(bytearray(count * size))
    if code is None:
        return view.cast("B", (*shape[:-1], math.prod(shape[-1:]) * size)) if count else view
    return view.cast(code, shape) if count else view.cast(code)
