"""The stored form of a value. Every later release must read what this one writes.

A pickle calls `carbonnum._restore(version, type name, content)`. In version 1 the content is:

    uninit                       None
    a number or a bool           its byte encoding
    a String                     its bytes
    a struct or a struct type    a dict of its fields, in order
    any other type               its text
"""

from __future__ import annotations

from typing import TYPE_CHECKING

from . import _cells, _dispatch, _scope, _type
from ._enums import Kind
from ._errors import BadTypeError, InvalidArgumentError, TypeMismatchError

if TYPE_CHECKING:
    from ._value import Value

VERSION = 1


def content(value: Value) -> bytes | str | dict[str, Value] | None:
    kind = value.type.kind
    if value.is_uninit():
        return None
    if kind is Kind.POINTER:
        raise TypeMismatchError("a pointer cannot be pickled; store what to_offset() gives")
    if kind is Kind.STRING:
        return _cells.to_string(value._cell)
    if kind is Kind.STRUCT:
        return value.fields()
    if kind is Kind.TYPE:
        return value.fields() or str(value)
    return value.to_bytes()


def _restore(version: int, name: str, stored: bytes | str | dict[str, Value] | None) -> Value:
    if version != VERSION:
        raise InvalidArgumentError(f"a pickle of format {version} needs a later carbonnum")
    owner = _type.Type(name)
    if stored is None:
        return owner.uninit()
    if isinstance(stored, dict):
        return _struct(stored, ":" if owner.kind is Kind.TYPE else "=")
    if isinstance(stored, str):
        return _type_value(stored)
    if owner.kind is Kind.STRING:
        return _dispatch.wrap(_cells.from_string(stored))
    return owner.from_bytes(stored)


# Only the evaluator makes structs, their types, and the types of literals.


def _struct(fields: dict[str, Value], separator: str) -> Value:
    scope = _scope.Scope(memory=(1 << 64) - 1)
    for index, field in enumerate(fields.values()):
        scope.define(f"field{index}", field)
    parts = (f".{name} {separator} field{index}" for index, name in enumerate(fields))
    return scope.evaluate("{" + ", ".join(parts) + "}")


def _type_value(text: str) -> Value:
    try:
        return _dispatch.wrap(_dispatch.cell_of(_type.Type(text)))
    except BadTypeError:
        return _scope.evaluate(f"{text} as type")
