"""GCC and Clang judge docs/examples/c_folder, and cnum_parse_token for C."""

import platform
import re
import subprocess
from fractions import Fraction

import library as cnum
from cases import (
    REFUSED,
    Bench,
    between,
    decimal_float,
    edge_bits,
    one_in,
    outcome,
    pick,
    scaled,
    token,
)

INTEGERS = ["bool", "signed char", "unsigned char", "short", "unsigned short", "int"]
INTEGERS += ["unsigned int", "long", "unsigned long", "long long", "unsigned long long"]
# The folder's long double is that of x86.
IS_X86 = platform.machine() == "x86_64"
FLOATS = ["float", "double"] + ["long double"] * IS_X86


def leaf(is_float):
    if is_float:
        number = pick([decimal_float(40), f"0x{edge_bits(64):x}p{between(-70, 10)}"])
        return number + pick(["f", "", "L"][: len(FLOATS)])
    spell = pick(["{}", "{}", "0x{:X}", "0{:o}", "0b{:b}"]).format
    return spell(edge_bits(pick([3, 5, 16, 32, 63]))) + pick(
        ["", "", "", "u", "l", "ul", "LL", "uLL"]
    )


def expression(depth, is_float):
    """V(...) stands around every part, so that its operator can be kept for run time."""
    if depth == 0:
        return f"V({leaf(is_float)})"

    def part(is_float):
        return expression(between(0, depth - 1), is_float)

    def either():
        return part(one_in(4))

    if is_float:
        operands = pick([(True, True), (True, False), (False, True)])
        forms = [
            lambda: f"{part(operands[0])} {pick('+-*/')} {part(operands[1])}",
            lambda: f"({pick(FLOATS)}){either()}",
            lambda: f"{pick('+-')}{part(True)}",
            lambda: f"{either()} ? {part(operands[0])} : {part(operands[1])}",
        ]
    else:
        forms = [
            lambda: f"{part(False)} {pick('+-*/%')} {part(False)}",
            lambda: f"{part(False)} {pick('+-*&|^')} {part(False)}",
            lambda: f"{part(False)} {pick(['<<', '>>'])} {pick([part(False), between(0, 34)])}",
            lambda: f"{either()} {pick(['<', '<=', '>', '>=', '==', '!=', '&&', '||'])} {either()}",
            lambda: f"({pick(INTEGERS)}){either()}",
            lambda: pick([f"{pick('+-~')}{part(False)}", f"!{either()}"]),
            lambda: f"{either()} ? {part(False)} : {part(False)}",
        ]
    return f"V({pick(forms)()})"


def exact(number):
    """One spelling for the hexadecimal of printf and that of the library."""
    parts = re.fullmatch(r"(-?)0x(\w+?)(?:\.(\w+?))?(?:p([-+]?\d+))?", number)
    if parts is None:
        return number.replace("-nan", "nan")
    sign, whole, fraction, exponent = parts.groups("")
    size = int(whole + fraction, 16) * Fraction(2) ** (int(exponent or 0) - 4 * len(fraction))
    return f"{sign}{size.numerator:#x}/{size.denominator:#x}"


def answer(line):
    name, number = line.split(": ", 1)
    return REFUSED if name == "error" else f"{name}: {exact(number)}"


# A constant is folded by the compiler. At run time, what is undefined traps.
HEAD = r"""
#include <setjmp.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
static sigjmp_buf back;
static void trapped(int number) { siglongjmp(back, 1); }
static void real(const char *name, long double x) { printf("%s: %La\n", name, x); }
static void whole(const char *name, __int128 n) {
    printf("%s: %s0x%llx\n", name, n < 0 ? "-" : "", (unsigned long long)(n < 0 ? -n : n));
}
#define SHOW(x) _Generic(x, float: real, double: real, long double: real, default: whole)( \
    _Generic(x, NAMES), x)
#define FOLD(e) { static __typeof__(e) x = e; SHOW(x); }
#define RUN(e) { __auto_type x = e; SHOW(x); }
#define V(e) ({ volatile __auto_type v = e; v; })
static void show_case(int i) { switch (i) {
""".replace("NAMES", ", ".join(f'{name}: "{name}"' for name in INTEGERS + FLOATS))
TAIL = """default: puts("left out"); } }
int main(int argc, char **argv) {
    signal(SIGILL, trapped), signal(SIGTRAP, trapped);
    for (volatile int i = 0; i < atoi(argv[1]); i++) {
        if (sigsetjmp(back, 1)) puts("error: undefined"); else show_case(i);
    }
}
"""


def expressions(compiler):
    trees = [expression(between(1, 4), one_in(4)) for _ in scaled(1000)]
    texts = [tree.replace("V(", "(") for tree in trees]
    folder = [cnum.BUILD / "docs/examples/c_folder/c_folder", "--hex"]
    folded = subprocess.check_output(folder, input="\n".join(texts), text=True).splitlines()
    cases = [(f"RUN({tree})", answer(line)) for tree, line in zip(trees, folded, strict=True)]
    cases += [(f"FOLD({t})", a) for t, (_, a) in zip(texts, cases, strict=True) if a != REFUSED]
    checks = ["-fsanitize=undefined,float-cast-overflow", "-fsanitize-undefined-trap-on-error"]
    command = [compiler, "-std=gnu2x", "-fno-trapping-math", "-w", *checks, "program.c"]
    lines = [f"case {i}: {case} break;" for i, (case, _) in enumerate(cases)]
    bench = Bench("program.c")
    # Clang does not fold what makes a NaN. Run time still judges that expression.
    declined = bench.refused([*command, "-o", "program"], HEAD, lines, TAIL)
    assert len(declined) <= 1 + len(cases) / 100 and all("FOLD" in lines[i] for i in declined)
    for i, line in enumerate(bench.output(["./program", str(len(cases))])):
        if i not in declined:
            yield *cases[i], answer(line)


# ---- Tokens

RANKS = [None, "int", "long", "long long", "float", "double", "long double"]
PREPROCESSING_NUMBER = re.compile(r"\.?\d(?:[eEpP][-+]|'(?![eEpP][-+])\w|[\w.])*")
# Such as 1.0f16, which each compiler has in part.
IN_AN_ANNEX = re.compile(r"(?!0[xX][^pP]*$).*[fF]\d+x?")
SUFFIXES = ["u", "U", "l", "L", "ll", "LL", "lL", "ul", "LU", "uLL", "llu", "lul", "uu", "f", "F"]


def claim(text, flags):
    """Our reading of a token, as a condition that must hold."""
    value, _, rank = cnum.parse_token(text, cnum.C | flags)
    if value.type.startswith("f"):
        same = "__builtin_inf()" if str(value) == "inf" else f"{value.hex()}L"
        return f"_Generic({text}, {RANKS[rank]}: 1) && {text} == {same}"
    width = re.sub(r"\D", "", value.type)
    name = "unsigned " * (value.type[0] in "uU") + (RANKS[rank] or f"_BitInt({width})")
    same = value.hex() + ("uwb" if rank == 0 else "")
    return f"_Generic({text}, {name}: 1) && {text} == {same}"


def tokens_for(command, flags, suffixes):
    texts = [token("'", suffixes) for _ in scaled(1000)]
    texts = [t for t in texts if PREPROCESSING_NUMBER.fullmatch(t) and not IN_AN_ANNEX.fullmatch(t)]
    bench = Bench("tokens.c")
    command = [*command, "-std=c2x", "-fsyntax-only", "tokens.c"]
    uses = [f"int n{i} = sizeof({text} );" for i, text in enumerate(texts)]
    refused = bench.refused([*command, "-pedantic-errors", "-Wno-overflow"], "", uses)
    claims = [outcome(claim, text, flags) for text in texts]
    assertions = ["" if x == REFUSED else f"_Static_assert({x});" for x in claims]
    denied = bench.refused([*command, "-w"], "", assertions)
    for i, (text, ours) in enumerate(zip(texts, claims, strict=True)):
        yield (
            text,
            ours,
            REFUSED if i in refused else "other" if i in denied or ours == REFUSED else ours,
        )


def gcc_tokens(gcc):
    if IS_X86:
        yield from tokens_for([gcc], cnum.LP64 | cnum.LONG_DOUBLE_F80, SUFFIXES)


def clang_tokens(clang):
    for target, flags in [
        ("x86_64-linux-gnu", cnum.LP64 | cnum.LONG_DOUBLE_F80),
        ("i386-linux-gnu", cnum.ILP32 | cnum.LONG_DOUBLE_F80),
        ("x86_64-windows-gnu", cnum.LLP64 | cnum.LONG_DOUBLE_F80),
        ("msp430", cnum.IP16 | cnum.LONG_DOUBLE_F64),
    ]:
        command = [clang, f"--target={target}", "-ferror-limit=0"]
        bit_precise = ["wb", "uwb", "WBU", "wB"] if target != "msp430" else []
        yield from tokens_for(command, flags, SUFFIXES + bit_precise)
