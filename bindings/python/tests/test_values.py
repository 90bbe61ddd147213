"""Values in and out, their text, equality and hashes."""

import copy
import math
import operator
import struct
import sys
from decimal import Decimal
from fractions import Fraction

import carbonnum as cn
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import COMPARISONS, float_types, fractions, integers, numbers, values


@given(
    integers | fractions | st.booleans() | st.sampled_from(["", "a\0é→", "\udcff"]) | float_types
)
def test_python_objects_come_back_as_they_went_in(x):
    back = cn.Value(x).to_python()
    assert (type(back), back) == (type(x), x)


@given(st.floats())
def test_a_float_keeps_its_bits(x):
    assert struct.pack("<d", float(cn.f64(x))) == struct.pack("<d", x)
    if not math.isnan(x):
        assert struct.pack("<d", float(cn.f128(x))) == struct.pack("<d", x)
    if math.isfinite(x):
        assert cn.RealLiteral(x).to_python() == Fraction(x)


def test_the_largest_literals_cross_whole():
    """They are far past the number of digits that Python turns into text."""
    n = (1 << (1 << 24)) - 1
    assert int(cn.Value(n)) - n == 0
    assert int(cn.Value(-n)) + n == 0
    assert cn.Value(Fraction(1, n)).to_python().denominator - n == 0
    assert int(cn.UInt(1 << 23).greatest()).bit_count() == 1 << 23
    with pytest.raises(cn.LimitError):
        cn.Value(n + 1)
    assert not operator.eq(cn.i8(1), n + 1)


def test_a_wide_float_comes_out_exactly():
    assert cn.f128(1).next_up().to_python() == 1 + Fraction(1, 1 << 112)
    assert cn.f128.greatest().numerator == (1 << 16384) - (1 << 16271)
    assert math.copysign(1, cn.f128(-0.0).to_python()) == -1
    with pytest.raises(OverflowError):
        float(cn.f128.greatest())


@given(fractions.filter(lambda x: abs(x) < 1e300))
def test_pythons_roundings_are_exact(x):
    for rounding in (int, float, math.floor, math.ceil, math.trunc, round, bool):
        assert rounding(cn.Value(x)) == rounding(x)
    assert round(cn.Value(x), 2) == round(x, 2)


def test_calling_a_type_converts_implicitly():
    assert cn.f32(0.1).to_bytes() == struct.pack("<f", 0.1)
    assert cn.i64(cn.i8(-1)).identical(cn.i64(-1))
    assert cn.Bool(True).to_python() is True
    assert cn.String("a").to_python() == "a"
    for to, x in [(cn.i8, 128), (cn.u64, -1), (cn.f32, 1e300), (cn.RealLiteral, math.inf)]:
        with pytest.raises(cn.OutOfRangeError):
            to(x)
    for to, x in [(cn.i8, 1.0), (cn.i8, cn.i16(1)), (cn.i8, "1"), (cn.Bool, 1), (cn.i8, True)]:
        with pytest.raises(cn.TypeMismatchError):
            to(x)


@given(numbers)
def test_bytes_round_trip(value):
    assert value.type.from_bytes(bytearray(value.to_bytes())).identical(value)


@given(integers | fractions)
def test_the_text_of_a_literal_evaluates_back(x):
    assert cn.evaluate(str(cn.Value(x))).identical(x)


def test_text():
    assert str(cn.f32(0.1)) == f"{cn.f32(0.1)}" == "0.1"
    assert repr(cn.Int(7)(-3)) == "<Int(7) -3>"
    assert f"{cn.u8(255):#06x} {cn.f32(0.5):.2f} {cn.u8.uninit():>7}" == "0x00ff 0.50  uninit"
    assert cn.f64(3).format_radix(16) == "0x1.8p1"
    for digits in (254, 255, 256, 257):
        assert str(cn.Value(10**digits - 1)) == "9" * digits
    assert cn.parse("0x1.8p1").identical(Fraction(3))
    assert cn.parse("-1e400", cn.f64, relaxed=True, ieee_range=True) == -math.inf


def test_what_a_value_says_of_itself():
    assert cn.i32(-129).least_width(cn.Kind.INT) == 9
    assert cn.f32(0).next_up().classify() is cn.Class.SUBNORMAL
    assert cn.f32(-1).sign() is cn.Order.LESS
    assert cn.f32(math.nan).compare(1) is cn.Order.UNORDERED
    assert cn.Value(3).same_type(3)
    assert not cn.Value(3).same_type(4)
    assert (cn.f80.kind, cn.f80.width, cn.f80.precision) == (cn.Kind.FLOAT, 80, 64)
    assert cn.Int(32) == cn.Type("i32") == cn.i32 != cn.u32
    assert cn.Int(7).least() == -64
    assert "abc"[cn.u8(1)] == "b"
    assert cn.evaluate("{.a = 1, .b = {.c = i8}}").to_python() == {"a": 1, "b": {"c": cn.i8}}


@given(numbers, numbers)
def test_comparisons_are_those_of_the_exact_values(a, b):
    x, y = a.to_python(), b.to_python()
    for holds in COMPARISONS:
        assert holds(a, b) is holds(a, y) is holds(x, b) is holds(x, y)
        assert holds(a, a) is holds(x, x)


@given(numbers)
def test_a_number_hashes_as_the_python_number_that_it_equals(value):
    plain = value.to_python()
    if plain == plain:
        twin = value.convert_wrap(cn.RealLiteral) if value.is_finite() else cn.f16(plain)
        assert value == plain == twin == value
        assert hash(value) == hash(plain) == hash(twin)


def test_equal_values_of_every_type_are_one_key():
    ones = [1, 1.0, Fraction(1), True, *map(cn.Value, (1, 1.0, Fraction(1), True)), cn.u8(1)]
    assert len({*ones, cn.f16(1), cn.f256(1), cn.Int(300)(1)}) == 1
    assert len({0, cn.f32(-0.0), cn.f128(0.0)}) == 1
    assert len({"a", cn.Value("a"), cn.i8, cn.evaluate("i8")}) == 2
    assert len({cn.i8.uninit(), cn.i8.uninit(), cn.u8.uninit()}) == 2
    assert cn.f32(0.1) != 0.1
    assert cn.f32(0.1) != cn.Value(Fraction(1, 10))


def test_a_nan_equals_nothing_and_can_be_found_again():
    nan = cn.f32(math.nan)
    table = {nan: 1}
    others = [float("nan") for _ in range(10)]
    assert nan not in [*others, cn.f32(math.nan)]
    assert table[nan] == 1


@given(values, values | st.sampled_from([None, "", b"", (), 1j, Decimal("NaN"), cn.i32, {}]))
def test_equality_never_raises(a, b):
    # On the left, a signaling Decimal raises by itself for any numbers.Rational.
    assert a != Decimal("sNaN")
    assert (a == b) is (b == a) is not (a != b)
    assert isinstance(hash(a), int)
    if a == b:
        assert hash(a) == hash(b)


@given(values)
def test_values_are_immutable(value):
    assert copy.copy(value) is copy.deepcopy(value) is value
    for name in ("type", "numerator", "other"):
        with pytest.raises(AttributeError):
            setattr(value, name, 1)


@pytest.mark.skipif(sys.platform != "linux", reason="reads /proc")
def test_large_values_are_freed():
    def pages():
        with open("/proc/self/statm") as numbers:
            return int(numbers.read().split()[1])

    big = cn.Value(1 << 4_000_000)
    before = pages()
    for _ in range(100):  # each line would leak 50 MB
        big.add(big)
        1 - big
        big.neg_checked()
        big.neg()
        cn.UInt(4_000_000)(1)
        cn.evaluate("let x: auto = 1 << 4000000; x + 1")
        int(big)
    assert pages() - before < 6000
