// iN and uN of one word, on the compiler's overflow builtins.
//
// Moved to the top of the word, an N-bit operand overflows exactly when the word does. So one
// builtin serves every width, and moving the result back down wraps and extends it.

#ifndef CN_INTEGER_WORD_H
#define CN_INTEGER_WORD_H

#include "core/value.h"

// Operands are extended to the word, and so is each result.
typedef struct {
    uint32_t width;
    bool is_signed;
} cn_word_type;

CN_INLINE cn_word_type cn_word_type_of(cnum_type type) {
    return (cn_word_type){cn_width(type), cn_is_signed(type)};
}

CN_INLINE bool cn_is_word(const cnum_value *a) {
    return a->form == CN_FORM_SIGNED_WORD || a->form == CN_FORM_UNSIGNED_WORD;
}

CN_INLINE uint64_t cn_word_wrap(cn_word_type type, uint64_t word) {
    return cn_extend(word, type.width, type.is_signed);
}

CN_INLINE uint64_t cn_word_shift_right(cn_word_type type, uint64_t a, uint32_t count) {
    return type.is_signed ? (uint64_t)((int64_t)a >> count) : a >> count;
}

// CNUM_OP_ADD, CNUM_OP_SUB or CNUM_OP_MUL. Returns whether it overflowed.
CN_INLINE bool cn_word_arithmetic(uint64_t *result, cnum_op op, cn_word_type type, uint64_t a,
                                  uint64_t b) {
    uint32_t spare = (0 - type.width) & 63;
    uint64_t x = a << spare;
    uint64_t y = op == CNUM_OP_MUL ? b : b << spare;
    bool overflow;
    if (type.is_signed) {
        int64_t top;
        overflow = op == CNUM_OP_ADD   ? __builtin_add_overflow((int64_t)x, (int64_t)y, &top)
                   : op == CNUM_OP_SUB ? __builtin_sub_overflow((int64_t)x, (int64_t)y, &top)
                                       : __builtin_mul_overflow((int64_t)x, (int64_t)y, &top);
        *result = (uint64_t)(top >> spare);
    } else {
        uint64_t top;
        overflow = op == CNUM_OP_ADD   ? __builtin_add_overflow(x, y, &top)
                   : op == CNUM_OP_SUB ? __builtin_sub_overflow(x, y, &top)
                                       : __builtin_mul_overflow(x, y, &top);
        *result = top >> spare;
    }
    return overflow;
}

// Any of the three quotients or remainders, by a divisor that is not zero.
CN_INLINE bool cn_word_divide(uint64_t *result, cnum_op op, cn_word_type type, uint64_t a,
                              uint64_t b) {
    bool wants_quotient = op == CNUM_OP_DIV || op == CNUM_OP_DIV_FLOOR || op == CNUM_OP_DIV_EUCLID;
    if (!type.is_signed) {
        *result = wants_quotient ? a / b : a % b;
        return false;
    }
    if (CN_UNLIKELY(b == UINT64_MAX)) { // the hardware would fault on MIN / -1
        bool overflow = cn_word_arithmetic(result, CNUM_OP_SUB, type, 0, a);
        *result = wants_quotient ? *result : 0;
        return overflow;
    }
    int64_t divisor = (int64_t)b;
    int64_t quotient = (int64_t)a / divisor;
    int64_t rest = (int64_t)a % divisor;
    int64_t step = 0;
    if (op == CNUM_OP_DIV_FLOOR || op == CNUM_OP_MOD_FLOOR) {
        step = rest != 0 && (rest < 0) != (divisor < 0) ? -1 : 0;
    } else if (op == CNUM_OP_DIV_EUCLID || op == CNUM_OP_MOD_EUCLID) {
        step = rest >= 0 ? 0 : divisor > 0 ? -1 : 1;
    }
    *result = wants_quotient ? (uint64_t)(quotient + step) : (uint64_t)rest - (uint64_t)step * b;
    return false;
}

CN_INLINE uint64_t cn_word_mul_high(cn_word_type type, uint64_t a, uint64_t b) {
    uint64_t x = a << (64 - type.width);
    uint64_t high = cn_multiply_wide(x, b).high;
    if (type.is_signed) { // read as unsigned, a negative factor was 2^64 too great
        high -= ((int64_t)x < 0 ? b : 0) + ((int64_t)b < 0 ? x : 0);
    }
    return high;
}

// The operations that cannot overflow. The result still has to be wrapped.
CN_INLINE uint64_t cn_word_bits(cnum_op op, cn_word_type type, uint64_t a, uint64_t b) {
    uint64_t pattern = a & cn_mask(type.width);
    switch (op) {
    case CNUM_OP_AND: return a & b;
    case CNUM_OP_OR: return a | b;
    case CNUM_OP_XOR: return a ^ b;
    case CNUM_OP_COMPLEMENT: return ~a;
    case CNUM_OP_MUL_HIGH: return cn_word_mul_high(type, a, b);
    case CNUM_OP_POPCOUNT: return (uint64_t)__builtin_popcountll(pattern);
    case CNUM_OP_CLZ: return type.width - cn_bit_length(pattern);
    case CNUM_OP_CTZ: return pattern == 0 ? type.width : (uint32_t)cn_ctz(pattern);
    case CNUM_OP_REVERSE_BITS: return cn_reverse_bits(a) >> (64 - type.width);
    default: return __builtin_bswap64(a) >> (64 - type.width); // CNUM_OP_REVERSE_BYTES
    }
}

// Any operation of cn_integer_apply. With CNUM_ERR_OVERFLOW, the result is the wrapped one.
CN_INLINE cnum_status cn_word_apply(uint64_t *result, cnum_op op, cn_word_type type, uint64_t a,
                                    uint64_t b) {
    bool overflow = false;
    switch (op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB:
    case CNUM_OP_MUL: overflow = cn_word_arithmetic(result, op, type, a, b); break;
    case CNUM_OP_NEG: overflow = cn_word_arithmetic(result, CNUM_OP_SUB, type, 0, a); break;
    case CNUM_OP_ABS:
        *result = a;
        overflow =
            type.is_signed && (int64_t)a < 0 && cn_word_arithmetic(result, CNUM_OP_SUB, type, 0, a);
        break;
    case CNUM_OP_DIV:
    case CNUM_OP_MOD:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_DIV_EUCLID:
    case CNUM_OP_MOD_EUCLID:
        if (CN_UNLIKELY(b == 0)) {
            return CNUM_ERR_DIVISION_BY_ZERO;
        }
        overflow = cn_word_divide(result, op, type, a, b);
        break;
    default: *result = cn_word_wrap(type, cn_word_bits(op, type, a, b)); break;
    }
    return overflow ? CNUM_ERR_OVERFLOW : CNUM_OK;
}

// Any operation of cn_integer_shift. Returns whether it overflowed.
CN_INLINE bool cn_word_shift(uint64_t *result, cnum_op op, cn_word_type type, uint64_t a,
                             uint32_t count) {
    if (op == CNUM_OP_SHR) {
        *result = cn_word_shift_right(type, a, count);
        return false;
    }
    if (op == CNUM_OP_ROTL || op == CNUM_OP_ROTR) {
        uint32_t left = op == CNUM_OP_ROTL || count == 0 ? count : type.width - count;
        uint64_t pattern = a & cn_mask(type.width);
        *result = cn_word_wrap(type, pattern << left | pattern >> 1 >> (type.width - 1 - left));
        return false;
    }
    *result = cn_word_wrap(type, a << count);
    return op == CNUM_OP_MUL_POW2 && cn_word_shift_right(type, *result, count) != a;
}

// From the exponent's top bit down, every partial result divides the whole one. So the power
// overflows exactly when a step does.
CN_INLINE bool cn_word_power(uint64_t *result, cn_word_type type, uint64_t a, uint64_t exponent) {
    *result = exponent == 0 ? cn_word_wrap(type, 1) : a;
    bool overflow = exponent == 0 && *result != 1; // Int(1) cannot hold 1
    for (int bit = (int)cn_bit_length(exponent) - 2; bit >= 0; bit--) {
        overflow |= cn_word_arithmetic(result, CNUM_OP_MUL, type, *result, *result);
        if ((exponent >> bit & 1) != 0) {
            overflow |= cn_word_arithmetic(result, CNUM_OP_MUL, type, *result, a);
        }
    }
    // In Int(1), the square of -1 overflows on the way to an odd power that does not.
    return overflow && !(a == UINT64_MAX && type.is_signed && (exponent & 1) != 0);
}

#endif
