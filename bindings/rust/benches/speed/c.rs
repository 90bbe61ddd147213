//! The C functions that the crate is timed against, and the outputs that a C program would keep.

use carbonnum::{Type, Value};

/// A C program's variables. It uses them again for each call, so a large result needs no new memory.
#[derive(Default)]
pub struct Outputs {
    pub value: Value,
    pub flag: i32,
    pub raised: u32,
    pub word: i64,
}

type Out = *mut Value;
type In = *const Value;

// A `Value` is a `cnum_value`, and a `Type` is a `cnum_type`.
extern "C" {
    pub fn cnum_add(out: Out, a: In, b: In) -> i32;
    pub fn cnum_mul(out: Out, a: In, b: In) -> i32;
    pub fn cnum_div(out: Out, a: In, b: In) -> i32;
    pub fn cnum_xor(out: Out, a: In, b: In) -> i32;
    pub fn cnum_lt(out: Out, a: In, b: In) -> i32;
    pub fn cnum_abs(out: Out, a: In) -> i32;
    pub fn cnum_exp(out: Out, a: In) -> i32;
    pub fn cnum_rotl(out: Out, a: In, b: In) -> i32;
    pub fn cnum_fma(out: Out, a: In, b: In, c: In) -> i32;
    pub fn cnum_add_checked(out: Out, flag: *mut i32, a: In, b: In) -> i32;
    pub fn cnum_mul_checked(out: Out, flag: *mut i32, a: In, b: In) -> i32;
    pub fn cnum_sub_wrap(out: Out, a: In, b: In) -> i32;
    pub fn cnum_add_saturate(out: Out, a: In, b: In) -> i32;
    pub fn cnum_mul_ieee(out: Out, raised: *mut u32, env: u32, a: In, b: In) -> i32;
    pub fn cnum_convert(out: Out, to: Type, a: In) -> i32;
    pub fn cnum_convert_wrap(out: Out, to: Type, a: In) -> i32;
    pub fn cnum_compare(order: *mut i32, a: In, b: In) -> i32;
    pub fn cnum_popcount_u32(a: In) -> u32;
    pub fn cnum_apply(out: Out, op: i32, mode: i32, a: In, b: In, c: In) -> i32;
    pub fn cnum_fold(out: Out, flag: *mut i32, op: i32, policy: i32, a: In, b: In, c: In) -> i32;
    pub fn cnum_fold_signless(out: Out, op: i32, flags: u32, a: In, b: In, c: In) -> i32;
    pub fn cnum_copy(out: Out, a: In) -> i32;
    pub fn cnum_from_i64(out: Out, ty: Type, n: i64) -> i32;
    pub fn cnum_to_i64(out: *mut i64, a: In) -> i32;
    pub fn cnum_parse_as(out: Out, to: Type, text: *const u8, len: usize, flags: u32) -> i32;
}
