//! What an `Error` holds, and how it comes cheap.
//!
//! A folder may fail often and show few of its failures. So a failure keeps what its message needs,
//! and is worded on first use. And each thread keeps the box of the last error that it dropped for
//! the next one, since an allocation would cost several times what the failed call did.

use std::cell::Cell;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::sync::OnceLock;

use crate::buffer::collect;
use crate::raw::{self, Operand, Status};
use crate::{ErrorKind, Location, Note, Op, Value};

/// Writes a message. It holds what the message needs.
pub(crate) trait Wording: Fn() -> String + Send + Sync + UnwindSafe + RefUnwindSafe {}

impl<F: Fn() -> String + Send + Sync + UnwindSafe + RefUnwindSafe> Wording for F {}

#[derive(Clone, Default, PartialEq, Eq)]
pub(crate) struct Details {
    pub message: String,
    pub fix: Option<String>,
    pub location: Option<Location>,
    pub calls: Vec<Note>,
    pub element: Option<usize>,
}

/// The details are there from the start, or else come from the wording, or else from what C says of
/// the operation.
pub(crate) struct Failure {
    pub kind: ErrorKind,
    details: OnceLock<Details>,
    wording: Option<Box<dyn Wording>>,
    op: Op,
    /// Those past the operation's last mean nothing.
    operands: [Value; 3],
}

thread_local! {
    /// It has no details, no wording, and no operand on the heap.
    static SPARE: Cell<Option<Box<Failure>>> = const { Cell::new(None) };
}

impl Failure {
    #[inline]
    fn blank(kind: ErrorKind) -> Box<Self> {
        #[cold]
        fn allocate(kind: ErrorKind) -> Box<Failure> {
            let (details, operands) = Default::default();
            Box::new(Failure { kind, details, wording: None, op: Op::Add, operands })
        }
        let mut failure =
            SPARE.try_with(Cell::take).ok().flatten().unwrap_or_else(|| allocate(kind));
        failure.kind = kind;
        failure
    }

    /// Ends a failure, and keeps its box unless the thread is ending.
    pub fn recycle(mut self: Box<Self>) {
        if self.details.get().is_some() {
            self.details.take();
        }
        self.wording = None;
        for operand in self.operands.iter_mut().filter(|operand| operand.0.is_counted()) {
            *operand = Value::default();
        }
        let _ = SPARE.try_with(|spare| spare.set(Some(self)));
    }

    pub fn worded(kind: ErrorKind, details: Details) -> Box<Self> {
        let mut failure = Self::blank(kind);
        failure.details = details.into();
        failure
    }

    pub fn lazy(kind: ErrorKind, wording: Box<dyn Wording>) -> Box<Self> {
        let mut failure = Self::blank(kind);
        failure.wording = Some(wording);
        failure
    }

    /// The operands are as many as the operation takes.
    #[inline]
    pub fn of_operation(op: Op, status: Status, a: &Value, b: Operand, c: Operand) -> Box<Self> {
        let mut failure = Self::blank(ErrorKind::from_raw(status));
        failure.op = op;
        for (place, operand) in failure.operands.iter_mut().zip([Some(a), b, c]) {
            if let Some(operand) = operand {
                *place = operand.clone();
            }
        }
        failure
    }

    pub fn details(&self) -> &Details {
        self.details.get_or_init(|| {
            let message = self.wording.as_ref().map_or_else(|| self.explain(), |word| word());
            Details { message, ..Details::default() }
        })
    }

    /// The details, unless they are still to be worded, which gives nothing but a message.
    pub fn known_details(&self) -> Option<&Details> {
        self.details.get()
    }

    fn explain(&self) -> String {
        let [a, b, c] = [0, 1, 2].map(|index| self.operands[..self.op.arity()].get(index));
        // SAFETY: `collect` gives a buffer of `size` bytes.
        self.kind.because(collect(|buffer, size| unsafe {
            raw::cnum_explain(buffer, size, self.kind as Status, self.op as i32, a, b, c)
        }))
    }
}
