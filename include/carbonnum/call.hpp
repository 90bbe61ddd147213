// The results that have two parts, and how a call of C's becomes a function that returns its
// outputs.

#ifndef CNUM_CALL_HPP
#define CNUM_CALL_HPP

#include "op.hpp"
#include "value.hpp"

namespace cnum {

// Where C's flag would be uninit, the value is uninit and `overflow` is false.
struct Checked {
    Value value;
    bool overflow = false;
};

struct Rounded {
    Value value;
    Raised raised = Raised::none;
};

namespace detail {

inline const cnum_value *to_c(const Value &value) noexcept {
    return value.raw();
}

inline cnum_type to_c(Type type) noexcept {
    return type.raw();
}

template <class T> auto to_c(T plain) noexcept {
    if constexpr (std::is_enum_v<T>) {
        return static_cast<std::underlying_type_t<T>>(plain);
    } else {
        return plain;
    }
}

CNUM_COLD_ inline void fail_in(OnError on_error, cnum_status status, Op op, const cnum_value *a,
                               const cnum_value *b = nullptr, const cnum_value *c = nullptr) {
    fail_with(on_error, status, cnum_explain, status, to_c(op), a, b, c);
}

CNUM_COLD_ inline void fail_in(OnError on_error, cnum_status status, Op op, cnum_type to,
                               const cnum_value *value) {
    if (status == CNUM_ERR_BAD_TYPE) {
        fail(on_error, status, cnum_op_name(to_c(op)));
    } else {
        fail_in(on_error, status, op, value, Value::from_type(Type(to), on_error).raw());
    }
}

// These three call an operation, whose failure cnum_explain words.
template <class Function, class... Inputs>
inline Value call(OnError on_error, Op op, Function function, const Inputs &...inputs) {
    Value out;
    if (cnum_status status = function(out.raw(), to_c(inputs)...)) {
        fail_in(on_error, status, op, to_c(inputs)...);
    }
    return out;
}

template <class Function, class... Inputs>
inline Checked call_checked(OnError on_error, Op op, Function function, const Inputs &...inputs) {
    Checked out;
    cnum_flag flag = CNUM_FLAG_CLEAR;
    if (cnum_status status = function(out.value.raw(), &flag, to_c(inputs)...)) {
        fail_in(on_error, status, op, to_c(inputs)...);
    }
    out.overflow = flag == CNUM_FLAG_SET;
    return out;
}

template <class Function, class... Inputs>
inline Rounded call_ieee(OnError on_error, Op op, Function function, Env env,
                         const Inputs &...inputs) {
    Rounded out;
    cnum_exceptions raised = 0;
    if (cnum_status status = function(out.value.raw(), &raised, to_c(env), to_c(inputs)...)) {
        fail_in(on_error, status, op, to_c(inputs)...);
    }
    out.raised = static_cast<Raised>(raised);
    return out;
}

// These two call any other function that gives a value, or a plain answer.
template <class Function, class... Inputs>
inline Value make(OnError on_error, const char *name, Function function, const Inputs &...inputs) {
    Value out;
    check(on_error, function(out.raw(), to_c(inputs)...), name);
    return out;
}

template <class Answer, class Function, class... Inputs>
inline Answer ask(OnError on_error, const char *name, Function function, const Inputs &...inputs) {
    decltype(to_c(Answer())) answer = {};
    check(on_error, function(&answer, to_c(inputs)...), name);
    return static_cast<Answer>(answer);
}

} // namespace detail

} // namespace cnum

#endif
