//! Printing values: the formatting traits, in the style of Rust's own numbers.
//!
//! A trait that failed would make `format!` panic, so each has an answer for every value.

use std::fmt::{self, Alignment, Formatter, Write};

use crate::buffer::{collect, lend};
use crate::{raw, Class, ErrorKind, Kind, Result, Type, Value};

/// The most digits after the point that C writes. Since Rust 1.87 no precision is that high.
const MOST_PLACES: usize = 1_000_000;

/// # Printing
///
/// The formatting traits take any value, and their own pages say how.
impl Value {
    /// The number in radix 2, 8, 10 or 16, with its sign and prefix: `-0xFF`, `0x1.8p1`. Floats and
    /// real literals have only the last two.
    pub fn to_string_radix(&self, radix: u32) -> Result<String> {
        let ty = self.ty();
        self.with_text(radix, str::to_owned)
            .map_err(|kind| cannot!(kind, "get digits in radix {radix} from this {ty}"))
    }

    /// The name of the value's type, with a struct's spelled out: `{.x: i32}`.
    pub fn type_name(&self) -> Result<String> {
        // SAFETY: `collect` gives a buffer of `size` bytes.
        collect(|buffer, size| unsafe { raw::cnum_format_type_of(buffer, size, self) })
            .map_err(|kind| self.lacks("a type's name", kind))
    }

    fn with_text<T>(&self, radix: u32, take: impl FnOnce(&str) -> T) -> Result<T, ErrorKind> {
        // SAFETY: `lend` gives a buffer of `size` bytes.
        lend(|buffer, size| unsafe { raw::cnum_format_radix(buffer, size, radix, self) }, take)
    }

    fn has_digits(&self) -> bool {
        self.ty().is_number() && !self.is_uninit()
    }
}

/// For a failure of C, which here can only be a lack of memory.
fn no_memory<E>(_: E) -> fmt::Error {
    fmt::Error
}

fn places(f: &Formatter<'_>) -> Option<u32> {
    f.precision().map(|places| places.min(MOST_PLACES) as u32)
}

/// Pads text that has no sign. Unlike `Formatter::pad`, it never cuts it.
fn pad(f: &mut Formatter<'_>, text: &str, fill: char, align: Alignment) -> fmt::Result {
    let padding = f.width().map_or(0, |width| width.saturating_sub(text.chars().count()));
    let before = match align {
        Alignment::Left => 0,
        Alignment::Center => padding / 2,
        Alignment::Right => padding,
    };
    (0..before).try_for_each(|_| f.write_char(fill))?;
    f.write_str(text)?;
    (before..padding).try_for_each(|_| f.write_char(fill))
}

fn pad_number(f: &mut Formatter<'_>, text: &str) -> fmt::Result {
    match (text, text.strip_prefix('-')) {
        // Rust gives a NaN no sign, not even for `{:+}`.
        ("nan", _) if f.sign_aware_zero_pad() => pad(f, text, '0', Alignment::Right),
        ("nan", _) => pad(f, text, f.fill(), f.align().unwrap_or(Alignment::Right)),
        (_, magnitude) => f.pad_integral(magnitude.is_none(), "", magnitude.unwrap_or(text)),
    }
}

/// The library's text, without the type: `-42`, `0.1`, `1.0 / 3`, `nan`, `true`, `uninit`.
///
/// A number takes a width, a sign and zero padding as Rust's numbers do. With a precision, the
/// exact value of a float or a real literal is rounded to so many places, ties to even, while an
/// integer ignores it. Any other value, and uninit, is padded as text is, and is never cut.
impl fmt::Display for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let printed = match places(f) {
            _ if !self.has_digits() => self
                .with_text(10, |text| pad(f, text, f.fill(), f.align().unwrap_or(Alignment::Left))),
            Some(places) if !self.ty().is_integer() => lend(
                // SAFETY: `lend` gives a buffer of `size` bytes.
                |buffer, size| unsafe { raw::cnum_format_fixed(buffer, size, places, self) },
                |text| pad_number(f, text),
            ),
            _ => self.with_text(10, |text| pad_number(f, text)),
        };
        printed.map_err(no_memory)?
    }
}

/// The text and the type: `5: i32`.
impl fmt::Debug for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{self}: {}", self.type_name().map_err(no_memory)?)
    }
}

// ---- In another radix

/// The magnitude of an integer, with no prefix.
fn digits(n: &Value, radix: u32) -> Result<String, ErrorKind> {
    n.with_text(radix, |text| text.trim_start_matches('-')["0x".len()..].to_owned())
}

/// Whether a number is written with a minus, and what follows that and the prefix.
fn in_radix(value: &Value, radix: u32, prefix: &str) -> Result<(bool, String), fmt::Error> {
    if let Some(width) = value.ty().width() {
        let bits = Type::uint(width).and_then(|ty| value.bit_cast(ty)).map_err(no_memory)?;
        return Ok((false, digits(&bits, radix).map_err(no_memory)?));
    }
    let part = |n: Result<Value>| digits(&n.map_err(no_memory)?, radix).map_err(no_memory);
    let mut text = part(value.numerator())?;
    if value.ty().kind() == Kind::RealLiteral {
        write!(text, " / {prefix}{}", part(value.denominator())?)?;
    }
    Ok((value.is_sign_negative().map_err(no_memory)?, text))
}

macro_rules! radixes {
    ($($trait:ident $radix:literal $prefix:literal $($recase:ident)?,)*) => {$(
        /// A sized number gives its bits: two's complement for a negative integer, as in Rust, and
        /// the encoding for a float. An integer literal has a sign, and a real literal is its
        /// numerator, ` / ` and its denominator. Any other value is displayed.
        impl fmt::$trait for Value {
            fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
                if !self.has_digits() {
                    return fmt::Display::fmt(self, f);
                }
                let prefix = if f.alternate() { $prefix } else { "" };
                let (is_negative, text) = in_radix(self, $radix, prefix)?;
                f.pad_integral(!is_negative, $prefix, &text$(.$recase())?)
            }
        }
    )*};
}

radixes! {
    Binary 2 "0b",
    Octal 8 "0o",
    LowerHex 16 "0x" to_ascii_lowercase,
    UpperHex 16 "0x",
}

// ---- With an exponent

/// A decimal such as `-0.0150e7`, as its digits and its exponent.
fn split_exponent(text: &str) -> (&str, i64) {
    let (digits, exponent) = text.split_once('e').unwrap_or((text, "0"));
    (digits, exponent.parse().expect("C writes an exponent in decimal"))
}

/// A decimal with one digit before its point, and no zero at its end: `-1.5` and 5.
fn normalize(text: &str) -> (String, i64) {
    let (sign, magnitude) = text.split_at(usize::from(text.starts_with('-')));
    let (digits, exponent) = split_exponent(magnitude);
    let (whole, fraction) = digits.split_once('.').unwrap_or((digits, ""));
    let digits = [whole, fraction].concat();
    let Some(first) = digits.find(|digit| digit != '0') else { return (format!("{sign}0"), 0) };
    let (lead, rest) = digits[first..].trim_end_matches('0').split_at(1);
    let point = if rest.is_empty() { "" } else { "." };
    ([sign, lead, point, rest].concat(), exponent + whole.len() as i64 - 1 - first as i64)
}

fn scientific(value: &Value, f: &mut Formatter<'_>, e: char) -> fmt::Result {
    if !matches!(value.classify(), Ok(Class::Zero | Class::Subnormal | Class::Normal)) {
        return fmt::Display::fmt(value, f);
    }
    let text = match places(f) {
        Some(places) => lend(
            // SAFETY: `lend` gives a buffer of `size` bytes.
            |buffer, size| unsafe { raw::cnum_format_scientific(buffer, size, places, value) },
            |text| {
                let (digits, exponent) = split_exponent(text);
                format!("{digits}{e}{exponent}")
            },
        ),
        None => value.with_text(10, |text| {
            let (number, divisor) = text.split_at(text.find(' ').unwrap_or(text.len()));
            let (digits, exponent) = normalize(number);
            format!("{digits}{e}{exponent}{divisor}")
        }),
    };
    pad_number(f, &text.map_err(no_memory)?)
}

/// Any number in Rust's style: `1.5e3`. With no precision it has the digits that it displays, so a
/// real literal whose digits never end keeps its divisor: `1e0 / 3`. Any other value is displayed.
impl fmt::LowerExp for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        scientific(self, f, 'e')
    }
}

/// As [`LowerExp`](fmt::LowerExp), with `E`.
impl fmt::UpperExp for Value {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        scientific(self, f, 'E')
    }
}
