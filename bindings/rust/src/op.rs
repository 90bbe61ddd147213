//! Operations that are chosen at run time, and the policies and modes that they run under.

use std::fmt;
use std::str::FromStr;

use crate::call::{self, Operands};
use crate::generated::op::ROWS;
use crate::raw::{self, Operand, Out, Status};
use crate::{Error, ErrorKind, Op, Result, Type, Value};

/// What the crate needs to know of an operation.
pub(crate) struct Row {
    pub name: &'static str,
    pub arity: u8,
    /// Whether it may leave constants in MPFR's cache.
    pub fills_cache: bool,
}

c_enum! {
    /// What to do on overflow.
    ///
    /// A policy judges overflow as a machine does: an integer result outside its type, unsigned
    /// too; a shift count out of range; an infinity from finite operands; a NaN from operands that
    /// are not. Integer division by zero is an error, and an uninit operand gives uninit, except
    /// where a policy says otherwise. No policy excuses an error among literals.
    #[non_exhaustive]
    Policy {
        /// Give the wrapped result, or the IEEE one.
        Wrap = 0,
        /// The same, for a caller that reads the [`Flag`]. Pointers do not have it.
        Checked = 1,
        /// Return the cause as an `Err`. An uninit operand is [`ErrorKind::Undefined`].
        Trap = 2,
        /// Give uninit, also for a division by zero. It is never undefined behaviour in Rust.
        Unchecked = 3,
        /// Give the nearest finite value. Integer remainders and shifts do not have it.
        Saturate = 4,
    }
}

c_enum! {
    /// What a Carbon operator does on a programming error that is not among literals.
    #[derive(Default)]
    #[non_exhaustive]
    Mode {
        /// Return it.
        #[default]
        Development = 0,
        /// Give uninit.
        Performance = 1,
        /// Wrap, or shift every bit out. Division by zero is still returned.
        Hardened = 2,
    }
}

c_enum! {
    /// Whether an operation overflowed.
    Flag {
        /// It did not.
        Clear = 0,
        /// It did.
        Set = 1,
        /// An operand was uninit.
        Uninit = 2,
    }
}

impl Op {
    /// Every operation.
    pub const ALL: &'static [Self] = Self::VARIANTS;

    /// The name in the operation's C functions, such as `div_floor`.
    #[inline]
    pub const fn name(self) -> &'static str {
        ROWS[self as usize].name
    }

    /// The number of operands.
    #[inline]
    pub const fn arity(self) -> usize {
        ROWS[self as usize].arity as usize
    }

    /// The operation by Carbon's rules, in [`Mode::Development`]. Integer overflow is an error,
    /// except that unsigned `+`, `-` and `*` wrap. Floats follow IEEE 754.
    ///
    /// ```
    /// # use carbonnum::{Op, Value};
    /// assert_eq!(Op::Sqrt.apply(&[&Value::from(2.25)])?, Value::from(1.5));
    /// # Ok::<(), carbonnum::Error>(())
    /// ```
    #[inline(always)]
    pub fn apply(self, operands: &[&Value]) -> Result<Value> {
        self.apply_in(Mode::Development, operands)
    }

    /// The operation by Carbon's rules, in any build mode.
    #[inline(always)]
    pub fn apply_in(self, mode: Mode, operands: &[&Value]) -> Result<Value> {
        self.enter(operands, |out, a, b, c| raw::cnum_apply(out, self as i32, mode as i32, a, b, c))
            .map_err(|status| operands.fail(self, status))
    }

    /// The operation under a policy, as a running program does it.
    #[inline(always)]
    pub fn run(self, policy: Policy, operands: &[&Value]) -> Result<(Value, Flag)> {
        // `cnum_run` would call the process's trap handler, which aborts.
        let is_folded = policy == Policy::Trap;
        self.under(policy, is_folded, operands).map_err(|status| operands.fail(self, status))
    }

    /// The operation under a policy, as a constant folder does it. It differs from
    /// [`run`](Self::run) in that [`Policy::Unchecked`] returns the cause, where it would have made
    /// uninit out of operands that are not.
    #[inline(always)]
    pub fn fold(self, policy: Policy, operands: &[&Value]) -> Result<(Value, Flag)> {
        self.under(policy, true, operands).map_err(|status| operands.fail(self, status))
    }

    /// The type that [`apply`](Self::apply) gives for operands of these types, with any literal
    /// taken to be in range.
    ///
    /// A unary operation ignores `b`. For a conversion `b` is the destination, and of three
    /// operands it stands for both later ones.
    #[inline]
    pub fn result_type(self, a: Type, b: Type) -> Result<Type> {
        let mut ty = a;
        ErrorKind::check(raw::cnum_result_type(&mut ty, self as i32, a, b)).map_err(|kind| {
            Error::lazy(kind, move || match self.arity() {
                1 => format!("{self:?} does not take {a}"),
                _ => format!("{self:?} does not take {a} and {b}"),
            })
        })?;
        Ok(ty)
    }

    /// `run` or `fold`, without the cost of an error.
    #[inline(always)]
    pub(crate) fn under(
        self,
        policy: Policy,
        is_folded: bool,
        operands: &[&Value],
    ) -> Result<(Value, Flag), Status> {
        let (op, policy, mut flag) = (self as i32, policy as i32, 0);
        let value = self.enter(operands, |out, a, b, c| match is_folded {
            true => raw::cnum_fold(out, &mut flag, op, policy, a, b, c),
            false => raw::cnum_run(out, &mut flag, op, policy, a, b, c),
        })?;
        Ok((value, Flag::from_raw(flag)))
    }

    /// Calls a C function that takes the operation as an argument, and up to three operands.
    #[inline(always)]
    pub(crate) fn enter<'a>(
        self,
        operands: &[&'a Value],
        entry: impl FnOnce(&mut Out, Operand<'a>, Operand<'a>, Operand<'a>) -> Status,
    ) -> Result<Value, Status> {
        let (a, b, c) = match *operands {
            [a] => (a, None, None),
            [a, b] => (a, Some(b), None),
            [a, b, c] => (a, Some(b), Some(c)),
            _ => return Err(ErrorKind::InvalidArgument as Status),
        };
        call::enter(self, |out| entry(out, Some(a), b, c))
    }

    /// The error for a number of operands that is not the operation's.
    #[cold]
    pub(crate) fn miscount(self, count: usize) -> Error {
        Error::lazy(ErrorKind::InvalidArgument, move || match self.arity() {
            1 => format!("{self:?} takes 1 operand, not {count}"),
            arity => format!("{self:?} takes {arity} operands, not {count}"),
        })
    }
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// Reads the [name](Op::name). Any other text is [`ErrorKind::Name`].
impl FromStr for Op {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        let unknown = || Error::new(ErrorKind::Name, format!("no operation is named `{text:.40}`"));
        Self::ALL.iter().copied().find(|op| op.name() == text).ok_or_else(unknown)
    }
}
