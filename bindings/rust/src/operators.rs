//! The operator traits, `Sum` and `Product`.

use std::{iter, ops};

use crate::generated::entries::*;
use crate::{call, Op, Result, Value};

/// What may stand on the right of a binary operator. It cannot be implemented outside this crate.
///
/// | Operand | Meaning |
/// |---|---|
/// | `Value`, `&Value` | itself |
/// | any Rust integer | an integer literal, so `+ 1` keeps the type of the other side |
/// | `f32`, `f64` | a value of that type |
/// | `Result<Value>` | its value, or else the result is its `Err` |
///
/// The left side is then a `Value` or a `&Value`. When the right side is one of those two, the
/// left may also be a `Result<Value>`. A Rust number cannot stand on the left, since that would
/// change how Rust infers the types of unrelated code. Write `Value::literal(1) - &a`.
///
/// ```compile_fail,E0277
/// let _ = 1 - &carbonnum::Value::from(6i8);
/// ```
///
/// ```
/// # use carbonnum::Value;
/// let (a, b) = (Value::from(6i8), Value::from(7i8));
/// assert_eq!((&a + 1)?, b);
/// assert_eq!((&a + &b + &a)?, Value::from(19i8));
/// assert_eq!((&a + &a * &b)?, Value::from(48i8));
/// # Ok::<(), carbonnum::Error>(())
/// ```
///
/// Rust's orphan rule allows an operator only where one side is a `Value` or a `&Value`. So
/// `&a * &b + 1`, `&a * &b + &c * &d` and `-(&a * &b)` each need a `?`, as in `(&a * &b)? + 1`.
/// There is no `+=`, since it could not return an error. `Sum` and `Product` take values, so add up
/// results with `try_fold`:
///
/// ```
/// # use carbonnum::Value;
/// let xs = [3, 4].map(Value::from);
/// assert_eq!(xs.iter().try_fold(Value::literal(0), |sum, x| sum + x * x)?, Value::from(25));
/// # Ok::<(), carbonnum::Error>(())
/// ```
pub trait Operand: Sealed {}

pub(crate) mod private {
    use crate::{Result, Value};

    pub trait Sealed {
        /// Runs an operation on the value that this stands for.
        fn lend(self, operation: impl FnOnce(&Value) -> Result<Value>) -> Result<Value>;
    }
}

use private::Sealed;

// No other reference may become an operand. `&a + &x.into()` infers its type from there being one.
macro_rules! operands {
    ($($($type:ty),* => |$x:ident| $value:expr;)*) => {$($(
        impl Operand for $type {}

        impl Sealed for $type {
            #[inline(always)]
            fn lend(self, operation: impl FnOnce(&Value) -> Result<Value>) -> Result<Value> {
                let $x = self;
                operation($value)
            }
        }
    )*)*};
}

operands! {
    &Value => |value| value;
    Value => |value| &value;
    Result<Value> => |result| &result?;
    i8, i16, i32, i64, isize, u8, u16, u32, u64, usize => |n| &Value::literal(n as i128);
    i128 => |n| &Value::literal(n);
    u128 => |n| &i128::try_from(n).map_or_else(|_| Value::from(n).to_literal(), Value::literal);
    f32, f64 => |x| &Value::from(x);
}

#[cfg(feature = "half")]
operands! {
    half::f16, half::bf16 => |x| &Value::from(x);
}

macro_rules! binary {
    ($($trait:ident $method:ident $op:ident $entry:ident,)*) => {$(
        binary!($trait $method $op $entry: [R] Value, R);
        binary!($trait $method $op $entry: [R] &Value, R);
        binary!($trait $method $op $entry: [] Result<Value>, Value);
        binary!($trait $method $op $entry: [] Result<Value>, &Value);
    )*};
    ($trait:ident $method:ident $op:ident $entry:ident: [$($any:ident)?] $left:ty, $right:ty) => {
        impl<$($any: Operand)?> ops::$trait<$right> for $left {
            type Output = Result<Value>;

            #[inline(always)]
            fn $method(self, right: $right) -> Result<Value> {
                self.lend(|a| right.lend(|b| call::value(Op::$op, $entry, (a, b))))
            }
        }
    };
}

binary! {
    Add add Add cnum_add,
    Sub sub Sub cnum_sub,
    Mul mul Mul cnum_mul,
    Div div Div cnum_div,
    Rem rem Mod cnum_mod,
    Shl shl Shl cnum_shl,
    Shr shr Shr cnum_shr,
    BitAnd bitand And cnum_and,
    BitOr bitor Or cnum_or,
    BitXor bitxor Xor cnum_xor,
}

macro_rules! unary {
    ($($trait:ident $method:ident $op:ident $entry:ident for $type:ty,)*) => {$(
        impl ops::$trait for $type {
            type Output = Result<Value>;

            #[inline(always)]
            fn $method(self) -> Result<Value> {
                self.lend(|a| call::value(Op::$op, $entry, a))
            }
        }
    )*};
}

unary! {
    Neg neg Neg cnum_neg for Value,
    Neg neg Neg cnum_neg for &Value,
    Not not Complement cnum_complement for Value,
    Not not Complement cnum_complement for &Value,
}

/// Joins the items from the left. It starts with the first and not with `identity`, which would
/// turn a lone -0.0 into 0.0.
#[inline]
fn reduce<T: Operand>(
    mut items: impl Iterator<Item = T>,
    identity: Value,
    join: impl Fn(&Value, &Value) -> Result<Value>,
) -> Result<Value> {
    let Some(first) = items.next() else { return Ok(identity) };
    // What is no number meets the identity, for the sake of the error.
    let mut total =
        first.lend(|a| if a.ty().is_number() { Ok(a.clone()) } else { join(&identity, a) })?;
    for item in items {
        total = item.lend(|b| join(&total, b))?;
    }
    Ok(total)
}

macro_rules! reductions {
    ($($trait:ident $method:ident $identity:literal $operator:tt for $item:ty,)*) => {$(
        #[doc = concat!("Joins the values with `", stringify!($operator), "`, from the left, and")]
        #[doc = concat!("stops at the first error. With none it is the literal ", $identity, ".")]
        impl<'a> iter::$trait<$item> for Result<Value> {
            #[inline]
            fn $method<I: Iterator<Item = $item>>(items: I) -> Self {
                reduce(items, Value::literal($identity), |a, b| a $operator b)
            }
        }
    )*};
}

reductions! {
    Sum sum 0 + for Value,
    Sum sum 0 + for &'a Value,
    Product product 1 * for Value,
    Product product 1 * for &'a Value,
}
