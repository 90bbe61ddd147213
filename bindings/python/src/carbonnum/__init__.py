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

import sys as _sys

try:
    from . import _native
except ImportError as _cause:
    if "gmp" not in str(_cause) and "mpfr" not in str(_cause):
        raise
    raise ImportError(
        "carbonnum needs the system's GMP and MPFR libraries: libgmp10 and libmpfr6 on Debian and "
        f"Ubuntu, gmp and mpfr elsewhere. {_cause}"
    ) from _cause
else:
    _sys.modules.update(_native.own_modules)

from . import _value
from ._arrays import convert_each, fold_each, fold_ieee_each, pack, unpack
from ._enums import (
    Class,
    DataModel,
    Env,
    Kind,
    Legality,
    Mode,
    Order,
    Policy,
    Raised,
    Rank,
    Rounding,
    Signless,
    Spelling,
    Target,
)
from ._errors import (
    ArithmeticOverflowError,
    BadNameError,
    BadTypeError,
    DivisionByZeroError,
    Error,
    InvalidArgumentError,
    LimitError,
    NoMemoryError,
    Note,
    OutOfRangeError,
    ParseError,
    PrecedenceError,
    ShiftRangeError,
    TypeMismatchError,
    UndefinedError,
)
from ._formats import (
    bf16,
    f4e2m1fn,
    f6e2m3fn,
    f6e3m2fn,
    f8e3m4,
    f8e4m3,
    f8e4m3b11fnuz,
    f8e4m3fn,
    f8e4m3fnuz,
    f8e5m2,
    f8e5m2fnuz,
    f8e8m0fnu,
    tf32,
)
from ._functions import Conversion, Operand, Token, check_conversion, from_array, parse_token
from ._native import (
    Type,
    Value,
    apply,
    fold,
    fold_ieee,
    fold_signless,
    parse,
    parse_ieee,
    result_type,
    run,
)
from ._op import Op
from ._pickling import _restore
from ._scope import Scope, evaluate
from ._type import (
    Bool,
    Float,
    Int,
    IntLiteral,
    RealLiteral,
    String,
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
    "DataModel",
    "DivisionByZeroError",
    "Env",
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
    "Note",
    "Op",
    "Operand",
    "Order",
    "OutOfRangeError",
    "ParseError",
    "Policy",
    "PrecedenceError",
    "Raised",
    "Rank",
    "RealLiteral",
    "Rounding",
    "Scope",
    "ShiftRangeError",
    "Signless",
    "Spelling",
    "String",
    "Target",
    "Token",
    "Type",
    "TypeMismatchError",
    "UInt",
    "UndefinedError",
    "Value",
    "apply",
    "check_conversion",
    "convert_each",
    "evaluate",
    "f16",
    "f32",
    "f64",
    "f80",
    "f128",
    "f256",
    "fold",
    "fold_each",
    "fold_ieee",
    "fold_ieee_each",
    "fold_signless",
    "from_array",
    "i8",
    "i16",
    "i32",
    "i64",
    "i128",
    "i256",
    "pack",
    "parse",
    "parse_ieee",
    "parse_token",
    "result_type",
    "run",
    "u8",
    "u16",
    "u32",
    "u64",
    "u128",
    "u256",
    "unpack",
]
# The small formats, which bindings/generate lists here and in the import above.
__all__ += [
    "bf16",
    "f4e2m1fn",
    "f6e2m3fn",
    "f6e3m2fn",
    "f8e3m4",
    "f8e4m3",
    "f8e4m3b11fnuz",
    "f8e4m3fn",
    "f8e4m3fnuz",
    "f8e5m2",
    "f8e5m2fnuz",
    "f8e8m0fnu",
    "tf32",
]

__version__: str = _native.version

_value.complete()

# Pickles and tracebacks name the package, so that its private modules are free to change.
for _public in (_restore, *map(globals().get, __all__)):
    if hasattr(_public, "__qualname__") and _public is not Operand:
        _public.__module__ = __name__
