//! A whole client. `check.sh install` builds it outside the project, by each route.

use carbonnum::{evaluate, Error, Type};

fn main() -> Result<(), Error> {
    let big = evaluate("1 << 70")?;
    // An f256 goes through MPFR and GMP, so this shows that both are linked.
    let root = evaluate("Sqrt(2.25 as f256)")?;
    println!("{big} {root} {}", big.saturating_convert(Type::I8)?);
    Ok(())
}
