"""The work of a row, as the library, NumPy and a loop over APFloat each do it."""

import ctypes as c
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

import ml_dtypes
import numpy as np
from numpy.typing import NDArray

Array = NDArray[Any]
Call = Callable[[], object]

BUILD = Path(sys.argv[1])
OURS = c.CDLL(str(next(p for p in BUILD.glob("libcarbonnum.*") if p.suffix in (".so", ".dylib"))))
LLVM = c.CDLL(str(BUILD / "bench" / "apfloat.so"))

OPS = {"add": np.add, "sub": np.subtract, "mul": np.multiply, "div": np.divide}
POLICIES = ["wrap", "checked", "trap", "unchecked", "saturate"]


def dtype_of(name: str) -> np.dtype[Any]:
    if name[0] in "iu" or name in ("f16", "f32", "f64"):
        return np.dtype(f"{name[0]}{int(name[1:]) // 8}")
    theirs = "bfloat16" if name == "bf16" else f"float{name[1]}_{name[2:]}"
    scalar: type[np.generic] = getattr(ml_dtypes, theirs)
    return np.dtype(scalar)


def type_of(name: str) -> c.c_uint32:
    number = c.c_uint32()
    OURS.cnum_type_parse(c.byref(number), name.encode(), c.c_size_t(len(name)))
    return number


def address(array: Array) -> c.c_void_p:
    return c.c_void_p(array.ctypes.data)


def stride(array: Array) -> c.c_size_t:
    return c.c_size_t(array.strides[0])


@dataclass
class Work:
    """Every side writes to `out`. Ours return a status."""

    out: Array
    ours: Call
    ours_asked: Call  # with `raised` or `first_overflow`
    numpy: Call
    apfloat: Callable[[int], object]  # of so many elements


def conversion(to: str, source: str, x: Array) -> Work:
    out = np.ones(len(x), dtype_of(to))
    types = type_of(to), type_of(source)

    def ours(raised: object) -> Call:
        inputs = address(x), stride(x), c.c_size_t(len(x))
        return partial(
            OURS.cnum_convert_each, address(out), stride(out), raised, env, *types, *inputs
        )

    # NumPy truncates a float to an integer.
    env = int(to[0] in "iu")
    return Work(
        out,
        ours(None),
        ours(c.byref(c.c_uint32())),
        partial(np.copyto, out, x, "unsafe"),
        lambda count: LLVM.convert_each(address(out), *types, address(x), c.c_size_t(count)),
    )


def operation(op: str, name: str, a: Array, b: Array, policy: str | None = None) -> Work:
    out = np.ones(len(a), dtype_of(name))
    number = [*OPS].index(op)
    function = OURS.cnum_fold_ieee_each if policy is None else OURS.cnum_fold_each
    how = number, 0 if policy is None else POLICIES.index(policy), type_of(name)
    operands = (c.c_void_p * 2)(address(a), address(b))
    inputs = operands, (c.c_size_t * 2)(stride(a), stride(b)), c.c_size_t(len(a))
    return Work(
        out,
        partial(function, address(out), stride(out), None, *how, *inputs),
        partial(function, address(out), stride(out), c.byref(c.c_size_t()), *how, *inputs),
        partial(OPS[op], a, b, out=out),
        lambda count: LLVM.fold_each(
            address(out), number, type_of(name), address(a), address(b), c.c_size_t(count)
        ),
    )
