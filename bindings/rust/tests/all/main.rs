//! The tests that can share a program, which is quicker to build than one for each.

mod arrays;
mod errors;
mod features;
mod floats;
mod host;
mod ieee;
mod integers;
mod methods;
mod operations;
mod operators;
mod order;
mod parts;
mod printing;
mod reading;
mod scope;
mod values;

use carbonnum::{evaluate, ErrorKind, Result, Value};

#[track_caller]
fn value(program: &str) -> Value {
    evaluate(program).unwrap()
}

#[track_caller]
fn kind<T: std::fmt::Debug>(result: Result<T>) -> ErrorKind {
    result.unwrap_err().kind()
}

#[track_caller]
fn message<T: std::fmt::Debug>(result: Result<T>) -> String {
    result.unwrap_err().message().to_owned()
}
