"""Values: reading them, and Python's protocols for numbers."""

from __future__ import annotations

import math
import numbers
import operator as python
from collections.abc import Callable
from fractions import Fraction
from typing import TYPE_CHECKING, Any, final, overload

from . import _cells, _dispatch, _pickling, _type
from ._dispatch import operator, reflected
from ._enums import Class, Kind, Op, Order
from ._errors import InvalidArgumentError, error
from ._native import ffi, lib
from ._operations import Operations

if TYPE_CHECKING:
    from ._dispatch import Operand
    from ._type import Type

_NUMBERS_AND_BOOLS = frozenset(
    kind.value
    for kind in (Kind.INT_LITERAL, Kind.REAL_LITERAL, Kind.INT, Kind.UINT, Kind.FLOAT, Kind.BOOL)
)
_order, _small = lib.cnumpy_order, lib.cnumpy_small
_UNORDERED = lib.CNUM_ORDER_UNORDERED


def _python_number(x: object) -> int | Fraction | float | None:
    """A number that Python compares exactly with its own three, or None."""
    if isinstance(x, int | Fraction):
        return x
    if isinstance(x, float):
        return float(x)
    if isinstance(x, numbers.Rational):
        return Fraction(python.index(x.numerator), python.index(x.denominator))
    return None


def _ordering(holds: Callable[[Any, Any], bool]) -> Callable[[Value, Operand], bool]:
    def method(a: Value, b: Operand, /) -> Any:
        if type(b) is Value and (order := _order(a._cell, b._cell)) < _UNORDERED:
            return holds(order, 0)
        other = _cells.to_number(b._cell) if isinstance(b, Value) else _python_number(b)
        return NotImplemented if other is None else holds(_cells.to_number(a._cell), other)

    return method


@final
class Value(Operations):
    """An immutable value of any type.

    `Value(x)` is exact: an int becomes an IntLiteral, a Fraction a RealLiteral, a float an f64, a
    bool a bool, a str a String, and a Type a value that is a type. Operands convert the same way.

    Arithmetic follows Carbon, so `/` on integers truncates, and `%` has the sign of its left
    operand. Comparisons follow Python: they compare exact values, whatever the types.
    """

    __slots__ = ("_cell", "_finalizer")
    _cell: _cells.Cell
    _finalizer: object

    def __new__(cls, x: Operand | str | Type, /) -> Value:
        return _dispatch.wrap(_dispatch.cell_of(x))

    # ---- What it is

    @property
    def type(self) -> Type:
        """The type. For a literal, a struct or a type, it says only which of these the value is."""
        return _type.type_of_code(lib.cnum_type_of(self._cell))

    def is_uninit(self) -> bool:
        """Whether the value has a type and no content."""
        return bool(lib.cnum_is_uninit(self._cell))

    def same_type(self, other: Operand | str | Type, /) -> bool:
        """Whether the types are one in Carbon's sense, where `3` and `4` have different types."""
        return bool(lib.cnum_same_type(self._cell, _dispatch.cell_of(other)))

    def identical(self, other: Operand | str | Type, /) -> bool:
        """Whether type and bits are the same. A NaN is identical to itself, and -0.0 not to 0.0."""
        return bool(lib.cnum_identical(self._cell, _dispatch.cell_of(other)))

    def compare(self, other: Operand, /) -> Order:
        """How this compares with `other` by Carbon's rules, which refuse some pairs of types."""
        order, a, b = ffi.new("cnum_order *"), self._cell, _dispatch.cell_of(other)
        if status := lib.cnum_compare(order, a, b):
            why = _cells.text(lib.cnum_explain, status, lib.CNUM_OP_LT, a, b, ffi.NULL)
            raise error(status, why)
        return Order(order[0])

    def sign(self) -> Order:
        """How a number compares with zero."""
        return Order(_cells.read("cnum_order", lib.cnum_sign, self._cell, "sign"))

    def classify(self) -> Class:
        """The IEEE class of a number."""
        return Class(_cells.read("cnum_class", lib.cnum_classify, self._cell, "class"))

    def least_width(self, kind: Kind, /) -> int:
        """The least N for which Int(N) or UInt(N) holds this integer, as `kind` chooses."""
        if kind not in (Kind.INT, Kind.UINT):
            raise InvalidArgumentError("the kind must be Kind.INT or Kind.UINT")
        width = ffi.new("uint32_t *")
        status = lib.cnum_least_width(width, kind.value, self._cell)
        _cells.need(status, self._cell, f"least width as {kind}")
        return int(width[0])

    # ---- Reading it

    def to_python(self) -> Any:
        """The exact Python equivalent. Uninit raises.

        An integer gives an int, a RealLiteral a Fraction, and f16, f32 and f64 a float. A wider
        float gives a Fraction, or a float if it is a zero, an infinity or a NaN. The others give a
        bool, a str, a Type or a dict. A value with no equivalent, such as a pointer, gives itself.
        """
        cell, kind = self._cell, _cells.kind(self._cell)
        _cells.need(lib.CNUM_ERR_UNDEFINED if lib.cnum_is_uninit(cell) else 0, cell, "value")
        if kind in _NUMBERS_AND_BOOLS:
            return _cells.to_number(cell)
        if kind == lib.CNUM_KIND_STRING:
            return _cells.decode(_cells.to_string(cell))
        if kind == lib.CNUM_KIND_STRUCT:
            return {name: field.to_python() for name, field in self.fields().items()}
        if kind == lib.CNUM_KIND_TYPE:
            named = _type.type_of_code(_cells.read("cnum_type", lib.cnum_to_type, cell, "type"))
            if named.kind is not Kind.STRUCT and self.identical(named):
                return named
        return self

    @property
    def numerator(self) -> int:
        """The numerator of a finite number's exact value, in lowest terms."""
        return _cells.part(lib.cnum_numerator, self._cell)

    @property
    def denominator(self) -> int:
        """The denominator of a finite number's exact value, which is positive."""
        return _cells.part(lib.cnum_denominator, self._cell)

    def fields(self) -> dict[str, Value]:
        """The fields of a struct or a struct type, in order. Other values have none."""
        cell = self._cell
        return {
            _cells.decode(ffi.string(lib.cnum_field_name(cell, index))): _dispatch.wrap(
                lib.cnum_field_value(cell, index)
            )
            for index in range(lib.cnum_field_count(cell))
        }

    def to_offset(self) -> tuple[int, int]:
        """A pointer's array, and its offset from that array's start in bytes."""
        out = ffi.new("uint64_t[2]")
        _cells.need(lib.cnum_to_offset(out, out + 1, self._cell), self._cell, "offset")
        return out[0], out[1]

    def to_bytes(self) -> bytes:
        """The little-endian encoding of a number or a bool, which `Type.from_bytes` reads."""
        return _cells.to_bytes(self._cell)

    def format_radix(self, radix: int, /) -> str:
        """The exact text in radix 2, 8 or 16, such as `-0xFF` or `0x1.8p1`. 10 gives `str`."""
        if radix not in (2, 8, 10, 16):
            raise InvalidArgumentError("the radix must be 2, 8, 10 or 16")
        why = f"{self.type} has no spelling in radix {radix}"
        return _cells.text(lib.cnum_format_radix, radix, self._cell, why=why)

    def __str__(self) -> str:
        return _cells.text(lib.cnum_format, self._cell)

    def __repr__(self) -> str:
        return f"<{self.type} {self}>"

    def __format__(self, spec: str) -> str:
        """With a spec, a number is formatted as `to_python()` is, and any other value as text."""
        plain = self._plain() if spec else None
        return format(plain if type(plain) in (int, float, Fraction) else str(self), spec)

    def __bool__(self) -> bool:
        plain = self.to_python() if self.is_uninit() else self._plain()
        return plain is None or bool(plain)

    def __index__(self) -> int:
        return _cells.to_int(self._cell)

    def __int__(self) -> int:
        return int(_cells.to_number(self._cell))

    __trunc__ = __int__

    def __float__(self) -> float:
        return _cells.to_float(self._cell)

    def __floor__(self) -> int:
        return math.floor(_cells.to_number(self._cell))

    def __ceil__(self) -> int:
        return math.ceil(_cells.to_number(self._cell))

    @overload
    def __round__(self, digits: None = None, /) -> int: ...
    @overload
    def __round__(self, digits: int, /) -> int | Fraction | float: ...
    def __round__(self, digits: int | None = None, /) -> int | Fraction | float:
        number: Any = _cells.to_number(self._cell)
        rounded: int | Fraction | float = round(number, digits)
        return rounded

    # ---- Equality and order

    def _plain(self) -> object:
        """The Python object that this equals, or None if it equals only an identical value."""
        if (small := _small(self._cell)) != _cells.I64_MIN:
            return small
        if lib.cnum_is_uninit(self._cell) or _cells.kind(self._cell) == lib.CNUM_KIND_STRUCT:
            return None
        plain = self.to_python()
        return None if plain is self else plain

    def __eq__(self, other: object) -> bool:
        if type(other) is Value and (order := _order(self._cell, other._cell)) < _UNORDERED:
            return not order
        mine = self._plain()
        if type(other) is int:
            return mine == other
        if isinstance(other, Value):
            return self.identical(other) if mine is None else mine == other._plain()
        theirs = other if isinstance(other, str | _type.Type) else _python_number(other)
        return NotImplemented if theirs is None else mine == theirs

    def __hash__(self) -> int:
        plain = self._plain()
        # Python hashes a NaN by its address, which would differ from one call to the next.
        return hash(lib.cnum_hash(self._cell) if plain is None or plain != plain else plain)

    __lt__ = _ordering(python.lt)
    __le__ = _ordering(python.le)
    __gt__ = _ordering(python.gt)
    __ge__ = _ordering(python.ge)

    # ---- Arithmetic. There is no divmod, since // rounds down and % goes with /, which truncates.

    __add__, __radd__ = operator(Op.ADD), reflected(Op.ADD)
    __sub__, __rsub__ = operator(Op.SUB), reflected(Op.SUB)
    __mul__, __rmul__ = operator(Op.MUL), reflected(Op.MUL)
    __truediv__, __rtruediv__ = operator(Op.DIV), reflected(Op.DIV)
    __floordiv__, __rfloordiv__ = operator(Op.DIV_FLOOR), reflected(Op.DIV_FLOOR)
    __mod__, __rmod__ = operator(Op.MOD), reflected(Op.MOD)
    __pow__, __rpow__ = operator(Op.POW), reflected(Op.POW)
    __lshift__, __rlshift__ = operator(Op.SHL), reflected(Op.SHL)
    __rshift__, __rrshift__ = operator(Op.SHR), reflected(Op.SHR)
    __and__, __rand__ = operator(Op.AND), reflected(Op.AND)
    __or__, __ror__ = operator(Op.OR), reflected(Op.OR)
    __xor__, __rxor__ = operator(Op.XOR), reflected(Op.XOR)
    __neg__ = Operations.neg
    __abs__ = Operations.abs
    __invert__ = Operations.complement

    def __pos__(self) -> Value:
        return self

    # ---- Copies

    def __copy__(self) -> Value:
        return self

    def __deepcopy__(self, memo: object) -> Value:
        return self

    def __reduce__(self) -> tuple[object, ...]:
        return _pickling._restore, (_pickling.VERSION, self.type.name, _pickling.content(self))
