"""LLVM's `opt` judges cnum_fold_signless, and the other calls that fold its instructions.

It ignores nsw, nuw and exact on constants, so tests/cpp/llvm_test.cpp has those.
"""

import re

import library as cnum
from cases import RANDOM, REFUSED, Bench, between, edge_bits, one_in, outcome, pick, scaled

U = "unsigned"
BINARY = {name: (name, "") for name in ("add", "sub", "mul", "and", "or", "xor", "shl")}
BINARY |= {"sdiv": ("div", ""), "udiv": ("div", U), "srem": ("mod", ""), "urem": ("mod", U)}
BINARY |= {"ashr": ("shr", ""), "lshr": ("shr", U)}
BINARY |= {"icmp eq": ("eq", ""), "icmp ne": ("ne", "")}
BINARY |= {f"icmp {s}{op}": (op, U * (s == "u")) for s in "su" for op in ("lt", "le", "gt", "ge")}
# The operation, its flags, and the count of operands.
INTRINSICS = {s + op: (op, U * (s == "u"), 2) for s in "su" for op in ("min", "max")}
INTRINSICS |= {
    f"{s}{op}.sat": (op, f"saturate {U * (s == 'u')}", 2) for s in "su" for op in ("add", "sub")
}
INTRINSICS |= {"fshl": ("fshl", "", 3), "fshr": ("fshr", "", 3), "ctpop": ("popcount", "", 1)}
INTRINSICS |= {"bitreverse": ("reverse_bits", "", 1)}
# LLVM's name, the width, and the bits of the fraction.
FLOATS = {"f16": ("half", 16, 10), "bf16": ("bfloat", 16, 7), "f32": ("float", 32, 23)}
FLOATS |= {"f64": ("double", 64, 52), "f128": ("fp128", 128, 112)}
FLOAT_BINARY = {"fadd": "add", "fsub": "sub", "fmul": "mul", "fdiv": "div", "frem": "fmod"}
# The orders that each predicate is true for: less, equal, greater and unordered are -1 to 2.
ORDERS = {"eq": [0], "ne": [-1, 1], "lt": [-1], "le": [-1, 0], "gt": [1], "ge": [0, 1]}


def random_width():
    return pick([1, 8, 32, 64, 128, between(1, 70), between(1, 300)])


def integer(width):
    """Its text in the IR, which may be signed or not, and its value."""
    bits = edge_bits(width)
    n = bits - (1 << width) if bits >> (width - 1) and one_in(2) else bits
    return str(n), cnum.parse_as(f"{'Int' if n < 0 else 'UInt'}({width})", str(n))


def real(name):
    spelled, width, fraction = FLOATS[name]
    top = (1 << (width - 1 - fraction)) - 1
    exponent = pick([0, top, between(0, top), *[min(top, top // 2 + between(-3, 70))] * 4])
    bits = (RANDOM.getrandbits(1) << (width - 1)) | (exponent << fraction) | edge_bits(fraction)
    return f"bitcast (i{width} {bits} to {spelled})", cnum.from_bits(name, bits)


def on_integers():
    """An instruction, the type of its result, and a function that folds it."""
    width = random_width()
    t = f"i{width}"
    texts, values = zip(*(integer(width) for _ in "abc"), strict=True)
    if one_in(5):
        name, (op, flags, count) = pick([*INTRINSICS.items()])
        arguments = ", ".join(f"{t} {text}" for text in texts[:count])
        call = f"call {t} @llvm.{name}.{t}({arguments})"
        return call, t, lambda: cnum.signless(op, flags, *values[:count])
    name, (op, flags) = pick([*BINARY.items()])
    if width == 1 and name in ("sdiv", "srem"):  # opt answers the undefined -1 / -1 with a number
        return on_integers()
    result = "i1" if name.startswith("icmp") else t
    text = f"{name} {t} {texts[0]}, {texts[1]}"
    return text, result, lambda: cnum.signless(op, flags, *values[:2])


def on_floats():
    name = pick([*FLOATS])
    t = FLOATS[name][0]
    (a, x), (b, y) = real(name), real(name)
    if one_in(3):
        ordered, predicate = pick("ou"), pick([*ORDERS])
        orders = ORDERS[predicate] + [2] * (ordered == "u")
        truth = cnum.from_bits("bool", int(cnum.compare(x, y) in orders))
        return f"fcmp {ordered}{predicate} {t} {a}, {b}", "i1", lambda: truth
    binary = pick([*FLOAT_BINARY])
    return f"{binary} {t} {a}, {b}", t, lambda: cnum.apply(FLOAT_BINARY[binary], x, y)


def conversion():
    def end(is_float):
        name, width = pick([*FLOATS]), random_width()
        return (name, *FLOATS[name][:2]) if is_float else (f"Int({width})", f"i{width}", width)

    from_float, to_float, sign = one_in(2), one_in(2), pick("su")
    (source, s, source_width), (target, t, width) = end(from_float), end(to_float)
    a, x = real(source) if from_float else integer(source_width)
    if from_float != to_float:
        name = f"fpto{sign}i" if from_float else f"{sign}itofp"
    elif width == source_width:
        return conversion()
    elif from_float:
        name = "fpext" if width > source_width else "fptrunc"
    else:
        name = "trunc" if width < source_width else "sext" if sign == "s" else "zext"
    flags = U * (sign == "u" and not (from_float and to_float))
    if name.startswith("fpto") and one_in(2):
        text = f"call {t} @llvm.{name}.sat.{t}.{source}({s} {a})"
        return text, t, lambda: cnum.signless("convert", f"{flags} saturate", x, target)
    return f"{name} {s} {a} to {t}", t, lambda: cnum.signless("convert", flags, x, target)


def shown(value):
    return "poison" if value.is_uninit else "nan" if str(value) == "nan" else value.bits()


def function(i, instruction, t, ours):
    """It returns an integer: the bits of a float, or whether that is a NaN if we say so."""
    width = next((w for spelled, w, _ in FLOATS.values() if spelled == t), None) or int(t[1:])
    width, last = (
        (1, f"fcmp uno {t} %x, %x") if ours == "nan" else (width, f"bitcast {t} %x to i{width}")
    )
    return f"define i{width} @f{i}() {{\n%x = {instruction}\n%y = {last}\nret i{width} %y\n}}\n"


def instructions(opt):
    cases = [pick([on_integers, on_integers, on_floats, conversion])() for _ in scaled(10000)]
    answers = [outcome(lambda fold: shown(fold()), fold) for _, _, fold in cases]
    source = "".join(function(i, *cases[i][:2], ours) for i, ours in enumerate(answers))
    folded = Bench("cases.ll").output([opt, "-S", "-passes=instsimplify", "cases.ll"], source)
    returned = re.findall(r"ret i(\d+) (\S+)", "\n".join(folded))
    for (text, _, _), ours, (width, result) in zip(cases, answers, returned, strict=True):
        result = {"true": "nan" if ours == "nan" else "1", "false": "0"}.get(result, result)
        theirs = str(int(result) % (1 << int(width))) if result[-1].isdigit() else result
        # What is undefined may be folded to anything, and opt takes poison.
        is_undefined = theirs == "poison" and re.match(r"[su](div|rem)", text)
        yield text, ours, REFUSED if is_undefined else theirs
