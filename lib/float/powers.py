"""Writes the table of powers of ten: python3 lib/float/powers.py > lib/float/powers.c"""

LEAST, GREATEST = -342, 324


def top_bits(exponent: int) -> int:
    """The top 128 bits of 10**exponent, truncated."""
    scaled: int = (10 ** (exponent - LEAST) << 2000) // 10**-LEAST
    return scaled >> (scaled.bit_length() - 128)


def main() -> None:
    entries = [
        f"{{0x{bits % 2**64:016X}, 0x{bits >> 64:016X}}},"
        for bits in map(top_bits, range(LEAST, GREATEST + 1))
    ]
    print("// The table of powers of ten. powers.py writes this file.\n")
    print('#include "float/powers.h"\n')
    print("// clang-format off\nCN_TABLE const cn_wide cn_powers_of_ten[] = {")
    for index in range(0, len(entries), 2):
        print("    " + " ".join(entries[index : index + 2]) + f" // 10^{LEAST + index}")
    print("};\n// clang-format on")


if __name__ == "__main__":
    main()
