// Floats of every format against MPFR.

#include "support/check.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

// Both signs of zero, the ends of the subnormal and normal ranges, the numbers around 1, half an
// ulp of 1 and of the greatest value, infinity and two NaNs.
enum { SPECIALS = 26 };

static void set_specials(cnum_value out[SPECIALS], cnum_type type) {
    float_format format = format_of(type);
    long bias = format.bias, top = 2 * bias + 1;
    const struct {
        long field, fraction;
    } specials[SPECIALS / 2] = {
        {0, 0},
        {0, 1},
        {0, -1},
        {1, 0},
        {bias - 1, -1},
        {bias, 0},
        {bias, 1},
        {bias - format.precision, 0},
        {top - 1 - format.precision, 0},
        {top - 1, -1},
        {top, 0},
        {top, 1},
        {top, -2},
    };
    mpz_t fraction;
    mpz_init(fraction);
    for (size_t i = 0; i < SPECIALS; i++) {
        mpz_set_si(fraction, specials[i / 2].fraction);
        set_fields(&out[i], type, i % 2, specials[i / 2].field, fraction);
    }
    mpz_clear(fraction);
}

// Checks every choice of special operands, in the first `formats` formats.
static void check_specials(cnum_op first, cnum_op last, size_t formats) {
    cnum_value specials[SPECIALS] = {0};
    for (size_t format = 0; format < formats; format++) {
        set_specials(specials, float_type(format));
        for (cnum_op op = first; op <= last; op++) {
            uint32_t arity = cnum_op_arity(op);
            int choices = SPECIALS * (arity > 1 ? SPECIALS : 1) * (arity > 2 ? SPECIALS : 1);
            for (int n = 0; n < choices; n++) {
                check_forms((operation){op, &specials[n % SPECIALS],
                                        arity > 1 ? &specials[n / SPECIALS % SPECIALS] : NULL,
                                        arity > 2 ? &specials[n / SPECIALS / SPECIALS] : NULL});
            }
        }
    }
    for (size_t i = 0; i < SPECIALS; i++) {
        cnum_clear(&specials[i]);
    }
}

TEST(special_operands) {
    check_specials(CNUM_OP_ADD, CNUM_OP_NEG, FORMAT_COUNT);
    check_specials(CNUM_OP_EQ, CNUM_OP_GE, 6);
}

TEST(random_arithmetic) {
    REPEAT(15000) {
        check_random_operations(CNUM_OP_ADD, CNUM_OP_NEG, random_float_type());
    }
}

TEST(random_comparisons) {
    REPEAT(1500) {
        check_random_operations(CNUM_OP_EQ, CNUM_OP_GE, random_float_type());
    }
}

TEST(special_operands_of_other_operations) {
    check_specials(CNUM_OP_FMA, CNUM_OP_FMA, 3);
    check_specials(CNUM_OP_SQRT, CNUM_OP_SQRT, FORMAT_COUNT);
    check_specials(CNUM_OP_FMOD, CNUM_OP_NEXT_AFTER, 6);
    check_specials(CNUM_OP_ILOGB, CNUM_OP_LGAMMA, 6);
    check_specials(CNUM_OP_POW, CNUM_OP_POW, 6);
}

TEST(random_other_operations) {
    REPEAT(1500) {
        check_random_operations(CNUM_OP_ABS, CNUM_OP_ILOGB, random_float_type());
    }
    REPEAT(150) {
        check_random_operations(CNUM_OP_EXP, CNUM_OP_LGAMMA, random_float_type());
    }
    REPEAT(5000) {
        check_random_operations(CNUM_OP_SQRT, CNUM_OP_REMAINDER, random_float_type());
    }
}

// By the bare name alone, since the random cases above cover the other forms.
TEST(unary_operations_on_every_f16) {
    cnum_value a = {0}, out = {0};
    for (int bits = 0; bits <= UINT16_MAX; bits++) {
        set_small(&a, CNUM_F16, bits);
        for (operation o = {0, &a, NULL, NULL}; o.op <= CNUM_OP_RINT; o.op++) {
            if (cnum_op_arity(o.op) == 1 && is_defined_on(o.op, CNUM_F16)) {
                verdict v = judge(o);
                cnum_status status = call_form(&out, NULL, BARE, o);
                require(!status && cnum_identical(&out, &v.wrapped), "%s = %s (%s), expected %s",
                        show_call(BARE, o), show(&out), cnum_status_name(status), show(&v.wrapped));
                clear_verdict(&v);
            }
        }
        cnum_class class;
        assert_ok(cnum_classify(&class, &a));
        require(class == float_class(&a), "%s has class %d", show(&a), (int)class);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(special_operands),
        cmocka_unit_test(random_arithmetic),
        cmocka_unit_test(random_comparisons),
        cmocka_unit_test(special_operands_of_other_operations),
        cmocka_unit_test(random_other_operations),
        cmocka_unit_test(unary_operations_on_every_f16),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
