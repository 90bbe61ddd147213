// C++'s operators, with the meaning of Carbon's: a + b is cnum::add(a, b), and ~a is
// cnum::complement.
//
// So signed overflow fails, and unsigned arithmetic wraps. A compound form that fails leaves its
// left operand as it was. Like any other, it may give that operand a wider type.

#ifndef CNUM_OPERATORS_HPP
#define CNUM_OPERATORS_HPP

#include "operations.hpp"

namespace cnum {

namespace detail {

template <class Function>
inline Value &update(OnError on_error, Op op, Function function, Value &a, const Value &b) {
    if (cnum_status status = function(a.raw(), a.raw(), b.raw())) {
        fail_in(on_error, status, op, a.raw(), b.raw());
    }
    return a;
}

// What cnum_compare does not order: bools, uninit, and operands that do not match.
CNUM_COLD_ inline bool compare_otherwise(OnError on_error, Op op, const Value &a, const Value &b) {
    Value truth;
    if (cnum_status status =
            cnum_apply(truth.raw(), to_c(op), CNUM_MODE_DEVELOPMENT, a.raw(), b.raw(), nullptr)) {
        fail_in(on_error, status, op, a.raw(), b.raw());
    }
    return truth.to_bool(on_error);
}

// Whether the order is one of two.
inline bool is_ordered(OnError on_error, Op op, const Value &a, const Value &b, cnum_order one,
                       cnum_order other) {
    cnum_order order;
    if (cnum_compare(&order, a.raw(), b.raw()) != CNUM_OK || order == CNUM_ORDER_UNINIT) {
        return compare_otherwise(on_error, op, a, b);
    }
    return order == one || order == other;
}

} // namespace detail

inline namespace CNUM_FAILING_ {

// clang-format off
inline Value operator+(const Value &a, const Value &b) { return add(a, b); }
inline Value operator-(const Value &a, const Value &b) { return sub(a, b); }
inline Value operator*(const Value &a, const Value &b) { return mul(a, b); }
inline Value operator/(const Value &a, const Value &b) { return div(a, b); }
inline Value operator%(const Value &a, const Value &b) { return mod(a, b); }
inline Value operator<<(const Value &a, const Value &b) { return shl(a, b); }
inline Value operator>>(const Value &a, const Value &b) { return shr(a, b); }
inline Value operator&(const Value &a, const Value &b) { return and_(a, b); }
inline Value operator|(const Value &a, const Value &b) { return or_(a, b); }
inline Value operator^(const Value &a, const Value &b) { return xor_(a, b); }
inline Value operator-(const Value &a) { return neg(a); }
inline Value operator~(const Value &a) { return complement(a); }

inline Value &operator+=(Value &a, const Value &b) { return detail::update({}, Op::add, cnum_add, a, b); }
inline Value &operator-=(Value &a, const Value &b) { return detail::update({}, Op::sub, cnum_sub, a, b); }
inline Value &operator*=(Value &a, const Value &b) { return detail::update({}, Op::mul, cnum_mul, a, b); }
inline Value &operator/=(Value &a, const Value &b) { return detail::update({}, Op::div, cnum_div, a, b); }
inline Value &operator%=(Value &a, const Value &b) { return detail::update({}, Op::mod, cnum_mod, a, b); }
inline Value &operator<<=(Value &a, const Value &b) { return detail::update({}, Op::shl, cnum_shl, a, b); }
inline Value &operator>>=(Value &a, const Value &b) { return detail::update({}, Op::shr, cnum_shr, a, b); }
inline Value &operator&=(Value &a, const Value &b) { return detail::update({}, Op::and_, cnum_and, a, b); }
inline Value &operator|=(Value &a, const Value &b) { return detail::update({}, Op::or_, cnum_or, a, b); }
inline Value &operator^=(Value &a, const Value &b) { return detail::update({}, Op::xor_, cnum_xor, a, b); }

inline Value &operator++(Value &a) { return a += 1; }
inline Value &operator--(Value &a) { return a -= 1; }
inline Value operator++(Value &a, int) { return std::exchange(a, a + 1); }
inline Value operator--(Value &a, int) { return std::exchange(a, a - 1); }

// A comparison gives a bool of C++, so it fails for uninit. cnum::eq and its kin give a Value.
inline bool operator==(const Value &a, const Value &b) { return detail::is_ordered({}, Op::eq, a, b, CNUM_ORDER_EQUAL, CNUM_ORDER_EQUAL); }
inline bool operator!=(const Value &a, const Value &b) { return !(a == b); }
inline bool operator<(const Value &a, const Value &b) { return detail::is_ordered({}, Op::lt, a, b, CNUM_ORDER_LESS, CNUM_ORDER_LESS); }
inline bool operator<=(const Value &a, const Value &b) { return detail::is_ordered({}, Op::le, a, b, CNUM_ORDER_LESS, CNUM_ORDER_EQUAL); }
inline bool operator>(const Value &a, const Value &b) { return detail::is_ordered({}, Op::gt, a, b, CNUM_ORDER_GREATER, CNUM_ORDER_GREATER); }
inline bool operator>=(const Value &a, const Value &b) { return detail::is_ordered({}, Op::ge, a, b, CNUM_ORDER_GREATER, CNUM_ORDER_EQUAL); }
// clang-format on

} // namespace CNUM_FAILING_

} // namespace cnum

#endif
