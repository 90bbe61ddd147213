//! Errors: a status of the C library, and the words that go with it.

use std::ffi::CStr;
use std::fmt;
use std::mem::ManuallyDrop;

use crate::failure::{Details, Failure, Wording};
use crate::{raw, Location, Note};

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
        /// A wrong length, radix, flag or number of operands.
        InvalidArgument = 13,
    }
}

/// An error of a kind, in words of the crate's own that say what was being tried. They are as for
/// `format!`, and the variables in them are moved into the error.
macro_rules! cannot {
    ($kind:expr, $($what:tt)*) => {{
        let kind: crate::ErrorKind = $kind;
        crate::Error::lazy(kind, move || kind.cannot(format_args!($($what)*)))
    }};
}

impl ErrorKind {
    /// The kind of a status that is a failure.
    #[cold]
    pub(crate) fn of(status: raw::Status) -> Self {
        Self::from_raw(status)
    }

    #[inline]
    pub(crate) fn check(status: raw::Status) -> Result<(), Self> {
        match status {
            raw::CNUM_OK => Ok(()),
            _ => Err(Self::of(status)),
        }
    }

    /// The sentence of `cannot!`.
    pub(crate) fn cannot(self, what: fmt::Arguments<'_>) -> String {
        match self {
            Self::BadType => format!("cannot {what}: there is no such type"),
            Self::Type => format!("cannot {what}: the type does not allow it"),
            Self::Undefined => format!("cannot {what}: the value is uninit"),
            _ => format!("cannot {what}: {}", self.to_string().replace('-', " ")),
        }
    }

    /// The C library's words, or the kind's name if it had no memory for them.
    pub(crate) fn because(self, explanation: Result<String, Self>) -> String {
        explanation.unwrap_or_else(|_| self.to_string())
    }
}

impl fmt::Display for ErrorKind {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        // SAFETY: The name of any status is static text that ends in a NUL.
        let name = unsafe { CStr::from_ptr(raw::cnum_status_name(*self as i32)) };
        f.pad(&name.to_string_lossy())
    }
}

/// A failure, and a sentence about it that a compiler can show.
///
/// It displays as the message, after `line:column: ` if it has a location. The message of a failed
/// operation is written on first use, and until then the error keeps the operands.
pub struct Error(ManuallyDrop<Box<Failure>>);

impl Drop for Error {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: The error is not used again.
        unsafe { ManuallyDrop::take(&mut self.0) }.recycle();
    }
}

impl Error {
    /// An error in your own words, for a function or a resolver of a [`Scope`](crate::Scope) to
    /// fail with.
    pub fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self::detailed(kind, Details { message: message.into(), ..Details::default() })
    }

    /// The same error, with advice on how to mend the program.
    #[must_use]
    pub fn with_fix(self, fix: impl Into<String>) -> Self {
        Self::detailed(self.kind(), Details { fix: Some(fix.into()), ..self.0.details().clone() })
    }

    #[inline]
    pub(crate) fn of(failure: Box<Failure>) -> Self {
        Self(ManuallyDrop::new(failure))
    }

    #[cold]
    pub(crate) fn lazy(kind: ErrorKind, wording: impl Wording + 'static) -> Self {
        Self::of(Failure::lazy(kind, Box::new(wording)))
    }

    /// An [`ErrorKind::InvalidArgument`].
    #[cold]
    pub(crate) fn misuse(message: impl Into<String>) -> Self {
        Self::new(ErrorKind::InvalidArgument, message)
    }

    pub(crate) fn detailed(kind: ErrorKind, details: Details) -> Self {
        Self::of(Failure::worded(kind, details))
    }

    /// What went wrong.
    #[inline]
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The sentence, such as "300 does not fit in i8, which holds -128 to 127".
    pub fn message(&self) -> &str {
        &self.0.details().message
    }

    /// How to mend the program, where the evaluator has advice.
    pub fn fix(&self) -> Option<&str> {
        self.0.known_details()?.fix.as_deref()
    }

    /// Where the error is, if it comes from the text given to a [`Scope`](crate::Scope).
    pub fn location(&self) -> Option<&Location> {
        self.0.known_details()?.location.as_ref()
    }

    /// The calls that led to an error inside a `fn` of a program, innermost first. Of more than
    /// eight, the last note counts those that are left out.
    pub fn calls(&self) -> &[Note] {
        self.0.known_details().map_or(&[], |details| &details.calls)
    }

    /// The index of the element on which a function of [`arrays`](crate::arrays) failed. Those
    /// before it have been written.
    pub fn element(&self) -> Option<usize> {
        self.0.known_details()?.element
    }
}

impl Clone for Error {
    fn clone(&self) -> Self {
        Self::detailed(self.kind(), self.0.details().clone())
    }
}

impl PartialEq for Error {
    fn eq(&self, other: &Self) -> bool {
        self.kind() == other.kind() && self.0.details() == other.0.details()
    }
}

impl Eq for Error {}

impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        struct Fields<'a>(&'a Failure);

        impl fmt::Debug for Fields<'_> {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                let Details { message, fix, location, calls, .. } = self.0.details();
                let mut fields = f.debug_struct("Details");
                fields.field("kind", &self.0.kind).field("message", message);
                fields.field("fix", fix).field("location", location);
                if !calls.is_empty() {
                    fields.field("calls", calls);
                }
                fields.finish()
            }
        }
        f.debug_tuple("Error").field(&Fields(&self.0)).finish()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        crate::note::display(f, self.location(), self.message())
    }
}

impl std::error::Error for Error {}
