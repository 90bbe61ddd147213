"""Pickles, which every later release must open."""

import pickle
from pathlib import Path

import carbonnum as cn
import pytest
from hypothesis import given
from support import OTHER_PROGRAMS, values

# A line is a program, a tab, and its pickle in hexadecimal. Add lines, and never change one.
STORED = [
    line.split("\t") for line in Path(__file__).with_name("pickles.txt").read_text().splitlines()
]


@pytest.mark.parametrize(("program", "stored"), STORED, ids=[program for program, _ in STORED])
def test_stored_pickles_open(program, stored):
    assert pickle.loads(bytes.fromhex(stored)).identical(cn.evaluate(program))


def test_a_stored_type_opens():
    assert pickle.loads(b"ccarbonnum\nType\n(VInt(7)\ntR.") == cn.Int(7)


def test_a_stored_pointer_opens():
    stored = b"ccarbonnum\n_restore\n(I2\nVPointer(32)\n(I7\nI4\nI10\nI12\nttR."
    assert pickle.loads(stored).identical(cn.from_array(32, 7, 4, 10).add_wrap(3))


def test_a_pickle_names_no_private_module():
    assert b"carbonnum._" not in pickle.dumps([cn.i8(1), cn.i8, cn.Op.ADD, cn.LimitError("")])


@given(values)
def test_values_round_trip(value):
    for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
        back, back_type = pickle.loads(pickle.dumps((value, value.type), protocol))
        assert back.identical(value)
        assert back_type == value.type


@pytest.mark.parametrize("program", OTHER_PROGRAMS)
def test_what_is_no_number_round_trips(program):
    assert pickle.loads(pickle.dumps(cn.evaluate(program))) == cn.evaluate(program)


def test_a_later_format_is_refused():
    with pytest.raises(ValueError, match="format 3 needs a later carbonnum"):
        pickle.loads(b"ccarbonnum\n_restore\n(I3\nVi8\nNtR.")


def test_what_the_first_format_could_hold_is_still_written_in_it():
    for program, stored in STORED[:15]:
        assert pickle.dumps(cn.evaluate(program), 4).hex() == stored


@pytest.mark.parametrize("width", [16, 64])
def test_a_pointer_keeps_its_array_and_offset(width):
    start = cn.from_array(width, array=7, element_size=4, length=10)
    for pointer in (start, start.add_wrap(3), start.sub_wrap(1), start.type.uninit()):
        assert pickle.loads(pickle.dumps(pointer)).identical(pointer)
    back = pickle.loads(pickle.dumps(start))
    assert not back.add_unchecked(10).is_uninit()
    assert back.add_unchecked(11).is_uninit()


@pytest.mark.parametrize(("separator", "innermost"), [("=", "1"), (":", "i8")])
def test_the_deepest_struct_round_trips(separator, innermost):
    scope = cn.Scope()
    scope.evaluate(f"let s0: auto = {innermost};")
    for depth in range(256):
        scope.evaluate(f"let s{depth + 1}: auto = {{.a {separator} s{depth}, .b {separator} s0}};")
    with pytest.raises(cn.LimitError):
        scope.evaluate(f"{{.a {separator} s256}}")
    deepest = scope.evaluate("s256")
    assert pickle.loads(pickle.dumps(deepest)).identical(deepest)
