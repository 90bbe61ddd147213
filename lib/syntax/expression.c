// The grammar of expressions: a function for each rule, with the rule above it.

#include "syntax/foreign.h"
#include "syntax/outline.h"
#include "syntax/precedence.h"
#include "syntax/surprise.h"
#include "syntax/unexpected.h"

cnum_status cn_expect(cn_parser *p, int kind, const char *wanted) {
    return cn_skip(p, kind) ? CNUM_OK : cn_unexpected(p, wanted);
}

// Every cycle of the grammar of expressions passes through here.
cnum_status cn_parse_nested(cn_parser *p) {
    CN_TRY(cn_descend(p));
    cnum_status status = cn_parse_expression(p);
    p->depth--;
    return status;
}

// struct: { [. name = expression, ...] }  |  { . name : expression, ... }
static CN_NOINLINE cnum_status struct_literal(cn_parser *p) {
    uint32_t start = p->token.span.start;
    uint32_t count = 0;
    int separator = '=';
    cn_advance(p);
    while (p->token.kind != '}') {
        CN_TRY(cn_expect(p, '.', "a field such as `.x = 1`, or `}`"));
        uint32_t field = p->count;
        CN_TRY(cn_emit(p, CN_NODE_FIELD, 0, p->token.span));
        CN_TRY(cn_expect(p, CN_TOKEN_NAME, "the field's name"));
        separator = count++ == 0 && p->token.kind == ':' ? ':' : separator;
        CN_TRY(
            cn_expect(p, separator,
                      separator == ':' ? "`:` and the field's type" : "`=` and the field's value"));
        CN_TRY(cn_parse_nested(p));
        cn_node_at(p, field)->detail = p->count - field - 1;
        if (!cn_skip(p, ',')) {
            break;
        }
    }
    CN_TRY(cn_expect(p, '}', "`,` or `}`"));
    return cn_emit(p, separator == ':' ? CN_NODE_STRUCT_TYPE : CN_NODE_STRUCT, count,
                   cn_since(p, start));
}

static CN_NOINLINE cnum_status check_string(cn_parser *p) {
    CN_TEXT(contents);
    return cn_unquote(&contents, p->scope, p->source->text, p->token.span);
}

// parenthesized: ( expression )
CN_INLINE cnum_status parenthesized(cn_parser *p) {
    uint32_t start = p->token.span.start;
    cn_advance(p);
    CN_TRY(cn_parse_nested(p));
    if (CN_UNLIKELY(!cn_skip(p, ')'))) {
        CN_TRY(cn_refuse_cast(p, start));
        return cn_unexpected(p, "an operator or `)`");
    }
    return CN_UNLIKELY(cn_is_atom(p->token)) ? cn_refuse_cast(p, start) : CNUM_OK;
}

// After the `*` of a result's type, a `{` opens the body.
static bool is_at_struct(const cn_parser *p) {
    return p->outline == NULL || p->outline->result_depth != p->depth + 1 ||
           p->source->text[p->previous_end - 1] != '*';
}

// primary: number | string | true | false | name | parenthesized | struct | template binding
CN_INLINE cnum_status primary(cn_parser *p) {
    cn_node_kind kind;
    switch (p->token.kind) {
    case CN_TOKEN_SMALL: kind = CN_NODE_SMALL; break;
    case CN_TOKEN_NUMBER: kind = CN_NODE_NUMBER; break;
    case CN_TOKEN_BOOL: kind = CN_NODE_BOOL; break;
    case CN_TOKEN_NAME:
        kind = p->outline != NULL && cn_outline_find(p, &p->token.detail) ? CN_NODE_LOCAL
                                                                          : CN_NODE_NAME;
        break;
    case CN_TOKEN_STRING:
        CN_TRY(check_string(p));
        kind = CN_NODE_STRING;
        break;
    case '(': return parenthesized(p);
    case '{': return is_at_struct(p) ? struct_literal(p) : cn_unexpected_operand(p);
    case CN_TOKEN_TEMPLATE:
        return p->outline != NULL && p->outline->takes_bindings ? cn_parse_inner_binding(p)
                                                                : cn_unexpected_operand(p);
    default: return cn_unexpected_operand(p);
    }
    CN_TRY(cn_emit(p, kind, p->token.detail, p->token.span));
    cn_advance(p);
    return CNUM_OK;
}

// arguments: ( [expression, ...] )
static cnum_status argument_list(cn_parser *p, cn_node_kind kind, uint32_t start) {
    uint32_t count = 0;
    CN_TRY(cn_expect(p, '(', "`(` and the method's arguments"));
    while (p->token.kind != ')') {
        CN_TRY(cn_parse_nested(p));
        count++;
        if (!cn_skip(p, ',')) {
            break;
        }
    }
    CN_TRY(cn_expect(p, ')', CN_WANTS_ARGUMENT_END));
    return cn_emit(p, kind, count, cn_since(p, start));
}

// suffix: arguments  |  . name  |  . ( expression ) arguments
static CN_NOINLINE cnum_status suffix(cn_parser *p, uint32_t start) {
    if (!cn_skip(p, '.')) {
        return argument_list(p, CN_NODE_CALL, start);
    }
    if (cn_skip(p, '(')) {
        CN_TRY(cn_parse_nested(p));
        CN_TRY(cn_expect(p, ')', "`)`"));
        return argument_list(p, CN_NODE_METHOD_CALL, start);
    }
    uint32_t length = p->token.span.end - p->token.span.start;
    CN_TRY(cn_expect(p, CN_TOKEN_NAME, "a member's name"));
    return cn_emit(p, CN_NODE_MEMBER, length, cn_since(p, start));
}

// conditional: if expression then expression else expression
static CN_NOINLINE cnum_status conditional(cn_parser *p) {
    uint32_t start = p->token.span.start;
    cn_advance(p);
    CN_TRY(cn_parse_nested(p));
    CN_TRY(cn_emit(p, CN_NODE_THEN, 0, cn_since(p, start)));
    CN_TRY(cn_expect(p, CN_TOKEN_THEN, CN_WANTS_THEN));
    CN_TRY(cn_parse_nested(p));
    CN_TRY(cn_emit(p, CN_NODE_ELSE, 0, cn_since(p, start)));
    CN_TRY(cn_expect(p, CN_TOKEN_ELSE, "`else`"));
    CN_TRY(cn_parse_nested(p));
    return cn_emit(p, CN_NODE_IF, 0, cn_since(p, start));
}

// The group of what a token begins.
static cn_group opening_group(const cn_token *token) {
    if (token->kind == CN_TOKEN_OPERATOR &&
        (token->detail == CNUM_OP_SUB || token->detail == CNUM_OP_XOR)) {
        return CN_PREFIX;
    }
    return token->kind == CN_TOKEN_NOT  ? CN_NOT
           : token->kind == CN_TOKEN_IF ? CN_CONDITIONAL
                                        : CN_PRIMARY;
}

// The group of a binary operator, and CN_PRIMARY for any other token.
static cn_group joining_group(const cn_token *token) {
    if (token->kind == CN_TOKEN_OPERATOR) {
        return cn_operations[token->detail].group;
    }
    return token->kind == CN_TOKEN_AND  ? CN_LOGICAL_AND
           : token->kind == CN_TOKEN_OR ? CN_LOGICAL_OR
                                        : CN_PRIMARY;
}

// postfix: primary suffix...
CN_INLINE cnum_status postfix(cn_parser *p) {
    uint32_t start = p->token.span.start;
    CN_TRY(primary(p));
    while (p->token.kind == '.' || p->token.kind == '(') {
        CN_TRY(suffix(p, start));
    }
    return CNUM_OK;
}

cnum_status cn_skip_operand(cn_parser *p) {
    while (opening_group(&p->token) == CN_PREFIX || p->token.kind == CN_TOKEN_NOT) {
        cn_advance(p);
    }
    return p->token.kind == CN_TOKEN_IF ? conditional(p) : postfix(p);
}

static CN_COLD cnum_status refuse_operand(cn_parser *p, const cn_pending *outer) {
    cn_token inner = p->token;
    CN_TRY(cn_skip_operand(p));
    return cn_needs_parentheses(p, outer, inner);
}

static CN_COLD cnum_status refuse_operator(cn_parser *p, const cn_pending *first,
                                           uint32_t middle_start) {
    cn_span middle = cn_since(p, middle_start);
    cn_token second = p->token;
    cn_advance(p);
    CN_TRY(cn_skip_operand(p));
    return cn_ambiguous(p, first, middle, second);
}

// prefixed: (- | ^ | not) postfix
static CN_NOINLINE cnum_status prefixed(cn_parser *p) {
    cn_pending prefix = {p->token, opening_group(&p->token), p->token.span.start};
    cn_advance(p);
    uint32_t operand = p->token.span.start;
    CN_TRY(opening_group(&p->token) == CN_PRIMARY ? postfix(p) : refuse_operand(p, &prefix));
    cn_group next = joining_group(&p->token);
    if (next != CN_PRIMARY && !cn_may_contain(next, prefix.group)) {
        return refuse_operator(p, &prefix, operand);
    }
    cnum_op op = prefix.token.detail == CNUM_OP_SUB ? CNUM_OP_NEG : CNUM_OP_COMPLEMENT;
    return cn_emit(p, prefix.group == CN_NOT ? CN_NODE_NOT : CN_NODE_OPERATOR, (uint32_t)op,
                   cn_since(p, prefix.start));
}

CN_INLINE cnum_status emit_binary(cn_parser *p, const cn_pending *binary) {
    if (binary->token.kind == CN_TOKEN_OPERATOR) {
        CN_TRY(cn_emit(p, CN_NODE_OPERATOR, binary->token.detail, cn_since(p, binary->start)));
        if (binary->group == CN_BIT_XOR) {
            cn_warn_of_power(p);
        }
        return CNUM_OK;
    }
    return cn_emit(p, CN_NODE_LOGICAL, binary->group == CN_LOGICAL_OR, cn_since(p, binary->start));
}

// expression: conditional  |  (prefixed | postfix), joined by binary operators
//
// An operator waits until one arrives that it cannot hold. Each that waits holds the next, so
// there are at most four: `or`, `==`, `+` and `*`.
cnum_status cn_parse_expression(cn_parser *p) {
    if (p->token.kind == CN_TOKEN_IF) {
        return conditional(p);
    }
    cn_pending waiting[4];
    for (int count = 0;;) {
        uint32_t start = p->token.span.start;
        cn_group opening = opening_group(&p->token);
        if (opening != CN_PRIMARY && count > 0 &&
            !cn_may_contain(waiting[count - 1].group, opening)) {
            return refuse_operand(p, &waiting[count - 1]);
        }
        CN_TRY(opening == CN_PRIMARY ? postfix(p) : prefixed(p));

        cn_group next = joining_group(&p->token);
        while (count > 0 &&
               (next == CN_PRIMARY || !cn_may_contain(waiting[count - 1].group, next))) {
            const cn_pending *last = &waiting[--count];
            if (next != CN_PRIMARY &&
                !(next == last->group ? cn_repeats(next) : cn_may_contain(next, last->group))) {
                return refuse_operator(p, last, start);
            }
            CN_TRY(emit_binary(p, last));
            start = last->start;
        }
        if (next == CN_PRIMARY) {
            return CNUM_OK;
        }
        if (p->token.kind != CN_TOKEN_OPERATOR) {
            CN_TRY(cn_emit(p, CN_NODE_SHORT_CIRCUIT, next == CN_LOGICAL_OR, p->token.span));
        }
        waiting[count++] = (cn_pending){p->token, next, start};
        cn_advance(p);
    }
}
