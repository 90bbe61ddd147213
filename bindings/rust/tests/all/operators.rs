//! What may stand beside an operator, and `Sum` and `Product`.

use carbonnum::{ErrorKind, Operand, Result, Type, Value};

use crate::{kind, message, value};

#[test]
fn a_rust_integer_is_a_literal() {
    let a = Value::from(6i8);
    let right = [&a + 1, &a - 1, &a * 2, &a / 4, &a % 4, &a << 1, &a >> 1, &a & 3, &a | 1, &a ^ 3];
    assert_eq!(right, [7i8, 5, 12, 1, 2, 12, 3, 2, 7, 5].map(|n| Ok(n.into())));
    let typed = [&a + 1u8, &a + 1i16, &a + 1u32, &a + 1i64, &a + 1usize, &a + 1i128, &a + 1u128];
    assert_eq!(typed, [(); 7].map(|()| Ok(7i8.into())));
    assert_eq!(message(&a + 300), "300 does not fit in i8, which holds -128 to 127");
    assert_eq!(Value::from(0.5f32) * 3, Ok(1.5f32.into()));
}

#[test]
fn the_widest_rust_integers_keep_their_values() {
    let zero = Value::default();
    assert_eq!(&zero + u128::MAX, Ok(value("(1 << 128) - 1")));
    assert_eq!(&zero + u64::MAX, Ok(value("(1 << 64) - 1")));
    assert_eq!(&zero + i128::MIN, Ok(value("-(1 << 127)")));
}

#[test]
fn a_rust_float_is_a_value_of_its_type() {
    assert_eq!(Value::from(1f32) + 0.5f32, Ok(1.5f32.into()));
    assert_eq!(Value::from(1f32) + 0.5, Ok(1.5f64.into()));
    assert_eq!(kind(Value::from(1i64) + 0.5), ErrorKind::Type);
}

#[test]
fn a_chain_passes_its_first_error_on() {
    let (a, b, zero) = (&Value::from(100i8), &Value::from(7i8), &Value::from(0i8));
    assert_eq!(a + b + b, Ok(114i8.into()));
    assert_eq!(a - b * b, Ok(51i8.into()));
    assert_eq!(a / b - b.clone(), Ok(7i8.into()));
    assert_eq!(a + a - a, a + a);
    assert_eq!(kind(a + a - a), ErrorKind::Overflow);
    assert_eq!(kind(a + b / zero + a), ErrorKind::DivisionByZero);
}

#[test]
fn a_function_can_take_any_operand() {
    fn twice(a: &Value, b: impl Operand) -> Result<Value> {
        (a + b)? * 2
    }
    let one = Value::from(1);
    assert_eq!(
        [twice(&one, 1), twice(&one, &one), twice(&one, -&one)],
        [4, 4, 0].map(|n| Ok(n.into()))
    );
}

#[test]
fn rust_infers_the_types_beside_an_operator() -> Result<()> {
    let a = Value::from(6);
    assert_eq!((&a + &1.into())?, Value::from(7));
    assert_eq!((&a + &"2".parse()?)?, Value::from(8));
    assert_eq!((a.clone() * &Default::default())?, Value::from(0));
    assert_eq!((&a + 1).unwrap().to_string(), "7");
    Ok(())
}

#[test]
fn sums_and_products_go_from_the_left_and_stop_at_an_error() {
    let values = [100i8, -100, 100, 2].map(Value::from);
    assert_eq!(values.iter().sum::<Result<Value>>(), Ok(102i8.into()));
    assert_eq!(kind(values.iter().product::<Result<Value>>()), ErrorKind::Overflow);
    assert_eq!(
        kind(values.iter().rev().cycle().take(8).sum::<Result<Value>>()),
        ErrorKind::Overflow
    );
    let factorial: Result<Value> = (1..=25).map(Value::literal).product();
    assert_eq!(factorial, Ok(Value::literal((1..=25).product())));

    let mut items = [1.into(), 1u32.into(), Value::from(3)].into_iter();
    assert_eq!(kind(items.by_ref().sum::<Result<Value>>()), ErrorKind::Type);
    assert_eq!(items.next(), Some(3.into()));
}

#[test]
fn a_sum_of_one_item_or_none() {
    let sum = |items: &[Value]| items.iter().sum::<Result<Value>>();
    assert_eq!(sum(&[]), Ok(Value::literal(0)));
    assert_eq!(std::iter::empty::<Value>().product::<Result<Value>>(), Ok(Value::literal(1)));
    assert_eq!(sum(&[(-0.0).into()]), Ok((-0.0).into()));
    assert_eq!(sum(&[Value::uninit(Type::I8).unwrap()]), Value::uninit(Type::I8));
    assert_eq!(kind(sum(&[true.into()])), ErrorKind::Type);
}
