//! The order of two numbers: as Carbon has it, by exact value, and IEEE's total order.

use std::cmp::Ordering;

use crate::call::Operands;
use crate::{raw, Env, ErrorKind, Kind, Op, Raised, Result, Rounding, Type, Value};

/// An order of C, which is an error if it is uninit.
#[inline]
fn ordering(order: i32) -> Result<Option<Ordering>> {
    match order {
        // An arm for each would be a branch that no processor can predict.
        raw::CNUM_ORDER_LESS..=raw::CNUM_ORDER_GREATER => {
            Ok(Some(order.cmp(&raw::CNUM_ORDER_EQUAL)))
        }
        raw::CNUM_ORDER_UNORDERED => Ok(None),
        _ => Err(cannot!(ErrorKind::Undefined, "compare")),
    }
}

/// # Order
impl Value {
    /// How this number compares with another in Carbon, or `None` if either is a NaN.
    ///
    /// Any two sized integers, and any two literals, compare as mathematics says. Other pairs are
    /// first **converted** as the operands of `+` are. So the literal 0.1 equals the `f32` that it
    /// rounds to, an `i32` and an `f32` are [`ErrorKind::Type`], and a `u8` and the literal -1 are
    /// [`ErrorKind::OutOfRange`]. [`compare_exact`](Self::compare_exact) converts nothing.
    #[inline]
    pub fn compare(&self, other: &Self) -> Result<Option<Ordering>> {
        let mut order = 0;
        match raw::cnum_compare(&mut order, self, other) {
            raw::CNUM_OK => ordering(order),
            status => Err((self, other).fail(Op::Lt, status)),
        }
    }

    /// How any two numbers compare by their exact values, whatever their types, or `None` if
    /// either is a NaN. -0.0 equals 0.0. It needs no more memory than its operands take.
    ///
    /// ```
    /// # use carbonnum::Value;
    /// # use std::cmp::Ordering;
    /// let (tenth, rounded) = ("0.1".parse::<Value>()?, Value::from(0.1f32));
    /// assert_eq!(tenth.compare(&rounded)?, Some(Ordering::Equal));
    /// assert_eq!(tenth.compare_exact(&rounded)?, Some(Ordering::Less));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    #[inline]
    pub fn compare_exact(&self, other: &Self) -> Result<Option<Ordering>> {
        let mut order = 0;
        // C converts nothing between values of one type, and rounds no integer.
        let is_exact = self.ty() == other.ty() || self.ty().is_integer() && other.ty().is_integer();
        if is_exact && raw::cnum_compare(&mut order, self, other) == raw::CNUM_OK {
            return ordering(order);
        }
        self.compare_unlike(other)
    }

    fn compare_unlike(&self, other: &Self) -> Result<Option<Ordering>> {
        let (a, b) = (self.ty(), other.ty());
        if !a.is_number() || !b.is_number() {
            return Err(cannot!(ErrorKind::Type, "compare {a} with {b}"));
        }
        if self.is_uninit() || other.is_uninit() {
            return Err(cannot!(ErrorKind::Undefined, "compare"));
        }
        match (a.kind(), b.kind()) {
            (_, Kind::Float) => self.compare_with_float(other),
            (Kind::Float, _) => Ok(other.compare_with_float(self)?.map(Ordering::reverse)),
            (Kind::Int | Kind::Uint, _) => self.wrapping_convert(Type::INT_LITERAL)?.compare(other),
            (_, Kind::Int | Kind::Uint) => {
                self.compare(&other.wrapping_convert(Type::INT_LITERAL)?)
            }
            _ => self.compare(other),
        }
    }

    /// Truncates this number to the float's format. No float lies between it and the result, so
    /// the order is that of the result, unless that is equal and something was cut off.
    fn compare_with_float(&self, float: &Self) -> Result<Option<Ordering>> {
        if float.ty().width() < Some(32) {
            // A small format may lack an infinity, a NaN or even a zero.
            return self.compare_with_float(&float.convert(Type::F32)?);
        }
        let (truncated, raised) = self.convert_ieee(float.ty(), Env::from(Rounding::TowardZero))?;
        match truncated.compare(float)? {
            Some(Ordering::Equal) if raised.contains(Raised::INEXACT) => {
                let mut sign = 0;
                raw::cnum_sign(&mut sign, self);
                ordering(sign)
            }
            order => Ok(order),
        }
    }

    /// IEEE's total order of two floats of one type: -NaN, -inf, ..., -0.0, 0.0, ..., inf, NaN.
    /// Only the same bits are equal.
    #[doc(alias = "total_order")]
    #[inline]
    pub fn total_cmp(&self, other: &Self) -> Result<Ordering> {
        let mut order = 0;
        let status = raw::cnum_total_order(&mut order, self, other);
        let kind = match ErrorKind::check(status) {
            Ok(()) if order <= raw::CNUM_ORDER_GREATER => return Ok(order.cmp(&0)),
            Ok(()) => ErrorKind::Undefined,
            Err(kind) => kind,
        };
        let (a, b) = (self.ty(), other.ty());
        Err(cannot!(kind, "put {a} and {b} in the total order of a float type"))
    }
}
