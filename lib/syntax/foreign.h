// Habits from other languages and from prose: their types, casts and statements, and digits in
// groups.

#ifndef CN_SYNTAX_FOREIGN_H
#define CN_SYNTAX_FOREIGN_H

#include "syntax/grammar.h"

// Whether a word names a type in C or Rust, and which that is on the usual 64-bit systems.
CN_PRIVATE bool cn_find_foreign_type(cnum_type *type, const char *word, size_t length);

// A fix for the next token, where `wanted` was expected, or "".
CN_PRIVATE CN_COLD const char *cn_advice_on_habit(const cn_parser *p, const char *wanted);

// Each reports its habit, or gives CNUM_OK and changes nothing if this is not that.

// The next token is part of 1,000 or 100 000.
CN_PRIVATE CN_COLD cnum_status cn_refuse_grouped_digits(cn_parser *p);

// (u8)300, with its `(` at `start`.
CN_PRIVATE CN_COLD cnum_status cn_refuse_cast(cn_parser *p, uint32_t start);

#endif
