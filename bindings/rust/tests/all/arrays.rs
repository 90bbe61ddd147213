//! The functions on whole arrays.

use carbonnum::arrays::{convert_each, fold_each, fold_ieee_each, pack, unpack, Encoded};
use carbonnum::{Env, ErrorKind, Op, Policy, Raised, Result, Rounding, Type, Value};

use crate::{kind, message};

const ENV: Env = Env::new();

#[test]
fn a_conversion_is_that_of_each_element() {
    let floats: Vec<f32> = (-100..100).map(|n| n as f32 * 3.3).collect();
    let env = Env::from(Rounding::Up).with_saturate(true);
    for to in [Type::F8E4M3FN, Type::BF16, Type::I8, Type::F80, Type::I256] {
        let singles = floats.iter().map(|&x| Value::from(x).convert_ieee(to, env).unwrap());
        let bytes: Vec<_> =
            singles.clone().flat_map(|pair| pair.0.to_le_bytes().unwrap()).collect();
        let mut out = Encoded::new(to, vec![0; bytes.len()]);
        let raised = singles.fold(Raised::NONE, |all, (_, raised)| all | raised);
        assert_eq!(convert_each(&mut out, &floats, env), Ok(raised));
        assert_eq!(out.into_inner(), bytes);
    }
}

#[test]
fn padding_is_left_alone() {
    let mut padded = Encoded::new(Type::F80, [0xAA; 32]).with_stride(16);
    convert_each(&mut padded, &[1.0, -2.5], ENV).unwrap();
    let mut back = [0f64; 2];
    convert_each(&mut back[..], &padded, ENV).unwrap();
    assert_eq!(back, [1.0, -2.5]);
    assert!(padded.into_inner().chunks(16).all(|element| element[10..] == [0xAA; 6]));
}

#[test]
fn one_element_stands_for_all_and_a_comparison_writes_bools() {
    let (floats, mut out, mut truths) = ([1f32, 3.0, f32::NAN], [0f32; 3], [true; 3]);
    let raised = fold_ieee_each(&mut out, Op::Fma, ENV, &[&floats[..], &[2.0], &[0.5]]);
    assert_eq!((raised, &out[..2]), (Ok(Raised::NONE), &[2.5, 6.5][..]));
    let raised = fold_ieee_each(&mut truths, Op::Lt, ENV, &[&floats[..], &[2.0]]);
    assert_eq!((raised, truths), (Ok(Raised::INVALID), [true, false, false]));
    let none: [f32; 0] = [];
    assert_eq!(fold_ieee_each(&mut out[..0], Op::Sqrt, ENV, &[&none]), Ok(Raised::NONE));
}

#[test]
fn a_policy_gives_the_first_overflow() {
    let mut out = [0u8; 3];
    assert_eq!(fold_each(&mut out, Op::Add, Policy::Wrap, &[&[1u8, 2, 3]; 2]), Ok(None));
    assert_eq!(fold_each(&mut out, Op::Neg, Policy::Checked, &[&[0u8, 1, 2]]), Ok(Some(1)));
    assert_eq!(out, [0, 255, 254]);
}

#[test]
fn a_failure_names_its_element_and_leaves_the_later_ones() {
    let mut out = [9i8; 4];
    let operands = [&[8i8, -128, 8, 8], &[2, -1, 0, 1]];
    let error = fold_each(&mut out, Op::Div, Policy::Wrap, &operands).unwrap_err();
    assert_eq!((error.element(), error.message()), (Some(2), "element 2: 8 / 0 divides by zero"));
    assert_eq!(out, [4, -128, 9, 9]);

    let mut narrow = Encoded::new(Type::F4E2M1FN, [0xF; 3]);
    let error = convert_each(&mut narrow, &[1.0, f32::NAN, 1.0], ENV).unwrap_err();
    assert_eq!((error.kind(), error.element()), (ErrorKind::OutOfRange, Some(1)));
    assert_eq!(narrow.into_inner(), [0x2, 0xF, 0xF]);
}

#[test]
fn arrays_that_do_not_fit_together_change_nothing() {
    let (mut out, three) = ([7i32; 3], &[1, 2, 3][..]);
    let mut fails =
        |op, operands: &[&[i32]]| message(fold_each(&mut out, op, Policy::Wrap, operands));
    assert_eq!(fails(Op::Add, &[three, &[1, 2]]), "an input has 2 elements, and the output 3");
    assert_eq!(fails(Op::Add, &[three, &[]]), "an input has 0 elements, and the output 3");
    assert_eq!(fails(Op::Add, &[three]), "Add takes 2 operands, not 1");
    assert_eq!(fails(Op::Lt, &[three, three]), "Lt of i32 gives bool, and the output holds i32");
    assert_eq!(fails(Op::As, &[three, three]), "As is a conversion: use convert_each");
    assert_eq!(fails(Op::Sqrt, &[three]), "Sqrt does not take i32");
    assert_eq!(kind(fold_ieee_each(&mut out, Op::Abs, ENV, &[three])), ErrorKind::Type);
    let unlike = [&Encoded::new(Type::I32, [0; 4]), &Encoded::new(Type::F32, [0; 4])];
    assert_eq!(kind(fold_each(&mut out, Op::Add, Policy::Wrap, &unlike)), ErrorKind::Type);

    let bytes = |ty| Encoded::new(ty, [0; 6]);
    for (input, expected) in [
        (bytes(Type::F32), ErrorKind::InvalidArgument),
        (bytes(Type::F32).with_stride(2), ErrorKind::InvalidArgument),
        (bytes(Type::U8).with_stride(0), ErrorKind::InvalidArgument),
        (bytes(Type::INT_LITERAL), ErrorKind::Type),
        (bytes(Type::BOOL).with_stride(2), ErrorKind::Type),
    ] {
        assert_eq!(kind(convert_each(&mut out, &input, ENV)), expected, "{input:?}");
    }
    assert_eq!(out, [7; 3]);
    assert_eq!(kind(convert_each(&mut [false], &[2u8], ENV)), ErrorKind::Type);
}

/// Whatever the crate lets C write must have the type of the output, which may be a `bool`.
#[test]
fn every_operation_writes_what_the_call_for_one_value_gives() {
    let types = [Type::BOOL, Type::U8, Type::I8, Type::U16, Type::I32, Type::F8E5M2, Type::F16];
    for (&op, from) in Op::ALL.iter().flat_map(|op| types.map(|from| (op, from))) {
        let size = |ty: Type| ty.width().unwrap().div_ceil(8) as usize;
        let input = Encoded::new(from, vec![0x03; size(from)]);
        let single = Value::from_le_bytes(from, &vec![0x03; size(from)]).unwrap();
        let expected = op.fold(Policy::Wrap, &vec![&single; op.arity()]).map(|pair| pair.0);
        for to in types {
            let mut out = Encoded::new(to, vec![0; size(to)]);
            let outcome = fold_each(&mut out, op, Policy::Wrap, &vec![&input; op.arity()]);
            let written = outcome.ok().map(|_| out.into_inner());
            let fitting = expected.iter().find(|value| value.ty() == to);
            assert_eq!(
                written,
                fitting.map(|value| value.to_le_bytes().unwrap()),
                "{op} {from} {to}"
            );
        }
    }
}

#[test]
fn packing_goes_both_ways_and_checks_its_lengths() -> Result<()> {
    let (bits, mut packed, mut back) = ([true, false, true], [0xFF], [false; 3]);
    pack(&mut packed, &bits)?;
    unpack(&mut back, &packed)?;
    assert_eq!((packed, back), ([0b101], bits));

    let mut sixes = Encoded::new(Type::F6E2M3FN, [0; 3]);
    unpack(&mut sixes, &[0x81, 0x30, 0x00])?;
    assert_eq!(sixes.into_inner(), [1, 2, 3]);
    assert_eq!(
        message(pack(&mut packed, &sixes)),
        "3 packed elements of f6e2m3fn take 3 bytes, not 1"
    );
    assert_eq!(kind(unpack(&mut back, &[])), ErrorKind::InvalidArgument);
    assert_eq!(kind(pack(&mut packed, &sixes.with_stride(3))), ErrorKind::InvalidArgument);
    assert_eq!(kind(pack(&mut packed, &[1u8])), ErrorKind::Type);
    Ok(())
}
