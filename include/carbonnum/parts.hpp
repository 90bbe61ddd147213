// The functions that are no operation: questions about a number, its parts, and a type's own
// values.

#ifndef CNUM_PARTS_HPP
#define CNUM_PARTS_HPP

#include "call.hpp"
#include "integers.h"
#include "math.h"

namespace cnum {

// ---- Questions

// A failure gives Order::unordered.
[[nodiscard]] inline Order compare(const Value &a, const Value &b, OnError on_error = {}) {
    cnum_order order = CNUM_ORDER_UNORDERED;
    if (cnum_status status = cnum_compare(&order, a.raw(), b.raw())) {
        detail::fail_in(on_error, status, Op::lt, a.raw(), b.raw());
    }
    return static_cast<Order>(order);
}

[[nodiscard]] inline Order total_order(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::ask<Order>(on_error, "total_order", cnum_total_order, a, b);
}

[[nodiscard]] inline Order sign(const Value &a, OnError on_error = {}) {
    return detail::ask<Order>(on_error, "sign", cnum_sign, a);
}

[[nodiscard]] inline Class classify(const Value &a, OnError on_error = {}) {
    return detail::ask<Class>(on_error, "classify", cnum_classify, a);
}

[[nodiscard]] inline uint32_t least_width(Kind kind, const Value &a, OnError on_error = {}) {
    return detail::ask<uint32_t>(on_error, "least_width", cnum_least_width, kind, a);
}

struct Conversion {
    Legality legality = Legality::refused;
    bool exact = false;
};

[[nodiscard]] inline Conversion check_conversion(Type to, Type from, OnError on_error = {}) {
    cnum_legality legality = CNUM_LEGALITY_REFUSED;
    bool exact = false;
    detail::check(on_error, cnum_check_conversion(&legality, &exact, to.raw(), from.raw()),
                  "check_conversion");
    return {static_cast<Legality>(legality), exact};
}

[[nodiscard]] inline Conversion check_value_conversion(Type to, const Value &value,
                                                       OnError on_error = {}) {
    cnum_legality legality = CNUM_LEGALITY_REFUSED;
    bool exact = false;
    detail::check(on_error, cnum_check_value_conversion(&legality, &exact, to.raw(), value.raw()),
                  "check_value_conversion");
    return {static_cast<Legality>(legality), exact};
}

// ---- The parts of an integer

[[nodiscard]] inline Value extract_bits(Type to, uint32_t offset, uint32_t count, const Value &a,
                                        OnError on_error = {}) {
    return detail::make(on_error, "extract_bits", cnum_extract_bits, to, offset, count, a);
}

[[nodiscard]] inline Value insert_bits(uint32_t offset, uint32_t count, const Value &a,
                                       const Value &bits, OnError on_error = {}) {
    return detail::make(on_error, "insert_bits", cnum_insert_bits, offset, count, a, bits);
}

namespace detail {

template <class Function>
inline Checked carry(OnError on_error, const char *name, Function function, const Value &a,
                     const Value &b, bool in) {
    Checked out;
    cnum_flag flag = CNUM_FLAG_CLEAR;
    check(on_error, function(out.value.raw(), &flag, a.raw(), b.raw(), in), name);
    out.overflow = flag == CNUM_FLAG_SET;
    return out;
}

} // namespace detail

// `overflow` is the carry or the borrow that comes out.
[[nodiscard]] inline Checked add_carry(const Value &a, const Value &b, bool carry,
                                       OnError on_error = {}) {
    return detail::carry(on_error, "add_carry", cnum_add_carry, a, b, carry);
}

[[nodiscard]] inline Checked sub_borrow(const Value &a, const Value &b, bool borrow,
                                        OnError on_error = {}) {
    return detail::carry(on_error, "sub_borrow", cnum_sub_borrow, a, b, borrow);
}

struct Division {
    Value quotient, remainder;
};

[[nodiscard]] inline Division div_mod(Op op, const Value &a, const Value &b,
                                      OnError on_error = {}) {
    Division out;
    cnum_status status =
        cnum_div_mod(out.quotient.raw(), out.remainder.raw(), detail::to_c(op), a.raw(), b.raw());
    if (status != CNUM_OK) {
        detail::fail_in(on_error, status, status == CNUM_ERR_TYPE ? Op::mod : op, a.raw(), b.raw());
    }
    return out;
}

// ---- The parts of a fraction or a float

[[nodiscard]] inline Value numerator(const Value &a, OnError on_error = {}) {
    return detail::make(on_error, "numerator", cnum_numerator, a);
}

[[nodiscard]] inline Value denominator(const Value &a, OnError on_error = {}) {
    return detail::make(on_error, "denominator", cnum_denominator, a);
}

[[nodiscard]] inline Value nan_payload(const Value &a, OnError on_error = {}) {
    return detail::make(on_error, "nan_payload", cnum_nan_payload, a);
}

struct Scaled {
    Value fraction;
    int32_t exponent = 0;
};

[[nodiscard]] inline Scaled frexp(const Value &a, OnError on_error = {}) {
    Scaled out;
    detail::check(on_error, cnum_frexp(out.fraction.raw(), &out.exponent, a.raw()), "frexp");
    return out;
}

// ---- A type's own values

[[nodiscard]] inline Value type_least(Type type, OnError on_error = {}) {
    return detail::make(on_error, "type_least", cnum_type_least, type);
}

[[nodiscard]] inline Value type_greatest(Type type, OnError on_error = {}) {
    return detail::make(on_error, "type_greatest", cnum_type_greatest, type);
}

[[nodiscard]] inline Value type_epsilon(Type type, OnError on_error = {}) {
    return detail::make(on_error, "type_epsilon", cnum_type_epsilon, type);
}

[[nodiscard]] inline Value type_least_normal(Type type, OnError on_error = {}) {
    return detail::make(on_error, "type_least_normal", cnum_type_least_normal, type);
}

[[nodiscard]] inline Value type_least_subnormal(Type type, OnError on_error = {}) {
    return detail::make(on_error, "type_least_subnormal", cnum_type_least_subnormal, type);
}

[[nodiscard]] inline Value type_infinity(Type type, bool negative = false, OnError on_error = {}) {
    return detail::make(on_error, "type_infinity", cnum_type_infinity, type, negative);
}

// `payload` may be null, for the least that there is.
[[nodiscard]] inline Value type_nan(Type type, bool negative = false, bool signaling = false,
                                    const Value *payload = nullptr, OnError on_error = {}) {
    return detail::make(on_error, "type_nan", cnum_type_nan, type, negative, signaling,
                        payload != nullptr ? payload->raw() : nullptr);
}

} // namespace cnum

#endif
