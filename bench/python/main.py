"""Times single operations of the Python package beside gmpy2. Run it with `make bench-python`.

An argument prints the rows whose name contains it, and `all` prints every row.
"""

import platform
import statistics
import sys
from timeit import Timer

import gmpy2
from rows import KINDS, Row, rows

TARGET = 1.5
ROUNDS, SECONDS_IN_A_ROUND = 40, 0.0002


def nanoseconds(row: Row) -> tuple[float, float]:
    """Ours and gmpy2's: the best of many short runs, in turns, so that a busy spell spoils none."""
    operands = row.operands
    with gmpy2.context(precision=operands.precision):
        ours, theirs = operands.names(operands.ours), operands.names(operands.theirs)
        if eval(row.statement, ours) != eval(row.statement, theirs):
            raise SystemExit(f"the results of {name_of(row)} differ")
        timers = [Timer(row.statement, globals=names) for names in (ours, theirs)]
        count = max(5, int(SECONDS_IN_A_ROUND / (min(timers[1].repeat(3, 20)) / 20)))
        rounds = [[timer.timeit(count) / count * 1e9 for timer in timers] for _ in range(ROUNDS)]
    return min(each[0] for each in rounds), min(each[1] for each in rounds)


def name_of(row: Row) -> str:
    return f"{row.operands.name}: {row.statement}"


def print_rows(times: dict[Row, tuple[float, float]], title: str) -> None:
    print(f"\n| {title} | Ours, ns | gmpy2, ns | Ratio |\n|---|--:|--:|--:|")
    for row, (ours, theirs) in times.items():
        print(f"| {name_of(row)} | {ours:,.0f} | {theirs:,.0f} | {ours / theirs:.2f} |")


def print_kinds(times: dict[Row, tuple[float, float]]) -> None:
    print(f"\n| Kind | Rows | Geometric mean | Worst | Over {TARGET} |\n|---|--:|--:|--:|--:|")
    for kind in KINDS:
        ratios = [ours / theirs for row, (ours, theirs) in times.items() if row.kind == kind]
        mean, missed = statistics.geometric_mean(ratios), sum(each > TARGET for each in ratios)
        print(f"| {kind} | {len(ratios)} | {mean:.2f} | {max(ratios):.2f} | {missed} |")


def main(wanted: str = "") -> None:
    print(f"Our time over gmpy2's. Python {platform.python_version()}, gmpy2 {gmpy2.version()}.")
    chosen = [row for row in rows() if wanted == "all" or wanted in name_of(row)]
    # Two passes, far apart in time.
    first, second = ({row: nanoseconds(row) for row in chosen} for _ in range(2))
    times = {row: (min(a, second[row][0]), min(b, second[row][1])) for row, (a, b) in first.items()}
    if wanted:
        print_rows(times, "Row")
    if wanted in ("", "all"):
        print_kinds(times)
        print_rows({row: t for row, t in times.items() if t[0] > TARGET * t[1]}, f"Over {TARGET}")


if __name__ == "__main__":
    main(*sys.argv[1:])
