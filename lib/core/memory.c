// The library's allocator: malloc, without its effect on errno.

#include "core/base.h"

#include <stdlib.h>

void *cn_allocate(size_t size) {
    CN_KEEP_ERRNO();
    return malloc(size);
}

void *cn_reallocate(void *block, size_t size) {
    CN_KEEP_ERRNO();
    return realloc(block, size);
}

void cn_free(void *block) {
    if (block != NULL) {
        CN_KEEP_ERRNO();
        free(block);
    }
}
