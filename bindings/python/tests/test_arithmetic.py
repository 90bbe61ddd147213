"""Operators and policies, against int, Fraction and float."""

import math
import operator
import struct
from fractions import Fraction

import carbonnum as cn
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import bounds, fractions, integer_types, integers, integers_of


def truncated(a, b):
    return math.trunc(Fraction(a, b))


# An operation's name, its Python operator, and its exact result.
INTEGER_OPERATIONS = [
    ("add", operator.add, operator.add),
    ("sub", operator.sub, operator.sub),
    ("mul", operator.mul, operator.mul),
    ("div", operator.truediv, truncated),
    ("mod", operator.mod, lambda a, b: a - truncated(a, b) * b),
    ("div_floor", operator.floordiv, operator.floordiv),
    ("and", operator.and_, operator.and_),
    ("or", operator.or_, operator.or_),
    ("xor", operator.xor, operator.xor),
]


def every_spelling(spell, a, b):
    """The operator with a value on both sides, on the left, and on the right."""
    return spell(cn.Value(a), cn.Value(b)), spell(cn.Value(a), b), spell(a, cn.Value(b))


@pytest.mark.parametrize(("name", "spell", "exact"), INTEGER_OPERATIONS)
@given(a=integers, b=integers.filter(bool))
def test_integer_literals_are_exact(name, spell, exact, a, b):
    for result in every_spelling(spell, a, b):
        assert (result.type, result.to_python()) == (cn.IntLiteral, exact(a, b)), name


@given(integers, st.integers(0, 70))
def test_shifts_powers_and_unary_operators(a, count):
    for spell in (operator.lshift, operator.rshift, operator.pow):
        assert [int(result) for result in every_spelling(spell, a, count)] == [spell(a, count)] * 3
    for spell in (operator.neg, operator.pos, operator.invert, abs):
        assert int(spell(cn.Value(a))) == spell(a)


@given(fractions, (fractions | integers).filter(bool))
def test_real_literals_are_exact(a, b):
    for spell in (operator.add, operator.sub, operator.mul, operator.truediv):
        for result in every_spelling(spell, a, b):
            assert (result.type, result.to_python()) == (cn.RealLiteral, spell(a, b))


@given(st.floats(allow_nan=False), st.floats(allow_nan=False, allow_infinity=False).filter(bool))
def test_f64_is_pythons_float(a, b):
    for spell in (operator.add, operator.sub, operator.mul, operator.truediv):
        for result in every_spelling(spell, a, b):
            assert result.to_bytes() == struct.pack("<d", spell(a, b))


@pytest.mark.parametrize(("name", "spell", "exact"), INTEGER_OPERATIONS)
@given(of=integer_types, data=st.data())
def test_policies(name, spell, exact, of, data):
    a, b = data.draw(integers_of(of)), data.draw(integers_of(of).filter(bool))
    low, high = bounds(of)
    result = exact(a, b)
    overflows = not low <= (truncated(a, b) if name == "mod" else result) <= high
    wrapped = of((result - low) % (1 << of.width) + low)

    def under(policy):
        return getattr(of(a), f"{name}_{policy}")(of(b))

    assert under("wrap").identical(wrapped)
    assert under("checked") == (wrapped, overflows)
    assert under("unchecked").identical(of.uninit() if overflows else wrapped)
    if hasattr(cn.Value, f"{name}_saturate"):
        assert under("saturate") == max(low, min(result, high))
    for call, raises in (
        (lambda: under("trap"), overflows),
        (lambda: spell(of(a), b), overflows and low < 0),
    ):
        if raises:
            with pytest.raises(cn.ArithmeticOverflowError):
                call()
        else:
            assert call().identical(wrapped)


@given(integer_types, integers | fractions)
def test_conversion_policies(to, x):
    low, high = bounds(to)
    whole = math.trunc(x)
    wrapped = (whole - low) % (1 << to.width) + low
    assert cn.Value(x).convert_checked(to) == (wrapped, wrapped != whole)
    assert cn.Value(x).convert_saturate(to) == max(low, min(whole, high))


def test_the_flag_of_an_uninit_operand_is_none():
    for value, flag in (cn.i8.uninit().add_checked(1), cn.i8.uninit().neg_checked()):
        assert value.is_uninit()
        assert flag is None


def test_a_float_operand_is_an_f64_and_a_fraction_a_literal():
    assert (cn.f32(1) + 0.5).type == cn.f64
    assert (cn.f32(1) + Fraction(1, 2)).type == cn.f32


def test_an_operator_leaves_a_foreign_operand_its_turn():
    assert cn.i32(2) * "ab" == "abab"
    assert [0] * cn.i32(2) == [0, 0]
    with pytest.raises(TypeError):
        operator.add(None, cn.i32(1))
    with pytest.raises(cn.TypeMismatchError):
        cn.i32(1).add(None)


def test_operations_chosen_at_run_time():
    top = cn.i8(127)
    assert cn.apply(cn.Op.ADD, cn.Mode.HARDENED, top, 1) == -128
    assert cn.apply(cn.Op.ADD, cn.Mode.PERFORMANCE, top, 1).is_uninit()
    assert cn.apply(cn.Op.FMA, cn.Mode.DEVELOPMENT, cn.f32(2), 3, 4).identical(cn.f32(10))
    assert cn.fold(cn.Op.CONVERT, cn.Policy.SATURATE, 300, cn.i8) == (127, True)
    assert cn.run(cn.Op.ADD, cn.Policy.UNCHECKED, top, 1)[0].is_uninit()
    with pytest.raises(OverflowError):
        cn.fold(cn.Op.ADD, cn.Policy.UNCHECKED, top, 1)
    with pytest.raises(OverflowError):
        cn.run(cn.Op.ADD, cn.Policy.TRAP, top, 1)


def test_pointers():
    start = cn.from_array(64, array=7, element_size=4, length=10)
    assert start.add_wrap(3).to_offset() == (7, 12)
    assert start.add_unchecked(10).sub_unchecked(start).identical(cn.u64(10))
    assert start.add_unchecked(11).is_uninit()
    assert len({start, start.add_wrap(0), start.add_wrap(1)}) == 2
