"""The operations, as methods. bindings/generate writes this file from their table."""

from typing import type_check_only

from ._enums import Env, Raised, Rounding
from ._native import Type, Value, _Checked, _Operand

@type_check_only
class Operations:
    def add(self, b: _Operand, /) -> Value:
        """`a + b`."""
    def add_wrap(self, b: _Operand, /) -> Value:
        """`a + b`. On overflow it gives the wrapped or IEEE result."""
    def add_checked(self, b: _Operand, /) -> _Checked:
        """`a + b`. It gives the wrapped result, and whether it overflowed or None for uninit."""
    def add_trap(self, b: _Operand, /) -> Value:
        """`a + b`. It raises on overflow, and on an uninit operand."""
    def add_unchecked(self, b: _Operand, /) -> Value:
        """`a + b`. On overflow it gives uninit."""
    def add_saturate(self, b: _Operand, /) -> Value:
        """`a + b`. On overflow it gives the nearest finite value."""
    def add_ieee(self, b: _Operand, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`add` by the rules of IEEE 754. It is rounded in an environment, and comes with the
        exceptions."""
    def sub(self, b: _Operand, /) -> Value:
        """`a - b`."""
    def sub_wrap(self, b: _Operand, /) -> Value:
        """`a - b`. On overflow it gives the wrapped or IEEE result."""
    def sub_checked(self, b: _Operand, /) -> _Checked:
        """`a - b`. It gives the wrapped result, and whether it overflowed or None for uninit."""
    def sub_trap(self, b: _Operand, /) -> Value:
        """`a - b`. It raises on overflow, and on an uninit operand."""
    def sub_unchecked(self, b: _Operand, /) -> Value:
        """`a - b`. On overflow it gives uninit."""
    def sub_saturate(self, b: _Operand, /) -> Value:
        """`a - b`. On overflow it gives the nearest finite value."""
    def sub_ieee(self, b: _Operand, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`sub` by the rules of IEEE 754. It is rounded in an environment, and comes with the
        exceptions."""
    def mul(self, b: _Operand, /) -> Value:
        """`a * b`."""
    def mul_wrap(self, b: _Operand, /) -> Value:
        """`a * b`. On overflow it gives the wrapped or IEEE result."""
    def mul_checked(self, b: _Operand, /) -> _Checked:
        """`a * b`. It gives the wrapped result, and whether it overflowed or None for uninit."""
    def mul_trap(self, b: _Operand, /) -> Value:
        """`a * b`. It raises on overflow, and on an uninit operand."""
    def mul_unchecked(self, b: _Operand, /) -> Value:
        """`a * b`. On overflow it gives uninit."""
    def mul_saturate(self, b: _Operand, /) -> Value:
        """`a * b`. On overflow it gives the nearest finite value."""
    def mul_ieee(self, b: _Operand, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`mul` by the rules of IEEE 754. It is rounded in an environment, and comes with the
        exceptions."""
    def div(self, b: _Operand, /) -> Value:
        """`a / b`. Integers, and two integer literals, truncate toward zero."""
    def div_wrap(self, b: _Operand, /) -> Value:
        """`a / b`. Integers, and two integer literals, truncate toward zero. On overflow it
        gives the wrapped or IEEE result."""
    def div_checked(self, b: _Operand, /) -> _Checked:
        """`a / b`. Integers, and two integer literals, truncate toward zero. It gives the
        wrapped result, and whether it overflowed or None for uninit."""
    def div_trap(self, b: _Operand, /) -> Value:
        """`a / b`. Integers, and two integer literals, truncate toward zero. It raises on
        overflow, and on an uninit operand."""
    def div_unchecked(self, b: _Operand, /) -> Value:
        """`a / b`. Integers, and two integer literals, truncate toward zero. On overflow it
        gives uninit."""
    def div_saturate(self, b: _Operand, /) -> Value:
        """`a / b`. Integers, and two integer literals, truncate toward zero. On overflow it
        gives the nearest finite value."""
    def div_ieee(self, b: _Operand, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`div` by the rules of IEEE 754. It is rounded in an environment, and comes with the
        exceptions."""
    def mod(self, b: _Operand, /) -> Value:
        """`a % b`, for integers. It has the sign of `a`."""
    def mod_wrap(self, b: _Operand, /) -> Value:
        """`a % b`, for integers. It has the sign of `a`. On overflow it gives the wrapped or
        IEEE result."""
    def mod_checked(self, b: _Operand, /) -> _Checked:
        """`a % b`, for integers. It has the sign of `a`. It gives the wrapped result, and
        whether it overflowed or None for uninit."""
    def mod_trap(self, b: _Operand, /) -> Value:
        """`a % b`, for integers. It has the sign of `a`. It raises on overflow, and on an uninit
        operand."""
    def mod_unchecked(self, b: _Operand, /) -> Value:
        """`a % b`, for integers. It has the sign of `a`. On overflow it gives uninit."""
    def neg(self) -> Value:
        """`-a`. Only a policy takes an unsigned integer."""
    def neg_wrap(self) -> Value:
        """`-a`. Only a policy takes an unsigned integer. On overflow it gives the wrapped or
        IEEE result."""
    def neg_checked(self) -> _Checked:
        """`-a`. Only a policy takes an unsigned integer. It gives the wrapped result, and
        whether it overflowed or None for uninit."""
    def neg_trap(self) -> Value:
        """`-a`. Only a policy takes an unsigned integer. It raises on overflow, and on an uninit
        operand."""
    def neg_unchecked(self) -> Value:
        """`-a`. Only a policy takes an unsigned integer. On overflow it gives uninit."""
    def neg_saturate(self) -> Value:
        """`-a`. Only a policy takes an unsigned integer. On overflow it gives the nearest finite
        value."""
    def shl(self, b: _Operand, /) -> Value:
        """`a << b`, in the type of `a`. Bits that are shifted out are no error."""
    def shl_wrap(self, b: _Operand, /) -> Value:
        """`a << b`, in the type of `a`. Bits that are shifted out are no error. On overflow it
        gives the wrapped or IEEE result."""
    def shl_checked(self, b: _Operand, /) -> _Checked:
        """`a << b`, in the type of `a`. Bits that are shifted out are no error. It gives the
        wrapped result, and whether it overflowed or None for uninit."""
    def shl_trap(self, b: _Operand, /) -> Value:
        """`a << b`, in the type of `a`. Bits that are shifted out are no error. It raises on
        overflow, and on an uninit operand."""
    def shl_unchecked(self, b: _Operand, /) -> Value:
        """`a << b`, in the type of `a`. Bits that are shifted out are no error. On overflow it
        gives uninit."""
    def shr(self, b: _Operand, /) -> Value:
        """`a >> b`, rounded down."""
    def shr_wrap(self, b: _Operand, /) -> Value:
        """`a >> b`, rounded down. On overflow it gives the wrapped or IEEE result."""
    def shr_checked(self, b: _Operand, /) -> _Checked:
        """`a >> b`, rounded down. It gives the wrapped result, and whether it overflowed or None
        for uninit."""
    def shr_trap(self, b: _Operand, /) -> Value:
        """`a >> b`, rounded down. It raises on overflow, and on an uninit operand."""
    def shr_unchecked(self, b: _Operand, /) -> Value:
        """`a >> b`, rounded down. On overflow it gives uninit."""
    def and_(self, b: _Operand, /) -> Value:
        """`a & b`."""
    def and_wrap(self, b: _Operand, /) -> Value:
        """`a & b`. On overflow it gives the wrapped or IEEE result."""
    def and_checked(self, b: _Operand, /) -> _Checked:
        """`a & b`. It gives the wrapped result, and whether it overflowed or None for uninit."""
    def and_trap(self, b: _Operand, /) -> Value:
        """`a & b`. It raises on overflow, and on an uninit operand."""
    def and_unchecked(self, b: _Operand, /) -> Value:
        """`a & b`. On overflow it gives uninit."""
    def or_(self, b: _Operand, /) -> Value:
        """`a | b`."""
    def or_wrap(self, b: _Operand, /) -> Value:
        """`a | b`. On overflow it gives the wrapped or IEEE result."""
    def or_checked(self, b: _Operand, /) -> _Checked:
        """`a | b`. It gives the wrapped result, and whether it overflowed or None for uninit."""
    def or_trap(self, b: _Operand, /) -> Value:
        """`a | b`. It raises on overflow, and on an uninit operand."""
    def or_unchecked(self, b: _Operand, /) -> Value:
        """`a | b`. On overflow it gives uninit."""
    def xor(self, b: _Operand, /) -> Value:
        """`a ^ b`."""
    def xor_wrap(self, b: _Operand, /) -> Value:
        """`a ^ b`. On overflow it gives the wrapped or IEEE result."""
    def xor_checked(self, b: _Operand, /) -> _Checked:
        """`a ^ b`. It gives the wrapped result, and whether it overflowed or None for uninit."""
    def xor_trap(self, b: _Operand, /) -> Value:
        """`a ^ b`. It raises on overflow, and on an uninit operand."""
    def xor_unchecked(self, b: _Operand, /) -> Value:
        """`a ^ b`. On overflow it gives uninit."""
    def complement(self) -> Value:
        """`a` with every bit flipped."""
    def complement_wrap(self) -> Value:
        """`a` with every bit flipped. On overflow it gives the wrapped or IEEE result."""
    def complement_checked(self) -> _Checked:
        """`a` with every bit flipped. It gives the wrapped result, and whether it overflowed or
        None for uninit."""
    def complement_trap(self) -> Value:
        """`a` with every bit flipped. It raises on overflow, and on an uninit operand."""
    def complement_unchecked(self) -> Value:
        """`a` with every bit flipped. On overflow it gives uninit."""
    def eq(self, b: _Operand, /) -> Value:
        """Carbon's `a == b`, as a `bool` value."""
    def ne(self, b: _Operand, /) -> Value:
        """Carbon's `a != b`, as a `bool` value."""
    def lt(self, b: _Operand, /) -> Value:
        """Carbon's `a < b`, as a `bool` value."""
    def le(self, b: _Operand, /) -> Value:
        """Carbon's `a <= b`, as a `bool` value."""
    def gt(self, b: _Operand, /) -> Value:
        """Carbon's `a > b`, as a `bool` value."""
    def ge(self, b: _Operand, /) -> Value:
        """Carbon's `a >= b`, as a `bool` value."""
    def convert(self, to: Type, /) -> Value:
        """`a` in another type: implicitly, or under a policy between any two numeric types."""
    def convert_wrap(self, to: Type, /) -> Value:
        """`a` in another type: implicitly, or under a policy between any two numeric types. On
        overflow it gives the wrapped or IEEE result."""
    def convert_checked(self, to: Type, /) -> _Checked:
        """`a` in another type: implicitly, or under a policy between any two numeric types. It
        gives the wrapped result, and whether it overflowed or None for uninit."""
    def convert_trap(self, to: Type, /) -> Value:
        """`a` in another type: implicitly, or under a policy between any two numeric types. It
        raises on overflow, and on an uninit operand."""
    def convert_unchecked(self, to: Type, /) -> Value:
        """`a` in another type: implicitly, or under a policy between any two numeric types. On
        overflow it gives uninit."""
    def convert_saturate(self, to: Type, /) -> Value:
        """`a` in another type: implicitly, or under a policy between any two numeric types. On
        overflow it gives the nearest finite value."""
    def convert_ieee(self, to: Type, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`convert` by the rules of IEEE 754. It is rounded in an environment, and comes with
        the exceptions."""
    def as_(self, to: Type, /) -> Value:
        """Carbon's `a as T`."""
    def bit_cast(self, to: Type, /) -> Value:
        """The bits of `a` in another type of the same width."""
    def abs(self) -> Value:
        """The magnitude of `a`."""
    def abs_wrap(self) -> Value:
        """The magnitude of `a`. On overflow it gives the wrapped or IEEE result."""
    def abs_checked(self) -> _Checked:
        """The magnitude of `a`. It gives the wrapped result, and whether it overflowed or None
        for uninit."""
    def abs_trap(self) -> Value:
        """The magnitude of `a`. It raises on overflow, and on an uninit operand."""
    def abs_unchecked(self) -> Value:
        """The magnitude of `a`. On overflow it gives uninit."""
    def abs_saturate(self) -> Value:
        """The magnitude of `a`. On overflow it gives the nearest finite value."""
    def pow(self, b: _Operand, /) -> Value:
        """`a` to the power `b`, which is an integer unless one of them is a float."""
    def pow_wrap(self, b: _Operand, /) -> Value:
        """`a` to the power `b`, which is an integer unless one of them is a float. On overflow
        it gives the wrapped or IEEE result."""
    def pow_checked(self, b: _Operand, /) -> _Checked:
        """`a` to the power `b`, which is an integer unless one of them is a float. It gives the
        wrapped result, and whether it overflowed or None for uninit."""
    def pow_trap(self, b: _Operand, /) -> Value:
        """`a` to the power `b`, which is an integer unless one of them is a float. It raises on
        overflow, and on an uninit operand."""
    def pow_unchecked(self, b: _Operand, /) -> Value:
        """`a` to the power `b`, which is an integer unless one of them is a float. On overflow
        it gives uninit."""
    def pow_saturate(self, b: _Operand, /) -> Value:
        """`a` to the power `b`, which is an integer unless one of them is a float. On overflow
        it gives the nearest finite value."""
    def mul_pow2(self, b: _Operand, /) -> Value:
        """`a << b`, which overflows if the result is not `a` times 2 to the power `b`."""
    def mul_pow2_wrap(self, b: _Operand, /) -> Value:
        """`a << b`, which overflows if the result is not `a` times 2 to the power `b`. On
        overflow it gives the wrapped or IEEE result."""
    def mul_pow2_checked(self, b: _Operand, /) -> _Checked:
        """`a << b`, which overflows if the result is not `a` times 2 to the power `b`. It gives
        the wrapped result, and whether it overflowed or None for uninit."""
    def mul_pow2_trap(self, b: _Operand, /) -> Value:
        """`a << b`, which overflows if the result is not `a` times 2 to the power `b`. It raises
        on overflow, and on an uninit operand."""
    def mul_pow2_unchecked(self, b: _Operand, /) -> Value:
        """`a << b`, which overflows if the result is not `a` times 2 to the power `b`. On
        overflow it gives uninit."""
    def mul_pow2_saturate(self, b: _Operand, /) -> Value:
        """`a << b`, which overflows if the result is not `a` times 2 to the power `b`. On
        overflow it gives the nearest finite value."""
    def div_floor(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded down."""
    def div_floor_wrap(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded down. On overflow it gives the wrapped or IEEE result."""
    def div_floor_checked(self, b: _Operand, /) -> _Checked:
        """The integer quotient, rounded down. It gives the wrapped result, and whether it
        overflowed or None for uninit."""
    def div_floor_trap(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded down. It raises on overflow, and on an uninit operand."""
    def div_floor_unchecked(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded down. On overflow it gives uninit."""
    def div_floor_saturate(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded down. On overflow it gives the nearest finite value."""
    def mod_floor(self, b: _Operand, /) -> Value:
        """The remainder of a quotient that is rounded down. It has the sign of `b`."""
    def mod_floor_wrap(self, b: _Operand, /) -> Value:
        """The remainder of a quotient that is rounded down. It has the sign of `b`. On overflow
        it gives the wrapped or IEEE result."""
    def mod_floor_checked(self, b: _Operand, /) -> _Checked:
        """The remainder of a quotient that is rounded down. It has the sign of `b`. It gives the
        wrapped result, and whether it overflowed or None for uninit."""
    def mod_floor_trap(self, b: _Operand, /) -> Value:
        """The remainder of a quotient that is rounded down. It has the sign of `b`. It raises on
        overflow, and on an uninit operand."""
    def mod_floor_unchecked(self, b: _Operand, /) -> Value:
        """The remainder of a quotient that is rounded down. It has the sign of `b`. On overflow
        it gives uninit."""
    def div_euclid(self, b: _Operand, /) -> Value:
        """The integer quotient that leaves no negative remainder."""
    def div_euclid_wrap(self, b: _Operand, /) -> Value:
        """The integer quotient that leaves no negative remainder. On overflow it gives the
        wrapped or IEEE result."""
    def div_euclid_checked(self, b: _Operand, /) -> _Checked:
        """The integer quotient that leaves no negative remainder. It gives the wrapped result,
        and whether it overflowed or None for uninit."""
    def div_euclid_trap(self, b: _Operand, /) -> Value:
        """The integer quotient that leaves no negative remainder. It raises on overflow, and on
        an uninit operand."""
    def div_euclid_unchecked(self, b: _Operand, /) -> Value:
        """The integer quotient that leaves no negative remainder. On overflow it gives uninit."""
    def div_euclid_saturate(self, b: _Operand, /) -> Value:
        """The integer quotient that leaves no negative remainder. On overflow it gives the
        nearest finite value."""
    def mod_euclid(self, b: _Operand, /) -> Value:
        """The remainder from 0 up to the magnitude of `b`."""
    def mod_euclid_wrap(self, b: _Operand, /) -> Value:
        """The remainder from 0 up to the magnitude of `b`. On overflow it gives the wrapped or
        IEEE result."""
    def mod_euclid_checked(self, b: _Operand, /) -> _Checked:
        """The remainder from 0 up to the magnitude of `b`. It gives the wrapped result, and
        whether it overflowed or None for uninit."""
    def mod_euclid_trap(self, b: _Operand, /) -> Value:
        """The remainder from 0 up to the magnitude of `b`. It raises on overflow, and on an
        uninit operand."""
    def mod_euclid_unchecked(self, b: _Operand, /) -> Value:
        """The remainder from 0 up to the magnitude of `b`. On overflow it gives uninit."""
    def mul_high(self, b: _Operand, /) -> Value:
        """The upper half of the double-width product of two sized integers."""
    def rotl(self, b: _Operand, /) -> Value:
        """`a` rotated left by `b` modulo its width."""
    def rotr(self, b: _Operand, /) -> Value:
        """`a` rotated right by `b` modulo its width."""
    def popcount(self) -> Value:
        """The number of set bits, wrapped to the type of `a`."""
    def clz(self) -> Value:
        """The number of leading zeros, wrapped to the type of `a`."""
    def ctz(self) -> Value:
        """The number of trailing zeros, wrapped to the type of `a`."""
    def reverse_bits(self) -> Value:
        """The bits of a sized integer in reverse order."""
    def reverse_bytes(self) -> Value:
        """The bytes of a sized integer in reverse order."""
    def sqrt(self) -> Value:
        """The square root of a float."""
    def sqrt_ieee(self, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`sqrt` by the rules of IEEE 754. It is rounded in an environment, and comes with the
        exceptions."""
    def fma(self, b: _Operand, c: _Operand, /) -> Value:
        """`a * b + c`, rounded once."""
    def fma_ieee(self, b: _Operand, c: _Operand, env: Env | Rounding, /) -> tuple[Value, Raised]:
        """`fma` by the rules of IEEE 754. It is rounded in an environment, and comes with the
        exceptions."""
    def fmod(self, b: _Operand, /) -> Value:
        """`a - n * b` for floats or literals, where `n` is `a / b` truncated."""
    def remainder(self, b: _Operand, /) -> Value:
        """`a - n * b` for floats or literals, where `n` is `a / b` rounded to nearest even."""
    def floor(self) -> Value:
        """`a` rounded down to a whole number of the same type."""
    def ceil(self) -> Value:
        """`a` rounded up to a whole number of the same type."""
    def trunc(self) -> Value:
        """`a` rounded toward zero to a whole number of the same type."""
    def round_even(self) -> Value:
        """`a` rounded to the nearest whole number of the same type, ties to even."""
    def round_away(self) -> Value:
        """`a` rounded to the nearest whole number of the same type, ties away from zero."""
    def copysign(self, b: _Operand, /) -> Value:
        """The magnitude of `a` with the sign of `b`."""
    def next_up(self) -> Value:
        """The next float toward positive infinity."""
    def next_down(self) -> Value:
        """The next float toward negative infinity."""
    def is_nan(self) -> Value:
        """Whether `a` is a NaN."""
    def is_infinite(self) -> Value:
        """Whether `a` is an infinity."""
    def is_finite(self) -> Value:
        """Whether `a` is neither an infinity nor a NaN."""
    def is_normal(self) -> Value:
        """Whether `a` is finite, and neither zero nor subnormal."""
    def is_subnormal(self) -> Value:
        """Whether `a` is subnormal."""
    def sign_bit(self) -> Value:
        """Whether `a` is negative, or a zero or NaN whose sign bit is set."""
    def min(self, b: _Operand, /) -> Value:
        """The lesser. -0.0 is below 0.0, and a NaN wins."""
    def max(self, b: _Operand, /) -> Value:
        """The greater. -0.0 is below 0.0, and a NaN wins."""
    def min_number(self, b: _Operand, /) -> Value:
        """The lesser. A NaN loses to a number."""
    def max_number(self, b: _Operand, /) -> Value:
        """The greater. A NaN loses to a number."""
    def rint(self) -> Value:
        """`a` rounded to a whole number in an environment's direction, or else to nearest even."""
    def fmod_floor(self, b: _Operand, /) -> Value:
        """`a - n * b` for floats or literals, where `n` is `a / b` rounded down."""
    def next_after(self, b: _Operand, /) -> Value:
        """The neighbour of the float `a` toward `b`."""
    def scalb(self, b: _Operand, /) -> Value:
        """The float `a` times 2 to the integer power `b`."""
    def ilogb(self) -> Value:
        """The exponent of a float's leading bit, as an `i32`."""
    def exp(self) -> Value:
        """e to the power `a`."""
    def exp2(self) -> Value:
        """2 to the power `a`."""
    def exp10(self) -> Value:
        """10 to the power `a`."""
    def expm1(self) -> Value:
        """`exp(a) - 1`."""
    def log(self) -> Value:
        """The natural logarithm."""
    def log2(self) -> Value:
        """The logarithm to base 2."""
    def log10(self) -> Value:
        """The logarithm to base 10."""
    def log1p(self) -> Value:
        """`log(1 + a)`."""
    def cbrt(self) -> Value:
        """The cube root."""
    def rsqrt(self) -> Value:
        """`1 / sqrt(a)`."""
    def hypot(self, b: _Operand, /) -> Value:
        """`sqrt(a * a + b * b)`."""
    def sin(self) -> Value:
        """The sine."""
    def cos(self) -> Value:
        """The cosine."""
    def tan(self) -> Value:
        """The tangent."""
    def asin(self) -> Value:
        """The inverse sine."""
    def acos(self) -> Value:
        """The inverse cosine."""
    def atan(self) -> Value:
        """The inverse tangent."""
    def atan2(self, b: _Operand, /) -> Value:
        """The angle of the point `(b, a)`."""
    def sinh(self) -> Value:
        """The hyperbolic sine."""
    def cosh(self) -> Value:
        """The hyperbolic cosine."""
    def tanh(self) -> Value:
        """The hyperbolic tangent."""
    def asinh(self) -> Value:
        """The inverse hyperbolic sine."""
    def acosh(self) -> Value:
        """The inverse hyperbolic cosine."""
    def atanh(self) -> Value:
        """The inverse hyperbolic tangent."""
    def erf(self) -> Value:
        """The error function."""
    def erfc(self) -> Value:
        """`1 - erf(a)`."""
    def tgamma(self) -> Value:
        """The gamma function."""
    def lgamma(self) -> Value:
        """The logarithm of the magnitude of the gamma function."""
    def div_ceil(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded up."""
    def div_ceil_wrap(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded up. On overflow it gives the wrapped or IEEE result."""
    def div_ceil_checked(self, b: _Operand, /) -> _Checked:
        """The integer quotient, rounded up. It gives the wrapped result, and whether it
        overflowed or None for uninit."""
    def div_ceil_trap(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded up. It raises on overflow, and on an uninit operand."""
    def div_ceil_unchecked(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded up. On overflow it gives uninit."""
    def div_ceil_saturate(self, b: _Operand, /) -> Value:
        """The integer quotient, rounded up. On overflow it gives the nearest finite value."""
    def gcd(self, b: _Operand, /) -> Value:
        """The greatest common divisor, which is never negative."""
    def gcd_wrap(self, b: _Operand, /) -> Value:
        """The greatest common divisor, which is never negative. On overflow it gives the wrapped
        or IEEE result."""
    def gcd_checked(self, b: _Operand, /) -> _Checked:
        """The greatest common divisor, which is never negative. It gives the wrapped result, and
        whether it overflowed or None for uninit."""
    def gcd_trap(self, b: _Operand, /) -> Value:
        """The greatest common divisor, which is never negative. It raises on overflow, and on an
        uninit operand."""
    def gcd_unchecked(self, b: _Operand, /) -> Value:
        """The greatest common divisor, which is never negative. On overflow it gives uninit."""
    def gcd_saturate(self, b: _Operand, /) -> Value:
        """The greatest common divisor, which is never negative. On overflow it gives the nearest
        finite value."""
    def isqrt(self) -> Value:
        """The square root of an integer, rounded down."""
    def ilog2(self) -> Value:
        """The base 2 logarithm of an integer, rounded down."""
    def fshl(self, b: _Operand, c: _Operand, /) -> Value:
        """The upper half of `a` and `b` side by side, shifted left by `c` modulo the width."""
    def fshr(self, b: _Operand, c: _Operand, /) -> Value:
        """The lower half of `a` and `b` side by side, shifted right by `c` modulo the width."""
    def cls(self) -> Value:
        """The number of copies of the top bit that follow it."""
    def pdep(self, b: _Operand, /) -> Value:
        """The low bits of `a`, moved to the places that are set in `b`."""
    def pext(self, b: _Operand, /) -> Value:
        """The bits of `a` at the places that are set in `b`, packed at the low end."""
    def concat(self, b: _Operand, /) -> Value:
        """The bits of `a` and `b` side by side, as one unsigned integer."""
