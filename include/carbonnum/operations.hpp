// Every operation and policy as a function. cnum::add_wrap is cnum_add_wrap.
// bindings/generate writes this file from their table.

#ifndef CNUM_OPERATIONS_HPP
#define CNUM_OPERATIONS_HPP

#include "call.hpp"
#include "integers.h"
#include "math.h"
#include "operators.h"

namespace cnum {

// clang-format off
[[nodiscard]] inline Value add(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::add, cnum_add, a, b);
}
[[nodiscard]] inline Value add_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::add, cnum_add_wrap, a, b);
}
[[nodiscard]] inline Checked add_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::add, cnum_add_checked, a, b);
}
[[nodiscard]] inline Value add_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::add, cnum_add_trap, a, b);
}
[[nodiscard]] inline Value add_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::add, cnum_add_unchecked, a, b);
}
[[nodiscard]] inline Value add_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::add, cnum_add_saturate, a, b);
}
[[nodiscard]] inline Value sub(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::sub, cnum_sub, a, b);
}
[[nodiscard]] inline Value sub_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::sub, cnum_sub_wrap, a, b);
}
[[nodiscard]] inline Checked sub_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::sub, cnum_sub_checked, a, b);
}
[[nodiscard]] inline Value sub_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::sub, cnum_sub_trap, a, b);
}
[[nodiscard]] inline Value sub_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::sub, cnum_sub_unchecked, a, b);
}
[[nodiscard]] inline Value sub_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::sub, cnum_sub_saturate, a, b);
}
[[nodiscard]] inline Value mul(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul, cnum_mul, a, b);
}
[[nodiscard]] inline Value mul_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul, cnum_mul_wrap, a, b);
}
[[nodiscard]] inline Checked mul_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::mul, cnum_mul_checked, a, b);
}
[[nodiscard]] inline Value mul_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul, cnum_mul_trap, a, b);
}
[[nodiscard]] inline Value mul_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul, cnum_mul_unchecked, a, b);
}
[[nodiscard]] inline Value mul_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul, cnum_mul_saturate, a, b);
}
[[nodiscard]] inline Value div(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div, cnum_div, a, b);
}
[[nodiscard]] inline Value div_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div, cnum_div_wrap, a, b);
}
[[nodiscard]] inline Checked div_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::div, cnum_div_checked, a, b);
}
[[nodiscard]] inline Value div_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div, cnum_div_trap, a, b);
}
[[nodiscard]] inline Value div_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div, cnum_div_unchecked, a, b);
}
[[nodiscard]] inline Value div_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div, cnum_div_saturate, a, b);
}
[[nodiscard]] inline Value mod(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod, cnum_mod, a, b);
}
[[nodiscard]] inline Value mod_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod, cnum_mod_wrap, a, b);
}
[[nodiscard]] inline Checked mod_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::mod, cnum_mod_checked, a, b);
}
[[nodiscard]] inline Value mod_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod, cnum_mod_trap, a, b);
}
[[nodiscard]] inline Value mod_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod, cnum_mod_unchecked, a, b);
}
[[nodiscard]] inline Value neg(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::neg, cnum_neg, a);
}
[[nodiscard]] inline Value neg_wrap(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::neg, cnum_neg_wrap, a);
}
[[nodiscard]] inline Checked neg_checked(const Value &a, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::neg, cnum_neg_checked, a);
}
[[nodiscard]] inline Value neg_trap(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::neg, cnum_neg_trap, a);
}
[[nodiscard]] inline Value neg_unchecked(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::neg, cnum_neg_unchecked, a);
}
[[nodiscard]] inline Value neg_saturate(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::neg, cnum_neg_saturate, a);
}
[[nodiscard]] inline Value shl(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shl, cnum_shl, a, b);
}
[[nodiscard]] inline Value shl_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shl, cnum_shl_wrap, a, b);
}
[[nodiscard]] inline Checked shl_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::shl, cnum_shl_checked, a, b);
}
[[nodiscard]] inline Value shl_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shl, cnum_shl_trap, a, b);
}
[[nodiscard]] inline Value shl_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shl, cnum_shl_unchecked, a, b);
}
[[nodiscard]] inline Value shr(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shr, cnum_shr, a, b);
}
[[nodiscard]] inline Value shr_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shr, cnum_shr_wrap, a, b);
}
[[nodiscard]] inline Checked shr_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::shr, cnum_shr_checked, a, b);
}
[[nodiscard]] inline Value shr_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shr, cnum_shr_trap, a, b);
}
[[nodiscard]] inline Value shr_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::shr, cnum_shr_unchecked, a, b);
}
[[nodiscard]] inline Value and_(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::and_, cnum_and, a, b);
}
[[nodiscard]] inline Value and_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::and_, cnum_and_wrap, a, b);
}
[[nodiscard]] inline Checked and_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::and_, cnum_and_checked, a, b);
}
[[nodiscard]] inline Value and_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::and_, cnum_and_trap, a, b);
}
[[nodiscard]] inline Value and_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::and_, cnum_and_unchecked, a, b);
}
[[nodiscard]] inline Value or_(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::or_, cnum_or, a, b);
}
[[nodiscard]] inline Value or_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::or_, cnum_or_wrap, a, b);
}
[[nodiscard]] inline Checked or_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::or_, cnum_or_checked, a, b);
}
[[nodiscard]] inline Value or_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::or_, cnum_or_trap, a, b);
}
[[nodiscard]] inline Value or_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::or_, cnum_or_unchecked, a, b);
}
[[nodiscard]] inline Value xor_(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::xor_, cnum_xor, a, b);
}
[[nodiscard]] inline Value xor_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::xor_, cnum_xor_wrap, a, b);
}
[[nodiscard]] inline Checked xor_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::xor_, cnum_xor_checked, a, b);
}
[[nodiscard]] inline Value xor_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::xor_, cnum_xor_trap, a, b);
}
[[nodiscard]] inline Value xor_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::xor_, cnum_xor_unchecked, a, b);
}
[[nodiscard]] inline Value complement(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::complement, cnum_complement, a);
}
[[nodiscard]] inline Value complement_wrap(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::complement, cnum_complement_wrap, a);
}
[[nodiscard]] inline Checked complement_checked(const Value &a, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::complement, cnum_complement_checked, a);
}
[[nodiscard]] inline Value complement_trap(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::complement, cnum_complement_trap, a);
}
[[nodiscard]] inline Value complement_unchecked(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::complement, cnum_complement_unchecked, a);
}
[[nodiscard]] inline Value eq(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::eq, cnum_eq, a, b);
}
[[nodiscard]] inline Value ne(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::ne, cnum_ne, a, b);
}
[[nodiscard]] inline Value lt(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::lt, cnum_lt, a, b);
}
[[nodiscard]] inline Value le(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::le, cnum_le, a, b);
}
[[nodiscard]] inline Value gt(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::gt, cnum_gt, a, b);
}
[[nodiscard]] inline Value ge(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::ge, cnum_ge, a, b);
}
[[nodiscard]] inline Value convert(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::convert, cnum_convert, to, value);
}
[[nodiscard]] inline Value convert_wrap(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::convert, cnum_convert_wrap, to, value);
}
[[nodiscard]] inline Checked convert_checked(Type to, const Value &value, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::convert, cnum_convert_checked, to, value);
}
[[nodiscard]] inline Value convert_trap(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::convert, cnum_convert_trap, to, value);
}
[[nodiscard]] inline Value convert_unchecked(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::convert, cnum_convert_unchecked, to, value);
}
[[nodiscard]] inline Value convert_saturate(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::convert, cnum_convert_saturate, to, value);
}
[[nodiscard]] inline Value as(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::as, cnum_as, to, value);
}
[[nodiscard]] inline Value bit_cast(Type to, const Value &value, OnError on_error = {}) {
    return detail::call(on_error, Op::bit_cast, cnum_bit_cast, to, value);
}
[[nodiscard]] inline Value abs(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::abs, cnum_abs, a);
}
[[nodiscard]] inline Value abs_wrap(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::abs, cnum_abs_wrap, a);
}
[[nodiscard]] inline Checked abs_checked(const Value &a, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::abs, cnum_abs_checked, a);
}
[[nodiscard]] inline Value abs_trap(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::abs, cnum_abs_trap, a);
}
[[nodiscard]] inline Value abs_unchecked(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::abs, cnum_abs_unchecked, a);
}
[[nodiscard]] inline Value abs_saturate(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::abs, cnum_abs_saturate, a);
}
[[nodiscard]] inline Value pow(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pow, cnum_pow, a, b);
}
[[nodiscard]] inline Value pow_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pow, cnum_pow_wrap, a, b);
}
[[nodiscard]] inline Checked pow_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::pow, cnum_pow_checked, a, b);
}
[[nodiscard]] inline Value pow_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pow, cnum_pow_trap, a, b);
}
[[nodiscard]] inline Value pow_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pow, cnum_pow_unchecked, a, b);
}
[[nodiscard]] inline Value pow_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pow, cnum_pow_saturate, a, b);
}
[[nodiscard]] inline Value mul_pow2(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul_pow2, cnum_mul_pow2, a, b);
}
[[nodiscard]] inline Value mul_pow2_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul_pow2, cnum_mul_pow2_wrap, a, b);
}
[[nodiscard]] inline Checked mul_pow2_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::mul_pow2, cnum_mul_pow2_checked, a, b);
}
[[nodiscard]] inline Value mul_pow2_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul_pow2, cnum_mul_pow2_trap, a, b);
}
[[nodiscard]] inline Value mul_pow2_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul_pow2, cnum_mul_pow2_unchecked, a, b);
}
[[nodiscard]] inline Value mul_pow2_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul_pow2, cnum_mul_pow2_saturate, a, b);
}
[[nodiscard]] inline Value div_floor(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_floor, cnum_div_floor, a, b);
}
[[nodiscard]] inline Value div_floor_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_floor, cnum_div_floor_wrap, a, b);
}
[[nodiscard]] inline Checked div_floor_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::div_floor, cnum_div_floor_checked, a, b);
}
[[nodiscard]] inline Value div_floor_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_floor, cnum_div_floor_trap, a, b);
}
[[nodiscard]] inline Value div_floor_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_floor, cnum_div_floor_unchecked, a, b);
}
[[nodiscard]] inline Value div_floor_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_floor, cnum_div_floor_saturate, a, b);
}
[[nodiscard]] inline Value mod_floor(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_floor, cnum_mod_floor, a, b);
}
[[nodiscard]] inline Value mod_floor_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_floor, cnum_mod_floor_wrap, a, b);
}
[[nodiscard]] inline Checked mod_floor_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::mod_floor, cnum_mod_floor_checked, a, b);
}
[[nodiscard]] inline Value mod_floor_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_floor, cnum_mod_floor_trap, a, b);
}
[[nodiscard]] inline Value mod_floor_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_floor, cnum_mod_floor_unchecked, a, b);
}
[[nodiscard]] inline Value div_euclid(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_euclid, cnum_div_euclid, a, b);
}
[[nodiscard]] inline Value div_euclid_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_euclid, cnum_div_euclid_wrap, a, b);
}
[[nodiscard]] inline Checked div_euclid_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::div_euclid, cnum_div_euclid_checked, a, b);
}
[[nodiscard]] inline Value div_euclid_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_euclid, cnum_div_euclid_trap, a, b);
}
[[nodiscard]] inline Value div_euclid_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_euclid, cnum_div_euclid_unchecked, a, b);
}
[[nodiscard]] inline Value div_euclid_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_euclid, cnum_div_euclid_saturate, a, b);
}
[[nodiscard]] inline Value mod_euclid(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_euclid, cnum_mod_euclid, a, b);
}
[[nodiscard]] inline Value mod_euclid_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_euclid, cnum_mod_euclid_wrap, a, b);
}
[[nodiscard]] inline Checked mod_euclid_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::mod_euclid, cnum_mod_euclid_checked, a, b);
}
[[nodiscard]] inline Value mod_euclid_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_euclid, cnum_mod_euclid_trap, a, b);
}
[[nodiscard]] inline Value mod_euclid_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mod_euclid, cnum_mod_euclid_unchecked, a, b);
}
[[nodiscard]] inline Value mul_high(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::mul_high, cnum_mul_high, a, b);
}
[[nodiscard]] inline Value rotl(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::rotl, cnum_rotl, a, b);
}
[[nodiscard]] inline Value rotr(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::rotr, cnum_rotr, a, b);
}
[[nodiscard]] inline Value popcount(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::popcount, cnum_popcount, a);
}
[[nodiscard]] inline Value clz(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::clz, cnum_clz, a);
}
[[nodiscard]] inline Value ctz(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::ctz, cnum_ctz, a);
}
[[nodiscard]] inline Value reverse_bits(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::reverse_bits, cnum_reverse_bits, a);
}
[[nodiscard]] inline Value reverse_bytes(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::reverse_bytes, cnum_reverse_bytes, a);
}
[[nodiscard]] inline Value sqrt(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::sqrt, cnum_sqrt, a);
}
[[nodiscard]] inline Value fma(const Value &a, const Value &b, const Value &c, OnError on_error = {}) {
    return detail::call(on_error, Op::fma, cnum_fma, a, b, c);
}
[[nodiscard]] inline Value fmod(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::fmod, cnum_fmod, a, b);
}
[[nodiscard]] inline Value remainder(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::remainder, cnum_remainder, a, b);
}
[[nodiscard]] inline Value floor(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::floor, cnum_floor, a);
}
[[nodiscard]] inline Value ceil(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::ceil, cnum_ceil, a);
}
[[nodiscard]] inline Value trunc(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::trunc, cnum_trunc, a);
}
[[nodiscard]] inline Value round_even(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::round_even, cnum_round_even, a);
}
[[nodiscard]] inline Value round_away(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::round_away, cnum_round_away, a);
}
[[nodiscard]] inline Value copysign(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::copysign, cnum_copysign, a, b);
}
[[nodiscard]] inline Value next_up(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::next_up, cnum_next_up, a);
}
[[nodiscard]] inline Value next_down(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::next_down, cnum_next_down, a);
}
[[nodiscard]] inline Value is_nan(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::is_nan, cnum_is_nan, a);
}
[[nodiscard]] inline Value is_infinite(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::is_infinite, cnum_is_infinite, a);
}
[[nodiscard]] inline Value is_finite(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::is_finite, cnum_is_finite, a);
}
[[nodiscard]] inline Value is_normal(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::is_normal, cnum_is_normal, a);
}
[[nodiscard]] inline Value is_subnormal(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::is_subnormal, cnum_is_subnormal, a);
}
[[nodiscard]] inline Value sign_bit(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::sign_bit, cnum_sign_bit, a);
}
[[nodiscard]] inline Value (min)(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::min, cnum_min, a, b);
}
[[nodiscard]] inline Value (max)(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::max, cnum_max, a, b);
}
[[nodiscard]] inline Value min_number(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::min_number, cnum_min_number, a, b);
}
[[nodiscard]] inline Value max_number(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::max_number, cnum_max_number, a, b);
}
[[nodiscard]] inline Value rint(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::rint, cnum_rint, a);
}
[[nodiscard]] inline Value fmod_floor(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::fmod_floor, cnum_fmod_floor, a, b);
}
[[nodiscard]] inline Value next_after(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::next_after, cnum_next_after, a, b);
}
[[nodiscard]] inline Value scalb(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::scalb, cnum_scalb, a, b);
}
[[nodiscard]] inline Value ilogb(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::ilogb, cnum_ilogb, a);
}
[[nodiscard]] inline Value exp(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::exp, cnum_exp, a);
}
[[nodiscard]] inline Value exp2(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::exp2, cnum_exp2, a);
}
[[nodiscard]] inline Value exp10(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::exp10, cnum_exp10, a);
}
[[nodiscard]] inline Value expm1(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::expm1, cnum_expm1, a);
}
[[nodiscard]] inline Value log(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::log, cnum_log, a);
}
[[nodiscard]] inline Value log2(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::log2, cnum_log2, a);
}
[[nodiscard]] inline Value log10(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::log10, cnum_log10, a);
}
[[nodiscard]] inline Value log1p(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::log1p, cnum_log1p, a);
}
[[nodiscard]] inline Value cbrt(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::cbrt, cnum_cbrt, a);
}
[[nodiscard]] inline Value rsqrt(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::rsqrt, cnum_rsqrt, a);
}
[[nodiscard]] inline Value hypot(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::hypot, cnum_hypot, a, b);
}
[[nodiscard]] inline Value sin(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::sin, cnum_sin, a);
}
[[nodiscard]] inline Value cos(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::cos, cnum_cos, a);
}
[[nodiscard]] inline Value tan(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::tan, cnum_tan, a);
}
[[nodiscard]] inline Value asin(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::asin, cnum_asin, a);
}
[[nodiscard]] inline Value acos(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::acos, cnum_acos, a);
}
[[nodiscard]] inline Value atan(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::atan, cnum_atan, a);
}
[[nodiscard]] inline Value atan2(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::atan2, cnum_atan2, a, b);
}
[[nodiscard]] inline Value sinh(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::sinh, cnum_sinh, a);
}
[[nodiscard]] inline Value cosh(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::cosh, cnum_cosh, a);
}
[[nodiscard]] inline Value tanh(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::tanh, cnum_tanh, a);
}
[[nodiscard]] inline Value asinh(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::asinh, cnum_asinh, a);
}
[[nodiscard]] inline Value acosh(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::acosh, cnum_acosh, a);
}
[[nodiscard]] inline Value atanh(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::atanh, cnum_atanh, a);
}
[[nodiscard]] inline Value erf(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::erf, cnum_erf, a);
}
[[nodiscard]] inline Value erfc(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::erfc, cnum_erfc, a);
}
[[nodiscard]] inline Value tgamma(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::tgamma, cnum_tgamma, a);
}
[[nodiscard]] inline Value lgamma(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::lgamma, cnum_lgamma, a);
}
[[nodiscard]] inline Value div_ceil(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_ceil, cnum_div_ceil, a, b);
}
[[nodiscard]] inline Value div_ceil_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_ceil, cnum_div_ceil_wrap, a, b);
}
[[nodiscard]] inline Checked div_ceil_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::div_ceil, cnum_div_ceil_checked, a, b);
}
[[nodiscard]] inline Value div_ceil_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_ceil, cnum_div_ceil_trap, a, b);
}
[[nodiscard]] inline Value div_ceil_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_ceil, cnum_div_ceil_unchecked, a, b);
}
[[nodiscard]] inline Value div_ceil_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::div_ceil, cnum_div_ceil_saturate, a, b);
}
[[nodiscard]] inline Value gcd(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::gcd, cnum_gcd, a, b);
}
[[nodiscard]] inline Value gcd_wrap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::gcd, cnum_gcd_wrap, a, b);
}
[[nodiscard]] inline Checked gcd_checked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call_checked(on_error, Op::gcd, cnum_gcd_checked, a, b);
}
[[nodiscard]] inline Value gcd_trap(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::gcd, cnum_gcd_trap, a, b);
}
[[nodiscard]] inline Value gcd_unchecked(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::gcd, cnum_gcd_unchecked, a, b);
}
[[nodiscard]] inline Value gcd_saturate(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::gcd, cnum_gcd_saturate, a, b);
}
[[nodiscard]] inline Value isqrt(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::isqrt, cnum_isqrt, a);
}
[[nodiscard]] inline Value ilog2(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::ilog2, cnum_ilog2, a);
}
[[nodiscard]] inline Value fshl(const Value &a, const Value &b, const Value &c, OnError on_error = {}) {
    return detail::call(on_error, Op::fshl, cnum_fshl, a, b, c);
}
[[nodiscard]] inline Value fshr(const Value &a, const Value &b, const Value &c, OnError on_error = {}) {
    return detail::call(on_error, Op::fshr, cnum_fshr, a, b, c);
}
[[nodiscard]] inline Value cls(const Value &a, OnError on_error = {}) {
    return detail::call(on_error, Op::cls, cnum_cls, a);
}
[[nodiscard]] inline Value pdep(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pdep, cnum_pdep, a, b);
}
[[nodiscard]] inline Value pext(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::pext, cnum_pext, a, b);
}
[[nodiscard]] inline Value concat(const Value &a, const Value &b, OnError on_error = {}) {
    return detail::call(on_error, Op::concat, cnum_concat, a, b);
}
// clang-format on

} // namespace cnum

#endif
