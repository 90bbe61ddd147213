#![doc = include_str!("../README.md")]
#![deny(missing_docs)]

#[macro_use]
mod raw;
#[macro_use]
mod error;

// The reference lists the methods of `Value` in the order of these modules.
mod value;

#[macro_use]
mod primitive;

mod parse;
mod print;
mod token;

mod compare;
mod convert;
mod generated;
mod ieee;
mod object;
mod parts;

pub mod arrays;
mod buffer;
mod cache;
mod call;
mod env;
mod failure;
mod features;
mod host;
mod note;
mod op;
mod operators;
mod scope;
mod signless;
mod types;

pub use convert::{Conversion, Legality};
pub use env::{Env, Raised, Rounding, Target};
pub use error::{Error, ErrorKind, Result};
pub use generated::op::Op;
pub use note::{Location, Note};
pub use op::{Flag, Mode, Policy};
pub use operators::Operand;
pub use parse::ParseFlags;
pub use parts::Class;
pub use scope::{evaluate, Interrupter, Limit, Scope};
pub use signless::Signless;
pub use token::{DataModel, Rank, Token};
pub use types::{Kind, Type};
pub use value::Value;
