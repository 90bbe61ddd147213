//! The rows that time the crate beside `rustc_apfloat`. Both sides get the same numbers, each in its
//! own form, and must give the same results.

use std::cmp::Ordering;
use std::fmt::Display;
use std::hint::black_box;

use carbonnum::{Env, Op, ParseFlags, Raised, Rounding, Type, Value};
use rustc_apfloat::ieee::{Double, IeeeFloat, Quad, Semantics, Single};
use rustc_apfloat::{Float, FloatConvert, Round, StatusAnd};

use crate::numbers::{items, numbers};
use crate::timing::{Loop, Table, Target};

/// A result of either side, as a number that both must agree on.
trait Answer {
    fn bits(self) -> u128;
}

macro_rules! answers {
    ($([$($generics:tt)*] $type:ty, |$x:ident| $bits:expr;)*) => {$(
        impl<$($generics)*> Answer for $type {
            fn bits(self) -> u128 {
                let $x = self;
                $bits
            }
        }
    )*};
}

answers! {
    [] Value, |x| x.to_le_bytes().unwrap().iter().rfold(0, |bits, &b| bits << 8 | u128::from(b));
    [] (Value, Raised), |x| x.0.bits();
    [] i128, |n| u128::from(n as u64);
    [] Option<Ordering>, |order| order.map_or(2, |order| order as u128);
    [S: Semantics] IeeeFloat<S>, |x| x.to_bits();
    [T: Answer] StatusAnd<T>, |x| x.value.bits();
    [T: Answer, E: std::fmt::Debug] Result<T, E>, |x| x.unwrap().bits();
}

/// Adds rows of the form `name: |item| the crate's call, the peer's call;`.
macro_rules! rows {
    ($table:ident, $ty:ident, $ours:ident, $peers:ident; $($name:expr => |$item:pat_param| $our:expr, $peer:expr;)*) => {$(
        let name = format!("{} {}", $ty, $name);
        let agree = $ours.iter().map(|$item| $our.bits()).eq($peers.iter().map(|$item| $peer.bits()));
        assert!(agree, "the results of {name} differ");
        $table.add(name, Loop::over($ours, move |$item| $our), Loop::over($peers, move |$item| $peer));
    )*};
}

/// `A` and `B` are the formats to convert to.
fn format<F, A, B>(table: &mut Table, ty: Type, [to_a, to_b]: [Type; 2])
where
    F: FloatConvert<A> + FloatConvert<B> + Answer + Display + 'static,
    A: Float + Answer,
    B: Float + Answer,
{
    let ours = numbers(ty);
    let peers = ours.iter().map(|values| values.clone().map(|value| F::from_bits(value.bits())));
    let peers = &*peers.collect::<Vec<_>>().leak();
    let (env, up) = black_box((Env::new(), Env::from(Rounding::Up)));
    let (even, upward) = black_box((Round::NearestTiesToEven, Round::TowardPositive));
    rows! { table, ty, ours, peers;
        "a + b" => |[a, b, _]| a + b, *a + *b;
        "a - b" => |[a, b, _]| a - b, *a - *b;
        "a * b" => |[a, b, _]| a * b, *a * *b;
        "a / b" => |[a, b, _]| a / b, *a / *b;
        "mul_add" => |[a, b, c]| a.mul_add(b, c), a.mul_add(*b, *c);
        "add_ieee, upward" => |[a, b, _]| a.add_ieee(b, up), a.add_r(*b, upward);
        "mul_ieee, upward" => |[a, b, _]| a.mul_ieee(b, up), a.mul_r(*b, upward);
        "div_ieee, upward" => |[a, b, _]| a.div_ieee(b, up), a.div_r(*b, upward);
        "fmod" => |[a, b, _]| a.fmod(b), a.c_fmod(*b);
        "rint" => |[a, ..]| Op::Rint.fold_ieee(env, &[a]), a.round_to_integral(even);
        "next_up" => |[a, ..]| a.next_up(), a.next_up();
        "compare" => |[a, b, _]| a.compare(b), a.partial_cmp(b);
        format!("to {to_a}") => |[a, ..]| a.convert_ieee(to_a, env),
            FloatConvert::<A>::convert_r(*a, even, &mut false);
        format!("to {to_b}") => |[a, ..]| a.convert_ieee(to_b, env),
            FloatConvert::<B>::convert_r(*a, even, &mut false);
        format!("cast to {to_a}") => |[a, ..]| a.cast(to_a), FloatConvert::<A>::convert(*a, &mut false);
        "to i64" => |[a, ..]| a.convert_ieee(Type::I64, env), a.to_i128_r(64, even, &mut false);
    }

    let integers = items(|random| random.next() as i64 >> (random.next() % 64));
    let values = &*integers.iter().map(|&n| Value::from(n)).collect::<Vec<_>>().leak();
    rows! { table, ty, values, integers;
        "from i64" => |n| n.convert_ieee(ty, env), F::from_i128_r((*n).into(), even);
    }

    let texts = items(|random| random.number(ty).to_string());
    rows! { table, ty, texts, texts;
        "parse" => |text| Value::parse_ieee(ty, text, ParseFlags::RELAXED, env),
            F::from_str_r(text, even);
    }

    // The digits may differ, since the peer's are not the shortest.
    let print = Loop::over(ours, |[a, ..]| a.to_string());
    table.add(format!("{ty} to_string"), print, Loop::over(peers, |[a, ..]| a.to_string()));
}

pub fn table() -> Table {
    let mut table = Table::new("rustc_apfloat", Target::SpeedAtLeast(3.0));
    format::<Single, Double, Quad>(&mut table, Type::F32, [Type::F64, Type::F128]);
    format::<Double, Single, Quad>(&mut table, Type::F64, [Type::F32, Type::F128]);
    format::<Quad, Single, Double>(&mut table, Type::F128, [Type::F32, Type::F64]);
    table
}
