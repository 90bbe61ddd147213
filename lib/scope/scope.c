// A scope's lifetime, settings and memory.

#include "scope/scope.h"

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
        cn_overloads_free(scope->operators);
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

cnum_status cn_too_deep(cnum_scope *scope, cn_span span) {
    return cn_error(scope, CNUM_ERR_LIMIT, span, "this passes the limit of %u levels of nesting",
                    (uint64_t)CN_MAX_NESTING);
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
