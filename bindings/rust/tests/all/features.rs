//! The optional features.

#[cfg(feature = "serde")]
mod serde {
    use carbonnum::{Type, Value};

    use crate::operations::one_of_each_kind;
    use crate::value;

    /// A program, and the type and bytes that are stored for its value. Users have files of these,
    /// so a row may be added but never changed.
    const STORED: &[(&str, &str, &str)] = &[
        ("0", "IntLiteral", "00"),
        ("-129", "IntLiteral", "7fff"),
        ("1 << 64", "IntLiteral", "000000000000000001"),
        ("-1.0 / 300", "RealLiteral", "ffff2c01"),
        ("-2 as i16", "i16", "feff"),
        ("-1 as Int(7)", "Int(7)", "7f"),
        ("1 as UInt(1)", "UInt(1)", "01"),
        ("1.5 as f32", "f32", "0000c03f"),
        ("-(0.0 as f16)", "f16", "0080"),
        ("BitCast(0xFF800005 as u32, f32)", "f32", "050080ff"),
        ("1 as f80", "f80", "0000000000000080ff3f"),
        ("1 as bf16", "bf16", "803f"),
        ("-6 as f4e2m1fn", "f4e2m1fn", "0f"),
        ("true", "bool", "01"),
        (r#""a\xFF""#, "String", "61ff"),
        ("u8", "type", "7538"),
    ];

    #[test]
    fn stored_text_is_written_and_read() {
        for (program, ty, bytes) in STORED {
            let json = format!(r#"{{"type":"{ty}","bytes":"{bytes}"}}"#);
            assert_eq!(serde_json::to_string(&value(program)).unwrap(), json);
            assert_eq!(serde_json::from_str::<Value>(&json).unwrap(), value(program));
        }
        let (uninit, json) = (Value::uninit(Type::I8).unwrap(), r#"{"type":"i8","bytes":null}"#);
        assert_eq!(serde_json::to_string(&uninit).unwrap(), json);
        assert_eq!(serde_json::from_str::<Value>(json).unwrap(), uninit);
        assert_eq!(serde_json::to_string(&Type::BF16).unwrap(), r#""bf16""#);
        assert_eq!(serde_json::from_str::<Type>(r#""Int(7)""#).unwrap(), Type::int(7).unwrap());
    }

    #[test]
    fn stored_bytes_are_written_and_read() {
        for (value, stored) in [
            (Value::from(-2i16), &b"\x03\0\0\0\0\0\0\0i16\x01\x02\0\0\0\0\0\0\0\xFE\xFF"[..]),
            (Value::uninit(Type::F32).unwrap(), b"\x03\0\0\0\0\0\0\0f32\0"),
        ] {
            assert_eq!(bincode::serialize(&value).unwrap(), stored);
            assert_eq!(bincode::deserialize::<Value>(stored).unwrap(), value);
        }
    }

    #[test]
    fn a_value_comes_back_identical_or_is_refused() {
        let mut values = one_of_each_kind();
        values.extend(["1.0e-400", "f512.Max", "IntLiteral", "type", "\"\""].map(value));
        let (stored, refused): (Vec<_>, Vec<_>) =
            values.into_iter().partition(|value| serde_json::to_string(value).is_ok());
        let refused: Vec<_> = refused.iter().map(Value::to_string).collect();
        assert_eq!(refused, ["{.a = 1}", "{.a: i32}", "IntLiteral(3)", "&array1[0]"]);
        let (json, bytes) =
            (serde_json::to_vec(&stored).unwrap(), bincode::serialize(&stored).unwrap());
        assert_eq!(serde_json::from_slice::<Vec<Value>>(&json).unwrap(), stored);
        assert_eq!(bincode::deserialize::<Vec<Value>>(&bytes).unwrap(), stored);
    }

    #[test]
    fn damaged_data_is_refused() {
        for (json, complaint) in [
            (r#"{"type":"i7","bytes":"00"}"#, "no such type"),
            (r#"{"type":"i16","bytes":"00"}"#, "cannot read i16: its size is 2, and not 1"),
            (r#"{"type":"Int(7)","bytes":"ff"}"#, "bits that Int(7) lacks"),
            (r#"{"type":"RealLiteral","bytes":"0100"}"#, "cannot read RealLiteral"),
            (r#"{"type":"i8","bytes":"0"}"#, "hexadecimal"),
            (r#"{"type":"i8","bytes":"é"}"#, "hexadecimal"),
            (r#"{"type":"i8","byte":"00"}"#, "unknown field"),
            (r#"{"type":"i8","type":"u8"}"#, "duplicate field"),
            (r#"{"bytes":"00"}"#, "missing field"),
            ("5", "a value's type and bytes"),
        ] {
            let error = serde_json::from_str::<Value>(json).unwrap_err().to_string();
            assert!(error.contains(complaint), "{json}: {error}");
        }
    }
}

#[cfg(feature = "num-bigint")]
mod num_bigint {
    use carbonnum::{ErrorKind, Type, Value};
    use num_bigint::{BigInt, BigUint};

    use crate::{kind, value};

    #[test]
    fn a_big_integer_is_a_literal() {
        for literal in
            ["0", "128", "-128", "-129", "1 << 63", "(1 << 512) - 1", "-(1 << 999)"].map(value)
        {
            let big: BigInt = literal.to_string().parse().unwrap();
            assert_eq!(BigInt::try_from(&literal).as_ref(), Ok(&big));
            assert_eq!(Value::try_from(big.magnitude()), literal.abs());
            assert_eq!(Value::try_from(big), Ok(literal));
        }
        assert_eq!(BigUint::try_from(Value::from(255u8)), Ok(255u8.into()));
        assert_eq!(BigInt::try_from(value("-1 as Int(7)")), Ok((-1).into()));
    }

    #[test]
    fn the_older_version_is_served_too() {
        let big = num_bigint_04::BigInt::from(-5) << 200u32;
        assert_eq!(Value::try_from(&big), Ok(value("-5 << 200")));
        assert_eq!(value("-5 << 200").try_into(), Ok(big));
    }

    #[test]
    fn what_does_not_fit_is_an_error() {
        assert_eq!(kind(BigUint::try_from(Value::from(-1))), ErrorKind::OutOfRange);
        assert_eq!(kind(BigInt::try_from(Value::from(1.0))), ErrorKind::Type);
        assert_eq!(kind(BigInt::try_from(Value::uninit(Type::I8).unwrap())), ErrorKind::Undefined);
        assert_eq!(kind(Value::try_from(BigInt::from(1) << (1 << 24))), ErrorKind::Limit);
    }
}

#[cfg(feature = "half")]
mod half {
    use carbonnum::{arrays::convert_each, Env, ErrorKind, Type, Value};
    use half::{bf16, f16};

    use crate::{kind, value};

    #[test]
    fn every_half_goes_in_and_out_unchanged() {
        for bits in 0..=u16::MAX {
            let (half, brain) =
                (Value::from(f16::from_bits(bits)), Value::from(bf16::from_bits(bits)));
            assert_eq!((half.ty(), brain.ty()), (Type::F16, Type::BF16));
            assert_eq!(f16::try_from(half).map(f16::to_bits), Ok(bits));
            assert_eq!(bf16::try_from(brain).map(bf16::to_bits), Ok(bits));
        }
    }

    #[test]
    fn a_half_is_a_result_an_operand_and_an_element() {
        assert_eq!(f16::try_from(value("0.1")), Ok(f16::from_f32(0.1)));
        assert_eq!(kind(f16::try_from(value("70000"))), ErrorKind::OutOfRange);
        assert_eq!(kind(f16::try_from(Value::uninit(Type::F16).unwrap())), ErrorKind::Undefined);
        assert_eq!(value("2048 as f16") + f16::ONE, Ok(value("2048 as f16")));
        let mut out = [bf16::ZERO; 2];
        convert_each(&mut out, &[0.1f32, -3.0], Env::new()).unwrap();
        assert_eq!(out, [0.1, -3.0].map(bf16::from_f32));
    }
}
