"""Times one operation from Python, beside Fraction and gmpy2. Run `check.sh bench`."""

import importlib
import platform
import timeit
from fractions import Fraction

import carbonnum

# What is timed, then the statement's setup for carbonnum, Fraction and gmpy2.
SMALL = "a, b = Fraction(5), Fraction(3)", "a, b = mpz(5), mpz(3)"
ROWS: list[tuple[str, str, str, str | None, str | None]] = [
    ("i32", "a + b", "a, b = i32(5), i32(3)", *SMALL),
    ("i32", "a + 3", "a = i32(5)", *SMALL),
    ("i32", "3 + a", "a = i32(5)", *SMALL),
    ("i32", "a.add_checked(b)", "a, b = i32(5), i32(3)", None, None),
    ("i32", "a < b", "a, b = i32(5), i32(3)", *SMALL),
    ("i32", "a == 3", "a = i32(5)", *SMALL),
    ("i32", "hash(a)", "a = i32(5)", *SMALL),
    ("i32", "T(5)", "T = i32", "T = Fraction", "T = mpz"),
    ("i32", "int(a)", "a = i32(5)", *SMALL),
    ("f64", "a * b", "a, b = f64(0.1), f64(0.3)", None, "a, b = mpfr(0.1), mpfr(0.3)"),
    (
        "small fractions",
        "a + b",
        "a, b = Value(Fraction(1, 3)), Value(Fraction(2, 7))",
        "a, b = Fraction(1, 3), Fraction(2, 7)",
        "a, b = mpq(1, 3), mpq(2, 7)",
    ),
    (
        "1,000-bit integers",
        "a * b",
        "a, b = Value(3**630), Value(7**356)",
        "a, b = Fraction(3**630), Fraction(7**356)",
        "a, b = mpz(3**630), mpz(7**356)",
    ),
]


def nanoseconds(timers: list[timeit.Timer]) -> dict[timeit.Timer, float]:
    """The best of many short runs, taken in turns, so that a busy spell spoils no one figure."""
    count = 500
    rounds = [{timer: timer.timeit(count) for timer in timers} for _ in range(1000)]
    return {timer: min(times[timer] for times in rounds) / count * 1e9 for timer in timers}


def main() -> None:
    ours = {**vars(carbonnum), "Fraction": Fraction}
    try:
        gmpy2 = vars(importlib.import_module("gmpy2"))
    except ImportError:
        gmpy2 = None
    peer = f"gmpy2 {gmpy2['version']()}" if gmpy2 else "no gmpy2: `check.sh deps gmpy2` adds it"
    print(f"Nanoseconds. Python {platform.python_version()}, {peer}\n")
    print("| Operands | Operation | carbonnum | Fraction | gmpy2 |\n|---|---|--:|--:|--:|")
    table = [
        [
            timeit.Timer(statement, setup, globals=names) if setup and names else None
            for setup, names in zip(setups, (ours, ours, gmpy2), strict=True)
        ]
        for _, statement, *setups in ROWS
    ]
    best = nanoseconds([timer for row in table for timer in row if timer])
    for (operands, statement, *_), row in zip(ROWS, table, strict=True):
        times = [f"{best[timer]:,.0f}" if timer else "" for timer in row]
        print(f"| {operands} | `{statement}` | {' | '.join(times)} |")


if __name__ == "__main__":
    main()
