// The C API's constants, each set as a type of its own. The C headers say what they mean.

#ifndef CNUM_CONSTANTS_HPP
#define CNUM_CONSTANTS_HPP

#include "compare.h"
#include "convert.h"
#include "eval.h"
#include "floats.h"
#include "ieee.h"
#include "signless.h"
#include "token.h"

#include <type_traits>

namespace cnum {

enum class Status : cnum_status {
    ok = CNUM_OK,
    syntax = CNUM_ERR_SYNTAX,
    precedence = CNUM_ERR_PRECEDENCE,
    name = CNUM_ERR_NAME,
    bad_type = CNUM_ERR_BAD_TYPE,
    type = CNUM_ERR_TYPE,
    out_of_range = CNUM_ERR_OUT_OF_RANGE,
    overflow = CNUM_ERR_OVERFLOW,
    division_by_zero = CNUM_ERR_DIVISION_BY_ZERO,
    shift_range = CNUM_ERR_SHIFT_RANGE,
    undefined = CNUM_ERR_UNDEFINED,
    limit = CNUM_ERR_LIMIT,
    no_memory = CNUM_ERR_NO_MEMORY,
    invalid_argument = CNUM_ERR_INVALID_ARGUMENT
};

enum class Kind : cnum_kind {
    invalid = CNUM_KIND_INVALID,
    int_literal = CNUM_KIND_INT_LITERAL,
    real_literal = CNUM_KIND_REAL_LITERAL,
    int_ = CNUM_KIND_INT,
    uint = CNUM_KIND_UINT,
    float_ = CNUM_KIND_FLOAT,
    bool_ = CNUM_KIND_BOOL,
    pointer = CNUM_KIND_POINTER,
    string = CNUM_KIND_STRING,
    struct_ = CNUM_KIND_STRUCT,
    type = CNUM_KIND_TYPE,
    host = CNUM_KIND_HOST
};

enum class Policy : cnum_policy {
    wrap = CNUM_POLICY_WRAP,
    checked = CNUM_POLICY_CHECKED,
    trap = CNUM_POLICY_TRAP,
    unchecked = CNUM_POLICY_UNCHECKED,
    saturate = CNUM_POLICY_SATURATE
};

enum class Mode : cnum_mode {
    development = CNUM_MODE_DEVELOPMENT,
    performance = CNUM_MODE_PERFORMANCE,
    hardened = CNUM_MODE_HARDENED
};

enum class Order : cnum_order {
    less = CNUM_ORDER_LESS,
    equal = CNUM_ORDER_EQUAL,
    greater = CNUM_ORDER_GREATER,
    unordered = CNUM_ORDER_UNORDERED,
    uninit = CNUM_ORDER_UNINIT
};

enum class Class : cnum_class {
    zero = CNUM_CLASS_ZERO,
    subnormal = CNUM_CLASS_SUBNORMAL,
    normal = CNUM_CLASS_NORMAL,
    infinite = CNUM_CLASS_INFINITE,
    quiet_nan = CNUM_CLASS_QUIET_NAN,
    signaling_nan = CNUM_CLASS_SIGNALING_NAN
};

enum class Legality : cnum_legality {
    refused = CNUM_LEGALITY_REFUSED,
    explicit_ = CNUM_LEGALITY_EXPLICIT,
    implicit = CNUM_LEGALITY_IMPLICIT
};

enum class Rank : cnum_rank {
    sized = CNUM_RANK_SIZED,
    int_ = CNUM_RANK_INT,
    long_ = CNUM_RANK_LONG,
    long_long = CNUM_RANK_LONG_LONG,
    float_ = CNUM_RANK_FLOAT,
    double_ = CNUM_RANK_DOUBLE,
    long_double = CNUM_RANK_LONG_DOUBLE,
    extended = CNUM_RANK_EXTENDED,
    pointer = CNUM_RANK_POINTER,
    inferred = CNUM_RANK_INFERRED
};

enum class Limit : cnum_limit {
    statement_work = CNUM_LIMIT_STATEMENT_WORK,
    program_work = CNUM_LIMIT_PROGRAM_WORK,
    memory = CNUM_LIMIT_MEMORY
};

enum class Statement : cnum_statement {
    end = CNUM_STATEMENT_END,
    expression = CNUM_STATEMENT_EXPRESSION,
    declaration = CNUM_STATEMENT_DECLARATION,
    assignment = CNUM_STATEMENT_ASSIGNMENT
};

// ---- Flags, which are joined with |
//
// In C, two directions, targets, spellings, models or formats join into a third. Here they give
// flags that every call refuses, with Status::invalid_argument.

// One direction, any options and at most one target.
enum class Env : cnum_env {
    nearest_even = CNUM_ENV_NEAREST_EVEN,
    toward_zero = CNUM_ENV_TOWARD_ZERO,
    down = CNUM_ENV_DOWN,
    up = CNUM_ENV_UP,
    nearest_away = CNUM_ENV_NEAREST_AWAY,
    to_odd = CNUM_ENV_TO_ODD,
    tiny_before_rounding = CNUM_ENV_TINY_BEFORE_ROUNDING,
    flush_operands = CNUM_ENV_FLUSH_OPERANDS,
    flush_results = CNUM_ENV_FLUSH_RESULTS,
    saturate = CNUM_ENV_SATURATE,
    x86 = CNUM_ENV_X86,
    arm = CNUM_ENV_ARM,
    riscv = CNUM_ENV_RISCV
};

enum class Raised : cnum_exceptions {
    none = 0,
    inexact = CNUM_RAISED_INEXACT,
    underflow = CNUM_RAISED_UNDERFLOW,
    overflow = CNUM_RAISED_OVERFLOW,
    division_by_zero = CNUM_RAISED_DIVISION_BY_ZERO,
    invalid = CNUM_RAISED_INVALID
};

enum class Signless : uint32_t {
    signed_ = 0,
    unsigned_ = CNUM_SIGNLESS_UNSIGNED,
    nsw = CNUM_SIGNLESS_NSW,
    nuw = CNUM_SIGNLESS_NUW,
    exact = CNUM_SIGNLESS_EXACT,
    modulo = CNUM_SIGNLESS_MODULO,
    saturate = CNUM_SIGNLESS_SATURATE
};

// A spelling, and for a token also a data model and the format of long double.
enum class Parse : uint32_t {
    carbon = 0,
    relaxed = CNUM_PARSE_RELAXED,
    c = CNUM_PARSE_C,
    rust = CNUM_PARSE_RUST,
    go = CNUM_PARSE_GO,
    python = CNUM_PARSE_PYTHON,
    ieee_range = CNUM_PARSE_IEEE_RANGE,
    ilp32 = CNUM_MODEL_ILP32,
    lp64 = CNUM_MODEL_LP64,
    llp64 = CNUM_MODEL_LLP64,
    ip16 = CNUM_MODEL_IP16,
    long_double_f64 = CNUM_LONG_DOUBLE_F64,
    long_double_f80 = CNUM_LONG_DOUBLE_F80,
    long_double_f128 = CNUM_LONG_DOUBLE_F128
};

// What is in this namespace serves these headers, and is no part of the API.
namespace detail {

template <class Flags>
using if_flags =
    std::enable_if_t<std::is_same_v<Flags, Env> || std::is_same_v<Flags, Raised> ||
                         std::is_same_v<Flags, Signless> || std::is_same_v<Flags, Parse>,
                     Flags>;

// Whether two sets of flags make different choices in these bits.
constexpr bool clash(uint32_t a, uint32_t b, uint32_t bits) noexcept {
    return (a & bits) != 0 && (b & bits) != 0 && ((a ^ b) & bits) != 0;
}

template <class Flags> constexpr uint32_t join(uint32_t a, uint32_t b) noexcept {
    bool clashes = std::is_same_v<Flags, Env> ? clash(a, b, 0x7) || clash(a, b, 0x300)
                   : std::is_same_v<Flags, Parse>
                       ? clash(a, b, 0xF00) || clash(a, b, 0xF000) || clash(a, b, 0x30000)
                       : false;
    return a | b | static_cast<uint32_t>(clashes) << 30;
}

} // namespace detail

template <class Flags> constexpr detail::if_flags<Flags> operator|(Flags a, Flags b) noexcept {
    // NOLINTNEXTLINE(clang-analyzer-optin.core.EnumCastOutOfRange): a union has no name
    return static_cast<Flags>(
        detail::join<Flags>(static_cast<uint32_t>(a), static_cast<uint32_t>(b)));
}

template <class Flags> constexpr detail::if_flags<Flags> &operator|=(Flags &a, Flags b) noexcept {
    return a = a | b;
}

// Whether any of `these` is among the exceptions.
constexpr bool has(Raised raised, Raised these) noexcept {
    return (static_cast<uint32_t>(raised) & static_cast<uint32_t>(these)) != 0;
}

} // namespace cnum

#endif
