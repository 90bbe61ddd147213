// What the files that read numbers share. read.c is the general path, which takes every spelling
// and says what is wrong with the rest.

#ifndef CN_TEXT_READ_H
#define CN_TEXT_READ_H

#include "core/value.h"
#include "text/flags.h"

// cnum_parse and cnum_parse_as.
CN_PRIVATE cnum_status cn_read(cnum_value *out, const char *text, size_t len, uint32_t flags);
CN_PRIVATE cnum_status cn_read_as(cnum_value *out, cnum_type to, const char *text, size_t len,
                                  uint32_t flags);

// For a valid environment, float type and flags. `raised` may be NULL.
CN_PRIVATE cnum_status cn_read_float(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                                     cnum_type to, const char *text, size_t len, uint32_t flags);

// ---- parse_float.c: the fast paths for floats. The flags are valid.

// For a format of the kernel, a text that is not empty, and an output with nothing to release.
CN_PRIVATE cnum_status cn_parse_float(cnum_value *out, cnum_type to, const char *text, size_t len,
                                      uint32_t flags);
CN_PRIVATE cnum_status cn_parse_f64(cnum_value *out, const char *text, size_t len, uint32_t flags);

// For a valid environment.
CN_PRIVATE cnum_status cn_parse_float_in(cnum_value *out, cnum_exceptions *raised, cnum_env env,
                                         cnum_type to, const char *text, size_t len,
                                         uint32_t flags);

#endif
