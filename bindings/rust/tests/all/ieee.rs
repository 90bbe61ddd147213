//! Floats in an environment, the small formats, and a type's own values.

use carbonnum::{Class, Env, ErrorKind, Op, Raised, Rounding, Target, Type, Value};
use proptest::prelude::*;
use rustc_apfloat::ieee::Single;
use rustc_apfloat::{Float, Round, Status};

use crate::{kind, message, value};

proptest! {
    #[test]
    fn results_and_inexact_are_those_of_apfloat(floats in any::<[f32; 3]>()) {
        let [a, b, c] = floats.map(Value::from);
        let [x, y, z] = floats.map(|x| Single::from_bits(x.to_bits().into()));
        for (rounding, round) in [
            (Rounding::NearestEven, Round::NearestTiesToEven),
            (Rounding::NearestAway, Round::NearestTiesToAway),
            (Rounding::TowardZero, Round::TowardZero),
            (Rounding::Down, Round::TowardNegative),
            (Rounding::Up, Round::TowardPositive),
        ] {
            let env = Env::from(rounding);
            for (ours, theirs) in [
                (a.add_ieee(&b, env)?, x.add_r(y, round)),
                (a.sub_ieee(&b, env)?, x.sub_r(y, round)),
                (a.mul_ieee(&b, env)?, x.mul_r(y, round)),
                (a.div_ieee(&b, env)?, x.div_r(y, round)),
                (a.mul_add_ieee(&b, &c, env)?, x.mul_add_r(y, z, round)),
                (Op::Rint.fold_ieee(env, &[&a])?, x.round_to_integral(round)),
            ] {
                prop_assert_eq!(u128::from(ours.0.low_u64()), theirs.value.to_bits());
                prop_assert_eq!(ours.1.contains(Raised::INEXACT), theirs.status.contains(Status::INEXACT));
            }
        }
    }
}

#[test]
fn each_exception_is_raised() {
    let divide = |a: f32, b: f32| Value::from(a).div_ieee(&b.into(), Env::new()).unwrap().1;
    assert_eq!(divide(1.0, 2.0), Raised::NONE);
    assert_eq!(divide(1.0, 0.0), Raised::DIVISION_BY_ZERO);
    assert_eq!(divide(0.0, 0.0), Raised::INVALID);
    assert_eq!(divide(1e30, 1e-30), Raised::OVERFLOW | Raised::INEXACT);
    assert_eq!(format!("{:?}", divide(1e-30, 1e30)), "INEXACT | UNDERFLOW");
    assert!(divide(1.0, 2.0).is_empty() && !Raised::INEXACT.intersects(Raised::INVALID));
    let odd = Value::from(1f32).add_ieee(&1e-20f32.into(), Rounding::ToOdd.into());
    assert_eq!(odd, Ok(((1.0 + f32::EPSILON).into(), Raised::INEXACT)));
}

#[test]
fn each_option_changes_a_result() {
    let times = |a: f32, b: f32, env| {
        let (product, raised) = Value::from(a).mul_ieee(&b.into(), env).unwrap();
        (f32::try_from(product).unwrap(), raised)
    };
    let (env, least, tiny) = (Env::new(), f32::MIN_POSITIVE, Raised::UNDERFLOW | Raised::INEXACT);
    assert_eq!(times(least, 0.5, env), (least / 2.0, Raised::NONE));
    assert_eq!(times(least, 0.5, env.with_flush_results(true)), (0.0, tiny));
    assert_eq!(times(least / 2.0, 4.0, env.with_flush_operands(true)), (0.0, Raised::NONE));
    assert_eq!(times(f32::MAX, 2.0, env.with_saturate(true)).0, f32::MAX);
    let (above, below) = (least * (1.0 + f32::EPSILON), 1.0 - f32::EPSILON);
    assert_eq!(times(above, below, env), (least, Raised::INEXACT));
    assert_eq!(times(above, below, env.with_tiny_before_rounding(true)), (least, tiny));
}

#[test]
fn each_target_has_its_own_nans() {
    for (target, bits, integer) in [
        (Target::X86, 0xFFC0_0000, i32::MIN),
        (Target::Arm, 0x7FC0_0000, 0),
        (Target::Riscv, 0x7FC0_0000, i32::MAX),
    ] {
        let env = Env::new().with_target(target);
        let (nan, raised) = Value::from(-1f32).sqrt_ieee(env).unwrap();
        assert_eq!((nan.low_u64(), raised), (bits, Raised::INVALID));
        assert_eq!(nan.convert_ieee(Type::I32, env), Ok((integer.into(), Raised::INVALID)));
    }
}

#[test]
fn a_setting_replaces_the_one_before() {
    let first = Env::from(Rounding::Down).with_target(Target::X86).with_saturate(true);
    let env = first.with_rounding(Rounding::TowardZero).with_target(Target::Arm);
    assert_eq!((env.rounding(), env.target()), (Rounding::TowardZero, Some(Target::Arm)));
    assert_eq!((env.saturate(), env.flush_results()), (true, false));
    assert_eq!(Env::new().with_saturate(true).with_saturate(false), Env::default());
    assert_eq!(Env::default().target(), None);
}

#[test]
fn an_environment_needs_floats() {
    let (one, env) = (Value::from(1), Env::new());
    assert_eq!(message(one.add_ieee(&one, env)), "in an environment, Add takes floats, not i32");
    assert_eq!(message(Op::Add.fold_ieee(env, &[&one])), "Add takes 2 operands, not 1");
    assert_eq!(kind(Op::Add.fold_ieee(env, &[])), ErrorKind::InvalidArgument);
    assert_eq!(kind(value("true").convert_ieee(Type::F32, env)), ErrorKind::Type);
    let zero = value("0 as f4e2m1fn");
    assert_eq!(kind(zero.div_ieee(&zero, env)), ErrorKind::OutOfRange);
}

#[test]
fn the_small_formats_have_their_names_and_ranges() {
    for (ty, name, greatest) in [
        (Type::BF16, "bf16", f32::from_bits(0x7F7F_0000)),
        (Type::TF32, "tf32", f32::from_bits(0x7F7F_E000)),
        (Type::F8E5M2, "f8e5m2", 57344.0),
        (Type::F8E4M3FN, "f8e4m3fn", 448.0),
        (Type::F8E4M3B11FNUZ, "f8e4m3b11fnuz", 30.0),
        (Type::F4E2M1FN, "f4e2m1fn", 6.0),
    ] {
        assert_eq!((ty.to_string().as_str(), name.parse()), (name, Ok(ty)));
        assert_eq!(ty.greatest().and_then(f32::try_from), Ok(greatest));
    }
}

#[test]
fn a_float_type_has_its_special_values() {
    let ty = Type::F32;
    let ours = [ty.infinity(), ty.epsilon(), ty.least_normal(), ty.least_subnormal(), ty.nan()];
    let nan = f32::from_bits(0x7FC0_0000);
    assert_eq!(
        ours,
        [f32::INFINITY, f32::EPSILON, f32::MIN_POSITIVE, 1e-45, nan].map(|x| Ok(x.into()))
    );

    let five = Value::literal(5);
    let (quiet, signaling) = (ty.quiet_nan(&five).unwrap(), ty.signaling_nan(&five).unwrap());
    assert_eq!((quiet.low_u64(), signaling.low_u64()), (0x7FC0_0005, 0x7F80_0005));
    assert_eq!(
        (signaling.classify(), signaling.nan_payload()),
        (Ok(Class::SignalingNan), Ok(five))
    );

    assert_eq!(kind(ty.signaling_nan(&Value::literal(0))), ErrorKind::OutOfRange);
    assert_eq!(kind(Type::F8E4M3FN.infinity()), ErrorKind::OutOfRange);
    assert_eq!(kind(Type::I32.nan()), ErrorKind::Type);
}
