//! Holds the raw layer against the headers, by having the C compiler assert what Rust declares.

use std::collections::BTreeSet;
use std::ffi::{c_char, c_void};
use std::io::Write;
use std::process::{Command, Stdio};

use super::{cnum_note, cnum_scope, cnum_value, Out};
use crate::{Class, DataModel, ErrorKind, Flag, Kind, Legality, Limit, Mode, Op, Policy};
use crate::{Raised, Rank, Rounding, Signless, Target, Type, Value};

const INCLUDE: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/c/include");

/// A function's name, and how C spells its result and its parameters.
pub type Prototype = (&'static str, String, Vec<String>);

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
    Value: "cnum_value", Out: "cnum_value", Type: "cnum_type", cnum_scope: "cnum_scope",
    cnum_note: "cnum_note"
}

macro_rules! pointers {
    ($($pointer:ty: $suffix:literal),*) => {
        $(impl<T: CType> CType for $pointer {
            fn c() -> String {
                T::c() + $suffix
            }
        })*
    };
}

pointers!(*const T: " const *", &T: " const *", Option<&T>: " const *", *mut T: " *", &mut T: " *");

macro_rules! callbacks {
    ($(($($parameter:ident),*))*) => {
        $(impl<R: CType, $($parameter: CType),*> CType for unsafe extern "C" fn($($parameter),*) -> R {
            fn c() -> String {
                format!("{} (*)({})", R::c(), [$($parameter::c()),*].join(", "))
            }
        })*
    };
}

callbacks!((A, B, C, D)(A, B, C, D, E));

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

fn has_prototype((name, result, parameters): Prototype) -> String {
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

/// The name and number that Rust has for each constant of C's enums.
fn variants() -> Vec<(String, i32)> {
    macro_rules! list {
        ($($type:ident: $prefix:literal),*) => {
            [$($type::VARIANTS.iter().map(|&variant| {
                ($prefix.to_owned() + &upper_snake_case(&format!("{variant:?}")), variant as i32)
            }).collect::<Vec<_>>()),*].concat()
        };
    }
    list! {
        Class: "CNUM_CLASS_", ErrorKind: "CNUM_ERR_", Flag: "CNUM_FLAG_", Kind: "CNUM_KIND_",
        Legality: "CNUM_LEGALITY_", Limit: "CNUM_LIMIT_", Mode: "CNUM_MODE_", Op: "CNUM_OP_",
        Policy: "CNUM_POLICY_", Rounding: "CNUM_ENV_", Target: "CNUM_ENV_", Rank: "CNUM_RANK_",
        DataModel: "CNUM_MODEL_"
    }
}

/// The name and number of every constant of C that Rust has.
fn constants() -> Vec<(String, i64)> {
    let flags = |prefix: &str, flags: &[(&str, u32)]| -> Vec<_> {
        flags.iter().map(|&(name, number)| (format!("{prefix}{name}"), number.into())).collect()
    };
    let types: Vec<_> = Type::CONSTANTS.iter().map(|&(name, ty)| (name, ty.0)).collect();
    [
        super::CONSTANTS.iter().map(|&(name, number)| (name.into(), number)).collect(),
        variants().into_iter().map(|(name, number)| (name, number.into())).collect(),
        flags("CNUM_", &types),
        flags("CNUM_RAISED_", Raised::FLAGS),
        flags("CNUM_SIGNLESS_", Signless::FLAGS),
    ]
    .concat()
}

#[test]
fn prototypes_match() {
    let generated = crate::generated::entries::prototypes();
    let all = [super::safe_prototypes(), super::unsafe_prototypes(), generated].concat();
    assert_in_c(all.into_iter().map(has_prototype));
}

#[test]
fn a_wrong_prototype_is_caught() {
    let claim = |parameter| has_prototype(("cnum_hash", u64::c(), vec![parameter]));
    assert!(holds([claim(<*const cnum_value>::c())]).is_ok());
    assert!(holds([claim(<*mut cnum_value>::c())]).is_err());
}

#[test]
fn constants_match() {
    assert_in_c(constants().iter().map(|(name, number)| format!("{name} == {number}")));
}

#[test]
fn a_value_has_the_size_and_alignment_of_the_c_one() {
    assert_in_c([
        format!("sizeof(cnum_value) == {}", size_of::<Value>()),
        format!("_Alignof(cnum_value) == {}", align_of::<Value>()),
    ]);
}

#[test]
fn every_constant_of_the_headers_is_in_the_crate() {
    let headers = compile("-E", "").unwrap();
    let words = headers.split(|letter: char| !letter.is_alphanumeric() && letter != '_');
    // A `Type` is always valid, `Ordering` stands for an order, and a program is not run in steps.
    // Only a value names the last three types.
    let absent = ["KIND_INVALID", "ORDER_", "STATEMENT_", "MAX_", "STRUCT", "TYPE", "HOST"];
    let is_wanted = |name: &str| !absent.iter().any(|prefix| name.starts_with(prefix));
    let in_rust: BTreeSet<_> = constants().into_iter().map(|(name, _)| name).collect();
    let wanted = words.filter(|word| word.strip_prefix("CNUM_").is_some_and(is_wanted));
    let missing: Vec<_> = wanted.filter(|&word| !in_rust.contains(word)).collect();
    assert!(missing.is_empty(), "{missing:?}");
}

#[test]
fn the_crate_has_the_version_of_the_headers() {
    assert_in_c([
        format!("CNUM_VERSION_MAJOR == {}", env!("CARGO_PKG_VERSION_MAJOR")),
        format!("CNUM_VERSION_MINOR == {}", env!("CARGO_PKG_VERSION_MINOR")),
        format!("CNUM_VERSION_PATCH == {}", env!("CARGO_PKG_VERSION_PATCH")),
    ]);
}
