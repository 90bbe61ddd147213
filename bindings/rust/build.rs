//! Compiles the C library into the crate, and links the system's GMP and MPFR.

use std::path::{Path, PathBuf};
use std::{fs, io, process};

fn fail(message: &str) -> ! {
    eprintln!("{message}");
    process::exit(1)
}

/// Every `lib/*/*.c`.
fn sources(lib: &Path) -> io::Result<Vec<PathBuf>> {
    let mut files = Vec::new();
    for folder in fs::read_dir(lib)? {
        let folder = folder?.path();
        if folder.is_dir() {
            for file in fs::read_dir(folder)? {
                files.push(file?.path());
            }
        }
    }
    files.retain(|file| file.extension().is_some_and(|extension| extension == "c"));
    files.sort();
    Ok(files)
}

/// The include folders of MPFR and GMP. With `link`, it also tells cargo to link them.
fn find_libraries(link: bool) -> Vec<PathBuf> {
    let find = |name| match pkg_config::Config::new().cargo_metadata(link).probe(name) {
        Ok(library) => library.include_paths,
        Err(error) => fail(&format!(
            "carbonnum needs pkg-config, GMP and MPFR, and did not find {name}.\n\
             On Debian or Ubuntu: apt-get install pkg-config libgmp-dev libmpfr-dev\n{error}"
        )),
    };
    ["mpfr", "gmp"].into_iter().flat_map(find).collect()
}

fn main() {
    println!("cargo:rerun-if-changed=c/lib");
    println!("cargo:rerun-if-changed=c/include");
    let sources = sources(Path::new("c/lib")).unwrap_or_else(|error| {
        fail(&format!("cannot read c/lib, a symbolic link to the project's lib/: {error}"))
    });
    cc::Build::new()
        .std("c11")
        .includes(["c/include", "c/lib"])
        .includes(find_libraries(false))
        .define("CNUM_EMBEDDED", None)
        .flag("-fvisibility=hidden")
        // As in Rust, a frame that overflows the stack must meet the guard page and not skip it.
        .flag_if_supported("-fstack-clash-protection")
        .files(sources)
        .compile("carbonnum");
    // A static library must come before those that it needs.
    find_libraries(true);
}
