//! Types: their names, kinds, widths and ranges.

use std::fmt;
use std::str::FromStr;

use crate::text::collect;
use crate::{raw, Error, ErrorKind, Result, Value};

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
        /// IEEE binary floating point, or x87 extended.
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
pub struct Type(pub(crate) u32);

macro_rules! named_types {
    ($($name:ident = $number:literal $spelling:literal,)*) => {
        impl Type {
            $(#[doc = concat!("`", $spelling, "`.")] pub const $name: Self = Self($number);)*

            #[cfg(test)]
            pub(crate) const CONSTANTS: &'static [(&'static str, Self)] =
                &[$((stringify!($name), Self::$name)),*];
        }
    };
}

named_types! {
    INT_LITERAL = 0x0000_0000 "IntLiteral",
    REAL_LITERAL = 0x0100_0000 "RealLiteral",
    I8 = 0x0200_0008 "i8",
    I16 = 0x0200_0010 "i16",
    I32 = 0x0200_0020 "i32",
    I64 = 0x0200_0040 "i64",
    I128 = 0x0200_0080 "i128",
    I256 = 0x0200_0100 "i256",
    U8 = 0x0300_0008 "u8",
    U16 = 0x0300_0010 "u16",
    U32 = 0x0300_0020 "u32",
    U64 = 0x0300_0040 "u64",
    U128 = 0x0300_0080 "u128",
    U256 = 0x0300_0100 "u256",
    F16 = 0x0400_0010 "f16",
    F32 = 0x0400_0020 "f32",
    F64 = 0x0400_0040 "f64",
    F80 = 0x0400_0050 "f80",
    F128 = 0x0400_0080 "f128",
    F256 = 0x0400_0100 "f256",
    BOOL = 0x0500_0001 "bool",
    STRING = 0x0700_0000 "String",
}

impl Type {
    fn make(kind: Kind, width: u32) -> Result<Self> {
        let mut ty = 0;
        // SAFETY: The only pointer is to a local.
        ErrorKind::check(unsafe { raw::cnum_type_make(&mut ty, kind as i32, width) })
            .map_err(|error| error.cannot(format_args!("make a {width}-bit {kind:?}")))?;
        Ok(Self(ty))
    }

    /// `Int(width)`, of 1 to 8,388,608 bits. Another width is [`ErrorKind::BadType`].
    pub fn int(width: u32) -> Result<Self> {
        Self::make(Kind::Int, width)
    }

    /// `UInt(width)`, with the widths of [`int`](Self::int).
    pub fn uint(width: u32) -> Result<Self> {
        Self::make(Kind::Uint, width)
    }

    /// The float of 16, 32, 64 or 80 bits, or of a multiple of 32 from 128 to 512.
    pub fn float(width: u32) -> Result<Self> {
        Self::make(Kind::Float, width)
    }

    /// The type's family.
    pub fn kind(self) -> Kind {
        // SAFETY: It takes any number.
        Kind::from_raw(unsafe { raw::cnum_type_kind(self.0) })
    }

    /// The width in bits, if the type has one.
    pub fn width(self) -> Option<u32> {
        // SAFETY: It takes any number.
        Some(unsafe { raw::cnum_type_width(self.0) }).filter(|&bits| bits != 0)
    }

    /// The bits in a float's significand, the leading one included: 53 for `f64`.
    pub fn precision(self) -> Option<u32> {
        // SAFETY: It takes any number.
        Some(unsafe { raw::cnum_type_precision(self.0) }).filter(|&bits| bits != 0)
    }

    /// The least finite value of a sized integer or a float.
    pub fn least(self) -> Result<Value> {
        // SAFETY: `out` is live.
        Value::make(|out| unsafe { raw::cnum_type_least(out, self.0) })
            .map_err(|kind| kind.cannot(format_args!("give the least {self}")))
    }

    /// The greatest finite value of a sized integer or a float.
    pub fn greatest(self) -> Result<Value> {
        // SAFETY: `out` is live.
        Value::make(|out| unsafe { raw::cnum_type_greatest(out, self.0) })
            .map_err(|kind| kind.cannot(format_args!("give the greatest {self}")))
    }
}

impl FromStr for Type {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let mut ty = 0;
        // SAFETY: The output is a local, and the pointer and length are those of one `str`.
        let status = unsafe { raw::cnum_type_parse(&mut ty, text.as_ptr().cast(), text.len()) };
        ErrorKind::check(status).map_err(|kind| kind.cannot(format_args!("read `{text:.40}`")))?;
        Ok(Self(ty))
    }
}

impl fmt::Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: `collect` gives a buffer of `size` bytes.
        let name = collect(|buffer, size| unsafe { raw::cnum_type_format(buffer, size, self.0) });
        f.pad(&name.map_err(|_| fmt::Error)?)
    }
}

impl fmt::Debug for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
