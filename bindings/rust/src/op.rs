//! Every operation, and the policies and modes that it runs under.

use std::ffi::CStr;
use std::ptr;

use crate::text::collect;
use crate::{raw, Error, ErrorKind, Result, Type, Value};

c_enum! {
    /// An operation on the operands `a`, `b` and `c`.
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
        /// `a << b`, in the type of `a`. Only the count can overflow.
        Shl = 6,
        /// `a >> b`, rounded down.
        Shr = 7,
        /// `a & b`.
        And = 8,
        /// `a | b`.
        Or = 9,
        /// `a ^ b`.
        Xor = 10,
        /// Every bit of `a` flipped.
        Complement = 11,
        /// `a == b`. A comparison gives a `bool` value.
        Eq = 12,
        /// `a != b`.
        Ne = 13,
        /// `a < b`.
        Lt = 14,
        /// `a <= b`.
        Le = 15,
        /// `a > b`.
        Gt = 16,
        /// `a >= b`.
        Ge = 17,
        /// `a` in the type `b`: implicitly, or under a policy between any two numeric types.
        Convert = 18,
        /// `a as b`.
        As = 19,
        /// The bits of `a` in the type `b`, of the same width.
        BitCast = 20,
        /// The magnitude of `a`.
        Abs = 21,
        /// `a` to the power `b`, which is an integer unless one of them is a float.
        Pow = 22,
        /// `a << b` that also overflows when the result is not `a` times 2 to the `b`.
        MulPow2 = 23,
        /// The integer quotient, rounded down.
        DivFloor = 24,
        /// The remainder of `DivFloor`, which has the sign of `b`.
        ModFloor = 25,
        /// The integer quotient that leaves a remainder that is not negative.
        DivEuclid = 26,
        /// The remainder of `DivEuclid`.
        ModEuclid = 27,
        /// The upper half of the double-width product of two sized integers.
        MulHigh = 28,
        /// `a` rotated left by `b` modulo its width.
        Rotl = 29,
        /// `a` rotated right by `b` modulo its width.
        Rotr = 30,
        /// The number of set bits. A count has the operand's type, and wraps if it does not fit.
        Popcount = 31,
        /// The number of leading zeros.
        Clz = 32,
        /// The number of trailing zeros.
        Ctz = 33,
        /// The bits of a sized integer in reverse.
        ReverseBits = 34,
        /// The bytes of a sized integer in reverse.
        ReverseBytes = 35,
        /// The square root of a float.
        Sqrt = 36,
        /// `a * b + c`, rounded once.
        Fma = 37,
        /// The remainder of floats or literals after a truncated quotient, as Rust's `%` on floats.
        Fmod = 38,
        /// The remainder of IEEE 754, after a quotient rounded to nearest.
        Remainder = 39,
        /// `a` rounded down to a whole number of the same type.
        Floor = 40,
        /// `a` rounded up.
        Ceil = 41,
        /// `a` rounded toward zero.
        Trunc = 42,
        /// `a` rounded to nearest, ties to even.
        RoundEven = 43,
        /// `a` rounded to nearest, ties away from zero.
        RoundAway = 44,
        /// The magnitude of `a` with the sign of `b`.
        Copysign = 45,
        /// The next float toward positive infinity.
        NextUp = 46,
        /// The next float toward negative infinity.
        NextDown = 47,
        /// Whether `a` is a NaN, as a `bool` value.
        IsNan = 48,
        /// Whether `a` is an infinity.
        IsInfinite = 49,
        /// Whether `a` is neither.
        IsFinite = 50,
        /// Whether `a` is finite, and neither zero nor subnormal.
        IsNormal = 51,
        /// Whether `a` is subnormal.
        IsSubnormal = 52,
        /// Whether `a` is negative, or a zero or NaN whose sign bit is set.
        SignBit = 53,
        /// The lesser. -0.0 is below 0.0, and a NaN wins.
        Min = 54,
        /// The greater. A NaN wins.
        Max = 55,
        /// The lesser. A NaN loses to a number.
        MinNumber = 56,
        /// The greater. A NaN loses to a number.
        MaxNumber = 57,
        /// Rounds to nearest, ties to even.
        Rint = 58,
        /// `a - n * b`, where `n` is `a / b` rounded down.
        FmodFloor = 59,
        /// The neighbour of `a` toward `b`.
        NextAfter = 60,
        /// `a` times 2 to the integer power `b`.
        Scalb = 61,
        /// The exponent of the leading bit, as an `i32`.
        Ilogb = 62,
        /// e to the power `a`. This and all that follow are correctly rounded.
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
        /// The quotient rounded up.
        DivCeil = 91,
        /// The greatest common divisor, which is never negative.
        Gcd = 92,
        /// The square root of an integer, rounded down.
        Isqrt = 93,
        /// The base 2 logarithm of an integer, rounded down.
        Ilog2 = 94,
        /// The upper half of a and b side by side, shifted left by c modulo N.
        Fshl = 95,
        /// The lower half of a and b side by side, shifted right by c modulo N.
        Fshr = 96,
        /// Counts the copies of the top bit that follow it.
        Cls = 97,
        /// Moves the low bits of a to the places that are set in b.
        Pdep = 98,
        /// Packs the bits of a that are at the places set in b.
        Pext = 99,
        /// The bits of a and b side by side, as one unsigned integer.
        Concat = 100,
    }
}

c_enum! {
    /// What to do on overflow.
    ///
    /// A policy judges overflow as a machine does: an integer result outside its type, unsigned
    /// too; a shift count out of range; an infinity from finite operands; a NaN from operands that
    /// are not. Integer division by zero is an error, and an uninit operand gives uninit, except
    /// where a policy says otherwise. No policy excuses an error among literals.
    #[non_exhaustive]
    Policy {
        /// Give the wrapped result, or the IEEE one.
        Wrap = 0,
        /// The same, for a caller that reads the [`Flag`]. Pointers do not have it.
        Checked = 1,
        /// Return the cause as an `Err`. An uninit operand is [`ErrorKind::Undefined`].
        Trap = 2,
        /// Give uninit, also for a division by zero. It is never undefined behaviour in Rust.
        Unchecked = 3,
        /// Give the nearest finite value. Integer remainders and shifts do not have it.
        Saturate = 4,
    }
}

c_enum! {
    /// What a Carbon operator does on a programming error that is not among literals.
    #[non_exhaustive]
    Mode {
        /// Return it.
        Development = 0,
        /// Give uninit.
        Performance = 1,
        /// Wrap, or shift every bit out. Division by zero is still returned.
        Hardened = 2,
    }
}

c_enum! {
    /// Whether an operation overflowed.
    Flag {
        /// It did not.
        Clear = 0,
        /// It did.
        Set = 1,
        /// An operand was uninit.
        Uninit = 2,
    }
}

impl Op {
    /// Every operation.
    pub const ALL: &'static [Self] = Self::VARIANTS;

    /// The name in the operation's C functions, such as `div_floor`.
    pub fn name(self) -> &'static str {
        // SAFETY: Every variant is an operation in C, whose name is static and ends in a NUL.
        let name = unsafe { CStr::from_ptr(raw::cnum_op_name(self as i32)) };
        name.to_str().expect("the names are ASCII")
    }

    /// The number of operands.
    pub fn arity(self) -> usize {
        // SAFETY: It takes any number.
        unsafe { raw::cnum_op_arity(self as i32) as usize }
    }

    /// The operation by Carbon's rules, in [`Mode::Development`]. Integer overflow is an error,
    /// except that unsigned `+`, `-` and `*` wrap. Floats follow IEEE 754.
    ///
    /// ```
    /// # use carbonnum::{Op, Value};
    /// assert_eq!(Op::Sqrt.apply(&[&Value::from(2.25)])?, Value::from(1.5));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    pub fn apply(self, operands: &[&Value]) -> Result<Value> {
        self.apply_in(Mode::Development, operands)
    }

    /// The operation by Carbon's rules, in any build mode.
    pub fn apply_in(self, mode: Mode, operands: &[&Value]) -> Result<Value> {
        let result = self.pointers(operands).and_then(|[a, b, c]| {
            // SAFETY: `out` and the operands that the operation has are live.
            Value::make(|out| unsafe { raw::cnum_apply(out, self as i32, mode as i32, a, b, c) })
        });
        self.tidy_up();
        result.map_err(|kind| self.explain(kind, operands))
    }

    /// The operation under a policy, as a running program does it.
    pub fn run(self, policy: Policy, operands: &[&Value]) -> Result<(Value, Flag)> {
        self.under(policy, false, operands).map_err(|kind| self.explain(kind, operands))
    }

    /// The operation under a policy, as a constant folder does it. It differs from
    /// [`run`](Self::run) in that [`Policy::Unchecked`] returns the cause, where it would have made
    /// uninit out of operands that are not.
    pub fn fold(self, policy: Policy, operands: &[&Value]) -> Result<(Value, Flag)> {
        self.under(policy, true, operands).map_err(|kind| self.explain(kind, operands))
    }

    /// The type that [`apply`](Self::apply) gives for operands of these types, with any literal
    /// taken to be in range.
    ///
    /// A unary operation ignores `b`. For a conversion `b` is the destination, and for
    /// [`Op::Fma`] it stands for both later operands.
    pub fn result_type(self, a: Type, b: Type) -> Result<Type> {
        let mut ty = 0;
        // SAFETY: The only pointer is to a local.
        ErrorKind::check(unsafe { raw::cnum_result_type(&mut ty, self as i32, a.0, b.0) })
            .map_err(|kind| {
                let types = if self.arity() == 1 { a.to_string() } else { format!("{a} and {b}") };
                Error::new(kind, format!("{self:?} does not take {types}"))
            })?;
        Ok(Type(ty))
    }

    /// `run` or `fold`, without the cost of a message.
    pub(crate) fn under(
        self,
        policy: Policy,
        is_constant: bool,
        operands: &[&Value],
    ) -> Result<(Value, Flag), ErrorKind> {
        let [a, b, c] = self.pointers(operands)?;
        // `cnum_run` would call the process's trap handler, which aborts.
        let call =
            if is_constant || policy == Policy::Trap { raw::cnum_fold } else { raw::cnum_run };
        let mut flag = 0;
        let (op, policy) = (self as i32, policy as i32);
        // SAFETY: The flag is a local, and `out` and the operation's operands are live.
        let value = Value::make(|out| unsafe { call(out, &mut flag, op, policy, a, b, c) });
        self.tidy_up();
        Ok((value?, Flag::from_raw(flag)))
    }

    /// Only the mathematical functions use MPFR's cache.
    fn tidy_up(self) {
        if self == Self::Pow || self as i32 >= Self::Exp as i32 {
            crate::cache::free_in_the_end();
        }
    }

    /// The error for a failure on these operands.
    #[cold]
    pub(crate) fn explain(self, kind: ErrorKind, operands: &[&Value]) -> Error {
        let Ok([a, b, c]) = self.pointers(operands) else {
            let (arity, count) = (self.arity(), operands.len());
            let plural = if arity == 1 { "" } else { "s" };
            return Error::new(
                kind,
                format!("{self:?} takes {arity} operand{plural}, not {count}"),
            );
        };
        // SAFETY: `collect` gives a buffer of `size` bytes, and the operation's operands are live.
        kind.because(collect(|buffer, size| unsafe {
            raw::cnum_explain(buffer, size, kind as i32, self as i32, a, b, c)
        }))
    }

    /// The operands as C takes them, with null for exactly those that the operation does not have.
    fn pointers(self, operands: &[&Value]) -> Result<[*const raw::cnum_value; 3], ErrorKind> {
        if operands.len() != self.arity() {
            return Err(ErrorKind::InvalidArgument);
        }
        Ok([0, 1, 2].map(|i| operands.get(i).map_or(ptr::null(), |value| value.raw())))
    }
}
