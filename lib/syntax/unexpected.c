// Messages for tokens that belong nowhere: malformed numbers, other languages' operators, and
// characters pasted from a document. Each gives Carbon's spelling where there is one.

#include "syntax/lexer.h"
#include "text/scan.h"

static cnum_status bad_number(cnum_scope *scope, const char *text, cn_span span) {
    CN_TEXT(message);
    CN_TEXT(fix);
    cn_say_misspelling(&message, &fix, CN_QUOTE(text, span), 0);
    return cn_error_texts(scope, CNUM_ERR_SYNTAX, span, &message, &fix);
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
    {"**", "write `Pow(a, b)`"},
    {"?", "write `if c then a else b`"},
    {"++", "write `x = x + 1;`"},
    {"/*", "a comment starts with `//`, and runs to the end of the line"},
    {"#", "a comment starts with `//`"},
    {"'", "a string stands in double quotes"},
};

static cnum_status host_business(cnum_scope *scope, cn_span span, const char *what, size_t length,
                                 bool is_keyword) {
    return cn_error(scope, CNUM_ERR_SYNTAX, span,
                    is_keyword ? "`%q` is for the host compiler: the evaluator has only constants"
                               : "%q are for the host compiler: the evaluator has only constants",
                    what, length);
}

static cnum_status stray(cnum_scope *scope, const char *text, cn_span span) {
    const char *start = text + span.start;
    if (*start == '[' || *start == ']') {
        return host_business(scope, span, "arrays", strlen("arrays"), false);
    }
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
    return span.end - span.start == 2 ? cn_advise(scope, "write `x = x %q y;`", start, (size_t)1)
                                      : status;
}

cnum_status cn_unexpected(cnum_scope *scope, const char *text, cn_token token, const char *wanted) {
    cn_span span = token.span;
    switch (token.kind) {
    case CN_TOKEN_BAD_NUMBER: return bad_number(scope, text, span);
    case CN_TOKEN_STRAY: return stray(scope, text, span);
    case CN_TOKEN_FOREIGN: return host_business(scope, span, CN_QUOTE(text, span), true);
    case CN_TOKEN_OPEN_STRING:
        return cn_error(scope, CNUM_ERR_SYNTAX, span,
                        "this string has no closing `\"` on its line");
    case CN_TOKEN_END:
        return cn_error(scope, CNUM_ERR_SYNTAX, span, "expected %s, but the text ends", wanted);
    default:
        return cn_error(scope, CNUM_ERR_SYNTAX, span, "expected %s, but found `%q`", wanted,
                        CN_QUOTE(text, span));
    }
}

cnum_status cn_unexpected_operand(cnum_scope *scope, const char *text, cn_token token) {
    bool is_operator = token.kind == CN_TOKEN_OPERATOR;
    if (is_operator && (token.detail == CNUM_OP_MUL || token.detail == CNUM_OP_AND)) {
        const char *what = "pointers, with `*p` and `&x`,";
        return host_business(scope, token.span, what, strlen(what), false);
    }
    cnum_status status = cn_unexpected(scope, text, token, "an expression");
    return is_operator && token.detail == CNUM_OP_ADD
               ? cn_advise(scope, "Carbon has no unary `+`, so leave it out")
               : status;
}
