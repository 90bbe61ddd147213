//! Integers of 8 to 128 bits against Rust's own.

use carbonnum::{ErrorKind, Flag, Op, Policy, Type, Value};
use proptest::prelude::*;

/// Bits that favour the edges of every width, which a cast then cuts to size.
fn bits() -> impl Strategy<Value = u128> {
    let power = prop_oneof![0..128u32, (3..8u32).prop_map(|n| (1 << n) - 1)];
    prop_oneof![
        any::<u128>(),
        (-3..4i128).prop_map(|n| n as u128),
        (power, -1..2i128).prop_map(|(n, step)| (1u128 << n).wrapping_add_signed(step)),
        (any::<i128>(), 0..128u32).prop_map(|(n, shift)| (n >> shift) as u128),
    ]
}

/// A result of Rust's integers, in the shape that the crate gives it.
trait Lift {
    type Lifted;
    fn lift(self) -> Self::Lifted;
}

impl<T: Into<Value>> Lift for Option<T> {
    type Lifted = Option<Value>;
    fn lift(self) -> Option<Value> {
        self.map(T::into)
    }
}

impl<T: Into<Value>> Lift for (T, bool) {
    type Lifted = (Value, bool);
    fn lift(self) -> (Value, bool) {
        (self.0.into(), self.1)
    }
}

/// An integer of up to a word and a bit, or a literal.
fn short_type() -> impl Strategy<Value = Type> {
    let width = || prop_oneof![1..66u32, 63..66u32];
    prop_oneof![
        Just(Type::INT_LITERAL),
        width().prop_map(|n| Type::int(n).unwrap()),
        width().prop_map(|n| Type::uint(n).unwrap()),
    ]
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(20 * ProptestConfig::default().cases))]

    /// `Op` always calls C, and the operators and methods need not.
    #[test]
    fn words_of_any_width_agree_with_c(
        (a, b) in (bits(), bits()),
        (first, second, choice) in (short_type(), short_type(), 0..3usize),
    ) {
        let make = |n: u128, ty| Value::literal(n as i128).wrapping_convert(ty).unwrap();
        let (a, b) = (&make(a, first), &make(b, [first, second, Type::INT_LITERAL][choice]));
        let results = [a + b, a - b, a * b, a / b, a & b, a | b, a ^ b];
        let ops = [Op::Add, Op::Sub, Op::Mul, Op::Div, Op::And, Op::Or, Op::Xor];
        for (result, op) in results.into_iter().zip(ops) {
            prop_assert_eq!(result, op.apply(&[a, b]), "{}", op);
        }
        let by_c = Op::Sub.run(Policy::Checked, &[a, b]).map(|(n, flag)| (n, flag == Flag::Set));
        prop_assert_eq!(a.checked_sub(b), by_c.clone().map(|(n, lost)| (!lost).then_some(n)));
        prop_assert_eq!(a.overflowing_sub(b), by_c);
    }
}

/// Asserts that the methods of these names agree.
macro_rules! agree {
    ($arguments:tt: $($method:ident)*) => { $(agree!(@one $method $arguments);)* };
    (@one $method:ident ($a:ident $(, $b:ident)?)) => {
        let ours = Value::from($a).$method($(&Value::from($b))?);
        prop_assert_eq!(ours, Ok($a.$method($($b)?).lift()), "{}", stringify!($method));
    };
}

macro_rules! integer_tests {
    ($($module:ident: $int:ident $({ $($signed:ident)* })?,)*) => {$(
        impl Lift for $int {
            type Lifted = Value;
            fn lift(self) -> Value {
                self.into()
            }
        }

        mod $module {
            use super::*;

            fn int() -> impl Strategy<Value = $int> {
                bits().prop_map(|n| n as $int)
            }

            proptest! {
                #[test]
                fn the_standard_names_agree(a in int(), b in int(), n in 0..2 * $int::BITS) {
                    agree!((a, b): wrapping_add checked_add overflowing_add saturating_add
                        wrapping_sub checked_sub overflowing_sub saturating_sub
                        wrapping_mul checked_mul overflowing_mul saturating_mul
                        checked_div checked_rem checked_div_euclid checked_rem_euclid);
                    agree!((a, n): wrapping_pow checked_pow overflowing_pow saturating_pow
                        wrapping_shl checked_shl overflowing_shl
                        wrapping_shr checked_shr overflowing_shr);
                    agree!((a): wrapping_neg checked_neg overflowing_neg $($($signed)*)?);
                }

                #[test]
                fn divisions_agree(a in prop_oneof![Just($int::MIN), int()], b in int()) {
                    let b = if b == 0 { !0 } else { b };
                    agree!((a, b): wrapping_div checked_div overflowing_div saturating_div
                        wrapping_rem checked_rem overflowing_rem
                        wrapping_div_euclid checked_div_euclid overflowing_div_euclid
                        wrapping_rem_euclid checked_rem_euclid overflowing_rem_euclid);
                }

                #[test]
                fn operators_agree(a in int(), b in int(), n in 0..2 * $int::BITS) {
                    let (x, y, count) = (&Value::from(a), &Value::from(b), &Value::from(n));
                    let carbon = |(n, overflow): ($int, bool)| {
                        (!overflow || $int::MIN == 0).then_some(n).lift()
                    };
                    prop_assert_eq!((x + y).ok(), carbon(a.overflowing_add(b)));
                    prop_assert_eq!((x - y).ok(), carbon(a.overflowing_sub(b)));
                    prop_assert_eq!((x * y).ok(), carbon(a.overflowing_mul(b)));
                    prop_assert_eq!((x / y).ok(), a.checked_div(b).lift());
                    prop_assert_eq!((x % y).ok(), a.checked_rem(b).lift());
                    prop_assert_eq!((x << count).ok(), a.checked_shl(n).lift());
                    prop_assert_eq!((x >> count).ok(), a.checked_shr(n).lift());
                    prop_assert_eq!((-x).ok(), a.checked_neg().filter(|_| $int::MIN != 0).lift());
                    prop_assert_eq!(x & y.clone(), Ok((a & b).lift()));
                    prop_assert_eq!(x.clone() | y, Ok((a | b).lift()));
                    prop_assert_eq!(x.clone() ^ y.clone(), Ok((a ^ b).lift()));
                    prop_assert_eq!(!x.clone(), Ok((!a).lift()));
                    prop_assert_eq!(x.compare(y), Ok(a.partial_cmp(&b)));
                }

                #[test]
                fn bit_operations_agree(a in int(), n in 0..300u32) {
                    for (op, expected) in [
                        (Op::Rotl, a.rotate_left(n)),
                        (Op::Rotr, a.rotate_right(n)),
                        (Op::Popcount, a.count_ones() as $int),
                        (Op::Clz, a.leading_zeros() as $int),
                        (Op::Ctz, a.trailing_zeros() as $int),
                        (Op::ReverseBits, a.reverse_bits()),
                        (Op::ReverseBytes, a.swap_bytes()),
                    ] {
                        let operands = [&Value::from(a), &Value::from(n)];
                        prop_assert_eq!(op.apply(&operands[..op.arity()]), Ok(expected.lift()));
                    }
                }

                #[test]
                fn conversions_agree(wide in bits(), x in any::<f64>()) {
                    let (wide, a) = (wide as i128, wide as $int);
                    let (literal, value) = (Value::literal(wide), Value::from(a));
                    let ty = value.ty();
                    let fitting = $int::try_from(wide).ok();
                    let ours = $int::try_from(&literal).map_err(|error| error.kind());
                    prop_assert_eq!(ours, fitting.ok_or(ErrorKind::OutOfRange));
                    prop_assert_eq!(literal.convert(ty).ok(), fitting.lift());
                    prop_assert_eq!(literal.checked_convert(ty)?, fitting.lift());
                    prop_assert_eq!(literal.wrapping_convert(ty)?, a.lift());
                    let flagged = (a, fitting.is_none()).lift();
                    prop_assert_eq!(literal.overflowing_convert(ty)?, flagged);
                    prop_assert_eq!(Value::from(x).saturating_convert(ty)?, (x as $int).lift());
                    prop_assert_eq!(value.cast(Type::F32)?, Value::from(a as f32));
                    prop_assert_eq!(value.to_string(), a.to_string());
                    prop_assert_eq!(value.to_le_bytes()?, a.to_le_bytes());
                    prop_assert_eq!($int::try_from(value)?, a);
                }
            }

            #[test]
            fn the_type_has_the_same_range() {
                let ty = Value::from($int::MAX).ty();
                assert_eq!(ty.width(), Some($int::BITS));
                assert_eq!(ty.least(), Ok($int::MIN.into()));
                assert_eq!(ty.greatest(), Ok($int::MAX.into()));
            }
        }
    )*};
}

macro_rules! pairs {
    ($($signed_module:ident $signed:ident $unsigned_module:ident $unsigned:ident,)*) => {$(
        integer_tests! {
            $signed_module: $signed {
                saturating_neg wrapping_abs checked_abs overflowing_abs saturating_abs
            },
            $unsigned_module: $unsigned,
        }
    )*};
}

pairs! {
    of_i8 i8 of_u8 u8,
    of_i16 i16 of_u16 u16,
    of_i32 i32 of_u32 u32,
    of_i64 i64 of_u64 u64,
    of_i128 i128 of_u128 u128,
    of_isize isize of_usize usize,
}
