"""The evaluator."""

from __future__ import annotations

import threading
from collections.abc import Callable
from typing import TYPE_CHECKING, Any, NoReturn, final

from . import _cells, _dispatch
from ._enums import Mode
from ._errors import Error, InvalidArgumentError, UndefinedError, error
from ._native import ffi, lib

if TYPE_CHECKING:
    from ._dispatch import Operand
    from ._type import Type
    from ._value import Value


@final
class Scope:
    """The names that programs declare, a build mode, and limits.

    `statement_work` and `program_work` count about one unit for an operation on a 64-bit word, and
    `memory` counts bytes. None leaves the library's default. Threads that share a scope take turns.
    """

    __slots__ = ("_handle", "_lock", "_mode")
    _handle: Any
    _lock: threading.Lock
    _mode: Mode

    def __new__(
        cls,
        *,
        mode: Mode = Mode.DEVELOPMENT,
        statement_work: int | None = None,
        program_work: int | None = None,
        memory: int | None = None,
    ) -> Scope:
        self = object.__new__(cls)
        self._lock, self._handle = threading.Lock(), lib.cnum_scope_new()
        if not self._handle:
            raise error(lib.CNUM_ERR_NO_MEMORY, "")
        self.mode = mode
        for limit, amount in (
            (lib.CNUM_LIMIT_STATEMENT_WORK, statement_work),
            (lib.CNUM_LIMIT_PROGRAM_WORK, program_work),
            (lib.CNUM_LIMIT_MEMORY, memory),
        ):
            if amount is not None:
                if not 0 <= amount < 1 << 64:
                    raise InvalidArgumentError("a limit must be from 0 to 2**64 - 1")
                lib.cnum_scope_set_limit(self._handle, limit, amount)
        return self

    @property
    def mode(self) -> Mode:
        """What the operators do on a programming error. It can be set."""
        return self._mode

    @mode.setter
    def mode(self, mode: Mode) -> None:
        with self._lock:
            lib.cnum_scope_set_mode(self._live(), Mode(mode).value)
            self._mode = Mode(mode)

    def evaluate(self, text: str, /) -> Value:
        """Runs a program, and gives the value of its last statement.

        The first statement that fails raises. It changes nothing, and earlier ones stand.
        """
        cell, data = ffi.new(_cells.CELL), _cells.encode(text)
        with self._lock:
            if status := lib.cnumpy_eval(cell, self._live(), data, len(data)):
                raise self._diagnostic(status, data)
        return _dispatch.adopt(cell)

    def define(self, name: str, value: Operand | str | Type, /) -> None:
        """Defines a constant. A qualified name such as "N.K" also declares its namespaces."""
        cell, data = _dispatch.cell_of(value), _cells.encode(name)
        with self._lock:
            if status := lib.cnum_define(self._live(), data, len(data), cell):
                raise self._diagnostic(status, data)

    def _diagnostic(self, status: int, data: bytes) -> Error:
        scope = self._handle
        failure = error(status, _cells.decode(ffi.string(lib.cnum_diagnostic_message(scope))))
        failure.fix = _cells.decode(ffi.string(lib.cnum_diagnostic_fix(scope))) or None
        failure.line = lib.cnum_diagnostic_line(scope)
        failure.column = lib.cnum_diagnostic_column(scope)
        # C counts bytes, and Python characters.
        failure.start = len(_cells.decode(data[: lib.cnum_diagnostic_start(scope)]))
        failure.end = len(_cells.decode(data[: lib.cnum_diagnostic_end(scope)]))
        return failure

    def _live(self) -> Any:
        # In a garbage cycle, another object's __del__ can get here after ours has run.
        if self._handle is None:
            raise UndefinedError("the scope has been finalized")
        return self._handle

    # The default keeps the function at hand while the interpreter shuts down.
    def __del__(self, free: Callable[[Any], None] = lib.cnum_scope_free) -> None:
        with self._lock:
            handle, self._handle = self._handle, None
        if handle:
            free(handle)

    def __reduce__(self) -> NoReturn:
        raise TypeError("a Scope cannot be pickled or copied")


def evaluate(text: str, /, *, mode: Mode = Mode.DEVELOPMENT) -> Value:
    """Runs a program in a scope of its own, and gives the value of its last statement."""
    return Scope(mode=mode).evaluate(text)
