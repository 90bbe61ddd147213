//! The operator traits, and the standard library's four families of names.

use std::ops;

use crate::{ErrorKind, Flag, Op, Policy, Result, Value};

pub(crate) fn wrapping(op: Op, operands: &[&Value]) -> Result<Value> {
    Ok(op.run(Policy::Wrap, operands)?.0)
}

pub(crate) fn saturating(op: Op, operands: &[&Value]) -> Result<Value> {
    Ok(op.run(Policy::Saturate, operands)?.0)
}

pub(crate) fn checked(op: Op, operands: &[&Value]) -> Result<Option<Value>> {
    match op.under(Policy::Trap, true, operands) {
        Ok((value, _)) => Ok(Some(value)),
        Err(ErrorKind::Overflow | ErrorKind::DivisionByZero | ErrorKind::ShiftRange) => Ok(None),
        Err(ErrorKind::Undefined) => Err(unknown_overflow(op)),
        Err(kind) => Err(op.explain(kind, operands)),
    }
}

pub(crate) fn overflowing(op: Op, operands: &[&Value]) -> Result<(Value, bool)> {
    match op.run(Policy::Checked, operands)? {
        (_, Flag::Uninit) => Err(unknown_overflow(op)),
        (value, flag) => Ok((value, flag == Flag::Set)),
    }
}

fn unknown_overflow(op: Op) -> crate::Error {
    ErrorKind::Undefined.cannot(format_args!("tell whether {op:?} overflows"))
}

macro_rules! family {
    (
        $(#[$doc:meta])* $family:ident -> $result:ty, $what:literal:
        $($method:ident($($other:ident)?) $op:ident,)*
    ) => {
        $(#[$doc])*
        impl Value {$(
            #[doc = concat!("[`Op::", stringify!($op), "`], ", $what, ".")]
            pub fn $method(&self $(, $other: &Self)?) -> Result<$result> {
                $family(Op::$op, &[self $(, $other)?])
            }
        )*}
    };
}

family! {
    /// # Wrapping arithmetic
    ///
    /// In this family and the next three, `?` leaves what the standard library's method of that
    /// name gives. The `Err` is for what Rust would refuse to compile, such as types that do not
    /// match, or would panic on, such as a zero divisor. They also take literals and floats, where
    /// overflow is what [`Policy`] says.
    wrapping -> Value, "wrapped on overflow":
    wrapping_add(other) Add,
    wrapping_sub(other) Sub,
    wrapping_mul(other) Mul,
    wrapping_div(other) Div,
    wrapping_rem(other) Mod,
    wrapping_div_euclid(other) DivEuclid,
    wrapping_rem_euclid(other) ModEuclid,
    wrapping_pow(exponent) Pow,
    wrapping_shl(count) Shl,
    wrapping_shr(count) Shr,
    wrapping_neg() Neg,
    wrapping_abs() Abs,
}

family! {
    /// # Checked arithmetic
    ///
    /// `None` is overflow, a zero divisor or a shift count out of range. An uninit operand is
    /// [`ErrorKind::Undefined`].
    checked -> Option<Value>, "or `None` if it has no result in range":
    checked_add(other) Add,
    checked_sub(other) Sub,
    checked_mul(other) Mul,
    checked_div(other) Div,
    checked_rem(other) Mod,
    checked_div_euclid(other) DivEuclid,
    checked_rem_euclid(other) ModEuclid,
    checked_pow(exponent) Pow,
    checked_shl(count) Shl,
    checked_shr(count) Shr,
    checked_neg() Neg,
    checked_abs() Abs,
}

family! {
    /// # Overflowing arithmetic
    ///
    /// An uninit operand is [`ErrorKind::Undefined`].
    overflowing -> (Value, bool), "wrapped, and whether it overflowed":
    overflowing_add(other) Add,
    overflowing_sub(other) Sub,
    overflowing_mul(other) Mul,
    overflowing_div(other) Div,
    overflowing_rem(other) Mod,
    overflowing_div_euclid(other) DivEuclid,
    overflowing_rem_euclid(other) ModEuclid,
    overflowing_pow(exponent) Pow,
    overflowing_shl(count) Shl,
    overflowing_shr(count) Shr,
    overflowing_neg() Neg,
    overflowing_abs() Abs,
}

family! {
    /// # Saturating arithmetic
    saturating -> Value, "clamped to the type's range":
    saturating_add(other) Add,
    saturating_sub(other) Sub,
    saturating_mul(other) Mul,
    saturating_div(other) Div,
    saturating_pow(exponent) Pow,
    saturating_neg() Neg,
    saturating_abs() Abs,
}

macro_rules! operators {
    ($($trait:ident $method:ident $op:ident $arity:ident,)*) => {$(
        operators!($arity $trait $method $op, Value);
        operators!($arity $trait $method $op, &Value);
    )*};
    (unary $trait:ident $method:ident $op:ident, $left:ty) => {
        impl ops::$trait for $left {
            type Output = Result<Value>;

            fn $method(self) -> Result<Value> {
                Op::$op.apply(&[&self])
            }
        }
    };
    (binary $trait:ident $method:ident $op:ident, $left:ty) => {
        operators!(binary $trait $method $op, $left, Value);
        operators!(binary $trait $method $op, $left, &Value);
    };
    (binary $trait:ident $method:ident $op:ident, $left:ty, $right:ty) => {
        impl ops::$trait<$right> for $left {
            type Output = Result<Value>;

            fn $method(self, other: $right) -> Result<Value> {
                Op::$op.apply(&[&self, &other])
            }
        }
    };
}

operators! {
    Add add Add binary,
    Sub sub Sub binary,
    Mul mul Mul binary,
    Div div Div binary,
    Rem rem Mod binary,
    Shl shl Shl binary,
    Shr shr Shr binary,
    BitAnd bitand And binary,
    BitOr bitor Or binary,
    BitXor bitxor Xor binary,
    Neg neg Neg unary,
    Not not Complement unary,
}
