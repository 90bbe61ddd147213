// Integer and real literals against GMP, and the limit on their size.

#include "support/check.h"
#include "support/notation.h"
#include "support/random.h"

TEST(operators_by_example) {
    check_equation("add(2^64-1, 1) = 2^64");
    check_equation("sub(-2^255, 1) = -2^255-1");
    check_equation("mul(2^128, -2^128) = -2^256");
    check_equation("div(-7, 2) = -3");
    check_equation("mod(-7, 2) = -1");
    check_equation("div(-2^63, -1) = 2^63");
    check_equation("mod(-2^63, -1) = 0");
    check_equation("neg(-2^127) = 2^127");
    check_equation("and(-1, 2^300) = 2^300");
    check_equation("xor(-1, 5) = -6");
    check_equation("complement(0) = -1");
    check_equation("shr(-1, 2^100) = -1");
    check_equation("shr(-5, 1) = -3");
    check_equation("shl(0, 2^100) = 0");
    check_equation("div(7.0, 2) = 3.5");
    check_equation("div(1, 3.0) = 1/3");
    check_equation("add(0.1, 0.2) = 0.3");
    check_equation("mul(1/3, 3) = 1.0");
    check_equation("neg(0.0) = 0.0");
    check_equation("eq(3, 3.0) = true");
    check_equation("lt(0.333333333333333333333333333333, 1/3) = true");
    check_equation("mod(7.0, 2) = type");
    check_equation("shl(1.0, 2) = type");
    check_equation("shl(1, i32 2) = type");
    check_equation("complement(1.0) = type");
}

// Each part is below 2^63, and the result's are not.
TEST(fractions_that_outgrow_a_word) {
    check_equation("add(1/6917529027641081856, 1/5764607523034234880) = 11/34587645138205409280");
    check_equation("add(9223372036854775807/6, 9223372036854775807/10) = 36893488147419103228/15");
    check_equation("sub(-9223372036854775807/2, 9223372036854775805/2) = -9223372036854775806.0");
    check_equation("mul(-4611686018427387904/3, 2/5) = -9223372036854775808/15");
    check_equation("div(6/9223372036854775807, -9/2) = -4/27670116110564327421");
    check_equation("lt(9223372036854775806/9223372036854775807, 1) = true");
    check_equation("gt(-4611686018427387904/3, -9223372036854775807/6) = false");
}

// By the lengths of its parts alone, the first would seem the greater.
TEST(close_fractions_are_ordered_by_their_products) {
    check_equation("lt(73786976294838206464/68719476735, 17179869183/8) = true");
}

TEST(no_policy_or_mode_excuses_an_error) {
    check_equation("div(1, 0) = division-by-zero");
    check_equation("div(1.0, 0.0) = division-by-zero");
    check_equation("div_trap(1, 0) = division-by-zero");
    check_equation("mod_unchecked(1, 0) = division-by-zero");
    check_equation("performance div(1, 0) = division-by-zero");
    check_equation("shl_wrap(1, -1) = shift-range");
    check_equation("shr_trap(1, -1) = shift-range");
    check_equation("hardened shl(1, -1) = shift-range");
}

TEST(random_integer_operators) {
    REPEAT(2500) {
        check_random_operations(CNUM_OP_ADD, CNUM_OP_GE, CNUM_INT_LITERAL);
    }
}

TEST(random_real_operators) {
    REPEAT(3000) {
        check_random_operations(CNUM_OP_ADD, CNUM_OP_GE, CNUM_REAL_LITERAL);
    }
}

// Each step goes through a result that may be stored differently from the start.
TEST(a_round_trip_gives_an_identical_value) {
    static const cnum_op inverses[][2] = {
        {CNUM_OP_ADD, CNUM_OP_SUB}, {CNUM_OP_SUB, CNUM_OP_ADD}, {CNUM_OP_MUL, CNUM_OP_DIV}};
    cnum_value start = {0}, other = {0}, end = {0};
    REPEAT(30000) {
        cnum_type type = one_in(2) ? CNUM_INT_LITERAL : CNUM_REAL_LITERAL;
        const cnum_op *there_and_back = PICK(inverses);
        cnum_order sign;
        random_value(&start, type);
        do {
            random_value(&other, type);
            assert_ok(cnum_sign(&sign, &other));
        } while (sign == CNUM_ORDER_EQUAL);
        assert_ok(cnum_apply(&end, there_and_back[0], CNUM_MODE_DEVELOPMENT, &start, &other, NULL));
        assert_ok(cnum_apply(&end, there_and_back[1], CNUM_MODE_DEVELOPMENT, &end, &other, NULL));
        require(cnum_identical(&end, &start) && cnum_same_type(&end, &start) &&
                    cnum_hash(&end) == cnum_hash(&start),
                "%s came back as %s from %s with %s", show(&start), show(&end),
                cnum_op_name(there_and_back[0]), show(&other));
    }
    cnum_clear(&start);
    cnum_clear(&other);
    cnum_clear(&end);
}

TEST(integers_stop_at_the_limit) {
    check_equation("shl(1, 16777215) = 2^16777215");
    check_equation("shl(1, 16777216) = limit");
    check_equation("shl(-1, 16777216) = limit");
    check_equation("shl(1, 2^32) = limit");
    check_equation("shl(1, 2^64) = limit");
    check_equation("add(2^16777215, 2^16777215-1) = 2^16777216-1");
    check_equation("add(2^16777216-1, 1) = limit");
    check_equation("sub(-2^16777216+1, 1) = limit");
    check_equation("complement(2^16777216-1) = limit");
    check_equation("and(-2^16777216+1, -2) = limit");
    check_equation("mul(2^16777214, 2) = 2^16777215");
    check_equation("mul(2^16777215, 2) = limit");
    check_equation("mul_wrap(2^9000000, 2^9000000) = limit");
}

TEST(fractions_stop_at_the_limit) {
    cnum_value tiny = {0}, out = {0};
    assert_ok(cnum_div(&tiny, val("1.0"), val("2^16777215")));
    assert_status(cnum_div(&out, &tiny, val("2")), CNUM_ERR_LIMIT);
    assert_status(cnum_mul(&out, &tiny, &tiny), CNUM_ERR_LIMIT);
    assert_status(cnum_add(&out, &tiny, val("1/3")), CNUM_ERR_LIMIT);
    // It is the result in lowest terms that counts.
    assert_ok(cnum_sub(&out, &tiny, &tiny));
    assert_value(&out, "0.0");
    assert_ok(cnum_div(&out, &tiny, &tiny));
    assert_value(&out, "1.0");
    cnum_clear(&tiny);
    cnum_clear(&out);
}

TEST(other_operations_by_example) {
    check_equation("div_floor(-7, 2) = -4");
    check_equation("mod_euclid(-7, -2) = 1");
    check_equation("abs(-2^255) = 2^255");
    check_equation("popcount(2^300-1) = 300");
    check_equation("popcount(-1) = out-of-range");
    check_equation("ctz(-8) = 3");
    check_equation("ctz(0) = out-of-range");
    check_equation("clz(1) = type");
    check_equation("rotl(1, 1) = type");
    check_equation("floor(-0.5) = -1.0");
    check_equation("round_even(2.5) = 2.0");
    check_equation("round_away(-2.5) = -3.0");
    check_equation("ceil(7) = 7");
    check_equation("fmod(-7.5, 2) = -1.5");
    check_equation("remainder(7, 2) = -1");
    check_equation("fmod(1.0, 0) = division-by-zero");
    check_equation("fma(0.1, 10, -1) = 0.0");
    check_equation("copysign(1/3, -2) = -1/3");
    check_equation("min(1, 1.5) = 1.0");
    check_equation("sqrt(4.0) = type");
}

TEST(powers_stop_at_the_limit) {
    check_equation("pow(2, 16777215) = 2^16777215");
    check_equation("pow(2, 16777216) = limit");
    check_equation("pow(3, 11000000) = limit");
    check_equation("pow(10, 2^64) = limit");
    check_equation("pow(0.1, 2^32) = limit");
    check_equation("pow(1.5, -2^100) = limit");
    check_equation("pow(-1, 2^100+1) = -1");
    check_equation("pow(0, 2^100) = 0");
    check_equation("pow(-1.0, -2^100) = 1.0");
    check_equation("pow(2, -1) = out-of-range");
    check_equation("pow(2/3, -2) = 2.25");
    check_equation("pow(0.0, -1) = division-by-zero");
    check_equation("pow(2, i8 3) = 8");
    check_equation("pow(2, 0.5) = type");
}

TEST(random_other_operations) {
    REPEAT(1200) {
        check_random_operations(CNUM_OP_ABS, CNUM_OP_FMOD_FLOOR, CNUM_INT_LITERAL);
        check_random_operations(CNUM_OP_ABS, CNUM_OP_FMOD_FLOOR, CNUM_REAL_LITERAL);
    }
}

// -2^63 fits in a word, but its negation does not.
TEST(a_product_of_minus_two_to_the_63_can_be_negated) {
    cnum_value x = {0};
    assert_ok(cnum_mul(&x, val("-4611686018427387904/3"), val("2/5")));
    assert_ok(cnum_neg(&x, &x));
    assert_value(&x, "9223372036854775808/15");
    assert_ok(cnum_from_i64(&x, CNUM_REAL_LITERAL, INT64_MIN / 2));
    assert_ok(cnum_mul(&x, &x, val("2")));
    assert_ok(cnum_neg(&x, &x));
    assert_value(&x, "9223372036854775808/1");
    cnum_clear(&x);
}

// The second product is a limb shorter than its factors together, and the third is not.
TEST(a_large_product_reuses_its_output) {
    cnum_value x = {0};
    assert_ok(cnum_mul(&x, val("2^1100"), val("2^1000")));
    assert_ok(cnum_mul(&x, val("-2^1024"), val("2^960")));
    assert_value(&x, "-2^1984");
    assert_ok(cnum_mul(&x, val("2^1023"), val("2^959")));
    assert_value(&x, "2^1982");
    cnum_clear(&x);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_product_of_minus_two_to_the_63_can_be_negated),
        cmocka_unit_test(a_large_product_reuses_its_output),
        cmocka_unit_test(operators_by_example),
        cmocka_unit_test(fractions_that_outgrow_a_word),
        cmocka_unit_test(close_fractions_are_ordered_by_their_products),
        cmocka_unit_test(no_policy_or_mode_excuses_an_error),
        cmocka_unit_test(random_integer_operators),
        cmocka_unit_test(random_real_operators),
        cmocka_unit_test(a_round_trip_gives_an_identical_value),
        cmocka_unit_test(integers_stop_at_the_limit),
        cmocka_unit_test(fractions_stop_at_the_limit),
        cmocka_unit_test(other_operations_by_example),
        cmocka_unit_test(powers_stop_at_the_limit),
        cmocka_unit_test(random_other_operations),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
