//! What a scope says of its latest use: its diagnostic, the calls that led there, and its warnings.

use std::ffi::{c_char, CStr};
use std::fmt;
use std::ops::Range;

use crate::failure::Details;
use crate::raw::{self, cnum_note, cnum_scope};
use crate::{Error, ErrorKind};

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

/// A warning of [`Scope::warnings`](crate::Scope::warnings), or a call of [`Error::calls`].
///
/// It displays as the message, after `line:column: ` if it has a location.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    kind: String,
    message: String,
    fix: Option<String>,
    location: Option<Location>,
}

impl Note {
    /// `call`, or the name of a warning. A later release may add names.
    ///
    /// | Name | Cause |
    /// |---|---|
    /// | `xor-as-power` | `2^64` |
    /// | `negative-zero` | `-0.0` becomes a float's +0 |
    /// | `comment` | `7 // 2`, as the only line of the text |
    /// | `joined-lines` | with no `;`, a line that could stand alone goes on with the one before |
    /// | `hidden-overload` | an earlier function takes all the calls of a new one |
    pub fn kind(&self) -> &str {
        &self.kind
    }

    /// The sentence.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// How to mend the program, where the evaluator has advice.
    pub fn fix(&self) -> Option<&str> {
        self.fix.as_deref()
    }

    /// Where it is, unless that is in a function that an earlier text declared.
    pub fn location(&self) -> Option<&Location> {
        self.location.as_ref()
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        display(f, self.location(), self.message())
    }
}

pub(crate) fn display(
    f: &mut fmt::Formatter<'_>,
    at: Option<&Location>,
    text: &str,
) -> fmt::Result {
    if let Some(Location { line, column, .. }) = at {
        write!(f, "{line}:{column}: ")?;
    }
    f.write_str(text)
}

/// C has the line 0 for no location.
fn locate(span: Range<usize>, line: usize, column: usize) -> Option<Location> {
    (line != 0).then_some(Location { span, line, column })
}

/// A copy of a text, or `None` if it is empty.
///
/// # Safety
///
/// The text ends in a NUL.
unsafe fn copy(text: *const c_char) -> Option<String> {
    // SAFETY: The caller says so.
    let text = unsafe { CStr::from_ptr(text) };
    (!text.is_empty()).then(|| text.to_string_lossy().into_owned())
}

/// Copies the notes that `cnum_warning` or `cnum_diagnostic_call` gives.
///
/// # Safety
///
/// The scope is live, and nothing changes it meanwhile.
pub(crate) unsafe fn notes(
    scope: *const cnum_scope,
    get: unsafe extern "C" fn(*const cnum_scope, usize) -> *const cnum_note,
) -> Vec<Note> {
    // SAFETY: A note that is not null lasts until the scope's next use, and its texts end in a NUL.
    let read = |index| unsafe {
        let note = Some(get(scope, index)).filter(|note| !note.is_null())?;
        let span = raw::cnum_note_start(note)..raw::cnum_note_end(note);
        Some(Note {
            kind: copy(raw::cnum_note_kind(note)).unwrap_or_default(),
            message: copy(raw::cnum_note_message(note)).unwrap_or_default(),
            fix: copy(raw::cnum_note_fix(note)),
            location: locate(span, raw::cnum_note_line(note), raw::cnum_note_column(note)),
        })
    };
    (0..).map_while(read).collect()
}

/// Copies the diagnostic of a call that failed.
///
/// # Safety
///
/// The scope is live, and nothing changes it meanwhile.
pub(crate) unsafe fn diagnostic(scope: *const cnum_scope, kind: ErrorKind) -> Error {
    // SAFETY: The texts last until the scope's next use, and end in a NUL.
    let details = unsafe {
        let span = raw::cnum_diagnostic_start(scope)..raw::cnum_diagnostic_end(scope);
        let (line, column) = (raw::cnum_diagnostic_line(scope), raw::cnum_diagnostic_column(scope));
        Details {
            message: copy(raw::cnum_diagnostic_message(scope)).unwrap_or_default(),
            fix: copy(raw::cnum_diagnostic_fix(scope)),
            location: locate(span, line, column),
            calls: notes(scope, raw::cnum_diagnostic_call),
            element: None,
        }
    };
    Error::detailed(kind, details)
}
