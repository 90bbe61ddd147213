// Sentences about values, for diagnostics. They are short whatever the input, and safe to show.

#ifndef CN_TEXT_SAY_H
#define CN_TEXT_SAY_H

#include "core/value.h"
#include "text/tame.h"

#include <stdarg.h>

// Writes a pattern, in which these stand for the arguments:
//
//   %v  const cnum_value *       the value, cut short or described if it is huge
//   %T  const cnum_value *       its type
//   %t  cnum_type                the type
//   %r  cnum_type                the range of an iN, uN or float: "-128 to 127"
//   %s  const char *             text of our own
//   %q  const char *, size_t     a user's text, cut short, on one line, without control characters
//   %e  const char *, size_t     a user's expression for a fix, or `x` if %q would not keep it whole
//   %o  const char *, size_t     the same, in parentheses if it needs them to be an operand
//   %u  uint64_t                 the number
//   %%  a percent sign
CN_PRIVATE void cn_say(cn_text *text, const char *pattern, ...);
CN_PRIVATE void cn_say_list(cn_text *text, const char *pattern, va_list arguments);

// A finite float with all of its digits.
CN_PRIVATE void cn_say_exactly(cn_text *text, const cnum_value *value);

// Whether an expression has a binary operator outside of parentheses, as a printed fraction has.
CN_PRIVATE bool cn_is_compound(const char *bytes, size_t count);

#endif
