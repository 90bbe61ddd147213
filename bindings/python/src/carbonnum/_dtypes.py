"""The types of NumPy and ml_dtypes, to and from ours. Neither package is needed to import this."""

import functools
import importlib
import re
from typing import Any

from ._enums import Kind
from ._errors import BadTypeError
from ._native import Type
from ._type import Bool, Int, UInt, f64, f80, f128


def optional(module: str) -> Any:
    """A module, or None if it is not installed."""
    try:
        return importlib.import_module(module)
    except ImportError:
        return None


def size_of(of: Type) -> int:
    """The bytes in the encoding of a sized value."""
    return (of.width + 7) // 8


@functools.cache
def type_of_dtype(dtype: Any) -> Type | None:
    """Our type with the same bits, or None if there is none."""
    if dtype.type.__name__ == "longdouble":
        return {52: f64, 63: f80, 112: f128}.get(optional("numpy").finfo(dtype).nmant)
    if dtype.kind == "b":
        return Bool
    if integer := re.fullmatch(r"(u?)int(\d+)", dtype.name):
        return (UInt if integer[1] else Int)(int(integer[2]))
    # float32 is f32, bfloat16 is bf16, and float8_e4m3fn is f8e4m3fn.
    try:
        return (
            Type(dtype.name.replace("float", "f").replace("_", ""))
            if "float" in dtype.name
            else None
        )
    except BadTypeError:
        return None


@functools.cache
def dtype_of_type(of: Type) -> Any:
    """The dtype with the same bits, or else one that holds the encoding."""
    numpy, size = optional("numpy"), size_of(of)
    if of.kind is Kind.FLOAT:
        name = re.sub(r"f(\d+)(e?)", lambda m: f"float{m[1]}{m[2] and '_e'}", of.name, count=1)
    else:
        name = {Kind.INT: f"int{of.width}", Kind.UINT: f"uint{of.width}"}.get(of.kind, "bool_")
    for module, attribute in (("numpy", name), ("numpy", "longdouble"), ("ml_dtypes", name)):
        scalar = getattr(optional(module), attribute, None)
        if scalar is not None and type_of_dtype(numpy.dtype(scalar)) == of:
            return numpy.dtype(scalar)
    return numpy.dtype(f"u{size}" if size in (1, 2, 4, 8) else f"V{size}")
