//! Float operations and conversions in an environment.

use crate::call::{self, Operands};
use crate::raw::{self, Out, Status};
use crate::{Env, Error, ErrorKind, Kind, Op, Raised, Result, Type, Value};

/// The value and the exceptions that a C function stores.
#[inline(always)]
fn raising(
    op: Op,
    entry: impl FnOnce(&mut Out, &mut u32) -> Status,
) -> Result<(Value, Raised), Status> {
    let mut raised = 0;
    let value = call::enter(op, |out| entry(out, &mut raised))?;
    Ok((value, Raised(raised)))
}

/// The error for a failure in an environment. C's words do not know that this needs floats.
#[cold]
fn failure(op: Op, status: Status, operands: &[&Value]) -> Error {
    let is_exact = |value: &&Value| value.ty().is_number() && value.ty().kind() != Kind::Float;
    if status != ErrorKind::Type as Status || !operands.iter().all(is_exact) {
        return operands.fail(op, status);
    }
    let ty = operands[0].ty();
    Error::lazy(ErrorKind::Type, move || {
        format!("in an environment, {op:?} takes floats, not {ty}")
    })
}

macro_rules! methods {
    ($($doc:literal $method:ident($($other:ident),*) $op:ident $entry:ident,)*) => {$(
        #[doc = $doc]
        #[inline]
        pub fn $method(&self, $($other: &Self,)* env: Env) -> Result<(Self, Raised)> {
            raising(Op::$op, |out, raised| raw::$entry(out, raised, env.0, self $(, $other)*))
                .map_err(|status| failure(Op::$op, status, &[self $(, $other)*]))
        }
    )*};
}

/// # Floats in an environment
///
/// These give IEEE 754's result and the exceptions that it raised, which are no errors. The
/// operands are matched as those of `+` are, and must come to a float type. A literal is converted
/// in the same environment, and its exceptions count. Uninit gives uninit, and raises nothing. A
/// NaN in a format that has none is [`ErrorKind::OutOfRange`]. [`Op::fold_ieee`] has every other
/// operation.
impl Value {
    methods! {
        "`self + b`." add_ieee(b) Add cnum_add_ieee,
        "`self - b`." sub_ieee(b) Sub cnum_sub_ieee,
        "`self * b`." mul_ieee(b) Mul cnum_mul_ieee,
        "`self / b`." div_ieee(b) Div cnum_div_ieee,
        "The square root." sqrt_ieee() Sqrt cnum_sqrt_ieee,
        "`self * b + c`, rounded once." mul_add_ieee(b, c) Fma cnum_fma_ieee,
    }

    /// Converts between any two numeric types.
    ///
    /// A float or a real literal becomes an integer by rounding in the direction. If that does not
    /// fit, [`Target`](crate::Target) says what the result is, and only [`Raised::INVALID`] is
    /// raised. An integer that does not fit another is wrapped, or clamped if the environment
    /// saturates, and raises [`Raised::OVERFLOW`].
    #[inline]
    pub fn convert_ieee(&self, to: Type, env: Env) -> Result<(Self, Raised)> {
        raising(Op::Convert, |out, raised| raw::cnum_convert_ieee(out, raised, env.0, to, self))
            .map_err(|status| (self, to).fail(Op::Convert, status))
    }
}

impl Op {
    /// Any operation that takes floats, in an environment, as [`Value::add_ieee`] does it.
    ///
    /// `Neg`, `Abs`, `Copysign` and `BitCast` ignore the environment. `Rint` rounds in its
    /// direction and raises inexact, which `Floor` and its kin never do.
    ///
    /// ```
    /// # use carbonnum::{Op, Raised, Rounding, Value};
    /// let result = Op::Rint.fold_ieee(Rounding::Up.into(), &[&Value::from(2.1)])?;
    /// assert_eq!(result, (Value::from(3.0), Raised::INEXACT));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    #[inline(always)]
    pub fn fold_ieee(self, env: Env, operands: &[&Value]) -> Result<(Value, Raised)> {
        let mut raised = 0;
        let value = self
            .enter(operands, |out, a, b, c| {
                raw::cnum_fold_ieee(out, &mut raised, self as i32, env.0, a, b, c)
            })
            .map_err(|status| failure(self, status, operands))?;
        Ok((value, Raised(raised)))
    }
}
