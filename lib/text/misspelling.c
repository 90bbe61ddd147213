// Why a number cannot be read, and how Carbon spells it.

#include "text/say.h"
#include "text/scan.h"

static void write_digits(cn_text *text, cn_digits digits, bool without_leading_zeros) {
    const char *at = digits.start;
    while (without_leading_zeros && at < digits.end && (*at == '0' || !cn_is_digit(*at))) {
        at++;
    }
    cn_write(text, "0", at == digits.end);
    for (; at < digits.end; at++) {
        cn_write_char(text, (char)(*at == '\'' ? '_' : cn_is_letter(*at) ? *at & ~0x20 : *at));
    }
}

// A number of the relaxed spelling, in Carbon's.
static void respell(cn_text *text, const cn_spelling *number) {
    cn_write_string(text, cn_radix_prefix(number->radix));
    write_digits(text, number->whole, number->radix == 10);
    if (number->is_real) {
        cn_write_char(text, '.');
        write_digits(text, number->fraction, false);
    }
    if (number->exponent.start != number->exponent.end) {
        cn_write_char(text, number->radix == 16 ? 'p' : 'e');
        cn_write(text, "-", number->has_negative_exponent);
        write_digits(text, number->exponent, false);
    }
}

// Finds the type that a suffix of C or Rust asks for, if it is one of theirs and suits the number.
static bool find_suffix_type(cnum_type *type, const char *suffix, size_t length, bool is_real) {
    if (cnum_type_parse(type, suffix, length) == CNUM_OK) {
        return cn_is(*type, is_real ? CN_FLOATS : CN_SIZED_NUMBERS);
    }
    size_t u = 0;
    size_t l = 0;
    for (size_t i = 0; i < length; i++) {
        u += (suffix[i] | 0x20) == 'u';
        l += (suffix[i] | 0x20) == 'l';
    }
    bool is_single = length == 1 && (*suffix | 0x20) == 'f';
    *type = is_single ? CNUM_F32
            : is_real ? CNUM_F64
                      : cn_type(u > 0 ? CNUM_KIND_UINT : CNUM_KIND_INT, l > 0 ? 64 : 32);
    return is_single || l + (is_real ? 0 : u) == length;
}

static void advise(cn_text *fix, const char *start, size_t length) {
    cn_spelling number;
    cn_flaw flaw = cn_scan_number(&number, start, length, CNUM_PARSE_RELAXED);
    const char *suffix = number.stop + (flaw == CN_FLAW_SEPARATOR);
    bool has_suffix = (flaw == CN_FLAW_SUFFIX || flaw == CN_FLAW_SEPARATOR) &&
                      suffix < start + length && cn_is_letter(*suffix);
    if (has_suffix) {
        flaw = cn_scan_number(&number, start, (size_t)(number.stop - start), CNUM_PARSE_RELAXED);
    }
    cnum_type type = CNUM_INT_LITERAL;
    if ((flaw != CN_FLAW_NONE && flaw != CN_FLAW_LEADING_ZERO) ||
        (has_suffix &&
         !find_suffix_type(&type, suffix, (size_t)(start + length - suffix), number.is_real))) {
        return;
    }
    CN_TEXT(proper);
    respell(&proper, &number);
    cn_text_note(fix, proper.status);
    if (has_suffix) {
        cn_say(fix, "write `%q as %t`", proper.bytes, proper.length, type);
    } else if (flaw == CN_FLAW_LEADING_ZERO && !memchr(start, '8', length) &&
               !memchr(start, '9', length)) {
        cn_say(fix, "write `%q` for decimal, or `0o%q` for octal", proper.bytes, proper.length,
               proper.bytes, proper.length);
    } else {
        cn_say(fix, "write `%q`", proper.bytes, proper.length);
    }
}

static const char *complaint_about(cn_flaw flaw, const cn_spelling *number, uint32_t flags) {
    // Each may have other words for another language's spelling.
    static const char *const complaints[][2] = {
        [CN_FLAW_NO_DIGITS] = {"needs digits on both sides of its point, and after its prefix",
                               "lacks digits at its point, or after its prefix"},
        [CN_FLAW_LEADING_ZERO] = {"has a leading zero"},
        [CN_FLAW_CASE] =
            {"has a letter in the wrong case: digits are upper case, and the rest lower",
             "has its prefix in upper case"},
        [CN_FLAW_PREFIX] = {"has the prefix `0o`, where C has only `0`"},
        [CN_FLAW_SEPARATOR] = {"has a `_` that does not stand between two digits",
                               "has a separator where it may not"},
        [CN_FLAW_DIGIT] = {"has a digit that its radix lacks"},
        [CN_FLAW_POINT] = {"has a point, which only decimal and hexadecimal numbers may",
                           "has a point, which its radix does not allow"},
        [CN_FLAW_NO_POINT] = {"has an exponent but no point"},
        [CN_FLAW_NO_EXPONENT] = {"is hexadecimal and has a point, so it needs an exponent"},
        [CN_FLAW_EMPTY_EXPONENT] = {"has no digits in its exponent"},
        [CN_FLAW_SUFFIX] = {"has a suffix, and Carbon's numbers have none", "has a suffix"},
    };
    if (flaw == CN_FLAW_SUFFIX && !cn_is_letter(*number->stop)) {
        return *number->stop == '\''  ? "separates its digits with `'`"
               : *number->stop == '_' ? "separates its digits with `_`"
                                      : "goes on past its end";
    }
    return complaints[flaw][cn_language_in(flags) != 0 && complaints[flaw][1] != NULL];
}

void cn_say_misspelling(cn_text *message, cn_text *fix, const char *text, size_t len,
                        uint32_t flags) {
    cn_spelling number;
    cn_flaw flaw = cn_scan_number(&number, text, len, flags);
    if (flaw != CN_FLAW_NO_DIGITS || number.radix != 10 || number.is_real) {
        cn_say(message, "the number `%q` %s", text, len, complaint_about(flaw, &number, flags));
        advise(fix, text, len);
    } else if (!cn_is_relaxed(flags) && len > 1 && (*text == '-' || *text == '+')) {
        cn_say(message, "`%q` has a sign, which is an operator in %s spelling", text, len,
               cn_language_in(flags) != 0 ? "this" : "Carbon's");
    } else {
        cn_say(message, "`%q` is not a number", text, len);
    }
}

ptrdiff_t cnum_explain_parse(char *buffer, size_t capacity, cnum_type to, const char *text,
                             size_t len, uint32_t flags) {
    CN_VALUE(value);
    CN_TEXT(message);
    CN_TEXT(fix);
    cnum_status status = cnum_parse_as(&value, to, text, len, flags);
    switch (status) {
    case CNUM_OK: break;
    case CNUM_ERR_SYNTAX: cn_say_misspelling(&message, &fix, text, len, flags); break;
    case CNUM_ERR_TYPE:
        cn_say(&message,
               cn_is(to, CN_INTEGERS) ? "`%q` is a real number, and does not convert to %t"
                                      : "`%q` is a number, and does not convert to %t",
               text, len, to);
        break;
    case CNUM_ERR_OUT_OF_RANGE:
        cn_say(&message, "`%q` does not fit in %t, which holds %r", text, len, to, to);
        break;
    case CNUM_ERR_LIMIT:
        cn_say(&message, "`%q` passes the limit of %u bits in a literal", text, len,
               (uint64_t)CNUM_MAX_LITERAL_BITS);
        break;
    default: return -status;
    }
    cn_text_note(&message, fix.status);
    if (fix.length > 0 && !cn_is_lenient(flags)) {
        cn_write_string(&message, "; ");
        cn_write(&message, fix.bytes, fix.length);
    }
    return cn_text_deliver(buffer, capacity, &message);
}
