//! The evaluator: Carbon's constant expressions, with names, diagnostics and limits.

use std::ffi::CStr;
use std::fmt;
use std::ptr::NonNull;

use crate::{raw, Error, ErrorKind, Location, Mode, Result, Value};

c_enum! {
    /// A budget of a [`Scope`]. Going past one is [`ErrorKind::Limit`].
    ///
    /// A unit of work is about one operation on a 64-bit word, estimated from the operands' sizes.
    /// Work on values of up to 256 bits is free.
    #[non_exhaustive]
    Limit {
        /// Work in one statement: 2,000,000,000 at first.
        StatementWork = 0,
        /// Work in one [`Scope::evaluate`]: 4,000,000,000 at first.
        ProgramWork = 1,
        /// Bytes in names and in the running statement: 256 MiB at first.
        Memory = 2,
    }
}

/// Runs a program in a fresh [`Scope`], and gives the value of its last statement.
///
/// ```
/// assert_eq!(carbonnum::evaluate("1 << 70")?.to_string(), "1180591620717411303424");
/// # Ok::<(), carbonnum::Error>(())
/// ```
pub fn evaluate(program: &str) -> Result<Value> {
    let no_scope = || ErrorKind::NoMemory.cannot(format_args!("make a scope"));
    Scope::try_new().ok_or_else(no_scope)?.evaluate(program)
}

/// The names and settings that last from one evaluation to the next. Values outlive their scope.
pub struct Scope(NonNull<raw::cnum_scope>);

// SAFETY: A C scope belongs to one thread at a time, whichever that is. What it shares with values
// is counted atomically.
unsafe impl Send for Scope {}
// SAFETY: Nothing reaches the C scope through a `&Scope`.
unsafe impl Sync for Scope {}

impl Scope {
    /// An empty scope, in [`Mode::Development`] and with the default limits.
    ///
    /// # Panics
    ///
    /// If there is no memory for it.
    pub fn new() -> Self {
        Self::try_new().expect("no memory for a scope")
    }

    fn try_new() -> Option<Self> {
        // SAFETY: It has no preconditions.
        NonNull::new(unsafe { raw::cnum_scope_new() }).map(Self)
    }

    /// Runs a program, and gives the value of its last statement.
    ///
    /// It stops at the first statement that fails. That one changes nothing, and earlier ones
    /// stand.
    pub fn evaluate(&mut self, program: &str) -> Result<Value> {
        let (text, len) = (program.as_ptr().cast(), program.len());
        // SAFETY: `out` is live, the scope is ours alone, and the text is one `str`.
        let result = Value::make(|out| unsafe { raw::cnum_eval(out, self.0.as_ptr(), text, len) });
        crate::cache::free_in_the_end();
        result.map_err(|kind| self.diagnostic(kind))
    }

    /// Defines a constant. A qualified name, such as `Math.Pi`, also declares its namespaces.
    pub fn define(&mut self, name: &str, value: &Value) -> Result<()> {
        let (text, len) = (name.as_ptr().cast(), name.len());
        // SAFETY: The scope is ours alone, the name is one `str`, and the value is live.
        ErrorKind::check(unsafe { raw::cnum_define(self.0.as_ptr(), text, len, value.raw()) })
            .map_err(|kind| self.diagnostic(kind))
    }

    /// Sets the build mode of the operators.
    pub fn set_mode(&mut self, mode: Mode) {
        // SAFETY: The scope is ours alone.
        let status = unsafe { raw::cnum_scope_set_mode(self.0.as_ptr(), mode as i32) };
        debug_assert_eq!(status, raw::CNUM_OK, "every variant is a mode in C");
    }

    /// Sets a budget.
    pub fn set_limit(&mut self, limit: Limit, amount: u64) {
        // SAFETY: The scope is ours alone.
        let status = unsafe { raw::cnum_scope_set_limit(self.0.as_ptr(), limit as i32, amount) };
        debug_assert_eq!(status, raw::CNUM_OK, "every variant is a limit in C");
    }

    fn diagnostic(&mut self, kind: ErrorKind) -> Error {
        let scope = self.0.as_ptr();
        // SAFETY: The scope is ours alone. Both texts end in a NUL, and are copied before its next
        // use.
        let ([message, fix], location) = unsafe {
            let texts = [raw::cnum_diagnostic_message(scope), raw::cnum_diagnostic_fix(scope)];
            let location = Location {
                span: raw::cnum_diagnostic_start(scope)..raw::cnum_diagnostic_end(scope),
                line: raw::cnum_diagnostic_line(scope),
                column: raw::cnum_diagnostic_column(scope),
            };
            (texts.map(|text| CStr::from_ptr(text).to_string_lossy().into_owned()), location)
        };
        let fix = Some(fix).filter(|fix| !fix.is_empty());
        Error::new(kind, message).with(fix, Some(location).filter(|location| location.line != 0))
    }
}

impl Default for Scope {
    fn default() -> Self {
        Self::new()
    }
}

impl Drop for Scope {
    fn drop(&mut self) {
        // SAFETY: The scope came from `cnum_scope_new`, and this is its last use.
        unsafe { raw::cnum_scope_free(self.0.as_ptr()) }
    }
}

impl fmt::Debug for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scope").finish_non_exhaustive()
    }
}
