// f32 and f64 against the host's own arithmetic, where that rounds each result to its type.

#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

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

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_four_operators),
        cmocka_unit_test(conversions),
        cmocka_unit_test(sqrt_fma_and_fmod),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
