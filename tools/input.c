// The one place that reads input. It undoes what editors do to a file: a byte-order mark, UTF-16,
// and CRLF or CR line ends.

#include "tool.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

void open_reader(reader *r, const char *path) {
    bool is_standard = path == NULL || strcmp(path, "-") == 0;
    r->name = is_standard ? "<stdin>" : path;
    r->descriptor = open_bytes(is_standard ? NULL : path);
    if (r->descriptor < 0) {
        die_of_errno("cannot open", path);
    }
    r->may_be_cut = gathers_lines(r->descriptor);
}

// Waits until `count` bytes are at hand, and returns false if the input ends first.
static bool has(reader *r, size_t count) {
    while (r->end - r->start < count && !r->has_ended) {
        memmove(r->block, r->block + r->start, r->end - r->start);
        r->end -= r->start;
        r->start = 0;
        flush_output();
        if (r->is_at_prompt && !wait_for_input()) {
            return false;
        }
        ssize_t got = read(r->descriptor, r->block + r->end, (unsigned)(sizeof r->block - r->end));
        if (got < 0 && errno != EINTR) {
            die_of_errno("cannot read", r->name);
        }
        r->end += got > 0 ? (size_t)got : 0;
        r->has_ended = got == 0;
    }
    return r->end - r->start >= count;
}

// Skips these bytes if they come next. It waits for each only once those before it have matched.
static bool skip(reader *r, const char *bytes, size_t count) {
    for (size_t i = 0; i < count; i++) {
        if (!has(r, i + 1) || r->block[r->start + i] != (unsigned char)bytes[i]) {
            return false;
        }
    }
    r->start += count;
    return true;
}

static void detect_encoding(reader *r) {
    if (skip(r, "\xFF\xFE\0\0", 4) || skip(r, "\0\0\xFE\xFF", 4)) {
        die("the input", r->name, " is UTF-32; save it as UTF-8");
    }
    r->encoding = skip(r, "\xFF\xFE", 2) ? UTF16_LITTLE : skip(r, "\xFE\xFF", 2) ? UTF16_BIG : UTF8;
    if (r->encoding == UTF8) {
        skip(r, "\xEF\xBB\xBF", 3);
    }
}

static uint32_t unit_at(const reader *r, size_t offset) {
    const unsigned char *at = r->block + r->start + offset;
    return r->encoding == UTF16_BIG ? (uint32_t)at[0] << 8 | at[1] : (uint32_t)at[1] << 8 | at[0];
}

// Takes one UTF-16 character, and returns the length of its UTF-8. A broken one becomes a byte that
// is not UTF-8, so the evaluator treats it as it does a stray byte in any other file.
static size_t take_utf16(reader *r, char utf8[4]) {
    bool is_whole = has(r, 2);
    uint32_t code = is_whole ? unit_at(r, 0) : 0xDC00;
    if (code >> 10 == 0xD800 >> 10 && has(r, 4) && unit_at(r, 2) >> 10 == 0xDC00 >> 10) {
        code = 0x10000 + ((code & 0x3FF) << 10 | (unit_at(r, 2) & 0x3FF));
        r->start += 2;
    }
    r->start += is_whole ? 2 : 1;
    if (code < 0x80 || (code >= 0xD800 && code <= 0xDFFF)) {
        utf8[0] = (char)(code < 0x80 ? code : 0xFF);
        return 1;
    }
    size_t length = code < 0x800 ? 2 : code < 0x10000 ? 3 : 4;
    for (size_t i = length - 1; i > 0; i--, code >>= 6) {
        utf8[i] = (char)(0x80 | (code & 0x3F));
    }
    utf8[0] = (char)(0xFF00U >> length | code);
    return length;
}

bool read_line(reader *r, buffer *line) {
    if (r->encoding == UNKNOWN) {
        detect_encoding(r);
    }
    size_t before = line->length;
    while (has(r, 1)) {
        reserve(line, line->length + 4);
        char *next = line->bytes + line->length;
        size_t length = 1;
        if (r->encoding == UTF8) {
            *next = (char)r->block[r->start++];
        } else {
            length = take_utf16(r, next);
        }
        bool completes_crlf = r->after_return && *next == '\n';
        r->after_return = *next == '\r';
        if (!completes_crlf && (*next == '\r' || *next == '\n')) {
            return true;
        }
        line->length += completes_crlf ? 0 : length;
    }
    return line->length > before;
}

bool read_character(reader *r, uint32_t *code) {
    if (!has(r, 1)) {
        return false;
    }
    unsigned char lead = r->block[r->start];
    size_t length = lead < 0xC2 || lead > 0xF4 ? 1 : lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    for (size_t i = 1; i < length && has(r, i + 1) && (r->block[r->start + i] & 0xC0) == 0x80;
         i++) {
    }
    r->start += decode(code, (const char *)r->block + r->start, r->end - r->start);
    return true;
}

bool refuse_cut_line(const reader *r, size_t length) {
    if (!r->may_be_cut || length < LONGEST_LINE) {
        return false;
    }
    fprintf(stderr,
            "carbonnum: the terminal may have cut this line after %d bytes, so it was not run; "
            "put it in a file, and use -f\n",
            LONGEST_LINE);
    fflush(stderr);
    return true;
}
