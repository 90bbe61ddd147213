"""What the tests share: paths, and strategies that favour edges."""

import operator
import os
from fractions import Fraction
from pathlib import Path

import carbonnum as cn
import ml_dtypes
import numpy as np
import pytest
from hypothesis import strategies as st

ROOT = Path(__file__).resolve().parents[3]
SHARED_LIBRARY = ROOT / os.environ.get("BUILD", "build") / "libcarbonnum.so"

COMPARISONS = [operator.eq, operator.ne, operator.lt, operator.le, operator.gt, operator.ge]

# Our float types that NumPy or ml_dtypes has too, but for f64, whose scalar is a Python float.
SCALARS = {
    cn.f16: np.float16,
    cn.f32: np.float32,
    cn.bf16: ml_dtypes.bfloat16,
    cn.f8e5m2: ml_dtypes.float8_e5m2,
    cn.f8e4m3: ml_dtypes.float8_e4m3,
    cn.f8e3m4: ml_dtypes.float8_e3m4,
    cn.f8e4m3fn: ml_dtypes.float8_e4m3fn,
    cn.f8e5m2fnuz: ml_dtypes.float8_e5m2fnuz,
    cn.f8e4m3fnuz: ml_dtypes.float8_e4m3fnuz,
    cn.f8e4m3b11fnuz: ml_dtypes.float8_e4m3b11fnuz,
    cn.f8e8m0fnu: ml_dtypes.float8_e8m0fnu,
    cn.f6e2m3fn: ml_dtypes.float6_e2m3fn,
    cn.f6e3m2fn: ml_dtypes.float6_e3m2fn,
    cn.f4e2m1fn: ml_dtypes.float4_e2m1fn,
}
if np.finfo(np.longdouble).nmant == 63:
    SCALARS[cn.f80] = np.longdouble

near_powers = st.builds(
    lambda sign, power, step: sign * (1 << power) + step,
    st.sampled_from([-1, 1]),
    st.sampled_from([7, 8, 31, 63, 64, 127, 128, 255, 256, 257, 1000]),
    st.integers(-2, 2),
)
integers = st.integers() | near_powers | st.integers(-(1 << 600), 1 << 600)
fractions = st.builds(Fraction, integers, integers.filter(bool))

integer_types = st.builds(
    lambda make, width: make(width),
    st.sampled_from([cn.Int, cn.UInt]),
    st.sampled_from([1, 7, 8, 32, 63, 64, 65, 128, 256, 257, 1000]),
)
float_types = st.sampled_from([16, 32, 64, 80, 128, 256]).map(cn.Float)


def bounds(of):
    """The range of an integer type, worked out without the library."""
    low = -(1 << of.width - 1) if of.kind is cn.Kind.INT else 0
    return low, low + (1 << of.width) - 1


def integers_of(of):
    low, high = bounds(of)
    return st.sampled_from([low, high, 0, max(low, -1)]) | st.integers(low, high)


def floats_of(of):
    return st.binary(min_size=of.width // 8, max_size=of.width // 8).map(of.from_bytes)


numbers = st.one_of(
    (integers | fractions | st.floats()).map(cn.Value),
    integer_types.flatmap(lambda of: integers_of(of).map(of)),
    float_types.flatmap(floats_of),
)

OTHER_PROGRAMS = [
    "true",
    "false",
    '"caf\\u{E9}\\0"',
    '"\\xFF"',
    "i32",
    "String",
    "type",
    "IntLiteral",
    "IntLiteral(-3)",
    "RealLiteral(1.0 / 3)",
    "{}",
    "{} as type",
    '{.b = 1 as i8, .a = {.c = "x", .d = u8}}',
    "{.b: i8, .a: {.c: IntLiteral(3)}}",
    "let x: i32; x",
    "let x: type; x",
    "let x: String; x",
    "let x: {.a: f32}; x",
]
values = numbers | st.sampled_from(OTHER_PROGRAMS).map(cn.evaluate)


def failure(expected, function, *arguments):
    """The exception that a call must raise."""
    with pytest.raises(expected) as caught:
        function(*arguments)
    return caught.value
