"""Go's compiler judges exact literals, typed constants and CNUM_PARSE_GO."""

import re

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

TYPES = {f"{s}{n}": f"{s.strip('i')}int{n}" for s in "iu" for n in (8, 16, 32, 64)}
OPERATORS = {"+": "add", "-": "sub", "*": "mul", "/": "div", "%": "mod", "&": "and", "|": "or"}

HEAD = """package main
import "fmt"
func main() {
"""


def judged(go, cases):
    """A case is the text of a constant, and our value for it or REFUSED. Go cannot print a large
    one, so it says whether the two are equal."""
    lines = [f"fmt.Println({text} == {text if ours == REFUSED else ours})" for text, ours in cases]
    command = [go, "build", "-gcflags=-e -N -l", "-o", "program", "program.go"]
    answers = Bench("program.go").answers(command, HEAD, lines, "fmt.Print() }", error="")
    for (text, ours), theirs in zip(cases, answers, strict=True):
        yield text, ours, ours if theirs == "true" and ours != REFUSED else theirs


def leaf(kind):
    if kind == "real":
        text = decimal_float(20)
        return text, lambda: cnum.parse(text, cnum.GO)
    text = str(edge_bits(40 if kind == "integer" else int(kind[1:]) - pick([0, 1, 1, 5])))
    if kind == "integer":
        return text, lambda: cnum.parse(text, cnum.GO)
    return f"{TYPES[kind]}({text})", lambda: cnum.parse_as(kind, text, cnum.GO)


def expression(depth, kind):
    """Its text, and a function that folds it. Go refuses any overflow of a constant. It is exact
    only to 512 bits, which these do not pass."""
    if depth == 0:
        return leaf(kind)
    (a, fold_a), (b, fold_b) = (expression(between(0, depth - 1), kind) for _ in "ab")
    if one_in(6):
        return f"(-{a})", lambda: cnum.fold("neg", "trap", fold_a())[0]
    if kind != "real" and one_in(5):
        count = cnum.parse(str(between(0, 20 if kind == "integer" else int(kind[1:]) - 1)))
        symbol, op = pick([("<<", "mul_pow2"), (">>", "shr")])
        return f"({a} {symbol} {count})", lambda: cnum.fold(op, "trap", fold_a(), count)[0]
    symbol = pick("+-*/" if kind == "real" else [*OPERATORS])
    return f"({a} {symbol} {b})", lambda: cnum.fold(OPERATORS[symbol], "trap", fold_a(), fold_b())[
        0
    ]


def expressions(go):
    trees = [
        expression(between(1, 3), pick(["real", "integer", pick([*TYPES])])) for _ in scaled(1000)
    ]
    return judged(go, [(text, outcome(fold)) for text, fold in trees])


def tokens(go):
    # Left out are those that would be several tokens that parse, such as 0x1e+5, or open a rune.
    texts = [token("_", ["", "", "", "u", "f", "_"]).replace("'", "_") for _ in scaled(1000)]
    texts = [
        t
        for t in texts
        if re.fullmatch(r"0[xX](?:[pP][-+]|[\w.])*|(?!0[xX])(?:[eEpP][-+]|[\w.])*", t)
    ]
    # Past 512 bits, Go rounds.
    texts = [t for t in texts if not re.search(r"[eEpP][-+]?[\d_]{4}", t)]
    return judged(go, [(text, outcome(cnum.parse, text, cnum.GO)) for text in texts])
