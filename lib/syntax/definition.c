// The grammar of the names and signatures that the host defines.

#include "syntax/grammar.h"

// parameter: [word :] (auto | expression)
static cnum_status host_parameter(cn_parser *p) {
    if (p->token.kind == CN_TOKEN_NAME && cn_token_after(p->source, p->token).kind == ':') {
        cn_advance(p);
        cn_advance(p);
    }
    cn_span span = p->token.span;
    return cn_skip(p, CN_TOKEN_AUTO) ? cn_emit(p, CN_NODE_AUTO, 0, span) : cn_parse_expression(p);
}

// signature: ( [parameter, ...] ) [-> expression]
static cnum_status host_signature(cn_parser *p, cn_statement *statement) {
    CN_TRY(cn_expect(p, '(', "`(` and the parameters' types"));
    while (p->token.kind != ')') {
        CN_TRY(host_parameter(p));
        if (!cn_skip(p, ',')) {
            break;
        }
    }
    CN_TRY(cn_expect(p, ')', CN_WANTS_ARGUMENT_END));
    statement->type_end = p->count;
    return cn_skip(p, CN_TOKEN_ARROW) ? cn_parse_expression(p) : CNUM_OK;
}

cnum_status cn_parse_definition(cn_parser *p, cn_statement *statement, bool has_name,
                                bool has_signature) {
    *statement = cn_begin(p, CN_SIGNATURE);
    CN_TRY(has_name ? cn_parse_name(p, statement) : CNUM_OK);
    CN_TRY(has_signature ? host_signature(p, statement) : CNUM_OK);
    statement->value_end = p->count;
    statement->span.end = p->previous_end;
    return cn_expect(p, CN_TOKEN_END, "nothing more");
}
