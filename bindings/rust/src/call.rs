//! From an operation's entry point in C to the `Result` that its method gives.
//!
//! All of it is inlined into the caller, but for the making of an error.

use crate::failure::Failure;
use crate::generated::op::ROWS;
use crate::raw::{on_words, rarely, Operand, Out, Status};
use crate::{cache, Error, ErrorKind, Flag, Op, Policy, Result, Type, Value};

/// The operands of a call: one, a tuple, or a slice.
pub(crate) trait Operands: Copy {
    /// The error for a failure on them.
    fn fail(self, op: Op, status: Status) -> Error;

    /// The result, if it needs no call. It has not overflowed.
    #[inline(always)]
    fn at_once(self, _op: Op) -> Option<Value> {
        None
    }
}

/// An entry point of C that takes these operands one by one.
pub(crate) trait Entry<A> {
    fn pass(self, out: &mut Out, operands: A) -> Status;
}

/// The same for one that also has a flag.
pub(crate) trait FlaggedEntry<A> {
    fn pass(self, out: &mut Out, flag: &mut i32, operands: A) -> Status;
}

macro_rules! entries {
    ($($operands:ty, $pattern:pat => $($argument:ident: $type:ty),*;)*) => {$(
        impl<F: Fn(&mut Out, $($type),*) -> Status> Entry<$operands> for F {
            #[inline(always)]
            fn pass(self, out: &mut Out, $pattern: $operands) -> Status {
                self(out, $($argument),*)
            }
        }

        impl<F: Fn(&mut Out, &mut i32, $($type),*) -> Status> FlaggedEntry<$operands> for F {
            #[inline(always)]
            fn pass(self, out: &mut Out, flag: &mut i32, $pattern: $operands) -> Status {
                self(out, flag, $($argument),*)
            }
        }
    )*};
}

entries! {
    &Value, a => a: &Value;
    (&Value, &Value), (a, b) => a: &Value, b: &Value;
    (&Value, &Value, &Value), (a, b, c) => a: &Value, b: &Value, c: &Value;
    (&Value, Type), (a, to) => to: Type, a: &Value;
}

impl Operands for &Value {
    #[inline(always)]
    fn fail(self, op: Op, status: Status) -> Error {
        failure(op, status, self, None, None)
    }
}

impl Operands for (&Value, &Value) {
    #[inline(always)]
    fn fail(self, op: Op, status: Status) -> Error {
        failure(op, status, self.0, Some(self.1), None)
    }

    #[inline(always)]
    fn at_once(self, op: Op) -> Option<Value> {
        on_words(op, self.0, self.1)
    }
}

impl Operands for (&Value, &Value, &Value) {
    #[inline(always)]
    fn fail(self, op: Op, status: Status) -> Error {
        failure(op, status, self.0, Some(self.1), Some(self.2))
    }
}

impl Operands for (&Value, Type) {
    #[cold]
    fn fail(self, op: Op, status: Status) -> Error {
        Value::from_type(self.1).map_or_else(|error| error, |to| (self.0, &to).fail(op, status))
    }
}

impl Operands for &[&Value] {
    #[inline(always)]
    fn fail(self, op: Op, status: Status) -> Error {
        match (self, op.arity()) {
            (&[a], 1) => a.fail(op, status),
            (&[a, b], 2) => (a, b).fail(op, status),
            (&[a, b, c], 3) => (a, b, c).fail(op, status),
            _ => op.miscount(self.len()),
        }
    }
}

#[cold]
#[inline(never)]
fn failure(op: Op, status: Status, a: &Value, b: Operand, c: Operand) -> Error {
    Error::of(Failure::of_operation(op, status, a, b, c))
}

/// Calls a C function that computes this operation.
#[inline(always)]
pub(crate) fn enter(op: Op, entry: impl FnOnce(&mut Out) -> Status) -> Result<Value, Status> {
    Out::fill(|out| {
        let status = entry(out);
        if ROWS[op as usize].fills_cache {
            cache::free_in_the_end();
        }
        status
    })
}

/// The result as it is.
#[inline(always)]
pub(crate) fn value<A: Operands>(op: Op, entry: impl Entry<A>, operands: A) -> Result<Value> {
    if let Some(value) = operands.at_once(op) {
        return Ok(value);
    }
    enter(op, |out| entry.pass(out, operands)).map_err(|status| operands.fail(op, status))
}

/// The result of a comparison or a predicate.
#[inline(always)]
pub(crate) fn truth<A: Operands>(op: Op, entry: impl Entry<A>, operands: A) -> Result<bool> {
    match Out::fill_bool(|out| entry.pass(out, operands)) {
        Ok(truth) => truth.ok_or_else(|| unknown_result(op)),
        Err(status) => Err(operands.fail(op, status)),
    }
}

/// The result as a Rust integer, which holds every result of the operation.
#[inline(always)]
pub(crate) fn integer<A: Operands, T>(op: Op, entry: impl Entry<A>, operands: A) -> Result<T>
where
    T: TryFrom<Value>,
{
    T::try_from(value(op, entry, operands)?).map_err(|_| unknown_result(op))
}

/// A count of bits, from a function that has no status.
#[inline(always)]
pub(crate) fn count(op: Op, entry: fn(&Value) -> u32, a: &Value) -> Result<u32> {
    #[cold]
    fn refusal(op: Op, a: &Value) -> Error {
        op.apply(&[a]).err().unwrap_or_else(|| a.lacks("a count of bits", ErrorKind::Undefined))
    }
    match entry(a) {
        u32::MAX => Err(refusal(op, a)),
        count => Ok(count),
    }
}

#[inline(always)]
pub(crate) fn overflowing<A: Operands>(
    op: Op,
    entry: impl FlaggedEntry<A>,
    operands: A,
) -> Result<(Value, bool)> {
    if let Some(value) = operands.at_once(op) {
        return Ok((value, false));
    }
    let mut flag = 0;
    match enter(op, |out| entry.pass(out, &mut flag, operands)) {
        Ok(_) if flag == Flag::Uninit as i32 => Err(unknown_overflow(op)),
        Ok(value) => Ok((value, flag != Flag::Clear as i32)),
        Err(status) => Err(operands.fail(op, status)),
    }
}

#[inline(always)]
pub(crate) fn checked<A: Operands>(
    op: Op,
    entry: impl FlaggedEntry<A>,
    operands: A,
) -> Result<Option<Value>> {
    if let Some(value) = operands.at_once(op) {
        return Ok(Some(value));
    }
    let mut flag = 0;
    match enter(op, |out| entry.pass(out, &mut flag, operands)) {
        Ok(value) if flag == Flag::Clear as i32 => Ok(Some(value)),
        Ok(_) if flag == Flag::Set as i32 => rarely(Ok(None)),
        Ok(_) => Err(unknown_overflow(op)),
        Err(status) => none_or_error(op, status, operands),
    }
}

/// The same as `checked`, but it does not compute a result that overflows.
#[inline(always)]
pub(crate) fn checked_by_folding(op: Op, (a, b): (&Value, &Value)) -> Result<Option<Value>> {
    match op.under(Policy::Trap, true, &[a, b]) {
        Ok((value, _)) => Ok(Some(value)),
        Err(status) => none_or_error(op, status, (a, b)),
    }
}

#[inline(always)]
fn none_or_error(op: Op, status: Status, operands: impl Operands) -> Result<Option<Value>> {
    const OVERFLOW: Status = ErrorKind::Overflow as Status;
    const ZERO_DIVISOR: Status = ErrorKind::DivisionByZero as Status;
    const SHIFT_RANGE: Status = ErrorKind::ShiftRange as Status;
    const UNDEFINED: Status = ErrorKind::Undefined as Status;
    match status {
        OVERFLOW | ZERO_DIVISOR | SHIFT_RANGE => Ok(None),
        UNDEFINED => Err(unknown_overflow(op)),
        _ => Err(operands.fail(op, status)),
    }
}

#[cold]
fn unknown_result(op: Op) -> Error {
    cannot!(ErrorKind::Undefined, "tell the result of {op:?}")
}

#[cold]
fn unknown_overflow(op: Op) -> Error {
    cannot!(ErrorKind::Undefined, "tell whether {op:?} overflows")
}
