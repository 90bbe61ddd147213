// carbonnum.hpp as LLVM-based compilers build: with -fno-exceptions and -fno-rtti.

#include "support.hpp"

#include <csignal>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#ifdef __cpp_exceptions
#error "build this with -fno-exceptions"
#endif

using cnum::Error;
using cnum::Value;

TEST(an_error_keeps_its_first_failure) {
    Error error;
    Value x = cnum::parse_as(cnum::i8, "100", error);
    assert_false(static_cast<bool>(error));
    assert_shows(cnum::mul(x, 2, error), "IntLiteral 0");
    assert_shows(cnum::div(x, 0, error), "IntLiteral 0");
    assert_shows(cnum::add(x, 1, error), "i8 101");
    assert_shows(error, "overflow: 100 * 2 overflows i8, which holds -128 to 127");
    error.clear();
    assert_shows(error, "ok: ");
}

// Each gives a zero, and stores its status.
#define assert_stores(is_zero, expected)                                                           \
    do {                                                                                           \
        Error error;                                                                               \
        assert_true(is_zero);                                                                      \
        assert_true(error.status() == cnum::Status::expected && *error.what() != '\0');            \
    } while (0)

TEST(every_kind_of_call_takes_an_error) {
    Value x(cnum::i8, -128);
    assert_stores(Value(cnum::u8, -1, error).is_zero(), out_of_range);
    assert_stores(Value(cnum::i8, 0.5, error).is_zero(), type);
    assert_stores(cnum::Type::parse("i7", error) == cnum::Type(), bad_type);
    assert_stores(x.to_u64(error) == 0, out_of_range);
    assert_stores(x.to_string(7, error).empty(), invalid_argument);
    assert_stores(Value::uninit(cnum::i8).to_bytes(error).empty(), undefined);
    assert_stores(!cnum::div_checked(x, 0, error).overflow, division_by_zero);
    assert_stores(cnum::add_ieee({}, 1.0, Value(true), error).value.is_zero(), type);
    assert_stores(cnum::fold(cnum::Op::neg, cnum::Policy::trap, x, error).value.is_zero(),
                  overflow);
    assert_stores(cnum::div_mod(cnum::Op::div, x, -1, error).quotient.is_zero(), overflow);
    assert_stores(cnum::extract_bits(cnum::u8, 7, 2, x, error).is_zero(), out_of_range);
    assert_stores(cnum::parse("1x", error).is_zero(), syntax);
    assert_stores(cnum::compare(x, Value(true), error) == cnum::Order::unordered, type);
    assert_stores(cnum::evaluate("nobody", error).is_zero(), name);
}

TEST(a_callback_fails_through_its_error) {
    cnum::Scope scope;
    scope.define_function("Twice(i8) -> i8", [](const std::vector<Value> &x, Error &error) {
        return cnum::add(x[0], x[0], error);
    });
    assert_shows(scope.evaluate("Twice(4)"), "i8 8");
    assert_stores(scope.evaluate("Twice(64)", error).is_zero(), overflow);
}

TEST(a_failure_with_nowhere_to_go_aborts) {
    int ends[2];
    assert_int_equal(pipe(ends), 0);
    pid_t child = fork();
    if (child == 0) {
        const rlimit no_core = {0, 0};
        setrlimit(RLIMIT_CORE, &no_core);
        (void)std::signal(SIGABRT, SIG_DFL);
        dup2(ends[1], STDERR_FILENO);
        _exit((Value(cnum::i8, 127) + 1).is_zero());
    }
    close(ends[1]);
    int status = 0;
    assert_int_equal(waitpid(child, &status, 0), child);
    assert_true(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT);
    char text[200] = "";
    assert_true(read(ends[0], text, sizeof text - 1) > 0);
    assert_string_equal(text, "carbonnum: 127 + 1 overflows i8, which holds -128 to 127\n");
    close(ends[0]);
}

bool catches_overflow(const Value &greatest);
bool catches_in_callback();

TEST(another_file_of_the_program_may_have_exceptions) {
    cnum::Scope().set_resolver({});
    assert_true(catches_overflow(Value(cnum::i8, 127)));
    assert_true(catches_in_callback());
}

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(an_error_keeps_its_first_failure),
        cmocka_unit_test(every_kind_of_call_takes_an_error),
        cmocka_unit_test(a_callback_fails_through_its_error),
        cmocka_unit_test(a_failure_with_nowhere_to_go_aborts),
        cmocka_unit_test(another_file_of_the_program_may_have_exceptions),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
