//! The operations, as an enum.
//! bindings/generate writes this file from the library's tables. Do not edit it.

use crate::op::Row;
#[cfg(doc)]
use crate::{ErrorKind, Value};

c_enum! {
    /// An operation on the operands `a`, `b` and `c`. It displays as its [name](Self::name), and
    /// parses from it.
    ///
    /// If one operand converts implicitly to the other's type, it is converted, and that is the
    /// type of the result. Otherwise the error is [`ErrorKind::Type`], or [`ErrorKind::OutOfRange`]
    /// for a literal that does not fit. A count or an exponent keeps its own type, and the type `b`
    /// of a conversion comes from [`Value::from_type`]. A wrong number of operands is
    /// [`ErrorKind::InvalidArgument`].
    #[non_exhaustive]
    Op {
        /// `a + b`.
        Add = 0,
        /// `a - b`.
        Sub = 1,
        /// `a * b`.
        Mul = 2,
        /// `a / b`. Integers, and two integer literals, truncate toward zero.
        Div = 3,
        /// `a % b`, for integers. It has the sign of `a`.
        Mod = 4,
        /// `-a`. Only a policy takes an unsigned integer.
        Neg = 5,
        /// `a << b`, in the type of `a`. Bits that are shifted out are no error.
        Shl = 6,
        /// `a >> b`, rounded down.
        Shr = 7,
        /// `a & b`.
        And = 8,
        /// `a | b`.
        Or = 9,
        /// `a ^ b`.
        Xor = 10,
        /// `a` with every bit flipped.
        Complement = 11,
        /// Carbon's `a == b`, as a `bool` value.
        Eq = 12,
        /// Carbon's `a != b`, as a `bool` value.
        Ne = 13,
        /// Carbon's `a < b`, as a `bool` value.
        Lt = 14,
        /// Carbon's `a <= b`, as a `bool` value.
        Le = 15,
        /// Carbon's `a > b`, as a `bool` value.
        Gt = 16,
        /// Carbon's `a >= b`, as a `bool` value.
        Ge = 17,
        /// `a` in another type: implicitly, or under a policy between any two numeric types.
        Convert = 18,
        /// Carbon's `a as T`.
        As = 19,
        /// The bits of `a` in another type of the same width.
        BitCast = 20,
        /// The magnitude of `a`.
        Abs = 21,
        /// `a` to the power `b`, which is an integer unless one of them is a float.
        Pow = 22,
        /// `a << b`, which overflows if the result is not `a` times 2 to the power `b`.
        MulPow2 = 23,
        /// The integer quotient, rounded down.
        DivFloor = 24,
        /// The remainder of a quotient that is rounded down. It has the sign of `b`.
        ModFloor = 25,
        /// The integer quotient that leaves no negative remainder.
        DivEuclid = 26,
        /// The remainder from 0 up to the magnitude of `b`.
        ModEuclid = 27,
        /// The upper half of the double-width product of two sized integers.
        MulHigh = 28,
        /// `a` rotated left by `b` modulo its width.
        Rotl = 29,
        /// `a` rotated right by `b` modulo its width.
        Rotr = 30,
        /// The number of set bits, wrapped to the type of `a`.
        Popcount = 31,
        /// The number of leading zeros, wrapped to the type of `a`.
        Clz = 32,
        /// The number of trailing zeros, wrapped to the type of `a`.
        Ctz = 33,
        /// The bits of a sized integer in reverse order.
        ReverseBits = 34,
        /// The bytes of a sized integer in reverse order.
        ReverseBytes = 35,
        /// The square root of a float.
        Sqrt = 36,
        /// `a * b + c`, rounded once.
        Fma = 37,
        /// `a - n * b` for floats or literals, where `n` is `a / b` truncated.
        Fmod = 38,
        /// `a - n * b` for floats or literals, where `n` is `a / b` rounded to nearest even.
        Remainder = 39,
        /// `a` rounded down to a whole number of the same type.
        Floor = 40,
        /// `a` rounded up to a whole number of the same type.
        Ceil = 41,
        /// `a` rounded toward zero to a whole number of the same type.
        Trunc = 42,
        /// `a` rounded to the nearest whole number of the same type, ties to even.
        RoundEven = 43,
        /// `a` rounded to the nearest whole number of the same type, ties away from zero.
        RoundAway = 44,
        /// The magnitude of `a` with the sign of `b`.
        Copysign = 45,
        /// The next float toward positive infinity.
        NextUp = 46,
        /// The next float toward negative infinity.
        NextDown = 47,
        /// Whether `a` is a NaN.
        IsNan = 48,
        /// Whether `a` is an infinity.
        IsInfinite = 49,
        /// Whether `a` is neither an infinity nor a NaN.
        IsFinite = 50,
        /// Whether `a` is finite, and neither zero nor subnormal.
        IsNormal = 51,
        /// Whether `a` is subnormal.
        IsSubnormal = 52,
        /// Whether `a` is negative, or a zero or NaN whose sign bit is set.
        SignBit = 53,
        /// The lesser. -0.0 is below 0.0, and a NaN wins.
        Min = 54,
        /// The greater. -0.0 is below 0.0, and a NaN wins.
        Max = 55,
        /// The lesser. A NaN loses to a number.
        MinNumber = 56,
        /// The greater. A NaN loses to a number.
        MaxNumber = 57,
        /// `a` rounded to a whole number in an environment's direction, or else to nearest even.
        Rint = 58,
        /// `a - n * b` for floats or literals, where `n` is `a / b` rounded down.
        FmodFloor = 59,
        /// The neighbour of the float `a` toward `b`.
        NextAfter = 60,
        /// The float `a` times 2 to the integer power `b`.
        Scalb = 61,
        /// The exponent of a float's leading bit, as an `i32`.
        Ilogb = 62,
        /// e to the power `a`.
        Exp = 63,
        /// 2 to the power `a`.
        Exp2 = 64,
        /// 10 to the power `a`.
        Exp10 = 65,
        /// `exp(a) - 1`.
        Expm1 = 66,
        /// The natural logarithm.
        Log = 67,
        /// The logarithm to base 2.
        Log2 = 68,
        /// The logarithm to base 10.
        Log10 = 69,
        /// `log(1 + a)`.
        Log1p = 70,
        /// The cube root.
        Cbrt = 71,
        /// `1 / sqrt(a)`.
        Rsqrt = 72,
        /// `sqrt(a * a + b * b)`.
        Hypot = 73,
        /// The sine.
        Sin = 74,
        /// The cosine.
        Cos = 75,
        /// The tangent.
        Tan = 76,
        /// The inverse sine.
        Asin = 77,
        /// The inverse cosine.
        Acos = 78,
        /// The inverse tangent.
        Atan = 79,
        /// The angle of the point `(b, a)`.
        Atan2 = 80,
        /// The hyperbolic sine.
        Sinh = 81,
        /// The hyperbolic cosine.
        Cosh = 82,
        /// The hyperbolic tangent.
        Tanh = 83,
        /// The inverse hyperbolic sine.
        Asinh = 84,
        /// The inverse hyperbolic cosine.
        Acosh = 85,
        /// The inverse hyperbolic tangent.
        Atanh = 86,
        /// The error function.
        Erf = 87,
        /// `1 - erf(a)`.
        Erfc = 88,
        /// The gamma function.
        Tgamma = 89,
        /// The logarithm of the magnitude of the gamma function.
        Lgamma = 90,
        /// The integer quotient, rounded up.
        DivCeil = 91,
        /// The greatest common divisor, which is never negative.
        Gcd = 92,
        /// The square root of an integer, rounded down.
        Isqrt = 93,
        /// The base 2 logarithm of an integer, rounded down.
        Ilog2 = 94,
        /// The upper half of `a` and `b` side by side, shifted left by `c` modulo the width.
        Fshl = 95,
        /// The lower half of `a` and `b` side by side, shifted right by `c` modulo the width.
        Fshr = 96,
        /// The number of copies of the top bit that follow it.
        Cls = 97,
        /// The low bits of `a`, moved to the places that are set in `b`.
        Pdep = 98,
        /// The bits of `a` at the places that are set in `b`, packed at the low end.
        Pext = 99,
        /// The bits of `a` and `b` side by side, as one unsigned integer.
        Concat = 100,
    }
}

/// A row for each operation, at its number.
pub(crate) const ROWS: &[Row; 101] = &[
    Row { name: "add", arity: 2, fills_cache: false },
    Row { name: "sub", arity: 2, fills_cache: false },
    Row { name: "mul", arity: 2, fills_cache: false },
    Row { name: "div", arity: 2, fills_cache: false },
    Row { name: "mod", arity: 2, fills_cache: false },
    Row { name: "neg", arity: 1, fills_cache: false },
    Row { name: "shl", arity: 2, fills_cache: false },
    Row { name: "shr", arity: 2, fills_cache: false },
    Row { name: "and", arity: 2, fills_cache: false },
    Row { name: "or", arity: 2, fills_cache: false },
    Row { name: "xor", arity: 2, fills_cache: false },
    Row { name: "complement", arity: 1, fills_cache: false },
    Row { name: "eq", arity: 2, fills_cache: false },
    Row { name: "ne", arity: 2, fills_cache: false },
    Row { name: "lt", arity: 2, fills_cache: false },
    Row { name: "le", arity: 2, fills_cache: false },
    Row { name: "gt", arity: 2, fills_cache: false },
    Row { name: "ge", arity: 2, fills_cache: false },
    Row { name: "convert", arity: 2, fills_cache: false },
    Row { name: "as", arity: 2, fills_cache: false },
    Row { name: "bit_cast", arity: 2, fills_cache: false },
    Row { name: "abs", arity: 1, fills_cache: false },
    Row { name: "pow", arity: 2, fills_cache: true },
    Row { name: "mul_pow2", arity: 2, fills_cache: false },
    Row { name: "div_floor", arity: 2, fills_cache: false },
    Row { name: "mod_floor", arity: 2, fills_cache: false },
    Row { name: "div_euclid", arity: 2, fills_cache: false },
    Row { name: "mod_euclid", arity: 2, fills_cache: false },
    Row { name: "mul_high", arity: 2, fills_cache: false },
    Row { name: "rotl", arity: 2, fills_cache: false },
    Row { name: "rotr", arity: 2, fills_cache: false },
    Row { name: "popcount", arity: 1, fills_cache: false },
    Row { name: "clz", arity: 1, fills_cache: false },
    Row { name: "ctz", arity: 1, fills_cache: false },
    Row { name: "reverse_bits", arity: 1, fills_cache: false },
    Row { name: "reverse_bytes", arity: 1, fills_cache: false },
    Row { name: "sqrt", arity: 1, fills_cache: false },
    Row { name: "fma", arity: 3, fills_cache: false },
    Row { name: "fmod", arity: 2, fills_cache: false },
    Row { name: "remainder", arity: 2, fills_cache: false },
    Row { name: "floor", arity: 1, fills_cache: false },
    Row { name: "ceil", arity: 1, fills_cache: false },
    Row { name: "trunc", arity: 1, fills_cache: false },
    Row { name: "round_even", arity: 1, fills_cache: false },
    Row { name: "round_away", arity: 1, fills_cache: false },
    Row { name: "copysign", arity: 2, fills_cache: false },
    Row { name: "next_up", arity: 1, fills_cache: false },
    Row { name: "next_down", arity: 1, fills_cache: false },
    Row { name: "is_nan", arity: 1, fills_cache: false },
    Row { name: "is_infinite", arity: 1, fills_cache: false },
    Row { name: "is_finite", arity: 1, fills_cache: false },
    Row { name: "is_normal", arity: 1, fills_cache: false },
    Row { name: "is_subnormal", arity: 1, fills_cache: false },
    Row { name: "sign_bit", arity: 1, fills_cache: false },
    Row { name: "min", arity: 2, fills_cache: false },
    Row { name: "max", arity: 2, fills_cache: false },
    Row { name: "min_number", arity: 2, fills_cache: false },
    Row { name: "max_number", arity: 2, fills_cache: false },
    Row { name: "rint", arity: 1, fills_cache: false },
    Row { name: "fmod_floor", arity: 2, fills_cache: false },
    Row { name: "next_after", arity: 2, fills_cache: false },
    Row { name: "scalb", arity: 2, fills_cache: false },
    Row { name: "ilogb", arity: 1, fills_cache: false },
    Row { name: "exp", arity: 1, fills_cache: true },
    Row { name: "exp2", arity: 1, fills_cache: true },
    Row { name: "exp10", arity: 1, fills_cache: true },
    Row { name: "expm1", arity: 1, fills_cache: true },
    Row { name: "log", arity: 1, fills_cache: true },
    Row { name: "log2", arity: 1, fills_cache: true },
    Row { name: "log10", arity: 1, fills_cache: true },
    Row { name: "log1p", arity: 1, fills_cache: true },
    Row { name: "cbrt", arity: 1, fills_cache: true },
    Row { name: "rsqrt", arity: 1, fills_cache: true },
    Row { name: "hypot", arity: 2, fills_cache: true },
    Row { name: "sin", arity: 1, fills_cache: true },
    Row { name: "cos", arity: 1, fills_cache: true },
    Row { name: "tan", arity: 1, fills_cache: true },
    Row { name: "asin", arity: 1, fills_cache: true },
    Row { name: "acos", arity: 1, fills_cache: true },
    Row { name: "atan", arity: 1, fills_cache: true },
    Row { name: "atan2", arity: 2, fills_cache: true },
    Row { name: "sinh", arity: 1, fills_cache: true },
    Row { name: "cosh", arity: 1, fills_cache: true },
    Row { name: "tanh", arity: 1, fills_cache: true },
    Row { name: "asinh", arity: 1, fills_cache: true },
    Row { name: "acosh", arity: 1, fills_cache: true },
    Row { name: "atanh", arity: 1, fills_cache: true },
    Row { name: "erf", arity: 1, fills_cache: true },
    Row { name: "erfc", arity: 1, fills_cache: true },
    Row { name: "tgamma", arity: 1, fills_cache: true },
    Row { name: "lgamma", arity: 1, fills_cache: true },
    Row { name: "div_ceil", arity: 2, fills_cache: false },
    Row { name: "gcd", arity: 2, fills_cache: false },
    Row { name: "isqrt", arity: 1, fills_cache: false },
    Row { name: "ilog2", arity: 1, fills_cache: false },
    Row { name: "fshl", arity: 3, fills_cache: false },
    Row { name: "fshr", arity: 3, fills_cache: false },
    Row { name: "cls", arity: 1, fills_cache: false },
    Row { name: "pdep", arity: 2, fills_cache: false },
    Row { name: "pext", arity: 2, fills_cache: false },
    Row { name: "concat", arity: 2, fills_cache: false },
];
