// The evaluator from C++.

#include "support.hpp"

using cnum::Error;
using cnum::Scope;
using cnum::Status;
using cnum::Value;
using Arguments = const std::vector<Value> &;

TEST(evaluating) {
    assert_shows(cnum::evaluate("(1 << 70) / 4"), "IntLiteral 295147905179352825856");
    Error error = thrown_by([] { cnum::evaluate("1;\nvar c: i8 = 300;"); });
    assert_shows(error, "out-of-range: 300 does not fit in i8, which holds -128 to 127");
    cnum::Location place = error.location();
    assert_true(place.line == 2 && place.column == 13 && place.start == 15 && place.end == 18);
    assert_shows(thrown_by([] { cnum::evaluate("0xff"); }).fix(), "write `0xFF`");
}

TEST(a_scope_keeps_its_names_mode_and_limits) {
    Scope scope;
    scope.define("Page", Value(cnum::u16, 4096));
    scope.evaluate("let n: i8 = 127;");
    assert_shows(scope.evaluate("Page + 1"), "u16 4097");
    assert_true(thrown_by([&] { scope.define("Page", 1); }).status() == Status::name);
    scope.set_mode(cnum::Mode::hardened);
    assert_shows(scope.evaluate("n + 1"), "i8 -128");
    scope.set_limit(cnum::Limit::statement_work, 100);
    assert_true(thrown_by([&] { scope.evaluate("(1 << 99999) * (1 << 99999)"); }).status() ==
                Status::limit);
}

TEST(a_scope_has_an_environment_a_spelling_and_notes) {
    Scope scope;
    scope.set_env(cnum::Env::down);
    scope.set_spelling(cnum::Parse::c);
    assert_shows(scope.evaluate("(2^3) / (03 as f32)"), "f32 0.3333333");
    assert_int_equal(scope.warnings().size(), 1);
    assert_shows(scope.warnings()[0].kind, "xor-as-power");
    assert_int_equal(scope.warnings()[0].location.column, 2);

    Error failure = thrown_by([&] { scope.evaluate("fn F(n: i8) { 1 / n; } F(0)"); });
    assert_shows(failure.calls().at(0).message, "in the call `F(0)`");
    std::string log;
    scope.evaluate_each(
        "let a: i8 = 300; a; 1; 2", [&](cnum::Statement, const Value &, const Error &error) {
            log += !error ? "value " : error.is_follow_up() ? "follow-up " : "error ";
            if (!error) {
                scope.interrupt();
            }
        });
    assert_shows(log, "error follow-up value error ");
}

TEST(every_statement_is_visited) {
    std::string seen;
    Scope().evaluate_each("var x: i8 = 1; x = 999; x + 1;",
                          [&](cnum::Statement statement, const Value &value, const Error &error) {
                              bool is_expression = statement == cnum::Statement::expression;
                              seen += error ? "error; " : is_expression ? shown(value) : "done; ";
                          });
    assert_shows(seen, "done; error; i8 2");
}

TEST(callbacks_outlive_a_move_of_their_scope) {
    Scope first;
    auto factor = std::make_shared<int>(3);
    first.define_function("Scale(i32) -> i32",
                          [factor](Arguments x, Error &) { return x[0] * *factor; });
    first.set_resolver([](std::string_view name, Error &) {
        return name == "Seven" ? std::optional<Value>(7) : std::nullopt;
    });
    Scope second = std::move(first);
    Scope &same = second;
    second = std::move(same);
    assert_shows(second.evaluate("Scale(Seven)"), "i32 21");
    assert_true(thrown_by([&] { second.evaluate("Eight"); }).status() == Status::name);
    second = Scope();
    assert_int_equal(factor.use_count(), 1);
}

TEST(a_resolver_can_be_removed) {
    Scope scope;
    scope.set_resolver([](std::string_view name, Error &) { return Value(name.size()); });
    assert_shows(scope.evaluate("abc"), "IntLiteral 3");
    scope.set_resolver({});
    assert_true(thrown_by([&] { scope.evaluate("abcd"); }).status() == Status::name);
}

static Error failure_of(const Scope::Function &function) {
    Scope scope;
    scope.define_function("F(i8)", function);
    Error error = thrown_by([&] { scope.evaluate("1 + F(127)"); });
    assert_shows(scope.evaluate("2"), "IntLiteral 2");
    return error;
}

TEST(a_callbacks_failure_is_the_evaluations) {
    const char *overflow = "overflow: 127 + 1 overflows i8, which holds -128 to 127";
    assert_shows(failure_of([](Arguments x, Error &) { return x[0] + 1; }), overflow);
    assert_shows(failure_of([](Arguments x, Error &error) { return cnum::add(x[0], 1, error); }),
                 overflow);
    assert_shows(failure_of([](Arguments, Error &) -> Value { throw std::runtime_error("no"); }),
                 "invalid-argument: no");
    assert_shows(failure_of([](Arguments, Error &) -> Value { throw 1; }),
                 "invalid-argument: the host threw an exception");
    assert_true(failure_of([](Arguments, Error &) -> Value { throw std::bad_alloc(); }).status() ==
                Status::no_memory);
    Error with_fix =
        failure_of([](Arguments, Error &) -> Value { throw Error(Status::type, "no", "do so"); });
    assert_shows(with_fix.fix(), "do so");
    assert_int_equal(with_fix.location().column, 5);
}

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(evaluating),
        cmocka_unit_test(a_scope_keeps_its_names_mode_and_limits),
        cmocka_unit_test(a_scope_has_an_environment_a_spelling_and_notes),
        cmocka_unit_test(every_statement_is_visited),
        cmocka_unit_test(callbacks_outlive_a_move_of_their_scope),
        cmocka_unit_test(a_resolver_can_be_removed),
        cmocka_unit_test(a_callbacks_failure_is_the_evaluations),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
