"""Reading numbers, the legality checks, operations chosen at run time, and pointers."""

from dataclasses import dataclass

from . import _cells, _dispatch
from ._dispatch import Checked, Operand, operate, request_for
from ._enums import Legality, Mode, Op, Policy
from ._errors import InvalidArgumentError, OutOfRangeError, error
from ._native import ffi, lib
from ._type import Type, code_of, source_for, type_of_code
from ._value import Value


def parse(
    text: str, to: Type | None = None, /, *, relaxed: bool = False, ieee_range: bool = False
) -> Value:
    """Reads one number as a literal, or as a value of type `to`, correctly rounded.

    Carbon's spelling has no sign. `relaxed` also takes what C, Rust, Python and JSON write.
    `ieee_range` rounds a number too large for a float type as strtod does, and does not raise.
    """
    data, cell = _cells.encode(text), ffi.new(_cells.CELL)
    flags = lib.CNUM_PARSE_RELAXED if relaxed else 0
    flags |= lib.CNUM_PARSE_IEEE_RANGE if ieee_range else 0
    if to is None:
        code, status = lib.CNUM_REAL_LITERAL, lib.cnum_parse(cell, data, len(data), flags)
    else:
        code = code_of(to)
        status = lib.cnum_parse_as(cell, code, data, len(data), flags)
    if status:
        raise error(status, _cells.text(lib.cnum_explain_parse, code, data, len(data), flags))
    return _dispatch.adopt(cell)


@dataclass(frozen=True)
class Conversion:
    """The answer of `check_conversion`."""

    legality: Legality
    exact: bool
    """Whether nothing is rounded. False if the conversion is refused."""
    reason: str
    """Why, in a sentence that a compiler can show."""

    def __bool__(self) -> bool:
        """Whether the conversion is implicit."""
        return self.legality is Legality.IMPLICIT


def check_conversion(to: Type, source: Type | Operand, /) -> Conversion:
    """Whether a type, or one value, converts to `to`. A refusal is an answer, and not an error."""
    code = code_of(to)
    if isinstance(source, Type):
        check, explain = lib.cnum_check_conversion, lib.cnum_explain_conversion
        subject = source._code
    else:
        check, explain = lib.cnum_check_value_conversion, lib.cnum_explain_value_conversion
        value = source_for(to, source)
        subject = value._cell
    legality, exact = ffi.new("cnum_legality *"), ffi.new("bool *")
    if status := check(legality, exact, code, subject):
        raise error(status, f"a conversion to {to} cannot be checked")
    return Conversion(Legality(legality[0]), exact[0], _cells.text(explain, code, subject))


def result_type(op: Op, a: Type, b: Type | None = None, /) -> Type:
    """The type that an operation gives, taking literals to be in range. It raises if there is none.

    For a conversion, `b` is the destination. For `Op.FMA` it stands for both later operands.
    """
    op, types = Op(op), [a] if b is None else [a, b]
    _check_count(op, min(lib.cnum_op_arity(op.value), 2), len(types))
    code = ffi.new("cnum_type *")
    if status := lib.cnum_result_type(code, op.value, code_of(a), code_of(types[-1])):
        raise error(status, f"{op.name.lower()} does not take {' and '.join(map(str, types))}")
    return type_of_code(code[0])


def _check_count(op: Op, wanted: int, given: int) -> None:
    if given != wanted:
        raise InvalidArgumentError(f"{op.name.lower()} takes {wanted} operand(s), not {given}")


def _call(op: Op, entry: int, setting: int, operands: tuple[Operand | Type, ...]) -> Checked:
    _check_count(op, lib.cnum_op_arity(op.value), len(operands))
    return operate(request_for(op, entry, setting), *operands)


def apply(op: Op, mode: Mode, /, *operands: Operand | Type) -> Value:
    """Any operation by its bare name, in a build mode. A conversion's second operand is a Type."""
    return _call(Op(op), lib.CNUMPY_APPLY, Mode(mode).value, operands)[0]


def run(op: Op, policy: Policy, /, *operands: Operand | Type) -> Checked:
    """Any operation under a policy: its result, and whether it overflowed, or None for uninit."""
    return _call(Op(op), lib.CNUMPY_RUN, Policy(policy).value, operands)


def fold(op: Op, policy: Policy, /, *operands: Operand | Type) -> Checked:
    """`run` as constant evaluation: where the unchecked policy would make uninit, this raises."""
    return _call(Op(op), lib.CNUMPY_FOLD, Policy(policy).value, operands)


def from_array(width: int, array: int, element_size: int, length: int) -> Value:
    """A pointer of `width` bits to the start of an array. `array` tells the host's arrays apart."""
    if not all(0 <= n < 1 << 64 for n in (array, element_size, length)):
        raise OutOfRangeError("an array is described by numbers from 0 to 2**64 - 1")
    bits = Type(f"Pointer({width:d})").width
    why = f"a pointer of {bits} bits cannot address {length} elements of {element_size} bytes"
    cell = _cells.make(lib.cnum_from_array, bits, array, element_size, length, why=why)
    return _dispatch.wrap(cell)
