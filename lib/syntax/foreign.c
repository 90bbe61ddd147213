// Habits from other languages, and what to write instead.

#include "syntax/foreign.h"

// ---- Types

// clang-format off
static const struct {
    char word[10];
    cnum_type type;
} foreign_types[] = {
    {"char", CNUM_I8}, {"short", CNUM_I16}, {"int", CNUM_I32}, {"signed", CNUM_I32},
    {"unsigned", CNUM_U32}, {"uint", CNUM_U32}, {"long", CNUM_I64}, {"byte", CNUM_U8},
    {"size_t", CNUM_U64}, {"ssize_t", CNUM_I64}, {"ptrdiff_t", CNUM_I64}, {"intptr_t", CNUM_I64},
    {"uintptr_t", CNUM_U64}, {"usize", CNUM_U64}, {"isize", CNUM_I64}, {"__int128", CNUM_I128},
    {"half", CNUM_F16}, {"float", CNUM_F32}, {"double", CNUM_F64}, {"bfloat16", CNUM_BF16},
};
// clang-format on

// uint8_t, int64, float32 and _Float16.
static bool find_numbered_type(cnum_type *type, const char *word, size_t length) {
    static const char *const stems[] = {"int", "uint", "float", "_Float"};
    length -= length > 2 && memcmp(word + length - 2, "_t", 2) == 0 ? 2 : 0;
    for (size_t i = 0; i < CN_COUNT(stems); i++) {
        size_t skip = strlen(stems[i]);
        char ours[8] = {"iuff"[i]};
        if (length > skip && length - skip < sizeof ours && memcmp(word, stems[i], skip) == 0) {
            memcpy(ours + 1, word + skip, length - skip);
            return cnum_type_parse(type, ours, length - skip + 1) == CNUM_OK;
        }
    }
    return false;
}

bool cn_find_foreign_type(cnum_type *type, const char *word, size_t length) {
    for (size_t i = 0; i < CN_COUNT(foreign_types); i++) {
        if (cn_spells(word, length, foreign_types[i].word)) {
            *type = foreign_types[i].type;
            return true;
        }
    }
    return find_numbered_type(type, word, length);
}

// Reads words such as `unsigned long` or `u8` up to a `)`. Returns whether they name a type of
// numbers.
static bool read_cast_type(cnum_type *type, const cn_source *source, cn_token *token) {
    bool is_unsigned = false;
    size_t count = 0;
    *type = CNUM_I32;
    for (; token->kind == CN_TOKEN_NAME; *token = cn_token_after(source, *token), count++) {
        cnum_type named;
        if (cnum_type_parse(&named, CN_QUOTE(source->text, token->span)) != CNUM_OK &&
            !cn_find_foreign_type(&named, CN_QUOTE(source->text, token->span))) {
            return false;
        }
        is_unsigned |= cn_is_word_token(source, *token, "unsigned");
        bool is_long_double = named == CNUM_F64 && *type == CNUM_I64;
        *type = is_long_double ? CNUM_F80 : count > 0 && cn_width(named) == 32 ? *type : named;
    }
    *type = is_unsigned ? cn_type(CNUM_KIND_UINT, cn_width(*type)) : *type;
    return count > 0 && token->kind == ')' && cn_is(*type, CN_SIZED_NUMBERS);
}

cnum_status cn_refuse_cast(cn_parser *p, uint32_t start) {
    cnum_type type;
    cn_token token;
    cn_lex(&token, p->source, start + 1);
    if (!read_cast_type(&type, p->source, &token)) {
        return CNUM_OK;
    }
    p->token = token;
    cn_advance(p);
    uint32_t operand = p->token.span.start;
    CN_TRY(cn_descend(p));
    CN_TRY(cn_skip_operand(p));
    cn_error(p->scope, CNUM_ERR_SYNTAX, cn_since(p, start), "a cast is not written as in C");
    return cn_advise(p->scope, "write `Wrap.Convert(%e, %t)`, which converts as C does",
                     CN_QUOTE(p->source->text, cn_since(p, operand)), type);
}

// ---- Statements

const char *cn_advice_on_habit(const cn_parser *p, const char *wanted) {
    const char *text = p->source->text;
    const cn_node *last = p->count > 0 ? cn_node_at(p, p->count - 1) : NULL;
    if (last != NULL && last->kind == CN_NODE_OPERATOR) { // whose operand the name may be
        last--;
    }
    bool follows_name =
        last != NULL && last->kind == CN_NODE_NAME && last->span.end == p->previous_end;
    cnum_type type;
    if (follows_name && p->token.kind == CN_TOKEN_NAME) {
        if (cn_spells(CN_QUOTE(text, last->span), "mut")) {
            return "a variable is `var x: T = e;`";
        }
        if (cn_find_foreign_type(&type, CN_QUOTE(text, last->span)) ||
            cn_is_type_word(CN_QUOTE(text, last->span))) {
            return cn_find_foreign_type(&type, CN_QUOTE(text, p->token.span))
                       ? "a type is one word, such as `u64` or `f80`"
                   : strcmp(wanted, CN_WANTS_ARGUMENT_END) == 0
                       ? ""
                       : "a declaration is `var x: T = e;`, and a function is `fn F(x: T) -> T { "
                         "... }`";
        }
    }
    switch (p->token.kind) {
    case ':': return cn_token_after(p->source, p->token).kind == ':' ? "a member is `u8.Max`" : "";
    case ')':
        return p->previous_end > 0 && text[p->previous_end - 1] == '('
                   ? "there are no tuples, and the empty value is `{}`"
                   : "";
    case '{':
        return strcmp(wanted, CN_WANTS_THEN) == 0 && p->outline != NULL
                   ? "put the condition in parentheses"
                   : "";
    case '}':
        return strcmp(wanted, CN_WANTS_STATEMENT_END) == 0 && p->outline != NULL
                   ? "a statement ends with `;`, and a result is `return e;`"
                   : "";
    default: return "";
    }
}
