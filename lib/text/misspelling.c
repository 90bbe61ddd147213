// Why a number cannot be read.

#include "text/respell.h"
#include "text/say.h"
#include "text/scan.h"

static const char *complaint_about(cn_flaw flaw, const cn_spelling *number, const char *end,
                                   uint32_t flags) {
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
    if (flaw == CN_FLAW_SUFFIX && *number->stop == '\'' && number->radix == 10 &&
        end - number->stop > 1 && cn_is_letter(number->stop[1])) {
        return "has a width and a radix, as in Verilog";
    }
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
        cn_say(message, "the number `%q` %s", text, len,
               complaint_about(flaw, &number, text + len, flags));
        cn_say_respelling(fix, text, len, flags);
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
