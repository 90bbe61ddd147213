// What a scope holds: names, the host's definitions, settings, budgets, and what it has to report.

#ifndef CN_SCOPE_SCOPE_H
#define CN_SCOPE_SCOPE_H

#include "scope/overload.h"
#include "scope/source.h"

// Parentheses, calls, structs, blocks and `if` nest this deep. An evaluation that a callback starts
// takes more stack than any of those, and counts as several levels.
enum { CN_MAX_NESTING = 256, CN_CALLBACK_NESTING = 4 };

enum { CN_MAX_NOTES = 8, CN_EQUAL_TYPES = 4 };

// An error, a warning, or a call that led to an error.
struct cnum_note {
    cnum_status status; // of an error
    const char *kind;   // of the others
    cn_span span;
    size_t line, column; // 0 until it has been placed in the program
    char message[512];
    char fix[256];
};

// Work done so far. Branches that are not taken have an account of their own, so that what they
// use up cannot make the rest of a statement fail.
typedef struct {
    uint64_t statement, program;
} cn_work;

// A growing array, whose bytes count against the scope's memory.
typedef struct {
    void *items;
    size_t capacity; // in bytes
} cn_buffer;

// A name that the resolver is being asked for.
typedef struct cn_question {
    const char *name;
    size_t length;
    const struct cn_question *outer;
} cn_question;

struct cnum_scope {
    cn_names names;
    cn_definitions definitions;
    cnum_resolver resolver;
    void *resolver_context;
    cnum_mode mode;
    cnum_env env;
    uint32_t spelling;

    uint64_t limits[CNUM_LIMIT_MEMORY + 1];
    uint64_t memory;
    cn_work work[2];   // taken, not taken
    bool is_exhausted; // the running program has met the limit of its work or of memory
    atomic_bool is_interrupted;

    uint64_t programs, statements; // that have been started
    uint32_t depth;                // of evaluations in progress
    uint32_t nesting;              // the levels that those and their calls count for
    const cn_question *question;
    const cn_names *failures; // the declarations that have failed in the running program, or NULL

    // Kept between statements, so that small ones do not allocate.
    cn_buffer spare_nodes, spare_slots;
    // The latest pairs of struct types that were found to be equal, so that each is walked once.
    cnum_value equal_types[CN_EQUAL_TYPES][2];
    uint32_t equal_type_count;

    bool is_follow_up;
    uint32_t warning_count, call_count;
    uint32_t calls_left_out;
    cnum_note diagnostic;
    cnum_note warnings[CN_MAX_NOTES], calls[CN_MAX_NOTES];
};

CN_INLINE bool cn_is_interrupted(const cnum_scope *scope) {
    return atomic_load_explicit(&scope->is_interrupted, memory_order_relaxed);
}

// The names in a namespace, or with NULL the scope's own.
CN_INLINE cn_names *cn_members_of(cnum_scope *scope, const cn_symbol *space) {
    return space != NULL ? (cn_names *)&space->members : &scope->names;
}

// Whether `bytes` more would stay within the scope's memory.
CN_INLINE bool cn_has_room(const cnum_scope *scope, uint64_t bytes) {
    return scope->memory + bytes <= scope->limits[CNUM_LIMIT_MEMORY];
}

CN_PRIVATE CN_COLD cnum_status cn_out_of_room(cnum_scope *scope, cn_span span);

// Reports the limit of nesting, and the resolver's cycle if that is the cause.
CN_PRIVATE CN_COLD cnum_status cn_too_deep(cnum_scope *scope, cn_span span);

// Doubles the buffer.
CN_PRIVATE cnum_status cn_buffer_grow(cnum_scope *scope, cn_buffer *buffer, cn_span span);

// Makes room for `bytes` in all.
CN_INLINE cnum_status cn_buffer_reserve(cnum_scope *scope, cn_buffer *buffer, uint64_t bytes,
                                        cn_span span) {
    while (CN_UNLIKELY(bytes > buffer->capacity)) {
        CN_TRY(cn_buffer_grow(scope, buffer, span));
    }
    return CNUM_OK;
}

CN_INLINE void cn_buffer_free(cnum_scope *scope, cn_buffer buffer) {
    scope->memory -= buffer.capacity;
    cn_free(buffer.items);
}

// Takes a spare buffer for a statement, and gives it back. A call or a callback that runs meanwhile
// finds no spare, and makes its own.
CN_INLINE cn_buffer cn_buffer_take(cnum_scope *scope, cn_buffer *spare) {
    cn_buffer buffer = *spare;
    *spare = (cn_buffer){NULL, 0};
    scope->memory += buffer.capacity;
    return buffer;
}

CN_INLINE void cn_buffer_give_back(cnum_scope *scope, cn_buffer *spare, cn_buffer buffer) {
    if (CN_LIKELY(spare->items == NULL && buffer.capacity <= 65536)) {
        scope->memory -= buffer.capacity;
        *spare = buffer;
    } else {
        cn_buffer_free(scope, buffer);
    }
}

#endif
