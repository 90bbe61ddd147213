// The partial order of precedence, and the messages for operators that it leaves unordered.

#ifndef CN_SYNTAX_PRECEDENCE_H
#define CN_SYNTAX_PRECEDENCE_H

#include "ops/table.h"
#include "syntax/grammar.h"

// An operator that has been read, and the operand before it.
typedef struct {
    cn_token token;
    cn_group group;
    uint32_t start; // of the left operand, or of the operator if it is a prefix
} cn_pending;

// Whether an operator of one group may have the other as an operand, without parentheses.
CN_PRIVATE bool cn_may_contain(cn_group outer, cn_group inner);

// Whether a group's operators may be chained, from left to right.
CN_PRIVATE bool cn_repeats(cn_group group);

// Reports `a first b second c`, with both readings. b starts at `middle`, and c has been read.
CN_PRIVATE CN_COLD cnum_status cn_ambiguous(cn_parser *p, const cn_pending *first, cn_span middle,
                                            cn_token second);

// Reports an operator whose operand, which has been read, needs parentheses.
CN_PRIVATE CN_COLD cnum_status cn_needs_parentheses(cn_parser *p, const cn_pending *outer,
                                                    cn_token inner);

#endif
