//! The float environment, which is an argument, and the exceptions, which are a result.

use std::fmt;

use crate::raw;

c_enum! {
    /// The direction in which a result is rounded.
    #[derive(Default)]
    #[non_exhaustive]
    Rounding {
        /// To nearest, with ties to even.
        #[default]
        NearestEven = 0,
        /// Toward zero.
        TowardZero = 1,
        /// Toward negative infinity. An exact zero sum of opposite signs is then -0.0.
        Down = 2,
        /// Toward positive infinity.
        Up = 3,
        /// To nearest, with ties away from zero.
        NearestAway = 4,
        /// Toward zero, and then the last bit is set if that was inexact.
        ToOdd = 5,
    }
}

c_enum! {
    /// A processor whose rules an [`Env`] follows where IEEE 754 leaves a choice.
    ///
    /// | | No target | x86 | ARM | RISC-V |
    /// |---|---|---|---|---|
    /// | a new NaN | positive | negative | positive | positive |
    /// | NaN operands give | the first | the first | a signaling one first | a new NaN |
    /// | too large for an integer | its bound | the least `iN`, the greatest `uN` | its bound | its bound |
    /// | NaN to an integer | 0 | the least `iN`, the greatest `uN` | 0 | the greatest |
    #[non_exhaustive]
    Target {
        /// x86, from SSE to AVX-512.
        X86 = 0x100,
        /// ARM, which always judges tininess before rounding.
        Arm = 0x200,
        /// RISC-V.
        Riscv = 0x300,
    }
}

const ROUNDING_BITS: u32 = 0xF;
const TARGET_BITS: u32 = 0xF00;

/// How floats are computed: one [`Rounding`], any of four options, and at most one [`Target`].
///
/// The default rounds to nearest, ties to even, with no option and no target. Every method that
/// takes no environment works in that one.
///
/// ```
/// # use carbonnum::{Env, Rounding, Target};
/// const NEON: Env = Env::new().with_target(Target::Arm).with_flush_results(true);
/// assert_eq!(NEON.with_rounding(Rounding::Up).rounding(), Rounding::Up);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Env(pub(crate) u32);

macro_rules! options {
    ($($(#[$doc:meta])* $with:ident $has:ident $bit:ident,)*) => {$(
        $(#[$doc])*
        #[inline]
        #[must_use]
        pub const fn $with(self, is_on: bool) -> Self {
            self.with(raw::$bit, if is_on { raw::$bit } else { 0 })
        }

        #[doc = concat!("What [`", stringify!($with), "`](Self::", stringify!($with), ") set.")]
        #[inline]
        pub const fn $has(self) -> bool {
            self.0 & raw::$bit != 0
        }
    )*};
}

impl Env {
    /// The default.
    #[inline]
    pub const fn new() -> Self {
        Self(0)
    }

    #[inline]
    const fn with(self, field: u32, bits: u32) -> Self {
        Self(self.0 & !field | bits)
    }

    /// The same with this direction, in the place of the one that it had.
    #[inline]
    #[must_use]
    pub const fn with_rounding(self, rounding: Rounding) -> Self {
        self.with(ROUNDING_BITS, rounding as u32)
    }

    /// The direction.
    #[inline]
    pub const fn rounding(self) -> Rounding {
        Rounding::from_raw((self.0 & ROUNDING_BITS) as i32)
    }

    /// The same with this target, in the place of any that it had.
    #[inline]
    #[must_use]
    pub const fn with_target(self, target: Target) -> Self {
        self.with(TARGET_BITS, target as u32)
    }

    /// The target, if it has one.
    #[inline]
    pub const fn target(self) -> Option<Target> {
        match self.0 & TARGET_BITS {
            0 => None,
            bits => Some(Target::from_raw(bits as i32)),
        }
    }

    options! {
        /// Whether a result is judged to be below the least normal number before it is rounded,
        /// and not after.
        with_tiny_before_rounding tiny_before_rounding CNUM_ENV_TINY_BEFORE_ROUNDING,
        /// Whether a subnormal operand is read as a zero of its sign. That raises nothing.
        with_flush_operands flush_operands CNUM_ENV_FLUSH_OPERANDS,
        /// Whether a tiny result, even an exact one, becomes a zero of its sign. That raises
        /// underflow and inexact, or on ARM only underflow.
        with_flush_results flush_results CNUM_ENV_FLUSH_RESULTS,
        /// Whether the greatest finite value stands in for every infinite result, with the same
        /// exceptions. An integer that does not fit another is then clamped too.
        with_saturate saturate CNUM_ENV_SATURATE,
    }
}

/// The default environment, with this direction.
impl From<Rounding> for Env {
    #[inline]
    fn from(rounding: Rounding) -> Self {
        Self::new().with_rounding(rounding)
    }
}

impl fmt::Debug for Env {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Env")
            .field("rounding", &self.rounding())
            .field("tiny_before_rounding", &self.tiny_before_rounding())
            .field("flush_operands", &self.flush_operands())
            .field("flush_results", &self.flush_results())
            .field("saturate", &self.saturate())
            .field("target", &self.target())
            .finish()
    }
}

c_flags! {
    /// The exceptions of IEEE 754 that one call raised. They are no errors. Join sets with `|`.
    Raised {
        /// No exception.
        NONE = 0,
        /// The result was rounded.
        INEXACT = 1,
        /// The result is tiny and inexact.
        UNDERFLOW = 2,
        /// The result is too large, also where the direction gives the greatest finite value.
        OVERFLOW = 4,
        /// Finite operands gave an exact infinity.
        DIVISION_BY_ZERO = 8,
        /// The operation has no meaningful result, or an operand is a signaling NaN.
        INVALID = 16,
    }
}
