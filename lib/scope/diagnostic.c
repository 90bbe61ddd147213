// The scope's diagnostic: setting it, placing it and reading it.

#include "scope/scope.h"

static void keep_text(char *buffer, size_t capacity, const cn_text *text) {
    size_t length = text->length;
    if (length >= capacity) { // cut between two characters
        for (length = capacity - 1; (text->bytes[length] & 0xC0) == 0x80; length--) {
        }
    }
    cn_deliver(buffer, capacity, text->bytes, length);
}

static cnum_status set_plain(cnum_scope *scope, cnum_status status, cn_span span) {
    const char *message = status == CNUM_ERR_NO_MEMORY ? "out of memory" : cnum_status_name(status);
    scope->diagnostic = (cn_diagnostic){.status = status, .span = span};
    cn_deliver(scope->diagnostic.message, sizeof scope->diagnostic.message, message,
               strlen(message));
    return status;
}

cnum_status cn_error_texts(cnum_scope *scope, cnum_status status, cn_span span,
                           const cn_text *message, const cn_text *fix) {
    if (message->status != CNUM_OK || fix->status != CNUM_OK) {
        return set_plain(scope, CNUM_ERR_NO_MEMORY, span);
    }
    scope->diagnostic = (cn_diagnostic){.status = status, .span = span};
    keep_text(scope->diagnostic.message, sizeof scope->diagnostic.message, message);
    keep_text(scope->diagnostic.fix, sizeof scope->diagnostic.fix, fix);
    return status;
}

cnum_status cn_error(cnum_scope *scope, cnum_status status, cn_span span, const char *pattern,
                     ...) {
    CN_TEXT(message);
    CN_TEXT(fix);
    va_list arguments;
    va_start(arguments, pattern);
    cn_say_list(&message, pattern, arguments);
    va_end(arguments);
    return cn_error_texts(scope, status, span, &message, &fix);
}

cnum_status cn_advise(cnum_scope *scope, const char *pattern, ...) {
    cn_diagnostic *diagnostic = &scope->diagnostic;
    CN_TEXT(fix);
    va_list arguments;
    va_start(arguments, pattern);
    cn_say_list(&fix, pattern, arguments);
    va_end(arguments);
    if (fix.status != CNUM_OK || diagnostic->status == CNUM_ERR_NO_MEMORY) {
        return set_plain(scope, CNUM_ERR_NO_MEMORY, diagnostic->span);
    }
    keep_text(diagnostic->fix, sizeof diagnostic->fix, &fix);
    return diagnostic->status;
}

cnum_status cn_diagnose(cnum_scope *scope, cnum_status status, cn_span span) {
    return status == CNUM_OK || scope->diagnostic.status == status ? status
                                                                   : set_plain(scope, status, span);
}

cnum_status cnum_fail(cnum_scope *scope, cnum_status status, const char *message, size_t len) {
    CN_TEXT(text);
    CN_TEXT(fix);
    cn_say_quoted(&text, message, len, sizeof scope->diagnostic.message - 1);
    cn_error_texts(scope, status, (cn_span){0, 0}, &text, &fix);
    return status;
}

cnum_status cnum_suggest(cnum_scope *scope, const char *fix, size_t len) {
    CN_TEXT(text);
    cn_say_quoted(&text, fix, len, sizeof scope->diagnostic.fix - 1);
    keep_text(scope->diagnostic.fix, sizeof scope->diagnostic.fix, &text);
    return scope->diagnostic.status;
}

void cn_locate(cn_diagnostic *diagnostic, cn_position *position, const char *text, size_t len) {
    while (position->offset < diagnostic->span.start) {
        uint32_t code;
        size_t next = position->offset +
                      cn_decode_utf8(&code, text + position->offset, len - position->offset);
        if (code == '\n' || (code == '\r' && (next == len || text[next] != '\n'))) {
            *position = (cn_position){next, position->line + 1, 1};
        } else {
            *position = (cn_position){next, position->line, position->column + 1};
        }
    }
    diagnostic->line = position->line;
    diagnostic->column = position->column;
}

static const cn_diagnostic *latest(const cnum_scope *scope) {
    static const cn_diagnostic none;
    return scope->diagnostic.status == CNUM_OK ? &none : &scope->diagnostic;
}

cnum_status cnum_diagnostic_status(const cnum_scope *scope) {
    return latest(scope)->status;
}

const char *cnum_diagnostic_message(const cnum_scope *scope) {
    return latest(scope)->message;
}

const char *cnum_diagnostic_fix(const cnum_scope *scope) {
    return latest(scope)->fix;
}

size_t cnum_diagnostic_start(const cnum_scope *scope) {
    return latest(scope)->span.start;
}

size_t cnum_diagnostic_end(const cnum_scope *scope) {
    return latest(scope)->span.end;
}

size_t cnum_diagnostic_line(const cnum_scope *scope) {
    return latest(scope)->line;
}

size_t cnum_diagnostic_column(const cnum_scope *scope) {
    return latest(scope)->column;
}
