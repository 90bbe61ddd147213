//! Errors: a status of the C library, and the words that go with it.

use std::ffi::CStr;
use std::fmt;
use std::ops::Range;

use crate::raw;

/// The result of anything in this crate that can fail.
pub type Result<T, E = Error> = std::result::Result<T, E>;

c_enum! {
    /// What went wrong. It displays as the C library's name for it, such as `out-of-range`.
    #[non_exhaustive]
    ErrorKind {
        /// Malformed text.
        Syntax = 1,
        /// Operators that need parentheses.
        Precedence = 2,
        /// A name that is unknown, or declared twice.
        Name = 3,
        /// No such type: `i7`, `f24`, or a width past the limit.
        BadType = 4,
        /// No such operation or conversion for these types.
        Type = 5,
        /// A value that its destination cannot hold.
        OutOfRange = 6,
        /// A result that its type cannot hold.
        Overflow = 7,
        /// An integer or a literal divided by zero.
        DivisionByZero = 8,
        /// A shift count that is negative, or not below the width.
        ShiftRange = 9,
        /// A use of uninit, or of pointers, that has no answer.
        Undefined = 10,
        /// Too large, too deep or too much work.
        Limit = 11,
        /// The C library could not allocate.
        NoMemory = 12,
        /// A wrong length, radix or number of operands.
        InvalidArgument = 13,
    }
}

impl ErrorKind {
    pub(crate) fn check(status: raw::Status) -> Result<(), Self> {
        match status {
            raw::CNUM_OK => Ok(()),
            _ => Err(Self::from_raw(status)),
        }
    }

    /// An error of this kind, in words of the crate's own that say what was being tried.
    pub(crate) fn cannot(self, what: fmt::Arguments<'_>) -> Error {
        Error::new(self, format!("cannot {what}: {}", self.reason()))
    }

    /// An error of this kind in the C library's words, if it had the memory for them.
    pub(crate) fn because(self, explanation: Result<String, Self>) -> Error {
        Error::new(self, explanation.unwrap_or_else(|_| self.to_string()))
    }

    fn reason(self) -> String {
        match self {
            Self::BadType => "there is no such type".into(),
            Self::Type => "the type does not allow it".into(),
            Self::Undefined => "the value is uninit".into(),
            _ => self.to_string().replace('-', " "),
        }
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: The name of any status is static text that ends in a NUL.
        let name = unsafe { CStr::from_ptr(raw::cnum_status_name(*self as i32)) };
        f.pad(&name.to_string_lossy())
    }
}

/// The part of a program's text that is at fault.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Location {
    /// Its bytes.
    pub span: Range<usize>,
    /// The line where it starts, from 1.
    pub line: usize,
    /// The column where it starts, from 1, in `char`s.
    pub column: usize,
}

/// A failure, and a sentence about it that a compiler can show.
///
/// It displays as the message, after `line:column: ` if it has a location.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error(Box<Details>);

#[derive(Clone, Debug, PartialEq, Eq)]
struct Details {
    kind: ErrorKind,
    message: String,
    fix: Option<String>,
    location: Option<Location>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: String) -> Self {
        Self(Box::new(Details { kind, message, fix: None, location: None }))
    }

    pub(crate) fn with(mut self, fix: Option<String>, location: Option<Location>) -> Self {
        (self.0.fix, self.0.location) = (fix, location);
        self
    }

    /// What went wrong.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The sentence, such as "300 does not fit in i8, which holds -128 to 127".
    pub fn message(&self) -> &str {
        &self.0.message
    }

    /// How to mend the program, where the evaluator has advice.
    pub fn fix(&self) -> Option<&str> {
        self.0.fix.as_deref()
    }

    /// Where the error is, if it comes from the text given to a [`Scope`](crate::Scope).
    pub fn location(&self) -> Option<&Location> {
        self.0.location.as_ref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Location { line, column, .. }) = self.location() {
            write!(f, "{line}:{column}: ")?;
        }
        f.write_str(self.message())
    }
}

impl std::error::Error for Error {}
