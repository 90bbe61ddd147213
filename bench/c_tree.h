// C's constant expressions as trees, for the two folders to work on.

#ifndef BENCH_C_TREE_H
#define BENCH_C_TREE_H

#include <cstdint>
#include <memory>
#include <string>
#include <string_view>

// C's arithmetic types on x86-64 Linux, by rank. `long long` behaves as `long` does there.
enum class CType : uint8_t { I8, U8, I16, U16, I32, U32, I64, U64, F16, F32, F64, F80, F128 };

inline bool is_float(CType type) {
    return type >= CType::F16;
}

inline bool is_unsigned(CType type) {
    return !is_float(type) && static_cast<int>(type) % 2 == 1;
}

inline CType promoted(CType type) {
    return type < CType::I32 ? CType::I32 : type;
}

// The usual arithmetic conversions. With these widths, the higher rank always wins.
inline CType common_type(CType a, CType b) {
    return promoted(a < b ? b : a);
}

// clang-format off
enum class CKind : uint8_t {
    Integer, Real, Cast, Conditional, LogicalAnd, LogicalOr, Not, Plus, Negate, Complement,
    Add, Sub, Mul, Div, Mod, And, Or, Xor, Shl, Shr, Eq, Ne, Lt, Le, Gt, Ge
};
// clang-format on

struct CNode {
    CKind kind;
    // Of a cast or a real. For an integer, the first type that its suffix allows.
    CType type = CType::I32;
    // An integer takes the first type that holds it, among those this many ranks apart: 1 if it
    // may be signed or unsigned, and otherwise 2.
    uint8_t step = 0;
    // Of a literal: its text without the suffix.
    std::string text;
    std::unique_ptr<CNode> a, b, c;
};

// Null unless the whole text is an expression of numbers, operators and casts to built-in types.
std::unique_ptr<CNode> parse_c(std::string_view text);

#endif
