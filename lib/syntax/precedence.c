// The partial order of precedence, and the messages for operators that it leaves unordered.

#include "syntax/precedence.h"

#define GROUP(name) (1U << CN_##name)

enum {
    UNARY = GROUP(PRIMARY) | GROUP(PREFIX),
    BELOW_RELATIONAL = UNARY | GROUP(MULTIPLICATIVE) | GROUP(ADDITIVE) | GROUP(BIT_AND) |
                       GROUP(BIT_OR) | GROUP(BIT_XOR) | GROUP(MODULO) | GROUP(SHIFTING) |
                       GROUP(CAST),
    BELOW_LOGICAL = BELOW_RELATIONAL | GROUP(RELATIONAL) | GROUP(NOT)
};

static const struct {
    uint32_t holds;
    bool repeats;
} groups[] = {
    [CN_PREFIX] = {GROUP(PRIMARY), false},
    [CN_NOT] = {GROUP(PRIMARY), false},
    [CN_MULTIPLICATIVE] = {UNARY, true},
    [CN_ADDITIVE] = {UNARY | GROUP(MULTIPLICATIVE), true},
    [CN_BIT_AND] = {UNARY, true},
    [CN_BIT_OR] = {UNARY, true},
    [CN_BIT_XOR] = {UNARY, true},
    [CN_MODULO] = {UNARY, false},
    [CN_SHIFTING] = {UNARY, false},
    [CN_CAST] = {UNARY, false},
    [CN_RELATIONAL] = {BELOW_RELATIONAL, false},
    [CN_LOGICAL_AND] = {BELOW_LOGICAL, true},
    [CN_LOGICAL_OR] = {BELOW_LOGICAL, true},
};

bool cn_may_contain(cn_group outer, cn_group inner) {
    return (groups[outer].holds >> inner & 1) != 0;
}

bool cn_repeats(cn_group group) {
    return groups[group].repeats;
}

static bool is_equality(cn_token token) {
    return token.detail == CNUM_OP_EQ || token.detail == CNUM_OP_NE;
}

cnum_status cn_ambiguous(cn_parser *p, const cn_pending *first, cn_span middle, cn_token second) {
    const char *text = p->source->text;
    cn_span whole = cn_since(p, first->start);
    cn_span left = {whole.start, middle.end};
    cn_span after = {middle.end, whole.end};
    cn_span before = {whole.start, middle.start};
    cn_span right = {middle.start, whole.end};
    cnum_status status = cn_error(
        p->scope, CNUM_ERR_PRECEDENCE, whole,
        "`%q` and `%q` need parentheses: this could be `(%q)%q` or `%q(%q)`",
        CN_QUOTE(text, first->token.span), CN_QUOTE(text, second.span), CN_QUOTE(text, left),
        CN_QUOTE(text, after), CN_QUOTE(text, before), CN_QUOTE(text, right));
    uint32_t bracket = first->token.span.start;
    if (bracket >= whole.start + 5 && memcmp(text + bracket - 5, "_cast<", 6) == 0) {
        return cn_advise(p->scope, "a cast is `x as T`, or `Wrap.Convert(x, T)`");
    }
    // `a < b < c` is meant as a chain, and `a < b == c` is not.
    if (first->group == CN_RELATIONAL && is_equality(first->token) == is_equality(second)) {
        return cn_advise(p->scope, "to test both, write `%e and %e`", CN_QUOTE(text, left),
                         CN_QUOTE(text, right));
    }
    if ((cn_is_operator_token(first->token, CNUM_OP_XOR) && first->group != CN_PREFIX) ||
        cn_is_operator_token(second, CNUM_OP_XOR)) {
        return cn_advise(p->scope, "`^` is exclusive or, and a power is `Pow(a, b)`");
    }
    return status;
}

cnum_status cn_needs_parentheses(cn_parser *p, const cn_pending *outer, cn_token inner) {
    const char *text = p->source->text;
    cn_span operand = cn_since(p, inner.span.start);
    cn_span before = {outer->start,
                      outer->group == CN_PREFIX ? outer->token.span.end : operand.start};
    return cn_error(p->scope, CNUM_ERR_PRECEDENCE, operand,
                    "`%q` needs parentheses after `%q`: write `%q(%q)`", CN_QUOTE(text, inner.span),
                    CN_QUOTE(text, outer->token.span), CN_QUOTE(text, before),
                    CN_QUOTE(text, operand));
}
