//! Conversions, and asking whether one is legal.

use crate::buffer::collect;
use crate::generated::entries::*;
use crate::{call, raw, ErrorKind, Op, Result, Type, Value};

c_enum! {
    /// Whether the language allows a conversion.
    Legality {
        /// It does not.
        Refused = 0,
        /// Only with `as`, which is [`Value::cast`].
        Explicit = 1,
        /// Also implicitly, which is [`Value::convert`].
        Implicit = 2,
    }
}

/// The answer of a legality check. A refusal is an answer, and not an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct Conversion {
    /// Whether it is allowed.
    pub legality: Legality,
    /// Whether it never rounds. False if it is refused.
    pub exact: bool,
}

impl Conversion {
    #[inline]
    fn ask(to: Type, check: impl FnOnce(&mut i32, &mut bool) -> raw::Status) -> Result<Self> {
        let (mut legality, mut exact) = (0, false);
        ErrorKind::check(check(&mut legality, &mut exact))
            .map_err(|kind| cannot!(kind, "check a conversion to {to}"))?;
        Ok(Self { legality: Legality::from_raw(legality), exact })
    }
}

impl Type {
    /// Whether values of this type convert to another. A literal is taken to be in range.
    #[inline]
    pub fn check_conversion(self, to: Type) -> Result<Conversion> {
        Conversion::ask(to, |out, exact| raw::cnum_check_conversion(out, exact, to, self))
    }

    /// The reason for the answer of [`check_conversion`](Self::check_conversion), in a sentence.
    pub fn explain_conversion(self, to: Type) -> Result<String> {
        // SAFETY: `collect` gives a buffer of `size` bytes.
        collect(|buffer, size| unsafe { raw::cnum_explain_conversion(buffer, size, to, self) })
            .map_err(|kind| cannot!(kind, "explain a conversion to {to}"))
    }
}

/// # Conversions
///
/// The four with a policy convert between any two numeric types, and truncate toward zero on the
/// way to an integer. To a float, every conversion rounds once, to nearest, ties to even.
impl Value {
    /// Whether this value converts to a type, without converting it.
    #[inline]
    pub fn check_conversion(&self, to: Type) -> Result<Conversion> {
        Conversion::ask(to, |out, exact| raw::cnum_check_value_conversion(out, exact, to, self))
    }

    /// The reason for the answer of [`check_conversion`](Self::check_conversion), in a sentence.
    pub fn explain_conversion(&self, to: Type) -> Result<String> {
        // SAFETY: `collect` gives a buffer of `size` bytes.
        let reason = collect(|buffer, size| unsafe {
            raw::cnum_explain_value_conversion(buffer, size, to, self)
        });
        reason.map_err(|kind| self.lacks("a conversion's reason", kind))
    }

    /// Carbon's implicit conversion: a literal that is in range, or a type that holds every value
    /// of this one.
    #[inline]
    pub fn convert(&self, to: Type) -> Result<Self> {
        call::value(Op::Convert, cnum_convert, (self, to))
    }

    /// Carbon's `as`, which adds a sized number to any float, and `bool` to any sized integer.
    /// Unlike Rust's `as`, it never narrows an integer.
    #[inline]
    pub fn cast(&self, to: Type) -> Result<Self> {
        call::value(Op::As, cnum_as, (self, to))
    }

    /// The same bits as another sized integer or float of the same width.
    #[inline]
    pub fn bit_cast(&self, to: Type) -> Result<Self> {
        call::value(Op::BitCast, cnum_bit_cast, (self, to))
    }

    /// Wraps what does not fit, as Rust's `as` does between integers. NaN and infinity give the
    /// integer 0.
    #[inline]
    pub fn wrapping_convert(&self, to: Type) -> Result<Self> {
        call::value(Op::Convert, cnum_convert_wrap, (self, to))
    }

    /// `None` for what does not fit.
    #[inline]
    pub fn checked_convert(&self, to: Type) -> Result<Option<Self>> {
        call::checked(Op::Convert, cnum_convert_checked, (self, to))
    }

    /// The wrapped result, and whether the value did not fit.
    #[inline]
    pub fn overflowing_convert(&self, to: Type) -> Result<(Self, bool)> {
        call::overflowing(Op::Convert, cnum_convert_checked, (self, to))
    }

    /// Clamps what does not fit, as Rust's `as` does from a float to an integer. NaN gives the
    /// integer 0.
    #[inline]
    pub fn saturating_convert(&self, to: Type) -> Result<Self> {
        call::value(Op::Convert, cnum_convert_saturate, (self, to))
    }
}
