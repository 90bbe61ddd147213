// Traps: the default handler in a child process, a handler that returns, and one that leaves.

#include "support/notation.h"

#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

// Runs `trap` in a child, which must abort with each of the words on its standard error.
static void assert_aborts(void (*trap)(void), const char *const words[]) {
    FILE *errors = tmpfile();
    require(errors, "no temporary file");
    (void)fflush(NULL);
    pid_t child = fork();
    if (child == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        (void)signal(SIGABRT, SIG_DFL);
        dup2(fileno(errors), STDERR_FILENO);
        trap();
        _exit(0);
    }
    int status;
    assert_int_equal(waitpid(child, &status, 0), child);
    char message[2048] = "";
    assert_int_equal(fseek(errors, 0, SEEK_SET), 0);
    size_t len = fread(message, 1, sizeof message - 1, errors);
    (void)fclose(errors);
    require(WIFSIGNALED(status) && WTERMSIG(status) == SIGABRT, "no abort after: %s", message);
    assert_in_range(len, 1, sizeof message - 2);
    for (size_t i = 0; words[i]; i++) {
        require(strstr(message, words[i]), "\"%s\" is missing from: %s", words[i], message);
    }
}

#define WORDS(...) ((const char *const[]){__VA_ARGS__, NULL})

static void overflow(void) {
    cnum_value out = {0};
    cnum_add_trap(&out, val("i8 101"), val("i8 55"));
}

static void overflow_hugely(void) {
    cnum_value out = {0};
    cnum_mul_trap(&out, val("UInt(100000) max"), val("77"));
}

static void divide_by_zero_inline(void) {
    cnum_i32_div_wrap(-4321, 0);
}

typedef struct {
    int calls;
    cnum_status cause;
    cnum_op op;
    char operands[200];
    jmp_buf *escape;
} record;

static void take_note(const cnum_trap_info *info, void *context) {
    record *notes = context;
    notes->calls++;
    notes->cause = cnum_trap_cause(info);
    notes->op = cnum_trap_op(info);
    (void)snprintf(notes->operands, sizeof notes->operands, "%.60s;%.60s;%.60s",
                   show(cnum_trap_operand(info, 0)), show(cnum_trap_operand(info, 1)),
                   show(cnum_trap_operand(info, 2)));
    assert_null(cnum_trap_operand(info, UINT32_MAX));
    if (notes->escape) {
        longjmp(*notes->escape, 1);
    }
}

static record seen;

static void assert_trapped(cnum_status cause, cnum_op op, const char *operands) {
    assert_int_equal(seen.calls, 1);
    assert_status(seen.cause, cause);
    assert_int_equal(seen.op, op);
    assert_string_equal(seen.operands, operands);
    seen = (record){0};
}

TEST(the_default_handler_prints_and_aborts) {
    assert_aborts(overflow, WORDS("101", "+", "55", "overflow", "i8"));
    assert_aborts(overflow_hugely, WORDS("77", "overflow"));
    assert_aborts(divide_by_zero_inline, WORDS("-4321", "zero"));
}

TEST(null_restores_the_default) {
    cnum_set_trap_handler(take_note, &seen);
    cnum_set_trap_handler(NULL, &seen);
    assert_aborts(overflow, WORDS("overflow"));
}

TEST(a_handler_may_return) {
    cnum_set_trap_handler(take_note, &seen);
    cnum_value x = {0};
    assert_ok(cnum_from_i64(&x, CNUM_I8, -128));
    assert_status(cnum_add_trap(&x, &x, &x), CNUM_ERR_OVERFLOW);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_ADD, "i8 -128;i8 -128;");
    assert_status(cnum_neg_trap(&x, &x), CNUM_ERR_OVERFLOW);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_NEG, "i8 -128;;");
    assert_status(cnum_mod_trap(&x, &x, val("i8 0")), CNUM_ERR_DIVISION_BY_ZERO);
    assert_trapped(CNUM_ERR_DIVISION_BY_ZERO, CNUM_OP_MOD, "i8 -128;i8 0;");
    assert_status(cnum_shr_trap(&x, &x, val("u64 8")), CNUM_ERR_SHIFT_RANGE);
    assert_trapped(CNUM_ERR_SHIFT_RANGE, CNUM_OP_SHR, "i8 -128;u64 8;");
    assert_status(cnum_convert_trap(&x, CNUM_U32, &x), CNUM_ERR_OVERFLOW);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_CONVERT, "i8 -128;u32;");
    assert_value(&x, "i8 -128");
}

TEST(a_handler_sees_unlike_operands_as_they_were_given) {
    cnum_set_trap_handler(take_note, &seen);
    cnum_value x = {0};
    assert_status(cnum_add_trap(&x, val("1"), val("i8 127")), CNUM_ERR_OVERFLOW);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_ADD, "1;i8 127;");
    assert_status(cnum_div_trap(&x, val("i128 5"), val("u8 0")), CNUM_ERR_DIVISION_BY_ZERO);
    assert_trapped(CNUM_ERR_DIVISION_BY_ZERO, CNUM_OP_DIV, "i128 5;u8 0;");
}

TEST(a_handler_sees_the_operands_of_a_fixed_function) {
    cnum_set_trap_handler(take_note, &seen);
    assert_int_equal(cnum_i16_sub_trap(-32768, 1), 32767);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_SUB, "i16 -32768;i16 1;");
    assert_int_equal(cnum_u64_div_wrap(UINT64_MAX, 0), 0);
    assert_trapped(CNUM_ERR_DIVISION_BY_ZERO, CNUM_OP_DIV, "u64 0XFFFFFFFFFFFFFFFF;u64 0;");
    assert_int_equal(cnum_u8_shl_trap(1, -1001), 128);
    assert_trapped(CNUM_ERR_SHIFT_RANGE, CNUM_OP_SHL, "u8 1;i64 -1001;");
    assert_int_equal(cnum_u8_neg_trap(1), 255);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_NEG, "u8 1;;");
#ifdef __SIZEOF_INT128__
    assert_true(cnum_i128_mul_trap((cnum_i128)1 << 126, -4) == 0);
    assert_trapped(CNUM_ERR_OVERFLOW, CNUM_OP_MUL,
                   "i128 0X40000000000000000000000000000000;i128 -4;");
#endif
}

// The operands are on the heap and one must be converted, so a leak checker has much to see.
TEST(a_handler_may_leave_by_longjmp) {
    static cnum_value out;
    static jmp_buf escape;
    cnum_set_trap_handler(take_note, &seen);
    assert_ok(cnum_copy(&out, val("2^1000")));
    for (volatile int round = 0; round < 3; round++) {
        seen = (record){.escape = &escape};
        if (setjmp(escape) == 0) {
            cnum_mul_trap(&out, val("Int(1000) max"), val("Int(500) min"));
            failure("the call returned");
        }
        assert_int_equal(seen.calls, 1);
        assert_value(&out, "2^1000");
    }
    cnum_clear(&out);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_default_handler_prints_and_aborts),
        cmocka_unit_test(null_restores_the_default),
        cmocka_unit_test(a_handler_may_return),
        cmocka_unit_test(a_handler_sees_unlike_operands_as_they_were_given),
        cmocka_unit_test(a_handler_sees_the_operands_of_a_fixed_function),
        cmocka_unit_test(a_handler_may_leave_by_longjmp),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
