//! How the evaluator calls a closure.
//!
//! A closure is not given its scope, and cannot reach it, since whatever runs the evaluator holds
//! the `&mut Scope`. So no closure is entered twice or replaced while it runs, and it may be
//! `FnMut`. A panic is caught here, stops the evaluation, and goes on once C has returned.

use std::any::Any;
use std::ffi::{c_char, c_void};
use std::panic::{self, AssertUnwindSafe};
use std::ptr::NonNull;
use std::slice;

use crate::raw::{self, cnum_scope, cnum_value, Status};
use crate::{ErrorKind, Result, Value};

type Function = dyn FnMut(&[&Value]) -> Result<Value> + Send;
type Resolver = dyn FnMut(&str) -> Result<Option<Value>> + Send;
type Panic = Option<Box<dyn Any + Send>>;

/// A `Box` that C has a pointer to. A real one would claim to be the only way to its content.
struct Lent<T>(NonNull<T>);

impl<T> Lent<T> {
    fn new(content: T) -> Self {
        Self(NonNull::from(Box::leak(Box::new(content))))
    }
}

impl<T> Drop for Lent<T> {
    fn drop(&mut self) {
        // SAFETY: It came from a `Box`, and C makes no more use of it.
        drop(unsafe { Box::from_raw(self.0.as_ptr()) });
    }
}

/// The context that C keeps for a closure.
struct Callback<F: ?Sized> {
    closure: Box<F>,
    /// That of the `Host` that owns this.
    panic: NonNull<Panic>,
}

/// The closures of one scope. They must be kept for as long as that may evaluate.
#[derive(Default)]
pub(crate) struct Host {
    functions: Vec<Lent<Callback<Function>>>,
    resolver: Option<Lent<Callback<Resolver>>>,
    /// A panic on its way through C. The place is made with the first closure.
    panic: Option<Lent<Panic>>,
}

impl Host {
    fn lend<F: ?Sized>(&mut self, closure: Box<F>) -> Lent<Callback<F>> {
        Lent::new(Callback { closure, panic: self.panic.get_or_insert_with(|| Lent::new(None)).0 })
    }

    /// # Safety
    ///
    /// The scope is live, is the caller's alone, and is the one that has this host.
    pub(crate) unsafe fn define_function(
        &mut self,
        scope: *mut cnum_scope,
        signature: &str,
        closure: Box<Function>,
    ) -> Status {
        let callback = self.lend(closure);
        let (text, len, context) = (signature.as_ptr().cast(), signature.len(), callback.0.cast());
        // SAFETY: The signature is one `str`. The context is what `call_function` needs, and is
        // kept below if C has kept it.
        let status =
            unsafe { raw::cnum_define_function(scope, text, len, call_function, context.as_ptr()) };
        if status == raw::CNUM_OK {
            self.functions.push(callback);
        }
        status
    }

    /// # Safety
    ///
    /// As for `define_function`.
    pub(crate) unsafe fn set_resolver(&mut self, scope: *mut cnum_scope, closure: Box<Resolver>) {
        let callback = self.lend(closure);
        // SAFETY: The context is what `call_resolver` needs, and is kept below. C forgets the old
        // one before that is dropped.
        unsafe { raw::cnum_scope_set_resolver(scope, call_resolver, callback.0.as_ptr().cast()) };
        drop(self.resolver.replace(callback));
    }

    /// Follows every call of C that may have run a closure.
    pub(crate) fn resume_panic(&mut self) {
        // SAFETY: No closure is running, so nothing else uses the place.
        let caught = self.panic.as_mut().and_then(|place| unsafe { place.0.as_mut() }.take());
        if let Some(payload) = caught {
            panic::resume_unwind(payload);
        }
    }
}

/// Runs `work` on a closure, and hands its error or its panic to C as a failure.
///
/// # Safety
///
/// The scope is running a callback, and the context is the `Callback<F>` that it has for that.
unsafe fn guard<F: ?Sized, T>(
    scope: *mut cnum_scope,
    context: *mut c_void,
    work: impl FnOnce(&mut F) -> Result<T>,
) -> Result<T, Status> {
    const STOPPED: Status = ErrorKind::Limit as Status;
    // SAFETY: The host keeps both. The closure cannot run the scope, so it starts no other callback.
    let (closure, panic) = unsafe {
        let callback = &mut *context.cast::<Callback<F>>();
        (&mut *callback.closure, callback.panic.as_mut())
    };
    if panic.is_some() {
        return Err(STOPPED);
    }
    let report = |error: crate::Error| {
        let (message, fix) = (error.message(), error.fix().unwrap_or_default());
        // SAFETY: A callback may use its scope, and each text is one `str`.
        unsafe {
            raw::cnum_fail(scope, error.kind() as Status, message.as_ptr().cast(), message.len());
            raw::cnum_suggest(scope, fix.as_ptr().cast(), fix.len())
        }
    };
    // The panic goes on to the caller, who sees what any unwinding leaves.
    panic::catch_unwind(AssertUnwindSafe(|| work(closure).map_err(report))).unwrap_or_else(
        |caught| {
            *panic = Some(caught);
            // SAFETY: The scope is live. Without this, a branch that is not taken would go on.
            unsafe { raw::cnum_scope_interrupt(scope) };
            Err(STOPPED)
        },
    )
}

unsafe extern "C" fn call_function(
    out: *mut cnum_value,
    scope: *mut cnum_scope,
    arguments: *const *const Value,
    count: usize,
    context: *mut c_void,
) -> Status {
    // SAFETY: C gives `count` pointers to live values, which last for the call. The output starts
    // zeroed, so nothing is lost in overwriting it.
    unsafe {
        let arguments =
            if count > 0 { slice::from_raw_parts(arguments.cast(), count) } else { &[] };
        match guard(scope, context, |function: &mut Function| function(arguments)) {
            Ok(value) => out.cast::<Value>().write(value),
            Err(status) => return status,
        }
    }
    raw::CNUM_OK
}

unsafe extern "C" fn call_resolver(
    scope: *mut cnum_scope,
    name: *const c_char,
    len: usize,
    context: *mut c_void,
) -> Status {
    // SAFETY: C gives a name of `len` bytes, which lasts for the call. A callback may define a name.
    // That could ask the resolver again, but the closure is no longer borrowed by then.
    unsafe {
        let bytes = slice::from_raw_parts(name.cast(), len);
        let ask = |resolver: &mut Resolver| resolver(&String::from_utf8_lossy(bytes));
        match guard(scope, context, ask) {
            Ok(Some(value)) => raw::cnum_define(scope, name, len, &value),
            Ok(None) => ErrorKind::Name as Status,
            Err(status) => status,
        }
    }
}
