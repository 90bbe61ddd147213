"""The numbers of other packages, and the classes of `numbers`."""

import math
import numbers
import operator
import statistics
from decimal import Decimal
from fractions import Fraction

import carbonnum as cn
import gmpy2
import ml_dtypes
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import COMPARISONS, SCALARS


@pytest.mark.parametrize(("of", "scalar"), SCALARS.items(), ids=map(str, SCALARS))
def test_a_float_scalar_is_a_value_of_its_own_type(of, scalar):
    x = scalar(2)
    assert cn.Value(x).identical(of(2))
    assert of(x).identical(of(2))
    assert (of(2) == x) is True
    assert (of(1) < x) is True
    if of != cn.f8e8m0fnu:
        for total in (of(1) + x, x + of(1), of(1).add(x)):
            assert total.identical(of(3))


@pytest.mark.parametrize("of", [of for of in SCALARS if of.width <= 16], ids=str)
def test_a_scalar_keeps_its_bits(of):
    size = (of.width + 7) // 8
    for bits in range(0, 1 << of.width, 1 if size == 1 else 127):
        data = bits.to_bytes(size, "little")
        assert cn.Value(np.frombuffer(data, SCALARS[of])[0]).to_bytes() == data


def test_a_scalar_follows_the_rules_of_its_type():
    assert (cn.f16(2048) + np.float16(1)).identical(cn.f16(2048))
    assert (cn.f16(2048) + np.float32(1)).identical(cn.f32(2049))
    assert cn.f64(np.float32(0.1)) == np.float32(0.1)
    for call in (lambda: cn.f16(np.float32(1.5)), lambda: cn.f16(1) + ml_dtypes.bfloat16(1)):
        with pytest.raises(cn.TypeMismatchError):
            call()


def test_integers_and_float64_keep_their_meaning():
    assert (cn.i8(1) + np.int64(2)).identical(cn.i8(3))
    assert (np.uint64(2) + cn.i8(1)).identical(cn.i8(3))
    assert cn.Value(np.uint64(2**64 - 1)).identical(2**64 - 1)
    assert cn.Value(ml_dtypes.int4(-3)).identical(-3)
    assert cn.Value(np.True_).identical(True)
    assert cn.f32(np.float64(0.1)).identical(cn.f32(0.1))
    assert (cn.f32(1) + np.float64(0.5)).identical(cn.f64(1.5))
    assert (cn.i8(1) + gmpy2.mpz(2)).identical(cn.i8(3))
    assert cn.Value(gmpy2.mpq(1, 3)).identical(Fraction(1, 3))


def test_what_is_no_real_number_is_refused():
    for x in (np.complex64(1), 1j, np.datetime64(1, "s"), np.timedelta64(1, "s"), np.arange(2)):
        with pytest.raises(TypeError):
            cn.Value(x)


@given(st.decimals(allow_nan=False, allow_infinity=False))
def test_a_decimal_is_an_exact_literal(x):
    assert cn.Value(x).identical(Fraction(x))
    assert (cn.Value(1) + x).identical(Fraction(x) + 1)
    assert (x * cn.Value(3)).identical(Fraction(x) * 3)
    assert cn.Value(x) == x
    assert hash(cn.Value(x)) == hash(x)


def test_a_decimal_becomes_a_float_by_one_rounding():
    assert cn.f128(Decimal("0.1")).identical(cn.parse("0.1", cn.f128))
    assert cn.f32(Decimal("1.00000005960464477539062500001")) == 1 + 2**-23
    assert cn.f32(Decimal("-0")).identical(cn.f32(-0.0))
    assert cn.f32(Decimal("1e-999999999")).identical(cn.f32(0))
    assert cn.f32(Decimal("-Infinity")).identical(cn.f32.infinity(negative=True))
    assert cn.f32(Decimal("NaN")).is_nan()
    for to, text in [(cn.f32, "1e39"), (cn.RealLiteral, "Infinity"), (cn.Value, "NaN")]:
        with pytest.raises(cn.OutOfRangeError):
            to(Decimal(text))
    with pytest.raises(cn.LimitError):
        cn.Value(Decimal("1e999999999"))


def exactly(x):
    """Each foreign spelling of a float."""
    return [Decimal(x), np.longdouble(x), gmpy2.mpfr(x), gmpy2.mpfr(x, 300)]


@given(st.floats(width=32, allow_nan=False), st.floats(allow_nan=False))
def test_comparisons_with_foreign_numbers_are_exact(x, y):
    for ours in (cn.f32(x), cn.f256(x), cn.RealLiteral(x) if math.isfinite(x) else cn.f16(x)):
        for plain in (x, y):
            for other in exactly(plain):
                for holds in COMPARISONS:
                    assert holds(ours, other) is holds(x, plain), (ours, other)


def test_foreign_numbers_are_not_rounded_to_be_compared():
    tenth = cn.parse("0.1", cn.f256)
    assert tenth == gmpy2.mpfr("0.1", 237)
    assert tenth != gmpy2.mpfr("0.1", 238)
    assert tenth != Decimal("0.1") == cn.Value(Fraction(1, 10))
    assert cn.Value(np.longdouble(1) / 3) == np.longdouble(1) / 3 == cn.Value(np.longdouble(1) / 3)
    assert cn.i8(1) < Decimal("1e999999999")
    assert cn.f32(0) < Decimal("1e-999999999")
    assert cn.f32.infinity() > Decimal("1e999999999")
    assert cn.i8(1) == 1 + 0j != cn.i8(2)
    assert cn.i8(1) != 1 + 1j
    assert cn.i64(2**60 + 1) != np.complex128(2**60)
    assert cn.Value(10**700) != np.complex64(2)
    for nan in (Decimal("NaN"), Decimal("sNaN"), np.longdouble("nan"), gmpy2.mpfr("nan")):
        assert cn.i8(1) != nan
        assert not operator.eq(cn.f32.nan(), nan)


@pytest.mark.parametrize(
    ("value", "narrowest"),
    [
        (cn.i8(1), numbers.Integral),
        (cn.Value(2**70), numbers.Integral),
        (cn.Value(Fraction(1, 3)), numbers.Rational),
        (cn.f32(1), numbers.Real),
        (cn.f32.nan(), numbers.Real),
        (cn.i8.uninit(), None),
        (cn.Value("1"), None),
        (cn.Value(cn.i8), None),
        (cn.from_array(64, 1, 1, 1), None),
    ],
    ids=repr,
)
def test_a_value_is_in_the_classes_that_are_true_of_it(value, narrowest):
    tower = [numbers.Integral, numbers.Rational, numbers.Real, numbers.Complex, numbers.Number]
    wanted = tower[tower.index(narrowest) :] if narrowest else []
    assert [each for each in tower if isinstance(value, each)] == wanted
    assert type(value) is cn.Value
    assert isinstance(value, cn.Value)
    assert hasattr(value, "real") is hasattr(value, "imag") is bool(wanted)


def test_the_standard_library_takes_values():
    assert Fraction(cn.i8(6), cn.i8(4)) == Fraction(3, 2)
    assert Fraction(cn.Value(Fraction(1, 3))) == Fraction(1, 3)
    assert math.gcd(cn.i8(6), cn.u64(4)) == 2
    assert complex(cn.f16(1.5)) == 1.5
    assert sum(map(cn.f16, [2048, 1, 1])).identical(cn.f16(2048))
    assert statistics.median([cn.i8(3), cn.i8(1), cn.i8(2)]) == 2
    assert (cn.f32(1.5).conjugate(), cn.f32(1.5).real, cn.f32(1.5).imag) == (1.5, 1.5, 0)
    assert cn.f256(2**200).is_integer()
    assert not cn.f32(1.5).is_integer()
    assert not cn.f32.infinity().is_integer()


def test_a_fraction_on_the_left_does_not_take_over():
    assert (Fraction(1, 2) + cn.f32(1)).identical(cn.f32(1.5))
    assert (Fraction(1, 2) * cn.Value(3)).identical(Fraction(3, 2))
    assert (Fraction(1, 2) ** cn.Value(2)) == Fraction(1, 4)
