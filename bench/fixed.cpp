// fixed.h beside the bare overflow builtins.
//
// These rows show the floor under all the others, and the cost of the harness's loop. They have no
// target in time: same_instructions.sh checks that both sides are the same code.

#include "operands.h"
#include "topics.h"

namespace {

template <class T, bool (*Checked)(T *, T, T)> Side checked(const std::vector<Pair<T>> &pairs) {
    static T result;
    static bool overflow;
    return side([x = pairs.data()](Index i) { overflow = Checked(&result, x[i].a, x[i].b); },
                [] { return spell_checked(static_cast<long>(result), overflow); });
}

template <class T> bool bare_add(T *out, T a, T b) {
    return __builtin_add_overflow(a, b, out);
}

template <class T> bool bare_mul(T *out, T a, T b) {
    return __builtin_mul_overflow(a, b, out);
}

template <class T, auto Ours, auto Bare> void compare_with_builtin(cnum_op op) {
    constexpr int width = 8 * sizeof(T);
    Random random;
    auto pairs = both(draw([&] { return random.operands(op, width); }),
                      [](const mpz_class &z) { return static_cast<T>(z.get_si()); });
    compare("`fixed.h` i" + std::to_string(width) + " checked " + cnum_op_name(op),
            checked<T, Ours>(pairs), {{"the bare builtin", no_target, checked<T, Bare>(pairs)}});
}

} // namespace

void compare_fixed() {
    compare_with_builtin<int32_t, cnum_i32_add_checked, bare_add<int32_t>>(CNUM_OP_ADD);
    compare_with_builtin<int32_t, cnum_i32_mul_checked, bare_mul<int32_t>>(CNUM_OP_MUL);
    compare_with_builtin<int64_t, cnum_i64_add_checked, bare_add<int64_t>>(CNUM_OP_ADD);
    compare_with_builtin<int64_t, cnum_i64_mul_checked, bare_mul<int64_t>>(CNUM_OP_MUL);
}
