//! The parts of a number, and signless folding.

use carbonnum::{ErrorKind, Op, Signless, Type, Value};

use crate::{kind, message, value};

#[test]
fn a_float_comes_apart_and_goes_together() {
    let (fraction, exponent) = Value::from(-12.0).frexp().unwrap();
    assert_eq!((&fraction, exponent), (&Value::from(-0.75), 4));
    assert_eq!(fraction.scalb(&exponent.into()), Ok((-12.0).into()));
    assert_eq!(Value::from(0.3).ilogb(), Ok(-2));
    assert_eq!(kind(Value::from(1).frexp()), ErrorKind::Type);
    assert_eq!(kind(Value::from(1.0).nan_payload()), ErrorKind::OutOfRange);
}

#[test]
fn the_plain_questions_never_fail() {
    let uninit = Value::uninit(Type::I8).unwrap();
    let values = [Value::from(-0.0f32), (-1i8).into(), false.into(), uninit, value("i8")];
    assert_eq!(values.each_ref().map(Value::is_zero), [true, false, true, false, false]);
    assert_eq!(values.each_ref().map(Value::low_u64), [1 << 31, u64::MAX, 0, 0, 0]);
}

#[test]
fn fields_of_bits_come_out_and_go_in() {
    let word = Value::from(0xABCDu16);
    assert_eq!(word.extract_bits(Type::I8, 12, 4), Ok((-6i8).into()));
    assert_eq!(word.insert_bits(4, 8, &Value::literal(0x112)), Ok(0xA12Du16.into()));
    assert_eq!(Value::literal(-1).extract_bits(Type::U8, 1000, 3), Ok(7u8.into()));
    let outside = "cannot extract 8 bits at bit 9 of this u16 as u8: out of range";
    assert_eq!(message(word.extract_bits(Type::U8, 9, 8)), outside);
    assert_eq!(kind(word.insert_bits(u32::MAX, 2, &word)), ErrorKind::OutOfRange);
}

#[test]
fn carries_are_those_of_unsigned_words() {
    for (a, b, carry) in [(255u8, 0u8, true), (255, 0, false), (0, 0, true), (128, 128, false)] {
        let (wide, x, y) = (i32::from, Value::from(a as i8), Value::from(b as i8));
        let (sum, difference) =
            (wide(a) + wide(b) + wide(carry.into()), wide(a) - wide(b) - wide(carry.into()));
        assert_eq!(x.add_carry(&y, carry), Ok(((sum as i8).into(), sum > 255)));
        assert_eq!(x.sub_borrow(&y, carry), Ok(((difference as i8).into(), difference < 0)));
    }
    let (byte, uninit) = (Value::from(1u8), Value::uninit(Type::U8).unwrap());
    assert_eq!(kind(byte.add_carry(&uninit, false)), ErrorKind::Undefined);
    assert_eq!(kind(byte.sub_borrow(&1u16.into(), false)), ErrorKind::Type);
}

#[test]
fn one_division_gives_both_results() {
    let (a, b) = (Value::from(-7), Value::from(-2));
    for (op, quotient, remainder) in
        [(Op::Div, 3, -1), (Op::DivFloor, 3, -1), (Op::DivEuclid, 4, 1)]
    {
        assert_eq!(a.div_mod(&b, op), Ok((quotient.into(), remainder.into())));
    }
    let large = value("(1 << 900) + (1 << 300)").div_mod(&value("1 << 400"), Op::Div);
    assert_eq!(large, Ok((value("1 << 500"), value("1 << 300"))));
    assert_eq!(message(a.div_mod(&0.into(), Op::Div)), "-7 / 0 divides by zero");
    assert_eq!(
        message(a.div_mod(&b, Op::Neg)),
        "div_mod takes Div, DivFloor or DivEuclid, not Neg"
    );
    assert_eq!(kind(Value::from(1.0).div_mod(&1.0.into(), Op::Div)), ErrorKind::Type);
}

#[test]
fn a_signless_fold_reads_its_operands_as_the_flags_say() {
    for (op, flags, a, b, expected) in [
        (Op::Div, Signless::SIGNED, -2i8, 2u8, "-1"),
        (Op::Div, Signless::UNSIGNED, -2, 2, "127"),
        (Op::Add, Signless::SIGNED, 127, 1, "-128"),
        (Op::Add, Signless::NSW, 127, 1, "uninit"),
        (Op::Add, Signless::NUW, 127, 1, "-128"),
        (Op::Add, Signless::NSW | Signless::NUW, -1, 1, "uninit"),
        (Op::Add, Signless::SATURATE, 127, 1, "127"),
        (Op::Shr, Signless::EXACT, 3, 1, "uninit"),
        (Op::Shl, Signless::MODULO, 1, 9, "2"),
        (Op::Lt, Signless::UNSIGNED, -1, 1, "false"),
    ] {
        let result = op.fold_signless(flags, &[&a.into(), &b.into()]).unwrap();
        assert_eq!(result.to_string(), expected, "{op} {flags:?}");
    }
    let (byte, to) = (Value::from(-1i8), Value::from_type(Type::I32).unwrap());
    assert_eq!(Op::Convert.fold_signless(Signless::UNSIGNED, &[&byte, &to]), Ok(255.into()));
    assert_eq!(Op::Eq.fold_signless(Signless::SIGNED, &[&byte, &byte, &to]), Ok(1.into()));
}

#[test]
fn a_signless_fold_says_why_it_fails() {
    let (one, zero, wide) = (&Value::from(1i8), &Value::from(0i8), &Value::from(1i16));
    let fails = |op: Op, flags, operands: &[&Value]| message(op.fold_signless(flags, operands));
    assert_eq!(fails(Op::Div, Signless::SIGNED, &[one, zero]), "1 / 0 divides by zero");
    assert_eq!(
        fails(Op::Add, Signless::EXACT, &[one, one]),
        "Add of i8 and i8 does not take EXACT"
    );
    assert_eq!(
        fails(Op::Add, Signless::SIGNED, &[one, wide]),
        "in a signless fold, Add does not take i8 and i16"
    );
    assert_eq!(fails(Op::Add, Signless::SIGNED, &[one]), "Add takes 2 operands, not 1");
}
