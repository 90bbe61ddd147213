//! The part of the C API that the crate uses. `check.rs` holds it against the headers.
//!
//! The `SAFETY` comments of the crate rest on these rules of `carbonnum.h`:
//!
//! - An output value must be zeroed or live, and is live after the call, also one that fails.
//!   [`Value`](crate::Value) keeps a *live* value at all times.
//! - A function checks its types, constants and lengths, and answers a wrong one with a status.
//! - It keeps no pointer to an argument, and writes through no `const` pointer.
//!
//! Nothing here takes a callback, so C never calls Rust, and no panic can cross the boundary.

#![allow(non_camel_case_types)]

use std::ffi::{c_char, c_void};

#[cfg(test)]
mod check;

/// `MaybeUninit`, since C leaves the bytes that a value does not use undefined. Some hold pointers.
#[repr(C, align(8))]
pub struct cnum_value(std::mem::MaybeUninit<[u64; 6]>);

impl cnum_value {
    /// The integer literal 0.
    pub const ZERO: Self = Self(std::mem::MaybeUninit::new([0; 6]));
}

#[repr(C)]
pub struct cnum_scope([u8; 0]);

pub type Status = i32;
type In = *const cnum_value;
type Out = *mut cnum_value;
type Text = *const c_char;
type Buffer = *mut c_char;

/// Declares a public enum that mirrors a C one. A variant has the name of its C constant.
macro_rules! c_enum {
    ($(#[$meta:meta])* $name:ident { $($(#[$doc:meta])* $variant:ident = $number:literal,)* }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum $name {
            $($(#[$doc])* $variant = $number,)*
        }

        #[allow(dead_code)] // Some enums only go to C, and never come back.
        impl $name {
            pub(crate) const VARIANTS: &'static [Self] = &[$(Self::$variant),*];

            pub(crate) fn from_raw(number: i32) -> Self {
                match number {
                    $($number => Self::$variant,)*
                    _ => unreachable!("the C library gave an unknown {}", stringify!($name)),
                }
            }
        }
    };
}

macro_rules! constants {
    ($($name:ident: $type:ty = $number:literal;)*) => {
        $(pub const $name: $type = $number;)*

        #[cfg(test)]
        const CONSTANTS: &[(&str, i64)] = &[$((stringify!($name), $name as i64)),*];
    };
}

macro_rules! functions {
    ($(fn $name:ident($($parameter:ident: $type:ty),* $(,)?) $(-> $result:ty)?;)*) => {
        extern "C" {
            $(pub fn $name($($parameter: $type),*) $(-> $result)?;)*
        }

        /// Each function's name, and how C spells its result and its parameters.
        #[cfg(test)]
        #[allow(unused_parens)] // They make `()` of a missing result.
        fn prototypes() -> Vec<(&'static str, String, Vec<String>)> {
            use check::CType;
            vec![$((stringify!($name), <($($result)?)>::c(), vec![$(<$type>::c()),*])),*]
        }
    };
}

constants! {
    CNUM_OK: Status = 0;
    CNUM_ORDER_LESS: i32 = -1;
    CNUM_ORDER_EQUAL: i32 = 0;
    CNUM_ORDER_GREATER: i32 = 1;
    CNUM_ORDER_UNORDERED: i32 = 2;
    CNUM_PARSE_RELAXED: u32 = 1;
    CNUM_PARSE_IEEE_RANGE: u32 = 2;
}

functions! {
    fn cnum_status_name(status: Status) -> Text;
    fn cnum_free_thread_cache();

    fn cnum_type_make(out: *mut u32, kind: i32, width: u32) -> Status;
    fn cnum_type_parse(out: *mut u32, text: Text, len: usize) -> Status;
    fn cnum_type_format(buffer: Buffer, capacity: usize, ty: u32) -> isize;
    fn cnum_type_kind(ty: u32) -> i32;
    fn cnum_type_width(ty: u32) -> u32;
    fn cnum_type_precision(ty: u32) -> u32;
    fn cnum_type_least(out: Out, ty: u32) -> Status;
    fn cnum_type_greatest(out: Out, ty: u32) -> Status;

    fn cnum_clear(value: Out);
    fn cnum_copy(out: Out, value: In) -> Status;
    fn cnum_type_of(value: In) -> u32;
    fn cnum_uninit(out: Out, ty: u32) -> Status;
    fn cnum_is_uninit(value: In) -> bool;
    fn cnum_from_bytes(out: Out, ty: u32, bytes: *const c_void, len: usize) -> Status;
    fn cnum_to_bytes(bytes: *mut c_void, len: usize, value: In) -> Status;
    fn cnum_byte_size(out: *mut usize, value: In) -> Status;
    fn cnum_numerator(out: Out, value: In) -> Status;
    fn cnum_denominator(out: Out, value: In) -> Status;
    fn cnum_least_width(out: *mut u32, kind: i32, value: In) -> Status;
    fn cnum_same_type(a: In, b: In) -> bool;
    fn cnum_identical(a: In, b: In) -> bool;
    fn cnum_hash(value: In) -> u64;
    fn cnum_compare(out: *mut i32, a: In, b: In) -> Status;
    fn cnum_classify(out: *mut i32, value: In) -> Status;

    fn cnum_from_type(out: Out, ty: u32) -> Status;
    fn cnum_to_type(out: *mut u32, value: In) -> Status;
    fn cnum_from_string(out: Out, text: Text, len: usize) -> Status;
    fn cnum_to_string(text: *mut Text, len: *mut usize, value: In) -> Status;
    fn cnum_field_count(value: In) -> usize;
    fn cnum_field_name(value: In, index: usize) -> Text;
    fn cnum_field_value(value: In, index: usize) -> In;
    fn cnum_from_array(out: Out, width: u32, array: u64, element_size: u64, length: u64) -> Status;
    fn cnum_to_offset(array: *mut u64, byte_offset: *mut u64, pointer: In) -> Status;

    fn cnum_parse(out: Out, text: Text, len: usize, flags: u32) -> Status;
    fn cnum_parse_as(out: Out, to: u32, text: Text, len: usize, flags: u32) -> Status;
    fn cnum_explain_parse(
        buffer: Buffer, capacity: usize, to: u32, text: Text, len: usize, flags: u32,
    ) -> isize;
    fn cnum_format_radix(buffer: Buffer, capacity: usize, radix: u32, value: In) -> isize;
    fn cnum_format_type_of(buffer: Buffer, capacity: usize, value: In) -> isize;

    fn cnum_check_conversion(out: *mut i32, exact: *mut bool, to: u32, from: u32) -> Status;
    fn cnum_check_value_conversion(out: *mut i32, exact: *mut bool, to: u32, value: In) -> Status;
    fn cnum_explain_conversion(buffer: Buffer, capacity: usize, to: u32, from: u32) -> isize;
    fn cnum_explain_value_conversion(buffer: Buffer, capacity: usize, to: u32, value: In) -> isize;

    fn cnum_op_name(op: i32) -> Text;
    fn cnum_op_arity(op: i32) -> u32;
    fn cnum_run(out: Out, flag: *mut i32, op: i32, policy: i32, a: In, b: In, c: In) -> Status;
    fn cnum_fold(out: Out, flag: *mut i32, op: i32, policy: i32, a: In, b: In, c: In) -> Status;
    fn cnum_apply(out: Out, op: i32, mode: i32, a: In, b: In, c: In) -> Status;
    fn cnum_result_type(out: *mut u32, op: i32, a: u32, b: u32) -> Status;
    fn cnum_explain(
        buffer: Buffer, capacity: usize, status: Status, op: i32, a: In, b: In, c: In,
    ) -> isize;

    fn cnum_scope_new() -> *mut cnum_scope;
    fn cnum_scope_free(scope: *mut cnum_scope);
    fn cnum_scope_set_mode(scope: *mut cnum_scope, mode: i32) -> Status;
    fn cnum_scope_set_limit(scope: *mut cnum_scope, limit: i32, amount: u64) -> Status;
    fn cnum_eval(out: Out, scope: *mut cnum_scope, text: Text, len: usize) -> Status;
    fn cnum_define(scope: *mut cnum_scope, name: Text, len: usize, value: In) -> Status;
    fn cnum_diagnostic_message(scope: *const cnum_scope) -> Text;
    fn cnum_diagnostic_fix(scope: *const cnum_scope) -> Text;
    fn cnum_diagnostic_start(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_end(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_line(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_column(scope: *const cnum_scope) -> usize;
}
