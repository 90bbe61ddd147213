// The general path of reading, which takes every spelling and says what is wrong with the rest.

#ifndef CN_TEXT_READ_H
#define CN_TEXT_READ_H

#include "core/value.h"

CN_INLINE bool cn_are_parse_flags(uint32_t flags) {
    return flags <= (CNUM_PARSE_RELAXED | CNUM_PARSE_IEEE_RANGE);
}

CN_INLINE bool cn_is_relaxed(uint32_t flags) {
    return (flags & CNUM_PARSE_RELAXED) != 0;
}

// cnum_parse and cnum_parse_as.
cnum_status cn_read(cnum_value *out, const char *text, size_t len, uint32_t flags);
cnum_status cn_read_as(cnum_value *out, cnum_type to, const char *text, size_t len, uint32_t flags);

#endif
