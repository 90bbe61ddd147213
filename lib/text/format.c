// The entry points of printing, and their fast paths: integers of up to 256 bits and floats of up
// to 128, in decimal and hexadecimal. write.c has the general path.

#include "convert/real.h"
#include "text/digits.h"
#include "text/shortest.h"
#include "text/write.h"

// ---- Integers. Digits are written backwards from the end of the room, in whole groups, and each
// function returns where those that count begin.

static char *write_sixteen(char *end, uint64_t n) {
    cn_store_digits(end - 16, cn_spread_digits(n / 100000000));
    cn_store_digits(end - 8, cn_spread_digits(n % 100000000));
    return end - 16;
}

CN_INLINE char *put_word_digits(char *end, uint64_t n) {
    cn_store_digits(write_sixteen(end, n % cn_tens[16]) - 8, cn_spread_digits(n / cn_tens[16]));
    return end - cn_count_digits(n | 1);
}

CN_INLINE char *put_decimal_digits(char *end, cn_words n) {
    while ((n.at[1] | n.at[2] | n.at[3]) != 0) {
        uint64_t rest = 0;
        CN_EACH_WORD(i, CN_MAX_WORDS) {
            uint64_t *word = &n.at[CN_MAX_WORDS - 1 - i];
            *word = (rest | *word) == 0
                        ? 0
                        : cn_divide_wide(&rest, (cn_wide){*word, rest}, cn_tens[16]);
        }
        end = write_sixteen(end, rest);
    }
    return put_word_digits(end, n.at[0]);
}

CN_INLINE void write_hex_words(char *end, int count, cn_words n) {
    CN_EACH_WORD(i, count) {
        cn_store_digits(end -= 8, cn_spread_hex_digits(n.at[i] & UINT32_MAX));
        cn_store_digits(end -= 8, cn_spread_hex_digits(n.at[i] >> 32));
    }
}

CN_INLINE char *put_hexadecimal_digits(char *end, int count, cn_words n) {
    write_hex_words(end, count, n);
    n.at[0] |= 1;
    end -= 2 + (cn_words_bit_length(count, n) + 3) / 4;
    memcpy(end, "0x", 2);
    return end;
}

static CN_NOINLINE ptrdiff_t format_integer(char *buffer, size_t capacity, uint32_t radix,
                                            const cnum_value *value) {
    char room[96];
    char *end = room + sizeof room;
    cn_whole n = cn_whole_of_any(value);
    cn_words magnitude = cn_words_negate_if(CN_MAX_WORDS, n.bits, n.sign);
    char *start = radix == 10 ? put_decimal_digits(end, magnitude)
                  : value->form <= CN_FORM_UNSIGNED_WORD
                      ? put_hexadecimal_digits(end, 1, magnitude)
                      : put_hexadecimal_digits(end, CN_MAX_WORDS, magnitude);
    start[-1] = '-';
    start -= n.sign & 1;
    return cn_deliver(buffer, capacity, start, (size_t)(end - start));
}

// ---- Floats

// 0x1.8p1.
static ptrdiff_t format_hexadecimal_float(char *buffer, size_t capacity, cn_parts x) {
    char room[64] = "-0x1.";
    cn_words fraction = cn_words_short_left(2, x.significand, 1);
    write_hex_words(room + 5 + 32, 2, fraction);
    fraction.at[1] |= CN_TOP_BIT; // at least one digit
    char *at = room + 5 + 32 - cn_words_trailing_zeros(2, fraction) / 4;
    memcpy(at, "p-", 2);
    at += 1 + (x.exponent < 0);
    uint64_t exponent = cn_magnitude(x.exponent);
    int32_t length = cn_count_digits(exponent | 1);
    cn_store_digits(at, cn_spread_digits(exponent) >> 8 * (8 - length));
    char *start = room + !x.negative;
    return cn_deliver(buffer, capacity, start, (size_t)(at + length - start));
}

static CN_NOINLINE ptrdiff_t format_anything(char *buffer, size_t capacity, uint32_t radix,
                                             const cnum_value *value) {
    if (radix != 2 && radix != 8 && radix != 10 && radix != 16) {
        return -CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_TEXT(text);
    cn_write_in_radix(&text, value, radix);
    return cn_text_deliver(buffer, capacity, &text);
}

CN_INLINE ptrdiff_t format_value(char *buffer, size_t capacity, uint32_t radix,
                                 const cnum_value *value) {
    uint32_t form = value->form;
    if (!CN_FAST || (radix != 10 && radix != 16)) {
        return format_anything(buffer, capacity, radix, value);
    }
    if (cn_is_whole(value)) {
        return format_integer(buffer, capacity, radix, value);
    }
    if (radix == 10 && form >= CN_FORM_F16 && form <= CN_FORM_F64) {
        char room[CN_WORD_FLOAT_ROOM];
        size_t length = cn_write_word_float(room, value->type, cn_word(value));
        if (length > 0) {
            return cn_deliver(buffer, capacity, room, length);
        }
    } else if (radix == 16 && cn_is_float_form(form)) {
        cn_real x = cn_real_of_value(value);
        if (cn_is_regular(x.class)) {
            return format_hexadecimal_float(buffer, capacity, x.parts);
        }
    }
    return format_anything(buffer, capacity, radix, value);
}

ptrdiff_t cnum_format_radix(char *buffer, size_t capacity, uint32_t radix,
                            const cnum_value *value) {
    return format_value(buffer, capacity, radix, value);
}

ptrdiff_t cnum_format(char *buffer, size_t capacity, const cnum_value *value) {
    return format_value(buffer, capacity, 10, value);
}

ptrdiff_t cnum_format_type_of(char *buffer, size_t capacity, const cnum_value *value) {
    CN_TEXT(text);
    cn_write_type_of(&text, value);
    return cn_text_deliver(buffer, capacity, &text);
}
