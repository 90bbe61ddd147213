"""Format specifications, against those of int, float and Decimal."""

import decimal
import sys
from fractions import Fraction

import carbonnum as cn
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import integers

ZERO_OPTIONS = ["", "z"] if sys.version_info >= (3, 11) else [""]


def specifications(styles, precisions):
    parts = [
        ["", "", "<", ">", "^", "=", "*^", "0=", "0<"],
        ["", "+", "-", " "],
        ZERO_OPTIONS if precisions != [""] else [""],
        ["", "#"],
        ["", "0"],
        ["", "1", "9", "12", "30"],
        ["", ",", "_"],
        precisions,
        styles,
    ]
    return st.tuples(*map(st.sampled_from, parts)).map("".join)


PRECISIONS = [".0", ".1", ".3", ".17", ".40"]
float_specifications = specifications(list("eEfFgG"), ["", *PRECISIONS]) | specifications(
    [""], PRECISIONS
)
floats = st.floats() | st.floats(-2000, 2000, width=16) | st.sampled_from([0.5, 2.5, 999.96, 1e-5])


@pytest.mark.parametrize("of", [cn.f64, cn.f80, cn.f128, cn.f256], ids=str)
@given(x=floats, specs=st.lists(float_specifications, min_size=10, max_size=10))
def test_a_wide_float_is_written_as_the_float_that_it_equals(of, x, specs):
    for spec in specs:
        assert format(of(x), spec) == format(x, spec), spec


@given(st.integers(-(2**53), 2**53), float_specifications.filter(lambda x: x[-1:].isalpha()))
def test_an_integer_takes_a_floats_styles(n, spec):
    assert format(cn.i64(n), spec) == format(cn.RealLiteral(n), spec) == format(n, spec)


@given(integers | st.just(-(7**1000)), specifications(["", "d", "x", "X", "o", "b"], [""]))
def test_an_integer_is_written_as_an_int(n, spec):
    if "," not in spec or spec[-1] not in "xXob":
        assert format(cn.Value(n), spec) == format(n, spec)


def test_the_exact_value_is_rounded_once():
    third = cn.f128(1) / 3
    with decimal.localcontext() as context:
        context.prec = 200
        exact = decimal.Decimal(third.numerator) / third.denominator
    assert f"{third:.50f}" == f"{exact:.50f}"
    assert f"{cn.f128(0.5):.3f} {cn.f128(0):n}" == "0.500 0"
    assert f"{cn.Value(Fraction(1, 3)):.25f}" == "0." + "3" * 25
    assert f"{cn.Value(Fraction(5, 1000)):.2f} {cn.Value(Fraction(15, 1000)):.2f}" == "0.00 0.02"
    assert f"{cn.Value(10**30 + 1):.1f}" == "1" + "0" * 29 + "1.0"
    assert f"{cn.f128.greatest():.3e}" == "1.190e+4932"
    assert f"{cn.f128(0.125):.1%} {cn.Value(Fraction(-2, 3)):.0%}" == "12.5% -67%"
    assert f"{cn.Value(10**5000):,}" == "100" + ",000" * 1666


def test_padding_changes_no_digit():
    assert f"{cn.f32(0.1):>12}" == "         0.1"
    assert f"{cn.f16(-0.1):08}|{cn.bf16(1.5):<+6}|{cn.f32(1234.1):,}" == "-00000.1|+1.5  |1,234.1"
    assert f"{cn.Value(Fraction(1, 3)):>9}" == "  1.0 / 3"
    assert f"{cn.Value(True):>6}|{cn.f32.uninit():^8}|{cn.f32.nan():5}" == "  true| uninit |  nan"


@pytest.mark.parametrize("value", [cn.f32(1), cn.f128(1), cn.Value(Fraction(1, 3))], ids=repr)
@pytest.mark.parametrize("spec", ["d", "x", "s", "..3f"])
def test_a_specification_that_does_not_apply_is_refused(value, spec):
    with pytest.raises(ValueError):
        format(value, spec)


def test_too_many_places_are_refused():
    with pytest.raises(cn.LimitError):
        format(cn.f128(1), ".99999999999f")
