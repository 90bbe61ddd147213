//! Conversions and operations on whole arrays, such as the weights of a model.
//!
//! An [`Array`] is a slice, an array or a `Vec` of a primitive, or [`Encoded`] bytes of a type that
//! Rust lacks. The output sets the number of elements. Each input has as many, or only one, which
//! then stands for all. Each result is, bit for bit, what the call for one value gives.
//!
//! ```
//! use carbonnum::arrays::{convert_each, fold_each, Encoded};
//! use carbonnum::{Env, Op, Policy, Raised, Type};
//!
//! let mut bytes = [0u8; 3];
//! let mut weights = Encoded::new(Type::F8E4M3FN, &mut bytes);
//! let raised = convert_each(&mut weights, &[1.0f32, -2.0, 0.3], Env::new())?;
//! assert_eq!((bytes, raised), ([0x38, 0xC0, 0x2A], Raised::INEXACT));
//!
//! let (samples, mut sums) = (vec![1i8, 100, -7], vec![0i8; 3]);
//! let first_overflow = fold_each(&mut sums, Op::Add, Policy::Saturate, &[&samples[..], &[50]])?;
//! assert_eq!((sums, first_overflow), (vec![51, 127, 43], Some(1)));
//! # Ok::<(), carbonnum::Error>(())
//! ```
//!
//! A wrong length is [`ErrorKind::InvalidArgument`], and a wrong type is [`ErrorKind::Type`].
//! Neither changes the output. A call that fails on an element has written those before it, and
//! [`Error::element`] gives its index. No call starts a thread.

mod element;
mod job;
mod view;

pub use element::{Array, ArrayMut, Element, Encoded};

use job::Job;
use view::{Input, Output};

use crate::{raw, Env, Error, ErrorKind, Op, Policy, Raised, Result, Type};

/// [`Value::convert_ieee`](crate::Value::convert_ieee) of each element, between any two sized
/// numeric types. It gives the union of their exceptions.
pub fn convert_each(
    out: &mut (impl ArrayMut + ?Sized),
    input: &(impl Array + ?Sized),
    env: Env,
) -> Result<Raised> {
    let mut job = Job::new(Output::of(out)?, &[input])?;
    let (from, to, mut raised) = (job.from(), job.to(), 0);
    if from == Type::BOOL || to == Type::BOOL {
        return Err(cannot!(ErrorKind::Type, "convert an array of {from} to {to}"));
    }
    let status = job.run(|out, stride, starts, strides, count| {
        // SAFETY: `Job::run` gives arrays of `count` elements. The output is not of `bool`.
        unsafe {
            let (input, step) = (starts[0], strides[0]);
            raw::cnum_convert_each(out, stride, &mut raised, env.0, to, from, input, step, count)
        }
    });
    job.conclude(status, 0, |operands| operands[0].convert_ieee(to, env))?;
    Ok(Raised(raised))
}

/// [`Op::fold_ieee`] of each element. It gives the union of their exceptions.
///
/// The operands are floats of one type, and the output has the type of the result, which is `bool`
/// for a comparison. A conversion is [`ErrorKind::InvalidArgument`].
pub fn fold_ieee_each<A: Array + ?Sized>(
    out: &mut (impl ArrayMut + ?Sized),
    op: Op,
    env: Env,
    operands: &[&A],
) -> Result<Raised> {
    let mut job = Job::for_operation(op, Output::of(out)?, operands)?;
    let (code, ty, mut raised) = (op as i32, job.from(), 0);
    let status = job.run(|out, stride, starts, strides, count| {
        let (starts, strides) = (starts.as_ptr(), strides.as_ptr());
        // SAFETY: `Job::run` gives an array of `count` elements for each operand, and one of the
        // result's type.
        unsafe {
            raw::cnum_fold_ieee_each(
                out,
                stride,
                &mut raised,
                code,
                env.0,
                ty,
                starts,
                strides,
                count,
            )
        }
    });
    job.conclude(status, 0, |operands| op.fold_ieee(env, operands))?;
    Ok(Raised(raised))
}

/// [`Op::fold`] of each element. It gives the index of the first that overflowed, if one did.
///
/// The operands are of one type, a count or an exponent too, and the output has the type of the
/// result. A conversion is [`ErrorKind::InvalidArgument`].
pub fn fold_each<A: Array + ?Sized>(
    out: &mut (impl ArrayMut + ?Sized),
    op: Op,
    policy: Policy,
    operands: &[&A],
) -> Result<Option<usize>> {
    let mut job = Job::for_operation(op, Output::of(out)?, operands)?;
    let (code, rule, ty, mut first) = (op as i32, policy as i32, job.from(), 0);
    let status = job.run(|out, stride, starts, strides, count| {
        let (starts, strides) = (starts.as_ptr(), strides.as_ptr());
        // SAFETY: As in `fold_ieee_each`.
        unsafe {
            raw::cnum_fold_each(out, stride, &mut first, code, rule, ty, starts, strides, count)
        }
    });
    job.conclude(status, first, |operands| op.fold(policy, operands))?;
    Ok((first < job.count()).then_some(first))
}

/// Checks the lengths of `pack` and `unpack`.
fn check_packing(ty: Type, stride: usize, count: usize, packed: usize) -> Result<()> {
    let Some(width) = ty.width().filter(|&width| width < 8) else {
        let message = format!("only a type of under 8 bits is packed, not {ty}");
        return Err(Error::new(ErrorKind::Type, message));
    };
    if stride != 1 {
        return Err(Error::misuse(format!("elements to pack take 1 byte each, not {stride}")));
    }
    let needed = count / 8 * width as usize + (count % 8 * width as usize).div_ceil(8);
    if packed != needed {
        let message = format!("{count} packed elements of {ty} take {needed} bytes, not {packed}");
        return Err(Error::misuse(message));
    }
    Ok(())
}

/// Packs elements of N bits, from 1 to 7, with no gap between them and low bits first. They take
/// exactly (count * N + 7) / 8 bytes, and the bits that are left over are zero.
///
/// ```
/// # use carbonnum::{arrays::{pack, Encoded}, Type};
/// let mut packed = [0; 2];
/// pack(&mut packed, &Encoded::new(Type::F4E2M1FN, [0x1, 0x2, 0x3]))?;
/// assert_eq!(packed, [0x21, 0x03]);
/// # Ok::<(), carbonnum::Error>(())
/// ```
pub fn pack(out: &mut [u8], input: &(impl Array + ?Sized)) -> Result<()> {
    let input = Input::of(input)?;
    let (ty, count) = (input.shape.ty, input.shape.count);
    check_packing(ty, input.shape.stride, count, out.len())?;
    // SAFETY: Both lengths have been checked.
    let status = unsafe { raw::cnum_pack(out.as_mut_ptr().cast(), ty, input.start(), count) };
    ErrorKind::check(status).map_err(|kind| cannot!(kind, "pack {ty}"))
}

/// The reverse of [`pack`].
pub fn unpack(out: &mut (impl ArrayMut + ?Sized), packed: &[u8]) -> Result<()> {
    let mut out = Output::of(out)?;
    let (ty, count) = (out.shape.ty, out.shape.count);
    check_packing(ty, out.shape.stride, count, packed.len())?;
    // SAFETY: Both lengths have been checked. An element of one bit is 0 or 1, as a `bool` must be.
    let status =
        out.write(|start| unsafe { raw::cnum_unpack(start, ty, packed.as_ptr().cast(), count) });
    ErrorKind::check(status).map_err(|kind| cannot!(kind, "unpack {ty}"))
}
