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
    with pytest.raises(ValueError, match="format 2 needs a later carbonnum"):
        pickle.loads(b"ccarbonnum\n_restore\n(I2\nVi8\nNtR.")


def test_a_pointer_is_refused():
    with pytest.raises(TypeError):
        pickle.dumps(cn.from_array(64, 1, 4, 10))
