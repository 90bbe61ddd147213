// Operations that are chosen at run time, and those that take an environment.

#ifndef CNUM_FOLD_HPP
#define CNUM_FOLD_HPP

#include "call.hpp"
#include "object.h"

namespace cnum {

// One to three operands, for the length of a call: `a`, `{a, b}` or `{a, b, c}`. The second of a
// conversion is its destination, as in `{a, cnum::i8}`. It only points to them, so a function takes
// none that has a name.
class Operands {
  public:
    Operands(const Value &a) noexcept : a_(a.raw()) {}
    Operands(const Value &a, const Value &b) noexcept : a_(a.raw()), b_(b.raw()) {}
    Operands(const Value &a, const Value &b, const Value &c) noexcept
        : a_(a.raw()), b_(b.raw()), c_(c.raw()) {}
    Operands(const Value &a, Type to) noexcept : a_(a.raw()), b_(hold(to)) {}
    // For a comparison in fold_signless, which can give an integer.
    Operands(const Value &a, const Value &b, Type result) noexcept
        : a_(a.raw()), b_(b.raw()), c_(hold(result)) {}
    Operands(const Operands &) = delete;

    // Calls `function(first..., a, b, c)`.
    template <class Function, class... First>
    auto pass_to(Function function, First... first) const {
        return function(first..., a_, b_, c_);
    }

  private:
    cnum_value type_; // which owns nothing
    const cnum_value *a_, *b_ = nullptr, *c_ = nullptr;

    // A made-up type leaves a literal, which no conversion takes.
    const cnum_value *hold(Type type) noexcept {
        type_ = {};
        cnum_from_type(&type_, type.raw());
        return &type_;
    }
};

namespace detail {

inline void check(OnError on_error, cnum_status status, Op op, const Operands &operands) {
    if (status != CNUM_OK) {
        operands.pass_to([&](auto... abc) { fail_in(on_error, status, op, abc...); });
    }
}

template <class Function>
inline Checked under_policy(Function function, Op op, Policy policy, const Operands &operands,
                            OnError on_error) {
    Checked out;
    cnum_flag flag = CNUM_FLAG_CLEAR;
    check(on_error, operands.pass_to(function, out.value.raw(), &flag, to_c(op), to_c(policy)), op,
          operands);
    out.overflow = flag == CNUM_FLAG_SET;
    return out;
}

} // namespace detail

[[nodiscard]] inline Checked fold(Op op, Policy policy, Operands &&operands,
                                  OnError on_error = {}) {
    return detail::under_policy(cnum_fold, op, policy, operands, on_error);
}

[[nodiscard]] inline Checked run(Op op, Policy policy, Operands &&operands, OnError on_error = {}) {
    return detail::under_policy(cnum_run, op, policy, operands, on_error);
}

[[nodiscard]] inline Value apply(Op op, Mode mode, Operands &&operands, OnError on_error = {}) {
    Value out;
    detail::check(on_error,
                  operands.pass_to(cnum_apply, out.raw(), detail::to_c(op), detail::to_c(mode)), op,
                  operands);
    return out;
}

[[nodiscard]] inline Value fold_signless(Op op, Signless flags, Operands &&operands,
                                         OnError on_error = {}) {
    Value out;
    detail::check(
        on_error,
        operands.pass_to(cnum_fold_signless, out.raw(), detail::to_c(op), detail::to_c(flags)),
        "fold_signless");
    return out;
}

[[nodiscard]] inline Type result_type(Op op, Type a, Type b, OnError on_error = {}) {
    return detail::ask<Type>(on_error, "result_type", cnum_result_type, op, a, b);
}

// Why a checked call on these operands overflowed, with its status and its sentence. It computes
// nothing, so ask only after one that did.
[[nodiscard]] inline Error flag_cause(Op op, Operands &&operands) {
    Error cause;
    operands.pass_to([&](auto a, auto b, auto c) {
        detail::fail_in(cause, cnum_flag_cause(detail::to_c(op), a, b), op, a, b, c);
    });
    return cause;
}

// The name in the operation's functions, such as "div_floor", or "" for a made-up one.
inline std::string_view op_name(Op op) noexcept {
    const char *name = cnum_op_name(detail::to_c(op));
    return name != nullptr ? name : "";
}

// ---- In an environment

[[nodiscard]] inline Rounded fold_ieee(Op op, Env env, Operands &&operands, OnError on_error = {}) {
    Rounded out;
    cnum_exceptions raised = 0;
    detail::check(on_error,
                  operands.pass_to(cnum_fold_ieee, out.value.raw(), &raised, detail::to_c(op),
                                   detail::to_c(env)),
                  op, operands);
    out.raised = static_cast<Raised>(raised);
    return out;
}

[[nodiscard]] inline Rounded add_ieee(Env env, const Value &a, const Value &b,
                                      OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::add, cnum_add_ieee, env, a, b);
}

[[nodiscard]] inline Rounded sub_ieee(Env env, const Value &a, const Value &b,
                                      OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::sub, cnum_sub_ieee, env, a, b);
}

[[nodiscard]] inline Rounded mul_ieee(Env env, const Value &a, const Value &b,
                                      OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::mul, cnum_mul_ieee, env, a, b);
}

[[nodiscard]] inline Rounded div_ieee(Env env, const Value &a, const Value &b,
                                      OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::div, cnum_div_ieee, env, a, b);
}

[[nodiscard]] inline Rounded sqrt_ieee(Env env, const Value &a, OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::sqrt, cnum_sqrt_ieee, env, a);
}

[[nodiscard]] inline Rounded fma_ieee(Env env, const Value &a, const Value &b, const Value &c,
                                      OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::fma, cnum_fma_ieee, env, a, b, c);
}

[[nodiscard]] inline Rounded convert_ieee(Env env, Type to, const Value &value,
                                          OnError on_error = {}) {
    return detail::call_ieee(on_error, Op::convert, cnum_convert_ieee, env, to, value);
}

} // namespace cnum

#endif
