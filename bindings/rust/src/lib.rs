#![doc = include_str!("../README.md")]
#![deny(missing_docs)]

#[macro_use]
mod raw;

mod arithmetic;
mod cache;
mod convert;
mod error;
mod object;
mod op;
mod primitive;
mod scope;
mod text;
mod types;
mod value;

pub use convert::{Conversion, Legality};
pub use error::{Error, ErrorKind, Location, Result};
pub use op::{Flag, Mode, Op, Policy};
pub use scope::{evaluate, Limit, Scope};
pub use text::ParseFlags;
pub use types::{Kind, Type};
pub use value::{Class, Value};
