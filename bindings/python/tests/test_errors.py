"""What raises, and the legality checks, which answer where a conversion would raise."""

import pickle
import traceback

import carbonnum as cn
import pytest
from support import failure

FAILURES = [
    ("evaluate('1 +')", cn.ParseError, SyntaxError),
    ("parse('12L')", cn.ParseError, ValueError),
    ("parse('-1', i8)", cn.ParseError, ValueError),
    ("evaluate('1 + 2 << 3')", cn.PrecedenceError, SyntaxError),
    ("evaluate('x')", cn.BadNameError, NameError),
    ("Type('i7')", cn.BadTypeError, ValueError),
    ("Int(-1)", cn.BadTypeError, ValueError),
    ("UInt(2**32 + 8)", cn.BadTypeError, ValueError),
    ("Float(24)", cn.BadTypeError, ValueError),
    ("from_array(65, 0, 1, 1)", cn.BadTypeError, ValueError),
    ("i32(1) + u32(1)", cn.TypeMismatchError, TypeError),
    ("i32(1).compare(f32(1))", cn.TypeMismatchError, TypeError),
    ("i32(1).convert(5)", cn.TypeMismatchError, TypeError),
    ("Value([])", cn.TypeMismatchError, TypeError),
    ("Value('a') < 1", cn.TypeMismatchError, TypeError),
    ("Value('a').to_bytes()", cn.TypeMismatchError, TypeError),
    ("range(f32(1))", cn.TypeMismatchError, TypeError),
    ("f32(1).format_radix(2)", cn.TypeMismatchError, TypeError),
    ("Bool.least()", cn.TypeMismatchError, TypeError),
    ("Type('struct').uninit()", cn.TypeMismatchError, TypeError),
    ("parse('1', 'i8')", cn.TypeMismatchError, TypeError),
    ("result_type(Op.ADD, i32, u32)", cn.TypeMismatchError, TypeError),
    ("i8(1) + 300", cn.OutOfRangeError, OverflowError),
    ("parse('300', i8)", cn.OutOfRangeError, ValueError),
    ("f32(float('inf')).as_integer_ratio()", cn.OutOfRangeError, OverflowError),
    ("from_array(64, -1, 1, 1)", cn.OutOfRangeError, ValueError),
    ("127 + i8(1)", cn.ArithmeticOverflowError, OverflowError),
    ("u8(0).sub_trap(1)", cn.ArithmeticOverflowError, OverflowError),
    ("i8(1).div_trap(0)", cn.DivisionByZeroError, ZeroDivisionError),
    ("i8(1) << 8", cn.ShiftRangeError, ValueError),
    ("bool(Bool.uninit())", cn.UndefinedError, ValueError),
    ("i8.uninit() < i8(1)", cn.UndefinedError, ValueError),
    ("Value(1) << 2**40", cn.LimitError, OverflowError),
    ("i32.from_bytes(b'abc')", cn.InvalidArgumentError, ValueError),
    ("i32(1).format_radix(-1)", cn.InvalidArgumentError, ValueError),
    ("fold(Op.ADD, Policy.WRAP, 1)", cn.InvalidArgumentError, ValueError),
    ("result_type(Op.ADD, i32)", cn.InvalidArgumentError, ValueError),
    ("Scope(memory=-1)", cn.InvalidArgumentError, ValueError),
]


@pytest.mark.parametrize(("call", "ours", "built_in"), FAILURES)
def test_failures(call, ours, built_in):
    caught = failure(built_in, eval, call, dict(vars(cn)))
    assert type(caught) is ours
    assert caught.message
    assert caught.message in "".join(traceback.format_exception_only(caught))
    copied = pickle.loads(pickle.dumps(caught))
    assert (type(copied), str(copied), vars(copied)) == (ours, str(caught), vars(caught))


@pytest.mark.parametrize("name", ["numerator", "denominator"])
@pytest.mark.parametrize(
    ("value", "ours"),
    [
        (cn.f32.infinity(), cn.OutOfRangeError),
        (cn.f32.nan(), cn.OutOfRangeError),
        (cn.i8.uninit(), cn.UndefinedError),
        (cn.Value("a"), cn.TypeMismatchError),
    ],
)
def test_a_missing_part_is_also_an_attribute_error(value, ours, name):
    assert not hasattr(value, name)
    caught = failure(ours, getattr, value, name)
    assert type(pickle.loads(pickle.dumps(caught))) is ours


def test_a_traceback_shows_the_place_and_the_fix():
    caught = failure(cn.ParseError, cn.evaluate, "let a: i8 = 1;\nlet x: i8 = 3 +* 2;")
    for each in (caught, pickle.loads(pickle.dumps(caught))):
        *_, line, caret, sentence = traceback.format_exception_only(each)
        assert line == "    let x: i8 = 3 +* 2;\n"
        assert line[caret.index("^")] == "*"
        assert sentence == f"carbonnum.ParseError: {caught}\n"
    caught = failure(cn.ParseError, cn.evaluate, "let x: i8 = 3")
    assert caught.fix in "".join(traceback.format_exception_only(caught))


def test_a_traceback_writes_no_control_character():
    caught = failure(cn.ParseError, cn.evaluate, "1 + \x1b[2J" + "x" * 1000)
    shown = "".join(traceback.format_exception_only(caught))
    assert "\x1b" not in shown
    assert len(shown) < 400


def test_a_diagnostic_counts_characters():
    text = 'let s: String = "é→";\n"é"; let x: i8 = 300;'
    caught = failure(cn.OutOfRangeError, cn.evaluate, text)
    assert (caught.status, caught.line, caught.column) == ("out-of-range", 2, 18)
    assert text[caught.start : caught.end] == "300"
    assert caught.message == "300 does not fit in i8, which holds -128 to 127"


def test_a_diagnostic_carries_its_fix():
    caught = failure(cn.ParseError, cn.evaluate, "let x: i8 = 3")
    assert caught.fix.startswith("add one")
    assert str(caught) == f"1:14: {caught.message}; {caught.fix}"


def test_an_operation_has_a_message_and_no_place():
    caught = failure(OverflowError, cn.i8(127).add_trap, 1)
    assert str(caught) == "127 + 1 overflows i8, which holds -128 to 127"
    assert caught.line is caught.column is caught.start is caught.end is caught.fix is None


@pytest.mark.parametrize(
    ("to", "source", "legality", "exact"),
    [
        (cn.i64, cn.i32, cn.Legality.IMPLICIT, True),
        (cn.f32, cn.i32, cn.Legality.EXPLICIT, False),
        (cn.i8, cn.i32, cn.Legality.REFUSED, False),
        (cn.f32, cn.i32(1), cn.Legality.EXPLICIT, True),
        (cn.f32, 2**24 + 1, cn.Legality.IMPLICIT, False),
        (cn.i8, 300, cn.Legality.REFUSED, False),
        (cn.f32, 0.1, cn.Legality.IMPLICIT, False),
        (cn.f32, 1e39, cn.Legality.REFUSED, False),
        (cn.f32, float("inf"), cn.Legality.IMPLICIT, True),
        (cn.RealLiteral, 0.5, cn.Legality.IMPLICIT, True),
        (cn.RealLiteral, float("nan"), cn.Legality.REFUSED, False),
    ],
)
def test_legality(to, source, legality, exact):
    answer = cn.check_conversion(to, source)
    assert (answer.legality, answer.exact) == (legality, exact)
    assert bool(answer) == (legality is cn.Legality.IMPLICIT)
    assert to.name in answer.reason


def test_result_types():
    assert cn.result_type(cn.Op.ADD, cn.u8, cn.i32) == cn.i32
    assert cn.result_type(cn.Op.IS_NAN, cn.f32) == cn.Bool
    assert cn.result_type(cn.Op.FMA, cn.f32, cn.f64) == cn.f64
