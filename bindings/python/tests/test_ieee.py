"""The float environment, a format's special values, and the spellings of numbers."""

import math
import pickle
from decimal import Decimal
from fractions import Fraction

import carbonnum as cn
import gmpy2
import pytest
from carbonnum import DataModel, Env, Op, Raised, Rank, Rounding, Spelling, Target, f16, f32, f64
from hypothesis import given
from hypothesis import strategies as st
from support import failure

DIRECTIONS = {
    Rounding.NEAREST_EVEN: gmpy2.RoundToNearest,
    Rounding.TOWARD_ZERO: gmpy2.RoundToZero,
    Rounding.DOWN: gmpy2.RoundDown,
    Rounding.UP: gmpy2.RoundUp,
}
finite = st.floats(width=32, allow_nan=False, allow_infinity=False).filter(bool)


@pytest.mark.parametrize("name", ["add", "sub", "mul", "div", "hypot", "atan2"])
@given(direction=st.sampled_from(list(DIRECTIONS)), x=finite, y=finite)
def test_a_direction_is_mpfrs(name, direction, x, y):
    peer = gmpy2.ieee(32)
    peer.round = DIRECTIONS[direction]
    wanted = getattr(peer, name)(gmpy2.mpfr(x), gmpy2.mpfr(y))
    result, raised = cn.fold_ieee(Op[name.upper()], direction, f32(x), f32(y))
    assert result.identical(f32(float(wanted)))
    assert (Raised.INEXACT in raised, Raised.OVERFLOW in raised) == (peer.inexact, peer.overflow)
    if method := getattr(f32(x), f"{name}_ieee", None):
        assert method(f32(y), Env(direction)) == (result, raised)


def test_each_option_reaches_the_library():
    tiny, least = f32.least_subnormal(), f32.least_normal()
    underflow = Raised.UNDERFLOW | Raised.INEXACT
    assert tiny.add_ieee(tiny, Env(flush_operands=True)) == (0, Raised.NONE)
    assert least.div_ieee(2, Env(flush_results=True)) == (0, underflow)
    assert f32(1).div_ieee(0, Env(saturate=True)) == (f32.greatest(), Raised.DIVISION_BY_ZERO)
    just_below = f64(least).next_down()
    assert just_below.convert_ieee(f32, Env()) == (least, Raised.INEXACT)
    assert just_below.convert_ieee(f32, Env(tiny_before_rounding=True)) == (least, underflow)
    assert f16(2048).add_ieee(1, Rounding.NEAREST_AWAY) == (2050, Raised.INEXACT)
    assert f16(2048).add_ieee(Fraction(1, 2), Rounding.TO_ODD) == (2050, Raised.INEXACT)
    assert f32(-1).sqrt_ieee(Env(target=Target.X86))[0].identical(f32.nan(negative=True))
    assert f32.nan().convert_ieee(cn.i8, Env(target=Target.RISCV)) == (127, Raised.INVALID)
    assert f32(2).fma_ieee(3, 4, Rounding.UP) == (10, Raised.NONE)


def test_an_environment_is_a_plain_immutable_record():
    env = Env(Rounding.UP, saturate=True, target=Target.ARM)
    back = pickle.loads(pickle.dumps(env))
    assert (back, hash(back)) == (env, hash(env))
    assert f16(65504).mul_ieee(2, back)[0] == 65504
    failure(AttributeError, setattr, env, "saturate", False)
    failure(ValueError, Env, "up")
    failure(cn.TypeMismatchError, f32(1).add_ieee, 1, 3)
    failure(TypeError, f32(1).add_ieee, 1)
    assert "must be a float" in failure(TypeError, cn.i8(1).add_ieee, 1, Env()).message


def test_special_values_and_parts():
    assert (f32.epsilon(), f32.least_normal(), f32.least_subnormal()) == (2**-23, 2**-126, 2**-149)
    assert f32.nan(negative=True, signaling=True, payload=5).to_bytes() == b"\x05\x00\x80\xff"
    assert f32.nan(payload=5).nan_payload() == 5
    assert f32(-12).frexp() == math.frexp(-12)
    assert f32(-0.0).total_order(f32(0.0)) is cn.Order.LESS
    assert f32(0.75).as_integer_ratio() == (3, 4)
    assert "f8e4m3fn has no infinity" in str(failure(cn.Error, cn.f8e4m3fn.infinity))
    failure(cn.Error, cn.i8.epsilon)
    failure(cn.Error, f32(1).nan_payload)


@pytest.mark.parametrize(
    ("of", "x"),
    [
        (cn.f4e2m1fn, math.inf),
        (cn.f4e2m1fn, math.nan),
        (cn.f8e4m3fn, -math.inf),
        (cn.f8e8m0fnu, 0.0),
    ],
    ids=str,
)
def test_a_special_value_that_a_format_lacks_is_refused(of, x):
    assert failure(cn.OutOfRangeError, of, x).message == f"{of} does not hold {x}"
    failure(cn.OutOfRangeError, of, Decimal(x))
    assert not cn.check_conversion(of, x)


def test_powers_of_floats():
    assert (f64(2) ** 0.5).identical(math.sqrt(2))
    assert (f32(2) ** Fraction(1, 2)).identical(f32(2).sqrt())
    assert (f16(2) ** -24).identical(f16.least_subnormal())
    assert (2 ** f32(3)).identical(f32(8))
    failure(TypeError, pow, cn.i8(2), 3, 5)


@given(st.floats(allow_nan=False), st.sampled_from([f16, f32, cn.bf16, cn.f8e4m3fn, cn.f4e2m1fn]))
def test_a_float_converts_as_its_literal_does(x, of):
    def outcome(source):
        try:
            return of(source).to_bytes()
        except cn.OutOfRangeError:
            return None

    edge = float(of.greatest())
    for each in (x, edge, math.nextafter(edge, 0), math.nextafter(edge, math.inf), -edge * 1.001):
        if math.isfinite(each) and each != 0:
            assert outcome(each) == outcome(Fraction(each)), each


@pytest.mark.parametrize(
    ("spelling", "wanted"), [(Spelling.C, 15), (Spelling.RUST, 17), (Spelling.GO, 15)]
)
def test_a_spelling_is_the_languages(spelling, wanted):
    assert cn.parse("017", spelling=spelling).identical(wanted)
    assert cn.parse("017", cn.u8, spelling=spelling).identical(cn.u8(wanted))
    assert cn.evaluate("017 + 1", spelling=spelling) == wanted + 1


def test_reading():
    assert cn.parse("1_0.5e1", spelling=Spelling.PYTHON) == 105
    failure(cn.ParseError, lambda: cn.parse("017", spelling=Spelling.PYTHON))
    failure(cn.ParseError, lambda: cn.parse("1u8", spelling=Spelling.RUST))
    failure(cn.InvalidArgumentError, lambda: cn.parse("1", relaxed=True, spelling=Spelling.C))
    assert cn.parse_ieee("0.1", f32, Rounding.DOWN) == (f32(0.1).next_down(), Raised.INEXACT)
    wanted = -math.inf, Raised.OVERFLOW | Raised.INEXACT
    assert cn.parse_ieee("-1e9", f16, Env(), spelling=Spelling.RELAXED) == wanted


def test_a_refusal_names_the_argument_that_would_help():
    assert "relaxed=True" in failure(cn.ParseError, cn.parse, "-1", cn.i8).message
    assert "Spelling.RELAXED" in failure(cn.ParseError, cn.parse_ieee, "-1.5", f32, Env()).message
    assert "relaxed" not in failure(cn.ParseError, cn.parse, "1 2").message


def test_tokens():
    token = cn.parse_token("0x80000000", Spelling.C, DataModel.LP64)
    assert (token.value.type, token.rank) == (cn.u32, Rank.INT)
    assert cn.parse_token("1L", Spelling.C, DataModel.LLP64).value.identical(cn.i32(1))
    assert (
        cn.parse_token("0.5L", Spelling.C, DataModel.LP64, long_double=cn.f80).value.type == cn.f80
    )
    assert cn.parse_token("256u8", Spelling.RUST, DataModel.LP64).overflow is True
    failure(cn.ParseError, cn.parse_token, "1q", Spelling.C, DataModel.LP64)
    failure(cn.InvalidArgumentError, cn.parse_token, "1", Spelling.GO, DataModel.LP64)
    caught = failure(cn.BadTypeError, cn.parse_token, "1.0L", Spelling.C, DataModel.LP64)
    assert "long_double" in str(caught)
