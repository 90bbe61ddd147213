//! Holds the raw layer against the headers, by having the C compiler assert what Rust declares.

use std::collections::BTreeSet;
use std::ffi::{c_char, c_void};
use std::io::Write;
use std::process::{Command, Stdio};

use super::{cnum_scope, cnum_value};
use crate::{Class, ErrorKind, Flag, Kind, Legality, Limit, Mode, Op, Policy, Type};

const INCLUDE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/c/include");

/// How C spells a Rust type.
pub trait CType {
    fn c() -> String;
}

macro_rules! c_types {
    ($($type:ty: $name:literal),*) => {
        $(impl CType for $type {
            fn c() -> String {
                $name.into()
            }
        })*
    };
}

c_types! {
    (): "void", c_void: "void", bool: "bool", c_char: "char", i32: "int32_t", u32: "uint32_t",
    u64: "uint64_t", usize: "size_t", isize: "ptrdiff_t", cnum_value: "cnum_value",
    cnum_scope: "cnum_scope"
}

impl<T: CType> CType for *const T {
    fn c() -> String {
        T::c() + " const *"
    }
}

impl<T: CType> CType for *mut T {
    fn c() -> String {
        T::c() + " *"
    }
}

/// Runs the C compiler on `carbonnum.h` and then `source`. Gives its output, or its complaints.
fn compile(stage: &str, source: &str) -> Result<String, String> {
    let compiler = std::env::var("CC").unwrap_or("cc".into());
    let mut words = compiler.split_whitespace();
    let mut child = Command::new(words.next().unwrap_or("cc"))
        .args(words)
        .args(["-std=c11", "-I", INCLUDE, "-include", "carbonnum.h", stage, "-xc", "-"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .expect("a C compiler");
    child.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8_lossy(bytes).into_owned();
    output.status.success().then(|| text(&output.stdout)).ok_or_else(|| text(&output.stderr))
}

fn holds(claims: impl IntoIterator<Item = String>) -> Result<String, String> {
    let assertion = |claim| format!("_Static_assert({claim}, \"{claim}\");\n");
    compile("-fsyntax-only", &claims.into_iter().map(assertion).collect::<String>())
}

#[track_caller]
fn assert_in_c(claims: impl IntoIterator<Item = String>) {
    if let Err(complaints) = holds(claims) {
        panic!("the headers disagree:\n{complaints}");
    }
}

fn has_prototype((name, result, parameters): (&str, String, Vec<String>)) -> String {
    let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
    format!("_Generic(&{name}, {result} (*)({parameters}): 1, default: 0)")
}

/// `DIV_FLOOR` for `DivFloor`.
fn upper_snake_case(name: &str) -> String {
    let words = name.chars().enumerate().flat_map(|(i, letter)| {
        (i > 0 && letter.is_uppercase()).then_some('_').into_iter().chain(letter.to_uppercase())
    });
    words.collect()
}

/// The prefix of each C enum, and the name and number that Rust has for each of its constants.
fn enums() -> Vec<(&'static str, Vec<(String, i32)>)> {
    macro_rules! list {
        ($($type:ident: $prefix:literal),*) => {
            vec![$(($prefix, $type::VARIANTS.iter().map(|&variant| {
                ($prefix.to_owned() + &upper_snake_case(&format!("{variant:?}")), variant as i32)
            }).collect())),*]
        };
    }
    list! {
        Class: "CNUM_CLASS_", ErrorKind: "CNUM_ERR_", Flag: "CNUM_FLAG_", Kind: "CNUM_KIND_",
        Legality: "CNUM_LEGALITY_", Limit: "CNUM_LIMIT_", Mode: "CNUM_MODE_", Op: "CNUM_OP_",
        Policy: "CNUM_POLICY_"
    }
}

#[test]
fn prototypes_match() {
    assert_in_c(super::prototypes().into_iter().map(has_prototype));
}

#[test]
fn a_wrong_prototype_is_caught() {
    let claim = |parameter| has_prototype(("cnum_hash", u64::c(), vec![parameter]));
    assert!(holds([claim(<*const cnum_value>::c())]).is_ok());
    assert!(holds([claim(<*mut cnum_value>::c())]).is_err());
}

#[test]
fn constants_match() {
    assert_in_c(super::CONSTANTS.iter().map(|(name, number)| format!("{name} == {number}")));
    assert_in_c(Type::CONSTANTS.iter().map(|(name, ty)| format!("CNUM_{name} == {}", ty.0)));
    let variants = enums().into_iter().flat_map(|(_, variants)| variants);
    assert_in_c(variants.map(|(name, number)| format!("{name} == {number}")));
}

#[test]
fn a_value_has_the_size_and_alignment_of_the_c_one() {
    assert_in_c([
        format!("sizeof(cnum_value) == {}", size_of::<crate::Value>()),
        format!("_Alignof(cnum_value) == {}", align_of::<crate::Value>()),
    ]);
}

#[test]
fn every_operation_and_every_other_constant_of_an_enum_has_a_variant() {
    let headers = compile("-E", "").unwrap();
    let words = headers.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    // A `Type` is always valid.
    let words: BTreeSet<_> = words.filter(|&word| word != "CNUM_KIND_INVALID").collect();
    for (prefix, variants) in enums() {
        let in_c: BTreeSet<_> = words.iter().copied().filter(|w| w.starts_with(prefix)).collect();
        assert_eq!(in_c, variants.iter().map(|(name, _)| name.as_str()).collect());
    }
}

#[test]
fn the_crate_has_the_version_of_the_headers() {
    assert_in_c([
        format!("CNUM_VERSION_MAJOR == {}", env!("CARGO_PKG_VERSION_MAJOR")),
        format!("CNUM_VERSION_MINOR == {}", env!("CARGO_PKG_VERSION_MINOR")),
        format!("CNUM_VERSION_PATCH == {}", env!("CARGO_PKG_VERSION_PATCH")),
    ]);
}
