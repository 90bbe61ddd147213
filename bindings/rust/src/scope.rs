//! The evaluator: Carbon's constant expressions, with names, settings and limits.

use std::fmt;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::ptr::NonNull;
use std::sync::{Arc, Weak};

use crate::host::Host;
use crate::raw::{self, cnum_scope, Status};
use crate::{cache, note, Env, Error, ErrorKind, Mode, Note, ParseFlags, Result, Value};

c_enum! {
    /// A budget of a [`Scope`]. Going past one is [`ErrorKind::Limit`].
    ///
    /// A unit of work is about one operation on a 64-bit word, estimated from the operands' sizes.
    /// Work on values of up to 256 bits is free, except inside a `fn`.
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
    let no_scope = || cannot!(ErrorKind::NoMemory, "make a scope");
    Scope::try_new().ok_or_else(no_scope)?.evaluate(program)
}

/// Owns a C scope. An `Interrupter` shares it for the moment of a call.
struct Handle(NonNull<cnum_scope>);

// SAFETY: A C scope belongs to one thread at a time, whichever that is. What it shares with values
// is counted atomically.
unsafe impl Send for Handle {}
// SAFETY: Only the one `Scope` evaluates. Any other holder only interrupts, which any thread may.
unsafe impl Sync for Handle {}

impl Drop for Handle {
    fn drop(&mut self) {
        // SAFETY: The scope came from `cnum_scope_new`, and this is its last use. Freeing it calls
        // no closure, so those may be gone already.
        unsafe { raw::cnum_scope_free(self.0.as_ptr()) }
    }
}

/// The names and settings that last from one evaluation to the next. Values outlive their scope.
pub struct Scope {
    handle: Arc<Handle>,
    host: Host,
}

// SAFETY: The host owns its closures and a panic's payload, and all of them are `Send`.
unsafe impl Send for Scope {}
// SAFETY: A `&Scope` never reaches the host, and only reads the C scope.
unsafe impl Sync for Scope {}

// A statement in which a closure panics changes nothing.
impl UnwindSafe for Scope {}
impl RefUnwindSafe for Scope {}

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
        let handle = Arc::new(Handle(NonNull::new(raw::cnum_scope_new())?));
        Some(Self { handle, host: Host::default() })
    }

    fn raw(&self) -> *mut cnum_scope {
        self.handle.0.as_ptr()
    }

    /// Follows a call of C that evaluates.
    fn conclude<T>(&mut self, result: Result<T, ErrorKind>) -> Result<T> {
        cache::free_in_the_end();
        self.host.resume_panic();
        // SAFETY: The scope is ours alone.
        result.map_err(|kind| unsafe { note::diagnostic(self.raw(), kind) })
    }

    /// Runs a program, and gives the value of its last statement.
    ///
    /// It stops at the first statement that fails. That one changes nothing, and earlier ones
    /// stand.
    pub fn evaluate(&mut self, program: &str) -> Result<Value> {
        let (text, len) = (program.as_ptr().cast(), program.len());
        // SAFETY: The scope is ours alone, and the text is one `str`.
        let result = Value::make(|out| unsafe { raw::cnum_eval(out, self.raw(), text, len) });
        self.conclude(result)
    }

    /// The first eight warnings of the latest evaluation. A warning changes no result.
    pub fn warnings(&self) -> Vec<Note> {
        // SAFETY: Only a `&mut Scope` changes the notes.
        unsafe { note::notes(self.raw(), raw::cnum_warning) }
    }

    /// Defines a constant. A qualified name, such as `Math.Pi`, also declares its namespaces.
    pub fn define(&mut self, name: &str, value: &Value) -> Result<()> {
        // SAFETY: The scope is ours alone, and the name is one `str`.
        let status =
            unsafe { raw::cnum_define(self.raw(), name.as_ptr().cast(), name.len(), value) };
        self.conclude(ErrorKind::check(status))
    }

    /// Defines a function by its signature, such as `Clamp(i32, low: i32, high: i32) -> i32`.
    ///
    /// A parameter is any type, or `auto` to take any value as it is. The closure gets one argument
    /// for each, already converted, and its result converts implicitly if there is a `->`. Then an
    /// uninit argument gives uninit with no call. Defining a name again adds an overload, and the
    /// first that takes the arguments wins.
    ///
    /// The closure is also called in a branch that is not taken, to check it. Its error keeps its
    /// kind, and gets the location of the call. Its message and fix are cut to one short line each.
    /// If it panics, the evaluation stops, the statement changes nothing, and the panic goes on
    /// from the method that evaluated.
    pub fn define_function(
        &mut self,
        signature: &str,
        function: impl FnMut(&[&Value]) -> Result<Value> + Send + 'static,
    ) -> Result<()> {
        // SAFETY: The scope is ours alone, and this is its host.
        let status =
            unsafe { self.host.define_function(self.raw(), signature, Box::new(function)) };
        self.conclude(ErrorKind::check(status))
    }

    /// Sets the closure that is asked for a name that the scope lacks, in the place of any other.
    ///
    /// The value that it gives becomes a constant, so it is asked only once for that name. `None`
    /// means that it knows no such name. For a member of a namespace that has been declared, it
    /// gets the qualified name. It fails and panics as a [function](Self::define_function) does.
    ///
    /// It ranks above the newer built-in names, such as `Sin` and `bf16`, so it is asked for those.
    pub fn set_resolver(
        &mut self,
        resolver: impl FnMut(&str) -> Result<Option<Value>> + Send + 'static,
    ) {
        // SAFETY: The scope is ours alone, and this is its host.
        unsafe { self.host.set_resolver(self.raw(), Box::new(resolver)) }
    }

    /// Sets the build mode of the operators.
    pub fn set_mode(&mut self, mode: Mode) {
        // SAFETY: The scope is ours alone.
        accepted(unsafe { raw::cnum_scope_set_mode(self.raw(), mode as i32) });
    }

    /// Sets the environment of every float operation, and of every conversion to a float. A literal
    /// that is out of range stays an error, and a conversion to an integer still truncates.
    pub fn set_env(&mut self, env: Env) {
        // SAFETY: The scope is ours alone.
        accepted(unsafe { raw::cnum_scope_set_env(self.raw(), env.0) });
    }

    /// Sets how numbers are spelled. A `fn` keeps the spelling in which it was declared.
    /// [`ParseFlags::IEEE_RANGE`] is no spelling, and is [`ErrorKind::InvalidArgument`].
    pub fn set_spelling(&mut self, spelling: ParseFlags) -> Result<()> {
        let flags = spelling.to_c()?;
        // SAFETY: The scope is ours alone.
        ErrorKind::check(unsafe { raw::cnum_scope_set_spelling(self.raw(), flags) })
            .map_err(|_| Error::misuse("a scope's spelling cannot have ParseFlags::IEEE_RANGE"))
    }

    /// Sets a budget.
    pub fn set_limit(&mut self, limit: Limit, amount: u64) {
        // SAFETY: The scope is ours alone.
        accepted(unsafe { raw::cnum_scope_set_limit(self.raw(), limit as i32, amount) });
    }

    /// A way for another thread, or for a closure, to stop this scope's evaluations.
    pub fn interrupter(&self) -> Interrupter {
        Interrupter(Arc::downgrade(&self.handle))
    }
}

/// For the status of a setting whose Rust type has no value that C refuses.
fn accepted(status: Status) {
    debug_assert_eq!(status, raw::CNUM_OK);
}

impl Default for Scope {
    fn default() -> Self {
        Self::new()
    }
}

impl fmt::Debug for Scope {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scope").finish_non_exhaustive()
    }
}

/// Stops the evaluations of one [`Scope`], from any thread. It does not keep that scope alive.
#[derive(Clone, Debug)]
pub struct Interrupter(Weak<Handle>);

impl Interrupter {
    /// Makes the running evaluation fail soon with [`ErrorKind::Limit`]. Its statement changes
    /// nothing. There is no effect on one that starts later, or once the scope is gone.
    pub fn interrupt(&self) {
        if let Some(handle) = self.0.upgrade() {
            // SAFETY: The handle keeps the scope live, and any thread may make this call.
            unsafe { raw::cnum_scope_interrupt(handle.0.as_ptr()) }
        }
    }
}
