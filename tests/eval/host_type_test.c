// The host's own types: their operators, conversions, printer and finalizer.
//
// Cents and Meters each hold an int32_t. Cents has operators of its own, and Meters gets those of
// i32 by converting to it.

#include "support/language.h"

#include <inttypes.h>
#include <stdalign.h>
#include <stdio.h>

static cnum_value cents, meters;
static int alive; // values of either type that have been made and not yet finalized

static ptrdiff_t print(char *buffer, size_t capacity, const void *data, void *unit) {
    return snprintf(buffer, capacity, "%" PRId32 "%s", *(const int32_t *)data, (const char *)unit);
}

static void finalize(void *data, void *unit) {
    (void)data, (void)unit;
    assert_true(alive-- > 0);
}

static cnum_status make(cnum_value *out, const cnum_value *type, int32_t amount) {
    alive++;
    return cnum_from_host(out, type, &amount, sizeof amount);
}

// The number in a value of either type, or in an integer.
static int32_t amount_of(const cnum_value *value) {
    const int32_t *data = cnum_host_data(&cents, value);
    data = data != NULL ? data : cnum_host_data(&meters, value);
    int64_t amount = data != NULL ? *data : 0;
    assert_true(data != NULL || cnum_to_i64(&amount, value) == CNUM_OK);
    return (int32_t)amount;
}

// Defines a cnum_function, which need not use all of its parameters.
#define UNUSED __attribute__((unused))
#define CALLBACK(name)                                                                             \
    static cnum_status name(cnum_value *out, cnum_scope *scope UNUSED,                             \
                            const cnum_value *const *arguments, size_t count UNUSED,               \
                            void *context UNUSED)

CALLBACK(from_number) {
    int32_t amount = amount_of(arguments[0]);
    return amount > 999 ? cnum_fail(scope, CNUM_ERR_OUT_OF_RANGE, TEXT("that is too many"))
                        : make(out, context, amount);
}

CALLBACK(to_number) {
    return cnum_from_i64(out, CNUM_INT_LITERAL, amount_of(arguments[0]));
}

CALLBACK(add) {
    return make(out, &cents, amount_of(arguments[0]) + amount_of(arguments[1]));
}

CALLBACK(multiply) {
    return make(out, &cents, amount_of(arguments[0]) * amount_of(arguments[1]));
}

CALLBACK(negate) {
    return make(out, &cents, -amount_of(arguments[0]));
}

CALLBACK(divide) {
    int32_t divisor = amount_of(arguments[1]);
    return divisor == 0 ? CNUM_ERR_DIVISION_BY_ZERO
                        : cnum_from_i64(out, CNUM_I32, amount_of(arguments[0]) / divisor);
}

CALLBACK(less) {
    return cnum_from_bool(out, amount_of(arguments[0]) < amount_of(arguments[1]));
}

static void implement(cnum_scope *scope, cnum_op op, const char *signature, cnum_function function,
                      void *context) {
    assert_ok(cnum_define_operator(scope, op, TEXT(signature), function, context));
}

static cnum_scope *open_scope(void) {
    cnum_scope *scope = cnum_scope_new();
    alive = 0;
    assert_ok(cnum_define_type(&cents, scope, TEXT("Cents"), print, finalize, "c"));
    assert_ok(cnum_define_type(&meters, scope, TEXT("Si.Meters"), print, finalize, "m"));
    implement(scope, CNUM_OP_CONVERT, "(IntLiteral) -> Cents", from_number, &cents);
    implement(scope, CNUM_OP_AS, "(Cents) -> i64", to_number, NULL);
    implement(scope, CNUM_OP_ADD, "(Cents, Cents)", add, NULL);
    implement(scope, CNUM_OP_MUL, "(Cents, i8)", multiply, NULL);
    implement(scope, CNUM_OP_MUL, "(i8, Cents) -> Cents", multiply, NULL);
    implement(scope, CNUM_OP_NEG, "(Cents)", negate, NULL);
    implement(scope, CNUM_OP_DIV, "(Cents, Cents) -> i32", divide, NULL);
    implement(scope, CNUM_OP_LT, "(Cents, Cents)", less, NULL);
    implement(scope, CNUM_OP_AS, "(i16) -> Si.Meters", from_number, &meters);
    implement(scope, CNUM_OP_CONVERT, "(Si.Meters) -> i32", to_number, NULL);
    gives_in(scope, "let c: Cents = 30;", "Cents 30c");
    gives_in(scope, "let m: auto = 8 as Si.Meters;", "Si.Meters 8m");
    return scope;
}

// Every test ends here, and so sees that each value is finalized exactly once.
static void close_scope(cnum_scope *scope) {
    cnum_scope_free(scope);
    cnum_clear(&cents);
    cnum_clear(&meters);
    assert_int_equal(alive, 0);
}

TEST(operators) {
    cnum_scope *scope = open_scope();
    gives_in(scope, "c + c + 1", "Cents 61c");
    gives_in(scope, "1 + c * 2", "Cents 61c");
    gives_in(scope, "2 * -c", "Cents -60c");
    gives_in(scope, "c / 7", "i32 4");
    gives_in(scope, "c < 31", "bool true");
    gives_in(scope, "c.(Addable.Add)(2).(MultipliableWith(i8).Multiply)(2)", "Cents 64c");
    gives_in(scope, "c.(Negatable.Negate)()", "Cents -30c");
    gives_in(scope, "c.(DividableWith(Cents).Divide)(2)", "i32 15");
    gives_in(scope, "c.(Dividable.Divide)(2)", "type");
    gives_in(scope, "1 + 2", "IntLiteral 3");
    reports_in(scope, "«c - c»", "type: there is no `-` for Cents and Cents", "");
    reports_in(scope, "«^c»", "type: there is no `^` for Cents", "");
    reports_in(scope, "«c + true»", "type: there is no `+` for Cents and bool", "");
    reports_in(scope, "c + «1000»", "out-of-range: that is too many", "");
    reports_in(scope, "c * «128»", "out-of-range: 128 does not fit in i8, which holds -128 to 127",
               "");
    reports_in(scope, "«Abs(c)»", "type: Abs takes numbers, not Cents", "");
    reports_in(scope, "«Wrap.Add(c, c)»", "type: Wrap.Add takes numbers, not Cents",
               "a policy takes only built-in numbers, so convert it to one first");
    close_scope(scope);
}

TEST(conversions) {
    cnum_scope *scope = open_scope();
    gives_in(scope, "c as i64", "i64 30");
    gives_in(scope, "c as Cents", "Cents 30c");
    gives_in(scope, "var p: {.price: Cents} = {.price = 1}; p.price = 2; p",
             "{.price: Cents} {.price = 2c}");
    gives_in(scope, "if true then 5 else c", "Cents 5c");
    reports_in(scope, "let n: i64 = «c»;", "type: Cents converts to i64 only with `as`",
               "write `c as i64`");
    reports_in(scope, "«c as Si.Meters»", "type: Cents does not convert to Si.Meters", "");
    reports_in(scope, "let d: Cents = «1.5»;", "type: RealLiteral does not convert to Cents", "");
    reports_in(scope, "let d: Cents = «1000»;", "out-of-range: that is too many", "");
    gives_in(scope, "let d: Si.Meters = 1;", "type");
    gives_in(scope, "40000 as Si.Meters", "out-of-range");
    close_scope(scope);
}

TEST(a_conversion_to_a_built_in_type_gives_its_operators) {
    cnum_scope *scope = open_scope();
    gives_in(scope, "m * m - 1", "i32 63");
    gives_in(scope, "-m", "i32 -8");
    gives_in(scope, "m == 8 as u64", "bool true");
    gives_in(scope, "Wrap.Shl(m, 28)", "i32 -2147483648");
    gives_in(scope, "PopCount(m)", "i32 1");
    gives_in(scope, "Int(m)", "type i8");
    gives_in(scope, "let wide: i64 = m;", "i64 8");
    gives_in(scope, "m as f32", "f32 8.0");
    gives_in(scope, "if true then m else m", "Si.Meters 8m");
    gives_in(scope, "if true then m else 0", "i32 8");
    gives_in(scope, "if true then 1 as i8 else m", "i32 1");
    gives_in(scope, "let narrow: i8 = m;", "type");
    gives_in(scope, "m + (1 as u32)", "type");
    gives_in(scope, "if true then m else c", "type");
    close_scope(scope);
}

CALLBACK(to_true) {
    (void)arguments;
    return cnum_from_bool(out, true);
}

TEST(of_several_conversions_the_one_that_suits_wins) {
    cnum_scope *scope = open_scope();
    implement(scope, CNUM_OP_CONVERT, "(Cents) -> f64", to_number, NULL);
    implement(scope, CNUM_OP_CONVERT, "(Cents) -> i32", to_number, NULL);
    implement(scope, CNUM_OP_CONVERT, "(from: Cents) -> bool", to_true, NULL);
    gives_in(scope, "let s: Cents = 7;", "Cents 7c");
    gives_in(scope, "s / (2 as i32)", "i32 3");
    gives_in(scope, "(15 as i32) / s", "i32 2");
    gives_in(scope, "s / (2 as f64)", "f64 3.5");
    gives_in(scope, "s / (2 as i64)", "i64 3");
    gives_in(scope, "s & (1 as i32)", "i32 1");
    gives_in(scope, "s & 2", "i32 2");
    gives_in(scope, "s % s", "i32 0");
    gives_in(scope, "^s", "i32 -8");
    gives_in(scope, "(1 as i8) << s", "i8 -128");
    gives_in(scope, "s - 0.5", "f64 6.5");
    gives_in(scope, "s - s", "f64 0.0");
    gives_in(scope, "m - s", "f64 1.0"); // neither has a built-in type to lead the other
    gives_in(scope, "s == true", "bool true");
    gives_in(scope, "Wrap.Div(s, 2 as i32) + PopCount(s)", "i32 6");
    gives_in(scope, "Fma(s, s, 1 as f64) + Scalb(s, 1 as i32)", "f64 64.0");
    gives_in(scope, "let wide: i128 = s;", "i128 7");
    gives_in(scope, "Int(s)", "type Int(7)");
    gives_in(scope, "not s", "bool false");
    gives_in(scope, "if true then s else m", "f64 7.0");
    gives_in(scope, "s & (1 as f64)", "type");
    close_scope(scope);
}

TEST(a_function_takes_and_matches_host_values) {
    cnum_scope *scope = open_scope();
    gives_in(scope, "fn Twice[T:! type](x: T) -> T { return x + x; } Twice(c)", "Cents 60c");
    gives_in(scope,
             "fn Price(n: auto) -> auto { match (n) { case p: Cents => { return p; } default => { "
             "return 0; } } }",
             "{} {}");
    gives_in(scope, "Price(5)", "Cents 5c");
    gives_in(scope, "Price(5000)", "IntLiteral 0");
    close_scope(scope);
}

TEST(uninit_and_branches_not_taken) {
    cnum_scope *scope = open_scope();
    gives_in(scope, "var u: Cents;", "Cents uninit");
    gives_in(scope, "u + 1", "Cents uninit");
    gives_in(scope, "u < c", "bool uninit");
    gives_in(scope, "u as i64", "i64 uninit");
    gives_in(scope, "var v: Si.Meters; v + 1", "i32 uninit");
    gives_in(scope, "u = c; u = u + u;", "Cents 60c");
    gives_in(scope, "c / 0", "division-by-zero");
    gives_in(scope, "if true then 1 else c / 0", "i32 1");
    gives_in(scope, "if true then c else 1000", "out-of-range");
    close_scope(scope);
}

TEST(a_value_outlives_its_scope_and_goes_with_its_last_copy) {
    cnum_scope *scope = open_scope();
    cnum_value value = {0};
    cnum_value copy = {0};
    assert_ok(cnum_eval(&value, scope, TEXT("{.sum = c + c}")));
    cnum_scope_free(scope);
    cnum_clear(&cents);
    assert_ok(cnum_copy(&copy, cnum_field_value(&value, 0)));
    cnum_clear(&value);
    assert_int_equal(alive, 1);
    assert_string_equal(describe(&copy), "Cents 60c");
    cnum_clear(&copy);
    close_scope(NULL);
}

TEST(identity_and_data) {
    cnum_scope *scope = open_scope();
    cnum_value a = {0};
    cnum_value b = {0};
    assert_status(cnum_from_host(&a, &b, "", 1), CNUM_ERR_TYPE);
    assert_null(cnum_host_data(&cents, &a));
    assert_ok(make(&a, &cents, 1));
    assert_int_equal(cnum_type_of(&a), CNUM_HOST);
    assert_int_equal((uintptr_t)cnum_host_data(&cents, &a) % alignof(max_align_t), 0);
    assert_null(cnum_host_data(&meters, &a));

    assert_ok(cnum_copy(&b, &a));
    assert_true(cnum_identical(&a, &b) && cnum_hash(&a) == cnum_hash(&b));
    assert_ok(make(&b, &cents, 1));
    assert_true(cnum_same_type(&a, &b) && !cnum_identical(&a, &b));
    assert_ok(make(&b, &meters, 1));
    assert_false(cnum_same_type(&a, &b));

    assert_ok(cnum_eval(&a, scope, TEXT("var u: Cents;")));
    assert_ok(cnum_eval(&b, scope, TEXT("var v: Cents;")));
    assert_true(cnum_identical(&a, &b) && cnum_hash(&a) == cnum_hash(&b));
    assert_null(cnum_host_data(&cents, &a));
    cnum_clear(&a);
    cnum_clear(&b);
    close_scope(scope);
}

SCOPE_TEST(a_type_needs_no_callbacks_and_no_data) {
    cnum_value type = {0};
    cnum_value value = {0};
    assert_ok(cnum_define_type(&type, scope, TEXT("Unit"), NULL, NULL, NULL));
    assert_ok(cnum_from_host(&value, &type, NULL, 0));
    assert_string_equal(describe(&value), "Unit <Unit>");
    assert_status(cnum_define_type(&value, scope, TEXT("Unit"), NULL, NULL, NULL), CNUM_ERR_NAME);
    assert_string_equal(describe(&value), "Unit <Unit>");

    cnum_scope *other = cnum_scope_new();
    assert_ok(cnum_define(other, TEXT("foreign"), &value));
    assert_ok(cnum_define_type(&value, other, TEXT("Unit"), NULL, NULL, NULL));
    assert_false(cnum_identical(&type, &value));
    gives_in(other, "let u: Unit = foreign;", "type");
    cnum_scope_free(other);
    cnum_clear(&type);
    cnum_clear(&value);
}

static void refuses(cnum_scope *scope, cnum_op op, const char *signature, const char *message) {
    char marked[64];
    (void)snprintf(marked, sizeof marked, "«%s»", signature);
    cnum_status status = cnum_define_operator(scope, op, TEXT(signature), add, NULL);
    assert_status(cnum_diagnostic_status(scope), status);
    has_reported(scope, marked, message, "");
}

TEST(a_bad_operator_changes_nothing) {
    static const char no_operator[] =
        "invalid-argument: only an operator or a conversion can be defined";
    cnum_scope *scope = open_scope();
    refuses(scope, CNUM_OP_SUB, "(Cents)", "type: a definition of sub needs two parameters");
    refuses(scope, CNUM_OP_COMPLEMENT, "()",
            "type: a definition of complement needs one parameter");
    refuses(scope, CNUM_OP_SUB, "(i8, auto) -> Cents",
            "type: a definition of sub needs a host type in its signature");
    refuses(scope, CNUM_OP_CONVERT, "(Cents)",
            "type: a definition of convert needs `->` and the type that it gives");
    refuses(scope, CNUM_OP_SQRT, "(Cents)", no_operator);
    refuses(scope, -1, "(Cents)", no_operator);
    refuses(scope, 1000, "(Cents)", no_operator);
    gives_in(scope, "c - c", "type");
    close_scope(scope);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators),
        cmocka_unit_test(conversions),
        cmocka_unit_test(a_conversion_to_a_built_in_type_gives_its_operators),
        cmocka_unit_test(of_several_conversions_the_one_that_suits_wins),
        cmocka_unit_test(a_function_takes_and_matches_host_values),
        cmocka_unit_test(uninit_and_branches_not_taken),
        cmocka_unit_test(a_value_outlives_its_scope_and_goes_with_its_last_copy),
        cmocka_unit_test(identity_and_data),
        cmocka_unit_test(a_type_needs_no_callbacks_and_no_data),
        cmocka_unit_test(a_bad_operator_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
