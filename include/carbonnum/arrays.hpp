// Whole arrays. arrays.h has the rules.

#ifndef CNUM_ARRAYS_HPP
#define CNUM_ARRAYS_HPP

#include "arrays.h"
#include "call.hpp"

#include <initializer_list>

namespace cnum {

// Where an array starts, and the bytes from one element to the next.
struct Output {
    void *start = nullptr;
    size_t stride = 0;
};

struct Input {
    const void *start = nullptr;
    size_t stride = 0;
};

namespace detail {

template <class Function, class Report, class How>
void fold_arrays(OnError on_error, const char *name, Function function, Output out, Report *report,
                 Op op, How how, Type type, std::initializer_list<Input> operands, size_t count) {
    const void *starts[3] = {};
    size_t strides[3] = {};
    bool matches = operands.size() == cnum_op_arity(to_c(op));
    for (size_t i = 0; matches && i < operands.size(); i++) {
        starts[i] = operands.begin()[i].start;
        strides[i] = operands.begin()[i].stride;
    }
    check(on_error,
          matches ? function(out.start, out.stride, report, to_c(op), to_c(how), type.raw(), starts,
                             strides, count)
                  : CNUM_ERR_INVALID_ARGUMENT,
          name);
}

} // namespace detail

inline Raised convert_each(Output out, Env env, Type to, Type from, Input in, size_t count,
                           OnError on_error = {}) {
    cnum_exceptions raised = 0;
    detail::check(on_error,
                  cnum_convert_each(out.start, out.stride, &raised, detail::to_c(env), to.raw(),
                                    from.raw(), in.start, in.stride, count),
                  "convert_each");
    return static_cast<Raised>(raised);
}

inline Raised fold_ieee_each(Output out, Op op, Env env, Type type,
                             std::initializer_list<Input> operands, size_t count,
                             OnError on_error = {}) {
    cnum_exceptions raised = 0;
    detail::fold_arrays(on_error, "fold_ieee_each", cnum_fold_ieee_each, out, &raised, op, env,
                        type, operands, count);
    return static_cast<Raised>(raised);
}

// Returns the first overflow, also when a failure goes to an Error.
inline size_t fold_each(Output out, Op op, Policy policy, Type type,
                        std::initializer_list<Input> operands, size_t count,
                        OnError on_error = {}) {
    size_t first_overflow = 0;
    detail::fold_arrays(on_error, "fold_each", cnum_fold_each, out, &first_overflow, op, policy,
                        type, operands, count);
    return first_overflow;
}

inline void pack(void *out, Type type, const void *in, size_t count, OnError on_error = {}) {
    detail::check(on_error, cnum_pack(out, type.raw(), in, count), "pack");
}

inline void unpack(void *out, Type type, const void *in, size_t count, OnError on_error = {}) {
    detail::check(on_error, cnum_unpack(out, type.raw(), in, count), "unpack");
}

} // namespace cnum

#endif
