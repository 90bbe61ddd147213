// f32 and f64 against the host's own arithmetic, where that rounds each result to its type.

#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <fenv.h>
#include <float.h>
#include <math.h>

static double to_double(const cnum_value *value) {
    double x = 0;
    if (value) {
        assert_ok(cnum_to_double(&x, value));
    }
    return x;
}

// A double has more than twice the digits of a float, so it can stand in for one: rounding twice
// does no harm in any of these but fma.
static double on_the_host(operation o) {
    double a = to_double(o.a), b = to_double(o.b), c = to_double(o.c);
    switch (o.op) {
    case CNUM_OP_ADD: return a + b;
    case CNUM_OP_SUB: return a - b;
    case CNUM_OP_MUL: return a * b;
    case CNUM_OP_DIV: return a / b;
    case CNUM_OP_SQRT: return sqrt(a);
    case CNUM_OP_FMA:
        return cnum_type_of(o.a) == CNUM_F32 ? fmaf((float)a, (float)b, (float)c) : fma(a, b, c);
    default: return fmod(a, b);
    }
}

// Hosts disagree about which NaN to give.
static void check_result(const cnum_value *result, double host, operation o) {
    cnum_value expected = {0};
    assert_ok(cnum_type_of(result) == CNUM_F32 ? cnum_from_float(&expected, (float)host)
                                               : cnum_from_double(&expected, host));
    require(isnan(host) ? is_nan(result) : cnum_identical(result, &expected),
            "%s = %s, and the host gives %s", show_call(BARE, o), show(result), show(&expected));
}

static void require_ieee_host(void) {
    if (FLT_EVAL_METHOD != 0) {
        skip();
    }
}

static void check_against_host(cnum_op first, cnum_op last) {
    require_ieee_host();
    cnum_value out = {0};
    REPEAT(100000) {
        cnum_op op = (cnum_op)random_between(first, last);
        operation o = random_operation(op, one_in(2) ? CNUM_F32 : CNUM_F64);
        assert_ok(call_form(&out, NULL, BARE, o));
        check_result(&out, on_the_host(o), o);
    }
}

TEST(the_four_operators) {
    check_against_host(CNUM_OP_ADD, CNUM_OP_DIV);
}

TEST(conversions) {
    require_ieee_host();
    cnum_value a = {0}, out = {0};
    REPEAT(30000) {
        operation narrowing = {CNUM_OP_AS, &a, type_value(CNUM_F32), NULL};
        random_value(&a, CNUM_F64);
        assert_ok(cnum_as(&out, CNUM_F32, &a));
        check_result(&out, to_double(&a), narrowing);

        int64_t n;
        random_value(&a, CNUM_I64);
        assert_ok(cnum_to_i64(&n, &a));
        assert_ok(cnum_as(&out, CNUM_F32, &a));
        check_result(&out, (float)n, narrowing);
        assert_ok(cnum_as(&out, CNUM_F64, &a));
        check_result(&out, (double)n, (operation){CNUM_OP_AS, &a, type_value(CNUM_F64), NULL});
    }
}

TEST(sqrt_fma_and_fmod) {
    check_against_host(CNUM_OP_SQRT, CNUM_OP_FMOD);
}

// ---- Directions and exceptions

// Everything is volatile, so that it happens between the calls of fenv.h.
#define DEFINE_HOST(type, suffix)                                                                  \
    static void host_##type(cnum_value *out, operation o) {                                        \
        type in[3] = {0};                                                                          \
        const cnum_value *operands[] = {o.a, o.b, o.c};                                            \
        for (size_t i = 0; i < COUNT(in) && operands[i]; i++) {                                    \
            cnum_to_##type(&in[i], operands[i]);                                                   \
        }                                                                                          \
        volatile type a = in[0], b = in[1], c = in[2], result;                                     \
        result = o.op == CNUM_OP_ADD    ? a + b                                                    \
                 : o.op == CNUM_OP_SUB  ? a - b                                                    \
                 : o.op == CNUM_OP_MUL  ? a * b                                                    \
                 : o.op == CNUM_OP_DIV  ? a / b                                                    \
                 : o.op == CNUM_OP_SQRT ? sqrt##suffix(a)                                          \
                 : o.op == CNUM_OP_FMA  ? fma##suffix(a, b, c)                                     \
                                        : rint_##type(a);                                           \
        cnum_from_##type(out, result);                                                             \
    }

// A compiler's own rint assumes rounding to nearest.
static float (*volatile const rint_float)(float) = rintf;
static double (*volatile const rint_double)(double) = rint;

DEFINE_HOST(float, f)
DEFINE_HOST(double, )

static cnum_exceptions raised_on_the_host(void) {
    static const int flags[] = {FE_INEXACT, FE_UNDERFLOW, FE_OVERFLOW, FE_DIVBYZERO, FE_INVALID};
    cnum_exceptions raised = 0;
    for (size_t i = 0; i < COUNT(flags); i++) {
        raised |= (cnum_exceptions)(fetestexcept(flags[i]) != 0) << i;
    }
    return raised;
}

#if defined(__x86_64__)
static const cnum_env host_rules = CNUM_ENV_X86;
#elif defined(__aarch64__)
static const cnum_env host_rules = CNUM_ENV_ARM;
#else
static const cnum_env host_rules = CNUM_ENV_TINY_BEFORE_ROUNDING;
#endif

// A compiler may swap operands, so which NaN comes out is not compared.
TEST(directions_and_exceptions) {
    static const cnum_op ops[] = {CNUM_OP_ADD,  CNUM_OP_SUB, CNUM_OP_MUL,  CNUM_OP_DIV,
                                  CNUM_OP_SQRT, CNUM_OP_FMA, CNUM_OP_RINT, CNUM_OP_CONVERT};
    static const int modes[] = {FE_TONEAREST, FE_TOWARDZERO, FE_DOWNWARD, FE_UPWARD};
    require_ieee_host();
    cnum_value ours = {0}, theirs = {0};
    REPEAT(300000) {
        cnum_op op = PICK(ops);
        operation o =
            random_operation(op, op != CNUM_OP_CONVERT && one_in(2) ? CNUM_F32 : CNUM_F64);
        o.b = op == CNUM_OP_CONVERT ? type_value(CNUM_F32) : o.b;
        cnum_env direction = random_below(COUNT(modes));
        cnum_exceptions raised;
        assert_ok(call_ieee(&ours, &raised, direction | host_rules, o));

        assert_int_equal(fesetround(modes[direction]) | feclearexcept(FE_ALL_EXCEPT), 0);
        if (op == CNUM_OP_CONVERT) {
            volatile double wide = to_double(o.a);
            volatile float narrow = (float)wide;
            assert_ok(cnum_from_float(&theirs, narrow));
        } else {
            (cnum_type_of(o.a) == CNUM_F32 ? host_float : host_double)(&theirs, o);
        }
        cnum_exceptions expected = raised_on_the_host();
        assert_int_equal(fesetround(FE_TONEAREST), 0);
        // Without the instruction, libm's fma has its own idea of a quiet NaN added to 0 * inf.
        expected =
            op == CNUM_OP_FMA && float_class(o.c) == CNUM_CLASS_QUIET_NAN ? raised : expected;
        require(raised == expected &&
                    (is_nan(&theirs) ? is_nan(&ours) : cnum_identical(&ours, &theirs)),
                "%s in direction %u = %s, raising %u; the host gives %s, raising %u",
                show_call(BARE, o), (unsigned)direction, show(&ours), (unsigned)raised,
                show(&theirs), (unsigned)expected);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_four_operators),
        cmocka_unit_test(conversions),
        cmocka_unit_test(sqrt_fma_and_fmod),
        cmocka_unit_test(directions_and_exceptions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
