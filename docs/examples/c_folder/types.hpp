// C's arithmetic types, what they are on a target, and how operands are promoted.

#ifndef C_FOLDER_TYPES_HPP
#define C_FOLDER_TYPES_HPP

#include <carbonnum.hpp>

#include <array>

// By rank. Each signed integer type is followed by its unsigned one.
// clang-format off
enum class CType : uint8_t {
    Bool, SignedChar, UnsignedChar, Short, UnsignedShort, Int, UnsignedInt, Long, UnsignedLong,
    LongLong, UnsignedLongLong, Float16, Float, Double, LongDouble, Float128
};
// clang-format on

inline bool is_float(CType type) {
    return type >= CType::Float16;
}

inline bool is_unsigned(CType type) {
    return !is_float(type) && static_cast<int>(type) % 2 == 0;
}

inline CType unsigned_of(CType type) {
    return static_cast<CType>(static_cast<int>(type) + !is_unsigned(type));
}

class Target {
  public:
    // `flags` name the data model and the format of long double, as in Parse::lp64 |
    // Parse::long_double_f80. The library says how wide that makes each type.
    explicit Target(cnum::Parse flags) : token_flags(cnum::Parse::c | flags) {
        auto of = [&](const char *token) {
            return cnum::parse_token(token, token_flags).value.type();
        };
        types = {cnum::u1,  cnum::i8,  cnum::u8,  cnum::i16, cnum::u16, of("0"),
                 of("0u"),  of("0l"),  of("0ul"), cnum::i64, cnum::u64, cnum::f16,
                 cnum::f32, cnum::f64, of("0.l"), cnum::f128};
        std::transform(types.begin(), types.end(), widths.begin(),
                       [](cnum::Type t) { return t.width(); });
    }

    const cnum::Parse token_flags;

    cnum::Type type_of(CType type) const {
        return types[static_cast<size_t>(type)];
    }

    uint32_t width_of(CType type) const {
        return widths[static_cast<size_t>(type)];
    }

    // The integer promotions.
    CType promoted(CType type) const {
        if (type >= CType::Int) {
            return type;
        }
        return is_unsigned(type) && width_of(type) == width_of(CType::Int) ? CType::UnsignedInt
                                                                           : CType::Int;
    }

    // The usual arithmetic conversions. The higher rank wins, and becomes unsigned if it is no wider
    // than an unsigned one below it.
    CType common_type(CType a, CType b) const {
        CType high = promoted(std::max(a, b));
        CType low = promoted(std::min(a, b));
        high = std::max(high, low);
        return !is_float(high) && is_unsigned(low) && width_of(low) == width_of(high)
                   ? unsigned_of(high)
                   : high;
    }

  private:
    std::array<cnum::Type, 16> types;
    std::array<uint32_t, 16> widths = {};
};

#endif
