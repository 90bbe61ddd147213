// Habits from other languages and from prose, and what to write instead.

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
                   : strcmp(wanted, "`,` or `)`") == 0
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
        return strcmp(wanted, "`then`") == 0 && p->outline != NULL
                   ? "put the condition in parentheses"
                   : "";
    case '}':
        return strcmp(wanted, "an operator or `;`") == 0 && p->outline != NULL
                   ? "a statement ends with `;`, and a result is `return e;`"
                   : "";
    default: return "";
    }
}

// ---- Digits in groups

enum { MOST_GROUPED_BYTES = 60 };

static uint32_t end_of_digits(const cn_source *source, uint32_t at) {
    while (at < source->len && cn_is_digit(source->text[at])) {
        at++;
    }
    return at;
}

// The length of the comma or space at an offset, or 0.
static uint32_t separator_at(const cn_source *source, uint32_t at) {
    uint32_t code = 0;
    size_t length =
        at < source->len ? cn_decode_utf8(&code, source->text + at, source->len - at) : 0;
    return code == ',' || code == ' ' || code == 0xA0 || code == 0x2009 || code == 0x202F
               ? (uint32_t)length
               : 0;
}

static bool belongs_to_number(const cn_source *source, uint32_t at) {
    const char *c = source->text + at;
    return at < source->len && (cn_is_letter(*c) || cn_is_digit(*c) || *c == '_' || *c == '.');
}

// Respells 1,234.5 or 1 234,5 if that begins at `at`, and returns where it ends, or else 0.
static uint32_t read_groups(cn_text *proper, const cn_source *source, uint32_t at) {
    const char *text = source->text;
    uint32_t first_end = end_of_digits(source, at);
    uint32_t end = first_end;
    bool has_commas = false;
    cn_write(proper, text + at, end - at);
    for (uint32_t gap;
         first_end - at <= 3 && text[at] != '0' && (gap = separator_at(source, end)) > 0 &&
         end_of_digits(source, end + gap) == end + gap + 3 &&
         (end == first_end || text[end] == text[first_end]);
         end += gap + 3) {
        has_commas = text[end] == ',';
        cn_say(proper, source->spelling == CNUM_PARSE_C ? "'%q" : "_%q", text + end + gap,
               (size_t)3);
    }
    uint32_t fraction_end = end < source->len ? end_of_digits(source, end + 1) : end;
    if (fraction_end > end + 1 && (text[end] == '.' || (text[end] == ',' && !has_commas))) {
        cn_say(proper, ".%q", text + end + 1, (size_t)(fraction_end - end - 1));
        first_end = text[end] == '.' && end == first_end ? fraction_end : first_end;
        end = fraction_end;
    }
    bool is_padded = text[at] == '0' && first_end - at > 1;
    bool is_list = !has_commas && end < source->len && text[end] == ','; // 1,2,3
    return end > first_end && !is_padded && !is_list && !belongs_to_number(source, end) ? end : 0;
}

static cnum_status report_groups(cn_parser *p, cn_span span, const cn_text *proper) {
    const char *text = p->source->text;
    const char *comma = memchr(text + span.start, ',', span.end - span.start);
    bool has_point = memchr(proper->bytes, '.', proper->length) != NULL;
    cn_error(p->scope, CNUM_ERR_SYNTAX, span, "`%q` is not one number, since a number has no %s",
             CN_QUOTE(text, span), comma != NULL ? "commas" : "spaces");
    if (!has_point && comma == text + span.end - 4) { // which half of the world reads as a point
        return cn_advise(p->scope, "write `%q` for thousands, or `%q.%q` for a fraction",
                         proper->bytes, proper->length, proper->bytes, proper->length - 4,
                         comma + 1, (size_t)3);
    }
    return cn_advise(p->scope, "write `%q`", proper->bytes, proper->length);
}

cnum_status cn_refuse_grouped_digits(cn_parser *p) {
    const cn_source *source = p->source;
    uint32_t blamed = p->token.span.start;
    if (!cn_is_number_token(p->token) && separator_at(source, blamed) == 0) {
        return CNUM_OK;
    }
    uint32_t reach = blamed - source->settled;
    for (uint32_t at = blamed - (reach < MOST_GROUPED_BYTES ? reach : MOST_GROUPED_BYTES);
         at < blamed; at++) {
        if (cn_is_digit(source->text[at]) && (at == 0 || !belongs_to_number(source, at - 1))) {
            CN_TEXT(proper);
            uint32_t end = read_groups(&proper, source, at);
            if (end > blamed && end - at <= MOST_GROUPED_BYTES) {
                return report_groups(p, (cn_span){at, end}, &proper);
            }
        }
    }
    return CNUM_OK;
}
