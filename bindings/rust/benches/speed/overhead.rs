//! The rows that time the crate beside the C call that does the same work.

use std::hint::black_box;
use std::ptr::null;

use carbonnum::{Env, Op, ParseFlags, Policy, Rounding, Signless, Type, Value};

use crate::c::*;
use crate::numbers::{items, numbers};
use crate::timing::{Loop, Table, Target};

/// Adds rows of the form `name: |item| the crate's call, the C call;`. The C call may use the
/// `Outputs` under the name that is given first.
macro_rules! rows {
    ($table:ident, $items:expr, $ty:expr, $o:ident; $($name:literal: |$item:pat_param| $ours:expr, $c:expr;)*) => {
        let all = $items;
        $(
            #[allow(unused_mut, unused_variables)] // One function has no output.
            let mut $o = Outputs::default();
            // SAFETY: The operands and the outputs are live.
            let c = Loop::over(all, move |$item| unsafe { $c });
            $table.add(format!("{} {}", $ty, $name), Loop::over(all, move |$item| $ours), c);
        )*
    };
}

fn integers(table: &mut Table, ty: Type) {
    let (op, policy) = black_box((Op::Mul, Policy::Checked));
    rows! { table, numbers(ty), ty, o;
        "a + b": |[a, b, _]| a + b, cnum_add(&mut o.value, a, b);
        "a * b": |[a, b, _]| a * b, cnum_mul(&mut o.value, a, b);
        "a / b": |[a, b, _]| a / b, cnum_div(&mut o.value, a, b);
        "a ^ b": |[a, b, _]| a ^ b, cnum_xor(&mut o.value, a, b);
        "checked_add": |[a, b, _]| a.checked_add(b),
            cnum_add_checked(&mut o.value, &mut o.flag, a, b);
        "overflowing_mul": |[a, b, _]| a.overflowing_mul(b),
            cnum_mul_checked(&mut o.value, &mut o.flag, a, b);
        "wrapping_sub": |[a, b, _]| a.wrapping_sub(b), cnum_sub_wrap(&mut o.value, a, b);
        "saturating_add": |[a, b, _]| a.saturating_add(b), cnum_add_saturate(&mut o.value, a, b);
        "compare": |[a, b, _]| a.compare(b), cnum_compare(&mut o.flag, a, b);
        "wrapping_convert to i16": |[a, ..]| a.wrapping_convert(Type::I16),
            cnum_convert_wrap(&mut o.value, Type::I16, a);
        "Op::fold": |[a, b, _]| op.fold(policy, &[a, b]),
            cnum_fold(&mut o.value, &mut o.flag, op as i32, policy as i32, a, b, null());
        "clone": |[a, ..]| a.clone(), cnum_copy(&mut o.value, a);
    }
}

fn words(table: &mut Table, ty: Type) {
    let (op, one) = (black_box(Op::Add), &*Box::leak(Box::new(Value::literal(1))));
    rows! { table, numbers(ty), ty, o;
        "a + 1": |[a, ..]| a + 1, cnum_add(&mut o.value, a, one);
        "a * b + c": |[a, b, c]| a * b + c,
            cnum_mul(&mut o.value, a, b) == 0 && cnum_add(&mut o.value, &o.value, c) == 0;
        "is_lt": |[a, b, _]| a.is_lt(b), cnum_lt(&mut o.value, a, b);
        "abs": |[a, ..]| a.abs(), cnum_abs(&mut o.value, a);
        "rotate_left": |[a, b, _]| a.rotate_left(b), cnum_rotl(&mut o.value, a, b);
        "count_ones": |[a, ..]| a.count_ones(), cnum_popcount_u32(a);
        "Op::apply": |[a, b, _]| op.apply(&[a, b]),
            cnum_apply(&mut o.value, op as i32, 0, a, b, null());
        "Op::fold_signless": |[a, b, _]| op.fold_signless(Signless::NSW, &[a, b]),
            cnum_fold_signless(&mut o.value, op as i32, 2, a, b, null());
        "to a Rust i64": |[a, ..]| i64::try_from(a), cnum_to_i64(&mut o.word, a);
    }
}

fn floats(table: &mut Table, ty: Type) {
    let up = black_box(Env::from(Rounding::Up));
    rows! { table, numbers(ty), ty, o;
        "a + b": |[a, b, _]| a + b, cnum_add(&mut o.value, a, b);
        "a / b": |[a, b, _]| a / b, cnum_div(&mut o.value, a, b);
        "mul_add": |[a, b, c]| a.mul_add(b, c), cnum_fma(&mut o.value, a, b, c);
        "mul_ieee, upward": |[a, b, _]| a.mul_ieee(b, up),
            cnum_mul_ieee(&mut o.value, &mut o.raised, Rounding::Up as u32, a, b);
    }
}

/// Every call here overflows or fails.
fn errors(table: &mut Table, ty: Type) {
    let edges = items(|random| {
        let positive = random.number(ty).abs().unwrap();
        [ty.greatest().unwrap(), positive, Value::literal(0).convert(ty).unwrap(), 1.5.into()]
    });
    let (op, policy) = black_box((Op::Add, Policy::Trap));
    rows! { table, edges, ty, o;
        "None of checked_add": |[max, b, ..]| max.checked_add(b),
            cnum_add_checked(&mut o.value, &mut o.flag, max, b);
        "Err of an overflow": |[max, b, ..]| max + b, cnum_add(&mut o.value, max, b);
        "Err of Op::fold": |[max, b, ..]| op.fold(policy, &[max, b]),
            cnum_fold(&mut o.value, &mut o.flag, op as i32, policy as i32, max, b, null());
        "Err of a zero divisor": |[_, a, zero, _]| a / zero, cnum_div(&mut o.value, a, zero);
        "Err of two types": |[_, a, _, float]| a ^ float, cnum_xor(&mut o.value, a, float);
        "Err of a conversion": |[max, ..]| max.convert(Type::I8),
            cnum_convert(&mut o.value, Type::I8, max);
    }
}

fn others(table: &mut Table) {
    rows! { table, items(|random| random.next() as i64), Type::I64, o;
        "from a Rust i64": |&n| Value::from(n), cnum_from_i64(&mut o.value, Type::I64, n);
    }
    rows! { table, numbers(Type::F64), Type::F64, o;
        "exp": |[a, ..]| a.exp(), cnum_exp(&mut o.value, a);
    }
    for ty in [Type::I64, Type::F64] {
        rows! { table, items(|random| random.number(ty).to_string()), ty, o;
            "parse_as": |text| Value::parse_as(ty, text, ParseFlags::RELAXED),
                cnum_parse_as(&mut o.value, ty, text.as_ptr(), text.len(), 1);
            "Err of parse_as": |text| Value::parse_as(Type::I8, text, ParseFlags::RELAXED),
                cnum_parse_as(&mut o.value, Type::I8, text.as_ptr(), text.len(), 1);
        }
    }
}

pub fn table() -> Table {
    let mut table = Table::new("the C call", Target::TimeAtMost(1.5));
    let wide = Type::int(1024).unwrap();
    for ty in [Type::U8, Type::I64, Type::I128, Type::U256, wide, Type::INT_LITERAL] {
        integers(&mut table, ty);
    }
    for ty in [Type::I32, Type::I128] {
        words(&mut table, ty);
    }
    for ty in [Type::BF16, Type::F32, Type::F64, Type::F128] {
        floats(&mut table, ty);
    }
    for ty in [Type::I32, Type::I256] {
        errors(&mut table, ty);
    }
    others(&mut table);
    table
}
