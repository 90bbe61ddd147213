//! The three orders: Carbon's, the exact one, and IEEE's total order.

use std::cmp::Ordering::{Equal, Greater, Less};

use carbonnum::{ErrorKind, Type, Value};

use crate::{kind, value};

#[test]
fn compare_converts_first_and_compare_exact_does_not() {
    for (a, b, converted, exact) in [
        ("0.1", "0.1 as f32", Ok(Equal), Less),
        ("16777217", "16777216 as f32", Ok(Equal), Greater),
        ("1 as i32", "1 as f32", Err(ErrorKind::Type), Equal),
        ("0 as u8", "-1", Err(ErrorKind::OutOfRange), Greater),
        ("1 as i32", "1.5", Err(ErrorKind::Type), Less),
        ("1 as f16", "1 as bf16", Err(ErrorKind::Type), Equal),
    ] {
        let (a, b) = (value(a), value(b));
        assert_eq!(a.compare(&b).map_err(|error| error.kind()), converted.map(Some), "{a:?}");
        assert_eq!(a.compare_exact(&b), Ok(Some(exact)), "{a:?} {b:?}");
    }
}

#[test]
fn any_two_numbers_compare_exactly() {
    // The rows rise, and the numbers of one row are equal.
    let rows = [
        "-f16.Infinity; -f512.Infinity; -f8e5m2.Infinity",
        "f512.Min",
        "-(1 << 1024)",
        "f64.Min",
        "i64.Min; i64.Min as f32; -(1 << 63)",
        "-6; f4e2m1fn.Min; -6 as i1024",
        "-f256.MinSubnormal",
        "0; 0.0; 0 as u8; -(0.0 as f32); 0 as f8e4m3fnuz; 0 as f80",
        "f512.MinSubnormal",
        "1.0e-400",
        "f8e8m0fnu.Min; 0x1.0p-127",
        "0.1 as f16",
        "0.1",
        "0.1 as f64",
        "0.1 as f32",
        "1.0 / 3",
        "1; 1.0; 1 as UInt(1); 1 as f8e8m0fnu; 1 as tf32; 1 as f128",
        "448; f8e4m3fn.Max",
        "(1 << 53) as f64",
        "(1 << 53) + 1; ((1 << 53) + 1) as i64; ((1 << 53) + 1) as f80",
        "u64.Max",
        "u64.Max as f64",
        "f32.Max",
        "u128.Max",
        "f512.Max",
        "f32.Infinity; bf16.Infinity",
    ];
    let ranked = rows.iter().enumerate();
    let numbers: Vec<_> = ranked
        .flat_map(|(rank, row)| row.split(';').map(move |text| (rank, text, value(text))))
        .collect();
    let nans = ["f32.NaN", "f8e4m3fnuz.NaN", "f256.NaN"].map(value);
    for (rank, text, a) in &numbers {
        for (other_rank, other, b) in &numbers {
            assert_eq!(a.compare_exact(b), Ok(Some(rank.cmp(other_rank))), "{text} and {other}");
        }
        for nan in &nans {
            assert_eq!(
                [a.compare_exact(nan), nan.compare_exact(a)],
                [Ok(None), Ok(None)],
                "{text}"
            );
        }
    }
}

#[test]
fn only_numbers_have_an_exact_order() {
    let one = Value::from(1);
    for other in ["true", "\"1\"", "i32"].map(value) {
        assert_eq!(kind(one.compare_exact(&other)), ErrorKind::Type);
        assert_eq!(kind(other.compare_exact(&other)), ErrorKind::Type);
    }
    for ty in [Type::I32, Type::F32] {
        assert_eq!(kind(one.compare_exact(&Value::uninit(ty).unwrap())), ErrorKind::Undefined);
    }
}

#[test]
fn the_total_order_is_rusts() {
    let floats = [-f32::NAN, f32::NEG_INFINITY, -1.0, -0.0, 0.0, 1e-40, f32::MAX, f32::NAN];
    for (a, b) in floats.iter().flat_map(|a| floats.map(|b| (*a, b))) {
        assert_eq!(Value::from(a).total_cmp(&b.into()), Ok(a.total_cmp(&b)));
    }
    let (one, uninit) = (Value::from(1f32), Value::uninit(Type::F32).unwrap());
    assert_eq!(kind(one.total_cmp(&uninit)), ErrorKind::Undefined);
    assert_eq!(kind(Value::from(1).total_cmp(&1.into())), ErrorKind::Type);
}
