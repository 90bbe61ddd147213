// The rows of fN arithmetic that have targets of their own, beside MPFR. The targets are where
// Berkeley SoftFloat stands against MPFR.

#include "entries.h"
#include "numbers.h"
#include "report.h"
#include "topics.h"

namespace {

using X = const Triple<Mpfr> &;

template <class Work> void compare_operation(cnum_type type, cnum_op op, double target, Work work) {
    std::string name = name_of(type) + " " + cnum_op_name(op);
    if (!selected(name)) {
        return;
    }
    Random random;
    auto number = [&] {
        Value x = ranging_float(random, type);
        require(op == CNUM_OP_SQRT ? cnum_abs(&x, &x) : CNUM_OK);
        return x;
    };
    Operands operands = draw([&] { return Triple<Value>{number(), number(), number()}; });
    auto numbers = all_three(operands, [](const Value &value) { return Mpfr(value); });

    MpfrRange range(type);
    Output out;
    Mpfr result(type);
    auto mpfr = [work, r = &result.x[0], x = numbers.data()](Index i) {
        mpfr_subnormalize(r, work(r, x[i]), MPFR_RNDN);
    };
    compare(name, bare_entry(op).side(out, operands),
            {{"MPFR", target, side(mpfr, [&] { return spell(type, result); })}});
}

} // namespace

void compare_float_arithmetic() {
    for (cnum_type type : float_types) {
        bool is_wide = cnum_type_width(type) > 64;
        compare_operation(type, CNUM_OP_ADD, is_wide ? 2.2 : 3,
                          [](mpfr_ptr r, X x) { return mpfr_add(r, x.a.x, x.b.x, MPFR_RNDN); });
        compare_operation(type, CNUM_OP_MUL, is_wide ? 2.2 : 3,
                          [](mpfr_ptr r, X x) { return mpfr_mul(r, x.a.x, x.b.x, MPFR_RNDN); });
        compare_operation(type, CNUM_OP_DIV, is_wide ? 1.7 : 3,
                          [](mpfr_ptr r, X x) { return mpfr_div(r, x.a.x, x.b.x, MPFR_RNDN); });
        compare_operation(type, CNUM_OP_SQRT, is_wide ? 1.7 : 2.3,
                          [](mpfr_ptr r, X x) { return mpfr_sqrt(r, x.a.x, MPFR_RNDN); });
        compare_operation(type, CNUM_OP_FMA, is_wide ? 2.2 : 3, [](mpfr_ptr r, X x) {
            return mpfr_fma(r, x.a.x, x.b.x, x.c.x, MPFR_RNDN);
        });
    }
}
