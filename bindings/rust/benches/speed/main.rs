//! Times the crate beside the C calls that it wraps, and beside `rustc_apfloat`.
//!
//! `sh bindings/rust/check.sh bench [WORD]` runs the rows with that word in their name, or all.

mod apfloat;
mod c;
mod numbers;
mod overhead;
mod timing;

fn main() {
    // Cargo adds `--bench` to the arguments.
    let word = std::env::args().skip(1).find(|word| !word.starts_with("--")).unwrap_or_default();
    overhead::table().run(&word);
    apfloat::table().run(&word);
}
