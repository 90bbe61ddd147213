"""The parts of an integer, against int, and folding for an IR."""

import carbonnum as cn
import pytest
from carbonnum import Op, Signless, fold_signless, i8, i32, u8
from hypothesis import given
from hypothesis import strategies as st
from support import bounds, failure, integer_types, integers, integers_of


@given(integer_types, st.data())
def test_slices_and_fields(of, data):
    n, new = data.draw(integers_of(of)), data.draw(integers)
    low = data.draw(st.integers(0, of.width - 1))
    high = data.draw(st.integers(low + 1, of.width))
    count, mask = high - low, (1 << high - low) - 1
    field = cn.UInt(count)(n >> low & mask)
    for value in (of(n), cn.Value(n)):
        assert value[low:high].identical(field)
        assert value[low].identical(cn.UInt(1)(n >> low & 1))
        assert value.extract_bits(cn.Int(count), low, count).identical(
            field.bit_cast(cn.Int(count))
        )
        assert value.bit_length() == n.bit_length()
        assert value.as_integer_ratio() == (n, 1)
    assert of(n)[low - of.width :].identical(of(n)[low : of.width])
    assert of(n)[:high].identical(of(n)[0:high])
    wanted = cn.Value(n & ~(mask << low) | (new & mask) << low).convert_wrap(of)
    assert of(n).insert_bits(low, count, new).identical(wanted)


@pytest.mark.parametrize("key", [8, -9, slice(0, 9), slice(4, 4), slice(7, 0), slice(-9, 3), 2**70])
def test_a_slice_is_never_clamped(key):
    with pytest.raises(IndexError):
        u8(1)[key]


def test_what_has_no_such_bits():
    for call in (lambda: cn.Value(5)[-1], lambda: cn.Value(5)[2:]):
        assert "no top bit" in str(failure(IndexError, call))
    failure(cn.InvalidArgumentError, lambda: u8(1)[::2])
    failure(cn.TypeMismatchError, lambda: cn.f32(1)[0])
    failure(cn.TypeMismatchError, cn.f32(1).bit_length)
    failure(TypeError, lambda: u8(1)[None])
    failure(TypeError, iter, u8(1))
    assert u8.uninit()[0:4].identical(cn.UInt(4).uninit())


@given(integer_types, st.booleans(), st.data())
def test_carries_and_quotients(of, carry, data):
    a, b = data.draw(integers_of(of)), data.draw(integers_of(of))
    modulus = 1 << of.width
    for method, exact in (
        (of(a).add_carry, a % modulus + b % modulus + carry),
        (of(a).sub_borrow, a % modulus - b % modulus - carry),
    ):
        result, carries = method(b, carry)
        assert result.identical(cn.Value(exact).convert_wrap(of))
        assert carries is not (0 <= exact < modulus)
    if b != 0 and (a, b) != (bounds(of)[0], -1):
        assert of(a).div_mod(b, Op.DIV_FLOOR) == divmod(a, b)
        assert of(a).div_mod(b) == (of(a) / b, of(a) % b)


def test_signless_folding():
    assert fold_signless(Op.DIV, Signless.UNSIGNED, i8(-2), u8(2)).identical(i8(127))
    assert fold_signless(Op.DIV, Signless.SIGNED, u8(254), i8(2)).identical(u8(255))
    assert fold_signless(Op.ADD, Signless.NUW, i8(127), i8(1)).identical(i8(-128))
    assert fold_signless(Op.ADD, Signless.NSW | Signless.NUW, i8(127), i8(1)).is_uninit()
    assert fold_signless(Op.SHL, Signless.MODULO, i8(1), i8(9)).identical(i8(2))
    assert fold_signless(Op.LT, Signless.UNSIGNED, i8(-1), i8(1)).identical(False)
    assert fold_signless(Op.LT, Signless.SIGNED, i8(-1), i8(1), i32).identical(i32(1))
    assert fold_signless(Op.CONVERT, Signless.UNSIGNED, i8(-1), i32).identical(i32(255))


@pytest.mark.parametrize(
    ("arguments", "error", "words"),
    [
        ((Op.DIV, Signless.SIGNED, i8(1), i8(0)), cn.DivisionByZeroError, "is zero"),
        ((Op.MOD, Signless.SIGNED, i8(-128), i8(-1)), cn.ArithmeticOverflowError, "by -1"),
        ((Op.DIV, Signless.SIGNED, i8(1), i8.uninit()), cn.UndefinedError, "is uninit"),
        ((Op.AND, Signless.NSW, i8(1), i8(1)), cn.InvalidArgumentError, "do not apply to and"),
        ((Op.ADD, Signless.SIGNED, i8(1), i32(1)), cn.TypeMismatchError, "i8 and i32"),
        ((Op.ADD, Signless.SIGNED, i8(1)), cn.InvalidArgumentError, "takes 2"),
    ],
)
def test_signless_refusals(arguments, error, words):
    assert words in failure(error, fold_signless, *arguments).message
