// Reads UTF-8, and writes a user's text without its control characters.

#include "text/tame.h"

size_t cn_decode_utf8(uint32_t *code, const char *bytes, size_t count) {
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    unsigned char lead = (unsigned char)bytes[0];
    size_t length = lead < 0x80   ? 1
                    : lead < 0xC0 ? 0
                    : lead < 0xE0 ? 2
                    : lead < 0xF0 ? 3
                    : lead < 0xF8 ? 4
                                  : 0;
    uint32_t value = length == 1 ? lead : lead & (0x7FU >> length);
    bool is_valid = length > 0 && length <= count;
    for (size_t i = 1; is_valid && i < length; i++) {
        is_valid = (bytes[i] & 0xC0) == 0x80;
        value = value << 6 | (uint32_t)(bytes[i] & 0x3F);
    }
    is_valid = is_valid && value >= least[length] && value <= 0x10FFFF &&
               (value < 0xD800 || value > 0xDFFF);
    *code = is_valid ? value : CN_MALFORMED;
    return is_valid ? length : 1;
}

bool cn_is_control(uint32_t code) {
    return code < 0x20 || (code >= 0x7F && code <= 0x9F) || code == 0x61C || code == 0x200E ||
           code == 0x200F || (code >= 0x2028 && code <= 0x202E) ||
           (code >= 0x2066 && code <= 0x2069);
}

// A run of white space becomes one space, and a control character or stray byte becomes `?`.
static void write_tame(cn_text *text, const char *bytes, size_t count) {
    bool was_space = false;
    for (size_t at = 0, length; at < count; at += length) {
        uint32_t code;
        length = cn_decode_utf8(&code, bytes + at, count - at);
        bool is_space = code == ' ' || (code >= '\t' && code <= '\r');
        if (is_space) {
            cn_write(text, " ", !was_space);
        } else if (code == CN_MALFORMED || cn_is_control(code)) {
            cn_write_char(text, '?');
        } else {
            cn_write(text, bytes + at, length);
        }
        was_space = is_space;
    }
}

// Moves a cut back to the start of its character.
static size_t character_start(const char *bytes, size_t at) {
    for (int step = 0; step < 3 && at > 0 && (bytes[at] & 0xC0) == 0x80; step++) {
        at--;
    }
    return at;
}

void cn_say_quoted(cn_text *text, const char *bytes, size_t count, size_t most) {
    if (count <= most) {
        write_tame(text, bytes, count);
        return;
    }
    size_t tail = character_start(bytes, count - most / 4);
    write_tame(text, bytes, character_start(bytes, most / 2));
    cn_write_string(text, "...");
    write_tame(text, bytes + tail, count - tail);
}
