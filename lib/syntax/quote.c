// String literals: from their spelling to their contents.

#include "object/string.h"
#include "syntax/lexer.h"

static void write_utf8(cn_text *text, uint32_t code) {
    int more = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    cn_write_char(text, (char)((more > 0 ? 0xFF80 >> more : 0) | (int)(code >> 6 * more)));
    while (more-- > 0) {
        cn_write_char(text, (char)(0x80 | (code >> 6 * more & 0x3F)));
    }
}

// Reads up to `most` hexadecimal digits, and returns how many. The closing quote stops it.
static uint32_t read_hex(uint32_t *value, const char *at, uint32_t most) {
    uint32_t count = 0;
    for (*value = 0; count < most && cn_digit_value(at[count]) < 16; count++) {
        *value = *value * 16 + cn_digit_value(at[count]);
    }
    return count;
}

// Writes the escape that starts at `at`, and returns its length, or 0 if it is malformed.
static uint32_t read_escape(cn_text *contents, const char *at) {
    const char *letters = CN_ESCAPE_LETTERS;
    const char *letter = memchr(letters, at[1], CN_ESCAPE_COUNT);
    uint32_t value;
    if (letter != NULL) {
        cn_write_char(contents, CN_ESCAPE_MEANINGS[letter - letters]);
        return 2;
    }
    if (at[1] == 'x' && read_hex(&value, at + 2, 2) == 2) {
        cn_write_char(contents, (char)value);
        return 4;
    }
    uint32_t count = at[1] == 'u' && at[2] == '{' ? read_hex(&value, at + 3, 8) : 0;
    if (count == 0 || at[3 + count] != '}' || value > 0x10FFFF ||
        (value >= 0xD800 && value <= 0xDFFF)) {
        return 0;
    }
    write_utf8(contents, value);
    return count + 4;
}

cnum_status cn_unquote(cn_text *contents, cnum_scope *scope, const char *text, cn_span span) {
    for (uint32_t at = span.start + 1, length; at < span.end - 1; at += length) {
        uint32_t code;
        length = (uint32_t)cn_decode_utf8(&code, text + at, span.end - at);
        if (code == CN_MALFORMED) {
            cn_error(scope, CNUM_ERR_SYNTAX, (cn_span){at, at + 1},
                     "this byte in a string is not UTF-8");
            return cn_advise(scope, "save the file as UTF-8, or write the byte as `\\xHH`");
        }
        if (code != '\\') {
            cn_write(contents, text + at, length);
        } else if ((length = read_escape(contents, text + at)) == 0) {
            cn_span escape = {
                at, at + 1 + (uint32_t)cn_decode_utf8(&code, text + at + 1, span.end - at - 1)};
            cn_error(scope, CNUM_ERR_SYNTAX, escape, "`%q` does not begin a valid escape",
                     CN_QUOTE(text, escape));
            return cn_advise(scope,
                             "the escapes are \\t \\n \\r \\\" \\' \\\\ \\0 \\xHH and \\u{H}");
        }
    }
    return cn_diagnose(scope, contents->status, span);
}
