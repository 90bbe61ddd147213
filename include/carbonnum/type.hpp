// Types. formats.hpp has the small floats.

#ifndef CNUM_TYPE_HPP
#define CNUM_TYPE_HPP

#include "error.hpp"

#include <functional>
#include <string_view>

namespace cnum {

class Type {
  public:
    // The type of integer literals.
    constexpr Type() noexcept = default;
    constexpr explicit Type(cnum_type type) noexcept : raw_(type) {}

    // Type(Kind::uint, 7) is UInt(7).
    Type(Kind kind, uint32_t width, OnError on_error = {}) {
        detail::check(on_error, cnum_type_make(&raw_, static_cast<cnum_kind>(kind), width), "Type");
    }

    static Type parse(std::string_view name, OnError on_error = {}) {
        Type type;
        detail::check(on_error, cnum_type_parse(&type.raw_, name.data(), name.size()),
                      "Type::parse");
        return type;
    }

    Kind kind() const noexcept {
        return static_cast<Kind>(cnum_type_kind(raw_));
    }

    uint32_t width() const noexcept {
        return cnum_type_width(raw_);
    }

    uint32_t precision() const noexcept {
        return cnum_type_precision(raw_);
    }

    std::string to_string(OnError on_error = {}) const {
        std::string name;
        detail::check(on_error, detail::write(name, cnum_type_format, raw_), "Type::to_string");
        return name;
    }

    constexpr cnum_type raw() const noexcept {
        return raw_;
    }

    friend constexpr bool operator==(Type a, Type b) noexcept {
        return a.raw_ == b.raw_;
    }

    friend constexpr bool operator!=(Type a, Type b) noexcept {
        return a.raw_ != b.raw_;
    }

  private:
    cnum_type raw_ = CNUM_INT_LITERAL;
};

inline constexpr Type int_literal{CNUM_INT_LITERAL}, real_literal{CNUM_REAL_LITERAL},
    bool_{CNUM_BOOL};
inline constexpr Type i8{CNUM_I8}, i16{CNUM_I16}, i32{CNUM_I32}, i64{CNUM_I64}, i128{CNUM_I128},
    i256{CNUM_I256};
inline constexpr Type u1{CNUM_U1}, u8{CNUM_U8}, u16{CNUM_U16}, u32{CNUM_U32}, u64{CNUM_U64},
    u128{CNUM_U128}, u256{CNUM_U256};
inline constexpr Type f16{CNUM_F16}, f32{CNUM_F32}, f64{CNUM_F64}, f80{CNUM_F80}, f128{CNUM_F128},
    f256{CNUM_F256};

} // namespace cnum

template <> struct std::hash<cnum::Type> {
    size_t operator()(cnum::Type type) const noexcept {
        return std::hash<cnum_type>()(type.raw());
    }
};

#endif
