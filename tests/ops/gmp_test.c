// Exact exchange with GMP and MPFR.

#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include "carbonnum/gmp.h"

static mpz_t z;
static mpq_t q, exact;
static mpfr_t x;
static cnum_value value, out;

static int set_up(void **state) {
    (void)state;
    mpz_init(z);
    mpq_inits(q, exact, NULL);
    mpfr_init(x);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    mpz_clear(z);
    mpq_clears(q, exact, NULL);
    mpfr_clear(x);
    cnum_clear(&value);
    cnum_clear(&out);
    return 0;
}

// Sets `value`, and `exact` to the same number.
static void pick_finite_number(void) {
    cnum_type type = random_number_type();
    do {
        random_value(&value, cnum_type_width(type) > 128 && is_float(type) ? CNUM_F128 : type);
    } while (is_float(cnum_type_of(&value)) && float_class(&value) >= CNUM_CLASS_INFINITE);
    get_exact(exact, &value);
}

static bool is_dyadic(void) {
    return mpz_popcount(mpq_denref(exact)) == 1;
}

TEST(to_gmp) {
    REPEAT(10000) {
        pick_finite_number();
        assert_ok(cnum_to_mpq(q, &value));
        require(mpq_equal(q, exact), "cnum_to_mpq of %s", show(&value));

        bool integer = is_integer(cnum_type_of(&value));
        assert_status(cnum_to_mpz(z, &value), integer ? CNUM_OK : CNUM_ERR_TYPE);
        require(!integer || mpz_cmp(z, mpq_numref(exact)) == 0, "cnum_to_mpz of %s", show(&value));

        mpfr_set_prec(x, 20);
        mpfr_set_ui(x, 99, MPFR_RNDN);
        assert_status(cnum_to_mpfr(x, &value), is_dyadic() ? CNUM_OK : CNUM_ERR_OUT_OF_RANGE);
        require(!mpfr_nan_p(x) && mpfr_get_prec(x) >= 20 &&
                    (is_dyadic() ? mpfr_cmp_q(x, exact) : mpfr_cmp_ui(x, 99)) == 0,
                "cnum_to_mpfr of %s", show(&value));
    }
}

// The call must have given `exact` in the type if the type holds it, and otherwise have refused.
static void check_import(const char *function, cnum_status status, cnum_type type) {
    cnum_value number = {0};
    set_fraction(&number, exact);
    verdict v = judge((operation){CNUM_OP_CONVERT, &number, type_value(type), NULL});
    get_exact(q, &v.wrapped);
    bool holds = !v.fault && mpq_equal(q, exact);
    require(holds ? !status && cnum_identical(&out, &v.wrapped) : status == CNUM_ERR_OUT_OF_RANGE,
            "%s of %s to %s = %s (%s)", function, show(&number), show_type(type), show(&out),
            cnum_status_name(status));
    clear_verdict(&v);
    cnum_clear(&number);
    cnum_clear(&out);
}

TEST(from_gmp) {
    REPEAT(10000) {
        pick_finite_number();
        cnum_type type = one_in(3) ? cnum_type_of(&value) : random_number_type();
        check_import("cnum_from_mpq", cnum_from_mpq(&out, type, exact), type);
        if (mpz_cmp_ui(mpq_denref(exact), 1) == 0) {
            check_import("cnum_from_mpz", cnum_from_mpz(&out, type, mpq_numref(exact)), type);
        }
        if (is_dyadic()) {
            mpfr_set_prec(x, (mpfr_prec_t)mpz_sizeinbase(mpq_numref(exact), 2) + 1);
            assert_int_equal(mpfr_set_q(x, exact, MPFR_RNDN), 0);
            check_import("cnum_from_mpfr", cnum_from_mpfr(&out, type, x), type);
        }
    }
}

TEST(floats_make_a_round_trip) {
    static const char *const floats[] = {"f16 -0",    "f32 inf",  "f80 -inf",      "f64 nan",
                                         "f512 -max", "f512 0.1", "f256 #00000001"};
    for (size_t i = 0; i < COUNT(floats); i++) {
        const cnum_value *original = val(floats[i]);
        assert_ok(cnum_to_mpfr(x, original));
        assert_ok(cnum_from_mpfr(&out, cnum_type_of(original), x));
        assert_identical(&out, original);
    }
}

TEST(refusals) {
    assert_status(cnum_to_mpq(q, val("f32 inf")), CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_to_mpq(q, val("f32 nan")), CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_to_mpq(q, val("true")), CNUM_ERR_TYPE);
    assert_status(cnum_to_mpz(z, val("i8 uninit")), CNUM_ERR_UNDEFINED);
    assert_status(cnum_to_mpq(q, val("i8 uninit")), CNUM_ERR_UNDEFINED);
    assert_status(cnum_to_mpfr(x, val("f32 uninit")), CNUM_ERR_UNDEFINED);

    mpfr_set_inf(x, 1);
    assert_status(cnum_from_mpfr(&out, CNUM_REAL_LITERAL, x), CNUM_ERR_OUT_OF_RANGE);
    mpfr_set_nan(x);
    assert_status(cnum_from_mpfr(&out, CNUM_I32, x), CNUM_ERR_OUT_OF_RANGE);
    mpfr_set_ui_2exp(x, 1, 1000000000, MPFR_RNDN);
    assert_status(cnum_from_mpfr(&out, CNUM_F64, x), CNUM_ERR_OUT_OF_RANGE);
    assert_status(cnum_from_mpfr(&out, CNUM_INT_LITERAL, x), CNUM_ERR_LIMIT);

    mpz_ui_pow_ui(z, 2, CNUM_MAX_LITERAL_BITS);
    assert_status(cnum_from_mpz(&out, CNUM_INT_LITERAL, z), CNUM_ERR_LIMIT);
    mpz_set_ui(z, 1);
    assert_status(cnum_from_mpz(&out, CNUM_BOOL, z), CNUM_ERR_TYPE);
    assert_status(cnum_from_mpz(&out, CNUM_F32 + 1, z), CNUM_ERR_BAD_TYPE);
}

TEST(the_exponent_range_of_mpfr_is_respected) {
    const cnum_value *inside = val("f64 0x1p99"), *outside = val("f64 0x1p100");
    mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_zero(x, 1);
    mpfr_set_emax(100);
    cnum_status statuses[] = {cnum_to_mpfr(x, inside), cnum_to_mpfr(x, outside)};
    mpfr_set_emax(emax);
    assert_ok(statuses[0]);
    assert_status(statuses[1], CNUM_ERR_OUT_OF_RANGE);
    assert_int_equal(mpfr_cmp_ui_2exp(x, 1, 99), 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(to_gmp),
        cmocka_unit_test(from_gmp),
        cmocka_unit_test(floats_make_a_round_trip),
        cmocka_unit_test(refusals),
        cmocka_unit_test(the_exponent_range_of_mpfr_is_respected),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
