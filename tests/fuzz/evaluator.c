// Fuzzes the evaluator. A diagnostic must lie in the text and be safe to show, and a value must
// print as text that evaluates back to it.
//
// The first byte picks the settings, and whether the rest is the program or picks its way through
// the grammar.

#include "support/decimal.h"
#include "support/notation.h"
#include "support/programs.h"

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
    assert_ok(
        cnum_scope_set_env(scope, (choice & 0x18) == 0x18 ? CNUM_ENV_UP | CNUM_ENV_SATURATE : 0));
    assert_ok(cnum_scope_set_spelling(scope, (choice & 0xE0) == 0xC0 ? CNUM_PARSE_C : 0));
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

static void check_words(const char *message, const char *fix) {
    require(strchr(message, ' ') != NULL, "no sentence: %s", message);
    const char *texts[] = {message, fix};
    for (size_t i = 0; i < COUNT(texts); i++) {
        for (const char *c = texts[i]; *c != '\0'; c++) {
            require((unsigned char)*c >= ' ' && *c != 0x7F, "a control character in: %s", message);
        }
    }
}

static void check_place(const char *text, size_t len, size_t start, size_t end, size_t line,
                        const char *message) {
    require(start <= end && end <= len, "misplaced: %s", message);
    for (size_t i = 0; i < start; i++) {
        line -= text[i] == '\n' || (text[i] == '\r' && (i + 1 == len || text[i + 1] != '\n'));
    }
    require(line == 1, "on the wrong line: %s", message);
}

// A call in a function that Eval has declared has no place.
static void check_notes(const cnum_scope *scope,
                        const cnum_note *(*get)(const cnum_scope *, size_t), const char *text,
                        size_t len) {
    const cnum_note *note;
    for (size_t i = 0; (note = get(scope, i)) != NULL; i++) {
        check_words(cnum_note_message(note), cnum_note_fix(note));
        if (get == cnum_warning || cnum_note_line(note) > 0) {
            check_place(text, len, cnum_note_start(note), cnum_note_end(note), cnum_note_line(note),
                        cnum_note_message(note));
        }
    }
}

static void check_diagnostic(const cnum_scope *scope, cnum_status status, const char *text,
                             size_t len) {
    const char *message = cnum_diagnostic_message(scope);
    require(cnum_diagnostic_status(scope) == status && status != CNUM_ERR_NO_MEMORY &&
                cnum_diagnostic_column(scope) >= 1,
            "%s", message);
    check_words(message, cnum_diagnostic_fix(scope));
    check_place(text, len, cnum_diagnostic_start(scope), cnum_diagnostic_end(scope),
                cnum_diagnostic_line(scope), message);
    check_notes(scope, cnum_diagnostic_call, text, len);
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

static void run_program(cnum_scope *scope, const char *text, size_t len, bool is_grammatical) {
    require(!cnum_is_unfinished(scope, text, len) || !is_grammatical, "unfinished: %s", text);
    cnum_program *program = cnum_program_new(scope, text, len);
    cnum_value value = {0};
    cnum_statement statement = CNUM_STATEMENT_EXPRESSION;
    for (size_t steps = 0; statement != CNUM_STATEMENT_END; steps++) {
        require(steps <= len + 1, "the program does not advance");
        cnum_status status = cnum_program_step(&value, &statement, program);
        check_notes(scope, cnum_warning, text, len);
        if (status == CNUM_OK) {
            check_round_trip(&value);
        } else {
            check_diagnostic(scope, status, text, len);
        }
        require(!is_grammatical || (status != CNUM_ERR_SYNTAX && status != CNUM_ERR_PRECEDENCE),
                "%s in %s", cnum_diagnostic_message(scope), text);
    }
    cnum_program_free(program);
    cnum_clear(&value);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    if (size == 0) {
        return 0;
    }
    cnum_scope *scope = new_scope(data[0]);
    if ((data[0] & 0x80) == 0) {
        char *text = program_from(data + 1, size - 1);
        run_program(scope, text, strlen(text), true);
        free(text);
    } else {
        run_program(scope, (const char *)data + 1, size - 1, false);
    }
    cnum_scope_free(scope);
    cnum_clear(&box);
    return 0;
}
