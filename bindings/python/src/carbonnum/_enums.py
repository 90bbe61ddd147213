"""The C library's constants, as enumerations. A test holds them against its headers."""

from dataclasses import KW_ONLY, dataclass
from enum import Enum, Flag, IntEnum


class Kind(Enum):
    """The family of a type."""

    INT_LITERAL = 0
    REAL_LITERAL = 1
    INT = 2
    UINT = 3
    FLOAT = 4
    BOOL = 5
    POINTER = 6
    STRING = 7
    STRUCT = 8
    TYPE = 9


class Policy(Enum):
    """What an operation does on overflow."""

    WRAP = 0
    CHECKED = 1
    TRAP = 2
    UNCHECKED = 3
    SATURATE = 4


class Mode(Enum):
    """What a Carbon operator does on a programming error: raise, give uninit, or wrap."""

    DEVELOPMENT = 0
    PERFORMANCE = 1
    HARDENED = 2


class Order(Enum):
    """How two numbers compare. They are unordered if one is a NaN."""

    LESS = -1
    EQUAL = 0
    GREATER = 1
    UNORDERED = 2
    UNINIT = 3


class Class(Enum):
    """The IEEE class of a number. Any integer or literal but zero is normal."""

    ZERO = 0
    SUBNORMAL = 1
    NORMAL = 2
    INFINITE = 3
    QUIET_NAN = 4
    SIGNALING_NAN = 5


class Legality(IntEnum):
    """Whether a conversion is refused, needs `as`, or is implicit. Only the first is false."""

    REFUSED = 0
    EXPLICIT = 1
    IMPLICIT = 2


class Rounding(Enum):
    """The direction in which a result is rounded. It can stand for an `Env` with no options."""

    NEAREST_EVEN = 0
    TOWARD_ZERO = 1
    DOWN = 2
    UP = 3
    NEAREST_AWAY = 4
    TO_ODD = 5


class Target(Enum):
    """A processor whose rules decide NaNs, and what a float too large for an integer gives."""

    X86 = 0x100
    ARM = 0x200
    RISCV = 0x300


@dataclass(frozen=True)
class Env:
    """A float environment. It is an argument of a call, and never ambient state."""

    rounding: Rounding = Rounding.NEAREST_EVEN
    _: KW_ONLY
    tiny_before_rounding: bool = False
    """Judges whether a result is tiny before it is rounded. `Target.ARM` implies it."""
    flush_operands: bool = False
    """Reads a subnormal operand as a zero of its sign."""
    flush_results: bool = False
    """Gives a zero of its sign for a tiny result."""
    saturate: bool = False
    """Gives the greatest finite value for an infinite result."""
    target: Target | None = None

    def __post_init__(self) -> None:
        options = self.tiny_before_rounding, self.flush_operands, self.flush_results, self.saturate
        bits = sum(0x10 << place for place, is_set in enumerate(options) if is_set)
        bits |= Rounding(self.rounding).value
        bits |= 0 if self.target is None else Target(self.target).value
        # The extension reads the cnum_env where it reads the number of a Rounding.
        object.__setattr__(self, "_value_", bits)


class Raised(Flag):
    """The exceptions of IEEE 754 that a call raised. They are results, and not errors."""

    NONE = 0
    INEXACT = 1
    UNDERFLOW = 2
    OVERFLOW = 4
    DIVISION_BY_ZERO = 8
    INVALID = 16


class Signless(Flag):
    """How `fold_signless` reads its operands, and when its result is uninit."""

    SIGNED = 0
    UNSIGNED = 1
    NSW = 2
    """Uninit if the result wraps, with the operands read as signed."""
    NUW = 4
    """Uninit if the result wraps, with the operands read as unsigned."""
    EXACT = 8
    """Uninit if a quotient leaves a remainder, a shift drops a set bit, or `or` overlaps."""
    MODULO = 16
    """Takes a shift count modulo the width."""
    SATURATE = 0x80
    """Gives the nearest value in the place of the wrapped one."""


class Spelling(Enum):
    """Whose rules a number's text follows. Only `RELAXED` has a sign, and none has a suffix."""

    CARBON = 0
    RELAXED = 1
    C = 0x100
    RUST = 0x200
    GO = 0x300
    PYTHON = 0x400


class DataModel(Enum):
    """The widths of C's int and long, and of Rust's usize."""

    ILP32 = 0x1000
    LP64 = 0x2000
    LLP64 = 0x3000
    IP16 = 0x4000


class Rank(Enum):
    """Tells apart a language's types that share a `Type`, as long and long long may."""

    SIZED = 0
    INT = 1
    LONG = 2
    LONG_LONG = 3
    FLOAT = 4
    DOUBLE = 5
    LONG_DOUBLE = 6
    EXTENDED = 7
    POINTER = 8
    INFERRED = 9
