//! What `bindings/generate` writes from the library's tables. This file only gathers it.

pub(crate) mod entries;
mod families;
mod methods;
pub(crate) mod op;
mod types;
