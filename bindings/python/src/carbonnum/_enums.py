"""The C library's constants, as enumerations."""

from enum import Enum, IntEnum

from ._native import lib


class Kind(Enum):
    """The family of a type."""

    INT_LITERAL = lib.CNUM_KIND_INT_LITERAL
    REAL_LITERAL = lib.CNUM_KIND_REAL_LITERAL
    INT = lib.CNUM_KIND_INT
    UINT = lib.CNUM_KIND_UINT
    FLOAT = lib.CNUM_KIND_FLOAT
    BOOL = lib.CNUM_KIND_BOOL
    POINTER = lib.CNUM_KIND_POINTER
    STRING = lib.CNUM_KIND_STRING
    STRUCT = lib.CNUM_KIND_STRUCT
    TYPE = lib.CNUM_KIND_TYPE


class Policy(Enum):
    """What an operation does on overflow."""

    WRAP = lib.CNUM_POLICY_WRAP
    CHECKED = lib.CNUM_POLICY_CHECKED
    TRAP = lib.CNUM_POLICY_TRAP
    UNCHECKED = lib.CNUM_POLICY_UNCHECKED
    SATURATE = lib.CNUM_POLICY_SATURATE


class Mode(Enum):
    """What a Carbon operator does on a programming error: raise, give uninit, or wrap."""

    DEVELOPMENT = lib.CNUM_MODE_DEVELOPMENT
    PERFORMANCE = lib.CNUM_MODE_PERFORMANCE
    HARDENED = lib.CNUM_MODE_HARDENED


class Order(Enum):
    """How two numbers compare. They are unordered if one is a NaN."""

    LESS = lib.CNUM_ORDER_LESS
    EQUAL = lib.CNUM_ORDER_EQUAL
    GREATER = lib.CNUM_ORDER_GREATER
    UNORDERED = lib.CNUM_ORDER_UNORDERED
    UNINIT = lib.CNUM_ORDER_UNINIT


class Class(Enum):
    """The IEEE class of a number. Any integer or literal but zero is normal."""

    ZERO = lib.CNUM_CLASS_ZERO
    SUBNORMAL = lib.CNUM_CLASS_SUBNORMAL
    NORMAL = lib.CNUM_CLASS_NORMAL
    INFINITE = lib.CNUM_CLASS_INFINITE
    QUIET_NAN = lib.CNUM_CLASS_QUIET_NAN
    SIGNALING_NAN = lib.CNUM_CLASS_SIGNALING_NAN


class Legality(IntEnum):
    """Whether a conversion is refused, needs `as`, or is implicit. Only the first is false."""

    REFUSED = lib.CNUM_LEGALITY_REFUSED
    EXPLICIT = lib.CNUM_LEGALITY_EXPLICIT
    IMPLICIT = lib.CNUM_LEGALITY_IMPLICIT


class Op(Enum):
    """An operation, for `apply`, `run`, `fold` and `result_type`."""

    ADD = lib.CNUM_OP_ADD
    SUB = lib.CNUM_OP_SUB
    MUL = lib.CNUM_OP_MUL
    DIV = lib.CNUM_OP_DIV
    MOD = lib.CNUM_OP_MOD
    NEG = lib.CNUM_OP_NEG
    SHL = lib.CNUM_OP_SHL
    SHR = lib.CNUM_OP_SHR
    AND = lib.CNUM_OP_AND
    OR = lib.CNUM_OP_OR
    XOR = lib.CNUM_OP_XOR
    COMPLEMENT = lib.CNUM_OP_COMPLEMENT
    EQ = lib.CNUM_OP_EQ
    NE = lib.CNUM_OP_NE
    LT = lib.CNUM_OP_LT
    LE = lib.CNUM_OP_LE
    GT = lib.CNUM_OP_GT
    GE = lib.CNUM_OP_GE
    CONVERT = lib.CNUM_OP_CONVERT
    AS = lib.CNUM_OP_AS
    BIT_CAST = lib.CNUM_OP_BIT_CAST
    ABS = lib.CNUM_OP_ABS
    POW = lib.CNUM_OP_POW
    MUL_POW2 = lib.CNUM_OP_MUL_POW2
    DIV_FLOOR = lib.CNUM_OP_DIV_FLOOR
    MOD_FLOOR = lib.CNUM_OP_MOD_FLOOR
    DIV_EUCLID = lib.CNUM_OP_DIV_EUCLID
    MOD_EUCLID = lib.CNUM_OP_MOD_EUCLID
    MUL_HIGH = lib.CNUM_OP_MUL_HIGH
    ROTL = lib.CNUM_OP_ROTL
    ROTR = lib.CNUM_OP_ROTR
    POPCOUNT = lib.CNUM_OP_POPCOUNT
    CLZ = lib.CNUM_OP_CLZ
    CTZ = lib.CNUM_OP_CTZ
    REVERSE_BITS = lib.CNUM_OP_REVERSE_BITS
    REVERSE_BYTES = lib.CNUM_OP_REVERSE_BYTES
    SQRT = lib.CNUM_OP_SQRT
    FMA = lib.CNUM_OP_FMA
    FMOD = lib.CNUM_OP_FMOD
    REMAINDER = lib.CNUM_OP_REMAINDER
    FLOOR = lib.CNUM_OP_FLOOR
    CEIL = lib.CNUM_OP_CEIL
    TRUNC = lib.CNUM_OP_TRUNC
    ROUND_EVEN = lib.CNUM_OP_ROUND_EVEN
    ROUND_AWAY = lib.CNUM_OP_ROUND_AWAY
    COPYSIGN = lib.CNUM_OP_COPYSIGN
    NEXT_UP = lib.CNUM_OP_NEXT_UP
    NEXT_DOWN = lib.CNUM_OP_NEXT_DOWN
    IS_NAN = lib.CNUM_OP_IS_NAN
    IS_INFINITE = lib.CNUM_OP_IS_INFINITE
    IS_FINITE = lib.CNUM_OP_IS_FINITE
    IS_NORMAL = lib.CNUM_OP_IS_NORMAL
    IS_SUBNORMAL = lib.CNUM_OP_IS_SUBNORMAL
    SIGN_BIT = lib.CNUM_OP_SIGN_BIT
    MIN = lib.CNUM_OP_MIN
    MAX = lib.CNUM_OP_MAX
    MIN_NUMBER = lib.CNUM_OP_MIN_NUMBER
    MAX_NUMBER = lib.CNUM_OP_MAX_NUMBER
    RINT = lib.CNUM_OP_RINT
    FMOD_FLOOR = lib.CNUM_OP_FMOD_FLOOR
    NEXT_AFTER = lib.CNUM_OP_NEXT_AFTER
    SCALB = lib.CNUM_OP_SCALB
    ILOGB = lib.CNUM_OP_ILOGB
    EXP = lib.CNUM_OP_EXP
    EXP2 = lib.CNUM_OP_EXP2
    EXP10 = lib.CNUM_OP_EXP10
    EXPM1 = lib.CNUM_OP_EXPM1
    LOG = lib.CNUM_OP_LOG
    LOG2 = lib.CNUM_OP_LOG2
    LOG10 = lib.CNUM_OP_LOG10
    LOG1P = lib.CNUM_OP_LOG1P
    CBRT = lib.CNUM_OP_CBRT
    RSQRT = lib.CNUM_OP_RSQRT
    HYPOT = lib.CNUM_OP_HYPOT
    SIN = lib.CNUM_OP_SIN
    COS = lib.CNUM_OP_COS
    TAN = lib.CNUM_OP_TAN
    ASIN = lib.CNUM_OP_ASIN
    ACOS = lib.CNUM_OP_ACOS
    ATAN = lib.CNUM_OP_ATAN
    ATAN2 = lib.CNUM_OP_ATAN2
    SINH = lib.CNUM_OP_SINH
    COSH = lib.CNUM_OP_COSH
    TANH = lib.CNUM_OP_TANH
    ASINH = lib.CNUM_OP_ASINH
    ACOSH = lib.CNUM_OP_ACOSH
    ATANH = lib.CNUM_OP_ATANH
    ERF = lib.CNUM_OP_ERF
    ERFC = lib.CNUM_OP_ERFC
    TGAMMA = lib.CNUM_OP_TGAMMA
    LGAMMA = lib.CNUM_OP_LGAMMA
    DIV_CEIL = lib.CNUM_OP_DIV_CEIL
    GCD = lib.CNUM_OP_GCD
    ISQRT = lib.CNUM_OP_ISQRT
    ILOG2 = lib.CNUM_OP_ILOG2
    FSHL = lib.CNUM_OP_FSHL
    FSHR = lib.CNUM_OP_FSHR
    CLS = lib.CNUM_OP_CLS
    PDEP = lib.CNUM_OP_PDEP
    PEXT = lib.CNUM_OP_PEXT
    CONCAT = lib.CNUM_OP_CONCAT
