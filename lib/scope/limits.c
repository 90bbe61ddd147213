// Meeting a scope's limits of memory and of nesting.

#include "scope/diagnostic.h"

cnum_status cn_out_of_room(cnum_scope *scope, cn_span span) {
    scope->is_exhausted = true;
    return cn_error(scope, CNUM_ERR_LIMIT, span,
                    "this passes the scope's limit of %u bytes of memory",
                    scope->limits[CNUM_LIMIT_MEMORY]);
}

static bool is_same_question(const cn_question *a, const cn_question *b) {
    return a->length == b->length && memcmp(a->name, b->name, a->length) == 0;
}

// The outermost question that repeats an earlier one, or NULL.
static const cn_question *find_cycle(const cn_question *question) {
    const cn_question *repeat = NULL;
    for (; question != NULL; question = question->outer) {
        for (const cn_question *outer = question->outer; outer != NULL; outer = outer->outer) {
            repeat = is_same_question(question, outer) ? question : repeat;
        }
    }
    return repeat;
}

// Writes the names from the earlier asking of `repeat` down to this question.
static void say_cycle(cn_text *text, const cn_question *question, const cn_question *repeat) {
    if (question == repeat || !is_same_question(question, repeat)) {
        say_cycle(text, question->outer, repeat);
        cn_say(text, " -> ");
    }
    cn_say(text, "%q", question->name, question->length);
}

// A resolver may be asked again for the name that it is working on, and answer that in its own way.
// So a cycle is an error only once it has reached the limit.
cnum_status cn_too_deep(cnum_scope *scope, cn_span span) {
    const cn_question *repeat = find_cycle(scope->question);
    CN_TEXT(message);
    if (repeat != NULL) {
        cn_say(&message, "`%q` is defined by itself (", repeat->name, repeat->length);
        say_cycle(&message, repeat, repeat);
        cn_say(&message, "), and ");
    }
    cn_say(&message, "this passes the limit of %u levels of nesting", (uint64_t)CN_MAX_NESTING);
    return cn_error_texts(scope, CNUM_ERR_LIMIT, span, &message, NULL);
}

cnum_status cn_buffer_grow(cnum_scope *scope, cn_buffer *buffer, cn_span span) {
    size_t more = buffer->capacity > 0 ? buffer->capacity : 512;
    if (!cn_has_room(scope, more)) {
        return cn_out_of_room(scope, span);
    }
    void *items = cn_reallocate(buffer->items, buffer->capacity + more);
    if (items == NULL) {
        return cn_diagnose(scope, CNUM_ERR_NO_MEMORY, span);
    }
    *buffer = (cn_buffer){items, buffer->capacity + more};
    scope->memory += more;
    return CNUM_OK;
}
