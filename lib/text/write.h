// Printing values.

#ifndef CN_TEXT_WRITE_H
#define CN_TEXT_WRITE_H

#include "core/value.h"

// The texts of cnum_format, cnum_format_radix and cnum_format_type_of.
CN_PRIVATE void cn_write_value(cn_text *text, const cnum_value *value);
CN_PRIVATE void cn_write_in_radix(cn_text *text, const cnum_value *value, uint32_t radix);
CN_PRIVATE void cn_write_type_of(cn_text *text, const cnum_value *value);

// The magnitude's digits.
CN_PRIVATE void cn_write_digits(cn_text *text, const cn_big *n, uint32_t radix);

#endif
