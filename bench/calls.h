// An everyday call on one operand, written as one expression for each side.

#ifndef BENCH_CALLS_H
#define BENCH_CALLS_H

#include "numbers.h"

#include <llvm/ADT/APSInt.h>

// Where a side stores what it gives, when that is no Value or is a peer's.
template <class T> struct Stored {
    T result;
    bool overflow = false;
    cnum_status status = CNUM_OK;
};

template <class T> std::string spell(const Stored<T> &out) {
    require(out.status);
    const char *flag = out.overflow ? " with overflow" : "";
    if constexpr (std::is_floating_point_v<T>) {
        return spell(APFloat(out.result)) + flag;
    } else if constexpr (std::is_integral_v<T>) {
        return std::to_string(out.result) + flag;
    } else {
        return spell(out.result) + flag;
    }
}

// `work(out, operand)` for each of the operands, which must outlive the side.
template <class Out, class T, class Work>
Side over(const std::vector<T> &operands, Out first, Work work) {
    auto out = std::make_shared<Out>(std::move(first));
    return side([work, &out = *out, x = operands.data()](Index i) { work(out, x[i]); },
                [out] { return spell(*out); });
}

// The same for a call of ours that gives a value: `work` returns its status.
template <class T, class Work> Side ours_over(const std::vector<T> &operands, Work work) {
    return over(operands, Output(), [work](Output &out, const T &x) { out.status = work(out, x); });
}

// The same for a peer's expression, which `work` returns.
template <class T, class Work> Side peer_over(const std::vector<T> &operands, Work work) {
    using Out = Stored<decltype(work(operands[0]))>;
    return over(operands, Out{work(operands[0])},
                [work](Out &out, const T &x) { out.result = work(x); });
}

inline std::vector<Value> everyday_numbers(cnum_type type) {
    Random random;
    return draw([&] { return everyday_number(random, type); });
}

#endif
