"""Python judges exact integers, floored division, doubles and CNUM_PARSE_PYTHON."""

import ast
import math
import re
import struct
import warnings

import library as cnum
from cases import REFUSED, between, decimal_float, edge_bits, one_in, outcome, pick, scaled, token

INTEGER_FORMS = {"{} + {}": "add", "{} - {}": "sub", "{} * {}": "mul", "{} // {}": "div_floor"}
INTEGER_FORMS |= {"{} % {}": "mod_floor", "{} & {}": "and", "{} | {}": "or", "{} ^ {}": "xor"}
INTEGER_FORMS |= {"-{}": "neg", "~{}": "complement", "abs({})": "abs", "max({}, {})": "max"}
INTEGER_FORMS |= {"math.gcd({}, {})": "gcd", "math.isqrt({})": "isqrt", "-(-{} // {})": "div_ceil"}
COUNTED_FORMS = {"{} << {}": "shl", "{} >> {}": "shr", "{} ** {}": "pow"}
FLOAT_FORMS = {"{} + {}": "add", "{} - {}": "sub", "{} * {}": "mul", "{} / {}": "div", "-{}": "neg"}
FLOAT_FORMS |= {"{} % {}": "fmod_floor", "math.fmod({}, {})": "fmod", "math.sqrt({})": "sqrt"}
FLOAT_FORMS |= {"math.remainder({}, {})": "remainder", "math.nextafter({}, {})": "next_after"}


def shown(value):
    return f"f64 {value.bits():#x}" if value.type == "f64" else hex(int(value.hex(), 16))


def as_python_shows(number):
    if isinstance(number, float):
        return f"f64 {struct.unpack('<Q', struct.pack('<d', number))[0]:#x}"
    return hex(number)


def read(text):
    if re.search("[.eE]", text) and not text.startswith(("0x", "0X")):
        return cnum.parse_as("f64", text, cnum.PYTHON | cnum.IEEE_RANGE)
    return cnum.parse(text, cnum.PYTHON)


def leaf(text):
    return text, lambda: read(text)


def expression(depth, is_float):
    """Its text, and a function that folds it. No double overflows here, so a new infinity or NaN
    is an exception in Python, as it is to the trap policy."""
    if depth == 0:
        return leaf(decimal_float(20) if is_float else str(edge_bits(pick([8, 64, 200]))))
    parts = [expression(between(0, depth - 1), is_float) for _ in "ab"]
    if is_float and one_in(8):
        text, fold = expression(0, False)
        return f"float({text})", lambda: cnum.fold("convert", "trap", fold(), "f64")[0]
    forms = FLOAT_FORMS if is_float else COUNTED_FORMS if one_in(5) else INTEGER_FORMS
    form, op = pick([*forms.items()])
    parts = [parts[0], leaf(str(between(0, 9)))] if forms is COUNTED_FORMS else parts
    parts = parts[: form.count("{}")]
    text = form.format(*(text for text, _ in parts))
    return f"({text})", lambda: cnum.fold(op, "trap", *(fold() for _, fold in parts))[0]


def expressions(_):
    for _ in scaled(3000):
        text, fold = expression(between(1, 3), one_in(3))
        try:
            theirs = as_python_shows(eval(text, {"math": math}))
        except (ZeroDivisionError, ValueError):
            theirs = REFUSED
        yield text, outcome(lambda fold: shown(fold()), fold), theirs


def tokens(_):
    warnings.simplefilter("ignore", SyntaxWarning)
    for _ in scaled(10000):
        text = token("_", ["", "", "", "L", "f", "_"])
        try:
            node = ast.parse(text, mode="eval").body
        except SyntaxError:
            node = None
        theirs = as_python_shows(node.value) if isinstance(node, ast.Constant) else REFUSED
        yield text, outcome(lambda text: shown(read(text)), text), theirs
