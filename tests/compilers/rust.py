"""rustc judges the policies on constant expressions, and cnum_parse_token for Rust."""

import re

import library as cnum
from cases import REFUSED, Bench, between, edge_bits, one_in, outcome, pick, scaled, token

INTEGERS = [f"{sign}{width}" for sign in "iu" for width in (8, 16, 32, 64, 128)]
FLOATS = ["f32", "f64"]
OPERATORS = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "mod", "&": "and", "^": "xor"}
METHODS = {"add": "add", "sub": "sub", "mul": "mul", "div": "div", "rem": "mod"}
METHODS |= {"div_euclid": "div_euclid", "rem_euclid": "mod_euclid"}
COUNTED = {"shl": "shl", "shr": "shr", "pow": "pow"}
COUNTS = {"count_ones": "popcount", "leading_zeros": "clz", "trailing_zeros": "ctz"}

HEAD = """#![allow(warnings)]
trait Show { fn show(self); }
macro_rules! integers { ($($t:ty)*) => { $(impl Show for $t {
    fn show(self) { println!("{} {}", stringify!($t), self) } })* } }
macro_rules! floats { ($($t:ty)*) => { $(impl Show for $t { fn show(self) {
    if self.is_nan() { println!("nan") } else { println!("{} {}", stringify!($t), self.to_bits()) }
} })* } }
integers!(i8 i16 i32 i64 i128 u8 u16 u32 u64 u128 isize usize bool);
floats!(f32 f64);
macro_rules! literal { ($x:literal) => { Show::show($x) } }
fn main() {
"""


def command(rustc):
    return [rustc, "--edition=2021", "--error-format=short", "program.rs"]


def shown(value):
    if value.type in FLOATS:
        return "nan" if str(value) == "nan" else f"{value.type} {value.bits()}"
    return f"{value.type} {value}"


def folded(template, op, policy, *parts, to=(), result=0):
    """A part is its text, and a function that folds it."""
    text = template.format(*(text for text, _ in parts))
    return f"({text})", lambda: cnum.fold(op, policy, *(fold() for _, fold in parts), *to)[result]


def leaf(name):
    bits = edge_bits(int(name[1:]))
    if name in FLOATS:
        bits ^= pick(
            [0, 0x3FF << 52, 0xC1E << 52] if name == "f64" else [0, 127 << 23, 0x19E << 23]
        )
    text = f"{name}::from_bits({bits})" if name in FLOATS else f"({bits}u{name[1:]} as {name})"
    return text, lambda: cnum.from_bits(name, bits)


def expression(depth, name):
    if depth == 0:
        return leaf(name)
    a, b = (expression(between(0, depth - 1), name) for _ in "ab")
    n = between(0, 2 * int(name[1:]))
    count = f"{n}u32", lambda: cnum.from_bits("u32", n)
    if one_in(4):
        source = pick(INTEGERS + FLOATS)
        policy = "saturate" if source in FLOATS and name in INTEGERS else "wrap"
        return folded(
            f"{{}} as {name}", "convert", policy, expression(depth - 1, source), to=[name]
        )
    if name in FLOATS:
        symbol = pick("+-*/%")
        return folded(
            f"{{}} {symbol} {{}}", "fmod" if symbol == "%" else OPERATORS[symbol], "wrap", a, b
        )
    symbol, method, counted = pick([*OPERATORS]), pick([*METHODS]), pick([*COUNTED])
    saturating = pick(["add", "sub", "mul", "div"])
    forms = [
        folded(f"{{}} {symbol} {{}}", OPERATORS[symbol], "trap", a, b),
        folded(f"{{}}.wrapping_{method}({{}})", METHODS[method], "wrap", a, b),
        folded(f"{{}}.overflowing_{method}({{}}).0", METHODS[method], "checked", a, b),
        folded(f"{{}}.saturating_{saturating}({{}})", saturating, "saturate", a, b),
        folded(f"{{}}.wrapping_{counted}({{}})", COUNTED[counted], "wrap", a, count),
        folded("{}.saturating_pow({})", "pow", "saturate", a, count),
        folded("{} << {}", "shl", "trap", a, count),
        folded("{} >> {}", "shr", "trap", a, count),
        folded("{}.rotate_left({})", "rotl", "wrap", a, count),
        folded("{}.wrapping_neg()", "neg", "wrap", a),
        folded("!{}", "complement", "wrap", a),
        folded("{}.reverse_bits()", "reverse_bits", "wrap", a),
        folded(f"{{}}.{(word := pick([*COUNTS]))}() as {name}", COUNTS[word], "wrap", a),
    ]
    return pick(forms)


def case():
    """The type, the text, and our answer."""
    name = pick(INTEGERS + FLOATS)
    if name in FLOATS or not one_in(4):
        text, fold = expression(between(1, 3), name)
        return name, text, outcome(lambda: shown(fold()))
    method, op = pick([*METHODS.items()])
    parts = expression(between(0, 1), name), leaf(name)
    text, fold = folded(f"{{}}.overflowing_{method}({{}}).1", op, "checked", *parts, result=1)
    return "bool", text, outcome(lambda: f"bool {str(fold()).lower()}")


def expressions(rustc):
    cases = [case() for _ in scaled(1000)]
    lines = [f"{{ const X: {name} = {text}; X.show(); }}" for name, text, _ in cases]
    answers = Bench("program.rs").answers(command(rustc), HEAD, lines, "}")
    for (_, text, ours), theirs in zip(cases, answers, strict=True):
        yield text, ours, theirs


# ---- Tokens


def reading(text, may_overflow):
    value, overflow, rank = cnum.parse_token(text, cnum.RUST | cnum.LP64)
    if value.type.endswith("Literal"):
        inferred = "i32" if value.type == "IntLiteral" else "f64"
        value, overflow = cnum.fold("convert", "checked", value, inferred)
    if overflow and not may_overflow:
        return REFUSED
    return shown(value).replace("64 ", "size ") if rank == 8 else shown(value)


def tokens(rustc):
    suffixes = [*INTEGERS, *FLOATS * 3, "usize", "isize", "_u8", "u7", "U8", "i", "u08"]
    # A quote would begin a lifetime, and stable Rust lacks f16 and f128.
    texts = [token("_", suffixes).replace("'", "_") for _ in scaled(1000)]
    texts = [text for text in texts if not text.endswith(("f16", "f128"))]
    # With no suffix we give an exact literal, which has a limit.
    texts = [text for text in texts if not re.fullmatch(r"[\d_.]*[eE][-+]?[\d_]{6,}", text)]
    lines = [f"literal!({text} );" for text in texts]
    for level in ("allow", "deny"):
        head = f"#![{level}(overflowing_literals)]\n{HEAD}"
        answers = Bench("program.rs").answers(command(rustc), head, lines, "}")
        for text, theirs in zip(texts, answers, strict=True):
            yield text, outcome(reading, text, level == "allow"), theirs
