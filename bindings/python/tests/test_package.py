"""The package as a whole: its signatures, stubs, imports, references and use of the GIL."""

import ast
import contextlib
import gc
import graphlib
import inspect
import pydoc
import subprocess
import sys
import threading
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import carbonnum as cn
import numpy as np
import pytest

HOME = Path(cn.__file__).parent


def public_callables():
    for name in cn.__all__:
        member = getattr(cn, name)
        if inspect.isroutine(member):
            yield member
    for owner in (cn.Value, cn.Type, cn.Scope):
        yield owner
        yield from (x for name, x in vars(owner).items() if callable(x) and name[0] != "_")


@pytest.mark.parametrize("function", [*public_callables()], ids=lambda x: x.__qualname__)
def test_help_has_a_signature_and_words(function):
    assert "args" not in inspect.signature(function).parameters
    assert function.__doc__


def test_signatures_are_the_true_ones():
    assert str(inspect.signature(cn.Value.sqrt)) == "(self, /)"
    assert str(inspect.signature(cn.Value.fma)) == "(self, b, c, /)"
    assert str(inspect.signature(cn.i8(1).convert_ieee)) == "(to, env, /)"
    assert str(inspect.signature(cn.fold)) == "(op, policy, /, *operands)"
    assert "add_wrap(self, b, /)" in pydoc.plain(pydoc.render_doc(cn.Value))


def test_the_stubs_agree_with_the_extension(tmp_path):
    command = [sys.executable, "-m", "mypy.stubtest", "carbonnum._native"]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout


def test_mypy_knows_every_public_name(tmp_path):
    program = f"from carbonnum import *\nprint({', '.join(cn.__all__)})"
    command = [sys.executable, "-m", "mypy", "--strict", "-c", program]
    result = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=False)
    assert result.returncode == 0, result.stdout


def test_no_modules_import_each_other():
    imports = {"_native": {"_errors", "_enums", "_op"}}
    for path in HOME.glob("_[a-z]*.py"):
        nodes = [x for x in ast.walk(ast.parse(path.read_text())) if isinstance(x, ast.ImportFrom)]
        imports[path.stem] = {
            node.module or name.name for node in nodes if node.level for name in node.names
        }
    order = list(graphlib.TopologicalSorter(imports).static_order())
    assert order.index("_errors") < order.index("_native") < order.index("_scope")


def test_the_package_can_be_imported_anew():
    program = """if True:
        import pickle, sys, unittest.mock
        with unittest.mock.patch.dict(sys.modules):
            import carbonnum
        import carbonnum as cn
        assert cn.apply(cn.Op.ADD, cn.Mode.HARDENED, cn.evaluate("1"), 1) == 2
        assert pickle.loads(pickle.dumps(cn.f32(1))).to_python().__class__ is float
        assert cn.Value(sys.modules["fractions"].Fraction(1, 2)) == 0.5
        unittest.TestCase().assertRaises(cn.Error, cn.i8, 300)
    """
    assert subprocess.run([sys.executable, "-c", program], check=False).returncode == 0


BIG, THIRD, ONE, TEXT = 7**200, Fraction(1, 3), Decimal(1), "\udcff" * 3
CALLS = [
    "a + BIG, BIG * cn.Value(THIRD), cn.Value(-(2**100)), -a, abs(a), +a, a ** 2",
    "a == BIG, a < THIRD, a == ONE, a == TEXT, a == None, a == 1 << 2**24",
    "int(cn.Value(BIG)), float(a), round(a, 1), hash(cn.Value(TEXT)), repr(a), f'{a:.2f}'",
    "a.add_checked(BIG), a.type.kind, a.sign(), a[0:3], a.div_mod(2), a.as_integer_ratio()",
    "cn.f32(np.float32(1)).add_ieee(THIRD, env), cn.f32.nan(payload=1), cn.Int(300)(2**200)",
    "cn.parse('1.5', cn.f32), cn.parse_ieee('1.1', cn.f32, env), cn.check_conversion(cn.i8, BIG)",
    "scope.evaluate('{.a = F(1)}').fields(), cn.convert_each(data, cn.f16, env)",
    "cn.i8(BIG)",
    "a / 0",
    "a.add(None)",
    "cn.parse(TEXT)",
    "scope.evaluate('F(0)')",
    "cn.fold_each(cn.Op.DIV, cn.Policy.TRAP, data, 0)",
]


@pytest.mark.parametrize("call", CALLS)
def test_a_call_leaks_no_object_and_drops_no_reference(call):
    scope = cn.Scope()
    scope.define_function("F(i32) -> i32", lambda x: 1 / x)
    names = {"a": cn.Value(5), "env": cn.Env(), "scope": scope, "data": bytearray(4)}
    watched = [*names.values(), BIG, THIRD, TEXT, cn.Value, cn.i8]
    if sys.version_info < (3, 12):  # from then on they are immortal, and their counts mean nothing
        watched += [None, True, False, NotImplemented]
    code, names = compile(call, "", "eval"), globals() | names

    def measure(count):
        for _ in range(count):
            with contextlib.suppress(cn.Error):
                eval(code, names)
        gc.collect()
        getattr(sys, "_clear_internal_caches", sys._clear_type_cache)()
        return np.array([sys.getallocatedblocks(), *map(sys.getrefcount, watched)])

    before = measure(100)
    assert abs(measure(300) - before).max() < 100


LARGE = cn.Value(3**600_000)
LONG_CALLS = {
    "operator": lambda: LARGE * LARGE,
    "method": lambda: LARGE.isqrt(),
    "power": lambda: cn.Value(3) ** 1_000_000,
    "function": lambda: cn.f256(2**200_000).sin(),
    "printing": lambda: str(LARGE),
    "reading": lambda: cn.parse("1.0e900000"),
    "program": lambda: cn.evaluate("Pow(3, 1000000)"),
    "array": lambda: cn.fold_ieee_each(cn.Op.SIN, cn.Env(), bytes(range(256)) * 40, of=cn.f32),
}


@pytest.mark.parametrize("call", LONG_CALLS.values(), ids=LONG_CALLS)
def test_a_long_call_lets_other_threads_run(call):
    """With so long an interval, the other thread gets the GIL only if the call gives it up."""
    gate, has_run = threading.Lock(), []
    interval = sys.getswitchinterval()
    gate.acquire()
    sys.setswitchinterval(1000)
    thread = threading.Thread(target=lambda: has_run.append(gate.acquire()))
    try:
        thread.start()
        gate.release()
        assert any(call() is None or has_run for _ in range(200))
    finally:
        sys.setswitchinterval(interval)
        thread.join()
