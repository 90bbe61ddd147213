//! What the optional features add. Each file has the name of its crate.

#[cfg(feature = "half")]
mod half;
#[cfg(feature = "num-bigint")]
mod num_bigint;
#[cfg(feature = "serde")]
mod serde;
