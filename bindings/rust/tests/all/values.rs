//! Values and types: identity, sharing, text, bytes, and what they refuse.

use std::collections::HashSet;
use std::thread;

use carbonnum::{Error, ErrorKind, Kind, ParseFlags, Scope, Type, Value};

use crate::{kind, value};

#[test]
fn equality_is_identity_and_the_hash_agrees() {
    let groups = [
        [value("1"), Value::literal(1), value("(1 << 500) >> 500")],
        [value("1 as i32"), 1.into(), value("(3 as i32) - 2")],
        [value("1 as i64"), 1i64.into(), value("(1 as i8) as i64")],
        [value("0.5"), value("1.0 / 2"), value("0x1.0p-1")],
        [value("0.0 as f64"), 0.0.into(), value("-0.0 as f64")],
        [value("-(0.0 as f64)"), (-0.0).into(), value("(0.0 as f64) * -1")],
        [value("Sqrt(-1 as f32)"), f32::from_bits(0x7FC0_0000).into(), value("(0 as f32) / 0")],
        [value("\"ab\""), value("\"a\" + \"b\""), Value::string("ab").unwrap()],
        [value("{.a = 1 << 300}"), value("{.a = 2 << 299}"), value("{.a = Pow(2, 300)}")],
    ];
    for (i, group) in groups.iter().enumerate() {
        for (j, other) in groups.iter().enumerate() {
            assert!(other.iter().all(|b| (group[0] == *b) == (i == j)), "{group:?} {other:?}");
        }
    }
    assert_eq!(groups.iter().flatten().collect::<HashSet<_>>().len(), groups.len());
    assert!(value("1 + 2").same_type(&value("3")) && !value("3").same_type(&value("4")));
}

#[test]
fn threads_share_a_large_value() {
    fn can_be_shared<T: Send + Sync + 'static>() {}
    let _ = (can_be_shared::<Value>, can_be_shared::<Scope>, can_be_shared::<Error>);

    let big = value("(1 << 5000) as u8192");
    let sum = |step| (0..1000).fold(big.clone(), |sum, _| (sum + Value::literal(step)).unwrap());
    let sums = thread::scope(|threads| {
        [1, 2, 3].map(|step| threads.spawn(move || sum(step))).map(|thread| thread.join().unwrap())
    });
    assert_eq!(
        sums.map(|sum| u32::try_from((sum - &big).unwrap())),
        [Ok(1000), Ok(2000), Ok(3000)]
    );
    assert_eq!(big, value("(1 << 5000) as u8192"));
}

#[test]
fn text_of_any_length_goes_in_and_out() {
    for len in [1, 126, 127, 128, 129, 5000] {
        let text = "7".repeat(len);
        assert_eq!(text.parse::<Value>().unwrap().to_string(), text);
    }
    let n = Value::from(-255);
    assert_eq!(format!("{n:6}|{n:<6}|{n:06}|{n:.1}|{n:?}"), "  -255|-255  |-00255|-255|-255: i32");
    assert_eq!(n.to_string_radix(16).unwrap(), "-0xFF");
    assert_eq!(kind(n.to_string_radix(3)), ErrorKind::InvalidArgument);
    assert_eq!("-5".parse(), Ok(Value::literal(-5)));
    for text in ["", "-5", "1\0", "é"] {
        assert_eq!(kind(Value::parse(text, ParseFlags::CARBON)), ErrorKind::Syntax);
    }
    let error = Value::parse_as(Type::I8, "300", ParseFlags::CARBON).unwrap_err();
    assert!(error.to_string().ends_with("does not fit in i8, which holds -128 to 127"), "{error}");
}

#[test]
fn bytes_and_fractions_are_exact() {
    for value in ["0", "-(1 << 300)", "-1.0 / 3", "0.1 as f80", "-5 as Int(7)", "true"].map(value) {
        assert_eq!(Value::from_le_bytes(value.ty(), &value.to_le_bytes().unwrap()), Ok(value));
    }
    assert_eq!(kind(Value::from_le_bytes(Type::I32, &[])), ErrorKind::InvalidArgument);
    assert_eq!(kind(value("i32").to_le_bytes()), ErrorKind::Type);
    let x = Value::from(-0.375);
    assert_eq!((x.numerator(), x.denominator()), (Ok(value("-3")), Ok(value("8"))));
    assert_eq!(kind(Value::from(f64::NAN).numerator()), ErrorKind::OutOfRange);
    assert_eq!([Kind::Int, Kind::Uint].map(|kind| value("255").least_width(kind)), [Ok(9), Ok(8)]);
}

#[test]
fn primitives_take_only_their_own_kind() {
    assert_eq!([true, false].map(|truth| Value::from(truth).try_into()), [Ok(true), Ok(false)]);
    assert_eq!(f64::try_from(value("1.0 / 3")), Ok(1.0 / 3.0));
    assert_eq!(kind(f64::try_from(value("1 << 1024"))), ErrorKind::OutOfRange);
    assert_eq!(kind(f64::try_from(value("true"))), ErrorKind::Type);
    assert_eq!(kind(bool::try_from(value("1"))), ErrorKind::Type);
    assert_eq!(kind(i32::try_from(value("1.0"))), ErrorKind::Type);
    for ty in [Type::I32, Type::I8] {
        let error = i32::try_from(Value::uninit(ty).unwrap()).unwrap_err();
        assert_eq!(
            error.message(),
            format!("cannot get a Rust i32 from this {ty}: the value is uninit")
        );
    }
    let error = u8::try_from(value("256")).unwrap_err();
    assert_eq!(error.message(), "256 does not fit in u8, which holds 0 to 255");
}

#[test]
fn types_describe_themselves() {
    assert_eq!(Type::float(80), Ok(Type::F80));
    assert_eq!((Type::F64.precision(), Type::I8.precision()), (Some(53), None));
    assert_eq!((Type::INT_LITERAL.width(), Type::U8.kind()), (None, Kind::Uint));
    assert_eq!(Type::uint(7).unwrap().to_string(), "UInt(7)");
    for result in [Type::int(0), Type::uint(u32::MAX), Type::float(24), "i7".parse(), "".parse()] {
        assert_eq!(kind(result), ErrorKind::BadType);
    }
    assert_eq!(kind(Type::BOOL.least()), ErrorKind::Type);
    assert_eq!(value("Int(4 * 8)").to_type(), Ok(Type::I32));
}

#[test]
fn a_constant_type_is_the_one_that_is_made_at_run_time() {
    const I7: Option<Type> = Type::checked_int(7);
    assert_eq!(I7, "Int(7)".parse().ok());
    for width in (0..600).chain([1 << 16, 1 << 23, (1 << 23) + 1, 1 << 24, u32::MAX]) {
        assert_eq!(Type::checked_int(width), Type::int(width).ok());
        assert_eq!(Type::checked_uint(width), Type::uint(width).ok());
        assert_eq!(Type::checked_float(width), Type::float(width).ok());
    }
}

#[test]
fn a_primitive_is_the_value_that_the_library_would_make() {
    macro_rules! check {
        ($($primitive:ident)*) => {$(
            for x in [$primitive::MIN, $primitive::MAX, 0 as $primitive, 1 as $primitive] {
                let ours = Value::from(x);
                let made = Value::from_le_bytes(ours.ty(), &x.to_le_bytes()).unwrap();
                assert_eq!(HashSet::from([&ours, &made]).len(), 1, "{ours:?}");
                assert_eq!($primitive::try_from(made), Ok(x));
            }
        )*};
    }
    check!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize f32 f64);
    for n in [i64::MIN.into(), i128::from(i64::MAX) + 1, i128::MIN, -1] {
        assert_eq!(Ok(Value::literal(n)), n.to_string().parse());
    }
    assert_eq!(i8::try_from(value("-3 as Int(100)")), Ok(-3));
    assert_eq!(u128::try_from(value("5 as i1024")), Ok(5));
    assert_eq!(kind(u64::try_from(value("-1 as Int(7)"))), ErrorKind::OutOfRange);
}

#[test]
fn objects_lend_their_parts() {
    let outer = value(r#"{.text = "a\0b", .inner = {.n = 1 << 300}}"#);
    let fields: Vec<_> = outer.fields().collect();
    assert_eq!((fields[0].0, fields[0].1.string_bytes()), ("text", Ok(&b"a\0b"[..])));
    assert_eq!(outer.type_name().unwrap(), "{.text: String, .inner: {.n: IntLiteral}}");
    assert_eq!(kind(Value::from_type(outer.ty())), ErrorKind::Type);
    assert_eq!(kind(Value::uninit(outer.ty())), ErrorKind::Type);
    let inner = fields[1].1.clone();
    drop(outer);
    assert_eq!(inner, value("{.n = 1 << 300}"));

    assert_eq!(Value::default().fields().len(), 0);
    assert_eq!(Value::string("").unwrap().string_bytes(), Ok(&[][..]));
    assert_eq!(Value::string([0xFF]).unwrap().string_bytes(), Ok(&[0xFF][..]));
    assert_eq!(kind(inner.string_bytes()), ErrorKind::Type);
    assert_eq!(kind(inner.pointer_offset()), ErrorKind::Type);
    assert_eq!(kind(Value::pointer(64, 0, 0, 1)), ErrorKind::InvalidArgument);
}
