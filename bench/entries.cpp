// Reads the table of operations, so that a new one gets its rows, and fails until it has a peer.

#include "entries.h"

#include "numbers.h"

#include <algorithm>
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

// A conversion takes a type, and has its rows in conversion_calls.cpp.
template <auto Function, int Arity, cnum_policy Policy>
void add(std::vector<Entry> &all, cnum_op op, const char *name) {
    using Out = cnum_value *;
    using In = const cnum_value *;
    if constexpr (!std::is_invocable_v<decltype(Function), Out, cnum_type, In> &&
                  !std::is_invocable_v<decltype(Function), Out, cnum_flag *, cnum_type, In>) {
        all.push_back({op, Policy, name, call < Function, Arity, Policy == CNUM_POLICY_CHECKED > });
    }
}

// clang-format off
#define ENTRY(op, policy, function, arity) add<function, arity, policy>(all, op, #function);
#define BARE(op, stem, arity) ENTRY(op, bare, stem, arity)
#define POLICIES(op, stem, arity)                                                                  \
    BARE(op, stem, arity)                                                                          \
    ENTRY(op, CNUM_POLICY_WRAP, stem##_wrap, arity)                                                \
    ENTRY(op, CNUM_POLICY_CHECKED, stem##_checked, arity)
#define CLAMPED(op, stem, arity)                                                                   \
    POLICIES(op, stem, arity)                                                                      \
    ENTRY(op, CNUM_POLICY_SATURATE, stem##_saturate, arity)

std::vector<Entry> read_table() {
    std::vector<Entry> all;
#define OPERATION(constant, name, arity, kind, ...) kind(CNUM_OP_##constant, cnum_##name, arity)
#include "ops/operations.def"
    return all;
}
// clang-format on

} // namespace

const std::vector<Entry> &entries() {
    static const std::vector<Entry> all = read_table();
    return all;
}

const Entry &bare_entry(cnum_op op) {
    return *std::find_if(entries().begin(), entries().end(),
                         [op](const Entry &e) { return e.op == op && e.policy == bare; });
}

bool takes(cnum_op op, cnum_type type) {
    cnum_type result;
    return cnum_result_type(&result, op, type, type) == CNUM_OK;
}
