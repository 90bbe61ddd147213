// What a scope holds: names, the host's definitions, budgets and the latest diagnostic.

#ifndef CN_EVAL_SCOPE_H
#define CN_EVAL_SCOPE_H

#include "scope/names.h"
#include "text/say.h"

// Parentheses, calls, structs and `if` nest this deep. An evaluation that a callback starts takes
// more stack than any of those, and counts as several levels.
enum { CN_MAX_NESTING = 256, CN_CALLBACK_NESTING = 4 };

// Bytes of a program's text, from `start` up to `end`.
typedef struct {
    uint32_t start, end;
} cn_span;

typedef struct {
    cnum_status status;
    cn_span span;
    size_t line, column;
    char message[512];
    char fix[256];
} cn_diagnostic;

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

struct cnum_scope {
    cn_names names;
    cn_overload *operators; // of host types, in the order of definition
    cnum_resolver resolver;
    void *resolver_context;
    cnum_mode mode;

    uint64_t limits[CNUM_LIMIT_MEMORY + 1];
    uint64_t memory;
    cn_work work[2];   // taken, not taken
    bool is_exhausted; // the running program has met the limit of its work or of memory
    uint32_t depth;    // of evaluations in progress

    cn_buffer spare_nodes,
        spare_slots; // kept between statements, so that small ones do not allocate
    cn_diagnostic diagnostic;
};

// ---- diagnostic.c

// Sets the diagnostic from a pattern of cn_say. Returns the status, which becomes
// CNUM_ERR_NO_MEMORY if there was none for the message.
CN_PRIVATE CN_COLD cnum_status cn_error(cnum_scope *scope, cnum_status status, cn_span span,
                                        const char *pattern, ...);

// Adds the fix to the diagnostic that was just set, and returns its status.
CN_PRIVATE CN_COLD cnum_status cn_advise(cnum_scope *scope, const char *pattern, ...);

CN_PRIVATE CN_COLD cnum_status cn_error_texts(cnum_scope *scope, cnum_status status, cn_span span,
                                              const cn_text *message, const cn_text *fix);

// Passes a status on. If it is a failure that has no diagnostic yet, it gets a plain one.
CN_PRIVATE CN_COLD cnum_status cn_diagnose(cnum_scope *scope, cnum_status status, cn_span span);

CN_INLINE void cn_forget_error(cnum_scope *scope) {
    scope->diagnostic.status = CNUM_OK;
}

// A place in a text. Diagnostics move it forward, so that many of them take linear time in all.
typedef struct {
    size_t offset, line, column;
} cn_position;

// Fills in the diagnostic's line and column.
CN_PRIVATE void cn_locate(cn_diagnostic *diagnostic, cn_position *position, const char *text,
                          size_t len);

// ---- scope.c

// Whether `bytes` more would stay within the scope's memory.
CN_INLINE bool cn_has_room(const cnum_scope *scope, uint64_t bytes) {
    return scope->memory + bytes <= scope->limits[CNUM_LIMIT_MEMORY];
}

CN_PRIVATE CN_COLD cnum_status cn_out_of_room(cnum_scope *scope, cn_span span);

CN_PRIVATE CN_COLD cnum_status cn_too_deep(cnum_scope *scope, cn_span span);

// Doubles the buffer.
CN_PRIVATE cnum_status cn_buffer_grow(cnum_scope *scope, cn_buffer *buffer, cn_span span);

// Takes a spare buffer for a statement, and gives it back. A callback that evaluates meanwhile
// finds no spare, and makes its own.
CN_INLINE cn_buffer cn_buffer_take(cnum_scope *scope, cn_buffer *spare) {
    cn_buffer buffer = *spare;
    *spare = (cn_buffer){NULL, 0};
    scope->memory += buffer.capacity;
    return buffer;
}

CN_INLINE void cn_buffer_give_back(cnum_scope *scope, cn_buffer *spare, cn_buffer buffer) {
    scope->memory -= buffer.capacity;
    if (CN_LIKELY(spare->items == NULL && buffer.capacity <= 65536)) {
        *spare = buffer;
    } else {
        cn_free(buffer.items);
    }
}

#endif
