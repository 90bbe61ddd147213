// A text that is being evaluated, and places in it.

#ifndef CN_SCOPE_SOURCE_H
#define CN_SCOPE_SOURCE_H

#include "core/base.h"

// Bytes of a source's text, from `start` up to `end`.
typedef struct {
    uint32_t start, end;
} cn_span;

// The two arguments of a %q.
#define CN_QUOTE(text, span) (text) + (span).start, (size_t)((span).end - (span).start)

typedef struct {
    size_t offset, line, column;
} cn_position;

// A program's text, or a function's own copy of its part of one.
typedef struct {
    const char *text;
    uint32_t len;
    uint32_t spelling; // of its numbers, as the flags of cnum_parse
    uint64_t program;  // counts the scope's programs
    uint32_t base;     // where the text starts in that program
    // Nothing before `settled` is asked for again. `known` follows it on demand, so that finding
    // many places takes linear time in all.
    uint32_t settled;
    cn_position known;
    uint64_t scanned; // bytes past `known`, for the budget of work
} cn_source;

// The line and column in the program of an offset in the source.
CN_PRIVATE cn_position cn_locate(cn_source *source, uint32_t offset);

#endif
