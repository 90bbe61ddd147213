// Conversions: implicit, `as`, under each policy, and the checks of their legality.

#include "support/check.h"
#include "support/ieee.h"
#include "support/notation.h"
#include "support/random.h"

TEST(from_literals) {
    check_equation("convert(127, i8) = i8 127");
    check_equation("convert(128, i8) = out-of-range");
    check_equation("as(128, i8) = out-of-range");
    check_equation("convert(-1, u256) = out-of-range");
    check_equation("convert(3, RealLiteral) = 3.0");
    check_equation("convert(2049, f16) = f16 2048");
    check_equation("convert(65504, f16) = f16 max");
    check_equation("convert(65505, f16) = out-of-range");
    check_equation("convert(-65504.0001, f16) = out-of-range");
    check_equation("as(1.0e39, f32) = out-of-range");
    check_equation("convert(1/3, f32) = f32 #3EAAAAAB");
    check_equation("convert(-1.0e-99, f32) = f32 -0");
    check_equation("convert(1.0e-45, f32) = f32 #00000001");
    check_equation("convert(1.00000005960464477539062500001, f32) = f32 #3F800001");
    check_equation("as(1.0, i32) = type");
    check_equation("as(1.0, IntLiteral) = type");
    check_equation("as(1, bool) = type");
}

TEST(from_integers) {
    check_equation("convert(i8 -1, Int(9)) = Int(9) -1");
    check_equation("as(i16 1, i8) = type");
    check_equation("as(i8 1, u64) = type");
    check_equation("convert(u8 255, Int(9)) = Int(9) 255");
    check_equation("as(u8 1, i8) = type");
    check_equation("convert(Int(25) min, f32) = f32 -16777216");
    check_equation("convert(Int(26) 1, f32) = type");
    check_equation("convert(u24 max, f32) = f32 16777215");
    check_equation("convert(UInt(25) 1, f32) = type");
    check_equation("as(i32 16777217, f32) = f32 16777216");
    check_equation("convert(u64 max, f80) = f80 18446744073709551615");
    check_equation("as(u32 max, f16) = f16 inf");
    check_equation("as(i8 1, IntLiteral) = type");
    check_equation("convert(i8 uninit, i16) = i16 uninit");
}

TEST(from_floats_and_bools) {
    check_equation("convert(f16 #0001, f32) = f32 0x1p-24");
    check_equation("convert(f64 1, f32) = type");
    check_equation("as(f64 0.1, f32) = f32 0.1");
    check_equation("as(f64 -1e300, f32) = f32 -inf");
    check_equation("as(f32 1, i32) = type");
    check_equation("convert(true, i32) = type");
    check_equation("as(true, i32) = i32 1");
    check_equation("as(true, Int(1)) = Int(1) -1");
    check_equation("as(false, UInt(300)) = UInt(300) 0");
    check_equation("as(true, f32) = type");
    check_equation("as(true, IntLiteral) = type");
    check_equation("convert(true, bool) = true");
}

TEST(under_a_policy) {
    check_equation("convert_wrap(300, i8) = i8 44");
    check_equation("convert_checked(i8 -1, u8) = u8 255, set");
    check_equation("convert_checked(f32 -0.9, u8) = u8 0");
    check_equation("convert_checked(127.9, i8) = i8 127");
    check_equation("convert_checked(f32 nan, i8) = i8 0, set");
    check_equation("convert_wrap(f32 inf, i8) = i8 0");
    check_equation("convert_wrap(f64 1e30, u32) = u32 0");
    check_equation("convert_trap(300, i8) = traps overflow");
    check_equation("convert_unchecked(i16 300, i8) = i8 uninit");
    check_equation("convert_trap(i16 uninit, i8) = undefined");
    check_equation("convert_checked(65519, f16) = f16 max");
    check_equation("convert_checked(65520, f16) = f16 inf, set");
    check_equation("convert_checked(f64 inf, f16) = f16 inf");
    check_equation("convert_wrap(f32 0.375, RealLiteral) = 3/8");
    check_equation("convert_wrap(f32 -2.5, IntLiteral) = -2");
    check_equation("convert_trap(f32 inf, RealLiteral) = out-of-range");
    check_equation("convert_unchecked(f32 nan, IntLiteral) = out-of-range");
    check_equation("convert_wrap(true, i8) = type");
    check_equation("convert_wrap(i8 1, bool) = type");
}

TEST(saturation_and_bit_casts) {
    check_equation("convert_saturate(-5, u8) = u8 0");
    check_equation("convert_saturate(f32 inf, i8) = i8 127");
    check_equation("convert_saturate(f32 nan, i8) = i8 0");
    check_equation("convert_saturate(f64 -1e300, f32) = f32 -max");
    check_equation("bit_cast(f32 1, u32) = u32 0x3F800000");
    check_equation("bit_cast(u32 0x7F800001, f32) = f32 #7F800001");
    check_equation("bit_cast(i8 -1, u8) = u8 255");
    check_equation("bit_cast(f32 1, u64) = type");
    check_equation("bit_cast(1, u8) = type");
    check_equation("bit_cast(true, UInt(1)) = type");
    cnum_value value = {0};
    REPEAT(3000) {
        cnum_type floating = random_float_type();
        uint32_t width = cnum_type_width(floating);
        const cnum_type types[] = {floating, int_type(true, width), int_type(false, width)};
        random_value(&value, PICK(types));
        check_operation((operation){CNUM_OP_BIT_CAST, &value, type_value(PICK(types)), NULL});
    }
    cnum_clear(&value);
}

TEST(random_conversions) {
    REPEAT(20000) {
        check_operation(random_operation(CNUM_OP_CONVERT, random_number_type()));
    }
}

TEST(random_casts) {
    check_equation("fold as_checked(f64 1e300, f32) = f32 inf, set");
    REPEAT(10000) {
        check_operation(random_operation(CNUM_OP_AS, random_number_type()));
    }
}

// The midpoint of two neighbouring floats, or a number a hair from it, in some wider type.
TEST(rounding_happens_once) {
    static const cnum_type sources[] = {CNUM_REAL_LITERAL, CNUM_INT_LITERAL, CNUM_I64, CNUM_U128,
                                        CNUM_F64,          CNUM_F128,        CNUM_F256};
    cnum_value exact = {0};
    mpq_t q;
    mpq_init(q);
    REPEAT(10000) {
        cnum_type to = float_type(random_below(5));
        float_format format = format_of(to);
        mpz_ptr z = mpq_numref(q);
        long kept = one_in(2) ? format.precision : random_between(0, format.precision);
        long hair = random_between(1, one_in(2) ? 12 : 120);
        random_bits(z, (uint32_t)kept + 1);
        mpz_setbit(z, kept);
        mpz_setbit(z, 0);
        mpz_mul_2exp(z, z, hair);
        mpz_add_ui(z, z, random_below(3));
        mpz_sub_ui(z, z, 1);
        mpz_mul_si(z, z, one_in(2) ? -1 : 1);
        mpz_set_ui(mpq_denref(q), 1);
        long subnormal = 1 - format.bias - format.precision - hair;
        const long scales[] = {0, random_between(-100, 100), format.bias - kept - hair, subnormal};
        scale_fraction(q, 2, kept < format.precision ? subnormal : PICK(scales));
        set_fraction(&exact, q);
        verdict source =
            judge((operation){CNUM_OP_CONVERT, &exact, type_value(PICK(sources)), NULL});
        check_forms((operation){CNUM_OP_CONVERT, &source.wrapped, type_value(to), NULL});
        clear_verdict(&source);
    }
    mpq_clear(q);
    cnum_clear(&exact);
}

static void check_legality(cnum_type to, cnum_type from) {
    cnum_legality expected = legality_of(to, from), legality;
    bool rounds = is_float(to) && (is_literal(from) || expected == CNUM_LEGALITY_EXPLICIT);
    bool exact;
    assert_ok(cnum_check_conversion(&legality, &exact, to, from));
    require(legality == expected && exact == (expected != CNUM_LEGALITY_REFUSED && !rounds),
            "from %s to %s: legality %d, exact %d", show_type(from), show_type(to), (int)legality,
            exact);
    assert_ok(cnum_check_conversion(&legality, NULL, to, from));
    assert_int_equal(legality, expected);
}

TEST(legality_of_types) {
    REPEAT(20000) {
        cnum_type to = one_in(30) ? CNUM_BOOL : random_number_type();
        check_legality(to, one_in(30) ? CNUM_BOOL : random_number_type());
    }
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        uint32_t precision = (uint32_t)format_of(float_type(i)).precision;
        for (uint32_t width = precision; width <= precision + 2; width++) {
            check_legality(float_type(i), int_type(true, width));
            check_legality(float_type(i), int_type(false, width));
        }
    }
}

static bool same_number(const cnum_value *a, const cnum_value *b) {
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    get_exact(x, a);
    get_exact(y, b);
    bool same = mpq_equal(x, y);
    mpq_clears(x, y, NULL);
    return same;
}

TEST(legality_of_values) {
    REPEAT(20000) {
        operation o = random_operation(CNUM_OP_AS, random_number_type());
        cnum_type to;
        assert_ok(cnum_to_type(&to, o.b));
        cnum_legality legality;
        bool exact;
        assert_ok(cnum_check_value_conversion(&legality, &exact, to, o.a));
        verdict v = judge(o);
        bool refused = v.bare_refusal;
        require(legality == (refused ? CNUM_LEGALITY_REFUSED : legality_of(to, cnum_type_of(o.a))),
                "%s has legality %d", show_call(BARE, o), (int)legality);
        require(is_nan(o.a) || exact == (!refused && !v.fault && same_number(o.a, &v.wrapped)),
                "%s has exact %d", show_call(BARE, o), exact);
        clear_verdict(&v);
    }
}

TEST(a_made_up_type_is_refused) {
    const cnum_type made_up = CNUM_F32 + 1;
    const cnum_value *one = val("1");
    cnum_value out = {0};
    cnum_legality legality;
    cnum_flag flag;
    cnum_type type;
    const cnum_status answers[] = {
        cnum_convert(&out, made_up, one),
        cnum_as(&out, made_up, one),
        cnum_bit_cast(&out, made_up, one),
        cnum_convert_checked(&out, &flag, made_up, one),
        cnum_convert_trap(&out, made_up, one),
        cnum_check_conversion(&legality, NULL, made_up, CNUM_I8),
        cnum_check_conversion(&legality, NULL, CNUM_I8, made_up),
        cnum_check_value_conversion(&legality, NULL, made_up, one),
        cnum_result_type(&type, CNUM_OP_ADD, made_up, CNUM_I8),
        cnum_result_type(&type, CNUM_OP_ADD, CNUM_I8, made_up),
    };
    for (size_t i = 0; i < COUNT(answers); i++) {
        require(answers[i] == CNUM_ERR_BAD_TYPE, "call %zu: %s", i, cnum_status_name(answers[i]));
    }
}

TEST(a_float_whose_last_bit_is_the_integers_top_bit) {
    check_equation("convert_wrap(f32 0xFFFFFFp7, u8) = u8 128");
    check_equation("convert_wrap(f32 0xFFFFFFp8, u8) = u8 0");
    check_equation("convert_wrap(f64 -0x1FFFFFFFFFFFFFp127, i128) = i128 min");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_float_whose_last_bit_is_the_integers_top_bit),
        cmocka_unit_test(from_literals),
        cmocka_unit_test(from_integers),
        cmocka_unit_test(from_floats_and_bools),
        cmocka_unit_test(under_a_policy),
        cmocka_unit_test(saturation_and_bit_casts),
        cmocka_unit_test(random_conversions),
        cmocka_unit_test(random_casts),
        cmocka_unit_test(rounding_happens_once),
        cmocka_unit_test(legality_of_types),
        cmocka_unit_test(legality_of_values),
        cmocka_unit_test(a_made_up_type_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
