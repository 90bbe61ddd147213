// Messages for tokens that belong nowhere: malformed numbers, other languages' operators, and
// characters pasted from a document. Each gives Carbon's spelling where there is one.

#include "eval/lexer.h"
#include "text/scan.h"

// ---- Numbers

static void write_digits(cn_text *text, cn_digits digits, bool without_leading_zeros) {
    const char *at = digits.start;
    while (without_leading_zeros && at < digits.end && (*at == '0' || !cn_is_digit(*at))) {
        at++;
    }
    cn_write(text, "0", at == digits.end);
    for (; at < digits.end; at++) {
        cn_write_char(text, (char)(*at == '\'' ? '_' : cn_is_letter(*at) ? *at & ~0x20 : *at));
    }
}

// A number of the relaxed spelling, in Carbon's.
static void respell(cn_text *text, const cn_spelling *number) {
    cn_write_string(text, cn_radix_prefix(number->radix));
    write_digits(text, number->whole, number->radix == 10);
    if (number->is_real) {
        cn_write_char(text, '.');
        write_digits(text, number->fraction, false);
    }
    if (number->exponent.start != number->exponent.end) {
        cn_write_char(text, number->radix == 16 ? 'p' : 'e');
        cn_write(text, "-", number->has_negative_exponent);
        write_digits(text, number->exponent, false);
    }
}

// Finds the type that a suffix of C or Rust asks for, if it is one of theirs and suits the number.
static bool find_suffix_type(cnum_type *type, const char *suffix, size_t length, bool is_real) {
    if (cnum_type_parse(type, suffix, length) == CNUM_OK) {
        return cn_is(*type, is_real ? CN_FLOATS : CN_SIZED_NUMBERS);
    }
    size_t u = 0;
    size_t l = 0;
    for (size_t i = 0; i < length; i++) {
        u += (suffix[i] | 0x20) == 'u';
        l += (suffix[i] | 0x20) == 'l';
    }
    bool is_single = length == 1 && (*suffix | 0x20) == 'f';
    *type = is_single ? CNUM_F32
            : is_real ? CNUM_F64
                      : cn_type(u > 0 ? CNUM_KIND_UINT : CNUM_KIND_INT, l > 0 ? 64 : 32);
    return is_single || l + (is_real ? 0 : u) == length;
}

static cnum_status advise_on_number(cnum_scope *scope, const char *start, size_t length) {
    cn_spelling number;
    cn_flaw flaw = cn_scan_number(&number, start, length, true);
    const char *suffix = number.stop + (flaw == CN_FLAW_SEPARATOR);
    size_t suffix_length = (size_t)(start + length - suffix);
    bool has_suffix = suffix_length > 0 && cn_is_letter(*suffix) &&
                      (flaw == CN_FLAW_SUFFIX || flaw == CN_FLAW_SEPARATOR);
    if (has_suffix) {
        flaw = cn_scan_number(&number, start, (size_t)(number.stop - start), true);
    }
    cnum_type type = CNUM_INT_LITERAL;
    if ((flaw != CN_FLAW_NONE && flaw != CN_FLAW_LEADING_ZERO) ||
        (has_suffix && !find_suffix_type(&type, suffix, suffix_length, number.is_real))) {
        return scope->diagnostic.status;
    }
    CN_TEXT(proper);
    respell(&proper, &number);
    CN_TRY(cn_diagnose(scope, proper.status, scope->diagnostic.span));
    if (has_suffix) {
        return cn_advise(scope, "write `%q as %t`", proper.bytes, proper.length, type);
    }
    bool may_be_octal =
        flaw == CN_FLAW_LEADING_ZERO && !memchr(start, '8', length) && !memchr(start, '9', length);
    return cn_advise(scope,
                     may_be_octal ? "write `%q` for decimal, or `0o%q` for octal" : "write `%q`",
                     proper.bytes, proper.length, proper.bytes, proper.length);
}

static cnum_status bad_number(cnum_scope *scope, const char *text, cn_span span) {
    static const char *const complaints[] = {
        [CN_FLAW_NO_DIGITS] = "needs digits on both sides of its point, and after its prefix",
        [CN_FLAW_LEADING_ZERO] = "has a leading zero",
        [CN_FLAW_CASE] =
            "has a letter in the wrong case: digits are upper case, and the rest lower",
        [CN_FLAW_SEPARATOR] = "has a `_` that does not stand between two digits",
        [CN_FLAW_DIGIT] = "has a digit that its radix lacks",
        [CN_FLAW_POINT] = "has a point, which only decimal and hexadecimal numbers may",
        [CN_FLAW_NO_POINT] = "has an exponent but no point",
        [CN_FLAW_EMPTY_EXPONENT] = "has no digits in its exponent",
        [CN_FLAW_SUFFIX] = "has a suffix, and Carbon's numbers have none",
    };
    cn_spelling number;
    cn_flaw flaw = cn_scan_number(&number, CN_QUOTE(text, span), false);
    const char *complaint = complaints[flaw];
    if (flaw == CN_FLAW_SUFFIX && !cn_is_letter(*number.stop)) {
        complaint = *number.stop == '\'' ? "separates its digits with `'`" : "goes on past its end";
    }
    cn_error(scope, CNUM_ERR_SYNTAX, span, "the number `%q` %s", CN_QUOTE(text, span), complaint);
    return advise_on_number(scope, CN_QUOTE(text, span));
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
