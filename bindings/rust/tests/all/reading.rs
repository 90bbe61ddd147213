//! The spellings of other languages, and their tokens.

use carbonnum::DataModel::{Ilp32, Ip16, Lp64};
use carbonnum::{Env, ErrorKind, ParseFlags, Raised, Rank, Rounding, Scope, Type, Value};

use crate::{kind, message};

const C: ParseFlags = ParseFlags::C;
const RUST: ParseFlags = ParseFlags::RUST;
const SPELLINGS: [ParseFlags; 5] =
    [C, RUST, ParseFlags::GO, ParseFlags::PYTHON, ParseFlags::RELAXED];

#[test]
fn each_language_has_its_own_numbers() {
    let read = |text| SPELLINGS.map(|flags| Value::parse(text, flags).and_then(i32::try_from).ok());
    assert_eq!(read("017"), [Some(15), Some(17), Some(15), None, None]);
    assert_eq!(read("1'0"), [Some(10), None, None, None, Some(10)]);
    assert_eq!(read("1_0"), [None, Some(10), Some(10), Some(10), Some(10)]);
    assert_eq!(
        Value::parse_as(Type::F32, "1e39", C | ParseFlags::IEEE_RANGE),
        Ok(f32::INFINITY.into())
    );
}

#[test]
fn two_spellings_are_an_error_and_never_a_third() {
    let mut scope = Scope::new();
    for (index, &first) in SPELLINGS.iter().enumerate() {
        for both in SPELLINGS[..index].iter().map(|&second| first | second) {
            assert_eq!(
                message(Value::parse("1", both)),
                "the flags join two spellings, and may have only one"
            );
            assert_eq!(kind(Value::parse_as(Type::I8, "1", both)), ErrorKind::InvalidArgument);
            assert_eq!(
                kind(Value::parse_ieee(Type::F32, "1", both, Env::new())),
                ErrorKind::InvalidArgument
            );
            assert_eq!(kind(scope.set_spelling(both)), ErrorKind::InvalidArgument);
        }
    }
}

#[test]
fn reading_in_an_environment_rounds_in_its_direction() {
    let read = |text, rounding| Value::parse_ieee(Type::F32, text, C, Env::from(rounding));
    assert_eq!(read("0.1", Rounding::Up), Ok((0.1f32.into(), Raised::INEXACT)));
    assert_eq!(read("0.1", Rounding::Down), Ok((0.099999994f32.into(), Raised::INEXACT)));
    let overflow = Raised::OVERFLOW | Raised::INEXACT;
    assert_eq!(read("1e99", Rounding::TowardZero), Ok((f32::MAX.into(), overflow)));
    assert_eq!(read("1x", Rounding::Up).unwrap_err(), Value::parse("1x", C).unwrap_err());
}

#[test]
fn a_token_has_the_type_of_its_language() {
    for (text, language, model, expected, rank) in [
        ("40000", C, Ip16, Value::from(40000i32), Rank::Long),
        ("1ul", C, Lp64, 1u64.into(), Rank::Long),
        ("1ll", C, Ilp32, 1i64.into(), Rank::LongLong),
        ("0.5f", C, Lp64, 0.5f32.into(), Rank::Float),
        ("7_usize", RUST, Ilp32, 7u32.into(), Rank::Pointer),
        ("7", RUST, Lp64, Value::literal(7), Rank::Inferred),
    ] {
        let token = Value::parse_token(text, language, model, None).unwrap();
        assert_eq!((token.value, token.rank, token.overflow), (expected, rank, None), "{text}");
    }
    for ty in [Type::F64, Type::F80, Type::F128] {
        assert_eq!(Value::parse_token("1.0L", C, Lp64, Some(ty)).unwrap().value.ty(), ty);
    }
}

#[test]
fn a_token_that_does_not_fit_has_words_for_a_warning() {
    let token = Value::parse_token("128i8", RUST, Lp64, None).unwrap();
    let warning = token.overflow.unwrap();
    assert_eq!((token.value, warning.kind()), (i8::MIN.into(), ErrorKind::Overflow));
    assert!(warning.message().contains("-128 to 127"), "{warning}");
}

#[test]
fn a_bad_token_or_bad_settings_are_errors() {
    for (text, language, long_double, expected) in [
        ("1q", C, None, ErrorKind::Syntax),
        ("1.0L", C, None, ErrorKind::BadType),
        ("1", C, Some(Type::F32), ErrorKind::InvalidArgument),
        ("1", RUST, Some(Type::F64), ErrorKind::InvalidArgument),
        ("1", ParseFlags::GO, None, ErrorKind::InvalidArgument),
        ("1", C | RUST, None, ErrorKind::InvalidArgument),
    ] {
        let error = Value::parse_token(text, language, Lp64, long_double).unwrap_err();
        assert_eq!(error.kind(), expected, "{error}");
        assert!(error.message().contains(' '), "{error}");
    }
}
