// Fields, carries, quotient and remainder together, and the answers in plain C.

#include "support/check.h"
#include "support/notation.h"
#include "support/random.h"

static cnum_value a, b, out, second, expected;
static mpz_t x, y, z;

static int set_up(void **state) {
    (void)state;
    mpz_inits(x, y, z, NULL);
    return 0;
}

static int tear_down(void **state) {
    (void)state;
    cnum_value *values[] = {&a, &b, &out, &second, &expected};
    for (size_t i = 0; i < COUNT(values); i++) {
        cnum_clear(values[i]);
    }
    mpz_clears(x, y, z, NULL);
    return 0;
}

static cnum_type random_integer_type(void) {
    return one_in(8) ? CNUM_INT_LITERAL : random_int_type();
}

// Prepares an output, and returns what to pass for the operand. A wide output takes the general path.
static const cnum_value *start(cnum_value *output, const cnum_value *operand) {
    bool is_aliased = one_in(3);
    rebuild(output, is_aliased ? operand : val(one_in(2) ? "7" : "2^400"));
    return is_aliased ? output : operand;
}

// A field that lies within the type, and often touches an end of it.
static void random_field(uint32_t *offset, uint32_t *count, cnum_type type) {
    uint32_t width = is_literal(type) ? 400 : cnum_type_width(type);
    *offset = one_in(4) ? 0 : random_below(width + 1);
    *count = one_in(4) ? width - *offset : random_below(width - *offset + 1);
}

TEST(extracting) {
    REPEAT(60000) {
        uint32_t offset, count;
        random_value(&a, random_integer_type());
        random_field(&offset, &count, cnum_type_of(&a));
        cnum_type to = one_in(3) && count > 0 ? int_type(one_in(2), count) : random_integer_type();
        const cnum_value *source = start(&out, &a);
        rebuild(&expected, &out);
        get_integer(x, &a);
        mpz_fdiv_q_2exp(x, x, offset);
        mpz_fdiv_r_2exp(x, x, count);
        if (is_signed_type(to) && count > 0 && mpz_tstbit(x, count - 1)) {
            mpz_cdiv_r_2exp(x, x, count);
        }
        bool fits = is_literal(to) || count <= cnum_type_width(to);
        if (fits) {
            set_integer(&expected, to, x);
        }
        cnum_status status = cnum_extract_bits(&out, to, offset, count, source);
        require(status == (fits ? CNUM_OK : CNUM_ERR_OUT_OF_RANGE) &&
                    cnum_identical(&out, &expected),
                "%u bits at %u of %s as %s are %s", (unsigned)count, (unsigned)offset, show(&a),
                show_type(to), show(&out));
    }
}

TEST(inserting) {
    REPEAT(60000) {
        uint32_t offset, count;
        random_value(&a, random_integer_type());
        random_value(&b, random_integer_type());
        random_field(&offset, &count, cnum_type_of(&a));
        get_integer(x, &a);
        get_integer(y, &b);
        for (uint32_t i = 0; i < count; i++) {
            (mpz_tstbit(y, i) ? mpz_setbit : mpz_clrbit)(x, offset + i);
        }
        set_integer(&expected, cnum_type_of(&a), x);
        assert_ok(one_in(2) ? cnum_insert_bits(&out, offset, count, start(&out, &a), &b)
                            : cnum_insert_bits(&out, offset, count, &a, start(&out, &b)));
        require(cnum_identical(&out, &expected), "%s in %u bits at %u of %s is %s", show(&b),
                (unsigned)count, (unsigned)offset, show(&a), show(&out));
    }
}

TEST(fields_that_fail_or_are_uninit) {
    check_equation("extract_bits(i8, 1, 8, u8 1) = out-of-range");
    check_equation("extract_bits(i8, 4294967295, 2, u8 1) = out-of-range");
    check_equation("extract_bits(u8, 4000000000, 8, -1) = u8 255");
    check_equation("extract_bits(IntLiteral, 0, 4000000000, -1) = limit");
    check_equation("extract_bits(f32, 0, 8, u8 1) = type");
    check_equation("extract_bits(u8, 0, 8, f32 1) = type");
    check_equation("extract_bits(u8, 0, 1, true) = type");
    check_equation("extract_bits(u8, 0, 8, i32 uninit) = u8 uninit");
    check_equation("insert_bits(5, 4, u8 1, 1) = out-of-range");
    check_equation("insert_bits(4294967295, 2, u8 1, 1) = out-of-range");
    check_equation("insert_bits(4000000000, 1, 0, 1) = limit");
    check_equation("insert_bits(0, 1, u8 1, 1.0) = type");
    check_equation("insert_bits(0, 1, u8 1, i32 uninit) = u8 uninit");
    assert_status(cnum_extract_bits(&out, 0x02010008 | 0x800000, 0, 1, val("u8 1")),
                  CNUM_ERR_BAD_TYPE);
}

TEST(carries) {
    REPEAT(60000) {
        bool subtracts = one_in(2);
        operation o = random_operation(subtracts ? CNUM_OP_SUB : CNUM_OP_ADD, random_int_type());
        uint32_t width = cnum_type_width(cnum_type_of(o.a));
        cnum_flag carry = one_in(2), carry_out = -1;
        get_integer(x, o.a);
        get_integer(y, o.b);
        set_integer(&b, int_type(one_in(2), width), y);
        mpz_fdiv_r_2exp(x, x, width);
        mpz_fdiv_r_2exp(y, y, width);
        mpz_add_ui(y, y, (unsigned long)carry);
        (subtracts ? mpz_sub : mpz_add)(z, x, y);
        set_integer(&expected, cnum_type_of(o.a), z);
        assert_ok((subtracts ? cnum_sub_borrow : cnum_add_carry)(&out, &carry_out, start(&out, o.a),
                                                                 &b, carry));
        require(cnum_identical(&out, &expected) && carry_out == mpz_tstbit(z, width),
                "%s with %d is %s with %d", show_call(BARE, o), (int)carry, show(&out),
                (int)carry_out);
    }
}

TEST(carries_that_fail_or_are_uninit) {
    const cnum_value *one = val("u8 1");
    cnum_flag flag = CNUM_FLAG_CLEAR;
    assert_ok(cnum_add_carry(&out, NULL, one, one, CNUM_FLAG_SET));
    assert_status(cnum_add_carry(&out, &flag, one, one, 3), CNUM_ERR_INVALID_ARGUMENT);
    assert_value(&out, "u8 3");
    assert_ok(cnum_sub_borrow(&out, &flag, one, one, CNUM_FLAG_UNINIT));
    assert_value(&out, "u8 uninit");
    assert_int_equal(flag, CNUM_FLAG_UNINIT);
    check_equation("add_carry(u8 1, i8 uninit, 0) = u8 uninit");
    check_equation("add_carry(u8 1, u16 1, 0) = type");
    check_equation("add_carry(UInt(1) 1, true, 0) = type");
    check_equation("sub_borrow(1, 1, 0) = type");
}

TEST(quotient_and_remainder) {
    static const cnum_op pairs[][2] = {{CNUM_OP_DIV, CNUM_OP_MOD},
                                       {CNUM_OP_DIV_FLOOR, CNUM_OP_MOD_FLOOR},
                                       {CNUM_OP_DIV_EUCLID, CNUM_OP_MOD_EUCLID}};
    REPEAT(60000) {
        const cnum_op *ops = PICK(pairs);
        operation o =
            (one_in(4) ? random_mixed_operation : random_operation)(ops[1], random_integer_type());
        const cnum_value *dividend = start(&second, o.a), *divisor = start(&out, o.b);
        rebuild(&a, &out);
        rebuild(&b, &second);
        cnum_status status = cnum_apply(&b, ops[1], CNUM_MODE_DEVELOPMENT, o.a, o.b, NULL);
        assert_ok(status ? CNUM_OK : cnum_apply(&a, ops[0], CNUM_MODE_DEVELOPMENT, o.a, o.b, NULL));
        require(cnum_div_mod(&out, &second, ops[0], dividend, divisor) == status &&
                    cnum_identical(&out, &a) && cnum_identical(&second, &b),
                "%s is %s after %s", show_call(BARE, o), show(&second), show(&out));
    }
    const cnum_value *one = val("u8 1");
    assert_ok(cnum_div_mod(&out, &second, CNUM_OP_DIV, one, val("i16 uninit")));
    assert_value(&out, "i16 uninit");
    assert_value(&second, "i16 uninit");
    assert_status(cnum_div_mod(&out, &out, CNUM_OP_DIV, one, one), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_div_mod(&out, &second, CNUM_OP_MOD, one, one), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_div_mod(&out, &second, CNUM_OP_DIV_CEIL, one, one),
                  CNUM_ERR_INVALID_ARGUMENT);
}

// The oracle's count, on the unsigned type in which it does not wrap.
static uint32_t count_of(cnum_op op, const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    get_integer(x, value);
    set_integer(&b, is_literal(type) ? type : int_type(false, cnum_type_width(type)), x);
    verdict v = judge((operation){op, &b, NULL, NULL});
    get_integer(x, &v.wrapped);
    clear_verdict(&v);
    return v.bare_refusal ? UINT32_MAX : (uint32_t)mpz_get_ui(x);
}

TEST(answers_about_integers) {
    REPEAT(40000) {
        random_value(&a, random_integer_type());
        uint64_t low = 0;
        get_integer(x, &a);
        mpz_fdiv_r_2exp(y, x, 64);
        mpz_export(&low, NULL, -1, sizeof low, 0, 0, y);
        require(cnum_is_zero(&a) == (mpz_sgn(x) == 0) && cnum_low_u64(&a) == low &&
                    cnum_popcount_u32(&a) == count_of(CNUM_OP_POPCOUNT, &a) &&
                    cnum_clz_u32(&a) == count_of(CNUM_OP_CLZ, &a) &&
                    cnum_ctz_u32(&a) == count_of(CNUM_OP_CTZ, &a) &&
                    cnum_cls_u32(&a) == count_of(CNUM_OP_CLS, &a),
                "an answer about %s is wrong", show(&a));
    }
}

TEST(answers_about_other_values) {
    static const struct {
        const char *value;
        bool is_zero;
        uint64_t low;
    } rows[] = {{"f32 -0.0", true, 0x80000000},
                {"f16 1", false, 0x3C00},
                {"f256 0", true, 0},
                {"f256 #5", false, 5},
                {"f8e8m0fnu #0", false, 0},
                {"f8e4m3fnuz #80", false, 0x80},
                {"0.0", true, 0},
                {"2.5", false, 0},
                {"false", true, 0},
                {"true", false, 1},
                {"i8 uninit", false, 0},
                {"i8", false, 0}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        const cnum_value *value = val(rows[i].value);
        require(cnum_is_zero(value) == rows[i].is_zero && cnum_low_u64(value) == rows[i].low &&
                    (cnum_popcount_u32(value) & cnum_clz_u32(value) & cnum_ctz_u32(value) &
                     cnum_cls_u32(value)) == UINT32_MAX,
                "an answer about %s is wrong", rows[i].value);
    }
}

// The cause is what the trap policy reports.
TEST(the_cause_of_a_flag) {
    size_t set = 0;
    REPEAT(60000) {
        cnum_op op = (cnum_op)random_below(one_in(4) ? OP_COUNT : CNUM_OP_MUL_HIGH);
        cnum_type type = random_number_type();
        cnum_flag flag;
        if (is_defined_on(op, type) && (op != CNUM_OP_POW || !is_float(type)) &&
            (op < CNUM_OP_EXP || op > CNUM_OP_LGAMMA)) {
            operation o = random_operation(op, type);
            if (!cnum_run(&out, &flag, op, CNUM_POLICY_UNCHECKED, o.a, o.b, o.c) && flag) {
                assert_status(cnum_flag_cause(op, &out, o.b),
                              cnum_fold(&second, NULL, op, CNUM_POLICY_TRAP, o.a, o.b, o.c));
                set++;
            }
        }
    }
    assert_true(set > 0);
    assert_status(cnum_flag_cause(CNUM_OP_ADD, &out, NULL), CNUM_ERR_INVALID_ARGUMENT);
    assert_status(cnum_flag_cause(OP_COUNT, &out, &out), CNUM_ERR_INVALID_ARGUMENT);
}

TEST(a_concatenation_may_not_pass_the_greatest_width) {
    check_equation("concat(Int(8388607) 0, UInt(1) 1) = u8388608 1");
    check_equation("concat(i8388608 0, UInt(1) 1) = bad-type");
    check_equation("concat(i8388608 0, u8388608 0) = bad-type");
    check_equation("signless concat(true, i8 -2) = UInt(9) 510");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(extracting),
        cmocka_unit_test(inserting),
        cmocka_unit_test(fields_that_fail_or_are_uninit),
        cmocka_unit_test(carries),
        cmocka_unit_test(carries_that_fail_or_are_uninit),
        cmocka_unit_test(quotient_and_remainder),
        cmocka_unit_test(answers_about_integers),
        cmocka_unit_test(answers_about_other_values),
        cmocka_unit_test(the_cause_of_a_flag),
        cmocka_unit_test(a_concatenation_may_not_pass_the_greatest_width),
    };
    return cmocka_run_group_tests(tests, set_up, tear_down);
}
