//! Reading a number of C or Rust with its suffix, in the type that the language gives it.

use crate::buffer::collect;
use crate::{raw, Error, ErrorKind, Flag, ParseFlags, Result, Type, Value};

c_enum! {
    /// The widths of C's `int` and `long`, and of Rust's `usize`. C's `long long` has 64 bits.
    #[non_exhaustive]
    DataModel {
        /// 32, 32 and 32.
        Ilp32 = 0x1000,
        /// 32, 64 and 64.
        Lp64 = 0x2000,
        /// 32, 32 and 64.
        Llp64 = 0x3000,
        /// 16, 32 and 16.
        Ip16 = 0x4000,
    }
}

c_enum! {
    /// Tells apart the language's types that share a [`Type`], as `long` and `long long` may.
    #[non_exhaustive]
    Rank {
        /// Named by its width: C's `_BitInt(N)` and `_FloatN`, and most types of Rust.
        Sized = 0,
        /// `int`, signed or not.
        Int = 1,
        /// `long`, signed or not.
        Long = 2,
        /// `long long`, signed or not.
        LongLong = 3,
        /// `float`.
        Float = 4,
        /// `double`.
        Double = 5,
        /// `long double`.
        LongDouble = 6,
        /// `_Float32x` and `_Float64x`.
        Extended = 7,
        /// `isize` and `usize`.
        Pointer = 8,
        /// A number of Rust with no suffix. Its value is an exact literal.
        Inferred = 9,
    }
}

/// What [`Value::parse_token`] has read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Token {
    /// The number, in the type that its language gives it.
    pub value: Value,
    /// Which of the language's types that is.
    pub rank: Rank,
    /// The words for a warning, if the number does not fit. A float is then infinite, and an
    /// integer of Rust is wrapped, so that `-128i8` can be folded.
    pub overflow: Option<Error>,
}

fn token_flags(language: ParseFlags, model: DataModel, long_double: Option<Type>) -> Result<u32> {
    let language = match language {
        ParseFlags::C => raw::CNUM_PARSE_C,
        ParseFlags::RUST if long_double.is_none() => raw::CNUM_PARSE_RUST,
        ParseFlags::RUST => return Err(Error::misuse("Rust has no long double")),
        _ => return Err(Error::misuse("a token's language must be ParseFlags::C or RUST, alone")),
    };
    let long_double = match long_double {
        None => 0,
        Some(Type::F64) => raw::CNUM_LONG_DOUBLE_F64,
        Some(Type::F80) => raw::CNUM_LONG_DOUBLE_F80,
        Some(Type::F128) => raw::CNUM_LONG_DOUBLE_F128,
        Some(ty) => {
            return Err(Error::misuse(format!("long double is f64, f80 or f128, not {ty}")))
        }
    };
    Ok(language | model as u32 | long_double)
}

#[cold]
fn complaint(kind: ErrorKind, text: &str, flags: u32) -> Error {
    let text = text.to_owned();
    Error::lazy(kind, move || {
        // SAFETY: `collect` gives a buffer of `size` bytes, and the text is one `str`.
        kind.because(collect(|buffer, size| unsafe {
            raw::cnum_explain_token(buffer, size, text.as_ptr().cast(), text.len(), flags)
        }))
    })
}

impl Value {
    /// Reads a whole token of C or Rust, with its suffix and with no sign.
    ///
    /// `language` is [`ParseFlags::C`] or [`ParseFlags::RUST`]. `long_double` is for C, and is
    /// `f64`, `f80` or `f128`. Without it, a token that needs it is [`ErrorKind::BadType`]. An
    /// integer of C has the first of its suffix's types that holds it.
    ///
    /// ```
    /// # use carbonnum::{DataModel, ParseFlags, Rank, Value};
    /// let token = Value::parse_token("0xFFFFFFFFl", ParseFlags::C, DataModel::Llp64, None)?;
    /// assert_eq!((token.value, token.rank), (Value::from(u32::MAX), Rank::Long));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    pub fn parse_token(
        text: &str,
        language: ParseFlags,
        model: DataModel,
        long_double: Option<Type>,
    ) -> Result<Token> {
        let flags = token_flags(language, model, long_double)?;
        let (mut flag, mut rank) = (0, 0);
        // SAFETY: The pointer and length are those of one `str`.
        let value = Self::make(|out| unsafe {
            raw::cnum_parse_token(
                out,
                &mut flag,
                &mut rank,
                text.as_ptr().cast(),
                text.len(),
                flags,
            )
        });
        let value = value.map_err(|kind| complaint(kind, text, flags))?;
        let overflows = flag == Flag::Set as i32;
        let overflow = overflows.then(|| complaint(ErrorKind::Overflow, text, flags));
        Ok(Token { value, rank: Rank::from_raw(rank), overflow })
    }
}
