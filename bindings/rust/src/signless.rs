//! Folding an IR whose integers have a width and no sign, as those of LLVM and WebAssembly do.

use crate::call::Operands;
use crate::raw::{self, Status};
use crate::{Error, ErrorKind, Op, Result, Value};

c_flags! {
    /// How [`Op::fold_signless`] reads its operands, and which results are uninit. Join flags with
    /// `|`. One that does not apply to the operation is [`ErrorKind::InvalidArgument`].
    Signless {
        /// No flag: integers are signed, and the result wraps.
        SIGNED = 0,
        /// Read integers, and an integer destination, as unsigned.
        UNSIGNED = 1,
        /// The result is uninit if it wraps with the operands read as signed. It is for `Add`,
        /// `Sub`, `Mul`, `Neg`, `Abs`, `Pow`, `Gcd`, `Shl` and `MulPow2`, and for a truncation.
        NSW = 2,
        /// The same with the operands read as unsigned.
        NUW = 4,
        /// The result is uninit if a quotient leaves a remainder, `Shr` drops a set bit, or the
        /// operands of `Or` have a set bit in common.
        EXACT = 8,
        /// Take the count of a shift modulo the width. Without it, one that is too large gives
        /// uninit.
        MODULO = 16,
        /// Give the nearest value in the place of the wrapped one. It is for the operations that
        /// take `NSW`, and for any conversion to an integer, where NaN gives 0.
        SATURATE = 0x80,
    }
}

impl Op {
    /// Any operation on sized integers, whose own signedness is ignored. The result wraps, and has
    /// the type of the first operand. Uninit stands for LLVM's poison.
    ///
    /// The operands need only the same width, and a `bool` is one bit. A count may have any width,
    /// and is read as unsigned. A comparison also takes two floats of one type. It gives a `bool`,
    /// or 0 or 1 in an integer type that is given as a third operand. [`Op::Convert`] truncates,
    /// extends or rounds between any two of these types and the floats.
    ///
    /// A zero divisor is [`ErrorKind::DivisionByZero`] whatever the dividend, an uninit one is
    /// [`ErrorKind::Undefined`], and the signed `MIN / -1` is [`ErrorKind::Overflow`].
    #[inline(always)]
    pub fn fold_signless(self, flags: Signless, operands: &[&Value]) -> Result<Value> {
        self.enter(operands, |out, a, b, c| {
            raw::cnum_fold_signless(out, self as i32, flags.0, a, b, c)
        })
        .map_err(|status| failure(self, flags, status, operands))
    }
}

/// C's words assume Carbon's rules, so they serve only where those are the same.
#[cold]
fn failure(op: Op, flags: Signless, status: Status, operands: &[&Value]) -> Error {
    let is_comparison = matches!(op, Op::Eq | Op::Ne | Op::Lt | Op::Le | Op::Gt | Op::Ge);
    if operands.len() != op.arity() && !(is_comparison && operands.len() == 3) {
        return op.miscount(operands.len());
    }
    let kind = ErrorKind::of(status);
    if kind == ErrorKind::DivisionByZero {
        return operands.fail(op, status);
    }
    let operands: Vec<Value> = operands.iter().copied().cloned().collect();
    Error::lazy(kind, move || {
        // A conversion's destination is a type, and stands for itself.
        let name = |value: &Value| value.to_type().unwrap_or(value.ty()).to_string();
        let types = operands.iter().map(name).collect::<Vec<_>>().join(" and ");
        match kind {
            ErrorKind::InvalidArgument => format!("{op:?} of {types} does not take {flags:?}"),
            ErrorKind::Type => format!("in a signless fold, {op:?} does not take {types}"),
            _ => kind.cannot(format_args!("fold {op:?} of {types} as {flags:?}")),
        }
    })
}
