// Strings. Like the other objects, they know nothing of scopes, and set no diagnostic.

#ifndef CN_OBJECT_STRING_H
#define CN_OBJECT_STRING_H

#include "core/value.h"

// The letters that may follow a backslash, and at the same index the bytes that they stand for.
#define CN_ESCAPE_LETTERS "tnr\"\\0'"
#define CN_ESCAPE_MEANINGS "\t\n\r\"\\\0'"
enum { CN_ESCAPE_COUNT = sizeof CN_ESCAPE_LETTERS - 1 };

// Whether a value is a String that has contents.
CN_INLINE bool cn_is_string(const cnum_value *value) {
    return value->type == CNUM_STRING && !cn_is_uninit(value);
}

// Appends to a String. The caller answers for `owners` of its references. If it has no others, it
// grows in place, so a chain of `+` is linear.
CN_PRIVATE cnum_status cn_string_append(cnum_value *value, const cnum_value *more, size_t owners);

// The bytes that cn_string_append would have to write.
CN_PRIVATE size_t cn_string_append_cost(const cnum_value *value, const cnum_value *more,
                                        size_t owners);

#endif
