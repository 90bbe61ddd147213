"""Exact literals, integers of any width, IEEE floats, and what happens on overflow.

>>> from carbonnum import evaluate, i8, i32
>>> evaluate("1 << 70")
<IntLiteral 1180591620717411303424>
>>> i32(5) + 3
<i32 8>
>>> i8(127).add_checked(1)
(<i8 -128>, True)

Arithmetic follows the Carbon language: on integers `/` truncates, and `%` has the sign of its left
operand. Python's own are `//` and `Value.mod_floor`.
"""

try:
    from ._native import ffi as _ffi
    from ._native import lib as _lib
except ImportError as _cause:
    if "gmp" not in str(_cause) and "mpfr" not in str(_cause):
        raise
    raise ImportError(
        "carbonnum needs the system's GMP and MPFR libraries: libgmp10 and libmpfr6 on Debian and "
        f"Ubuntu, gmp and mpfr elsewhere. {_cause}"
    ) from _cause

# Values, types and their methods refer to each other, and the class Value must start the cycle.
from ._value import Value

# isort: split
from ._dispatch import Operand
from ._enums import Class, Kind, Legality, Mode, Op, Order, Policy
from ._errors import (
    ArithmeticOverflowError,
    BadNameError,
    BadTypeError,
    DivisionByZeroError,
    Error,
    InvalidArgumentError,
    LimitError,
    NoMemoryError,
    OutOfRangeError,
    ParseError,
    PrecedenceError,
    ShiftRangeError,
    TypeMismatchError,
    UndefinedError,
)
from ._functions import (
    Conversion,
    apply,
    check_conversion,
    fold,
    from_array,
    parse,
    result_type,
    run,
)
from ._pickling import _restore
from ._scope import Scope, evaluate
from ._type import (
    Bool,
    Float,
    Int,
    IntLiteral,
    RealLiteral,
    String,
    Type,
    UInt,
    f16,
    f32,
    f64,
    f80,
    f128,
    f256,
    i8,
    i16,
    i32,
    i64,
    i128,
    i256,
    u8,
    u16,
    u32,
    u64,
    u128,
    u256,
)

__all__ = [
    "ArithmeticOverflowError",
    "BadNameError",
    "BadTypeError",
    "Bool",
    "Class",
    "Conversion",
    "DivisionByZeroError",
    "Error",
    "Float",
    "Int",
    "IntLiteral",
    "InvalidArgumentError",
    "Kind",
    "Legality",
    "LimitError",
    "Mode",
    "NoMemoryError",
    "Op",
    "Operand",
    "Order",
    "OutOfRangeError",
    "ParseError",
    "Policy",
    "PrecedenceError",
    "RealLiteral",
    "Scope",
    "ShiftRangeError",
    "String",
    "Type",
    "TypeMismatchError",
    "UInt",
    "UndefinedError",
    "Value",
    "apply",
    "check_conversion",
    "evaluate",
    "f16",
    "f32",
    "f64",
    "f80",
    "f128",
    "f256",
    "fold",
    "from_array",
    "i8",
    "i16",
    "i32",
    "i64",
    "i128",
    "i256",
    "parse",
    "result_type",
    "run",
    "u8",
    "u16",
    "u32",
    "u64",
    "u128",
    "u256",
]

__version__: str = _ffi.string(_lib.cnum_version()).decode()

# Pickles and tracebacks name the package, so that its private modules are free to change.
for _public in (_restore, *map(globals().get, __all__)):
    if isinstance(_public, type) or _public is _restore:
        _public.__module__ = __name__
