// A scope's lifetime and settings.

#include "scope/scope.h"

#include "core/environment.h"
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
