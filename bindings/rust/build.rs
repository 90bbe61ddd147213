//! Compiles the C library into the crate, and links the system's GMP and MPFR.

use std::path::{Path, PathBuf};
use std::{env, fs, io, process};

#[allow(dead_code)] // The crate uses the rest.
#[path = "src/raw/forms.rs"]
mod forms;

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

/// Writes the library as one unit, in which only the API's names are global. It compiles only if
/// a value is laid out as the crate believes.
fn write_unit(lib: &Path, unit: &Path) -> io::Result<()> {
    let mut text = String::from("#define CN_ONE_UNIT\n");
    for source in sources(lib)? {
        let name = source.strip_prefix(lib).map_err(io::Error::other)?;
        text += &format!("#include \"{}\"\n", name.display());
    }
    for claim in forms::CLAIMS {
        text += &format!("_Static_assert({claim}, \"src/raw/forms.rs is out of date\");\n");
    }
    fs::write(unit, text)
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
    let unit = PathBuf::from(env::var_os("OUT_DIR").unwrap_or_default()).join("unit.c");
    write_unit(Path::new("c/lib"), &unit).unwrap_or_else(|error| {
        fail(&format!("cannot gather c/lib, a symbolic link to the project's lib/: {error}"))
    });
    let mut build = cc::Build::new();
    if env::var("OPT_LEVEL").as_deref() == Ok("3") {
        build.opt_level(2); // as the library is tested and timed
    }
    build
        .std("c11")
        .includes(["c/include", "c/lib"])
        .includes(find_libraries(false))
        .define("CNUM_EMBEDDED", None)
        .flag("-fvisibility=hidden")
        // For speed, as in the library's own build.
        .flag_if_supported("-falign-functions=64")
        .flag_if_supported("-fno-tree-slp-vectorize")
        // As in Rust, a frame that overflows the stack must meet the guard page and not skip it.
        .flag_if_supported("-fstack-clash-protection")
        // With debug information, GCC would take twice as long.
        .flag_if_supported("-fno-var-tracking-assignments")
        .file(unit)
        .compile("carbonnum");
    // A static library must come before those that it needs.
    find_libraries(true);
}
