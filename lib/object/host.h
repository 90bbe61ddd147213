// The host's own types, and their values.

#ifndef CN_OBJECT_HOST_H
#define CN_OBJECT_HOST_H

#include "core/value.h"

CN_PRIVATE cnum_status cn_host_type_new(cnum_value *out, const char *name, size_t length,
                                        cnum_host_printer print, cnum_host_finalizer finalize,
                                        void *context);

CN_INLINE bool cn_is_host_type(const cnum_value *type) {
    return type->type == CNUM_TYPE && cn_described(type) == CNUM_HOST;
}

// The type of a host value, as a borrowed value.
CN_PRIVATE const cnum_value *cn_host_type_of(const cnum_value *value);

CN_PRIVATE cnum_status cn_host_uninit(cnum_value *out, const cnum_value *type);

#endif
