// The warnings that the text alone gives rise to.

#include "syntax/surprise.h"

static bool is_decimal_integer(const char *text, const cn_node *node) {
    bool is_decimal = node->kind == CN_NODE_SMALL || node->kind == CN_NODE_NUMBER;
    for (uint32_t at = node->span.start; is_decimal && at < node->span.end; at++) {
        is_decimal = cn_is_digit(text[at]) || text[at] == '_';
    }
    return is_decimal;
}

// The node of a decimal integer, if this one is that or its negation. Otherwise NULL.
static const cn_node *find_decimal_digits(const char *text, const cn_node *node) {
    node -= node->kind == CN_NODE_OPERATOR && node->detail == CNUM_OP_NEG;
    return is_decimal_integer(text, node) ? node : NULL;
}

// Nobody writes a power of 0 or 1. In -2^63 the minus is meant for the power, and in (-2)^63 it is
// not.
void cn_warn_of_power(cn_parser *p) {
    const char *text = p->source->text;
    const cn_node *power = cn_node_at(p, p->count - 1);
    const cn_node *exponent = find_decimal_digits(text, power - 1);
    const cn_node *base = exponent != NULL ? find_decimal_digits(text, exponent - 1) : NULL;
    if (base == NULL || (base->kind == CN_NODE_SMALL && base->detail < 2)) {
        return;
    }
    bool is_negated = text[power->span.start] == '-';
    cn_warn(p->scope, p->source, power->span, "xor-as-power",
            "`^` is exclusive or, and not a power",
            "write `%sPow(%e%s, %e)` for the power; exclusive or has no warning with an operand in "
            "hexadecimal",
            is_negated ? "-" : "", CN_QUOTE(text, (is_negated ? base : exponent - 1)->span),
            exponent != power - 1 ? ".0" : "", CN_QUOTE(text, power[-1].span));
}

// Whether a comment reads as the rest of an expression: it begins as an operand does, and is no
// prose.
static bool reads_as_divisor(cn_parser *p, uint32_t offset) {
    cn_token token;
    cn_lex(&token, p->source, offset);
    bool begins = cn_is_number_token(token) || token.kind == '(' ||
                  cn_is_operator_token(token, CNUM_OP_SUB) ||
                  (token.kind == CN_TOKEN_NAME &&
                   cn_names_find(&p->scope->names, CN_QUOTE(p->source->text, token.span)) != NULL);
    while (begins && token.kind != CN_TOKEN_END) {
        cn_token next = cn_token_after(p->source, token);
        if (token.kind == CN_TOKEN_STRAY || (cn_is_atom(token) && cn_is_atom(next))) {
            return false;
        }
        token = next;
    }
    return begins;
}

// In a text of several lines, a comment is surely meant as one.
void cn_warn_of_comment(cn_parser *p) {
    const cn_source *source = p->source;
    const char *slash = memchr(source->text + p->previous_end, '/', source->len - p->previous_end);
    if (slash == NULL || memchr(source->text, '\n', source->len - 1) != NULL ||
        memchr(source->text, '\r', source->len - 2) != NULL) {
        return;
    }
    uint32_t start = (uint32_t)(slash - source->text);
    if (reads_as_divisor(p, start + 2)) {
        cn_warn(p->scope, p->source, (cn_span){start, start + 2}, "comment",
                "`//` starts a comment, so the rest of the line is left out",
                "write `/` to divide; `DivFloor(a, b)` rounds down");
    }
}

void cn_warn_of_joined_lines(cn_parser *p, cn_span statement) {
    const char *text = p->source->text;
    if (CN_LIKELY(memchr(text + statement.start, '\n', statement.end - statement.start) == NULL)) {
        return;
    }
    cn_token token;
    cn_lex(&token, p->source, statement.start);
    for (size_t depth = 0; token.kind != CN_TOKEN_END;) {
        depth = depth + (token.kind == '(' || token.kind == '{' || token.kind == CN_TOKEN_IF) -
                (token.kind == ')' || token.kind == '}' || token.kind == CN_TOKEN_ELSE);
        cn_token next = cn_token_after(p->source, token);
        bool may_end = depth == 0 && (cn_is_atom(token) || token.kind == ')' || token.kind == '}');
        bool may_begin = next.kind == '(' || cn_is_operator_token(next, CNUM_OP_SUB) ||
                         cn_is_operator_token(next, CNUM_OP_XOR) ||
                         (cn_is_operator_token(next, CNUM_OP_ADD) && text[next.span.end] != ' ');
        if (may_end && may_begin &&
            memchr(text + token.span.end, '\n', next.span.start - token.span.end)) {
            cn_warn(p->scope, p->source, next.span, "joined-lines",
                    "the line before has no `;`, so this one goes on with its expression",
                    "end each statement with `;`");
            return;
        }
        token = next;
    }
}
