// The scope's diagnostic and notes: setting them, placing them and reading them.

#include "scope/diagnostic.h"

static void keep_text(char *buffer, size_t capacity, const cn_text *text) {
    size_t length = text->length;
    if (length >= capacity) { // cut between two characters
        for (length = capacity - 1; (text->bytes[length] & 0xC0) == 0x80; length--) {
        }
    }
    cn_deliver(buffer, capacity, text->bytes, length);
}

static void start_error(cnum_scope *scope, cnum_status status, cn_span span) {
    scope->diagnostic.status = status;
    scope->diagnostic.fix[0] = '\0';
    scope->is_follow_up = false;
    cn_blame(scope, span);
}

static cnum_status set_plain(cnum_scope *scope, cnum_status status, cn_span span) {
    const char *message = status == CNUM_ERR_NO_MEMORY ? "out of memory" : cnum_status_name(status);
    start_error(scope, status, span);
    cn_deliver(scope->diagnostic.message, sizeof scope->diagnostic.message, message,
               strlen(message));
    return status;
}

cnum_status cn_error_texts(cnum_scope *scope, cnum_status status, cn_span span,
                           const cn_text *message, const cn_text *fix) {
    if (message->status != CNUM_OK || (fix != NULL && fix->status != CNUM_OK)) {
        return set_plain(scope, CNUM_ERR_NO_MEMORY, span);
    }
    start_error(scope, status, span);
    keep_text(scope->diagnostic.message, sizeof scope->diagnostic.message, message);
    if (fix != NULL) {
        keep_text(scope->diagnostic.fix, sizeof scope->diagnostic.fix, fix);
    }
    return status;
}

cnum_status cn_error(cnum_scope *scope, cnum_status status, cn_span span, const char *pattern,
                     ...) {
    CN_TEXT(message);
    va_list arguments;
    va_start(arguments, pattern);
    cn_say_list(&message, pattern, arguments);
    va_end(arguments);
    return cn_error_texts(scope, status, span, &message, NULL);
}

// Writes the pattern after the first `kept` bytes of one of the diagnostic's texts.
static cnum_status amend(cnum_scope *scope, char *buffer, size_t capacity, size_t kept,
                         const char *pattern, va_list arguments) {
    CN_TEXT(text);
    cn_write(&text, buffer, kept);
    cn_say_list(&text, pattern, arguments);
    if (text.status != CNUM_OK || scope->diagnostic.status == CNUM_ERR_NO_MEMORY) {
        return set_plain(scope, CNUM_ERR_NO_MEMORY, scope->diagnostic.span);
    }
    keep_text(buffer, capacity, &text);
    return scope->diagnostic.status;
}

cnum_status cn_advise(cnum_scope *scope, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    cnum_status status =
        amend(scope, scope->diagnostic.fix, sizeof scope->diagnostic.fix, 0, pattern, arguments);
    va_end(arguments);
    return status;
}

cnum_status cn_elaborate(cnum_scope *scope, const char *pattern, ...) {
    char *message = scope->diagnostic.message;
    va_list arguments;
    va_start(arguments, pattern);
    cnum_status status = amend(scope, message, sizeof scope->diagnostic.message, strlen(message),
                               pattern, arguments);
    va_end(arguments);
    return status;
}

cnum_status cn_diagnose(cnum_scope *scope, cnum_status status, cn_span span) {
    return status == CNUM_OK || scope->diagnostic.status == status ? status
                                                                   : set_plain(scope, status, span);
}

cnum_status cnum_fail(cnum_scope *scope, cnum_status status, const char *message, size_t len) {
    CN_TEXT(text);
    cn_say_quoted(&text, message, len, sizeof scope->diagnostic.message - 1);
    cn_error_texts(scope, status, (cn_span){0, 0}, &text, NULL);
    return status;
}

cnum_status cnum_suggest(cnum_scope *scope, const char *fix, size_t len) {
    CN_TEXT(text);
    cn_say_quoted(&text, fix, len, sizeof scope->diagnostic.fix - 1);
    keep_text(scope->diagnostic.fix, sizeof scope->diagnostic.fix, &text);
    return scope->diagnostic.status;
}

// ---- Notes

void cn_place(cnum_note *note, cn_source *source, cn_span span) {
    cn_position position = cn_locate(source, span.start);
    note->span = (cn_span){source->base + span.start, source->base + span.end};
    note->line = position.line;
    note->column = position.column;
}

void cn_note(cnum_note *note, const char *kind, const cn_text *message) {
    note->kind = kind;
    note->span = (cn_span){0, 0};
    note->line = note->column = 0;
    note->fix[0] = '\0';
    keep_text(note->message, sizeof note->message, message);
}

// A place is warned of once, however often it runs.
static bool takes_warning(const cnum_scope *scope, uint32_t start, const char *kind) {
    for (uint32_t i = 0; i < scope->warning_count; i++) {
        if (scope->warnings[i].span.start == start && strcmp(scope->warnings[i].kind, kind) == 0) {
            return false;
        }
    }
    return scope->depth == 1 && scope->warning_count < CN_MAX_NOTES;
}

void cn_warn(cnum_scope *scope, cn_source *source, cn_span span, const char *kind,
             const char *message, const char *fix, ...) {
    if (!takes_warning(scope, source->base + span.start, kind)) {
        return;
    }
    cnum_note *note = &scope->warnings[scope->warning_count++];
    CN_TEXT(text);
    va_list arguments;
    va_start(arguments, fix);
    cn_say_list(&text, message, arguments);
    va_end(arguments);
    cn_note(note, kind, &text);
    cn_place(note, source, span);

    text.length = 0;
    va_start(arguments, fix);
    cn_say_list(&text, fix, arguments);
    va_end(arguments);
    keep_text(note->fix, sizeof note->fix, &text);
}

// ---- Reading them

static const cnum_note *latest(const cnum_scope *scope) {
    static const cnum_note none;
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

bool cnum_diagnostic_is_follow_up(const cnum_scope *scope) {
    return scope->diagnostic.status != CNUM_OK && scope->is_follow_up;
}

const cnum_note *cnum_diagnostic_call(const cnum_scope *scope, size_t index) {
    return scope->diagnostic.status != CNUM_OK && index < scope->call_count ? &scope->calls[index]
                                                                            : NULL;
}

const cnum_note *cnum_warning(const cnum_scope *scope, size_t index) {
    return index < scope->warning_count ? &scope->warnings[index] : NULL;
}

const char *cnum_note_kind(const cnum_note *note) {
    return note->kind;
}

const char *cnum_note_message(const cnum_note *note) {
    return note->message;
}

const char *cnum_note_fix(const cnum_note *note) {
    return note->fix;
}

size_t cnum_note_start(const cnum_note *note) {
    return note->span.start;
}

size_t cnum_note_end(const cnum_note *note) {
    return note->span.end;
}

size_t cnum_note_line(const cnum_note *note) {
    return note->line;
}

size_t cnum_note_column(const cnum_note *note) {
    return note->column;
}
