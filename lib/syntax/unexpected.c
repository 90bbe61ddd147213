// Messages for tokens that belong nowhere: malformed numbers, other languages' operators, and
// characters pasted from a document. Each gives Carbon's spelling where there is one.

#include "syntax/unexpected.h"

#include "syntax/foreign.h"
#include "text/scan.h"

static cnum_status bad_number(cn_parser *p) {
    CN_TEXT(message);
    CN_TEXT(fix);
    cn_say_misspelling(&message, &fix, CN_QUOTE(p->source->text, p->token.span),
                       p->source->spelling);
    return cn_error_texts(p->scope, CNUM_ERR_SYNTAX, p->token.span, &message, &fix);
}

// ---- Characters

static const struct {
    uint32_t code;
    const char *name, *instead; // NULL if nothing should take its place
} lookalikes[] = {
    {0x00A0, "no-break space", "a plain space"},
    {0x00D7, "multiplication sign", "`*`"},
    {0x00F7, "division sign", "`/`"},
    {0x2009, "thin space", "a plain space"},
    {0x200B, "zero-width space", NULL},
    {0x2013, "en dash", "`-`"},
    {0x2014, "em dash", "`-`"},
    {0x2018, "left curly quote", "`\"`"},
    {0x2019, "right curly quote", "`\"`"},
    {0x201C, "left curly double quote", "`\"`"},
    {0x201D, "right curly double quote", "`\"`"},
    {0x202F, "narrow no-break space", "a plain space"},
    {0x2212, "minus sign", "`-`"},
    {0x2260, "not-equal sign", "`!=`"},
    {0x2264, "less-or-equal sign", "`<=`"},
    {0x2265, "greater-or-equal sign", "`>=`"},
    {0x3000, "ideographic space", "a plain space"},
    {0xFEFF, "byte-order mark", NULL},
};

static cnum_status bad_character(cnum_scope *scope, const char *text, cn_span span) {
    uint32_t code;
    cn_decode_utf8(&code, CN_QUOTE(text, span));
    CN_TEXT(hex);
    if (code == CN_MALFORMED) {
        cn_write_hex(&hex, (unsigned char)text[span.start], 2);
        cn_error(scope, CNUM_ERR_SYNTAX, span, "the byte 0x%q is not UTF-8", hex.bytes, hex.length);
        return cn_advise(scope, "save the file as UTF-8");
    }
    cn_write_hex(&hex, code, 4);
    for (size_t i = 0; i < CN_COUNT(lookalikes); i++) {
        if (lookalikes[i].code == code) {
            cn_error(scope, CNUM_ERR_SYNTAX, span, "the %s U+%q is no part of Carbon",
                     lookalikes[i].name, hex.bytes, hex.length);
            const char *instead = lookalikes[i].instead;
            return cn_advise(scope, instead != NULL ? "write %s in its place" : "delete it",
                             instead);
        }
    }
    cnum_status status = cn_error(scope, CNUM_ERR_SYNTAX, span,
                                  "the character U+%q may stand only in a string or a comment",
                                  hex.bytes, hex.length);
    if (code == 0x1B) {
        return cn_advise(scope,
                         "it begins a terminal's colour code, so copy the text without colours");
    }
    return code == 0
               ? cn_advise(scope,
                           "if the file is UTF-16 without a byte-order mark, save it as UTF-8")
               : status;
}

// ---- Operators

static const struct {
    const char *spelling, *advice;
} foreign_operators[] = {
    {"~", "the complement is `^x`"},
    {"!", "the negation of a bool is `not x`"},
    {"&&", "write `and`"},
    {"||", "write `or`"},
    {"**", "a power is `Pow(a, b)`"},
    {"?", "a choice is `if c then a else b`"},
    {"++", "an increment is `x = x + 1;`"},
    {"/*", "a comment starts with `//`, and runs to the end of the line"},
    {"#", "a comment starts with `//`"},
    {"'", "a string stands in double quotes"},
};

cnum_status cn_leave_to_host(cn_parser *p, cn_span span, const char *things) {
    static const char why[] =
        "for the host compiler: the evaluator has only constants and functions";
    return things != NULL ? cn_error(p->scope, CNUM_ERR_SYNTAX, span, "%s are %s", things, why)
                          : cn_error(p->scope, CNUM_ERR_SYNTAX, span, "`%q` is %s",
                                     CN_QUOTE(p->source->text, span), why);
}

static cnum_status stray(cnum_scope *scope, const char *text, cn_span span) {
    const char *start = text + span.start;
    if ((unsigned char)*start < ' ' || (unsigned char)*start > '~') {
        return bad_character(scope, text, span);
    }
    cnum_status status = cn_error(scope, CNUM_ERR_SYNTAX, span, "`%q` is not an operator here",
                                  CN_QUOTE(text, span));
    for (size_t i = 0; i < CN_COUNT(foreign_operators); i++) {
        if (cn_spells(CN_QUOTE(text, span), foreign_operators[i].spelling)) {
            return cn_advise(scope, "%s", foreign_operators[i].advice);
        }
    }
    return span.end - span.start == 2
               ? cn_advise(scope, "the long form is `x = x %q (y);`", start, (size_t)1)
               : status;
}

static const char pointer_types[] = "pointer types, as in `i32*`,";

// Whether the last token was the `*` of a pointer type, as far as the next one shows.
static bool is_after_pointer_type(const cn_parser *p) {
    if (p->count == 0 || p->source->text[p->previous_end - 1] != '*') {
        return false;
    }
    return p->is_in_type ||
           cn_is_type_word(CN_QUOTE(p->source->text, cn_node_at(p, p->count - 1)->span));
}

// A keyword that has its place, but not here. Returns where that is, or NULL.
static const char *place_of_keyword(const cn_parser *p) {
    switch (p->token.kind) {
    case CN_TOKEN_MATCH:
    case CN_TOKEN_RETURN: return p->outline == NULL ? "in a function" : NULL;
    case CN_TOKEN_FN:
    case CN_TOKEN_NAMESPACE:
    case CN_TOKEN_PACKAGE: return p->outline != NULL ? "outside of a function" : NULL;
    case CN_TOKEN_TEMPLATE: return "in a function's parameters, or after `let`";
    default: return NULL;
    }
}

cnum_status cn_unexpected(cn_parser *p, const char *wanted) {
    const char *text = p->source->text;
    cn_span span = p->token.span;
    CN_TRY(cn_refuse_grouped_digits(p));
    switch (p->token.kind) {
    case '[': return cn_leave_to_host(p, span, "arrays");
    case CN_TOKEN_FOREIGN: return cn_leave_to_host(p, span, NULL);
    case CN_TOKEN_STRAY:
        return p->is_in_type && text[span.start] == '*' ? cn_leave_to_host(p, span, pointer_types)
                                                        : stray(p->scope, text, span);
    case CN_TOKEN_OPEN_STRING:
        return cn_error(p->scope, CNUM_ERR_SYNTAX, span,
                        "this string has no closing `\"` on its line");
    case CN_TOKEN_END:
        // It is missing right after the last token, and not after the comments and empty lines that
        // follow.
        p->has_run_out = true;
        return cn_error(p->scope, CNUM_ERR_SYNTAX, cn_since(p, p->previous_end),
                        "expected %s, but the text ends", wanted);
    default:
        cn_error(p->scope, CNUM_ERR_SYNTAX, span, "expected %s, but found `%q`", wanted,
                 CN_QUOTE(text, span));
        return cn_advise(p->scope, "%s", cn_advice_on_habit(p, wanted));
    }
}

cnum_status cn_unexpected_operand(cn_parser *p) {
    cn_token token = p->token;
    if (token.kind == CN_TOKEN_BAD_NUMBER) {
        CN_TRY(cn_refuse_grouped_digits(p));
        return bad_number(p);
    }
    if (is_after_pointer_type(p)) {
        return cn_leave_to_host(p, cn_since(p, p->previous_end - 1), pointer_types);
    }
    if (cn_is_operator_token(token, CNUM_OP_MUL) || cn_is_operator_token(token, CNUM_OP_AND)) {
        return cn_leave_to_host(p, token.span, "pointers, with `*p` and `&x`,");
    }
    if (place_of_keyword(p) != NULL) {
        cnum_status status =
            cn_error(p->scope, CNUM_ERR_SYNTAX, token.span, "`%q` may stand only %s",
                     CN_QUOTE(p->source->text, token.span), place_of_keyword(p));
        return p->outline != NULL && token.kind != CN_TOKEN_TEMPLATE
                   ? cn_advise(p->scope,
                               "if the function before this has ended, its `}` is missing")
                   : status;
    }
    cnum_status status = cn_unexpected(p, "an expression");
    return cn_is_operator_token(token, CNUM_OP_ADD)
               ? cn_advise(p->scope, "Carbon has no unary `+`, so leave it out")
               : status;
}
