// Warnings about text that is right, but most likely means something else to its writer.

#ifndef CN_SYNTAX_SURPRISE_H
#define CN_SYNTAX_SURPRISE_H

#include "syntax/grammar.h"

// 2^64. The last node is an exclusive or.
CN_PRIVATE void cn_warn_of_power(cn_parser *p);

// 7 // 2. The text has ended, but not with the last token.
CN_PRIVATE CN_COLD void cn_warn_of_comment(cn_parser *p);

// An expression with no `;`, whose lines could each stand alone.
CN_PRIVATE void cn_warn_of_joined_lines(cn_parser *p, cn_span statement);

#endif
