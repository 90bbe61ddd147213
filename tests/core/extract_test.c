// Values to and from C's types, and the numerator, denominator and least width of a value.

#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

#include <math.h>
#include <string.h>

static verdict converted(const cnum_value *value, cnum_type to) {
    return judge((operation){CNUM_OP_CONVERT, value, type_value(to), NULL});
}

// A C integer converts as the literal of the same number does.
TEST(from_c_integers) {
    cnum_value literal = {0}, out = {0};
    mpz_t z;
    mpz_init(z);
    REPEAT(20000) {
        uint64_t bits = 0;
        bool is_signed = one_in(2);
        random_bits(z, 64);
        mpz_export(&bits, NULL, -1, sizeof bits, 0, 0, z);
        is_signed ? set_small(&literal, CNUM_INT_LITERAL, (int64_t)bits)
                  : set_integer(&literal, CNUM_INT_LITERAL, z);
        cnum_type type = random_number_type();
        cnum_status status =
            is_signed ? cnum_from_i64(&out, type, (int64_t)bits) : cnum_from_u64(&out, type, bits);
        verdict v = converted(&literal, type);
        require(status == v.bare_refusal && cnum_identical(&out, status ? val("0") : &v.wrapped),
                "%s as %s is %s (%s)", show(&literal), show_type(type), show(&out),
                cnum_status_name(status));
        clear_verdict(&v);
        cnum_clear(&out);
    }
    mpz_clear(z);
    assert_status(cnum_from_i64(&out, CNUM_BOOL, 1), CNUM_ERR_TYPE);
    assert_status(cnum_from_u64(&out, CNUM_STRING, 1), CNUM_ERR_TYPE);
}

// Extracts the C type that matches `type`, and returns its bits. They start as 99.
static uint64_t extract(cnum_status *status, cnum_type type, const cnum_value *value) {
    union {
        int64_t i64;
        uint64_t u64;
        double f64;
    } wide = {.u64 = 99};
    union {
        uint32_t u32;
        float f32;
    } narrow = {.u32 = 99};
    switch (type) {
    case CNUM_I64: *status = cnum_to_i64(&wide.i64, value); break;
    case CNUM_U64: *status = cnum_to_u64(&wide.u64, value); break;
    case CNUM_F64: *status = cnum_to_double(&wide.f64, value); break;
    default: *status = cnum_to_float(&narrow.f32, value); return narrow.u32;
    }
    return wide.u64;
}

TEST(to_c_numbers) {
    static const cnum_type types[] = {CNUM_I64, CNUM_U64, CNUM_F32, CNUM_F64};
    cnum_value value = {0}, out = {0};
    REPEAT(40000) {
        cnum_type type = PICK(types);
        random_value(&value, random_number_type());
        cnum_status status;
        uint64_t bits = extract(&status, type, &value);
        set_small(&out, type, (int64_t)bits);
        verdict v = converted(&value, type);
        cnum_status expected = !is_float(type) && !is_integer(cnum_type_of(&value)) ? CNUM_ERR_TYPE
                               : v.fault ? CNUM_ERR_OUT_OF_RANGE
                                         : CNUM_OK;
        require(status == expected && (status ? bits == 99 : cnum_identical(&out, &v.wrapped)),
                "%s gives %s (%s)", show(&value), show(&out), cnum_status_name(status));
        clear_verdict(&v);
    }
    cnum_clear(&value);
    for (size_t i = 0; i < COUNT(types); i++) {
        cnum_status status;
        extract(&status, types[i], val("i8 uninit"));
        assert_status(status, CNUM_ERR_UNDEFINED);
        extract(&status, types[i], val("true"));
        assert_status(status, CNUM_ERR_TYPE);
    }
}

TEST(from_c_floats) {
    cnum_value out = {0};
    assert_ok(cnum_from_float(&out, 0.1F));
    assert_value(&out, "f32 #3DCCCCCD");
    assert_ok(cnum_from_float(&out, -INFINITY));
    assert_value(&out, "f32 #FF800000");
    assert_ok(cnum_from_double(&out, -0.0));
    assert_value(&out, "f64 #8000000000000000");
    assert_ok(cnum_from_double(&out, 0x1p-1074));
    assert_value(&out, "f64 #0000000000000001");

    const uint64_t payload = UINT64_C(0xFFF8000000001234);
    double nan;
    memcpy(&nan, &payload, sizeof nan);
    assert_ok(cnum_from_double(&out, nan));
    assert_value(&out, "f64 #FFF8000000001234");
}

TEST(bools) {
    cnum_value out = {0};
    bool truth = false;
    assert_ok(cnum_from_bool(&out, true));
    assert_value(&out, "true");
    assert_ok(cnum_to_bool(&truth, &out));
    assert_true(truth);
    assert_status(cnum_to_bool(&truth, val("UInt(1) 0")), CNUM_ERR_TYPE);
    assert_status(cnum_to_bool(&truth, val("bool uninit")), CNUM_ERR_UNDEFINED);
    assert_true(truth);
    assert_ok(cnum_from_bool(&out, false));
    assert_ok(cnum_to_bool(&truth, &out));
    assert_false(truth);
}

TEST(numerators_and_denominators) {
    cnum_value value = {0}, part = {0}, expected = {0};
    mpq_t q;
    mpq_init(q);
    REPEAT(10000) {
        random_value(&value, random_number_type());
        bool above = one_in(2);
        rebuild(&part, &value);
        cnum_status status = (above ? cnum_numerator : cnum_denominator)(&part, &part);
        if (is_float(cnum_type_of(&value)) && float_class(&value) >= CNUM_CLASS_INFINITE) {
            assert_status(status, CNUM_ERR_OUT_OF_RANGE);
            continue;
        }
        get_exact(q, &value);
        set_integer(&expected, CNUM_INT_LITERAL, above ? mpq_numref(q) : mpq_denref(q));
        require(!status && cnum_identical(&part, &expected), "the %s of %s is %s",
                above ? "numerator" : "denominator", show(&value), show(&part));
    }
    assert_status(cnum_numerator(&part, val("i8 uninit")), CNUM_ERR_UNDEFINED);
    assert_status(cnum_denominator(&part, val("true")), CNUM_ERR_TYPE);
    mpq_clear(q);
    cnum_clear(&value);
    cnum_clear(&part);
    cnum_clear(&expected);
}

static bool fits(const cnum_value *value, bool is_signed, uint32_t width) {
    verdict v = converted(value, int_type(is_signed, width));
    clear_verdict(&v);
    return !v.fault;
}

TEST(least_widths) {
    cnum_value value = {0};
    uint32_t width;
    REPEAT(10000) {
        random_value(&value, one_in(2) ? CNUM_INT_LITERAL : random_int_type());
        bool is_signed = one_in(2);
        cnum_status status =
            cnum_least_width(&width, is_signed ? CNUM_KIND_INT : CNUM_KIND_UINT, &value);
        require(status ? status == CNUM_ERR_OUT_OF_RANGE && !fits(&value, is_signed, 9999)
                       : fits(&value, is_signed, width) &&
                             (width == 1 || !fits(&value, is_signed, width - 1)),
                "the least %s width of %s (%s)", is_signed ? "signed" : "unsigned", show(&value),
                cnum_status_name(status));
    }
    cnum_clear(&value);
    assert_status(cnum_least_width(&width, CNUM_KIND_FLOAT, val("1")), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_least_width(&width, CNUM_KIND_INT, val("1.0")), CNUM_ERR_TYPE);
    assert_status(cnum_least_width(&width, CNUM_KIND_INT, val("i8 uninit")), CNUM_ERR_UNDEFINED);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(from_c_integers),
        cmocka_unit_test(to_c_numbers),
        cmocka_unit_test(from_c_floats),
        cmocka_unit_test(bools),
        cmocka_unit_test(numerators_and_denominators),
        cmocka_unit_test(least_widths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
