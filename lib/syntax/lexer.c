// Splits a program into tokens.

#include "syntax/lexer.h"

#include "literal/literal.h"
#include "ops/table.h"
#include "text/quick.h"
#include "text/scan.h"

// clang-format off
static const struct {
    char word[10];
    uint8_t kind, detail;
} keywords[] = {
    {"as", CN_TOKEN_OPERATOR, CNUM_OP_AS}, {"let", CN_TOKEN_LET, 0}, {"var", CN_TOKEN_VAR, 0},
    {"auto", CN_TOKEN_AUTO, 0}, {"true", CN_TOKEN_BOOL, 1}, {"false", CN_TOKEN_BOOL, 0},
    {"and", CN_TOKEN_AND, 0}, {"or", CN_TOKEN_OR, 0}, {"not", CN_TOKEN_NOT, 0},
    {"if", CN_TOKEN_IF, 0}, {"then", CN_TOKEN_THEN, 0}, {"else", CN_TOKEN_ELSE, 0},
    {"namespace", CN_TOKEN_NAMESPACE, 0}, {"package", CN_TOKEN_PACKAGE, 0}, {"fn", CN_TOKEN_FN, 0},
    {"template", CN_TOKEN_TEMPLATE, 0}, {"match", CN_TOKEN_MATCH, 0}, {"return", CN_TOKEN_RETURN, 0},
    {"class", CN_TOKEN_FOREIGN, 0}, {"interface", CN_TOKEN_FOREIGN, 0}, {"array", CN_TOKEN_FOREIGN, 0},
    {"import", CN_TOKEN_FOREIGN, 0}, {"impl", CN_TOKEN_FOREIGN, 0}, {"while", CN_TOKEN_FOREIGN, 0},
    {"for", CN_TOKEN_FOREIGN, 0},
};
// clang-format on

typedef struct {
    const char *at, *end;
} cursor;

static char peek(const cursor *c, ptrdiff_t ahead) {
    return (char)(c->end - c->at > ahead ? c->at[ahead] : '\0');
}

static bool is_word_character(char c) {
    return cn_is_letter(c) || cn_is_digit(c) || c == '_';
}

static bool is_line_end(char c) {
    return c == '\n' || c == '\r';
}

static void skip_space_and_comments(cursor *c) {
    for (;;) {
        char first = peek(c, 0);
        if (first == ' ' || (first >= '\t' && first <= '\r')) {
            c->at++;
        } else if (first == '/' && peek(c, 1) == '/') {
            while (c->at != c->end && !is_line_end(*c->at)) {
                c->at++;
            }
        } else {
            return;
        }
    }
}

static void lex_word(cn_token *token, cursor *c) {
    const char *start = c->at;
    while (is_word_character(peek(c, 0))) {
        c->at++;
    }
    size_t length = (size_t)(c->at - start);
    token->kind = CN_TOKEN_NAME;
    for (size_t i = 0; i < CN_COUNT(keywords); i++) {
        if (keywords[i].word[0] == *start && cn_spells(start, length, keywords[i].word)) {
            token->kind = keywords[i].kind;
            token->detail = keywords[i].detail;
            return;
        }
    }
}

// A point or a letter right after a number is part of it, and so is the sign of an exponent.
static void skip_number(cursor *c) {
    char exponent_letter = (char)(peek(c, 0) == '0' && (peek(c, 1) | 0x20) == 'x' ? 'p' : 'e');
    for (c->at++;; c->at++) {
        char next = peek(c, 0);
        bool is_sign = (next == '+' || next == '-') && (c->at[-1] | 0x20) == exponent_letter;
        if (!is_word_character(next) && next != '.' &&
            !((is_sign || next == '\'') && is_word_character(peek(c, 1)))) {
            return;
        }
    }
}

// The commonest token, in one pass: up to nine digits, and nothing after them that would belong.
static bool lex_small(cn_token *token, cursor *c) {
    uint64_t value = 0;
    const char *end = cn_quick_digits(&value, c->at, c->end);
    char next = (char)(end != c->end ? *end : '\0');
    if (end - c->at > 9 || (*c->at == '0' && end - c->at > 1) || is_word_character(next) ||
        next == '.' || next == '\'') {
        return false;
    }
    c->at = end;
    token->kind = CN_TOKEN_SMALL;
    token->detail = (uint32_t)value;
    return true;
}

static void lex_number(cn_token *token, cursor *c, uint32_t flags) {
    const char *start = c->at;
    skip_number(c);
    size_t length = (size_t)(c->at - start);
    cn_quick_number quick;
    cn_spelling spelling;
    if (CN_FAST && flags == 0 && cn_quick_scan(&quick, start, length, 0) &&
        cn_magnitude(quick.exponent) <= CN_MAX_DECIMAL_EXPONENT) {
        token->kind = CN_TOKEN_NUMBER;
    } else if (cn_scan_number(&spelling, start, length, flags) == CN_FLAW_NONE) {
        token->kind = CN_TOKEN_NUMBER;
        token->detail = cn_reading_work(&spelling);
    } else {
        token->kind = CN_TOKEN_BAD_NUMBER;
    }
}

static void lex_string(cn_token *token, cursor *c) {
    for (c->at++; c->at != c->end && !is_line_end(*c->at); c->at++) {
        if (*c->at == '"') {
            c->at++;
            token->kind = CN_TOKEN_STRING;
            return;
        }
        c->at += *c->at == '\\' && (peek(c, 1) == '"' || peek(c, 1) == '\\');
    }
    token->kind = CN_TOKEN_OPEN_STRING;
}

// Two characters that make one token, whether or not it is one of Carbon's.
static bool is_digraph(char first, char second) {
    switch (second) {
    case '=':
        return first == '=' || first == '!' || first == '<' || first == '>' || first == '+' ||
               first == '-' || first == '*' || first == '/' || first == '%' || first == '&' ||
               first == '|' || first == '^';
    case '>': return first == '>' || first == '-' || first == '=';
    case '!': return first == ':';
    case '*': return first == '*' || first == '/';
    case '<':
    case '&':
    case '|':
    case '+': return first == second;
    default: return false;
    }
}

CN_INLINE bool has_symbol(const char *symbol, char first, char second) {
    return symbol != NULL && symbol[0] == first && symbol[1] == second;
}

static void lex_symbol(cn_token *token, cursor *c) {
    char first = *c->at;
    char second = (char)(is_digraph(first, peek(c, 1)) ? c->at[1] : '\0');
    c->at += second == '\0' ? 1 : 2;
    // A chain of comparisons with constants, one for each row of the table that has a symbol.
#define OPERATION(constant, name, arity, entries, shape, kinds, integers, floats, ...)             \
    if (arity == 2 && has_symbol((cn_operation){__VA_ARGS__}.symbol, first, second)) {             \
        token->kind = CN_TOKEN_OPERATOR;                                                           \
        token->detail = CNUM_OP_##constant;                                                        \
        return;                                                                                    \
    }
#include "ops/operations.def"
    token->kind = second == '>'   ? first == '-' ? CN_TOKEN_ARROW : CN_TOKEN_CASE_ARROW
                  : second == '!' ? CN_TOKEN_BANG_COLON
                                  : CN_TOKEN_STRAY;
}

// The tokens that take a call, or many registers. The others are quicker without them.
static CN_NOINLINE void lex_long(cn_token *token, cursor c, const cn_source *source) {
    uint32_t code;
    if (cn_is_digit(*c.at) || *c.at == '.') {
        lex_number(token, &c, source->spelling);
    } else if (is_word_character(*c.at)) {
        lex_word(token, &c);
    } else if (*c.at == '"') {
        lex_string(token, &c);
    } else {
        c.at += cn_decode_utf8(&code, c.at, (size_t)(c.end - c.at));
        token->kind = CN_TOKEN_STRAY;
    }
    token->span.end = (uint32_t)(c.at - source->text);
}

// Returns false, and takes nothing, for a token of lex_long.
CN_INLINE bool lex_short(cn_token *token, cursor *c) {
    char first = *c->at;
    if (cn_is_digit(first)) {
        return CN_FAST && lex_small(token, c);
    }
    if (first == '(' || first == ')' || first == ',' || first == ';' || first == '{' ||
        first == '}' || first == '[' || first == ']' || (first == ':' && peek(c, 1) != '!') ||
        (first == '.' && !cn_is_digit(peek(c, 1))) ||
        (first == '=' && peek(c, 1) != '=' && peek(c, 1) != '>')) {
        token->kind = (unsigned char)*c->at++;
        return true;
    }
    if (is_word_character(first) || first == '"' || first == '.' || (unsigned char)first >= 0x80) {
        return false;
    }
    lex_symbol(token, c);
    return true;
}

void cn_lex(cn_token *token, const cn_source *source, uint32_t offset) {
    const char *text = source->text;
    cursor c = {text + offset, text + source->len};
    skip_space_and_comments(&c);
    *token = (cn_token){.kind = CN_TOKEN_END, .span.start = (uint32_t)(c.at - text)};
    if (c.at == c.end || lex_short(token, &c)) {
        token->span.end = (uint32_t)(c.at - text);
    } else {
        lex_long(token, c, source);
    }
}

bool cn_is_sized_word(const char *word, size_t length) {
    size_t digits = 1;
    while (digits < length && cn_is_digit(word[digits])) {
        digits++;
    }
    return length > 1 && digits == length && (*word == 'i' || *word == 'u' || *word == 'f');
}

bool cn_is_type_word(const char *word, size_t length) {
    return (cn_is_sized_word(word, length) && word[1] != '0') || cn_spells(word, length, "bool") ||
           cn_spells(word, length, "type");
}
