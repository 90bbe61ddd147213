//! A method for each operation that has no operator.
//! bindings/generate writes this file from the library's tables. Do not edit it.

use super::entries::*;
use crate::{call, Op, Result, Value};

/// # Operations
///
/// Each is [`Op::apply`] of its operation, under the standard library's name where that has one. A
/// result that is a `bool` or a plain number cannot be uninit, so there an uninit operand is
/// [`ErrorKind::Undefined`](crate::ErrorKind::Undefined).
impl Value {
    /// Carbon's `self == b`.
    #[inline]
    pub fn is_eq(&self, b: &Self) -> Result<bool> {
        call::truth(Op::Eq, cnum_eq, (self, b))
    }

    /// Carbon's `self != b`.
    #[inline]
    pub fn is_ne(&self, b: &Self) -> Result<bool> {
        call::truth(Op::Ne, cnum_ne, (self, b))
    }

    /// Carbon's `self < b`.
    #[inline]
    pub fn is_lt(&self, b: &Self) -> Result<bool> {
        call::truth(Op::Lt, cnum_lt, (self, b))
    }

    /// Carbon's `self <= b`.
    #[inline]
    pub fn is_le(&self, b: &Self) -> Result<bool> {
        call::truth(Op::Le, cnum_le, (self, b))
    }

    /// Carbon's `self > b`.
    #[inline]
    pub fn is_gt(&self, b: &Self) -> Result<bool> {
        call::truth(Op::Gt, cnum_gt, (self, b))
    }

    /// Carbon's `self >= b`.
    #[inline]
    pub fn is_ge(&self, b: &Self) -> Result<bool> {
        call::truth(Op::Ge, cnum_ge, (self, b))
    }

    /// The magnitude of `self`.
    #[inline]
    pub fn abs(&self) -> Result<Self> {
        call::value(Op::Abs, cnum_abs, self)
    }

    /// `self` to the power `b`, which is an integer unless one of them is a float.
    #[inline]
    pub fn pow(&self, b: &Self) -> Result<Self> {
        call::value(Op::Pow, cnum_pow, (self, b))
    }

    /// `self << b`, which overflows if the result is not `self` times 2 to the power `b`.
    #[inline]
    pub fn mul_pow2(&self, b: &Self) -> Result<Self> {
        call::value(Op::MulPow2, cnum_mul_pow2, (self, b))
    }

    /// The integer quotient, rounded down.
    #[inline]
    pub fn div_floor(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivFloor, cnum_div_floor, (self, b))
    }

    /// The remainder of a quotient that is rounded down. It has the sign of `b`.
    #[inline]
    pub fn mod_floor(&self, b: &Self) -> Result<Self> {
        call::value(Op::ModFloor, cnum_mod_floor, (self, b))
    }

    /// The integer quotient that leaves no negative remainder.
    #[inline]
    pub fn div_euclid(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivEuclid, cnum_div_euclid, (self, b))
    }

    /// The remainder from 0 up to the magnitude of `b`.
    #[doc(alias = "mod_euclid")]
    #[inline]
    pub fn rem_euclid(&self, b: &Self) -> Result<Self> {
        call::value(Op::ModEuclid, cnum_mod_euclid, (self, b))
    }

    /// The upper half of the double-width product of two sized integers.
    #[inline]
    pub fn mul_high(&self, b: &Self) -> Result<Self> {
        call::value(Op::MulHigh, cnum_mul_high, (self, b))
    }

    /// `self` rotated left by `b` modulo its width.
    #[doc(alias = "rotl")]
    #[inline]
    pub fn rotate_left(&self, b: &Self) -> Result<Self> {
        call::value(Op::Rotl, cnum_rotl, (self, b))
    }

    /// `self` rotated right by `b` modulo its width.
    #[doc(alias = "rotr")]
    #[inline]
    pub fn rotate_right(&self, b: &Self) -> Result<Self> {
        call::value(Op::Rotr, cnum_rotr, (self, b))
    }

    /// The number of set bits.
    #[doc(alias = "popcount")]
    #[inline]
    pub fn count_ones(&self) -> Result<u32> {
        call::count(Op::Popcount, cnum_popcount_u32, self)
    }

    /// The number of leading zeros.
    #[doc(alias = "clz")]
    #[inline]
    pub fn leading_zeros(&self) -> Result<u32> {
        call::count(Op::Clz, cnum_clz_u32, self)
    }

    /// The number of trailing zeros.
    #[doc(alias = "ctz")]
    #[inline]
    pub fn trailing_zeros(&self) -> Result<u32> {
        call::count(Op::Ctz, cnum_ctz_u32, self)
    }

    /// The bits of a sized integer in reverse order.
    #[inline]
    pub fn reverse_bits(&self) -> Result<Self> {
        call::value(Op::ReverseBits, cnum_reverse_bits, self)
    }

    /// The bytes of a sized integer in reverse order.
    #[doc(alias = "reverse_bytes")]
    #[inline]
    pub fn swap_bytes(&self) -> Result<Self> {
        call::value(Op::ReverseBytes, cnum_reverse_bytes, self)
    }

    /// The square root of a float.
    #[inline]
    pub fn sqrt(&self) -> Result<Self> {
        call::value(Op::Sqrt, cnum_sqrt, self)
    }

    /// `self * b + c`, rounded once.
    #[doc(alias = "fma")]
    #[inline]
    pub fn mul_add(&self, b: &Self, c: &Self) -> Result<Self> {
        call::value(Op::Fma, cnum_fma, (self, b, c))
    }

    /// `self - n * b` for floats or literals, where `n` is `self / b` truncated.
    #[inline]
    pub fn fmod(&self, b: &Self) -> Result<Self> {
        call::value(Op::Fmod, cnum_fmod, (self, b))
    }

    /// `self - n * b` for floats or literals, where `n` is `self / b` rounded to nearest even.
    #[inline]
    pub fn remainder(&self, b: &Self) -> Result<Self> {
        call::value(Op::Remainder, cnum_remainder, (self, b))
    }

    /// `self` rounded down to a whole number of the same type.
    #[inline]
    pub fn floor(&self) -> Result<Self> {
        call::value(Op::Floor, cnum_floor, self)
    }

    /// `self` rounded up to a whole number of the same type.
    #[inline]
    pub fn ceil(&self) -> Result<Self> {
        call::value(Op::Ceil, cnum_ceil, self)
    }

    /// `self` rounded toward zero to a whole number of the same type.
    #[inline]
    pub fn trunc(&self) -> Result<Self> {
        call::value(Op::Trunc, cnum_trunc, self)
    }

    /// `self` rounded to the nearest whole number of the same type, ties to even.
    #[doc(alias = "round_even")]
    #[inline]
    pub fn round_ties_even(&self) -> Result<Self> {
        call::value(Op::RoundEven, cnum_round_even, self)
    }

    /// `self` rounded to the nearest whole number of the same type, ties away from zero.
    #[doc(alias = "round_away")]
    #[inline]
    pub fn round(&self) -> Result<Self> {
        call::value(Op::RoundAway, cnum_round_away, self)
    }

    /// The magnitude of `self` with the sign of `b`.
    #[inline]
    pub fn copysign(&self, b: &Self) -> Result<Self> {
        call::value(Op::Copysign, cnum_copysign, (self, b))
    }

    /// The next float toward positive infinity.
    #[inline]
    pub fn next_up(&self) -> Result<Self> {
        call::value(Op::NextUp, cnum_next_up, self)
    }

    /// The next float toward negative infinity.
    #[inline]
    pub fn next_down(&self) -> Result<Self> {
        call::value(Op::NextDown, cnum_next_down, self)
    }

    /// Whether `self` is a NaN.
    #[inline]
    pub fn is_nan(&self) -> Result<bool> {
        call::truth(Op::IsNan, cnum_is_nan, self)
    }

    /// Whether `self` is an infinity.
    #[inline]
    pub fn is_infinite(&self) -> Result<bool> {
        call::truth(Op::IsInfinite, cnum_is_infinite, self)
    }

    /// Whether `self` is neither an infinity nor a NaN.
    #[inline]
    pub fn is_finite(&self) -> Result<bool> {
        call::truth(Op::IsFinite, cnum_is_finite, self)
    }

    /// Whether `self` is finite, and neither zero nor subnormal.
    #[inline]
    pub fn is_normal(&self) -> Result<bool> {
        call::truth(Op::IsNormal, cnum_is_normal, self)
    }

    /// Whether `self` is subnormal.
    #[inline]
    pub fn is_subnormal(&self) -> Result<bool> {
        call::truth(Op::IsSubnormal, cnum_is_subnormal, self)
    }

    /// Whether `self` is negative, or a zero or NaN whose sign bit is set.
    #[doc(alias = "sign_bit")]
    #[inline]
    pub fn is_sign_negative(&self) -> Result<bool> {
        call::truth(Op::SignBit, cnum_sign_bit, self)
    }

    /// The lesser. -0.0 is below 0.0, and a NaN wins.
    #[doc(alias = "min")]
    #[inline]
    pub fn minimum(&self, b: &Self) -> Result<Self> {
        call::value(Op::Min, cnum_min, (self, b))
    }

    /// The greater. -0.0 is below 0.0, and a NaN wins.
    #[doc(alias = "max")]
    #[inline]
    pub fn maximum(&self, b: &Self) -> Result<Self> {
        call::value(Op::Max, cnum_max, (self, b))
    }

    /// The lesser. A NaN loses to a number.
    #[doc(alias = "min_number")]
    #[inline]
    pub fn min(&self, b: &Self) -> Result<Self> {
        call::value(Op::MinNumber, cnum_min_number, (self, b))
    }

    /// The greater. A NaN loses to a number.
    #[doc(alias = "max_number")]
    #[inline]
    pub fn max(&self, b: &Self) -> Result<Self> {
        call::value(Op::MaxNumber, cnum_max_number, (self, b))
    }

    /// `self` rounded to a whole number in an environment's direction, or else to nearest even.
    #[inline]
    pub fn rint(&self) -> Result<Self> {
        call::value(Op::Rint, cnum_rint, self)
    }

    /// `self - n * b` for floats or literals, where `n` is `self / b` rounded down.
    #[inline]
    pub fn fmod_floor(&self, b: &Self) -> Result<Self> {
        call::value(Op::FmodFloor, cnum_fmod_floor, (self, b))
    }

    /// The neighbour of the float `self` toward `b`.
    #[inline]
    pub fn next_after(&self, b: &Self) -> Result<Self> {
        call::value(Op::NextAfter, cnum_next_after, (self, b))
    }

    /// The float `self` times 2 to the integer power `b`.
    #[inline]
    pub fn scalb(&self, b: &Self) -> Result<Self> {
        call::value(Op::Scalb, cnum_scalb, (self, b))
    }

    /// The exponent of a float's leading bit, as an `i32`.
    #[inline]
    pub fn ilogb(&self) -> Result<i32> {
        call::integer(Op::Ilogb, cnum_ilogb, self)
    }

    /// e to the power `self`.
    #[inline]
    pub fn exp(&self) -> Result<Self> {
        call::value(Op::Exp, cnum_exp, self)
    }

    /// 2 to the power `self`.
    #[inline]
    pub fn exp2(&self) -> Result<Self> {
        call::value(Op::Exp2, cnum_exp2, self)
    }

    /// 10 to the power `self`.
    #[inline]
    pub fn exp10(&self) -> Result<Self> {
        call::value(Op::Exp10, cnum_exp10, self)
    }

    /// `exp(self) - 1`.
    #[doc(alias = "expm1")]
    #[inline]
    pub fn exp_m1(&self) -> Result<Self> {
        call::value(Op::Expm1, cnum_expm1, self)
    }

    /// The natural logarithm.
    #[doc(alias = "log")]
    #[inline]
    pub fn ln(&self) -> Result<Self> {
        call::value(Op::Log, cnum_log, self)
    }

    /// The logarithm to base 2.
    #[inline]
    pub fn log2(&self) -> Result<Self> {
        call::value(Op::Log2, cnum_log2, self)
    }

    /// The logarithm to base 10.
    #[inline]
    pub fn log10(&self) -> Result<Self> {
        call::value(Op::Log10, cnum_log10, self)
    }

    /// `log(1 + self)`.
    #[doc(alias = "log1p")]
    #[inline]
    pub fn ln_1p(&self) -> Result<Self> {
        call::value(Op::Log1p, cnum_log1p, self)
    }

    /// The cube root.
    #[inline]
    pub fn cbrt(&self) -> Result<Self> {
        call::value(Op::Cbrt, cnum_cbrt, self)
    }

    /// `1 / sqrt(self)`.
    #[inline]
    pub fn rsqrt(&self) -> Result<Self> {
        call::value(Op::Rsqrt, cnum_rsqrt, self)
    }

    /// `sqrt(self * self + b * b)`.
    #[inline]
    pub fn hypot(&self, b: &Self) -> Result<Self> {
        call::value(Op::Hypot, cnum_hypot, (self, b))
    }

    /// The sine.
    #[inline]
    pub fn sin(&self) -> Result<Self> {
        call::value(Op::Sin, cnum_sin, self)
    }

    /// The cosine.
    #[inline]
    pub fn cos(&self) -> Result<Self> {
        call::value(Op::Cos, cnum_cos, self)
    }

    /// The tangent.
    #[inline]
    pub fn tan(&self) -> Result<Self> {
        call::value(Op::Tan, cnum_tan, self)
    }

    /// The inverse sine.
    #[inline]
    pub fn asin(&self) -> Result<Self> {
        call::value(Op::Asin, cnum_asin, self)
    }

    /// The inverse cosine.
    #[inline]
    pub fn acos(&self) -> Result<Self> {
        call::value(Op::Acos, cnum_acos, self)
    }

    /// The inverse tangent.
    #[inline]
    pub fn atan(&self) -> Result<Self> {
        call::value(Op::Atan, cnum_atan, self)
    }

    /// The angle of the point `(b, self)`.
    #[inline]
    pub fn atan2(&self, b: &Self) -> Result<Self> {
        call::value(Op::Atan2, cnum_atan2, (self, b))
    }

    /// The hyperbolic sine.
    #[inline]
    pub fn sinh(&self) -> Result<Self> {
        call::value(Op::Sinh, cnum_sinh, self)
    }

    /// The hyperbolic cosine.
    #[inline]
    pub fn cosh(&self) -> Result<Self> {
        call::value(Op::Cosh, cnum_cosh, self)
    }

    /// The hyperbolic tangent.
    #[inline]
    pub fn tanh(&self) -> Result<Self> {
        call::value(Op::Tanh, cnum_tanh, self)
    }

    /// The inverse hyperbolic sine.
    #[inline]
    pub fn asinh(&self) -> Result<Self> {
        call::value(Op::Asinh, cnum_asinh, self)
    }

    /// The inverse hyperbolic cosine.
    #[inline]
    pub fn acosh(&self) -> Result<Self> {
        call::value(Op::Acosh, cnum_acosh, self)
    }

    /// The inverse hyperbolic tangent.
    #[inline]
    pub fn atanh(&self) -> Result<Self> {
        call::value(Op::Atanh, cnum_atanh, self)
    }

    /// The error function.
    #[inline]
    pub fn erf(&self) -> Result<Self> {
        call::value(Op::Erf, cnum_erf, self)
    }

    /// `1 - erf(self)`.
    #[inline]
    pub fn erfc(&self) -> Result<Self> {
        call::value(Op::Erfc, cnum_erfc, self)
    }

    /// The gamma function.
    #[inline]
    pub fn tgamma(&self) -> Result<Self> {
        call::value(Op::Tgamma, cnum_tgamma, self)
    }

    /// The logarithm of the magnitude of the gamma function.
    #[inline]
    pub fn lgamma(&self) -> Result<Self> {
        call::value(Op::Lgamma, cnum_lgamma, self)
    }

    /// The integer quotient, rounded up.
    #[inline]
    pub fn div_ceil(&self, b: &Self) -> Result<Self> {
        call::value(Op::DivCeil, cnum_div_ceil, (self, b))
    }

    /// The greatest common divisor, which is never negative.
    #[inline]
    pub fn gcd(&self, b: &Self) -> Result<Self> {
        call::value(Op::Gcd, cnum_gcd, (self, b))
    }

    /// The square root of an integer, rounded down.
    #[inline]
    pub fn isqrt(&self) -> Result<Self> {
        call::value(Op::Isqrt, cnum_isqrt, self)
    }

    /// The base 2 logarithm of an integer, rounded down.
    #[inline]
    pub fn ilog2(&self) -> Result<u32> {
        call::integer(Op::Ilog2, cnum_ilog2, self)
    }

    /// The upper half of `self` and `b` side by side, shifted left by `c` modulo the width.
    #[inline]
    pub fn fshl(&self, b: &Self, c: &Self) -> Result<Self> {
        call::value(Op::Fshl, cnum_fshl, (self, b, c))
    }

    /// The lower half of `self` and `b` side by side, shifted right by `c` modulo the width.
    #[inline]
    pub fn fshr(&self, b: &Self, c: &Self) -> Result<Self> {
        call::value(Op::Fshr, cnum_fshr, (self, b, c))
    }

    /// The number of copies of the top bit that follow it.
    #[inline]
    pub fn cls(&self) -> Result<u32> {
        call::count(Op::Cls, cnum_cls_u32, self)
    }

    /// The low bits of `self`, moved to the places that are set in `b`.
    #[inline]
    pub fn pdep(&self, b: &Self) -> Result<Self> {
        call::value(Op::Pdep, cnum_pdep, (self, b))
    }

    /// The bits of `self` at the places that are set in `b`, packed at the low end.
    #[inline]
    pub fn pext(&self, b: &Self) -> Result<Self> {
        call::value(Op::Pext, cnum_pext, (self, b))
    }

    /// The bits of `self` and `b` side by side, as one unsigned integer.
    #[inline]
    pub fn concat(&self, b: &Self) -> Result<Self> {
        call::value(Op::Concat, cnum_concat, (self, b))
    }
}
