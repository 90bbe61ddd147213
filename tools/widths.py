"""Writes the table of characters' widths: python3 tools/widths.py > tools/widths.c"""

import sys
import unicodedata

# Format characters that are printed after all: the soft hyphen, and signs that span a number.
VISIBLE = {0xAD, *range(0x600, 0x606), 0x6DD, 0x70F, 0x890, 0x891, 0x8E2, 0x110BD, 0x110CD}


def columns(code: int) -> int:
    category = unicodedata.category(chr(code))
    joins_syllable = 0x1160 <= code <= 0x11FF or 0xD7B0 <= code <= 0xD7FF  # in Hangul
    if joins_syllable or (category in ("Mn", "Me", "Cf") and code not in VISIBLE):
        return 0
    return 2 if unicodedata.east_asian_width(chr(code)) in ("W", "F") else 1


def ranges() -> list[tuple[int, int, int]]:
    """Each run of characters that are not one column wide. It may span unassigned codes."""
    runs = [(0, 0, 1)]
    for code in range(sys.maxunicode + 1):
        if unicodedata.category(chr(code)) != "Cn":
            width = columns(code)
            first = runs.pop()[0] if runs[-1][2] == width else code
            runs.append((first, code, width))
    return [run for run in runs if run[2] != 1]


def main() -> None:
    entries = [f"{{0x{first:05X}, 0x{last:05X}, {width}}}," for first, last, width in ranges()]
    version = unicodedata.unidata_version
    print(f"// The widths of characters, from Unicode {version}. widths.py writes this file.\n")
    print('#include "tool.h"\n')
    print("// clang-format off\nconst width_range width_ranges[] = {")
    for index in range(0, len(entries), 4):
        print("    " + " ".join(entries[index : index + 4]))
    print("};\n// clang-format on\n")
    print("const size_t width_range_count = sizeof width_ranges / sizeof *width_ranges;")


if __name__ == "__main__":
    main()
