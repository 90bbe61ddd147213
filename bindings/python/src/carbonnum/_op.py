"""The operations, as constants. bindings/generate writes this file from their table."""

from enum import Enum


class Op(Enum):
    """An operation on `a`, `b` and `c`, for `apply`, `fold` and their kin."""

    ADD = 0
    """`a + b`."""
    SUB = 1
    """`a - b`."""
    MUL = 2
    """`a * b`."""
    DIV = 3
    """`a / b`. Integers, and two integer literals, truncate toward zero."""
    MOD = 4
    """`a % b`, for integers. It has the sign of `a`."""
    NEG = 5
    """`-a`. Only a policy takes an unsigned integer."""
    SHL = 6
    """`a << b`, in the type of `a`. Bits that are shifted out are no error."""
    SHR = 7
    """`a >> b`, rounded down."""
    AND = 8
    """`a & b`."""
    OR = 9
    """`a | b`."""
    XOR = 10
    """`a ^ b`."""
    COMPLEMENT = 11
    """`a` with every bit flipped."""
    EQ = 12
    """Carbon's `a == b`, as a `bool` value."""
    NE = 13
    """Carbon's `a != b`, as a `bool` value."""
    LT = 14
    """Carbon's `a < b`, as a `bool` value."""
    LE = 15
    """Carbon's `a <= b`, as a `bool` value."""
    GT = 16
    """Carbon's `a > b`, as a `bool` value."""
    GE = 17
    """Carbon's `a >= b`, as a `bool` value."""
    CONVERT = 18
    """`a` in another type: implicitly, or under a policy between any two numeric types."""
    AS = 19
    """Carbon's `a as T`."""
    BIT_CAST = 20
    """The bits of `a` in another type of the same width."""
    ABS = 21
    """The magnitude of `a`."""
    POW = 22
    """`a` to the power `b`, which is an integer unless one of them is a float."""
    MUL_POW2 = 23
    """`a << b`, which overflows if the result is not `a` times 2 to the power `b`."""
    DIV_FLOOR = 24
    """The integer quotient, rounded down."""
    MOD_FLOOR = 25
    """The remainder of a quotient that is rounded down. It has the sign of `b`."""
    DIV_EUCLID = 26
    """The integer quotient that leaves no negative remainder."""
    MOD_EUCLID = 27
    """The remainder from 0 up to the magnitude of `b`."""
    MUL_HIGH = 28
    """The upper half of the double-width product of two sized integers."""
    ROTL = 29
    """`a` rotated left by `b` modulo its width."""
    ROTR = 30
    """`a` rotated right by `b` modulo its width."""
    POPCOUNT = 31
    """The number of set bits, wrapped to the type of `a`."""
    CLZ = 32
    """The number of leading zeros, wrapped to the type of `a`."""
    CTZ = 33
    """The number of trailing zeros, wrapped to the type of `a`."""
    REVERSE_BITS = 34
    """The bits of a sized integer in reverse order."""
    REVERSE_BYTES = 35
    """The bytes of a sized integer in reverse order."""
    SQRT = 36
    """The square root of a float."""
    FMA = 37
    """`a * b + c`, rounded once."""
    FMOD = 38
    """`a - n * b` for floats or literals, where `n` is `a / b` truncated."""
    REMAINDER = 39
    """`a - n * b` for floats or literals, where `n` is `a / b` rounded to nearest even."""
    FLOOR = 40
    """`a` rounded down to a whole number of the same type."""
    CEIL = 41
    """`a` rounded up to a whole number of the same type."""
    TRUNC = 42
    """`a` rounded toward zero to a whole number of the same type."""
    ROUND_EVEN = 43
    """`a` rounded to the nearest whole number of the same type, ties to even."""
    ROUND_AWAY = 44
    """`a` rounded to the nearest whole number of the same type, ties away from zero."""
    COPYSIGN = 45
    """The magnitude of `a` with the sign of `b`."""
    NEXT_UP = 46
    """The next float toward positive infinity."""
    NEXT_DOWN = 47
    """The next float toward negative infinity."""
    IS_NAN = 48
    """Whether `a` is a NaN."""
    IS_INFINITE = 49
    """Whether `a` is an infinity."""
    IS_FINITE = 50
    """Whether `a` is neither an infinity nor a NaN."""
    IS_NORMAL = 51
    """Whether `a` is finite, and neither zero nor subnormal."""
    IS_SUBNORMAL = 52
    """Whether `a` is subnormal."""
    SIGN_BIT = 53
    """Whether `a` is negative, or a zero or NaN whose sign bit is set."""
    MIN = 54
    """The lesser. -0.0 is below 0.0, and a NaN wins."""
    MAX = 55
    """The greater. -0.0 is below 0.0, and a NaN wins."""
    MIN_NUMBER = 56
    """The lesser. A NaN loses to a number."""
    MAX_NUMBER = 57
    """The greater. A NaN loses to a number."""
    RINT = 58
    """`a` rounded to a whole number in an environment's direction, or else to nearest even."""
    FMOD_FLOOR = 59
    """`a - n * b` for floats or literals, where `n` is `a / b` rounded down."""
    NEXT_AFTER = 60
    """The neighbour of the float `a` toward `b`."""
    SCALB = 61
    """The float `a` times 2 to the integer power `b`."""
    ILOGB = 62
    """The exponent of a float's leading bit, as an `i32`."""
    EXP = 63
    """e to the power `a`."""
    EXP2 = 64
    """2 to the power `a`."""
    EXP10 = 65
    """10 to the power `a`."""
    EXPM1 = 66
    """`exp(a) - 1`."""
    LOG = 67
    """The natural logarithm."""
    LOG2 = 68
    """The logarithm to base 2."""
    LOG10 = 69
    """The logarithm to base 10."""
    LOG1P = 70
    """`log(1 + a)`."""
    CBRT = 71
    """The cube root."""
    RSQRT = 72
    """`1 / sqrt(a)`."""
    HYPOT = 73
    """`sqrt(a * a + b * b)`."""
    SIN = 74
    """The sine."""
    COS = 75
    """The cosine."""
    TAN = 76
    """The tangent."""
    ASIN = 77
    """The inverse sine."""
    ACOS = 78
    """The inverse cosine."""
    ATAN = 79
    """The inverse tangent."""
    ATAN2 = 80
    """The angle of the point `(b, a)`."""
    SINH = 81
    """The hyperbolic sine."""
    COSH = 82
    """The hyperbolic cosine."""
    TANH = 83
    """The hyperbolic tangent."""
    ASINH = 84
    """The inverse hyperbolic sine."""
    ACOSH = 85
    """The inverse hyperbolic cosine."""
    ATANH = 86
    """The inverse hyperbolic tangent."""
    ERF = 87
    """The error function."""
    ERFC = 88
    """`1 - erf(a)`."""
    TGAMMA = 89
    """The gamma function."""
    LGAMMA = 90
    """The logarithm of the magnitude of the gamma function."""
    DIV_CEIL = 91
    """The integer quotient, rounded up."""
    GCD = 92
    """The greatest common divisor, which is never negative."""
    ISQRT = 93
    """The square root of an integer, rounded down."""
    ILOG2 = 94
    """The base 2 logarithm of an integer, rounded down."""
    FSHL = 95
    """The upper half of `a` and `b` side by side, shifted left by `c` modulo the width."""
    FSHR = 96
    """The lower half of `a` and `b` side by side, shifted right by `c` modulo the width."""
    CLS = 97
    """The number of copies of the top bit that follow it."""
    PDEP = 98
    """The low bits of `a`, moved to the places that are set in `b`."""
    PEXT = 99
    """The bits of `a` at the places that are set in `b`, packed at the low end."""
    CONCAT = 100
    """The bits of `a` and `b` side by side, as one unsigned integer."""

    @property
    def arity(self) -> int:
        """The number of operands. The second of a conversion is its Type."""
        return int(_ARITIES[self.value])


_ARITIES = (
    "22222122222122222222212222222221111113221111121111111122221222111111111112111111"
    "211111111112211331222"
)
