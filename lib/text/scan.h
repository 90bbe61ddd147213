// The spelling of numbers: what is allowed, and what is wrong with the rest.

#ifndef CN_TEXT_SCAN_H
#define CN_TEXT_SCAN_H

#include "core/text.h"
#include "text/flags.h"

typedef enum {
    CN_FLAW_NONE,
    CN_FLAW_NO_DIGITS,      // 0x, .5, 5.
    CN_FLAW_LEADING_ZERO,   // 017
    CN_FLAW_CASE,           // 0X1, 0x1a, 1.0E5
    CN_FLAW_PREFIX,         // 0o17 in C
    CN_FLAW_SEPARATOR,      // 1__0, 1_
    CN_FLAW_DIGIT,          // 0b12
    CN_FLAW_POINT,          // 0b1.0
    CN_FLAW_NO_POINT,       // 3e10
    CN_FLAW_NO_EXPONENT,    // 0x1.8 in C
    CN_FLAW_EMPTY_EXPONENT, // 1.0e
    CN_FLAW_SUFFIX          // 1u
} cn_flaw;

// A run of digits, with the separators still in it.
typedef struct {
    const char *start, *end;
} cn_digits;

// A number taken apart.
typedef struct {
    bool negative;
    bool is_real;
    uint32_t radix;
    cn_digits whole, fraction, exponent;
    bool has_negative_exponent;
    const char *stop; // where a flaw was found
} cn_spelling;

// The flags are those of cnum_parse, and choose the spelling.
CN_PRIVATE cn_flaw cn_scan_number(cn_spelling *number, const char *text, size_t len,
                                  uint32_t flags);

// Writes what is wrong with a number that has a flaw, and what to write instead if that is clear.
CN_PRIVATE void cn_say_misspelling(cn_text *message, cn_text *fix, const char *text, size_t len,
                                   uint32_t flags);

// About how many word operations it takes to read the number as a literal.
CN_PRIVATE uint32_t cn_reading_work(const cn_spelling *number);

CN_INLINE const char *cn_radix_prefix(uint32_t radix) {
    return radix == 16 ? "0x" : radix == 8 ? "0o" : radix == 2 ? "0b" : "";
}

#endif
