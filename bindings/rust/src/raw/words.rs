//! The commonest arithmetic on integers of one word, without a call. Moving a result out of C takes
//! as long as C does to compute one of these.
//!
//! It answers only when the exact result fits, so every policy and mode would give the same.

use crate::{Op, Type, Value};

/// `i64` or `u64`, for which the methods below have no common trait.
macro_rules! exact {
    ($word:ty, $op:expr, $a:expr, $b:expr, $unused_bits:expr) => {{
        let (a, b) = ($a as $word, $b as $word);
        let fits = |n: &$word| *n << $unused_bits >> $unused_bits == *n;
        let result = match $op {
            Op::Add => a.checked_add(b),
            Op::Sub => a.checked_sub(b),
            Op::Mul => a.checked_mul(b),
            Op::Div => a.checked_div(b),
            Op::And => Some(a & b),
            Op::Or => Some(a | b),
            _ => Some(a ^ b),
        };
        result.filter(|n| fits(n) && fits(&b)).map(|n| n as u64)
    }};
}

/// The result, if `a` is an integer of one word, and `b` one of its type or a literal that fits it.
#[inline(always)]
pub fn on_words(op: Op, a: &Value, b: &Value) -> Option<Value> {
    if !matches!(op, Op::Add | Op::Sub | Op::Mul | Op::Div | Op::And | Op::Or | Op::Xor) {
        return None;
    }
    let (x, is_signed) = a.0.one_word()?;
    let y = match b.0.one_word()? {
        (y, _) if b.ty() == a.ty() => y,
        (y, _) if b.ty() == Type::INT_LITERAL && (is_signed || y as i64 >= 0) => y,
        _ => return None,
    };
    // A type's number ends in its width, and that of a literal in zeros.
    let unused_bits = a.ty().0.wrapping_neg() % 64;
    let result = match is_signed {
        true => exact!(i64, op, x, y, unused_bits),
        false => exact!(u64, op, x, y, unused_bits),
    };
    result.map(|word| Value(a.0.with_word(word)))
}
