// Respells the numbers of C, Rust and Verilog. A suffix or a width becomes a conversion, which is
// in parentheses so that it may stand wherever the number did.

#include "text/respell.h"

#include "text/say.h"
#include "text/scan.h"

// A longer number would not fit in a fix, and a longer exponent would take long to try.
enum { MOST_RESPELLED_BYTES = 96, MOST_EXPONENT_DIGITS = 4 };

static void respell_digits(cn_text *text, cn_digits digits, bool without_leading_zeros) {
    const char *at = digits.start;
    while (without_leading_zeros && at < digits.end && (*at == '0' || !cn_is_digit(*at))) {
        at++;
    }
    cn_write(text, "0", at == digits.end);
    for (; at < digits.end; at++) {
        cn_write_char(text, (char)(*at == '\'' ? '_' : cn_is_letter(*at) ? *at & ~0x20 : *at));
    }
}

// Writes a number of the relaxed spelling in Carbon's, and a NUL that does not count.
static void respell(cn_text *text, const cn_spelling *number) {
    cn_write_string(text, cn_radix_prefix(number->radix));
    respell_digits(text, number->whole, number->radix == 10 || number->radix == 8);
    if (number->is_real) {
        cn_write_char(text, '.');
        respell_digits(text, number->fraction, false);
    }
    if (number->exponent.start != number->exponent.end) {
        cn_write_char(text, number->radix == 16 ? 'p' : 'e');
        cn_write(text, "-", number->has_negative_exponent);
        respell_digits(text, number->exponent, false);
    }
    cn_write_char(text, '\0');
    text->length--;
}

// Whether a respelled number can be read under the reader's flags, which may be a language's. For
// C, it first changes to that language's separator and octal prefix.
static bool make_readable(cn_text *proper, uint32_t flags) {
    char *bytes = proper->bytes;
    if (cn_language_in(flags) == CNUM_PARSE_C) {
        if (bytes[1] == 'o') {
            memmove(bytes + 1, bytes + 2, proper->length-- - 1);
        }
        for (char *at = bytes; (at = strchr(at, '_')) != NULL;) {
            *at = '\'';
        }
    }
    cn_spelling number;
    return cn_scan_number(&number, bytes, proper->length, flags) == CN_FLAW_NONE;
}

// `wraps` says that the other language gives a value to a number that does not fit.
static void advise_conversion(cn_text *fix, const cn_spelling *number, cnum_type type, bool wraps,
                              uint32_t flags) {
    CN_TEXT(proper);
    CN_VALUE(value);
    respell(&proper, number);
    if (!make_readable(&proper, flags) ||
        number->exponent.end - number->exponent.start > MOST_EXPONENT_DIGITS) {
        return;
    }
    cnum_status status =
        cnum_parse_as(&value, type, proper.bytes, proper.length, flags & CN_PARSE_LANGUAGE);
    if (status == CNUM_OK) {
        cn_say(fix, "write `(%s as %t)`", proper.bytes, type);
    } else if (status == CNUM_ERR_OUT_OF_RANGE && wraps) {
        cn_say(fix, "write `Wrap.Convert(%s, %t)`", proper.bytes, type);
    }
    cn_text_note_trial(fix, status);
}

// Gives the type of a whole token in C, on the usual 64-bit systems, or else in Rust.
static cnum_status find_token_type(cnum_type *type, cnum_rank *rank, const char *text, size_t len) {
    CN_VALUE(value);
    cnum_status status = cnum_parse_token(&value, NULL, rank, text, len,
                                          CNUM_PARSE_C | CNUM_MODEL_LP64 | CNUM_LONG_DOUBLE_F80);
    if (status == CNUM_ERR_SYNTAX) {
        status = cnum_parse_token(&value, NULL, rank, text, len, CNUM_PARSE_RUST | CNUM_MODEL_LP64);
    }
    *type = value.type;
    return status;
}

static void advise_on_suffix(cn_text *fix, const char *text, size_t len, const char *stop,
                             uint32_t flags) {
    const char *suffix = stop + (*stop == '_');
    size_t length = (size_t)(text + len - suffix);
    cn_spelling number;
    cn_flaw flaw = cn_scan_number(&number, text, (size_t)(stop - text), CNUM_PARSE_RELAXED);
    if (flaw != CN_FLAW_NONE && flaw != CN_FLAW_LEADING_ZERO) {
        return;
    }
    cnum_type type = CNUM_F32; // which is what Java means by 1f
    cnum_rank rank = CNUM_RANK_SIZED;
    if (cnum_type_parse(&type, suffix, length) != CNUM_OK &&
        (length > 1 || (*suffix | 0x20) != 'f' || flaw != CN_FLAW_NONE)) {
        cnum_status status = find_token_type(&type, &rank, text, len);
        if (status != CNUM_OK) {
            cn_text_note_trial(fix, status);
            return;
        }
        // Only C's 0777 is octal.
        number.radix = flaw == CN_FLAW_LEADING_ZERO && rank != CNUM_RANK_POINTER ? 8 : number.radix;
    }
    if (cn_is(type, CN_SIZED_NUMBERS)) {
        advise_conversion(fix, &number, type, cn_is(type, CN_FLOATS), flags);
    }
    if (rank == CNUM_RANK_LONG_DOUBLE && fix->length > 0) {
        cn_say(fix, " for x86's long double; other systems have f128 or f64");
    }
}

// 8'hFF, and with a sign 8'shFF. Returns whether the text has that shape.
static bool advise_on_verilog(cn_text *fix, const char *text, size_t len, uint32_t flags) {
    const char *end = text + len;
    const char *at = text;
    uint32_t width = 0;
    for (; at < end && cn_is_digit(*at) && width <= CNUM_MAX_WIDTH; at++) {
        width = width * 10 + (uint32_t)(*at - '0');
    }
    if (end - at < 3 || *at != '\'') {
        return false;
    }
    at++;
    bool is_signed = (*at | 0x20) == 's';
    at += is_signed;
    char base = (char)(*at++ | 0x20);
    uint32_t radix = base == 'h' ? 16 : base == 'd' ? 10 : base == 'o' ? 8 : base == 'b' ? 2 : 0;
    cnum_type type;
    if (radix == 0 || at == end ||
        cnum_type_make(&type, is_signed ? CNUM_KIND_INT : CNUM_KIND_UINT, width) != CNUM_OK) {
        return false;
    }
    for (const char *c = at; c < end; c++) {
        if (*c != '_' && cn_digit_value(*c) >= radix) {
            return true;
        }
    }
    advise_conversion(fix, &(cn_spelling){.radix = radix, .whole = {at, end}}, type, true, flags);
    return true;
}

void cn_say_respelling(cn_text *fix, const char *text, size_t len, uint32_t flags) {
    if (len > MOST_RESPELLED_BYTES || advise_on_verilog(fix, text, len, flags)) {
        return;
    }
    cn_spelling number;
    cn_flaw flaw = cn_scan_number(&number, text, len, CNUM_PARSE_RELAXED);
    const char *suffix = number.stop + (flaw == CN_FLAW_SEPARATOR);
    if ((flaw == CN_FLAW_SUFFIX || flaw == CN_FLAW_SEPARATOR) && suffix < text + len &&
        cn_is_letter(*suffix)) {
        advise_on_suffix(fix, text, len, number.stop, flags);
        return;
    }
    if (flaw != CN_FLAW_NONE && flaw != CN_FLAW_LEADING_ZERO) {
        return;
    }
    CN_TEXT(proper);
    respell(&proper, &number);
    if (!make_readable(&proper, flags)) {
        return;
    }
    cn_say(fix, "write `%s`", proper.bytes);
    if (flaw == CN_FLAW_LEADING_ZERO && !memchr(text, '8', len) && !memchr(text, '9', len)) {
        cn_say(fix, " for decimal, or `0o%s` for octal", proper.bytes);
    }
}
