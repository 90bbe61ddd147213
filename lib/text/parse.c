// The entry points of reading, and their fast paths for integers and literals. Each takes only
// spellings that are certainly right, and leaves all others to read.c.

#include "convert/quick.h"
#include "literal/literal.h"
#include "text/quick.h"
#include "text/read.h"

// ---- Integers

// A magnitude with a sign, where the flags allow one.
CN_INLINE bool read_whole(cn_whole *n, int count, const char *text, size_t len, uint32_t flags) {
    bool negative = cn_opaque((text[0] == '-') & (len > 1) & cn_is_relaxed(flags)) != 0;
    cn_words magnitude;
    if (!cn_read_magnitude(&magnitude, count, text + negative, len - negative, flags)) {
        return false;
    }
    uint64_t sign = cn_ones_if(negative & (cn_words_any(count, magnitude) != 0));
    *n = (cn_whole){cn_words_extend(count, cn_words_negate_if(count, magnitude, sign), sign), sign};
    return true;
}

// `to` has at most `count` words.
CN_INLINE cnum_status parse_integer(cnum_value *out, cnum_type to, int count, const char *text,
                                    size_t len, uint32_t flags) {
    cn_whole n;
    if (CN_UNLIKELY(!read_whole(&n, count, text, len, flags))) {
        return cn_read_as(out, to, text, len, flags);
    }
    cn_conversion c = {.keep = false};
    if (count == 1) {
        cn_whole_to_words(out, &c, to, 1, n);
    } else {
        cn_whole_to_integer(out, &c, to, n);
    }
    return c.overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
}

static CN_NOINLINE cnum_status parse_word(cnum_value *out, cnum_type to, const char *text,
                                          size_t len, uint32_t flags) {
    return parse_integer(out, to, 1, text, len, flags);
}

CN_INLINE cnum_status parse_short(cnum_value *out, cnum_type to, const char *text, size_t len,
                                  uint32_t flags) {
    cn_words n;
    if (!cn_read_short(&n, text, len)) {
        return parse_word(out, to, text, len, flags);
    }
    cn_conversion c = {.keep = false};
    cn_whole_to_words(out, &c, to, 1, (cn_whole){n, 0});
    return c.overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
}

static CN_NOINLINE cnum_status parse_words(cnum_value *out, cnum_type to, const char *text,
                                           size_t len, uint32_t flags) {
    return parse_integer(out, to, CN_MAX_WORDS, text, len, flags);
}

// ---- The entry points

cnum_status cnum_parse_as(cnum_value *out, cnum_type to, const char *text, size_t len,
                          uint32_t flags) {
    if (!CN_FAST || CN_UNLIKELY(cn_is_counted(out) || len == 0 || !cn_are_parse_flags(flags))) {
        return cn_read_as(out, to, text, len, flags);
    }
    if (CN_LIKELY(cn_is_integer_within(to, 1))) {
        return parse_short(out, to, text, len, flags);
    }
    if (cn_is_integer_within(to, CN_MAX_WORDS)) {
        return parse_words(out, to, text, len, flags);
    }
    if (to == CNUM_F64) {
        return cn_parse_f64(out, text, len, flags);
    }
    return (cn_is_kernel_float(to) ? cn_parse_float : cn_read_as)(out, to, text, len, flags);
}

// An integer with a prefix, which cn_quick_scan does not take.
static CN_NOINLINE cnum_status parse_prefixed(cnum_value *out, const char *text, size_t len,
                                              uint32_t flags) {
    cn_whole n;
    if (len == 0 || !read_whole(&n, 1, text, len, flags) || cn_spread_top(n.bits.at[0]) != n.sign) {
        return cn_read(out, text, len, flags);
    }
    cn_set_small(out, (int64_t)n.bits.at[0]);
    return CNUM_OK;
}

cnum_status cnum_parse(cnum_value *out, const char *text, size_t len, uint32_t flags) {
    cn_quick_number number;
    if (!CN_FAST || !cn_are_parse_flags(flags)) {
        return cn_read(out, text, len, flags);
    }
    if (!cn_quick_scan(&number, text, len, flags) || number.digits > INT64_MAX ||
        cn_magnitude(number.exponent) > CN_MAX_DECIMAL_EXPONENT) {
        return parse_prefixed(out, text, len, flags);
    }
    int64_t digits = number.negative ? -(int64_t)number.digits : (int64_t)number.digits;
    if (number.is_real) {
        cn_literal_set_decimal(out, digits, number.exponent);
    } else {
        cn_set_small(out, digits);
    }
    return CNUM_OK;
}
