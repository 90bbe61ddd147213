//! Floats against Rust's own.

use carbonnum::{Class, Op, ParseFlags, Type, Value};
use proptest::prelude::*;

fn float() -> impl Strategy<Value = f64> {
    prop_oneof![prop::num::f64::ANY, (-40..40).prop_map(|n| f64::from(n) / 4.0)]
}

proptest! {
    #[test]
    fn operations_agree(a in float(), b in float(), c in float()) {
        let operands = [&a.into(), &b.into(), &c.into()];
        for (op, expected) in [
            (Op::Add, a + b),
            (Op::Div, a / b),
            (Op::Fmod, a % b),
            (Op::Sqrt, a.sqrt()),
            (Op::Fma, a.mul_add(b, c)),
            (Op::Floor, a.floor()),
            (Op::RoundEven, a.round_ties_even()),
            (Op::RoundAway, a.round()),
            (Op::Copysign, a.copysign(b)),
        ] {
            let ours = f64::try_from(op.apply(&operands[..op.arity()])?)?;
            // Rust does not say which NaN an operation gives.
            let agree = ours.to_bits() == expected.to_bits() || ours.is_nan() && expected.is_nan();
            prop_assert!(agree, "{:?} gave {}, not {}", op, ours, expected);
        }
        prop_assert_eq!(operands[0].compare(operands[1])?, a.partial_cmp(&b));
    }

    #[test]
    fn text_and_rounding_agree(a in float().prop_filter("a number", |a| !a.is_nan())) {
        let value = Value::from(a);
        prop_assert_eq!(value.to_string().parse::<f64>()?.to_bits(), a.to_bits());
        let flags = ParseFlags::RELAXED | ParseFlags::IEEE_RANGE;
        prop_assert_eq!(&Value::parse_as(Type::F64, &format!("{a:e}"), flags)?, &value);
        let narrow = Some(a as f32).filter(|narrow| narrow.is_finite() == a.is_finite());
        prop_assert_eq!(f32::try_from(&value).ok(), narrow);
    }

    #[test]
    fn bits_go_in_and_out_unchanged(bits in any::<u32>()) {
        let value = Value::from(f32::from_bits(bits));
        prop_assert_eq!(value.bit_cast(Type::U32)?, Value::from(bits));
        prop_assert_eq!(f32::try_from(value)?.to_bits(), bits);
    }
}

#[test]
fn a_new_infinity_is_an_overflow_only_to_a_policy() {
    let max = Value::from(f32::MAX);
    assert_eq!((&max + &max).unwrap().classify(), Ok(Class::Infinite));
    assert_eq!(max.checked_add(&max), Ok(None));
    assert_eq!(max.saturating_add(&max), Ok(max));
}
