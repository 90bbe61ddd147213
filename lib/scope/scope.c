// A scope's lifetime, settings and memory.

#include "core/environment.h"
#include "scope/diagnostic.h"
#include "text/flags.h"

cnum_scope *cnum_scope_new(void) {
    cnum_scope *scope = cn_allocate(sizeof *scope);
    if (scope != NULL) {
        memset(scope, 0, offsetof(cnum_scope, diagnostic.message));
        scope->limits[CNUM_LIMIT_STATEMENT_WORK] = 2000000000;
        scope->limits[CNUM_LIMIT_PROGRAM_WORK] = 4000000000;
        scope->limits[CNUM_LIMIT_MEMORY] = 256 << 20;
    }
    return scope;
}

void cnum_scope_free(cnum_scope *scope) {
    if (scope != NULL) {
        cn_symbols_free(scope->names.newest);
        cn_symbols_free(scope->definitions.lists.newest);
        cn_overloads_free(scope->definitions.newest);
        for (size_t i = 0; i < CN_EQUAL_TYPES; i++) {
            cn_release(&scope->equal_types[i][0]);
            cn_release(&scope->equal_types[i][1]);
        }
        cn_free(scope->spare_nodes.items);
        cn_free(scope->spare_slots.items);
        cn_free(scope);
    }
}

cnum_status cnum_scope_set_mode(cnum_scope *scope, cnum_mode mode) {
    if ((uint32_t)mode > CNUM_MODE_HARDENED) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    scope->mode = mode;
    return CNUM_OK;
}

cnum_status cnum_scope_set_env(cnum_scope *scope, cnum_env env) {
    if (!cn_is_env(env)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    scope->env = env;
    return CNUM_OK;
}

cnum_status cnum_scope_set_spelling(cnum_scope *scope, uint32_t flags) {
    if (!cn_are_parse_flags(flags) || (flags & CNUM_PARSE_IEEE_RANGE) != 0) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    scope->spelling = flags;
    return CNUM_OK;
}

void cnum_scope_interrupt(cnum_scope *scope) {
    atomic_store_explicit(&scope->is_interrupted, true, memory_order_relaxed);
}

cnum_status cnum_scope_set_limit(cnum_scope *scope, cnum_limit limit, uint64_t amount) {
    if ((uint32_t)limit >= CN_COUNT(scope->limits)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    // Capped so that no sum of a few amounts can wrap. No host has that much to give.
    uint64_t most = UINT64_MAX / 4;
    if (limit == CNUM_LIMIT_MEMORY) {
        most = SIZE_MAX / 4;
    }
    scope->limits[limit] = amount < most ? amount : most;
    return CNUM_OK;
}

void cnum_scope_set_resolver(cnum_scope *scope, cnum_resolver resolver, void *context) {
    scope->resolver = resolver;
    scope->resolver_context = context;
}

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
    CN_TEXT(fix);
    if (repeat != NULL) {
        cn_say(&message, "`%q` is defined by itself (", repeat->name, repeat->length);
        say_cycle(&message, repeat, repeat);
        cn_say(&message, "), and ");
    }
    cn_say(&message, "this passes the limit of %u levels of nesting", (uint64_t)CN_MAX_NESTING);
    return cn_error_texts(scope, CNUM_ERR_LIMIT, span, &message, &fix);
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
