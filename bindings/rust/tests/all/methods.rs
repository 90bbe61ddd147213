//! Each operation's method, beside the `Op` that it stands for and beside Rust's own method.

use std::collections::HashSet;

use carbonnum::{ErrorKind, Flag, Op, Policy, Result, Type, Value};

use crate::operations::one_of_each_kind;
use crate::{kind, message, value};

type Method<T> = fn(&[&Value]) -> Result<T>;

/// The operations, and their methods on a slice of operands. `$lift` adapts a method's result.
macro_rules! methods {
    ($lift:expr; $($op:ident $method:ident $(($($index:literal),*))?,)*) => {
        [$((Op::$op, (|x| x[0].$method($($(x[$index]),*)?).map($lift)) as Method<_>)),*]
    };
}

/// Runs `check` on all pairs of samples. A third operand is the first again.
fn with_operands(op: Op, mut check: impl FnMut(&[&Value])) {
    let mut samples = one_of_each_kind();
    let more = ["3 as i8", "-7 as i8", "127 as i8", "-1 as i8", "0 as i8", "0x1234 as u16"];
    let floats = ["0.75 as f32", "-(2.5 as f32)", "3.5 as f32", "f32.NaN", "f32.MinSubnormal"];
    let wide = ["i1024.Max", "u1024.Max", "f8e4m3fn.Max", "0 as f4e2m1fn", "var p: f32; p"];
    samples.extend(wide.map(value));
    samples.push(Value::uninit("Pointer(16)".parse().unwrap()).unwrap());
    samples.extend(more.into_iter().chain(floats).chain(["f32.Infinity", "2.5 as f32"]).map(value));
    for a in &samples {
        for b in &samples[..if op.arity() == 1 { 1 } else { samples.len() }] {
            check(&[a, b, a][..op.arity()]);
        }
    }
}

/// The methods whose result is a value.
fn giving_values() -> Vec<(Op, Method<Value>)> {
    Vec::from(methods! { |value| value;
        Abs abs, Pow pow(1), MulPow2 mul_pow2(1), DivFloor div_floor(1), ModFloor mod_floor(1),
        DivEuclid div_euclid(1), ModEuclid rem_euclid(1), DivCeil div_ceil(1), MulHigh mul_high(1),
        Rotl rotate_left(1), Rotr rotate_right(1), ReverseBits reverse_bits, ReverseBytes swap_bytes,
        Sqrt sqrt, Fma mul_add(1, 2), Fmod fmod(1), Remainder remainder(1), FmodFloor fmod_floor(1),
        Floor floor, Ceil ceil, Trunc trunc, RoundEven round_ties_even, RoundAway round, Rint rint,
        Copysign copysign(1), NextUp next_up, NextDown next_down, NextAfter next_after(1),
        Min minimum(1), Max maximum(1), MinNumber min(1), MaxNumber max(1), Scalb scalb(1),
        Exp exp, Exp2 exp2, Exp10 exp10, Expm1 exp_m1, Log ln, Log2 log2, Log10 log10, Log1p ln_1p,
        Cbrt cbrt, Rsqrt rsqrt, Hypot hypot(1), Sin sin, Cos cos, Tan tan, Asin asin, Acos acos,
        Atan atan, Atan2 atan2(1), Sinh sinh, Cosh cosh, Tanh tanh, Asinh asinh, Acosh acosh,
        Atanh atanh, Erf erf, Erfc erfc, Tgamma tgamma, Lgamma lgamma, Gcd gcd(1), Isqrt isqrt,
        Fshl fshl(1, 2), Fshr fshr(1, 2), Pdep pdep(1), Pext pext(1), Concat concat(1),
    })
}

/// The methods whose result is a Rust primitive, as a value.
fn giving_primitives() -> Vec<(Op, Method<Value>)> {
    Vec::from(methods! { Value::from;
        Eq is_eq(1), Ne is_ne(1), Lt is_lt(1), Le is_le(1), Gt is_gt(1), Ge is_ge(1), IsNan is_nan,
        IsInfinite is_infinite, IsFinite is_finite, IsNormal is_normal, IsSubnormal is_subnormal,
        SignBit is_sign_negative, Popcount count_ones, Clz leading_zeros, Ctz trailing_zeros,
        Cls cls, Ilog2 ilog2, Ilogb ilogb,
    })
}

#[test]
fn every_operation_has_a_method_or_an_operator() {
    use Op::*;
    let operators = [Add, Sub, Mul, Div, Mod, Neg, Shl, Shr, And, Or, Xor, Complement];
    let methods = [giving_values(), giving_primitives()].concat().into_iter().map(|(op, _)| op);
    let covered: HashSet<_> = methods.chain(operators).chain([Convert, As, BitCast]).collect();
    assert_eq!(covered, Op::ALL.iter().copied().collect());
}

#[test]
fn a_method_is_its_operation() {
    for (op, method) in giving_values() {
        with_operands(op, |operands| assert_eq!(method(operands), op.apply(operands), "{op}"));
    }
    for (op, method) in giving_primitives() {
        with_operands(op, |operands| match (method(operands), op.apply(operands)) {
            (ours, Ok(result)) if result.is_uninit() => {
                assert_eq!(kind(ours), ErrorKind::Undefined)
            }
            (Ok(ours), Ok(result)) => {
                assert_eq!(ours.is_eq(&result), Ok(true), "{op} {operands:?}")
            }
            (ours, result) => assert_eq!(ours, result, "{op} {operands:?}"),
        });
    }
}

#[test]
fn the_families_that_rust_lacks_follow_their_policies() {
    let wrapping = methods! { |value| value;
        MulPow2 wrapping_mul_pow2(1), DivFloor wrapping_div_floor(1), Gcd wrapping_gcd(1),
        ModFloor wrapping_mod_floor(1), DivCeil wrapping_div_ceil(1),
    };
    let saturating = methods! { |value| value;
        MulPow2 saturating_mul_pow2(1), DivFloor saturating_div_floor(1), Gcd saturating_gcd(1),
        DivEuclid saturating_div_euclid(1), DivCeil saturating_div_ceil(1),
    };
    for (policy, family) in [(Policy::Wrap, wrapping), (Policy::Saturate, saturating)] {
        for (op, method) in family {
            with_operands(op, |x| assert_eq!(method(x), op.run(policy, x).map(|pair| pair.0)));
        }
    }
    let overflowing = methods! { |(value, is_set)| (value, if is_set { Flag::Set } else { Flag::Clear });
        MulPow2 overflowing_mul_pow2(1), DivFloor overflowing_div_floor(1), Gcd overflowing_gcd(1),
        ModFloor overflowing_mod_floor(1), DivCeil overflowing_div_ceil(1),
    };
    for (op, method) in overflowing {
        with_operands(op, |x| match op.run(Policy::Checked, x) {
            Ok((_, Flag::Uninit)) => assert_eq!(kind(method(x)), ErrorKind::Undefined),
            expected => assert_eq!(method(x), expected),
        });
    }
}

/// That is how 0.1.0 computed it, for literals, floats and pointers too.
#[test]
fn checked_is_none_where_the_trap_policy_meets_a_programming_error() {
    use ErrorKind::{DivisionByZero, Overflow, ShiftRange};
    let checked = methods! { |option| option;
        Add checked_add(1), Sub checked_sub(1), Mul checked_mul(1), Div checked_div(1),
        Mod checked_rem(1), Neg checked_neg, Abs checked_abs, Shl checked_shl(1), Shr checked_shr(1),
        Pow checked_pow(1), MulPow2 checked_mul_pow2(1), DivFloor checked_div_floor(1),
        ModFloor checked_mod_floor(1), DivEuclid checked_div_euclid(1), Gcd checked_gcd(1),
        ModEuclid checked_rem_euclid(1), DivCeil checked_div_ceil(1),
    };
    for (op, method) in checked {
        with_operands(op, |x| {
            let expected = match op.fold(Policy::Trap, x).map_err(|error| error.kind()) {
                Err(Overflow | DivisionByZero | ShiftRange) => Ok(None),
                result => result.map(|(value, _)| Some(value)),
            };
            assert_eq!(method(x).map_err(|error| error.kind()), expected, "{op} {x:?}");
        });
    }
}

#[test]
fn a_checked_conversion_is_none_where_the_trap_policy_overflows() {
    let small = [Type::F8E4M3FN, Type::F4E2M1FN, Type::F8E8M0FNU];
    for to in
        [Type::U8, Type::I256, Type::F16, Type::INT_LITERAL, Type::BOOL].into_iter().chain(small)
    {
        with_operands(Op::Neg, |x| {
            let folded = Op::Convert.fold(Policy::Trap, &[x[0], &Value::from_type(to).unwrap()]);
            let expected = match folded.map_err(|error| error.kind()) {
                Err(ErrorKind::Overflow) => Ok(None),
                result => result.map(|(value, _)| Some(value)),
            };
            assert_eq!(
                x[0].checked_convert(to).map_err(|error| error.kind()),
                expected,
                "{x:?} {to}"
            );
        });
    }
}

#[test]
fn a_name_of_the_standard_library_has_its_meaning() {
    macro_rules! agree {
        ($samples:expr, $($method:ident)*; $($binary:ident)*) => {
            for a in $samples {
                $(assert_eq!(Value::from(a).$method().map(Value::from), Ok(a.$method().into()));)*
                for b in $samples {
                    $(assert_eq!(Value::from(a).$binary(&b.into()), Ok(a.$binary(b).into()));)*
                }
            }
        };
    }
    agree!([1u32, 2, 17, 1 << 31, u32::MAX], count_ones leading_zeros trailing_zeros reverse_bits
        swap_bytes isqrt ilog2; rotate_left rotate_right div_ceil div_euclid rem_euclid min max);
    agree!([-2.5f64, -0.5, 0.5, 1.5, 1e-310, f64::INFINITY], abs floor ceil trunc round
        round_ties_even is_nan is_infinite is_finite is_normal is_subnormal is_sign_negative;
        copysign min max);
    let (two, nan) = (Value::from(2.0), Value::from(f64::NAN));
    assert_eq!([two.min(&nan), nan.max(&two)], [Ok(two.clone()), Ok(two.clone())]);
    assert_eq!([two.minimum(&nan), two.maximum(&nan)], [Ok(nan.clone()), Ok(nan)]);
    assert_eq!(two.sqrt(), Ok(std::f64::consts::SQRT_2.into()));
    assert_eq!(two.ln(), Ok(std::f64::consts::LN_2.into()));
}

#[test]
fn a_count_does_not_wrap_to_the_type() {
    assert_eq!(value("-1 as Int(2)").count_ones(), Ok(2));
    assert_eq!(value("0 as u1024").leading_zeros(), Ok(1024));
    assert_eq!(value("(1 << 900) as u1024").ilog2(), Ok(900));
    assert_eq!(kind(Value::literal(1).leading_zeros()), ErrorKind::Type);
    let uninit = Value::uninit(Type::F32).unwrap();
    assert_eq!(message(uninit.is_nan()), "cannot tell the result of IsNan: the value is uninit");
}
