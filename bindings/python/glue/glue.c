// The functions of glue.h. They are compiled with the library's own sources, and use one private
// function of it, cn_is_counted, to spare most values a finalizer.

#include "core/value.h"

#include "carbonnum/compare.h"
#include "carbonnum/fold.h"
#include "carbonnum/value.h"
#include "glue.h"

#include <pthread.h>

// Python never unloads an extension, so the key's destructor stays valid.
static pthread_key_t cache_key;
static bool has_cache_key;

static void free_cache(void *unused) {
    (void)unused;
    cnum_free_thread_cache();
}

__attribute__((constructor)) static void make_cache_key(void) {
    has_cache_key = pthread_key_create(&cache_key, free_cache) == 0;
}

// Follows a call that may have filled the cache.
static void free_cache_in_the_end(void) {
    if (!has_cache_key || pthread_setspecific(cache_key, &cache_key) != 0) {
        cnum_free_thread_cache();
    }
}

cnum_status cnumpy_eval(cnum_value *out, cnum_scope *scope, const char *text, size_t len) {
    cnum_status status = cnum_eval(out, scope, text, len);
    free_cache_in_the_end();
    return status;
}

int32_t cnumpy_operate(cnum_value *out, int32_t request, const cnum_value *a, const cnum_value *b,
                       const cnum_value *c) {
    cnum_op op = request % CNUMPY_SETTING;
    int32_t setting = request % CNUMPY_RUN / CNUMPY_SETTING;
    cnum_flag flag = CNUM_FLAG_CLEAR;
    cnum_status status;
    if (request < CNUMPY_RUN) {
        status = cnum_apply(out, op, setting, a, b, c);
    } else if (request < CNUMPY_FOLD && setting != CNUM_POLICY_TRAP) {
        status = cnum_run(out, &flag, op, setting, a, b, c);
    } else {
        status = cnum_fold(out, &flag, op, setting, a, b, c);
    }
    if (op == CNUM_OP_POW || op >= CNUM_OP_EXP) {
        free_cache_in_the_end();
    }
    return status + flag * CNUMPY_FLAG + (cn_is_counted(out) ? CNUMPY_ON_HEAP : 0);
}

int32_t cnumpy_binary(cnum_value *out, int32_t request, const cnum_value *a, const cnum_value *b) {
    return cnumpy_operate(out, request, a, b, NULL);
}

// It lives wholly inside the value, and needs no clearing.
static cnum_value small_literal(int64_t n) {
    cnum_value literal = {0};
    cnum_from_i64(&literal, CNUM_INT_LITERAL, n);
    return literal;
}

int32_t cnumpy_binary_i64(cnum_value *out, int32_t request, const cnum_value *a, int64_t b) {
    cnum_value literal = small_literal(b);
    return cnumpy_operate(out, request, a, &literal, NULL);
}

int32_t cnumpy_i64_binary(cnum_value *out, int32_t request, int64_t a, const cnum_value *b) {
    cnum_value literal = small_literal(a);
    return cnumpy_operate(out, request, &literal, b, NULL);
}

cnum_order cnumpy_order(const cnum_value *a, const cnum_value *b) {
    cnum_order order = CNUM_ORDER_UNORDERED;
    if (cnum_type_of(a) == cnum_type_of(b)) {
        cnum_compare(&order, a, b);
    }
    return order;
}

int64_t cnumpy_small(const cnum_value *value) {
    int64_t n = INT64_MIN;
    cnum_to_i64(&n, value);
    return n;
}

bool cnumpy_is_on_heap(const cnum_value *value) {
    return cn_is_counted(value);
}

void cnumpy_release(cnum_value *value) {
    cnum_uninit(value, CNUM_INT_LITERAL);
}
