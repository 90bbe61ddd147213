// The float kernel on one word, for f16, f32 and f64.

#ifndef CN_FLOAT_WORD_H
#define CN_FLOAT_WORD_H

#include "float/fast.h"

typedef uint64_t cn_bits;

CN_INLINE int cn_bits_clz(cn_bits a) {
    return cn_clz(a);
}

CN_INLINE int cn_bits_ctz(cn_bits a) {
    return cn_ctz(a);
}

CN_INLINE cn_bits cn_bits_multiply(cn_bits a, cn_bits b) {
    cn_wide product = cn_multiply_wide(a, b);
    return product.high | (product.low != 0);
}

CN_INLINE cn_bits cn_bits_divide(cn_bits a, cn_bits b) {
    uint64_t remainder;
    uint64_t quotient = cn_divide_wide(&remainder, (cn_wide){a << 63, a >> 1}, b);
    return quotient | (remainder != 0);
}

#include "float/kernel.h"

// Rounds and stores a converted number, unless it reaches the greatest magnitude.
CN_INLINE bool cn_word_float_store(cnum_value *out, cnum_type type, cn_parts x) {
    cn_format format = cn_format_of(type);
    bool is_usual = CN_LIKELY(cn_stays_normal(format, x));
    uint64_t bits = is_usual ? cn_pack(format, x) : cn_round_and_pack(format, x);
    if (!is_usual && cn_unsigned(format, bits) >= cn_infinity(format) - 1) {
        return false;
    }
    cn_set_word(out, type, bits);
    return true;
}

#endif
