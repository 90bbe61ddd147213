//! The parts of a number: its class, its fraction, its exponent, its fields of bits and its carries.

use crate::call::Operands;
use crate::raw::{self, Out, Status};
use crate::{Error, ErrorKind, Flag, Kind, Op, Result, Type, Value};

c_enum! {
    /// What [`Value::classify`] says of a number.
    #[non_exhaustive]
    Class {
        /// Zero, of either sign.
        Zero = 0,
        /// A float too small to have its full precision.
        Subnormal = 1,
        /// Any other finite float, and any integer or literal but zero.
        Normal = 2,
        /// An infinity.
        Infinite = 3,
        /// A quiet NaN.
        QuietNan = 4,
        /// A signaling NaN, or an invalid encoding of `f80`.
        SignalingNan = 5,
    }
}

/// # The parts of a number
impl Value {
    /// The class of any number.
    #[inline]
    pub fn classify(&self) -> Result<Class> {
        let mut class = 0;
        ErrorKind::check(raw::cnum_classify(&mut class, self))
            .map_err(|kind| self.lacks("a class", kind))?;
        Ok(Class::from_raw(class))
    }

    /// True for a zero of any numeric type, -0.0 included, and for `false`. False for uninit.
    #[inline]
    pub fn is_zero(&self) -> bool {
        raw::cnum_is_zero(self)
    }

    /// An integer modulo 2^64, the low bits of a float's encoding, or 0 or 1 for a `bool`. Any
    /// other value gives 0, and so does uninit.
    #[inline]
    pub fn low_u64(&self) -> u64 {
        raw::cnum_low_u64(self)
    }

    /// The least width at which a [`Kind::Int`] or a [`Kind::Uint`] holds this integer.
    #[inline]
    pub fn least_width(&self, kind: Kind) -> Result<u32> {
        let (mut width, ty) = (0, self.ty());
        ErrorKind::check(raw::cnum_least_width(&mut width, kind as i32, self))
            .map_err(|error| cannot!(error, "get a width as {kind:?} from this {ty}"))?;
        Ok(width)
    }

    /// The numerator of any finite number in lowest terms, as an integer literal.
    pub fn numerator(&self) -> Result<Self> {
        Self::make(|out| raw::cnum_numerator(out, self))
            .map_err(|kind| self.lacks("a numerator", kind))
    }

    /// The denominator that goes with [`numerator`](Self::numerator), which is positive.
    pub fn denominator(&self) -> Result<Self> {
        Self::make(|out| raw::cnum_denominator(out, self))
            .map_err(|kind| self.lacks("a denominator", kind))
    }

    /// Splits a float into a fraction, whose magnitude is from 0.5 up to 1, and a power of two.
    /// Zero, infinity and NaN give themselves and 0. It is [`ErrorKind::OutOfRange`] if the format
    /// cannot hold the fraction, as `f4e2m1fn` cannot hold 0.75.
    #[inline]
    pub fn frexp(&self) -> Result<(Self, i32)> {
        let mut exponent = 0;
        let fraction = Self::make(|out| raw::cnum_frexp(out, &mut exponent, self))
            .map_err(|kind| self.lacks("a fraction and an exponent", kind))?;
        Ok((fraction, exponent))
    }

    /// A NaN's bits below the one that makes it quiet, as an integer literal. Any other float is
    /// [`ErrorKind::OutOfRange`].
    pub fn nan_payload(&self) -> Result<Self> {
        Self::make(|out| raw::cnum_nan_payload(out, self))
            .map_err(|kind| self.lacks("a NaN's payload", kind))
    }

    /// The `count` bits of any integer from bit `offset` up, in an integer type that is at least
    /// as wide. A signed type extends them with their top bit, and any other with zeros. A field
    /// that does not lie within a sized integer is [`ErrorKind::OutOfRange`].
    ///
    /// ```
    /// # use carbonnum::{Type, Value};
    /// assert_eq!(Value::from(0xABCDu16).extract_bits(Type::U8, 4, 8)?, Value::from(0xBCu8));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    #[inline]
    pub fn extract_bits(&self, to: Type, offset: u32, count: u32) -> Result<Self> {
        Self::make(|out| raw::cnum_extract_bits(out, to, offset, count, self)).map_err(|kind| {
            let ty = self.ty();
            cannot!(kind, "extract {count} bits at bit {offset} of this {ty} as {to}")
        })
    }

    /// This integer, with the `count` bits from bit `offset` up replaced by the low bits of any
    /// other.
    #[inline]
    pub fn insert_bits(&self, offset: u32, count: u32, bits: &Self) -> Result<Self> {
        Self::make(|out| raw::cnum_insert_bits(out, offset, count, self, bits)).map_err(|kind| {
            let (ty, from) = (self.ty(), bits.ty());
            cannot!(kind, "insert {count} bits of {from} at bit {offset} of this {ty}")
        })
    }

    /// `self + b + carry`, wrapped, for sized integers of one width, and the carry out of the top
    /// bit. That is as if they were unsigned, so it can go into the next call.
    #[doc(alias = "carrying_add")]
    #[inline]
    pub fn add_carry(&self, b: &Self, carry: bool) -> Result<(Self, bool)> {
        self.carry(Op::Add, b, |out, flag| raw::cnum_add_carry(out, flag, self, b, carry.into()))
    }

    /// `self - b - borrow`, and the borrow, as in [`add_carry`](Self::add_carry).
    #[doc(alias = "borrowing_sub")]
    #[inline]
    pub fn sub_borrow(&self, b: &Self, borrow: bool) -> Result<(Self, bool)> {
        self.carry(Op::Sub, b, |out, flag| raw::cnum_sub_borrow(out, flag, self, b, borrow.into()))
    }

    #[inline(always)]
    fn carry(
        &self,
        op: Op,
        b: &Self,
        entry: impl FnOnce(&mut Out, &mut i32) -> Status,
    ) -> Result<(Self, bool)> {
        let mut flag = 0;
        let result = Self::make(|out| entry(out, &mut flag));
        let kind = match result {
            Ok(value) if flag != Flag::Uninit as i32 => return Ok((value, flag != 0)),
            Ok(_) => ErrorKind::Undefined,
            Err(kind) => kind,
        };
        let (a, b) = (self.ty(), b.ty());
        Err(cannot!(kind, "get the carry of {op:?} on {a} and {b}"))
    }

    /// A quotient of integers and its remainder, from one division. `op` is [`Op::Div`],
    /// [`Op::DivFloor`] or [`Op::DivEuclid`], and it fails as [`Op::apply`] of that does.
    ///
    /// ```
    /// # use carbonnum::{Op, Value};
    /// let (quotient, remainder) = Value::from(-7).div_mod(&Value::from(2), Op::DivFloor)?;
    /// assert_eq!((quotient, remainder), (Value::from(-4), Value::from(1)));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    #[inline]
    pub fn div_mod(&self, b: &Self, op: Op) -> Result<(Self, Self)> {
        Out::fill_two(|quotient, rest| raw::cnum_div_mod(quotient, rest, op as i32, self, b))
            .map_err(|status| self.explain_division(b, op, status))
    }

    #[cold]
    fn explain_division(&self, b: &Self, op: Op, status: Status) -> Error {
        match ErrorKind::of(status) {
            kind @ ErrorKind::InvalidArgument => Error::lazy(kind, move || {
                format!("div_mod takes Div, DivFloor or DivEuclid, not {op:?}")
            }),
            // `/` takes floats, and the remainder does not.
            ErrorKind::Type => (self, b).fail(Op::Mod, status),
            _ => (self, b).fail(op, status),
        }
    }
}
