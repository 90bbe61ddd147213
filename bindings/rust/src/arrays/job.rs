//! The arrays of one call: checking that they fit together, and finding the element that failed.

use std::ffi::c_void;
use std::ptr;

use super::view::{Input, Output};
use super::Array;
use crate::failure::Details;
use crate::raw::Status;
use crate::{cache, Error, ErrorKind, Kind, Op, Result, Type, Value};

/// An output, and one to three inputs of one type, each with as many elements or with one.
pub(super) struct Job<'a> {
    out: Output<'a>,
    inputs: Vec<Input<'a>>,
}

impl<'a> Job<'a> {
    pub fn new<A: Array + ?Sized>(out: Output<'a>, arrays: &[&'a A]) -> Result<Self> {
        let inputs = arrays.iter().map(|&array| Input::of(array)).collect::<Result<_>>()?;
        let job = Self { out, inputs };
        let (ty, count) = (job.from(), job.count());
        for Input { shape, .. } in &job.inputs {
            if shape.ty != ty {
                let message = format!("the operands must have one type, not {ty} and {}", shape.ty);
                return Err(Error::new(ErrorKind::Type, message));
            }
            if shape.count != count && shape.count != 1 {
                let message =
                    format!("an input has {} elements, and the output {count}", shape.count);
                return Err(Error::misuse(message));
            }
        }
        Ok(job)
    }

    /// A job whose output has the type that the operation gives. C does not know the output's type.
    pub fn for_operation<A>(op: Op, out: Output<'a>, arrays: &[&'a A]) -> Result<Self>
    where
        A: Array + ?Sized,
    {
        if matches!(op, Op::Convert | Op::As | Op::BitCast) {
            return Err(Error::misuse(format!("{op:?} is a conversion: use convert_each")));
        }
        if arrays.len() != op.arity() {
            return Err(op.miscount(arrays.len()));
        }
        let job = Self::new(out, arrays)?;
        let (from, to) = (job.from(), job.to());
        // A policy negates an unsigned integer, though Carbon does not.
        let is_unsigned_neg = op == Op::Neg && from.kind() == Kind::Uint;
        let result = if is_unsigned_neg { from } else { op.result_type(from, from)? };
        if result != to {
            let message = format!("{op:?} of {from} gives {result}, and the output holds {to}");
            return Err(Error::new(ErrorKind::Type, message));
        }
        Ok(job)
    }

    pub fn from(&self) -> Type {
        self.inputs[0].shape.ty
    }

    pub fn to(&self) -> Type {
        self.out.shape.ty
    }

    pub fn count(&self) -> usize {
        self.out.shape.count
    }

    /// Calls C with the output and its stride, the inputs and theirs, and the count.
    pub fn run(
        &mut self,
        entry: impl FnOnce(*mut c_void, usize, [*const c_void; 3], [usize; 3], usize) -> Status,
    ) -> Status {
        let starts = [0, 1, 2].map(|i| self.inputs.get(i).map_or(ptr::null(), Input::start));
        let steps = [0, 1, 2].map(|i| self.inputs.get(i).map_or(0, Input::step));
        let shape = self.out.shape;
        let status = self.out.write(|out| entry(out, shape.stride, starts, steps, shape.count));
        cache::free_in_the_end();
        status
    }

    /// Turns a failure into an error. C does not say which element failed, so `single` tries each
    /// from `first` on.
    pub fn conclude<T>(
        &self,
        status: Status,
        first: usize,
        single: impl Fn(&[&Value]) -> Result<T>,
    ) -> Result<()> {
        let Err(kind) = ErrorKind::check(status) else { return Ok(()) };
        let (from, to) = (self.from(), self.to());
        let attempt = |operands: Result<Vec<Value>>| {
            let error =
                operands.and_then(|values| single(&values.iter().collect::<Vec<_>>())).err();
            error.filter(|error| error.kind() == kind)
        };
        let found = match kind {
            ErrorKind::NoMemory => None,
            // It does not depend on the elements, of which there may be none.
            ErrorKind::Type => attempt(self.inputs.iter().map(|_| Value::uninit(from)).collect()),
            _ => (first..self.count()).find_map(|index| {
                let error =
                    attempt(self.inputs.iter().map(|input| input.element(index)).collect())?;
                let message = format!("element {index}: {}", error.message());
                let details = Details { message, element: Some(index), ..Details::default() };
                Some(Error::detailed(kind, details))
            }),
        };
        Err(found.unwrap_or_else(|| cannot!(kind, "compute an array of {to} from {from}")))
    }
}
