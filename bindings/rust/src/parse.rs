//! Reading numbers.

use std::ops;
use std::str::FromStr;

use crate::buffer::collect;
use crate::{raw, Env, Error, ErrorKind, Raised, Result, Type, Value};

/// How to read a number: at most one spelling, and [`IEEE_RANGE`](Self::IEEE_RANGE). Join flags
/// with `|`. A function that is given two spellings fails with [`ErrorKind::InvalidArgument`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ParseFlags(u32);

// Each language has a bit of its own. In C they are numbered, so that two would join into a third.
impl ParseFlags {
    /// No flag. Carbon's spelling, with no sign and no suffix: `1_000`, `0xFF`, `6.02e23`.
    pub const CARBON: Self = Self(0);
    /// Also take a sign, either letter case, `1e10`, `.5`, `5.`, `0x1p3`, `'` between digits and,
    /// for a float, `inf` and `nan`.
    pub const RELAXED: Self = Self(raw::CNUM_PARSE_RELAXED);
    /// Exactly the numbers of C23, with no sign and no suffix. `017` is 15.
    pub const C: Self = Self(0x100);
    /// Exactly the numbers of Rust, with no sign and no suffix. `017` is 17.
    pub const RUST: Self = Self(0x200);
    /// Exactly the numbers of Go, with no sign. `017` is 15.
    pub const GO: Self = Self(0x400);
    /// Exactly the numbers of Python, with no sign. `017` is an error.
    pub const PYTHON: Self = Self(0x800);
    /// Round a number that is too large for a float as IEEE 754 does, and do not refuse it.
    pub const IEEE_RANGE: Self = Self(raw::CNUM_PARSE_IEEE_RANGE);

    /// The flags of both: `|`, for a constant.
    #[inline]
    #[must_use]
    pub const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    /// The flags as C takes them.
    #[inline]
    pub(crate) fn to_c(self) -> Result<u32> {
        let range = self.0 & Self::IEEE_RANGE.0;
        let spelling = match Self(self.0 ^ range) {
            Self::CARBON => 0,
            Self::RELAXED => raw::CNUM_PARSE_RELAXED,
            Self::C => raw::CNUM_PARSE_C,
            Self::RUST => raw::CNUM_PARSE_RUST,
            Self::GO => raw::CNUM_PARSE_GO,
            Self::PYTHON => raw::CNUM_PARSE_PYTHON,
            _ => return Err(Error::misuse("the flags join two spellings, and may have only one")),
        };
        Ok(spelling | range)
    }
}

impl ops::BitOr for ParseFlags {
    type Output = Self;

    #[inline]
    fn bitor(self, other: Self) -> Self {
        self.union(other)
    }
}

impl ops::BitOrAssign for ParseFlags {
    #[inline]
    fn bitor_assign(&mut self, other: Self) {
        *self = self.union(other);
    }
}

/// The error of `cnum_parse_as`.
#[cold]
fn failure(kind: ErrorKind, to: Type, text: &str, flags: u32) -> Error {
    let text = text.to_owned();
    Error::lazy(kind, move || {
        // SAFETY: `collect` gives a buffer of `size` bytes, and the text is one `str`.
        kind.because(collect(|buffer, size| unsafe {
            raw::cnum_explain_parse(buffer, size, to, text.as_ptr().cast(), text.len(), flags)
        }))
    })
}

/// # Reading numbers
impl Value {
    /// Reads the whole text as an exact integer or real literal.
    #[inline]
    pub fn parse(text: &str, flags: ParseFlags) -> Result<Self> {
        let flags = flags.to_c()?;
        // SAFETY: The pointer and length are those of one `str`.
        Self::make(|out| unsafe { raw::cnum_parse(out, text.as_ptr().cast(), text.len(), flags) })
            .map_err(|kind| failure(kind, Type::REAL_LITERAL, text, flags))
    }

    /// Reads a literal and converts it implicitly. A float is correctly rounded. A number beyond
    /// its greatest value is [`ErrorKind::OutOfRange`] even if it would round to that, as Rust's own
    /// text for `f32::MAX` does, unless the flags have [`ParseFlags::IEEE_RANGE`].
    ///
    /// ```
    /// # use carbonnum::{ParseFlags, Type, Value};
    /// let flags = ParseFlags::RELAXED | ParseFlags::IEEE_RANGE;
    /// assert_eq!(Value::parse_as(Type::F32, "-1e39", flags)?, Value::from(f32::NEG_INFINITY));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    #[inline]
    pub fn parse_as(to: Type, text: &str, flags: ParseFlags) -> Result<Self> {
        let (start, len, flags) = (text.as_ptr().cast(), text.len(), flags.to_c()?);
        // SAFETY: The pointer and length are those of one `str`.
        Self::make(|out| unsafe { raw::cnum_parse_as(out, to, start, len, flags) })
            .map_err(|kind| failure(kind, to, text, flags))
    }

    /// Reads a number, and converts it as [`convert_ieee`](Self::convert_ieee) does. A float is
    /// correctly rounded, for any number of digits and any exponent.
    #[inline]
    pub fn parse_ieee(to: Type, text: &str, flags: ParseFlags, env: Env) -> Result<(Self, Raised)> {
        let (start, len, flags, mut raised) = (text.as_ptr().cast(), text.len(), flags.to_c()?, 0);
        // SAFETY: The pointer and length are those of one `str`.
        let value = Self::make(|out| unsafe {
            raw::cnum_parse_ieee(out, &mut raised, env.0, to, start, len, flags)
        });
        Ok((value.map_err(|kind| failure(kind, to, text, flags))?, Raised(raised)))
    }
}

/// [`Value::parse`] with [`ParseFlags::RELAXED`], so that it takes a sign as Rust's numbers do.
impl FromStr for Value {
    type Err = Error;

    #[inline]
    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, ParseFlags::RELAXED)
    }
}
