// Unsigned numbers of one to four words, as values.
//
// Every function takes the count of words first, and looks at no others. Callers give a constant,
// so the loops unroll and the words live in registers. Nothing branches on the numbers themselves,
// whose signs and lengths no processor can predict. The integer and float kernels stand on this.

#ifndef CN_CORE_WORDS_H
#define CN_CORE_WORDS_H

#include "core/word.h"

enum { CN_MAX_WORDS = 4 };

// The lowest word comes first.
typedef struct {
    uint64_t at[CN_MAX_WORDS];
} cn_words;

// NOLINTNEXTLINE(bugprone-macro-parentheses): `i` is a name
#define CN_EACH_WORD(i, count) CN_UNROLL for (int i = 0; (i) < (count); (i)++)

// ---- Making and storing

// A word, with `fill` in all above it.
CN_INLINE cn_words cn_words_filled(uint64_t word, uint64_t fill) {
    return (cn_words){{word, fill, fill, fill}};
}

CN_INLINE cn_words cn_words_of(uint64_t word) {
    return cn_words_filled(word, 0);
}

// The same words, with `fill` in all above them.
CN_INLINE cn_words cn_words_extend(int count, cn_words a, uint64_t fill) {
    CN_EACH_WORD(i, CN_MAX_WORDS) {
        a.at[i] = i < count ? a.at[i] : fill;
    }
    return a;
}

CN_INLINE cn_words cn_words_load(int count, const mp_limb_t *limbs) {
    cn_words a = {{0}};
    CN_EACH_WORD(i, count) {
        a.at[i] = cn_word_at(limbs, (size_t)i);
    }
    return a;
}

CN_INLINE void cn_words_store(int count, mp_limb_t *limbs, cn_words a) {
    CN_EACH_WORD(i, count) {
        cn_put_word(limbs, (size_t)i, a.at[i]);
    }
}

// ---- Bits

// `a` where the mask has ones, and `b` elsewhere.
CN_INLINE cn_words cn_words_select(int count, uint64_t mask, cn_words a, cn_words b) {
    CN_EACH_WORD(i, count) {
        b.at[i] ^= (a.at[i] ^ b.at[i]) & mask;
    }
    return b;
}

CN_INLINE cn_words cn_words_and(int count, cn_words a, cn_words b) {
    CN_EACH_WORD(i, count) {
        a.at[i] &= b.at[i];
    }
    return a;
}

CN_INLINE cn_words cn_words_or(int count, cn_words a, cn_words b) {
    CN_EACH_WORD(i, count) {
        a.at[i] |= b.at[i];
    }
    return a;
}

CN_INLINE cn_words cn_words_xor(int count, cn_words a, cn_words b) {
    CN_EACH_WORD(i, count) {
        a.at[i] ^= b.at[i];
    }
    return a;
}

// These two take one mask for every word.
CN_INLINE cn_words cn_words_flip(int count, cn_words a, uint64_t mask) {
    return cn_words_xor(count, a, cn_words_filled(mask, mask));
}

CN_INLINE cn_words cn_words_keep(int count, cn_words a, uint64_t mask) {
    return cn_words_and(count, a, cn_words_filled(mask, mask));
}

// A word that is zero only if they all are.
CN_INLINE uint64_t cn_words_any(int count, cn_words a) {
    uint64_t any = 0;
    CN_EACH_WORD(i, count) {
        any |= a.at[i];
    }
    return any;
}

CN_INLINE bool cn_words_equal(int count, cn_words a, cn_words b) {
    return cn_words_any(count, cn_words_xor(count, a, b)) == 0;
}

CN_INLINE uint32_t cn_words_bit_length(int count, cn_words a) {
    uint32_t length = 0;
    CN_EACH_WORD(i, count) {
        uint32_t here = (uint32_t)(64 * i + 64 - cn_clz(a.at[i] | 1)) & (0U - (a.at[i] != 0));
        length = here > length ? here : length;
    }
    return length;
}

// Zero has as many as it has bits.
CN_INLINE uint32_t cn_words_trailing_zeros(int count, cn_words a) {
    uint32_t zeros = 64 * (uint32_t)count;
    CN_EACH_WORD(i, count) {
        uint32_t here = (uint32_t)(64 * i + cn_ctz(a.at[i] | CN_TOP_BIT)) | (0U - (a.at[i] == 0));
        zeros = here < zeros ? here : zeros;
    }
    return zeros;
}

// ---- Shifts. `places` is below 64 * count, and in the two that are short it is below 64.

CN_INLINE cn_words cn_words_short_left(int count, cn_words a, uint32_t places) {
    cn_words moved = a;
    CN_EACH_WORD(i, count) {
        moved.at[i] = i == 0 ? a.at[0] << places : cn_funnel_left(a.at[i], a.at[i - 1], places);
    }
    return moved;
}

// The number goes on with `fill` above its top.
CN_INLINE cn_words cn_words_short_right(int count, cn_words a, uint32_t places, uint64_t fill) {
    cn_words moved = a;
    CN_EACH_WORD(i, count) {
        moved.at[i] = i + 1 < count ? cn_funnel_right(a.at[i + 1], a.at[i], places)
                                    : ((a.at[i] ^ fill) >> places) ^ fill;
    }
    return moved;
}

// By whole words: up if `step` is positive, and otherwise down.
CN_INLINE cn_words cn_words_move(int count, cn_words a, int step, uint64_t fill) {
    cn_words moved = a;
    CN_EACH_WORD(i, count) {
        moved.at[i] = i - step >= 0 && i - step < count ? a.at[i - step] : fill;
    }
    return moved;
}

// A word's worth of places, and then two words' worth, each move the number or leave it.
CN_INLINE cn_words cn_words_move_by(int count, cn_words a, int direction, uint32_t places,
                                    uint64_t fill) {
    CN_EACH_WORD(i, (count + 1) / 2 - (count == 1)) {
        uint64_t moves = cn_ones_if((places >> (6 + i) & 1) != 0);
        a = cn_words_select(count, moves, cn_words_move(count, a, direction * (i + 1), fill), a);
    }
    return a;
}

CN_INLINE cn_words cn_words_left(int count, cn_words a, uint32_t places) {
    return cn_words_move_by(count, cn_words_short_left(count, a, places & 63), 1, places, 0);
}

CN_INLINE cn_words cn_words_right(int count, cn_words a, uint32_t places, uint64_t fill) {
    return cn_words_move_by(count, cn_words_short_right(count, a, places & 63, fill), -1, places,
                            fill);
}

// ---- Arithmetic, modulo 2^(64 * count)

// C cannot spell the processor's chain of carries, and compilers do not find it. This runs it over
// `a` and `b`, with one instruction for the lowest word and another for the rest. The braces
// hold both syntaxes, since a host may build with -masm=intel.
// clang-format off
#define CN_STEP(name, to, from) name "{q %" #from ", %" #to "| %" #to ", %" #from "}\n\t"
#define CN_CHAIN(first, next)                                                                      \
    if (count == 2) {                                                                              \
        __asm__(CN_STEP(first, 1, 3) CN_STEP(next, 2, 4)                                           \
                : "=@ccc"(carries), "+&r"(a.at[0]), "+r"(a.at[1])                                  \
                : "re"(b.at[0]), "re"(b.at[1]));                                                   \
    } else if (count == 3) {                                                                       \
        __asm__(CN_STEP(first, 1, 4) CN_STEP(next, 2, 5) CN_STEP(next, 3, 6)                       \
                : "=@ccc"(carries), "+&r"(a.at[0]), "+&r"(a.at[1]), "+r"(a.at[2])                  \
                : "re"(b.at[0]), "re"(b.at[1]), "re"(b.at[2]));                                    \
    } else {                                                                                       \
        __asm__(CN_STEP(first, 1, 5) CN_STEP(next, 2, 6)                                           \
                CN_STEP(next, 3, 7) CN_STEP(next, 4, 8)                                            \
                : "=@ccc"(carries), "+&r"(a.at[0]), "+&r"(a.at[1]), "+&r"(a.at[2]), "+r"(a.at[3])  \
                : "rme"(b.at[0]), "rme"(b.at[1]), "rme"(b.at[2]), "rme"(b.at[3]));                 \
    }
// clang-format on

// A compiler does better by itself where it knows a low word, as it does for f80.
CN_INLINE bool cn_wants_chain(int count, cn_words a, cn_words b) {
    return count > 2 ||
           (count == 2 && !(__builtin_constant_p(a.at[0]) && __builtin_constant_p(b.at[0])));
}

CN_INLINE cn_words cn_words_add_carrying(int count, cn_words a, cn_words b, bool *carry) {
    bool carries = false;
#if defined(__x86_64__)
    if (cn_wants_chain(count, a, b)) {
        CN_CHAIN("add", "adc")
        *carry = carries;
        return a;
    }
#endif
    CN_EACH_WORD(i, count) {
        bool first = __builtin_add_overflow(a.at[i], b.at[i], &a.at[i]);
        carries = first | __builtin_add_overflow(a.at[i], (uint64_t)carries, &a.at[i]);
    }
    *carry = carries;
    return a;
}

CN_INLINE cn_words cn_words_subtract_borrowing(int count, cn_words a, cn_words b, bool *borrow) {
    bool carries = false;
#if defined(__x86_64__)
    if (cn_wants_chain(count, a, b)) {
        CN_CHAIN("sub", "sbb")
        *borrow = carries;
        return a;
    }
#endif
    CN_EACH_WORD(i, count) {
        bool first = __builtin_sub_overflow(a.at[i], b.at[i], &a.at[i]);
        carries = first | __builtin_sub_overflow(a.at[i], (uint64_t)carries, &a.at[i]);
    }
    *borrow = carries;
    return a;
}

CN_INLINE cn_words cn_words_add(int count, cn_words a, cn_words b) {
    bool carry;
    return cn_words_add_carrying(count, a, b, &carry);
}

CN_INLINE cn_words cn_words_subtract(int count, cn_words a, cn_words b) {
    bool borrow;
    return cn_words_subtract_borrowing(count, a, b, &borrow);
}

CN_INLINE bool cn_words_less(int count, cn_words a, cn_words b) {
    bool borrow = a.at[0] < b.at[0];
    if (count > 1) {
        cn_words_subtract_borrowing(count, a, b, &borrow);
    }
    return borrow;
}

// -a if the mask is all ones, and a if it is zero.
CN_INLINE cn_words cn_words_negate_if(int count, cn_words a, uint64_t mask) {
    return cn_words_subtract(count, cn_words_flip(count, a, mask), cn_words_filled(mask, mask));
}

// a * factor + *carry. The word that comes out at the top is left in *carry.
CN_INLINE cn_words cn_words_scale(int count, cn_words a, uint64_t factor, uint64_t *carry) {
    CN_EACH_WORD(i, count) {
        cn_wide product = cn_multiply_add(a.at[i], factor, *carry, 0);
        a.at[i] = product.low;
        *carry = product.high;
    }
    return a;
}

// Returns the lower half of the product.
CN_INLINE cn_words cn_words_multiply(int count, cn_words a, cn_words b, cn_words *upper) {
    cn_words lower = {{0}};
    cn_words sum = {{0}};
    CN_EACH_WORD(row, count) {
        uint64_t carry = 0;
        CN_EACH_WORD(i, count) {
            cn_wide product = cn_multiply_add(a.at[i], b.at[row], sum.at[i], carry);
            sum.at[i] = product.low;
            carry = product.high;
        }
        lower.at[row] = sum.at[0];
        sum = cn_words_move(count, sum, -1, carry);
    }
    *upper = sum;
    return lower;
}

// One word of long division: (*rest * 2^64 + next) / divisor, with the remainder left in *rest.
// That is below the divisor, whose top bit must be set if it has more than one word.
CN_INLINE uint64_t cn_words_divide_step(int count, cn_words *rest, uint64_t next,
                                        cn_words divisor) {
    int top = count - 1;
    uint64_t highest = rest->at[top];
    cn_words lower = cn_words_move(count, *rest, 1, next);
    // The top words give a digit that is at most two too great (Knuth's algorithm D).
    uint64_t digit = UINT64_MAX;
    bool is_surely_right = false;
    if (count == 1 || CN_LIKELY(highest < divisor.at[top])) {
        digit = cn_divide_wide(&lower.at[top], (cn_wide){lower.at[top], highest}, divisor.at[top]);
    } else {
        is_surely_right = __builtin_add_overflow(lower.at[top], divisor.at[top], &lower.at[top]);
    }
    if (count == 1) {
        *rest = lower;
        return digit;
    }
    uint64_t carry = 0;
    cn_words taken = cn_words_scale(top, divisor, digit, &carry);
    taken.at[top] = carry;
    bool borrow;
    *rest = cn_words_subtract_borrowing(count, lower, taken, &borrow);
    uint64_t is_over = cn_ones_if(borrow & !is_surely_right);
    *rest = cn_words_add(count, *rest, cn_words_keep(count, divisor, is_over));
    if (CN_UNLIKELY(!cn_words_less(count, *rest, divisor))) { // still below zero
        *rest = cn_words_add(count, *rest, divisor);
        digit--;
    }
    return digit + is_over;
}

#endif
