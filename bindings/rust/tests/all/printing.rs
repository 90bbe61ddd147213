//! The formatting traits, beside those of Rust's own values.

use carbonnum::{Type, Value};
use proptest::prelude::*;

use crate::operations::one_of_each_kind;
use crate::value;

/// Asserts that a primitive and its value print alike.
macro_rules! agree {
    ($x:expr, $($format:literal)*) => {
        let (x, ours) = ($x, Value::from($x));
        $(assert_eq!(format!($format, ours), format!($format, x), "{}", $format);)*
    };
}

proptest! {
    #[test]
    fn an_integer_prints_as_rusts(n in any::<i128>(), shift in 0..128) {
        let n = n >> shift;
        agree!(n, "{}" "{:+}" "{:045}" "{:*^45}" "{:.3}" "{:x}" "{:#X}" "{:#b}" "{:o}" "{:e}" "{:E}");
        agree!(n as i16, "{:x}" "{:#06x}" "{:+#020b}" "{:<#10o}" "{:+012e}" "{:.7e}");
        agree!(n as u8, "{:5}" "{:02X}" "{:#010b}");
    }

    #[test]
    fn a_float_with_a_precision_prints_as_rusts(x in any::<f64>(), n in -4000..4000) {
        agree!(x, "{:.0}" "{:.3}" "{:+.30}" "{:.0e}" "{:.5e}" "{:+030.20E}");
        agree!(n as f32 / 16.0, "{:.0}" "{:.1}" "{:010.2}" "{:<10.3}" "{:e}" "{:.1e}" "{:>12E}");
    }
}

#[test]
fn only_a_number_is_padded_as_one() {
    agree!(true, "{:+}" "{:08}" "{:8}" "{:>8}" "{:-^9}");
    assert_eq!(format!("{:+}|{0:08}|", Value::from(true)), "true|true    |");
    assert_eq!(format!("{:+08.2}|", Value::uninit(Type::I8).unwrap()), "uninit  |");
    assert_eq!(format!("{:+06}|{:>7}", value("i8"), value("\"é\"")), "i8    |    \"é\"");
    assert_eq!(format!("{:+012.1}|", value("{.a = 1}")), "{.a = 1}    |");
}

#[test]
fn infinity_nan_and_negative_zero_have_rusts_signs() {
    agree!(f32::INFINITY, "{:+}" "{:6}" "{:06}" "{:.2}" "{:e}" "{:+.2E}");
    agree!(f64::NEG_INFINITY, "{:+}" "{:06}" "{:.2}" "{:e}");
    agree!(-0.0f64, "{:.1}" "{:+07.2}" "{:e}" "{:.2e}");
    assert_eq!(
        format!("{:+}|{0:5}|{0:<5.1}|{0:05e}", Value::from(-f32::NAN)),
        "nan|  nan|nan  |00nan"
    );
}

#[test]
fn a_precision_rounds_the_exact_value() {
    assert_eq!(format!("{:.3}", value("0.5 as f128")), "0.500");
    assert_eq!(format!("{:.12}|{0:>5}", Value::from(0.1f32)), "0.100000001490|  0.1");
    assert_eq!(format!("{:.4}|{0:.2e}|{0:e}", value("-2.0 / 3")), "-0.6667|-6.67e-1|-2e0 / 3");
    assert_eq!(format!("{:.1}|{:.1}", value("0.25"), value("0.35")), "0.2|0.4");
    assert_eq!(format!("{:e}|{:e}", value("1.0e-30"), value("Pow(10, 100)")), "1e-30|1e100");
}

#[test]
fn another_radix_gives_bits_or_else_a_sign() {
    assert_eq!(format!("{:x}|{0:#b}", value("-1 as Int(7)")), "7f|0b1111111");
    assert_eq!(format!("{:#x}|{0:X}|{0:#08o}", value("-255")), "-0xff|-FF|-0o00377");
    assert_eq!(
        format!("{:#x}|{:b}", Value::from(1f32), value("-1 as f4e2m1fn")),
        "0x3f800000|1010"
    );
    assert_eq!(format!("{:#x}|{0:b}", value("-10.0 / 3")), "-0xa / 0x3|-1010 / 11");
    assert_eq!(format!("{:x}", value("-1 as i1024")), "f".repeat(256));
    assert_eq!(format!("{:#x}|{0:e}", Value::from(true)), "true|true");
}

#[test]
fn every_trait_has_an_answer_for_every_value() {
    let mut values = one_of_each_kind();
    let floats = ["f256.Max", "f256.MinSubnormal", "f80.NaN", "f8e8m0fnu.Min", "f6e2m3fn.Min"];
    values.extend(floats.into_iter().chain(["1.0e-9999", "1.0e9999 / 7", "0.0"]).map(value));
    for x in values {
        let text = format!("{x}|{x:?}|{x:.0}|{x:.900}|{x:x}|{x:#X}|{x:o}|{x:b}|{x:e}|{x:.900E}");
        assert_eq!(text.split('|').filter(|part| !part.is_empty()).count(), 10, "{x:?}");
    }
}
