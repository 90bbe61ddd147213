// Where to go on after a syntax error.
//
// Two things must not happen: code inside the rejected statement runs, or a statement after it is
// lost. So a statement ends at its `;`, after its last block, or before the next declaration, but
// never inside a block or another language's comment. Where those conflict, the first rule wins.

#include "syntax/unexpected.h"

// How many tokens are searched for what closes a struct, a bracket or a loop's head.
enum { MOST_TOKENS_AHEAD = 200 };

typedef struct {
    const cn_source *source;
    cn_token first, previous, token;
    bool has_head; // its keyword is followed by a head and a block, as `fn` and `for` are
    bool has_had_block;
    size_t parentheses, brackets, structs; // that are open
} recovery;

static bool has_text(const recovery *r, cn_token token, const char *text) {
    return cn_spells(CN_QUOTE(r->source->text, token.span), text);
}

static int next_kind(const recovery *r) {
    return cn_token_after(r->source, r->token).kind;
}

// ---- Tokens

// If the token opens a comment of another language, moves its end to that of the comment.
static bool cover_comment(recovery *r) {
    const char *text = r->source->text;
    uint32_t *end = &r->token.span.end;
    bool is_line = has_text(r, r->token, "#");
    if (!is_line && !has_text(r, r->token, "/*")) {
        return false;
    }
    for (uint32_t start = *end; *end < r->source->len; ++*end) {
        if (is_line ? text[*end] == '\n' || text[*end] == '\r'
                    : *end > start + 1 && text[*end - 2] == '*' && text[*end - 1] == '/') {
            break;
        }
    }
    return true;
}

// A character in single quotes counts as one token.
static void take_token(recovery *r) {
    r->previous = r->token;
    r->token = cn_token_after(r->source, r->token);
    uint32_t *end = &r->token.span.end;
    if (has_text(r, r->token, "'") && r->source->len - *end >= 2 &&
        r->source->text[*end + 1] == '\'') {
        *end += 2;
    }
}

// 1 if the token opens a brace, -1 if it closes one. A string that lacks its closing quote has
// swallowed the rest of its line, and a brace at the very end of that was surely meant as one.
static int brace_in(const recovery *r) {
    int kind = r->token.kind;
    if (kind == CN_TOKEN_OPEN_STRING) {
        const char *last = r->source->text + r->token.span.end - 1;
        while (*last == ' ' || *last == '\t') {
            last--;
        }
        kind = (unsigned char)*last;
    }
    return (kind == '{') - (kind == '}');
}

// ---- Braces

// Goes to the token that closes what this one opens, or to the end of the text.
static void skip_braces(recovery *r) {
    for (ptrdiff_t depth = 1; depth > 0 && r->token.kind != CN_TOKEN_END;) {
        take_token(r);
        depth += cover_comment(r) ? 0 : brace_in(r);
    }
}

static bool opens_block(const recovery *r) {
    if (r->token.kind == CN_TOKEN_OPEN_STRING || cn_ends_operand(r->previous)) {
        return true; // no operand can stand here
    }
    if (r->previous.kind == CN_TOKEN_ELSE && (r->has_had_block || r->first.kind == CN_TOKEN_ELSE)) {
        return true;
    }
    // An operand can, so in a declaration or an expression this is a struct, if a malformed one.
    if (r->previous.kind != CN_TOKEN_END && !(r->has_head && r->parentheses == 0)) {
        return false;
    }
    bool wants_operand = r->previous.kind == CN_TOKEN_END || r->previous.kind == CN_TOKEN_ARROW;
    return next_kind(r) != '.' && !(next_kind(r) == '}' && wants_operand);
}

// Skips the braces that the token opens, unless they begin as a struct does. Returns whether they
// were the statement's last block.
static bool ends_with_block(recovery *r) {
    bool is_block = opens_block(r);
    if (!is_block && next_kind(r) == '.') {
        r->structs++;
        return false;
    }
    skip_braces(r);
    r->has_had_block |= is_block;
    cn_token next = cn_token_after(r->source, r->token);
    return is_block && next.kind != CN_TOKEN_ELSE && next.kind != ';' &&
           !cn_is_operator_token(next, CNUM_OP_AS);
}

// ---- The end

static bool closes_soon(const recovery *r, int opening, int closing) {
    cn_token token = r->token;
    for (int count = 0, depth = 1; count < MOST_TOKENS_AHEAD && token.kind != CN_TOKEN_END;
         count++) {
        token = cn_token_after(r->source, token);
        if ((depth += (token.kind == opening) - (token.kind == closing)) == 0) {
            return true;
        }
    }
    return false;
}

// Whether the token lies inside the statement, as the `;` of [i32; 4] and of C's `for` do.
static bool is_enclosed(const recovery *r) {
    return (r->brackets > 0 && closes_soon(r, '[', ']')) ||
           (r->structs > 0 && closes_soon(r, '{', '}')) ||
           (r->parentheses > 0 && r->has_head && closes_soon(r, '(', ')'));
}

static bool begins_declaration(const recovery *r) {
    int kind = r->token.kind;
    if (r->previous.kind == CN_TOKEN_END ||
        (kind != CN_TOKEN_LET && kind != CN_TOKEN_VAR && kind != CN_TOKEN_NAMESPACE &&
         kind != CN_TOKEN_FN && kind != CN_TOKEN_PACKAGE)) {
        return false;
    }
    bool is_controlled =
        (r->first.kind == CN_TOKEN_IF || r->first.kind == CN_TOKEN_FOREIGN) &&
        (r->previous.kind == ')' || r->previous.kind == CN_TOKEN_ELSE); // a body without braces
    bool is_parameter = r->has_head && (r->previous.kind == '(' || r->previous.kind == ',');
    return next_kind(r) == CN_TOKEN_NAME && !is_controlled && !is_parameter && !is_enclosed(r);
}

// Takes in the token, and returns whether the statement ends with it.
static bool ends_statement(recovery *r) {
    bool is_first = r->previous.kind == CN_TOKEN_END;
    switch (r->token.kind) {
    case ';': return !is_enclosed(r);
    case '(': r->parentheses++; return false;
    case '[': r->brackets++; return false;
    case ')': r->parentheses -= r->parentheses > 0; return false;
    case ']': r->brackets -= r->brackets > 0; return false;
    case '{': return ends_with_block(r);
    case '}': r->structs -= r->structs > 0; return is_first;
    case CN_TOKEN_OPEN_STRING: return brace_in(r) <= 0 || ends_with_block(r);
    default: return cover_comment(r) && is_first;
    }
}

uint32_t cn_recover(const cn_source *source, uint32_t start, bool *is_open) {
    recovery r = {.source = source, .token = {.kind = CN_TOKEN_END, .span = {start, start}}};
    take_token(&r);
    r.first = r.token;
    r.has_head = r.first.kind == CN_TOKEN_FN || cn_begins_host_statement(source, r.first);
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
