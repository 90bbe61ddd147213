"""Arrays: each element is what the call for one value gives, in any buffer and in NumPy's."""

import array
import ctypes
import struct
import subprocess
import sys
from decimal import Decimal

import carbonnum as cn
import ml_dtypes
import numpy as np
import pytest
from carbonnum import Env, Op, Policy, Raised, Rounding, convert_each, fold_each, fold_ieee_each
from support import SCALARS, failure

rng = np.random.default_rng(1)
NORMAL = (rng.normal(size=(20, 30)) * 2).astype(np.float32)


def values_in(data, of):
    raw, size = bytes(data), (of.width + 7) // 8
    return [of.from_bytes(raw[at : at + size]) for at in range(0, len(raw), size)]


@pytest.mark.parametrize("to", SCALARS, ids=str)
def test_a_numpy_array_gives_the_dtype_and_the_bits_of_its_own_cast(to):
    source = abs(NORMAL) if to == cn.f8e8m0fnu else NORMAL
    result, raised = convert_each(source, to)
    assert (result.dtype, result.shape) == (SCALARS[to], source.shape)
    assert np.array_equal(result, source.astype(SCALARS[to]))
    assert (Raised.INEXACT in raised) == (to.precision < 24)
    assert np.array_equal(convert_each(result, cn.f64)[0], result.astype(np.float64))


@pytest.mark.parametrize("to", [cn.f16, cn.tf32, cn.f80, cn.f128, cn.i8, cn.Int(24)], ids=str)
@pytest.mark.parametrize("env", [Env(Rounding.UP), Env(Rounding.TO_ODD, saturate=True)])
def test_a_buffer_gives_what_single_calls_do(to, env):
    numbers = [0.1, -2.5, 1e30, 1e-40, float("nan"), 100.5]
    wanted = [cn.f64(x).convert_ieee(to, env) for x in numbers]
    result, raised = convert_each(array.array("d", numbers), to, env)
    assert isinstance(result, memoryview)
    assert bytes(result) == b"".join(value.to_bytes() for value, _ in wanted)
    assert raised.value == np.bitwise_or.reduce([each.value for _, each in wanted])


LAYOUTS = {
    "transposed": NORMAL.T,
    "reversed": NORMAL[::-1, ::2],
    "big-endian": NORMAL.astype(">f4"),
    "broadcast": np.broadcast_to(NORMAL[0], (3, 30)),
    "unaligned": np.frombuffer(b"\0" + NORMAL.tobytes(), np.float32, offset=1),
    "empty": NORMAL[:0],
    "no dimension": np.array(1.1, np.float32),
}


@pytest.mark.parametrize("source", LAYOUTS.values(), ids=LAYOUTS)
def test_any_layout(source):
    wanted = source.astype(np.float16)
    assert np.array_equal(convert_each(source, cn.f16)[0], wanted)
    assert bytes(convert_each(memoryview(source), cn.f16)[0]) == wanted.tobytes()
    assert np.array_equal(fold_ieee_each(Op.MUL, Env(), source, source)[0], source * source)


def test_other_buffers():
    class Exposed:
        __array_interface__ = NORMAL.__array_interface__

    assert np.array_equal(convert_each(Exposed(), cn.f64)[0], NORMAL)
    assert convert_each((ctypes.c_int16 * 2)(1, -2), cn.f32)[0].tolist() == [1, -2]
    assert convert_each(struct.pack("<2e", 1.5, -2), cn.f32, of=cn.f16)[0].tolist() == [1.5, -2]
    assert convert_each(np.array([0x3FC0], np.uint16), cn.f32, of=cn.bf16)[0].tolist() == [1.5]
    wide, _ = convert_each(NORMAL, cn.f256)
    assert np.array_equal(convert_each(wide, cn.f32, of=cn.f256)[0], NORMAL)


def test_folding_broadcasts_and_takes_numbers():
    assert np.array_equal(fold_ieee_each(Op.ADD, Env(), NORMAL, NORMAL[0])[0], NORMAL + NORMAL[0])
    assert np.array_equal(fold_ieee_each(Op.LT, Env(), NORMAL, 0)[0], NORMAL < 0)
    assert fold_ieee_each(Op.LT, Env(), NORMAL, 0)[0].dtype == bool
    ones = np.ones(2, np.float32)
    result, raised = fold_ieee_each(Op.MUL, Rounding.DOWN, 0.1, ones)
    assert (cn.Value(result[1]), raised) == (cn.f32(0.1).next_down(), Raised.INEXACT)
    assert fold_ieee_each(Op.FMA, Env(), ones, np.float32(2), cn.f16(3))[0].tolist() == [5, 5]


@pytest.mark.parametrize(
    "x", [2049, 2049.0, np.int64(2049), cn.Value(2049), Decimal(2049)], ids=repr
)
def test_a_number_with_no_type_is_rounded_in_the_environment(x):
    result, raised = fold_ieee_each(Op.MUL, Rounding.UP, np.ones(1, np.float16), x)
    assert (result.tolist(), raised) == ([2050], Raised.INEXACT)


@pytest.mark.parametrize("text", ["-0", "-inf"])
def test_a_decimal_keeps_its_special_values(text):
    result, _ = fold_ieee_each(Op.MUL, Env(), np.ones(1, np.float16), Decimal(text))
    assert result.tobytes() == np.float16(text).tobytes()


def test_an_integer_exponent_is_never_rounded():
    bases = np.array([-1], ml_dtypes.bfloat16)
    assert fold_ieee_each(Op.POW, Env(), bases, 255)[0].tolist() == [-1]
    failure(cn.OutOfRangeError, fold_ieee_each, Op.POW, Env(), bases, 257)
    failure(cn.OutOfRangeError, fold_each, Op.POW, Policy.WRAP, bases, 257)


def test_policies():
    a = np.array([1, 100, -100], np.int8)
    for policy, wanted in [(Policy.WRAP, [2, -56, 56]), (Policy.SATURATE, [2, 127, -128])]:
        result, first = fold_each(Op.MUL, policy, a, 2)
        assert (result.tolist(), result.dtype, first) == (wanted, np.int8, 1)
    assert fold_each(Op.ADD, Policy.CHECKED, a, 1)[1] is None
    assert fold_each(Op.NEG, Policy.WRAP, b"\0\1")[0].tolist() == [0, 255]
    assert fold_each(Op.ADD, Policy.WRAP, np.array([7], ml_dtypes.int4), 1)[0].tolist() == [-8]
    caught = failure(cn.ArithmeticOverflowError, fold_each, Op.MUL, Policy.TRAP, a, 2)
    assert caught.message == "element 1: 100 * 2 overflows i8, which holds -128 to 127"


def test_an_element_that_fails_is_named():
    data = np.ones(1000, np.float32)
    data[[700, 900]] = np.nan
    assert "element 700" in failure(cn.OutOfRangeError, convert_each, data, cn.f4e2m1fn).message


def test_the_output_may_be_given_and_may_overlap_an_input():
    data = np.arange(2000, dtype=np.int32)
    assert fold_each(Op.ADD, Policy.WRAP, data, data, out=data)[0] is data
    assert data.tolist() == list(range(0, 4000, 2))
    fold_each(Op.ADD, Policy.WRAP, data[:-1], 1, out=data[1:])
    assert data.tolist() == [0, *range(1, 3998, 2)]
    out = np.zeros(2, ">f8")
    convert_each(array.array("f", [1, 2]), cn.f64, out=out)
    assert out.tolist() == [1, 2]


FLOATS, INTEGERS = np.ones(4, np.float32), np.ones(4, np.int8)
REFUSED = [
    ("convert_each([1.0], f32)", TypeError),
    ("convert_each('abcd', f32)", TypeError),
    ("convert_each(FLOATS, None)", TypeError),
    ("convert_each(FLOATS, 'f32')", TypeError),
    ("convert_each(FLOATS, IntLiteral)", TypeError),
    ("convert_each(FLOATS, f16, 3)", TypeError),
    ("convert_each(FLOATS, f16, of=i32)", TypeError),
    ("convert_each(FLOATS.astype(object), f16)", TypeError),
    ("convert_each(FLOATS.astype(complex), f16)", TypeError),
    ("convert_each(b'abc', f16, of=f32)", ValueError),
    ("convert_each(FLOATS, f32, out=bytes(16))", ValueError),
    ("convert_each(FLOATS, f32, out=OUT[:3])", ValueError),
    ("convert_each(FLOATS[:2], f32, out=OUT[::2])", ValueError),
    ("convert_each(FLOATS, f16, out=OUT)", TypeError),
    ("fold_each(Op.ADD, Policy.WRAP, FLOATS, INTEGERS, out=OUT)", TypeError),
    ("fold_each(Op.ADD, Policy.WRAP, FLOATS, FLOATS[:3], out=OUT)", ValueError),
    ("fold_each(Op.ADD, Policy.WRAP, FLOATS, out=OUT)", ValueError),
    ("fold_each(Op.AND, Policy.WRAP, FLOATS, FLOATS, out=OUT)", TypeError),
    ("fold_each(Op.ADD, Policy.WRAP, 1, 2)", TypeError),
    ("fold_each(Op.ADD, Policy.WRAP, INTEGERS, 300)", OverflowError),
    ("fold_each(Op.CONVERT, Policy.WRAP, FLOATS, f16)", ValueError),
    ("fold_ieee_each(Op.ADD, Env(), INTEGERS, INTEGERS)", TypeError),
    ("pack(FLOATS)", TypeError),
    ("unpack(b'a', f4e2m1fn, 3)", ValueError),
    ("unpack(b'a', None, 1)", TypeError),
]


@pytest.mark.parametrize(("call", "built_in"), REFUSED)
def test_bad_input_is_refused_and_changes_nothing(call, built_in):
    out = np.full(4, 7, np.float32)
    assert isinstance(failure(built_in, eval, call, globals() | vars(cn) | {"OUT": out}), cn.Error)
    assert out.tolist() == [7] * 4


def test_packing():
    small = np.array([0.5, -6, 1], ml_dtypes.float4_e2m1fn)
    assert cn.pack(small).tolist() == [0xF1, 2]
    back = cn.unpack(cn.pack(small), cn.f4e2m1fn, 3)
    assert (back.dtype, back.tolist()) == (small.dtype, [0.5, -6, 1])
    assert cn.pack(small[:0]).size == 0
    assert cn.pack(b"\1\2\3", of=cn.UInt(3)) == b"\xd1\x00"
    assert values_in(cn.unpack(b"\x07", cn.Int(2), 2), cn.Int(2)) == [-1, 1]


def test_numpy_is_neither_needed_nor_imported():
    program = """if True:
        import array, sys, carbonnum as cn
        halves, _ = cn.convert_each(array.array("f", [1.5]), cn.f16)
        assert cn.fold_each(cn.Op.ADD, cn.Policy.WRAP, halves, 1, of=cn.f16)[0].tolist() == [0x4100]
        assert cn.i8(1) != object()
        assert "numpy" not in sys.modules
    """
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0
