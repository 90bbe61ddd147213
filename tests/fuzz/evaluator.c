// Fuzzes the evaluator. A diagnostic must lie in the text and be safe to show, and a value must
// print as text that evaluates back to it.
//
// The first byte picks the build mode. The rest is the program.

#include "support/decimal.h"
#include "support/notation.h"

#include <stdlib.h>
#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static cnum_value box;

static cnum_status make_box(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                            size_t count, void *context) {
    (void)scope, (void)arguments, (void)count, (void)context;
    return cnum_from_host(out, &box, NULL, 0);
}

static cnum_status give_one(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                            size_t count, void *context) {
    (void)scope, (void)arguments, (void)count, (void)context;
    return cnum_from_i64(out, CNUM_INT_LITERAL, 1);
}

// Evaluates its argument in the scope that is calling it.
static cnum_status evaluate(cnum_value *out, cnum_scope *scope, const cnum_value *const *arguments,
                            size_t count, void *context) {
    (void)count, (void)context;
    const char *text;
    size_t len;
    cnum_status status = cnum_to_string(&text, &len, arguments[0]);
    return status != CNUM_OK ? status : cnum_eval(out, scope, text, len);
}

static cnum_scope *new_scope(uint8_t choice) {
    cnum_scope *scope = cnum_scope_new();
    assert_ok(cnum_scope_set_mode(scope, choice % 3));
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_STATEMENT_WORK, 200000));
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_PROGRAM_WORK, 400000));
    assert_ok(cnum_scope_set_limit(scope, CNUM_LIMIT_MEMORY, 100000));
    assert_ok(cnum_define_type(&box, scope, CNUM_TEXT("Box"), NULL, NULL, NULL));
    assert_ok(
        cnum_define_operator(scope, CNUM_OP_CONVERT, CNUM_TEXT("(u8) -> Box"), make_box, NULL));
    assert_ok(
        cnum_define_operator(scope, CNUM_OP_CONVERT, CNUM_TEXT("(Box) -> i32"), give_one, NULL));
    assert_ok(cnum_define_operator(scope, CNUM_OP_MUL, CNUM_TEXT("(Box, Box)"), make_box, NULL));
    assert_ok(cnum_define_function(scope, CNUM_TEXT("N.F(i8) -> Box"), make_box, NULL));
    assert_ok(cnum_define_function(scope, CNUM_TEXT("N.F(auto, f32)"), give_one, NULL));
    assert_ok(cnum_define_function(scope, CNUM_TEXT("Eval(String)"), evaluate, NULL));
    return scope;
}

static void check_diagnostic(const cnum_scope *scope, cnum_status status, size_t len) {
    const char *message = cnum_diagnostic_message(scope);
    require(cnum_diagnostic_status(scope) == status && status != CNUM_ERR_NO_MEMORY &&
                strchr(message, ' ') != NULL,
            "%s", message);
    require(cnum_diagnostic_start(scope) <= cnum_diagnostic_end(scope) &&
                cnum_diagnostic_end(scope) <= len && cnum_diagnostic_line(scope) >= 1 &&
                cnum_diagnostic_column(scope) >= 1,
            "misplaced: %s", message);
    const char *texts[] = {message, cnum_diagnostic_fix(scope)};
    for (size_t i = 0; i < COUNT(texts); i++) {
        for (const char *c = texts[i]; *c != '\0'; c++) {
            require((unsigned char)*c >= ' ' && *c != 0x7F, "a control character in: %s", message);
        }
    }
}

static void check_round_trip(const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    cnum_class class = CNUM_CLASS_NORMAL;
    size_t bytes = 0;
    cnum_classify(&class, value);
    cnum_byte_size(&bytes, value);
    if (bytes > 1000 || (is_float(type) && cnum_type_width(type) > 128)) { // slow, and nothing new
        return;
    }
    char *text = printed(value);
    bool has_literal =
        (is_number(type) && (class == CNUM_CLASS_NORMAL || class == CNUM_CLASS_SUBNORMAL)) ||
        type == CNUM_STRING;
    if (has_literal && !cnum_is_uninit(value)) {
        cnum_value back = {0};
        assert_ok(cnum_eval(&back, NULL, text, strlen(text)));
        assert_ok(cnum_convert(&back, type, &back));
        require(cnum_identical(&back, value) && cnum_hash(&back) == cnum_hash(value), "%s", text);
        cnum_clear(&back);
    }
    free(text);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0) {
        return 0;
    }
    cnum_scope *scope = new_scope(data[0]);
    cnum_program *program = cnum_program_new(scope, (const char *)data + 1, size - 1);
    cnum_value value = {0};
    cnum_statement statement = CNUM_STATEMENT_EXPRESSION;
    for (size_t steps = 0; statement != CNUM_STATEMENT_END; steps++) {
        require(steps <= size, "the program does not advance");
        cnum_status status = cnum_program_step(&value, &statement, program);
        if (status == CNUM_OK) {
            check_round_trip(&value);
        } else {
            check_diagnostic(scope, status, size - 1);
        }
    }
    cnum_program_free(program);
    cnum_scope_free(scope);
    cnum_clear(&value);
    cnum_clear(&box);
    return 0;
}
