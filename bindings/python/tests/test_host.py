"""A scope's settings and warnings, and host functions and a resolver that are written in Python."""

import gc
import math
import threading
import weakref

import carbonnum as cn
import pytest
from support import failure


def test_a_function_gets_converted_arguments_and_may_be_overloaded():
    scope, seen = cn.Scope(), []
    scope.define_function("Twice(x: i8) -> i16", lambda x: seen.append(x) or 2 * int(x))
    scope.define_function("Twice(x: f32) -> f32", lambda x: x + x)
    scope.define_function("Text.Name(auto) -> String", lambda x: x.type.name)
    assert scope.evaluate("Twice(100)").identical(cn.i16(200))
    assert seen[0].identical(cn.i8(100))
    assert scope.evaluate("Twice(0.25)").identical(cn.f32(0.5))
    assert scope.evaluate("Text.Name(1 as u8)") == "u8"
    failure(cn.TypeMismatchError, scope.evaluate, "Twice(true)")


def test_a_float_result_counts_as_a_literal():
    scope = cn.Scope()
    scope.define_function("Root(f32) -> f32", math.sqrt)
    scope.define_function("Plain(f32)", math.sqrt)
    assert scope.evaluate("Root(2)").identical(cn.f32(2).sqrt())
    assert scope.evaluate("Root(f32.Infinity)").identical(cn.f32.infinity())
    assert scope.evaluate("Plain(2)").identical(math.sqrt(2))


def test_a_bad_definition_changes_nothing():
    scope = cn.Scope()
    failure(cn.ParseError, scope.define_function, "F(i8", abs)
    failure(cn.TypeMismatchError, scope.define_function, "F(i8) -> i8", 3)
    failure(cn.BadNameError, scope.evaluate, "F(1)")
    scope.define_function("F(i8) -> i8", abs)
    assert scope.evaluate("F(-1)") == 1


def test_an_error_of_ours_becomes_the_programs_at_the_call():
    def refuse(x):
        raise cn.OutOfRangeError(f"{x} is odd", "double it")

    scope = cn.Scope()
    scope.define_function("Even(i32) -> i32", refuse)
    scope.define_function("Nothing() -> i32", lambda: None)
    scope.define_function("Large() -> i8", lambda: 300)
    text = "1 + Even(3)"
    caught = failure(cn.OutOfRangeError, scope.evaluate, text)
    assert (caught.message, caught.fix) == ("3 is odd", "double it")
    assert text[caught.start : caught.end] == "Even(3)"
    assert caught.__cause__.message == "3 is odd"
    assert "returned None" in failure(cn.TypeMismatchError, scope.evaluate, "Nothing()").message
    failure(cn.OutOfRangeError, scope.evaluate, "Large()")


@pytest.mark.parametrize("exception", [KeyError("mine"), KeyboardInterrupt(), SystemExit(3)])
@pytest.mark.parametrize("call", ["F()", "if true then 1 else F()", "Unknown"])
def test_any_other_exception_passes_through_and_the_statement_fails(exception, call):
    def fail(*arguments):
        raise exception

    scope = cn.Scope(resolver=fail)
    scope.define_function("F() -> i32", fail)
    scope.evaluate("var x: i32 = 0;")
    assert failure(BaseException, scope.evaluate, f"x = 5; x = {call}; x = 7;") is exception
    assert scope.evaluate("x") == 5


def test_a_resolver_is_asked_once_for_each_name():
    asked = []

    def resolve(name):
        asked.append(name)
        if name == "Half":
            scope.define_function("Half(i32) -> i32", lambda x: x / 2)
        if name == "Limits":
            scope.evaluate("namespace Limits;")
        return {"Page": 4096, "Limits.Max": cn.u8(255), "Word": cn.u16}.get(name)

    scope = cn.Scope(resolver=resolve)
    assert scope.evaluate("Half(Page) + Page + Limits.Max + (1 as Word)") == 6400
    assert asked == ["Half", "Page", "Limits", "Limits.Max", "Word"]
    failure(cn.BadNameError, scope.evaluate, "Other")
    scope.resolver = None
    failure(cn.BadNameError, scope.evaluate, "Another")
    assert asked[5:] == ["Other"]


def test_a_callback_may_evaluate_again_to_a_limit():
    scope = cn.Scope()
    scope.define_function("Eval(String)", lambda text: scope.evaluate(text.to_python()))
    scope.define_function("Forever() -> i32", lambda: scope.evaluate("Forever()"))
    assert scope.evaluate('1 + Eval("2 * Eval(\\"3\\")")') == 7
    failure((cn.LimitError, RecursionError), scope.evaluate, "Forever()")
    assert scope.evaluate("1") == 1


def test_a_scope_that_its_callback_holds_is_collected():
    def make():
        scope = cn.Scope()

        def function():
            return scope.evaluate("1")

        scope.define_function("F() -> i32", function)
        return weakref.ref(function)

    function = make()
    gc.collect()
    assert function() is None


def test_an_error_shows_the_calls_that_led_to_it():
    text = "fn G(x: i8) -> i8 { return x * 2; }\nfn F() -> i8 { return G(100); }\nF()"
    caught = failure(cn.ArithmeticOverflowError, cn.evaluate, text)
    assert text[caught.start : caught.end] == "x * 2"
    assert [text[call.start : call.end] for call in caught.calls] == ["G(100)", "F()"]


def test_settings_and_warnings():
    scope = cn.Scope(env=cn.Rounding.DOWN)
    assert scope.evaluate("0.1 as f32").identical(cn.f32(0.1).next_down())
    scope.env, scope.spelling = cn.Env(), cn.Spelling.C
    assert scope.evaluate(".1 as f32").identical(cn.f32(0.1))
    assert scope.evaluate("2 ^ 8") == 10
    [warning] = scope.warnings
    assert (warning.kind, warning.line) == ("xor-as-power", 1)
    scope.evaluate("1")
    assert scope.warnings == ()
    failure(cn.TypeMismatchError, setattr, scope, "env", 2)
    assert scope.env == cn.Env()


def test_another_thread_can_interrupt():
    most, started = 2**64 - 1, threading.Event()
    scope = cn.Scope(statement_work=most, program_work=most)
    scope.define_function("Start() -> bool", lambda: started.set() or True)
    scope.evaluate("fn F(n: i32) -> i32 { return if n == 0 then 0 else F(n - 1) + F(n - 1); }")
    thread = threading.Thread(target=lambda: started.wait() and scope.interrupt())
    thread.start()
    assert "interrupt" in failure(cn.LimitError, scope.evaluate, "Start(); F(60)").message
    thread.join()
    assert scope.evaluate("F(2)") == 0
