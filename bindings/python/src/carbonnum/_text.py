"""Python's format specifications, for numbers of any width."""

import re

from ._enums import Kind
from ._native import Value
from ._plain import INTEGERS, is_number, to_python

SPEC = re.compile(
    r"(?:(?P<fill>.)?(?P<align>[<>=^]))?(?P<sign>[-+ ]?)(?P<z>z?)(?P<point>#?)(?P<zero>0?)"
    r"(?P<width>[0-9]*)(?P<separator>[,_]?)(?:\.(?P<precision>[0-9]+))?(?P<style>[deEfFgG%]?)",
    re.DOTALL,
)


def format_value(self: Value, spec: str, /) -> str:
    """Takes the specifications of int and float, and rounds the exact value once.

    With no precision and no style, a number has the digits of `str`. Other values are text.
    """
    if not spec or not is_number(self):
        return format(str(self), spec)
    parts, of = SPEC.fullmatch(spec), self.type
    is_plain = parts is not None and not parts["precision"] and parts["style"] in ("", "d")
    if of.kind in INTEGERS:
        # Python will not print an int of thousands of digits, and rounds one to a float for %f.
        if parts is None or (
            parts["style"] in ("", "d") and (not is_plain or self.bit_length() < 2000)
        ):
            return format(int(self), spec)
    elif of.kind is Kind.FLOAT and of.width <= 64 and not (is_plain and spec[-1] != "d"):
        return format(float(self), spec)
    elif parts is None and isinstance(plain := to_python(self), float):
        return format(plain, spec)
    elif parts is None or parts["style"] == "d":
        raise ValueError(f"{spec!r} is no format specification for {of}")
    body = str(self).lstrip("-") if is_plain else _styled(self, parts)
    is_negative = bool(self.sign_bit()) and not self.is_nan()
    if parts["z"] and re.fullmatch(r"[0.]+(?:[eE].*|%)?", body):
        is_negative = False
    return _padded("-" if is_negative else parts["sign"].strip("-"), body, parts)


def _styled(value: Value, parts: re.Match[str]) -> str:
    """The magnitude in one of a float's styles."""
    style, precision = parts["style"], int(parts["precision"] or 6)
    suffix = "%" if style == "%" else ""
    if not value.is_finite():
        text = ("nan" if value.is_nan() else "inf") + suffix
        return text.upper() if style.isupper() else text
    if style == "%":
        whole, _, rest = _digits(value, precision + 2).partition(".")
        text = ((whole + rest[:2]).lstrip("0") or "0") + "." * bool(precision) + rest[2:]
    elif style in ("e", "E", "f", "F"):
        text = _digits(value, precision, is_scientific=style in "eE")
    else:
        text = _general(value, max(precision, 1), keeps_zeros=bool(parts["point"]), style=style)
    if parts["point"] and "." not in text:
        text = re.sub(r"^\d+", r"\g<0>.", text)
    return (text.upper() if style.isupper() else text) + suffix


def _digits(value: Value, places: int, *, is_scientific: bool = False) -> str:
    return value._digits(min(places, 1 << 30), is_scientific).lstrip("-")


def _general(value: Value, significant: int, *, keeps_zeros: bool, style: str) -> str:
    """The style g. With no style, a number without an exponent has a digit after its point."""
    digits, _, exponent = _digits(value, significant - 1, is_scientific=True).partition("e")
    suffix = "e" + exponent
    if -4 <= int(exponent) < significant - (not style):
        digits, suffix = _digits(value, significant - 1 - int(exponent)), ""
    if "." in digits and not keeps_zeros:
        digits = digits.rstrip("0").rstrip(".")
    return digits + (suffix or (".0" if not style and "." not in digits else ""))


def _padded(sign: str, body: str, parts: re.Match[str]) -> str:
    fill = parts["fill"] or ("0" if parts["zero"] else " ")
    align = parts["align"] or ("=" if parts["zero"] else ">")
    width = int(parts["width"] or 0)
    rest = body.lstrip("0123456789")
    if parts["separator"] and (whole := body.removesuffix(rest)):
        if fill == "0" and align == "=":  # the zeros are grouped too
            room = width - len(sign) - len(rest)
            whole = whole.zfill(room - (room - 1) // 4)
        first = (len(whole) - 1) % 3 + 1
        groups = [whole[:first], *(whole[i : i + 3] for i in range(first, len(whole), 3))]
        body = parts["separator"].join(groups) + rest
    if align == "=":
        return sign + body.rjust(width - len(sign), fill)
    return format(sign + body, f"{fill}{align}{width or ''}")
