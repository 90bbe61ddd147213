// Operands of different types: which pairs each operation takes, and the type of its result.

#include "support/check.h"
#include "support/notation.h"
#include "support/random.h"

static const char *const SAMPLES[] = {
    "3",       "-300",     "2^70",       "2.5",         "1.0e39",     "Int(1) -1",     "UInt(1) 1",
    "i8 -3",   "u8 3",     "Int(12) -3", "Int(13) 3",   "UInt(11) 3", "UInt(12) 3",    "i32 -3",
    "u32 3",   "i64 3",    "u64 3",      "Int(300) -3", "f16 -1.5",   "f32 #FFA00001", "f64 0.1",
    "f80 inf", "f128 0.1", "f512 -3",    "true",
};

static void check_result_type(operation o) {
    cnum_type b = cnum_type_of(o.b ? o.b : o.a);
    if (is_conversion(o.op)) {
        assert_ok(cnum_to_type(&b, o.b));
    }
    cnum_type type = CNUM_HOST;
    cnum_status status = cnum_result_type(&type, o.op, cnum_type_of(o.a), b);
    verdict v = judge(o);
    require(status == v.bare_refusal && type == (status ? CNUM_HOST : cnum_type_of(&v.wrapped)),
            "the result type of %s is %s (%s)", show_call(BARE, o), show_type(type),
            cnum_status_name(status));
    clear_verdict(&v);
}

// Calls `check` for each operation on the two operands, or on the first and the other's type.
static void for_each_operation(void (*check)(operation), const cnum_value *a, const cnum_value *b) {
    cnum_value type = {0};
    assert_ok(cnum_from_type(&type, cnum_type_of(b)));
    for (cnum_op op = 0; op < OP_COUNT; op++) {
        uint32_t arity = cnum_op_arity(op);
        check((operation){op, a,
                          is_conversion(op) ? &type
                          : arity > 1       ? b
                                            : NULL,
                          arity > 2 ? b : NULL});
    }
    cnum_clear(&type);
}

TEST(every_operation_on_every_pair_of_types) {
    cnum_value a = {0}, b = {0}, uninit_a = {0}, uninit_b = {0};
    for (size_t n = 0; n < COUNT(SAMPLES) * COUNT(SAMPLES); n++) {
        rebuild(&a, val(SAMPLES[n / COUNT(SAMPLES)]));
        rebuild(&b, val(SAMPLES[n % COUNT(SAMPLES)]));
        assert_ok(cnum_uninit(&uninit_a, cnum_type_of(&a)));
        assert_ok(cnum_uninit(&uninit_b, cnum_type_of(&b)));
        for_each_operation(check_forms, &a, &b);
        for_each_operation(check_forms, &uninit_a, &b);
        for_each_operation(check_forms, &a, &uninit_b);
        for_each_operation(check_result_type, &uninit_a, &uninit_b);
    }
    cnum_clear(&a);
    cnum_clear(&b);
}

TEST(random_operands_of_two_types) {
    cnum_value a = {0}, b = {0};
    REPEAT(40000) {
        cnum_op op = (cnum_op)random_below(one_in(2) ? CNUM_OP_GE + 1 : OP_COUNT);
        if (cnum_op_arity(op) == 2 && !is_conversion(op) && !takes_count(op)) {
            random_value(&a, random_number_type());
            random_value(&b, random_number_type());
            check_operation((operation){op, &a, &b, NULL});
        }
    }
    cnum_clear(&a);
    cnum_clear(&b);
}

TEST(matching_by_example) {
    check_equation("add(i8 127, i16 1) = i16 128");
    check_equation("add(u8 255, i16 -256) = i16 -1");
    check_equation("add(u32 1, i32 1) = type");
    check_equation("add(i32 1, f32 1) = type");
    check_equation("add(i32 1, f64 0.5) = f64 1.5");
    check_equation("add(i32 1, 1.0) = type");
    check_equation("add(u8 1, -1) = out-of-range");
    check_equation("add(f32 1, 1.0e39) = out-of-range");
    check_equation("add(f32 0, 0.1) = f32 0.1");
    check_equation("add(true, true) = type");
    check_equation("lt(i32 -1, u32 max) = true");
    check_equation("lt(i8 1, 300) = out-of-range");
    check_equation("eq(i32 1, f32 1) = type");
    check_equation("eq(f32 0.1, 0.1) = true");
    check_equation("eq(f32 0.1, f64 0.1) = false");
    check_equation("ne(true, false) = true");
    check_equation("lt(false, true) = type");
    check_equation("fma(2, f32 3, f64 0.5) = f64 6.5");
    check_equation("mul(String uninit, 2) = type");
    check_equation("neg(i32) = type");
}

TEST(three_way_comparison) {
    static const struct {
        const char *a, *b;
        cnum_status status;
        cnum_order order;
    } cases[] = {
        {"i256 -1", "u8 0", CNUM_OK, CNUM_ORDER_LESS},
        {"u64 max", "i64 -1", CNUM_OK, CNUM_ORDER_GREATER},
        {"3", "3.0", CNUM_OK, CNUM_ORDER_EQUAL},
        {"1/3", "0.3", CNUM_OK, CNUM_ORDER_GREATER},
        {"f32 -0", "f64 0", CNUM_OK, CNUM_ORDER_EQUAL},
        {"f32 -inf", "i8 min", CNUM_OK, CNUM_ORDER_LESS},
        {"f32 nan", "1", CNUM_OK, CNUM_ORDER_UNORDERED},
        {"i8 uninit", "1", CNUM_OK, CNUM_ORDER_UNINIT},
        {"i8 1", "300", CNUM_ERR_OUT_OF_RANGE, 0},
        {"i32 1", "f32 1", CNUM_ERR_TYPE, 0},
        {"true", "true", CNUM_ERR_TYPE, 0},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        cnum_order order = INT32_MAX;
        cnum_status status = cnum_compare(&order, val(cases[i].a), val(cases[i].b));
        require(status == cases[i].status && order == (status ? INT32_MAX : cases[i].order),
                "compare(%s, %s) = %d (%s)", cases[i].a, cases[i].b, (int)order,
                cnum_status_name(status));
    }
}

TEST(three_way_comparison_agrees_with_the_operators) {
    REPEAT(20000) {
        cnum_op op = (cnum_op)random_between(CNUM_OP_EQ, CNUM_OP_GE);
        operation o = random_operation(op, random_number_type());
        cnum_order order;
        assert_ok(cnum_compare(&order, o.a, o.b));
        verdict v = judge(o);
        require(cnum_identical(&v.wrapped, val(order_satisfies(order, op) ? "true" : "false")),
                "%s = %s, but the order is %d", show_call(BARE, o), show(&v.wrapped), (int)order);
        clear_verdict(&v);
    }
}

TEST(signs) {
    static const struct {
        const char *value;
        cnum_order sign;
    } cases[] = {
        {"0", CNUM_ORDER_EQUAL},          {"-2^300", CNUM_ORDER_LESS},
        {"1.0e-99", CNUM_ORDER_GREATER},  {"Int(1) -1", CNUM_ORDER_LESS},
        {"u256 max", CNUM_ORDER_GREATER}, {"f16 -0", CNUM_ORDER_EQUAL},
        {"f512 -inf", CNUM_ORDER_LESS},   {"f32 #FFC00000", CNUM_ORDER_UNORDERED},
        {"i8 uninit", CNUM_ORDER_UNINIT},
    };
    cnum_order sign;
    for (size_t i = 0; i < COUNT(cases); i++) {
        assert_ok(cnum_sign(&sign, val(cases[i].value)));
        require(sign == cases[i].sign, "the sign of %s is %d", cases[i].value, (int)sign);
    }
    assert_status(cnum_sign(&sign, val("true")), CNUM_ERR_TYPE);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_operation_on_every_pair_of_types),
        cmocka_unit_test(random_operands_of_two_types),
        cmocka_unit_test(matching_by_example),
        cmocka_unit_test(three_way_comparison),
        cmocka_unit_test(three_way_comparison_agrees_with_the_operators),
        cmocka_unit_test(signs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
