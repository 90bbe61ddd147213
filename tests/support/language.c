// Runs programs of the language, and compares their values and diagnostics.

#include "support/language.h"

#include <stdio.h>
#include <stdlib.h>

enum { MOST_TEXT = 1024 };

const char *describe(const cnum_value *value) {
    static char texts[4][MOST_TEXT];
    static size_t turn;
    char *text = texts[turn++ % COUNT(texts)];
    ptrdiff_t length = cnum_format_type_of(text, MOST_TEXT / 2, value);
    assert_in_range(length, 1, MOST_TEXT / 2 - 1);
    text[length] = ' ';
    assert_in_range(cnum_format(text + length + 1, MOST_TEXT / 2, value), 1, MOST_TEXT / 2 - 1);
    return text;
}

static cnum_status evaluate(cnum_value *out, cnum_scope *scope, const char *program,
                            size_t length) {
    char *copy = allocate(length);
    memcpy(copy, program, length);
    assert_ok(cnum_from_string(out, TEXT("as it was")));
    cnum_status status = cnum_eval(out, scope, copy, length);
    free(copy);
    if (status != CNUM_OK) {
        assert_string_equal(describe(out), "String \"as it was\"");
    }
    if (scope != NULL) {
        assert_status(cnum_diagnostic_status(scope), status);
        assert_true((*cnum_diagnostic_message(scope) == '\0') == (status == CNUM_OK));
    }
    return status;
}

const char *outcome(cnum_scope *scope, const char *program) {
    cnum_scope *own = scope == NULL ? cnum_scope_new() : NULL;
    cnum_value value = {0};
    cnum_status status = evaluate(&value, scope != NULL ? scope : own, TEXT(program));
    cnum_scope_free(own);
    const char *text = status == CNUM_OK ? describe(&value) : cnum_status_name(status);
    cnum_clear(&value);
    return text;
}

void gives_in(cnum_scope *scope, const char *program, const char *expected) {
    const char *actual = outcome(scope, program);
    require(strcmp(actual, expected) == 0, "%s\n  gives    %s\n  expected %s", program, actual,
            expected);
}

void gives(const char *program, const char *expected) {
    gives_in(NULL, program, expected);
}

cnum_value value_of(const char *program) {
    cnum_value value = {0};
    cnum_status status = evaluate(&value, NULL, TEXT(program));
    require(status == CNUM_OK, "%s gives %s", program, cnum_status_name(status));
    return value;
}

// ---- Diagnostics

typedef struct {
    size_t start, end, line, column;
} place;

static place marked_place(const char *marked) {
    const char *opening = strstr(marked, "«");
    const char *closing = strstr(marked, "»");
    require(opening != NULL && closing != NULL, "%s has no marks", marked);
    place p = {(size_t)(opening - marked), (size_t)(closing - marked) - strlen("«"), 1, 1};
    for (const char *at = marked; at < opening; at++) {
        bool ends_line = *at == '\n' || (*at == '\r' && at[1] != '\n');
        p.line += ends_line;
        p.column = ends_line ? 1 : p.column + ((*at & 0xC0) != 0x80);
    }
    return p;
}

void has_reported(const cnum_scope *scope, const char *marked, const char *message,
                  const char *fix) {
    char actual[MOST_TEXT];
    char expected[MOST_TEXT];
    place p = marked_place(marked);
    (void)snprintf(expected, sizeof expected, "bytes %zu to %zu, at %zu:%zu, %s\n    fix: %s",
                   p.start, p.end, p.line, p.column, message, fix);
    (void)snprintf(actual, sizeof actual, "bytes %zu to %zu, at %zu:%zu, %s: %s\n    fix: %s",
                   cnum_diagnostic_start(scope), cnum_diagnostic_end(scope),
                   cnum_diagnostic_line(scope), cnum_diagnostic_column(scope),
                   cnum_status_name(cnum_diagnostic_status(scope)), cnum_diagnostic_message(scope),
                   cnum_diagnostic_fix(scope));
    require(strcmp(actual, expected) == 0, "%s\n  reports  %s\n  expected %s", marked, actual,
            expected);
}

void reports_in(cnum_scope *scope, const char *marked, const char *message, const char *fix) {
    char *program = allocate(strlen(marked));
    size_t length = 0;
    for (const char *at = marked; *at != '\0';) {
        if (strncmp(at, TEXT("«")) == 0 || strncmp(at, TEXT("»")) == 0) {
            at += strlen("«");
        } else {
            program[length++] = *at++;
        }
    }
    cnum_value value = {0};
    evaluate(&value, scope, program, length);
    cnum_clear(&value);
    free(program);
    has_reported(scope, marked, message, fix);
}

void reports(const char *marked, const char *message, const char *fix) {
    cnum_scope *scope = cnum_scope_new();
    reports_in(scope, marked, message, fix);
    cnum_scope_free(scope);
}

char *nest(size_t count, const char *opening, const char *middle, const char *closing) {
    char *text = allocate(count * (strlen(opening) + strlen(closing)) + strlen(middle) + 1);
    char *end = text;
    for (size_t i = 0; i < 2 * count + 1; i++) {
        end = stpcpy(end, i < count ? opening : i == count ? middle : closing);
    }
    return text;
}
