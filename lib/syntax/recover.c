// Where to go on after a syntax error.
//
// Two things must not happen: code inside the rejected statement runs, or a statement after it is lost.
// So a statement ends at its `;`, after its last block, or before the next declaration, but never
// inside a block or another language's comment. Where those conflict, the first rule wins.

#include "syntax/unexpected.h"

typedef struct {
    const cn_source *source;
    cn_token token, previous;
    bool
        has_head; // it begins with a keyword whose parentheses may hold `var`, as `fn` and `for` do
    bool is_loop; // and also `;`
    bool has_had_block;
    size_t parentheses, brackets;
} recovery;

static bool has_text(const recovery *r, const char *text) {
    return cn_spells(CN_QUOTE(r->source->text, r->token.span), text);
}

// Moves the end of a token that opens a comment, /* or #, to the comment's end. Returns whether it is one.
static bool cover_comment(recovery *r) {
    const char *text = r->source->text;
    uint32_t *end = &r->token.span.end;
    if (r->token.kind != CN_TOKEN_STRAY || (!has_text(r, "#") && !has_text(r, "/*"))) {
        return false;
    }
    bool is_line = has_text(r, "#");
    for (uint32_t start = *end; *end < r->source->len; ++*end) {
        if (is_line ? text[*end] == '\n' || text[*end] == '\r'
                    : *end > start + 1 && text[*end - 2] == '*' && text[*end - 1] == '/') {
            break;
        }
    }
    return true;
}

static void take_token(recovery *r) {
    r->previous = r->token;
    r->token = cn_token_after(r->source, r->token);
}

// The braces that a token opens, less those that it closes. A string that lacks its closing quote has
// swallowed those on the rest of its line.
static ptrdiff_t braces_in(const recovery *r) {
    ptrdiff_t count = 0;
    int kind = r->token.kind;
    bool may_have = kind == '{' || kind == '}' || kind == CN_TOKEN_OPEN_STRING;
    for (uint32_t at = r->token.span.start; may_have && at < r->token.span.end; at++) {
        count += (r->source->text[at] == '{') - (r->source->text[at] == '}');
    }
    return count;
}

// Goes to the token that closes what this one opens, or to the end of the text.
static void skip_braces(recovery *r) {
    for (ptrdiff_t depth = braces_in(r); depth > 0 && r->token.kind != CN_TOKEN_END;) {
        take_token(r);
        depth += cover_comment(r) ? 0 : braces_in(r);
    }
}

// A block stands where an operand could not, and a struct where one could.
static bool opens_block(const recovery *r) {
    int before = r->previous.kind;
    if (r->token.kind == CN_TOKEN_OPEN_STRING || before == CN_TOKEN_ELSE) {
        return r->token.kind == CN_TOKEN_OPEN_STRING || r->has_had_block;
    }
    int after = cn_token_after(r->source, r->token).kind;
    if (before == CN_TOKEN_END || (r->has_head && r->parentheses == 0 && before != CN_TOKEN_ARROW &&
                                   before != CN_TOKEN_THEN && before != CN_TOKEN_IF)) {
        return after != '.' && (after != '}' || before != CN_TOKEN_END);
    }
    return cn_is_atom(r->previous) || before == ')' || before == ']' || before == '}' ||
           before == CN_TOKEN_AUTO || before == CN_TOKEN_CASE_ARROW;
}

// Whether a `;` lies inside the statement, as those of [i32; 4] and of C's `for` do.
static bool holds_semicolon(const recovery *r) {
    cn_token token = r->token;
    while (r->brackets > 0 && (token = cn_token_after(r->source, token)).kind != ';' &&
           token.kind != CN_TOKEN_END) {
        if (token.kind == ']') {
            return true;
        }
    }
    return r->is_loop && r->parentheses > 0;
}

static bool begins_declaration(const recovery *r) {
    int kind = r->token.kind;
    return (kind == CN_TOKEN_LET || kind == CN_TOKEN_VAR || kind == CN_TOKEN_NAMESPACE ||
            kind == CN_TOKEN_FN || kind == CN_TOKEN_PACKAGE) &&
           r->previous.kind != CN_TOKEN_END && !(r->has_head && r->parentheses + r->brackets > 0) &&
           cn_token_after(r->source, r->token).kind == CN_TOKEN_NAME;
}

// Skips the braces that the token opens, if they may hold statements. Returns whether they were the
// statement's last block.
static bool ends_with_block(recovery *r) {
    bool is_block = opens_block(r);
    if (is_block || cn_token_after(r->source, r->token).kind != '.') {
        skip_braces(r);
    }
    r->has_had_block |= is_block;
    int next = cn_token_after(r->source, r->token).kind;
    return is_block && next != CN_TOKEN_ELSE && next != ';';
}

// Takes in the token, and returns whether the statement ends with it.
static bool ends_statement(recovery *r) {
    bool is_first = r->previous.kind == CN_TOKEN_END;
    switch (r->token.kind) {
    case ';': return !holds_semicolon(r);
    case '(': r->parentheses++; return false;
    case '[': r->brackets++; return false;
    case ')': r->parentheses -= r->parentheses > 0; return false;
    case ']': r->brackets -= r->brackets > 0; return false;
    case '{': return ends_with_block(r);
    case '}': return is_first;
    case CN_TOKEN_OPEN_STRING: return braces_in(r) <= 0 || ends_with_block(r);
    default: return cover_comment(r) && is_first;
    }
}

uint32_t cn_recover(const cn_source *source, uint32_t start, bool *is_open) {
    recovery r = {.source = source, .previous.kind = CN_TOKEN_END};
    cn_lex(&r.token, source, start);
    r.is_loop = has_text(&r, "for");
    r.has_head = r.token.kind == CN_TOKEN_FN || cn_begins_host_statement(source, r.token);
    *is_open = false;
    for (; r.token.kind != CN_TOKEN_END; take_token(&r)) {
        if (begins_declaration(&r)) {
            return r.token.span.start;
        }
        if (ends_statement(&r) || r.token.kind == CN_TOKEN_END) {
            *is_open = r.token.kind == CN_TOKEN_END;
            return r.token.span.end;
        }
    }
    return source->len;
}
