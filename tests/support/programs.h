// Programs that follow the language's grammar, so that a fuzzer gets past the parser.

#ifndef SUPPORT_PROGRAMS_H
#define SUPPORT_PROGRAMS_H

#include "support/test.h"

// Each byte picks one alternative of a rule. The program may have any error but one of syntax, and
// uses the host's Box and N.F. The caller frees it.
char *program_from(const uint8_t *choices, size_t count);

#endif
