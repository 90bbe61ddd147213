//! The C functions that do not follow from the table of operations.

use std::ffi::{c_char, c_void};

use super::{cnum_note, cnum_scope, cnum_value, Out, Status};
use crate::{Type, Value};

type Text = *const c_char;
type Buffer = *mut c_char;
type Scope = *mut cnum_scope;
type Note = *const cnum_note;

/// An operand, or `None` past the operation's last. C checks that they are as many as it takes.
pub type Operand<'a> = Option<&'a Value>;

pub type cnum_function =
    unsafe extern "C" fn(*mut cnum_value, Scope, *const *const Value, usize, *mut c_void) -> Status;
pub type cnum_resolver = unsafe extern "C" fn(Scope, Text, usize, *mut c_void) -> Status;

safe_functions! {
    safe_prototypes:
    fn cnum_status_name(status: Status) -> Text;
    fn cnum_free_thread_cache();
    fn cnum_scope_new() -> Scope;

    fn cnum_type_make(out: &mut Type, kind: i32, width: u32) -> Status;
    fn cnum_type_width(ty: Type) -> u32;
    fn cnum_type_precision(ty: Type) -> u32;
    fn cnum_type_least(out: &mut Out, ty: Type) -> Status;
    fn cnum_type_greatest(out: &mut Out, ty: Type) -> Status;
    fn cnum_type_infinity(out: &mut Out, ty: Type, negative: bool) -> Status;
    fn cnum_type_nan(
        out: &mut Out, ty: Type, negative: bool, signaling: bool, payload: Option<&Value>,
    ) -> Status;
    fn cnum_type_epsilon(out: &mut Out, ty: Type) -> Status;
    fn cnum_type_least_normal(out: &mut Out, ty: Type) -> Status;
    fn cnum_type_least_subnormal(out: &mut Out, ty: Type) -> Status;

    fn cnum_clear(value: &mut Out);
    fn cnum_copy(out: &mut Out, value: &Value) -> Status;
    fn cnum_uninit(out: &mut Out, ty: Type) -> Status;
    fn cnum_byte_size(out: &mut usize, value: &Value) -> Status;
    fn cnum_same_type(a: &Value, b: &Value) -> bool;
    fn cnum_identical(a: &Value, b: &Value) -> bool;
    fn cnum_hash(value: &Value) -> u64;
    fn cnum_compare(out: &mut i32, a: &Value, b: &Value) -> Status;
    fn cnum_total_order(out: &mut i32, a: &Value, b: &Value) -> Status;
    fn cnum_sign(out: &mut i32, value: &Value) -> Status;

    fn cnum_classify(out: &mut i32, value: &Value) -> Status;
    fn cnum_is_zero(value: &Value) -> bool;
    fn cnum_low_u64(value: &Value) -> u64;
    fn cnum_least_width(out: &mut u32, kind: i32, value: &Value) -> Status;
    fn cnum_numerator(out: &mut Out, value: &Value) -> Status;
    fn cnum_denominator(out: &mut Out, value: &Value) -> Status;
    fn cnum_frexp(out: &mut Out, exponent: &mut i32, value: &Value) -> Status;
    fn cnum_nan_payload(out: &mut Out, value: &Value) -> Status;
    fn cnum_extract_bits(out: &mut Out, to: Type, offset: u32, count: u32, a: &Value) -> Status;
    fn cnum_insert_bits(out: &mut Out, offset: u32, count: u32, a: &Value, bits: &Value) -> Status;
    fn cnum_add_carry(out: &mut Out, flag: &mut i32, a: &Value, b: &Value, carry: i32) -> Status;
    fn cnum_sub_borrow(out: &mut Out, flag: &mut i32, a: &Value, b: &Value, borrow: i32) -> Status;
    fn cnum_div_mod(quotient: &mut Out, rest: &mut Out, op: i32, a: &Value, b: &Value) -> Status;

    fn cnum_from_type(out: &mut Out, ty: Type) -> Status;
    fn cnum_to_type(out: &mut Type, value: &Value) -> Status;
    fn cnum_to_string(text: &mut Text, len: &mut usize, value: &Value) -> Status;
    fn cnum_field_count(value: &Value) -> usize;
    fn cnum_field_name(value: &Value, index: usize) -> Text;
    fn cnum_field_value(value: &Value, index: usize) -> *const Value;
    fn cnum_from_array(out: &mut Out, width: u32, array: u64, size: u64, length: u64) -> Status;
    fn cnum_to_offset(array: &mut u64, byte_offset: &mut u64, pointer: &Value) -> Status;

    fn cnum_check_conversion(out: &mut i32, exact: &mut bool, to: Type, from: Type) -> Status;
    fn cnum_check_value_conversion(out: &mut i32, exact: &mut bool, to: Type, a: &Value) -> Status;

    fn cnum_result_type(out: &mut Type, op: i32, a: Type, b: Type) -> Status;
    fn cnum_apply(out: &mut Out, op: i32, mode: i32, a: Operand, b: Operand, c: Operand) -> Status;
    fn cnum_run(
        out: &mut Out, flag: &mut i32, op: i32, policy: i32, a: Operand, b: Operand, c: Operand,
    ) -> Status;
    fn cnum_fold(
        out: &mut Out, flag: &mut i32, op: i32, policy: i32, a: Operand, b: Operand, c: Operand,
    ) -> Status;
    fn cnum_fold_signless(
        out: &mut Out, op: i32, flags: u32, a: Operand, b: Operand, c: Operand,
    ) -> Status;
    fn cnum_fold_ieee(
        out: &mut Out, raised: &mut u32, op: i32, env: u32, a: Operand, b: Operand, c: Operand,
    ) -> Status;

    fn cnum_add_ieee(out: &mut Out, raised: &mut u32, env: u32, a: &Value, b: &Value) -> Status;
    fn cnum_sub_ieee(out: &mut Out, raised: &mut u32, env: u32, a: &Value, b: &Value) -> Status;
    fn cnum_mul_ieee(out: &mut Out, raised: &mut u32, env: u32, a: &Value, b: &Value) -> Status;
    fn cnum_div_ieee(out: &mut Out, raised: &mut u32, env: u32, a: &Value, b: &Value) -> Status;
    fn cnum_sqrt_ieee(out: &mut Out, raised: &mut u32, env: u32, a: &Value) -> Status;
    fn cnum_fma_ieee(
        out: &mut Out, raised: &mut u32, env: u32, a: &Value, b: &Value, c: &Value,
    ) -> Status;
    fn cnum_convert_ieee(out: &mut Out, raised: &mut u32, env: u32, to: Type, a: &Value) -> Status;
}

functions! {
    unsafe_prototypes:
    fn cnum_type_parse(out: &mut Type, text: Text, len: usize) -> Status;
    fn cnum_from_bytes(out: &mut Out, ty: Type, bytes: *const c_void, len: usize) -> Status;
    fn cnum_to_bytes(bytes: *mut c_void, len: usize, value: &Value) -> Status;
    fn cnum_from_string(out: &mut Out, text: Text, len: usize) -> Status;

    fn cnum_parse(out: &mut Out, text: Text, len: usize, flags: u32) -> Status;
    fn cnum_parse_as(out: &mut Out, to: Type, text: Text, len: usize, flags: u32) -> Status;
    fn cnum_parse_ieee(
        out: &mut Out, raised: &mut u32, env: u32, to: Type, text: Text, len: usize, flags: u32,
    ) -> Status;
    fn cnum_parse_token(
        out: &mut Out, overflow: &mut i32, rank: &mut i32, text: Text, len: usize, flags: u32,
    ) -> Status;

    fn cnum_type_format(buffer: Buffer, size: usize, ty: Type) -> isize;
    fn cnum_format_radix(buffer: Buffer, size: usize, radix: u32, value: &Value) -> isize;
    fn cnum_format_fixed(buffer: Buffer, size: usize, places: u32, value: &Value) -> isize;
    fn cnum_format_scientific(buffer: Buffer, size: usize, places: u32, value: &Value) -> isize;
    fn cnum_format_type_of(buffer: Buffer, size: usize, value: &Value) -> isize;

    fn cnum_explain(
        buffer: Buffer, size: usize, status: Status, op: i32, a: Operand, b: Operand, c: Operand,
    ) -> isize;
    fn cnum_explain_conversion(buffer: Buffer, size: usize, to: Type, from: Type) -> isize;
    fn cnum_explain_value_conversion(buffer: Buffer, size: usize, to: Type, a: &Value) -> isize;
    fn cnum_explain_parse(
        buffer: Buffer, size: usize, to: Type, text: Text, len: usize, flags: u32,
    ) -> isize;
    fn cnum_explain_token(buffer: Buffer, size: usize, text: Text, len: usize, flags: u32) -> isize;

    fn cnum_convert_each(
        out: *mut c_void, out_stride: usize, raised: &mut u32, env: u32, to: Type, from: Type,
        input: *const c_void, stride: usize, count: usize,
    ) -> Status;
    fn cnum_fold_ieee_each(
        out: *mut c_void, out_stride: usize, raised: &mut u32, op: i32, env: u32, ty: Type,
        operands: *const *const c_void, strides: *const usize, count: usize,
    ) -> Status;
    fn cnum_fold_each(
        out: *mut c_void, out_stride: usize, first_overflow: &mut usize, op: i32, policy: i32,
        ty: Type, operands: *const *const c_void, strides: *const usize, count: usize,
    ) -> Status;
    fn cnum_pack(out: *mut c_void, ty: Type, input: *const c_void, count: usize) -> Status;
    fn cnum_unpack(out: *mut c_void, ty: Type, input: *const c_void, count: usize) -> Status;

    fn cnum_scope_free(scope: Scope);
    fn cnum_scope_set_mode(scope: Scope, mode: i32) -> Status;
    fn cnum_scope_set_env(scope: Scope, env: u32) -> Status;
    fn cnum_scope_set_spelling(scope: Scope, flags: u32) -> Status;
    fn cnum_scope_set_limit(scope: Scope, limit: i32, amount: u64) -> Status;
    fn cnum_scope_set_resolver(scope: Scope, resolver: cnum_resolver, context: *mut c_void);
    fn cnum_scope_interrupt(scope: Scope);
    fn cnum_eval(out: &mut Out, scope: Scope, text: Text, len: usize) -> Status;
    fn cnum_define(scope: Scope, name: Text, len: usize, value: &Value) -> Status;
    fn cnum_define_function(
        scope: Scope, signature: Text, len: usize, function: cnum_function, context: *mut c_void,
    ) -> Status;
    fn cnum_fail(scope: Scope, status: Status, message: Text, len: usize) -> Status;
    fn cnum_suggest(scope: Scope, fix: Text, len: usize) -> Status;

    fn cnum_diagnostic_message(scope: *const cnum_scope) -> Text;
    fn cnum_diagnostic_fix(scope: *const cnum_scope) -> Text;
    fn cnum_diagnostic_start(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_end(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_line(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_column(scope: *const cnum_scope) -> usize;
    fn cnum_diagnostic_call(scope: *const cnum_scope, index: usize) -> Note;
    fn cnum_warning(scope: *const cnum_scope, index: usize) -> Note;
    fn cnum_note_kind(note: Note) -> Text;
    fn cnum_note_message(note: Note) -> Text;
    fn cnum_note_fix(note: Note) -> Text;
    fn cnum_note_start(note: Note) -> usize;
    fn cnum_note_end(note: Note) -> usize;
    fn cnum_note_line(note: Note) -> usize;
    fn cnum_note_column(note: Note) -> usize;
}
