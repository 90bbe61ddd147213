// Reads the table of operations, so that a new one gets its rows, and fails until it has a peer.

#include "entries.h"

#include "numbers.h"

#include <type_traits>

namespace {

// The function is a template argument, so that the loop calls it as a user's code would.
template <auto Function, int Arity, bool IsChecked>
Side call(Output &out, const Operands &operands) {
    auto step = [&out, x = operands.data()](Index i) {
        if constexpr (IsChecked && Arity == 1) {
            out.status = Function(&out.value, &out.overflow, &x[i].a);
        } else if constexpr (IsChecked) {
            out.status = Function(&out.value, &out.overflow, &x[i].a, &x[i].b);
        } else if constexpr (Arity == 1) {
            out.status = Function(&out.value, &x[i].a);
        } else if constexpr (Arity == 2) {
            out.status = Function(&out.value, &x[i].a, &x[i].b);
        } else {
            out.status = Function(&out.value, &x[i].a, &x[i].b, &x[i].c);
        }
    };
    return side(step, [&out] { return spell(out); });
}

} // namespace

// clang-format off
#define ENTRY(op, policy, function, arity)                                                         \
    {op, policy, #function, call<function, arity, (policy) == CNUM_POLICY_CHECKED>},
#define BARE(op, stem, arity) ENTRY(op, bare, stem, arity)
#define POLICIES(op, stem, arity)                                                                  \
    BARE(op, stem, arity)                                                                          \
    ENTRY(op, CNUM_POLICY_WRAP, stem##_wrap, arity)                                                \
    ENTRY(op, CNUM_POLICY_CHECKED, stem##_checked, arity)
#define CLAMPED(op, stem, arity)                                                                   \
    POLICIES(op, stem, arity)                                                                      \
    ENTRY(op, CNUM_POLICY_SATURATE, stem##_saturate, arity)
#define OWN_BARE(op, stem, arity)
#define OWN_CLAMPED(op, stem, arity)

const std::vector<Entry> &entries() {
    static const std::vector<Entry> all = {
#define OPERATION(constant, name, arity, kind, ...) kind(CNUM_OP_##constant, cnum_##name, arity)
#include "ops/operations.def"
    };
    return all;
}
// clang-format on

bool takes(cnum_op op, cnum_type type) {
    cnum_type result;
    return cnum_result_type(&result, op, type, type) == CNUM_OK;
}
