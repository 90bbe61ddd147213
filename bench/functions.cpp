// The mathematical functions, beside the bare MPFR call at the format's precision.

#include "entries.h"
#include "numbers.h"
#include "report.h"
#include "topics.h"

#include <map>

namespace {

using Unary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
using Binary = int (*)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);

// Its operands are spread evenly from `least` to `greatest`, where no result is subnormal.
struct Function {
    double least, greatest;
    Unary unary;
    Binary binary = nullptr;
};

int log_gamma(mpfr_ptr result, mpfr_srcptr x, mpfr_rnd_t way) {
    int sign;
    return mpfr_lgamma(result, &sign, x, way);
}

// clang-format off
const std::map<cnum_op, Function> functions = {
    {CNUM_OP_EXP, {-10, 10, mpfr_exp}},      {CNUM_OP_EXP2, {-10, 10, mpfr_exp2}},
    {CNUM_OP_EXP10, {-10, 10, mpfr_exp10}},  {CNUM_OP_EXPM1, {-10, 10, mpfr_expm1}},
    {CNUM_OP_LOG, {0, 100, mpfr_log}},       {CNUM_OP_LOG2, {0, 100, mpfr_log2}},
    {CNUM_OP_LOG10, {0, 100, mpfr_log10}},   {CNUM_OP_LOG1P, {-1, 10, mpfr_log1p}},
    {CNUM_OP_CBRT, {-100, 100, mpfr_cbrt}},  {CNUM_OP_RSQRT, {0, 100, mpfr_rec_sqrt}},
    {CNUM_OP_SIN, {-10, 10, mpfr_sin}},      {CNUM_OP_COS, {-10, 10, mpfr_cos}},
    {CNUM_OP_TAN, {-10, 10, mpfr_tan}},      {CNUM_OP_ASIN, {-1, 1, mpfr_asin}},
    {CNUM_OP_ACOS, {-1, 1, mpfr_acos}},      {CNUM_OP_ATAN, {-10, 10, mpfr_atan}},
    {CNUM_OP_SINH, {-10, 10, mpfr_sinh}},    {CNUM_OP_COSH, {-10, 10, mpfr_cosh}},
    {CNUM_OP_TANH, {-5, 5, mpfr_tanh}},      {CNUM_OP_ASINH, {-10, 10, mpfr_asinh}},
    {CNUM_OP_ACOSH, {1, 10, mpfr_acosh}},    {CNUM_OP_ATANH, {-1, 1, mpfr_atanh}},
    {CNUM_OP_ERF, {-3, 3, mpfr_erf}},        {CNUM_OP_ERFC, {-3, 3, mpfr_erfc}},
    {CNUM_OP_TGAMMA, {0, 10, mpfr_gamma}},   {CNUM_OP_LGAMMA, {0, 10, log_gamma}},
    {CNUM_OP_HYPOT, {-10, 10, nullptr, mpfr_hypot}},
    {CNUM_OP_ATAN2, {-10, 10, nullptr, mpfr_atan2}},
    {CNUM_OP_POW, {0.1, 10, nullptr, mpfr_pow}},
};
// clang-format on

// The slowest take a tenth of a millisecond each.
constexpr size_t count = 100;

void compare_function(cnum_op op, const Function &function, cnum_type type) {
    const Entry &entry = bare_entry(op);
    std::string work = std::string(entry.name) + "(" + name_of(type) + ")";
    if (!selected(work)) {
        return;
    }
    Random random;
    auto number = [&] { return float_within(random, type, function.least, function.greatest); };
    Operands operands = draw([&] { return Triple<Value>{number(), number(), number()}; }, count);
    auto numbers = all_three(operands, [](const Value &value) { return Mpfr(value); });
    Output out;
    Mpfr result(type);
    auto mpfr = [function, r = &result.x[0], x = numbers.data()](Index i) {
        function.unary != nullptr ? function.unary(r, x[i].a.x, MPFR_RNDN)
                                  : function.binary(r, x[i].a.x, x[i].b.x, MPFR_RNDN);
    };
    compare_in_group("Functions, beside MPFR", work, entry.side(out, operands),
                     {"MPFR", 1 / 1.3, side(mpfr, [&] { return spell(type, result); })}, count);
}

} // namespace

bool is_function(cnum_op op) {
    return functions.count(op) != 0;
}

void compare_functions() {
    for (cnum_type type : {CNUM_F32, CNUM_F64, CNUM_F80, CNUM_F128}) {
        for (const auto &[op, function] : functions) {
            compare_function(op, function, type);
        }
    }
}
