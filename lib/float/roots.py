"""Writes the table of reciprocal roots: python3 lib/float/roots.py > lib/float/roots.c"""

from math import isqrt

FIRST, LAST = 64, 256


def main() -> None:
    entries = [f"0x{isqrt(2**68 // n):08X}," for n in range(FIRST, LAST + 1)]
    print("// The table of reciprocal square roots. roots.py writes this file.\n")
    print('#include "float/root.h"\n')
    print("// clang-format off\nCN_TABLE const uint32_t cn_reciprocal_roots[] = {")
    for index in range(0, len(entries), 8):
        print("    " + " ".join(entries[index : index + 8]))
    print("};\n// clang-format on")


if __name__ == "__main__":
    main()
