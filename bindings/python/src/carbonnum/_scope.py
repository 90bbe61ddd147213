"""The evaluator, and the host's functions and resolver."""

import contextlib
import operator
import threading
from collections.abc import Callable
from typing import Any, NoReturn, TypeAlias, final

from ._enums import Env, Mode, Rounding, Spelling
from ._errors import (
    STATUS_BY_NAME,
    BadTypeError,
    Error,
    InvalidArgumentError,
    Note,
    TypeMismatchError,
    error,
    point_at,
)
from ._functions import Operand
from ._native import Evaluator, Type, Value

Resolver: TypeAlias = Callable[[str], Operand | str | Type | None]

_DEFAULT_ENV = Env()


def encode(text: str) -> bytes:
    """A String may hold any bytes, and in a str those that are not UTF-8 are lone surrogates."""
    if not isinstance(text, str):
        raise TypeMismatchError(f"expected a str, not {type(text).__name__}")
    return text.encode("utf-8", "surrogateescape")


def as_env(env: Env | Rounding) -> Env:
    if not isinstance(env, Env | Rounding):
        raise TypeMismatchError(f"expected an Env or a Rounding, not {type(env).__name__}")
    return env if isinstance(env, Env) else Env(env)


def _note(data: bytes, remark: tuple[str, str, str, int, int, int, int]) -> Note:
    kind, message, fix, line, column, *span = remark
    if not line:
        return Note(kind, message, fix or None, None, None, None, None)
    # C counts bytes, and Python characters.
    start, end = (len(data[:place].decode("utf-8", "surrogateescape")) for place in span)
    return Note(kind, message, fix or None, line, column, start, end)


def _wrapped(function: Callable[..., Any], signature: str) -> Callable[..., Value]:
    """The function with a Value as its result. A float is converted by calling its type."""
    make_float: Callable[[float], Value] = Value
    with contextlib.suppress(BadTypeError):
        make_float = Type(signature.rpartition("->")[2].strip())

    def call(*arguments: Value) -> Value:
        result = function(*arguments)
        if result is None:
            raise TypeMismatchError("the host's function returned None, and must give a value")
        return make_float(result) if isinstance(result, float) else Value(result)

    return call


@final
class Scope:
    """The names that programs declare, the host's functions, settings and limits.

    `statement_work` and `program_work` count about one unit for an operation on a 64-bit word, and
    `memory` counts bytes. None leaves the library's default. Threads that share a scope take turns.
    """

    __slots__ = (
        "_causes",
        "_env",
        "_evaluator",
        "_functions",
        "_lock",
        "_mode",
        "_resolver",
        "_spelling",
        "_warnings",
    )

    def __init__(
        self,
        *,
        mode: Mode = Mode.DEVELOPMENT,
        env: Env | Rounding = _DEFAULT_ENV,
        spelling: Spelling = Spelling.CARBON,
        resolver: Resolver | None = None,
        statement_work: int | None = None,
        program_work: int | None = None,
        memory: int | None = None,
    ) -> None:
        self._evaluator = Evaluator()
        self._lock = threading.RLock()  # a callback may use its scope
        self._functions: list[Callable[..., Value]] = []
        self._causes: list[Error] = []  # the latest error of a callback
        self._warnings: tuple[Note, ...] = ()
        self._mode, self._env, self._spelling = Mode(mode), as_env(env), Spelling(spelling)
        self.resolver = resolver
        for limit, amount in enumerate((statement_work, program_work, memory)):
            if amount is not None:
                if not 0 <= operator.index(amount) < 1 << 64:
                    raise InvalidArgumentError("a limit must be from 0 to 2**64 - 1")
                self._evaluator.set_limit(limit, operator.index(amount))

    # ---- Settings

    def _set(self, name: str, setting: object) -> None:
        with self._lock:
            setattr(self, name, setting)
            self._evaluator.configure(
                self._mode.value, self._env, self._spelling.value, self._resolver is not None
            )

    @property
    def mode(self) -> Mode:
        """What the operators do on a programming error. It can be set, as can the next three."""
        return self._mode

    @mode.setter
    def mode(self, mode: Mode) -> None:
        self._set("_mode", Mode(mode))

    @property
    def env(self) -> Env:
        """The environment of every float operation, and of every conversion to a float."""
        return self._env

    @env.setter
    def env(self, env: Env | Rounding) -> None:
        self._set("_env", as_env(env))

    @property
    def spelling(self) -> Spelling:
        """How the numbers in a program are spelled."""
        return self._spelling

    @spelling.setter
    def spelling(self, spelling: Spelling) -> None:
        self._set("_spelling", Spelling(spelling))

    @property
    def resolver(self) -> Resolver | None:
        """Is called with a name that the scope lacks, and returns its value or None.

        The value is kept as a constant. The resolver may instead define the name itself, as a
        function or a namespace, and return None. It is then asked for each member, as in "N.K".
        """
        return self._resolver

    @resolver.setter
    def resolver(self, resolver: Resolver | None) -> None:
        if resolver is not None and not callable(resolver):
            raise TypeMismatchError(f"expected a function, not {type(resolver).__name__}")
        self._resolver: Resolver | None
        self._set("_resolver", resolver)

    # ---- Programs and names

    def evaluate(self, text: str, /) -> Value:
        """Runs a program, and gives the value of its last statement.

        The first statement that fails raises. It changes nothing, and earlier ones stand.
        """
        data = encode(text)
        with self._lock:
            self._warnings = ()
            result = self._evaluator.evaluate(self._host, data)
            self._warnings = tuple(_note(data, each) for each in self._evaluator.warnings())
            if isinstance(result, int):
                self._fail(result, text)
            return result

    @property
    def warnings(self) -> tuple[Note, ...]:
        """The first eight warnings of the latest `evaluate`. A warning changes no value."""
        return self._warnings

    def interrupt(self) -> None:
        """From another thread, makes the running `evaluate` raise LimitError soon."""
        self._evaluator.interrupt()

    def define(self, name: str, value: Operand | str | Type, /) -> None:
        """Defines a constant. A qualified name such as "N.K" also declares its namespaces."""
        constant, data = Value(value), encode(name)
        with self._lock:
            if status := self._evaluator.define(self._host, data, constant):
                self._fail(status, name)

    def define_function(
        self, signature: str, function: Callable[..., Operand | str | Type], /
    ) -> None:
        """Defines a function by its signature, such as "Clamp(i32, low: i32, high: i32) -> i32".

        It is called with a Value for each parameter, which has that parameter's type, or any type
        for `auto`. Its result converts implicitly, if there is a `->`. Defining a name again adds
        an overload. It is also called in a branch that is not taken, so it should have no side
        effects.

        If it raises a subclass of `Error`, that becomes the program's error, at the call. Any other
        exception passes through `evaluate` unchanged.
        """
        if not callable(function):
            raise TypeMismatchError(f"expected a function, not {type(function).__name__}")
        data = encode(signature)
        with self._lock:
            number = len(self._functions)
            self._functions.append(_wrapped(function, signature))
            if status := self._evaluator.define_function(self._host, data, number):
                self._fail(status, signature)

    def _host(self, number: int | None, argument: Any) -> Value | tuple[int, bytes, bytes] | None:
        """Answers the extension for a function, or with no number for the resolver."""
        try:
            if number is not None:
                return self._functions[number](*argument)
            if self._resolver is not None and (value := self._resolver(argument)) is not None:
                self.define(argument, value)
            return None
        except Error as failure:
            if failure.status not in STATUS_BY_NAME:
                raise
            self._causes[:] = [failure]
            message, fix = (
                str(words).encode("utf-8", "replace")
                for words in (failure.message, failure.fix or "")
            )
            return STATUS_BY_NAME[failure.status], message, fix

    def _fail(self, status: int, text: str) -> NoReturn:
        data = encode(text)
        note = _note(data, self._evaluator.diagnostic())
        failure = error(status, note.message)
        failure.fix, failure.line, failure.column = note.fix, note.line, note.column
        failure.start, failure.end = note.start, note.end
        failure.calls = tuple(_note(data, each) for each in self._evaluator.calls())
        if isinstance(failure, SyntaxError) and note.line:
            point_at(failure, text, note.line, note.start or 0, note.end or 0)
        # A branch that is not taken may have excused the callback's error.
        if self._causes and (cause := self._causes.pop()).message == failure.message:
            raise failure from cause
        raise failure

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Scope cannot be pickled or copied")


def evaluate(
    text: str,
    /,
    *,
    mode: Mode = Mode.DEVELOPMENT,
    env: Env | Rounding = _DEFAULT_ENV,
    spelling: Spelling = Spelling.CARBON,
) -> Value:
    """Runs a program in a scope of its own, and gives the value of its last statement."""
    return Scope(mode=mode, env=env, spelling=spelling).evaluate(text)
