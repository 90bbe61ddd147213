// Digits in groups, as prose writes them, and what to write instead.

#include "syntax/foreign.h"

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
