"""Times arrays beside NumPy, ml_dtypes and a loop over APFloat: main.py BUILD [WORD...]

With words, only the rows that have one of them in their name.
"""

import statistics
import sys
import time
from collections.abc import Callable, Iterator
from functools import partial

import ml_dtypes
import numpy as np
from work import Array, Call, Work, conversion, dtype_of, operation

COUNT = 1_000_000
APFLOAT_COUNT = 20_000
RANDOM = np.random.default_rng(1)

# The least ratio to NumPy.
TARGETS = {
    **dict.fromkeys(["f32 to f8e4m3fn", "f32 to f8e5m2", "f32 to f4e2m1fn"], 8),
    **{"f32 to f16": 5, "f32 to bf16": 2, "f8e4m3fn to f32": 10, "f16 to f32": 4},
    **{"f8e4m3fn mul": 15, "f16 mul": 8, "bf16 mul": 3, "f32 mul": 0.75, "i32 checked add": 0.75},
}
MOST_IF_ASKED, MOST_IF_UNUSUAL = 1.5, 3

Maker = Callable[[str], Array]


def weights(name: str, count: int = COUNT) -> Array:
    """Normally distributed. No sum or product of two integers overflows."""
    dtype = dtype_of(name)
    x: Array = RANDOM.standard_normal(count, np.float32 if count > COUNT else np.float64)
    if dtype.kind in "iu":
        x *= 2.0 ** (4 * dtype.itemsize - 4)
    if dtype.kind == "u" or name == "f8e8m0fnu":
        x = abs(x)
    return x.astype(dtype)


def nans(name: str) -> Array:
    return np.full(COUNT, np.nan).astype(dtype_of(name))


def subnormals(name: str) -> Array:
    dtype = dtype_of(name)
    fraction_bits = ml_dtypes.finfo(dtype).nmant  # type: ignore[no-untyped-call]
    bits = RANDOM.integers(1, 1 << fraction_bits, COUNT)
    return bits.astype(f"u{dtype.itemsize}").view(dtype)


def rows() -> Iterator[tuple[str, Callable[[Maker], Work]]]:
    """Each makes its work from a first operand. Any second one is of weights."""

    def converting(source: str, to: str, make: Maker) -> Work:
        return conversion(to, source, make(source))

    def computing(op: str, name: str, policy: str | None, make: Maker) -> Work:
        return operation(op, name, make(name), weights(name), policy)

    def by_one(name: str, make: Maker) -> Work:
        return operation("mul", name, make(name), np.broadcast_to(weights(name, 1), COUNT))

    small = ["f8e4m3fn", "f8e5m2", "f8e4m3fnuz", "f6e3m2fn", "f4e2m1fn", "f16", "bf16"]
    pairs = [("f32", to) for to in [*small, "f8e8m0fnu", "f64", "i8", "i32"]]
    pairs += [(source, "f32") for source in [*small, "f8e8m0fnu", "f64", "i8", "i32"]]
    pairs += [("bf16", "f8e4m3fn"), ("f16", "bf16"), ("f64", "f16"), ("i8", "bf16"), ("i32", "i8")]
    for source, to in pairs:
        yield f"{source} to {to}", partial(converting, source, to)
    for name in ["f8e4m3fn", "f16", "bf16", "f32", "f64"]:
        for op in ["add", "mul", "div"]:
            yield f"{name} {op}", partial(computing, op, name, None)
        yield f"{name} times one number", partial(by_one, name)
    for name in ["i8", "u16", "i32", "i64"]:
        for op in ["add", "mul"]:
            for policy in ["wrap", "checked", "saturate"]:
                yield f"{name} {policy} {op}", partial(computing, op, name, policy)


def times_of(*sides: Call, count: int = COUNT) -> list[float]:
    """The sides take turns, in a random order. Each one's median, in nanoseconds an element."""
    samples: list[list[int]] = [[] for _ in sides]
    for _ in range(31 if count <= COUNT else 3):
        for i in RANDOM.permutation(len(sides)):
            start = time.perf_counter_ns()
            sides[i]()
            samples[i].append(time.perf_counter_ns() - start)
    return [statistics.median(own) / count for own in samples]


def check(name: str, work: Work, peer: Call, count: int = COUNT) -> None:
    """The peer must give our bits, but for the sign and payload of a NaN."""
    if work.ours() != 0:
        sys.exit(f"{name}: the library fails")
    ours = work.out[:count].copy()
    work.out.fill(1)
    peer()
    bits = f"u{ours.itemsize}"
    theirs = work.out[:count]
    if np.any((ours.view(bits) != theirs.view(bits)) & ((ours == ours) | (theirs == theirs))):
        sys.exit(f"{name}: the peer gives other answers")


def judged(ratio: float, is_met: bool) -> str:
    return f"{ratio:.{2 if ratio < 10 else 0}f}x{'' if is_met else ', **missed**'}"


def cells(name: str, make: Callable[[Maker], Work]) -> Iterator[str]:
    work = make(weights)
    check(name, work, work.numpy)
    ours, asked, numpy = times_of(work.ours, work.ours_asked, work.numpy)
    # A policy that checks has to be asked.
    timed = asked if "checked" in name else ours
    target = TARGETS.get(name, 0)
    yield from [
        name,
        f"{timed:.2f}",
        f"{numpy:.2f}",
        judged(numpy / timed, numpy / timed >= target),
    ]
    yield f"{target}x" if target else ""
    types = [word for word in name.split() if word[-1].isdigit() or word[:2] in ("f8", "f6", "f4")]
    is_float = all(word[0] in "fb" for word in types)
    if is_float and "f8e8m0fnu" not in name and "one" not in name:
        check(name, work, partial(work.apfloat, APFLOAT_COUNT), APFLOAT_COUNT)
        [apfloat] = times_of(partial(work.apfloat, APFLOAT_COUNT), count=APFLOAT_COUNT)
        yield f"{apfloat / ours:.0f}x"
    else:
        yield ""
    has_raised = is_float or " to " in name
    yield judged(asked / ours, asked / ours <= MOST_IF_ASKED) if has_raised else ""
    has_nan = not any(word[:3] in ("f6e", "f4e") for word in types)
    for unusual, exists in [(nans, has_nan), (subnormals, types[0] != "f8e8m0fnu")]:
        if types[0][0] in "fb" and exists:
            other = make(unusual)
            usual, slower = times_of(work.ours, other.ours)
            yield judged(slower / usual, slower / usual <= MOST_IF_UNUSUAL)
        else:
            yield ""


def print_limits() -> None:
    print("\n| Elements | A copy of f32 | f32 to f8e4m3fn | f32 mul |\n|--:|--:|--:|--:|")
    for count in [COUNT // 10, COUNT, 10 * COUNT, 100 * COUNT]:
        a, b = weights("f32", count).copy(), weights("f32", count)
        narrowing, product = conversion("f8e4m3fn", "f32", a), operation("mul", "f32", a, b)
        copy = partial(np.copyto, product.out, a)
        times = [times_of(side, count=count)[0] for side in (copy, narrowing.ours, product.ours)]
        print(f"| {count:,} | " + " | ".join(f"{ns:.2f}" for ns in times) + " |")


def main() -> None:
    words = sys.argv[2:] or [""]
    np.seterr(all="ignore")
    print(
        f"NumPy {np.__version__} and ml_dtypes {ml_dtypes.__version__}. Times are ns an element.\n"
    )
    print(
        "| Work | Ours | NumPy | Ratio | Target | To APFloat | With `raised` | NaNs | Subnormals |"
    )
    print("|---|--:|--:|--:|--:|--:|--:|--:|--:|")
    for name, make in rows():
        if any(word in name for word in words):
            print("| " + " | ".join(cells(name, make)) + " |", flush=True)
    if any(word in "copy" for word in words):
        print_limits()


if __name__ == "__main__":
    main()
