//! Types: their names, kinds, widths, ranges and special values.

use std::fmt;
use std::str::FromStr;

use crate::buffer::collect;
use crate::raw::{self, Out, Status};
use crate::{Error, ErrorKind, Result, Value};

c_enum! {
    /// The family of a [`Type`].
    #[non_exhaustive]
    Kind {
        /// Any integer, exactly.
        IntLiteral = 0,
        /// Any rational, exactly.
        RealLiteral = 1,
        /// Two's complement.
        Int = 2,
        /// Unsigned.
        Uint = 3,
        /// IEEE binary floating point, x87 extended, or a small format such as `bf16`.
        Float = 4,
        /// `true` or `false`.
        Bool = 5,
        /// An offset into an array: see [`Value::pointer`].
        Pointer = 6,
        /// A string of the expression language.
        String = 7,
        /// Any struct.
        Struct = 8,
        /// A type, as a value.
        Type = 9,
        /// A type that a C host defined. This crate makes none.
        Host = 10,
    }
}

/// A type, such as `i32`, `Int(7)` or `f80`. It displays as its name, and parses from it.
///
/// For a literal or a struct it gives only the [`Kind`]: see [`Value::same_type`].
///
/// ```
/// # use carbonnum::Type;
/// assert_eq!(Type::int(32)?, Type::I32);
/// assert_eq!("Int(7)".parse::<Type>()?.greatest()?.to_string(), "63");
/// # Ok::<(), carbonnum::Error>(())
/// ```
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Type(pub(crate) u32);

/// A type's number has its kind in the top byte, and the width of an `iN`, `uN` or `fN` below.
const KIND_SHIFT: u32 = 24;

impl Type {
    fn make(kind: Kind, width: u32) -> Result<Self> {
        let mut ty = Self::INT_LITERAL;
        ErrorKind::check(raw::cnum_type_make(&mut ty, kind as i32, width))
            .map_err(|error| cannot!(error, "make a {width}-bit {kind:?}"))?;
        Ok(ty)
    }

    /// `Int(width)`, of 1 to 8,388,608 bits. Another width is [`ErrorKind::BadType`].
    pub fn int(width: u32) -> Result<Self> {
        Self::make(Kind::Int, width)
    }

    /// `UInt(width)`, with the widths of [`int`](Self::int).
    pub fn uint(width: u32) -> Result<Self> {
        Self::make(Kind::Uint, width)
    }

    /// The float of 16, 32, 64 or 80 bits, or of a multiple of 32 from 128 to 512. It is never one
    /// of the small formats, which have constants.
    pub fn float(width: u32) -> Result<Self> {
        Self::make(Kind::Float, width)
    }

    const fn checked(kind: Kind, width: u32) -> Option<Self> {
        let exists = match kind {
            Kind::Float => matches!((width, width % 32), (16 | 32 | 64 | 80, _) | (128..=512, 0)),
            _ => matches!(width, 1..=raw::CNUM_MAX_WIDTH),
        };
        if exists {
            Some(Self((kind as u32) << KIND_SHIFT | width))
        } else {
            None
        }
    }

    /// [`int`](Self::int) for a constant, or `None` if there is no such width.
    ///
    /// ```
    /// # use carbonnum::Type;
    /// const I24: Type = Type::checked_int(24).unwrap(); // A wrong width would not compile.
    /// assert_eq!(I24.to_string(), "i24");
    /// ```
    pub const fn checked_int(width: u32) -> Option<Self> {
        Self::checked(Kind::Int, width)
    }

    /// [`uint`](Self::uint) for a constant, or `None` if there is no such width.
    pub const fn checked_uint(width: u32) -> Option<Self> {
        Self::checked(Kind::Uint, width)
    }

    /// [`float`](Self::float) for a constant, or `None` if there is no such width.
    pub const fn checked_float(width: u32) -> Option<Self> {
        Self::checked(Kind::Float, width)
    }

    /// The type's family.
    #[inline]
    pub const fn kind(self) -> Kind {
        Kind::from_raw((self.0 >> KIND_SHIFT) as i32)
    }

    /// The width in bits, if the type has one.
    #[inline]
    pub fn width(self) -> Option<u32> {
        Some(raw::cnum_type_width(self)).filter(|&bits| bits != 0)
    }

    /// The bits in a float's significand, the leading one included: 53 for `f64`.
    #[inline]
    pub fn precision(self) -> Option<u32> {
        Some(raw::cnum_type_precision(self)).filter(|&bits| bits != 0)
    }

    #[inline]
    pub(crate) fn is_integer(self) -> bool {
        matches!(self.kind(), Kind::IntLiteral | Kind::Int | Kind::Uint)
    }

    #[inline]
    pub(crate) fn is_number(self) -> bool {
        self.is_integer() || matches!(self.kind(), Kind::RealLiteral | Kind::Float)
    }
}

/// # A type's own values
///
/// A type of the wrong kind is [`ErrorKind::Type`], and a value that the format lacks is
/// [`ErrorKind::OutOfRange`]. For a negative infinity or NaN, negate the positive one.
impl Type {
    fn own(self, what: &'static str, store: impl FnOnce(&mut Out) -> Status) -> Result<Value> {
        Value::make(store).map_err(|kind| cannot!(kind, "give {what} {self}"))
    }

    /// The least finite value of a sized integer or a float.
    pub fn least(self) -> Result<Value> {
        self.own("the least", |out| raw::cnum_type_least(out, self))
    }

    /// The greatest finite value of a sized integer or a float.
    pub fn greatest(self) -> Result<Value> {
        self.own("the greatest", |out| raw::cnum_type_greatest(out, self))
    }

    /// The least positive normal value of a float.
    pub fn least_normal(self) -> Result<Value> {
        self.own("the least normal", |out| raw::cnum_type_least_normal(out, self))
    }

    /// The least positive subnormal value of a float.
    pub fn least_subnormal(self) -> Result<Value> {
        self.own("the least subnormal", |out| raw::cnum_type_least_subnormal(out, self))
    }

    /// The distance from 1 to the next float.
    pub fn epsilon(self) -> Result<Value> {
        self.own("the epsilon of", |out| raw::cnum_type_epsilon(out, self))
    }

    /// Positive infinity.
    pub fn infinity(self) -> Result<Value> {
        self.own("an infinite", |out| raw::cnum_type_infinity(out, self, false))
    }

    /// The positive quiet NaN with no payload, or the format's only NaN.
    pub fn nan(self) -> Result<Value> {
        self.own("a NaN of", |out| raw::cnum_type_nan(out, self, false, false, None))
    }

    /// The positive quiet NaN with this payload, which is an integer of any type.
    pub fn quiet_nan(self, payload: &Value) -> Result<Value> {
        self.nan_with(false, payload)
    }

    /// The positive signaling NaN with this payload, which is an integer of any type from 1 up.
    pub fn signaling_nan(self, payload: &Value) -> Result<Value> {
        self.nan_with(true, payload)
    }

    fn nan_with(self, signaling: bool, payload: &Value) -> Result<Value> {
        let store = |out: &mut Out| raw::cnum_type_nan(out, self, false, signaling, Some(payload));
        self.own("that payload to a NaN of", store)
    }
}

impl FromStr for Type {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut ty = Self::INT_LITERAL;
        // SAFETY: The pointer and length are those of one `str`.
        let status = unsafe { raw::cnum_type_parse(&mut ty, text.as_ptr().cast(), text.len()) };
        ErrorKind::check(status)
            .map_err(|kind| Error::new(kind, kind.cannot(format_args!("read `{text:.40}`"))))?;
        Ok(ty)
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: `collect` gives a buffer of `size` bytes.
        let name = collect(|buffer, size| unsafe { raw::cnum_type_format(buffer, size, *self) });
        f.pad(&name.map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
