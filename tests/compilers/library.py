"""The shared library through ctypes, as far as the judges need it."""

import ctypes as c
import os
from pathlib import Path

BUILD = Path(os.environ.get("BUILD", "build")).resolve()
LIB = c.CDLL(str(next(p for p in BUILD.glob("libcarbonnum.*") if p.suffix in (".so", ".dylib"))))
LIB.cnum_value_new.restype = c.c_void_p
LIB.cnum_status_name.restype = LIB.cnum_op_name.restype = c.c_char_p
LIB.cnum_is_uninit.restype = c.c_bool

OPS = {name.decode(): op for op in range(200) if (name := LIB.cnum_op_name(op))}
POLICIES = {"wrap": 0, "checked": 1, "trap": 2, "unchecked": 3, "saturate": 4}
C, RUST, GO, PYTHON = 0x100, 0x200, 0x300, 0x400
ILP32, LP64, LLP64, IP16 = 0x1000, 0x2000, 0x3000, 0x4000
LONG_DOUBLE_F64, LONG_DOUBLE_F80 = 0x10000, 0x20000
RELAXED, IEEE_RANGE = 1, 2
SIGNLESS = {"unsigned": 1, "modulo": 16, "saturate": 0x80}


class Refused(Exception):
    """A status that is not ok."""


def call(name, *arguments):
    if status := getattr(LIB, f"cnum_{name}")(*arguments):
        raise Refused(LIB.cnum_status_name(status).decode())


def text_of(text):
    return text.encode(), c.c_size_t(len(text))


def type_of(name):
    number = c.c_uint32()
    call("type_parse", c.byref(number), *text_of(name))
    return number


class Value:
    """The output of the call `cnum_name(out, arguments...)`."""

    def __init__(self, name, *arguments):
        self._as_parameter_ = c.c_void_p(LIB.cnum_value_new())
        call(name, self, *arguments)

    def __del__(self, free=LIB.cnum_value_free):
        free(self)

    def written(self, name, *arguments):
        function = getattr(LIB, f"cnum_{name}")
        buffer = c.create_string_buffer(function(None, c.c_size_t(0), *arguments, self) + 1)
        function(buffer, c.c_size_t(len(buffer)), *arguments, self)
        return buffer.value.decode()

    def __str__(self):
        return self.written("format")

    def hex(self):
        return self.written("format_radix", 16)

    @property
    def type(self):
        return self.written("format_type_of")

    @property
    def is_uninit(self):
        return LIB.cnum_is_uninit(self)

    def bits(self):
        """The encoding of a sized value, as a number."""
        width = LIB.cnum_type_width(LIB.cnum_type_of(self))
        buffer = c.create_string_buffer((width + 7) // 8)
        call("to_bytes", buffer, c.c_size_t(len(buffer)), self)
        return int.from_bytes(buffer.raw, "little") % (1 << width)


def from_bits(type_name, bits):
    number = type_of(type_name)
    size = (LIB.cnum_type_width(number) + 7) // 8
    return Value("from_bytes", number, bits.to_bytes(size, "little"), c.c_size_t(size))


def parse(text, flags=RELAXED):
    return Value("parse", *text_of(text), flags)


def parse_as(type_name, text, flags=RELAXED):
    return Value("parse_as", type_of(type_name), *text_of(text), flags)


def parse_token(text, flags):
    """The value, its overflow flag and its rank."""
    overflow, rank = c.c_int32(), c.c_int32()
    value = Value("parse_token", c.byref(overflow), c.byref(rank), *text_of(text), flags)
    return value, overflow.value == 1, rank.value


def operands_of(operands):
    """A string among them names a type."""
    values = [Value("from_type", type_of(x)) if isinstance(x, str) else x for x in operands]
    return [*values, None, None][:3]


def fold(op, policy, *operands):
    """The value and its overflow flag."""
    flag = c.c_int32()
    value = Value("fold", c.byref(flag), OPS[op], POLICIES[policy], *operands_of(operands))
    return value, flag.value == 1


def apply(op, *operands):
    return Value("apply", OPS[op], 0, *operands_of(operands))


def signless(op, flags, *operands):
    bits = sum(SIGNLESS[flag] for flag in flags.split())
    return Value("fold_signless", OPS[op], bits, *operands_of(operands))


def compare(a, b):
    order = c.c_int32()
    call("compare", c.byref(order), a, b)
    return order.value
