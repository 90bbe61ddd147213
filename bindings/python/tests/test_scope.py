"""Scopes: names, modes, limits, threads and the end of their life."""

import copy
import gc
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import carbonnum as cn
import pytest
from support import failure


def test_names_last_and_a_failed_statement_changes_nothing():
    scope = cn.Scope()
    with pytest.raises(OverflowError):
        scope.evaluate("var x: i8 = 100; x = x + 1; x = x * 2;")
    assert scope.evaluate("x").identical(cn.i8(101))
    with pytest.raises(NameError):
        cn.evaluate("x")


def test_constants():
    scope = cn.Scope()
    scope.define("Third", Fraction(1, 3))
    scope.define("Target.Word", cn.u16)
    assert scope.evaluate("Third * 3") == 1
    assert scope.evaluate("7 as Target.Word").identical(cn.u16(7))
    with pytest.raises(cn.BadNameError):
        scope.define("Third", 1)
    with pytest.raises(cn.ParseError):
        scope.define("two words", 1)


def test_modes():
    text = "(127 as i8) + 1"
    assert cn.evaluate(text, mode=cn.Mode.HARDENED) == -128
    scope = cn.Scope()
    with pytest.raises(OverflowError):
        scope.evaluate(text)
    scope.mode = cn.Mode.PERFORMANCE
    assert scope.mode is cn.Mode.PERFORMANCE
    assert scope.evaluate(text).is_uninit()


@pytest.mark.parametrize("limit", ["statement_work", "program_work", "memory"])
def test_limits(limit):
    text = "(1 << 1000000) * 3 > 0"
    assert cn.evaluate(text)
    caught = failure(cn.LimitError, cn.Scope(**{limit: 10_000}).evaluate, text)
    assert limit.partition("_")[0] in caught.message


def test_a_scope_takes_only_text_and_is_not_copied():
    with pytest.raises(TypeError):
        cn.evaluate(b"1")
    with pytest.raises(TypeError):
        copy.copy(cn.Scope())


def test_threads_share_a_scope_and_a_value():
    scope, big = cn.Scope(), cn.Value(3**5000)
    scope.evaluate("var count: i32 = 0;")

    def work(thread):
        for step in range(200):
            name = f"n{thread}_{step}"
            scope.define(name, big + step)
            assert scope.evaluate(f"count = count + 1; {name}") - big == step
            assert name in failure(NameError, scope.evaluate, name + "x").message

    with ThreadPoolExecutor(4) as pool:
        list(pool.map(work, range(4)))
    assert scope.evaluate("count") == 800


def test_a_finalizer_in_a_garbage_cycle_gets_the_answer_or_an_error():
    outcomes = []

    class Holder:
        def __init__(self, read):
            self.read, self.cycle = read, self

        def __del__(self):
            try:
                outcomes.append(self.read() == 1 << 300)
            except cn.UndefinedError:
                outcomes.append(True)

    def make_garbage():
        scope, value = cn.Scope(), cn.Value(1 << 300)
        Holder(lambda: scope.evaluate("1 << 300"))
        Holder(lambda: int(value))

    make_garbage()
    gc.collect()
    assert outcomes == [True, True]
