"""The C extension. bindings/generate copies these docstrings and signatures into it."""

from collections.abc import Callable
from decimal import Decimal
from fractions import Fraction
from types import ModuleType
from typing import Any, ClassVar, Protocol, SupportsIndex, TypeAlias, final, overload

from typing_extensions import Buffer

from ._enums import Class, Env, Kind, Mode, Order, Policy, Raised, Rounding, Signless, Spelling
from ._op import Op
from ._operations import Operations

version: str
own_modules: dict[str, ModuleType]

class _Scalar(Protocol):
    """A number of NumPy or ml_dtypes."""

    @property
    def dtype(self) -> Any: ...
    def __float__(self) -> float: ...

_Operand: TypeAlias = Value | SupportsIndex | Fraction | float | Decimal | _Scalar
_Checked: TypeAlias = tuple[Value, bool | None]
_Remark: TypeAlias = tuple[str, str, str, int, int, int, int]
_Host: TypeAlias = Callable[[Any, Any], Value | tuple[int, bytes, bytes] | None]

@final
class Value(Operations):
    """An immutable value of any type.

    `Value(x)` is exact: an int becomes an IntLiteral, a Fraction or a Decimal a RealLiteral, a
    float an f64, a bool a bool, a str a String, and a Type a value that is a type. A float of NumPy
    or ml_dtypes keeps its own format. Operands convert in the same way.

    Arithmetic follows Carbon, so `/` on integers truncates, and `%` has the sign of its left
    operand. Comparisons follow Python: they compare exact values, whatever the types.
    """

    def __new__(cls, x: _Operand | str | Type, /) -> Value: ...

    # ---- What it is

    @property
    def type(self) -> Type:
        """The type. For a literal, a struct or a type, it says only which of these the value is."""
    def is_uninit(self) -> bool:
        """Whether the value has a type and no content."""
    def same_type(self, other: _Operand | str | Type, /) -> bool:
        """Whether the types are one in Carbon's sense, where `3` and `4` have different types."""
    def identical(self, other: _Operand | str | Type, /) -> bool:
        """Whether type and bits are the same. A NaN is identical to itself, and -0.0 not to 0.0."""
    def compare(self, other: _Operand, /) -> Order:
        """How this compares with `other` by Carbon's rules, which convert one of them first."""
    def total_order(self, other: _Operand, /) -> Order:
        """IEEE's total order of two floats of one type, in which only the same bits are equal."""
    def sign(self) -> Order:
        """How a number compares with zero."""
    def classify(self) -> Class:
        """The IEEE class of a number."""

    # ---- Its parts

    def as_integer_ratio(self) -> tuple[int, int]:
        """A finite number's exact value in lowest terms, with a positive denominator."""
    def bit_length(self) -> int:
        """The bits in an integer's magnitude, as for an int."""
    def least_width(self, kind: Kind, /) -> int:
        """The least N for which Int(N) or UInt(N) holds this integer, as `kind` chooses."""
    def __getitem__(self, bits: SupportsIndex | slice, /) -> Value: ...
    def extract_bits(self, to: Type, offset: SupportsIndex, count: SupportsIndex, /) -> Value:
        """`count` bits of an integer, from bit `offset` up, extended as `to` is signed or not."""
    def insert_bits(self, offset: SupportsIndex, count: SupportsIndex, bits: _Operand, /) -> Value:
        """This integer, with `count` bits from bit `offset` up replaced by the low `bits`."""
    def add_carry(self, b: _Operand, carry: bool | Value | None = False, /) -> _Checked:
        """`a + b + carry` wrapped, and the carry out of the top bit. None is an uninit carry."""
    def sub_borrow(self, b: _Operand, borrow: bool | Value | None = False, /) -> _Checked:
        """`a - b - borrow` wrapped, and the borrow of the top bit. None is an uninit borrow."""
    def div_mod(self, b: _Operand, op: Op | None = None, /) -> tuple[Value, Value]:
        """The quotient and remainder of `Op.DIV`, or of `Op.DIV_FLOOR` or `Op.DIV_EUCLID`."""
    def frexp(self) -> tuple[Value, int]:
        """Splits a float into a fraction from 0.5 up to 1, and an exponent of two."""
    def nan_payload(self) -> int:
        """A NaN's bits below the one that makes it quiet."""
    def fields(self) -> dict[str, Value]:
        """The fields of a struct or a struct type, in order. Other values have none."""
    def to_bytes(self) -> bytes:
        """The little-endian encoding of a number or a bool, which `Type.from_bytes` reads."""
    def format_radix(self, radix: int, /) -> str:
        """The exact text in radix 2, 8 or 16, such as `-0xFF` or `0x1.8p1`. 10 gives `str`."""

    # ---- Python's protocols

    def __bool__(self) -> bool: ...
    def __index__(self) -> int: ...
    def __int__(self) -> int: ...
    def __float__(self) -> float: ...
    def __trunc__(self) -> int:
        """The int toward zero."""
    def __floor__(self) -> int:
        """The int below."""
    def __ceil__(self) -> int:
        """The int above."""
    @overload
    def __round__(self, digits: None = None, /) -> int:
        """The nearest int, ties to even. With `digits`, it rounds what `to_python` gives."""
    @overload
    def __round__(self, digits: int, /) -> int | Fraction | float: ...
    def __hash__(self) -> int: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __lt__(self, other: _Operand, /) -> bool: ...
    def __le__(self, other: _Operand, /) -> bool: ...
    def __gt__(self, other: _Operand, /) -> bool: ...
    def __ge__(self, other: _Operand, /) -> bool: ...
    def __add__(self, b: _Operand, /) -> Value: ...
    def __sub__(self, b: _Operand, /) -> Value: ...
    def __mul__(self, b: _Operand, /) -> Value: ...
    def __truediv__(self, b: _Operand, /) -> Value: ...
    def __floordiv__(self, b: _Operand, /) -> Value: ...
    def __mod__(self, b: _Operand, /) -> Value: ...
    def __pow__(self, b: _Operand, modulus: None = None, /) -> Value: ...
    def __lshift__(self, b: _Operand, /) -> Value: ...
    def __rshift__(self, b: _Operand, /) -> Value: ...
    def __and__(self, b: _Operand, /) -> Value: ...
    def __or__(self, b: _Operand, /) -> Value: ...
    def __xor__(self, b: _Operand, /) -> Value: ...
    def __radd__(self, a: _Operand, /) -> Value: ...
    def __rsub__(self, a: _Operand, /) -> Value: ...
    def __rmul__(self, a: _Operand, /) -> Value: ...
    def __rtruediv__(self, a: _Operand, /) -> Value: ...
    def __rfloordiv__(self, a: _Operand, /) -> Value: ...
    def __rmod__(self, a: _Operand, /) -> Value: ...
    def __rpow__(self, a: _Operand, modulus: None = None, /) -> Value: ...
    def __rlshift__(self, a: _Operand, /) -> Value: ...
    def __rrshift__(self, a: _Operand, /) -> Value: ...
    def __rand__(self, a: _Operand, /) -> Value: ...
    def __ror__(self, a: _Operand, /) -> Value: ...
    def __rxor__(self, a: _Operand, /) -> Value: ...
    def __neg__(self) -> Value: ...
    def __pos__(self) -> Value: ...
    def __abs__(self) -> Value: ...
    def __invert__(self) -> Value: ...
    def __copy__(self) -> Value:
        """The value itself, since it is immutable."""
    def __deepcopy__(self, memo: object, /) -> Value:
        """The value itself, since it is immutable."""

    # ---- _value.py adds these

    __array_priority__: ClassVar[float]
    def to_python(self) -> Any: ...
    def to_offset(self) -> tuple[int, int]: ...
    def is_integer(self) -> bool: ...
    def conjugate(self) -> Value: ...
    @property
    def numerator(self) -> int: ...
    @property
    def denominator(self) -> int: ...
    @property
    def real(self) -> Value: ...
    @property
    def imag(self) -> int: ...
    def __format__(self, spec: str, /) -> str: ...

    # ---- For the package's own modules

    def _digits(self, places: int, is_scientific: bool, /) -> str:
        """The exact value, rounded once as printf's %f or %e does."""
    def _text(self) -> str:
        """The contents of a String."""
    def _named_type(self) -> Type | None:
        """The Type that this value is, if one names it in full."""
    def _pointer(self) -> tuple[int, int, int, int]:
        """A pointer's array, element size, length and offset."""

@final
class Type:
    """A type, by its name: `Type("i32")`, `Type("Int(7)")`. Call it to make a value."""

    def __new__(cls, name: str, /) -> Type: ...
    def __call__(self, x: _Operand | str, /) -> Value:
        """Converts implicitly, so `i8(300)` and `i32(1.5)` raise.

        A Python float counts as the real literal of its exact value, so `f32(0.1)` rounds. For a
        float type, zeros, infinities and NaNs stay what they are. To read text, use `parse`.
        """
    @property
    def name(self) -> str:
        """The name that `Type` reads."""
    @property
    def kind(self) -> Kind:
        """The family that the type belongs to."""
    @property
    def width(self) -> int:
        """The width in bits, or 0 if the type has none."""
    @property
    def precision(self) -> int:
        """The bits in a float's significand, the leading one included. 0 for other types."""
    def least(self) -> Value:
        """The least finite value of a sized integer or a float."""
    def greatest(self) -> Value:
        """The greatest finite value of a sized integer or a float."""
    def least_normal(self) -> Value:
        """A float's least positive value that has its full precision."""
    def least_subnormal(self) -> Value:
        """A float's least positive value."""
    def epsilon(self) -> Value:
        """The distance from 1 to the next float."""
    def infinity(self, *, negative: bool = False) -> Value:
        """A float's infinity."""
    def nan(
        self, *, negative: bool = False, signaling: bool = False, payload: _Operand | None = None
    ) -> Value:
        """A float's NaN. With no payload it has the least: 0, or 1 if it is signaling."""
    def uninit(self) -> Value:
        """The value that has this type and no content."""
    def from_bytes(self, data: Buffer, /) -> Value:
        """The value whose little-endian encoding this is. The inverse of `Value.to_bytes`."""
    def __hash__(self) -> int: ...
    def __eq__(self, other: object, /) -> bool: ...
    def __reduce__(self) -> tuple[Any, ...]:
        """A pickle has the type's name."""

def parse(
    text: str,
    to: Type | None = None,
    /,
    *,
    relaxed: bool = False,
    ieee_range: bool = False,
    spelling: Spelling | None = None,
) -> Value:
    """Reads one number as a literal, or as a value of type `to`, correctly rounded.

    The spelling is Carbon's, which has no sign, unless `spelling` names another. `relaxed` also
    takes a sign, either letter case, 1e10, .5, 5. and, for a float type, inf and nan. None takes a
    suffix: see `parse_token`. `ieee_range` rounds a number too large for a float type as strtod
    does, and does not raise.
    """

def parse_ieee(
    text: str, to: Type, env: Env | Rounding, /, *, spelling: Spelling | None = None
) -> tuple[Value, Raised]:
    """Reads one number and converts it in an environment: the value, and the exceptions."""

def apply(op: Op, mode: Mode, /, *operands: _Operand | Type) -> Value:
    """Any operation by its bare name, in a build mode. A conversion's second operand is a Type."""

def run(op: Op, policy: Policy, /, *operands: _Operand | Type) -> _Checked:
    """Any operation under a policy: its result, and whether it overflowed, or None for uninit."""

def fold(op: Op, policy: Policy, /, *operands: _Operand | Type) -> _Checked:
    """`run` as constant evaluation: where the unchecked policy would make uninit, this raises."""

def fold_ieee(op: Op, env: Env | Rounding, /, *operands: _Operand | Type) -> tuple[Value, Raised]:
    """Any operation on floats in an environment: IEEE's result, and the exceptions."""

def fold_signless(op: Op, flags: Signless, /, *operands: _Operand | Type) -> Value:
    """Any operation as LLVM IR and WebAssembly have it, on integers with a width and no sign.

    The result wraps, and has the type of the first operand. A comparison gives a bool, or 0 or 1 in
    a Type that follows its operands.
    """

def result_type(op: Op, a: Type, b: Type | None = None, /) -> Type:
    """The type that an operation gives, taking literals to be in range. It raises if there is none.

    For a conversion, `b` is the destination. Of three operands, it stands for both later ones.
    """

# ---- For the package's own modules

def make_type(kind: int, width: SupportsIndex, /) -> Type:
    """The type of a kind and a width."""

def make_pointer(of: Type, array: int, element_size: int, length: int, offset: int, /) -> Value:
    """A pointer, from numbers of 64 bits."""

def check(to: Type, source: _Operand | Type, /) -> tuple[int, bool, str]:
    """A conversion's legality, whether it is exact, and the reason."""

def read_token(text: str, flags: int, /) -> tuple[Value, int, bool]:
    """A token's value, its rank, and whether it overflowed."""

def each(
    op: int,
    setting: int,
    is_ieee: bool,
    to: Type,
    of: Type,
    count: int,
    /,
    *arrays: tuple[memoryview, int],
) -> tuple[int, int, bool]:
    """Fills the first array from the others, each of which comes with its stride.

    It gives the status, the exceptions or the first overflow, and whether the inputs are intact.
    """

def repack(packs: bool, of: Type, count: int, out: Buffer, data: Buffer, /) -> None:
    """Packs or unpacks elements of under 8 bits."""

@final
class Evaluator:
    """The C library's scope. Where a call fails, it gives the status."""

    def evaluate(self, host: _Host, text: bytes, /) -> Value | int:
        """Runs a program."""
    def define(self, host: _Host, name: bytes, value: Value, /) -> int:
        """Defines a constant."""
    def define_function(self, host: _Host, signature: bytes, number: int, /) -> int:
        """Defines a function that calls `host(number, arguments)`."""
    def configure(self, mode: int, env: Env, spelling: int, has_resolver: bool, /) -> None:
        """Sets all that is not a limit. The resolver calls `host(None, name)`."""
    def set_limit(self, limit: int, amount: int, /) -> None:
        """Sets a budget."""
    def interrupt(self) -> None:
        """Stops the running program."""
    def diagnostic(self) -> _Remark:
        """The latest failure: kind, message, fix, line, column, and its start and end in bytes."""
    def calls(self) -> list[_Remark]:
        """The calls that led to it."""
    def warnings(self) -> list[_Remark]:
        """The warnings of the latest program."""
