// The parts of the readers' flags.

#ifndef CN_TEXT_FLAGS_H
#define CN_TEXT_FLAGS_H

#include "core/base.h"

enum { CN_PARSE_LANGUAGE = 0xF00 };

// A language's spelling is not also relaxed.
CN_INLINE bool cn_are_parse_flags(uint32_t flags) {
    uint32_t spelling = flags & ~(uint32_t)CNUM_PARSE_IEEE_RANGE;
    return CN_LIKELY(spelling <= CNUM_PARSE_RELAXED) ||
           ((spelling - CNUM_PARSE_C) & ~(uint32_t)(CNUM_PARSE_PYTHON - CNUM_PARSE_C)) == 0;
}

CN_INLINE bool cn_is_relaxed(uint32_t flags) {
    return (flags & CNUM_PARSE_RELAXED) != 0;
}

CN_INLINE uint32_t cn_language_in(uint32_t flags) {
    return flags & CN_PARSE_LANGUAGE;
}

// ---- What the fast paths need to know of a spelling. scan.c has the whole of each.

// Whether it has 0xff, 1.0E5 and 1e5, as all but Carbon's do.
CN_INLINE bool cn_is_lenient(uint32_t flags) {
    return (flags & (CN_PARSE_LANGUAGE | CNUM_PARSE_RELAXED)) != 0;
}

// Whether 017 is 15.
CN_INLINE bool cn_has_old_octal(uint32_t flags) {
    return cn_language_in(flags) == CNUM_PARSE_C || cn_language_in(flags) == CNUM_PARSE_GO;
}

CN_INLINE bool cn_has_hex_reals(uint32_t flags) {
    return cn_language_in(flags) != CNUM_PARSE_RUST && cn_language_in(flags) != CNUM_PARSE_PYTHON;
}

#endif
