"""What is timed: each statement on each class of operands, as carbonnum and gmpy2 spell them."""

import random
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import carbonnum as cn
import gmpy2


@dataclass(frozen=True)
class Operands:
    """`a` and `b` are made from `x` and `y` by calling `T`, and `n` is a small int."""

    name: str
    ours: Any
    theirs: Any
    x: int | Fraction | float
    y: int | Fraction | float
    precision: int = 53
    """Of gmpy2's context."""

    def names(self, make: Any) -> dict[str, Any]:
        return {"T": make, "a": make(self.x), "b": make(self.y), "x": self.x, "y": self.y, "n": 3}


@dataclass(frozen=True)
class Row:
    kind: str
    statement: str
    operands: Operands


_random = random.Random(1)


def _whole(bits: int) -> int:
    return _random.getrandbits(bits) | 1 << bits - 1 | 1


def _sized(of: cn.Type) -> Operands:
    half = of.width // 2
    sign = -1 if of.kind is cn.Kind.INT else 1
    return Operands(of.name, of, gmpy2.mpz, sign * _whole(half + half // 2), _whole(half // 2 - 1))


def _literal(bits: int) -> Operands:
    x, y = _whole(bits), _whole(bits * 2 // 3)
    return Operands(f"{bits:,}-bit literals", cn.Value, gmpy2.mpz, x, y)


def _fraction(bits: int) -> Operands:
    x, y = (Fraction(_whole(bits + extra), _whole(bits)) for extra in (2, 0))
    return Operands(f"{bits:,}-bit fractions", cn.Value, gmpy2.mpq, x, y)


def _float(of: cn.Type) -> Operands:
    return Operands(of.name, of, gmpy2.mpfr, 12.3, 0.7, of.precision)


INTEGERS = [
    *map(_sized, (cn.i16, cn.i32, cn.u32, cn.i64, cn.u64, cn.i128, cn.u256, cn.Int(1000))),
    *map(_literal, (20, 60, 100, 250, 1000, 10_000)),
]
FRACTIONS = [*map(_fraction, (8, 30, 60, 200, 2000))]
FLOATS = [*map(_float, (cn.bf16, cn.f16, cn.f32, cn.f64, cn.f80, cn.f128, cn.f256))]
ALL = INTEGERS + FRACTIONS + FLOATS
SIGNED = [each for each in ALL if each.ours(each.x).type.kind is not cn.Kind.UINT]

# A statement is timed only where both packages compute the same number from it.
KINDS: dict[str, list[tuple[list[Operands], list[str]]]] = {
    "arithmetic": [
        (ALL, ["a + b", "a - b", "a * b", "b ** 2"]),
        (SIGNED, ["-a", "abs(a)"]),
        (INTEGERS, ["a // b", "a & b", "a ^ b", "a >> n", "b << n"]),
        ([each for each in INTEGERS if each.x > 0], ["a % b"]),
        (FRACTIONS + FLOATS, ["a / b"]),
    ],
    "arithmetic with a Python int": [
        (ALL, ["a + n", "n + a", "a - n", "a * n"]),
        (INTEGERS, ["a // n", "a + y", "y * a", "a & y"]),
    ],
    "construction": [(ALL, ["T(x)", "T(n)"])],
    "comparison": [(ALL, ["a < b", "a == b", "a < n", "a == n", "a >= y"])],
    "int() and bool()": [(ALL, ["int(a)", "bool(a)"])],
    "hash": [(ALL, ["hash(a)", "hash(a + b)"])],
}


def rows() -> Iterator[Row]:
    for kind, groups in KINDS.items():
        for classes, statements in groups:
            yield from (Row(kind, each, operands) for operands in classes for each in statements)
