"""The stored form of a value. Every later release must read what this one writes.

A pickle calls `carbonnum._restore(version, type name, content)`. In version 1 the content is:

    uninit                       None
    a number or a bool           its byte encoding
    a String                     its bytes
    a struct or a struct type    a dict of its fields, in order
    any other type               its text

Version 2 adds these two, and is written only for them:

    a pointer                    a tuple of its array, element size, length and offset
    a struct within a struct     a list of steps, so that pickle need not recurse

A step is a value, which is pushed, or a pair of a type name and field names, which pops the fields
and pushes their struct or struct type.
"""

from typing import TypeAlias

from ._enums import Kind
from ._errors import BadTypeError, InvalidArgumentError
from ._functions import pointer
from ._native import Type, Value
from ._scope import Scope, encode, evaluate

Step: TypeAlias = Value | tuple[str, tuple[str, ...]]
Content: TypeAlias = bytes | str | dict[str, Value] | tuple[int, int, int, int] | list[Step] | None


def reduce_value(self: Value, /) -> tuple[object, ...]:
    """A pickle is versioned, and every later release reads it."""
    content = _content(self)
    return _restore, (2 if isinstance(content, tuple | list) else 1, self.type.name, content)


def _content(value: Value) -> Content:
    fields = value.fields()
    if value.is_uninit():
        return None
    if any(field.fields() for field in fields.values()):
        return _steps(value)
    match value.type.kind:
        case Kind.POINTER:
            return value._pointer()
        case Kind.STRING:
            return encode(value._text())
        case Kind.STRUCT:
            return fields
        case Kind.TYPE:
            return fields or str(value)
    return value.to_bytes()


def _steps(whole: Value) -> list[Step]:
    steps: list[Step] = []
    waiting = [whole]
    while waiting:
        value = waiting.pop()
        fields = value.fields()
        steps.append((value.type.name, tuple(fields)) if fields else value)
        waiting += fields.values()
    return steps[::-1]


def _restore(version: int, name: str, stored: Content) -> Value:
    if version not in (1, 2):
        raise InvalidArgumentError(f"a pickle of format {version} needs a later carbonnum")
    owner = Type(name)
    match stored:
        case None:
            return owner.uninit()
        case dict():
            return _struct(owner, stored)
        case list():
            return _follow(stored)
        case tuple():
            return pointer(owner, *stored)
        case str():
            return _type_value(stored)
    if owner.kind is Kind.STRING:
        return Value(stored.decode("utf-8", "surrogateescape"))
    return owner.from_bytes(stored)


def _follow(steps: list[Step]) -> Value:
    stack: list[Value] = []
    for step in steps:
        if isinstance(step, tuple):
            name, fields = step
            taken = dict(zip(fields, stack[-len(fields) :], strict=True))
            stack[-len(fields) :] = [_struct(Type(name), taken)]
        else:
            stack.append(step)
    [whole] = stack
    return whole


# Only the evaluator makes structs, their types, and the types of literals.


def _struct(owner: Type, fields: dict[str, Value]) -> Value:
    most = (1 << 64) - 1
    scope = Scope(statement_work=most, program_work=most, memory=most)
    for index, field in enumerate(fields.values()):
        scope.define(f"field{index}", field)
    separator = ":" if owner.kind is Kind.TYPE else "="
    parts = (f".{name} {separator} field{index}" for index, name in enumerate(fields))
    return scope.evaluate("{" + ", ".join(parts) + "}")


def _type_value(text: str) -> Value:
    try:
        return Value(Type(text))
    except BadTypeError:
        return evaluate(f"{text} as type")
