"""Writes the entry points: python3 lib/dispatch/entry.py > lib/dispatch/entry.c

They are written out, and not left to a macro, so that grep, a debugger and a reader find each.
"""

import re
from pathlib import Path

TABLE = Path(__file__).parent.parent / "ops" / "operations.def"
ROW = re.compile(r"^OPERATION\((\w+), (\w+), (\d), (\w+), (\w+), [^,]+, (\w+),", re.MULTILINE)

BARE = [""]
POLICIES = [*BARE, "wrap", "checked", "trap", "unchecked"]
ENTRIES = {"BARE": BARE, "POLICIES": POLICIES, "CLAMPED": [*POLICIES, "saturate"]}


def signature(function: str, parameters: list[str]) -> str:
    """On two lines if one would be too long."""
    start = f"cnum_status {function}("
    line = f"{start}{', '.join(parameters)}) {{"
    if len(line) <= 100:
        return line
    return f"{start}{', '.join(parameters[:-1])},\n{' ' * len(start)}{parameters[-1]}) {{"


def entrance(name: str, path: str) -> str:
    """What the entry points of an operation share. What fits in one word is inline."""
    return f"""CN_INLINE cnum_status enter_{name}(cn_use use) {{
    if (cn_has_form(use, CN_FORM_SIGNED_WORD)) {{
        return cn_on_integer_{path}(use, CN_FORM_SIGNED_WORD);
    }}
    if (cn_is_past_words(use)) {{
        return cn_dispatch(use);
    }}
    if (cn_has_form(use, CN_FORM_UNSIGNED_WORD)) {{
        return cn_on_integer_{path}(use, CN_FORM_UNSIGNED_WORD);
    }}
    return cn_has_form(use, CN_FORM_SMALL) ? cn_on_small(use) : cn_dispatch(use);
}}"""


def entry(constant: str, name: str, arity: int, enter: str, policy: str) -> str:
    op = f"CNUM_OP_{constant}"
    flag = ["cnum_flag *overflow"] if policy == "checked" else []
    use = [op, f"CN_{policy.upper() or 'DEVELOPMENT'}", "out", "overflow" if flag else "NULL"]
    if enter == "cn_enter_conversion":
        parameters = ["cnum_type to", "const cnum_value *value"]
        use += ["value", "value", "value", "to"]
        trap = f"cn_trap_on_conversion({enter}(use), {op}, to, value)"
    else:
        parameters = [f"const cnum_value *{letter}" for letter in "abc"[:arity]]
        operands = [*"abc"[:arity], *"a" * (3 - arity)]
        use += [*operands, "a->type"]
        trap = f"cn_trap_on({enter}(use), {op}, {', '.join(operands)})"
    function = "_".join(filter(None, ["cnum", name, policy]))
    return "\n".join(
        [
            signature(function, ["cnum_value *out", *flag, *parameters]),
            f"    cn_use use = {{{', '.join(use)}}};",
            f"    return {trap if policy == 'trap' else f'{enter}(use)'};",
            "}",
        ]
    )


def main() -> None:
    print("// The entry point of every operation and policy. entry.py writes this file from")
    print("// ops/operations.def.\n")
    print('#include "dispatch/dispatch.h"\n\n// clang-format off')
    for constant, name, arity, entries, shape, path in ROW.findall(TABLE.read_text()):
        enter = "cn_enter_conversion" if shape == "CN_CONVERSION" else "cn_dispatch"
        if path != "none":
            enter = f"enter_{name}"
            print(f"\n{entrance(name, path)}")
        for policy in ENTRIES[entries]:
            print(f"\n{entry(constant, name, int(arity), enter, policy)}")
    print("\n// clang-format on")


if __name__ == "__main__":
    main()
