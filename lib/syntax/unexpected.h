// Messages for tokens that do not belong where they stand.

#ifndef CN_SYNTAX_UNEXPECTED_H
#define CN_SYNTAX_UNEXPECTED_H

#include "syntax/grammar.h"

// Reports the next token: `wanted` names what belongs there. A token that belongs nowhere gets its
// own message, with Carbon's spelling if there is one.
CN_PRIVATE CN_COLD cnum_status cn_unexpected(cn_parser *p, const char *wanted);
CN_PRIVATE CN_COLD cnum_status cn_unexpected_operand(cn_parser *p);

// Reports what is the host compiler's business: `things`, or with NULL the keyword in the span.
CN_PRIVATE CN_COLD cnum_status cn_leave_to_host(cn_parser *p, cn_span span, const char *things);

// `constraint` and `struct` are no keywords, but no expression goes on after them as a declaration
// does.
CN_INLINE bool cn_begins_host_statement(const cn_source *source, cn_token token) {
    if (cn_is_word_token(source, token, "constraint") ||
        cn_is_word_token(source, token, "struct")) {
        int next = cn_token_after(source, token).kind;
        return next == CN_TOKEN_NAME || next == '{';
    }
    return token.kind == CN_TOKEN_FOREIGN;
}

#endif
