//! The part of the C API that the crate uses. `check.rs` holds it against the headers.
//!
//! The `SAFETY` comments of the crate rest on these rules of `carbonnum.h`:
//!
//! - An output value must be zeroed or live, and is live after the call, also one that fails.
//!   A [`Value`](crate::Value) and an [`Out`] hold a *live* value at all times.
//! - A function checks its types, constants and lengths, and answers a wrong one with a status.
//! - It keeps no pointer to an argument, and writes through no `const` pointer.
//!
//! C calls Rust only in `host.rs`, which lets no panic cross the boundary.

#![allow(non_camel_case_types)]

#[macro_use]
mod declare;

#[cfg(test)]
pub mod check;
mod forms;
mod functions;
mod storage;
mod words;

pub use functions::*;
pub use storage::{cnum_value, rarely, Out};
pub use words::on_words;

#[repr(C)]
pub struct cnum_scope([u8; 0]);

#[repr(C)]
pub struct cnum_note([u8; 0]);

pub type Status = i32;

constants! {
    CNUM_OK: Status = 0;
    CNUM_MAX_WIDTH: u32 = 8_388_608;

    CNUM_ORDER_LESS: i32 = -1;
    CNUM_ORDER_EQUAL: i32 = 0;
    CNUM_ORDER_GREATER: i32 = 1;
    CNUM_ORDER_UNORDERED: i32 = 2;

    CNUM_PARSE_RELAXED: u32 = 1;
    CNUM_PARSE_IEEE_RANGE: u32 = 2;
    CNUM_PARSE_C: u32 = 0x100;
    CNUM_PARSE_RUST: u32 = 0x200;
    CNUM_PARSE_GO: u32 = 0x300;
    CNUM_PARSE_PYTHON: u32 = 0x400;
    CNUM_LONG_DOUBLE_F64: u32 = 0x1_0000;
    CNUM_LONG_DOUBLE_F80: u32 = 0x2_0000;
    CNUM_LONG_DOUBLE_F128: u32 = 0x3_0000;

    CNUM_ENV_TINY_BEFORE_ROUNDING: u32 = 0x10;
    CNUM_ENV_FLUSH_OPERANDS: u32 = 0x20;
    CNUM_ENV_FLUSH_RESULTS: u32 = 0x40;
    CNUM_ENV_SATURATE: u32 = 0x80;
}
