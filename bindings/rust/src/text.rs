//! Reading and printing values.

use std::ffi::c_char;
use std::str::FromStr;
use std::{fmt, ops};

use crate::{raw, Error, ErrorKind, Result, Type, Value};

/// The text of a C function that works as `snprintf` does. `write` gets a buffer and its size.
pub(crate) fn collect(write: impl Fn(*mut c_char, usize) -> isize) -> Result<String, ErrorKind> {
    let mut bytes = vec![0u8; 128];
    loop {
        let answer = write(bytes.as_mut_ptr().cast(), bytes.len());
        let len = usize::try_from(answer).map_err(|_| ErrorKind::from_raw(-answer as i32))?;
        if len < bytes.len() {
            return Ok(String::from_utf8_lossy(&bytes[..len]).into_owned());
        }
        bytes.resize(len + 1, 0);
    }
}

/// How to read a number. Combine flags with `|`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct ParseFlags(u32);

impl ParseFlags {
    /// No flag. Carbon's spelling, with no sign and no suffix: `1_000`, `0xFF`, `6.02e23`.
    pub const CARBON: Self = Self(0);
    /// Also take a sign, either letter case, `1e10`, `.5`, `5.`, `0x1p3`, `'` between digits and,
    /// for a float, `inf` and `nan`.
    pub const RELAXED: Self = Self(raw::CNUM_PARSE_RELAXED);
    /// Round a number that is too large for a float as IEEE 754 does, and do not refuse it.
    pub const IEEE_RANGE: Self = Self(raw::CNUM_PARSE_IEEE_RANGE);

    fn explain(self, kind: ErrorKind, to: Type, text: &str) -> Error {
        // SAFETY: `collect` gives a buffer of `size` bytes, and the text is one `str`.
        kind.because(collect(|buffer, size| unsafe {
            raw::cnum_explain_parse(buffer, size, to.0, text.as_ptr().cast(), text.len(), self.0)
        }))
    }
}

impl ops::BitOr for ParseFlags {
    type Output = Self;

    fn bitor(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }
}

impl Value {
    /// Reads the whole text as an exact integer or real literal.
    pub fn parse(text: &str, flags: ParseFlags) -> Result<Self> {
        // SAFETY: `out` is live, and the pointer and length are those of one `str`.
        Self::make(|out| unsafe { raw::cnum_parse(out, text.as_ptr().cast(), text.len(), flags.0) })
            .map_err(|kind| flags.explain(kind, Type::REAL_LITERAL, text))
    }

    /// Reads a literal and converts it implicitly. A float is correctly rounded.
    ///
    /// ```
    /// # use carbonnum::{ParseFlags, Type, Value};
    /// let flags = ParseFlags::RELAXED | ParseFlags::IEEE_RANGE;
    /// assert_eq!(Value::parse_as(Type::F32, "-1e39", flags)?, Value::from(f32::NEG_INFINITY));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    pub fn parse_as(to: Type, text: &str, flags: ParseFlags) -> Result<Self> {
        let (start, len) = (text.as_ptr().cast(), text.len());
        // SAFETY: `out` is live, and the pointer and length are those of one `str`.
        Self::make(|out| unsafe { raw::cnum_parse_as(out, to.0, start, len, flags.0) })
            .map_err(|kind| flags.explain(kind, to, text))
    }

    /// The number in radix 2, 8, 10 or 16, with its sign and prefix: `-0xFF`, `0x1.8p1`. Floats and
    /// real literals have only the last two.
    pub fn to_string_radix(&self, radix: u32) -> Result<String> {
        // SAFETY: `collect` gives a buffer of `size` bytes, and the value is live.
        collect(|buffer, size| unsafe { raw::cnum_format_radix(buffer, size, radix, self.raw()) })
            .map_err(|kind| self.lacks(&format!("digits in radix {radix}"), kind))
    }

    /// The name of the value's type, with a struct's spelled out: `{.x: i32}`.
    pub fn type_name(&self) -> Result<String> {
        // SAFETY: `collect` gives a buffer of `size` bytes, and the value is live.
        collect(|buffer, size| unsafe { raw::cnum_format_type_of(buffer, size, self.raw()) })
            .map_err(|kind| self.lacks("a type's name", kind))
    }
}

/// [`Value::parse`] with [`ParseFlags::RELAXED`], so that it takes a sign as Rust's numbers do.
impl FromStr for Value {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, ParseFlags::RELAXED)
    }
}

/// The library's text, without the type: `-42`, `0.1`, `1.0 / 3`, `uninit`. It is padded as an
/// integer is, and a precision is ignored.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.to_string_radix(10).map_err(|_| fmt::Error)?;
        let magnitude = text.strip_prefix('-');
        f.pad_integral(magnitude.is_none(), "", magnitude.unwrap_or(&text))
    }
}

/// The text and the type: `5: i32`.
impl fmt::Debug for Value {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{self}: {}", self.type_name().map_err(|_| fmt::Error)?)
    }
}
