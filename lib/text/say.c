// Sentences about values, for diagnostics.

#include "text/say.h"

#include "convert/bound.h"
#include "convert/convert.h"
#include "literal/literal.h"
#include "text/write.h"

// A quotation is cut to this many bytes, and a number beyond this many bits is only described.
enum { MOST_BYTES = 60, MOST_BITS = 1400 };

// Describes an integer or fraction that would take long to print. Returns whether it was one.
static bool describe_huge(cn_text *text, const cnum_value *value) {
    CN_BIG(top);
    CN_BIG(bottom);
    if (cn_form(value) == CN_FORM_LIMBS) {
        cn_text_note(text, cn_load_integer(&top, value));
    } else if (cn_form(value) == CN_FORM_BIG) {
        cn_text_note(text, cn_literal_ratio(&top, &bottom, value));
    }
    if (cn_big_bits(&top) <= MOST_BITS && cn_big_bits(&bottom) <= MOST_BITS) {
        return false;
    }
    cn_say(text, top.negative ? "a negative " : "a ");
    if (cn_big_bits(&bottom) > 1) {
        cn_say(text, "fraction of %u bits over %u bits", (uint64_t)cn_big_bits(&top),
               (uint64_t)cn_big_bits(&bottom));
    } else {
        cn_say(text, "number of %u bits", (uint64_t)cn_big_bits(&top));
    }
    return true;
}

void cn_say_exactly(cn_text *text, const cnum_value *value) {
    CN_VALUE(exact);
    cn_text_note(text, cn_convert_any(&exact, CNUM_REAL_LITERAL, value, false));
    cn_say(text, "%v", &exact);
}

// Whether this is a float's shortest text, and shows a whole number in full. Then its last digits
// may be zeros that the number lacks, as in 440.0 for the 448 of f8e4m3fn.
static bool may_be_padded(const cnum_value *value, const cn_text *shortest) {
    const char *end = shortest->bytes + shortest->length;
    return cn_is(value->type, CN_FLOATS) && shortest->length > 3 && memcmp(end - 2, ".0", 2) == 0 &&
           !cn_spells(shortest->bytes, shortest->length, "-0.0");
}

static void say_value(cn_text *text, const cnum_value *value,
                      void (*write)(cn_text *, const cnum_value *)) {
    if (cn_methods_of(value) != NULL && cn_footprint(value) > 4096) {
        cn_say(text, "a large %t", value->type);
    } else if (write != cn_write_value || !describe_huge(text, value)) {
        CN_TEXT(whole);
        write(&whole, value);
        cn_text_note(text, whole.status);
        if (may_be_padded(value, &whole)) {
            cn_say_exactly(text, value);
        } else {
            cn_say_quoted(text, whole.bytes, whole.length, MOST_BYTES);
        }
    }
}

static void say_range(cn_text *text, cnum_type type) {
    uint32_t width = cn_width(type);
    bool is_float = cn_is(type, CN_FLOATS);
    if (is_float && width > 128) {
        cn_say(text, "magnitudes below 2^%u", (uint64_t)cn_format_of(type).bias + 1);
    } else if (cn_is_scale(type)) {
        cn_say(text, "powers of two from 2^-%u to 2^%u", (uint64_t)cn_format_of(type).bias,
               (uint64_t)cn_format_of(type).greatest_exponent);
    } else if (is_float && cn_format_of(type).greatest_exponent < 32) {
        CN_VALUE(greatest); // its shortest text may be another number
        cn_text_note(text, cn_type_bound(&greatest, type, true));
        cn_write_char(text, '-');
        cn_say_exactly(text, &greatest);
        cn_write_string(text, " to ");
        cn_say_exactly(text, &greatest);
    } else if (!is_float && width > 64 && cn_is_signed(type)) {
        cn_say(text, "-2^%u to 2^%u - 1", (uint64_t)width - 1, (uint64_t)width - 1);
    } else if (!is_float && width > 64) {
        cn_say(text, "0 to 2^%u - 1", (uint64_t)width);
    } else {
        CN_VALUE(least);
        CN_VALUE(greatest);
        cn_text_note(text, cn_type_bound(&least, type, false));
        cn_text_note(text, cn_type_bound(&greatest, type, true));
        cn_say(text, "%v to %v", &least, &greatest);
    }
}

// Whether a user's text is short and on one line, so that a quotation of it is still that text.
static bool is_quotable(const char *bytes, size_t count) {
    for (size_t i = 0; i < count && count <= MOST_BYTES; i++) {
        if ((unsigned char)bytes[i] < ' ') {
            return false;
        }
    }
    return count <= MOST_BYTES;
}

bool cn_is_compound(const char *bytes, size_t count) {
    size_t first = count > 0 && bytes[0] == '-';
    for (size_t i = first, depth = 0; i < count; i++) {
        char c = bytes[i];
        bool is_exponent_sign = c == '-' && cn_is_digit(bytes[first]) && bytes[i - 1] == 'e';
        depth += c == '(';
        if (depth == 0 && !cn_is_letter(c) && !cn_is_digit(c) && c != '_' && c != '.' &&
            !is_exponent_sign) {
            return true;
        }
        depth -= c == ')';
    }
    return false;
}

static void say_source(cn_text *text, const char *bytes, size_t count, bool is_operand) {
    if (is_quotable(bytes, count)) {
        cn_say(text, is_operand && cn_is_compound(bytes, count) ? "(%q)" : "%q", bytes, count);
    } else {
        cn_write_char(text, 'x');
    }
}

void cn_say_list(cn_text *text, const char *pattern, va_list arguments) {
    const char *at = pattern;
    for (const char *percent; (percent = strchr(at, '%')) != NULL; at++) {
        cn_write(text, at, (size_t)(percent - at));
        at = percent + 1;
        switch (*at) {
        case 'v': say_value(text, va_arg(arguments, const cnum_value *), cn_write_value); break;
        case 'T': say_value(text, va_arg(arguments, const cnum_value *), cn_write_type_of); break;
        case 't': cn_write_type(text, va_arg(arguments, cnum_type)); break;
        case 'r': say_range(text, va_arg(arguments, cnum_type)); break;
        case 's': cn_write_string(text, va_arg(arguments, const char *)); break;
        case 'u': cn_write_u64(text, va_arg(arguments, uint64_t)); break;
        case 'q': {
            const char *bytes = va_arg(arguments, const char *);
            cn_say_quoted(text, bytes, va_arg(arguments, size_t), MOST_BYTES);
            break;
        }
        case 'e':
        case 'o': {
            const char *bytes = va_arg(arguments, const char *);
            say_source(text, bytes, va_arg(arguments, size_t), *at == 'o');
            break;
        }
        default: cn_write_char(text, *at); break;
        }
    }
    cn_write_string(text, at);
}

void cn_say(cn_text *text, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    cn_say_list(text, pattern, arguments);
    va_end(arguments);
}
