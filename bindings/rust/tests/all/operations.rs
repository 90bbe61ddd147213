//! Policies, modes and errors, and every operation on every kind of value.

use carbonnum::{evaluate, ErrorKind, Flag, Legality, Mode, Op, Policy, Result, Type, Value};

fn outcome(result: Result<(Value, Flag)>) -> String {
    match result {
        Ok((value, flag)) => format!("{value} {flag:?}"),
        Err(error) => error.kind().to_string(),
    }
}

#[test]
fn each_policy_meets_overflow_a_zero_divisor_and_uninit() {
    let (min, uninit) = (Value::from(i8::MIN), Value::uninit(Type::I8).unwrap());
    let divisors = [Value::literal(-1), Value::literal(0), uninit];
    for (policy, expected) in [
        (Policy::Wrap, ["-128 Set", "division-by-zero", "uninit Uninit"]),
        (Policy::Checked, ["-128 Set", "division-by-zero", "uninit Uninit"]),
        (Policy::Trap, ["overflow", "division-by-zero", "undefined"]),
        (Policy::Unchecked, ["uninit Set", "uninit Set", "uninit Uninit"]),
        (Policy::Saturate, ["127 Set", "division-by-zero", "uninit Uninit"]),
    ] {
        assert_eq!(divisors.each_ref().map(|b| outcome(Op::Div.run(policy, &[&min, b]))), expected);
    }
    let folded = divisors.each_ref().map(|b| outcome(Op::Div.fold(Policy::Unchecked, &[&min, b])));
    assert_eq!(folded, ["overflow", "division-by-zero", "uninit Uninit"]);
}

#[test]
fn each_mode_meets_overflow() {
    let add = |mode| Op::Add.apply_in(mode, &[&Value::from(i8::MAX), &Value::literal(1)]);
    assert_eq!(add(Mode::Development).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(add(Mode::Performance), Value::uninit(Type::I8));
    assert_eq!(add(Mode::Hardened), Ok(i8::MIN.into()));
}

#[test]
fn the_default_mode_is_development() {
    assert_eq!(Mode::default(), Mode::Development);
}

#[test]
fn an_operation_displays_as_the_name_that_it_parses_from() {
    assert_eq!(format!("{}|{:>5}", Op::DivFloor, Op::Add), "div_floor|  add");
    for op in Op::ALL {
        assert_eq!(op.to_string().parse(), Ok(*op));
    }
    let error = "Add".parse::<Op>().unwrap_err();
    assert_eq!((error.kind(), error.message()), (ErrorKind::Name, "no operation is named `Add`"));
}

#[test]
fn the_standard_names_keep_errors_apart_from_overflow() {
    let (one, zero, uninit) = (Value::from(1), Value::from(0), Value::uninit(Type::I32).unwrap());
    assert_eq!(one.wrapping_div(&zero).unwrap_err().message(), "1 / 0 divides by zero");
    assert_eq!(one.overflowing_rem(&zero).unwrap_err().kind(), ErrorKind::DivisionByZero);
    assert_eq!(
        one.checked_add(&Value::literal(1 << 40)).unwrap_err().kind(),
        ErrorKind::OutOfRange
    );
    assert_eq!(one.checked_add(&uninit).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(one.overflowing_add(&uninit).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(one.compare(&uninit).unwrap_err().kind(), ErrorKind::Undefined);
    assert_eq!(one.wrapping_add(&uninit), Ok(uninit));
}

#[test]
fn a_wrong_number_of_operands_is_an_error() {
    let one = Value::from(1);
    for op in Op::ALL {
        for count in (0..5).filter(|&count| count != op.arity()) {
            let operands = vec![&one; count];
            assert_eq!(op.apply(&operands).unwrap_err().kind(), ErrorKind::InvalidArgument);
            assert_eq!(outcome(op.run(Policy::Wrap, &operands)), "invalid-argument");
        }
    }
    assert_eq!(Op::Neg.apply(&[]).unwrap_err().message(), "Neg takes 1 operand, not 0");
}

pub fn one_of_each_kind() -> Vec<Value> {
    let programs = "0; -3; 0.1; 1 << 300; -128 as i8; 255 as u8; 5 as Int(1000); 0.0 as f32; \
        1.5 as f256; true; \"text\"; {.a = 1}; {.a: i32}; i8; f32; u8; IntLiteral(3)";
    let mut values: Vec<_> = programs.split(';').map(|text| evaluate(text).unwrap()).collect();
    values.extend([Value::uninit(Type::I8), Value::pointer(16, 1, 4, 4)].map(Result::unwrap));
    values
}

#[test]
fn every_operation_answers_any_operands_and_takes_some() {
    let values = one_of_each_kind();
    for op in Op::ALL {
        assert_eq!(op.name().replace('_', ""), format!("{op:?}").to_lowercase());
        let mut successes = 0;
        for (a, b) in values.iter().flat_map(|a| values.iter().map(move |b| (a, b))) {
            let operands = &[a, b, b][..op.arity()];
            // The process would abort here if the trap policy reached the handler.
            let trapped = op.run(Policy::Trap, operands).map(|(value, _)| value);
            for result in [op.apply(operands), trapped] {
                match result {
                    Ok(_) => successes += 1,
                    Err(error) => assert!(error.message().contains(' '), "{op:?} {operands:?}"),
                }
            }
        }
        assert!(successes > 0, "{op:?}");
    }
}

#[test]
fn the_legality_checks_foretell_the_conversions() {
    for value in one_of_each_kind() {
        for to in [Type::I8, Type::U256, Type::F16, Type::F64, Type::REAL_LITERAL] {
            let expected = match (value.convert(to), value.cast(to)) {
                (Ok(_), _) => Legality::Implicit,
                (_, Ok(_)) => Legality::Explicit,
                _ => Legality::Refused,
            };
            assert_eq!(value.check_conversion(to).unwrap().legality, expected, "{value:?} {to}");
        }
    }
    let is_exact = |text| evaluate(text).unwrap().check_conversion(Type::F32).unwrap().exact;
    assert_eq!((is_exact("0.5"), is_exact("0.1")), (true, false));
    assert!(Type::I32.explain_conversion(Type::U8).unwrap().starts_with("i32"));
    let error = Op::Add.result_type(Type::U32, Type::I32).unwrap_err();
    assert_eq!(error.message(), "Add does not take u32 and i32");
}
