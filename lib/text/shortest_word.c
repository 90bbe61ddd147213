// The shortest decimal of an f16, f32 or f64, by Giulietti's Schubfach method.
//
// The power of ten is chosen so that the interval of numbers that round to the float is at least 1
// wide and less than 10. It then holds at most one multiple of ten, which is the shortest answer
// if it is there. Otherwise the answer is one of the two integers beside the float.

#include "text/shortest.h"

#include "float/bits.h"
#include "float/powers.h"
#include "text/digits.h"

typedef struct {
    uint64_t digits;
    int32_t exponent;
} decimal;

// The top word of power * n, made odd if the true product has a fraction. The power was rounded
// up, so a whole product shows a fraction below 2^-63. Schubfach's proof is that a true fraction is
// never that close to a whole number.
CN_INLINE uint64_t scale_word(cn_wide power, uint64_t n) {
    cn_wide top = cn_multiply_wide(power.high, n);
    top.high += __builtin_add_overflow(top.low, cn_multiply_wide(power.low, n).high, &top.low);
    return top.high | (top.low > 1);
}

// significand * 2^exponent. Below a power of two the interval `is_narrow`: half as wide.
CN_INLINE decimal shortest(uint64_t significand, int32_t exponent, bool is_narrow) {
    // floor(log10(the interval's width)). The constants are log10(2) and log10(4/3), times 2^22.
    int32_t tens = (exponent * 1262611 - (is_narrow ? 524031 : 0)) >> 22;
    cn_wide power = cn_powers_of_ten[-tens - CN_LEAST_POWER];
    power.low += (uint32_t)-tens > CN_GREATEST_EXACT_POWER; // no entry's low word is all ones
    int32_t shift = exponent + cn_log2_of_power(-tens) + 1;

    // All in quarters. An odd significand loses ties, so its interval lacks both ends.
    uint64_t is_odd = significand & 1;
    uint64_t least = scale_word(power, (4 * significand - 2 + is_narrow) << shift) + is_odd;
    uint64_t value = scale_word(power, 4 * significand << shift);
    uint64_t greatest = scale_word(power, (4 * significand + 2) << shift) - is_odd;

    uint64_t below = value / 4;
    uint64_t ten = greatest / 40 * 10;
    bool is_nearer_above = (value & 3) + (below & 1) > 2;
    uint64_t beside =
        below + ((4 * below < least) | (is_nearer_above & (4 * below + 4 <= greatest)));
    bool ten_is_shorter = (4 * ten >= least) & (below >= 10);
    return (decimal){ten_is_shorter ? ten : beside, tens};
}

// A decimal of exactly 17 digits, the last ones zero if need be.
typedef struct {
    char first;
    uint64_t middle, last; // eight each, as cn_spread_digits gives them
    int32_t count;         // without the zeros at the end
    int32_t exponent;      // what the first digit stands for
} spread;

CN_INLINE spread spread_decimal(decimal d) {
    int32_t length = cn_count_digits(d.digits);
    uint64_t digits = d.digits * cn_tens[17 - length];
    uint64_t upper = digits / 100000000;
    spread s = {(char)('0' + upper / 100000000), cn_spread_digits(upper % 100000000),
                cn_spread_digits(digits % 100000000), 0, d.exponent + length - 1};
    s.count =
        s.last != 0 ? 17 - cn_clz(s.last) / 8 : 1 + (int32_t)(cn_bit_length(s.middle) + 7) / 8;
    return s;
}

CN_INLINE void store_spread(char *at, spread s) {
    at[0] = s.first;
    cn_store_digits(at + 1, s.middle);
    cn_store_digits(at + 9, s.last);
}

// 1.5e-300
CN_INLINE char *put_scientific(char *at, spread s) {
    store_spread(at + 1, s);
    at[0] = s.first;
    at[1] = '.';
    at += s.count + 1 + (s.count == 1);
    at[0] = 'e';
    at[1] = '-';
    at += 1 + (s.exponent < 0);
    uint64_t n = cn_magnitude(s.exponent);
    int length = 1 + (n >= 10) + (n >= 100);
    cn_store_digits(at, (n / 100 | n / 10 % 10 << 8 | n % 10 << 16) >> 8 * (3 - length));
    return at + length;
}

// 0.0015, 1.5 and 1500.0
CN_INLINE char *write_plain(char *at, spread s) {
    if (s.exponent < 0) {
        cn_store_digits(at, 0);
        at[1] = '.';
        store_spread(at + 1 - s.exponent, s);
        return at + 1 - s.exponent + s.count;
    }
    int32_t whole = s.exponent + 1;
    cn_store_digits(at + 16, 0);
    store_spread(at, s);
    memmove(at + whole + 1, at + whole, 16);
    at[whole] = '.';
    return at + 1 + (s.count > whole ? s.count : whole + 1);
}

CN_INLINE size_t put_shortest(char *room, cn_format format, uint64_t bits) {
    uint64_t magnitude = cn_unsigned(format, cn_words_of(bits)).at[0];
    if (CN_UNLIKELY(magnitude == 0 || magnitude >= cn_greatest(format, false).at[0])) {
        return 0;
    }
    int32_t field = (int32_t)(magnitude >> (format.precision - 1));
    uint64_t fraction = magnitude & cn_mask(format.precision - 1);
    bool is_normal = field != 0;
    spread s = spread_decimal(shortest(fraction | (uint64_t)is_normal << (format.precision - 1),
                                       cn_least_exponent(format) + field - is_normal,
                                       fraction == 0 && field > 1));
    room[0] = '-';
    char *at = room + (bits != magnitude);
    bool is_plain =
        s.exponent >= CN_LEAST_PLAIN_EXPONENT && s.exponent <= CN_GREATEST_PLAIN_EXPONENT;
    return (size_t)((is_plain ? write_plain(at, s) : put_scientific(at, s)) - room);
}

size_t cn_write_word_float(char *room, cnum_type type, uint64_t bits) {
    switch (type) {
    case CNUM_F16: return put_shortest(room, cn_format_of(CNUM_F16), bits);
    case CNUM_F32: return put_shortest(room, cn_format_of(CNUM_F32), bits);
    default: return put_shortest(room, cn_format_of(CNUM_F64), bits);
    }
}
