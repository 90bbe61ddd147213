// Exact integers for intermediate results: a sign and a magnitude, on GMP's limb functions.
//
// This is what the general paths compute with. Unlike an mpz_t, a cn_big starts on the stack, and
// running out of memory is a status and not the end of the process. It can also be a view of limbs
// that someone else owns. A result must be a different cn_big from the operands.

#ifndef CN_CORE_BIG_H
#define CN_CORE_BIG_H

#include "core/direction.h"
#include "core/word.h"

typedef struct {
    mp_limb_t *limbs;
    mp_size_t size; // the top limb is not zero, so zero has size 0
    bool negative;  // never for zero
    mp_limb_t *heap;
    mp_limb_t local[2560 / CN_LIMB_BITS]; // holds any product of two 1024-bit numbers
} cn_big;

static inline void cn_big_init(cn_big *big) {
    big->limbs = big->local;
    big->size = 0;
    big->negative = false;
    big->heap = NULL;
}

static inline void cn_big_free(cn_big *big) {
    if (CN_UNLIKELY(big->heap != NULL)) {
        cn_free(big->heap);
    }
}

// Declares a zero that is freed at the end of the block.
#define CN_BIG(name)                                                                               \
    cn_big name __attribute__((cleanup(cn_big_free)));                                             \
    cn_big_init(&(name))

// Declares an mpz_t that is cleared at the end of the block, for what only mpz offers.
#define CN_MPZ(name)                                                                               \
    mpz_t name __attribute__((cleanup(cn_mpz_clear)));                                             \
    mpz_init(name)

static inline void cn_mpz_clear(mpz_t *z) {
    mpz_clear(*z);
}

// ---- Making one

CN_PRIVATE cnum_status cn_big_allocate(cn_big *big, mp_size_t count);

// Makes `limbs` point to room for `count` limbs. The old content is lost.
CN_INLINE cnum_status cn_big_reserve(cn_big *big, mp_size_t count) {
    if (CN_LIKELY((size_t)count <= CN_COUNT(big->local))) {
        big->limbs = big->local;
        return CNUM_OK;
    }
    return cn_big_allocate(big, count);
}

// Sets the size and sign once `count` limbs have been written.
CN_INLINE void cn_big_finish(cn_big *big, mp_size_t count, bool negative) {
    while (count > 0 && big->limbs[count - 1] == 0) {
        count--;
    }
    big->size = count;
    big->negative = negative && count > 0;
}

// A view is only read, and lasts as long as the limbs do.
CN_INLINE void cn_big_view(cn_big *big, const mp_limb_t *limbs, mp_size_t count, bool negative) {
    big->limbs = (mp_limb_t *)limbs;
    cn_big_finish(big, count, negative);
}

CN_INLINE void cn_big_view_mpz(cn_big *big, mpz_srcptr z) {
    cn_big_view(big, mpz_limbs_read(z), (mp_size_t)mpz_size(z), mpz_sgn(z) < 0);
}

CN_INLINE void cn_big_set_word(cn_big *big, uint64_t magnitude, bool negative) {
    big->limbs = big->local;
    cn_put_word(big->local, 0, magnitude);
    cn_big_finish(big, CN_WORD_LIMBS, negative);
}

CN_INLINE void cn_big_set_wide(cn_big *big, cn_wide magnitude, bool negative) {
    big->limbs = big->local;
    cn_put_word(big->local, 0, magnitude.low);
    cn_put_word(big->local, 1, magnitude.high);
    cn_big_finish(big, (mp_size_t)2 * CN_WORD_LIMBS, negative);
}

CN_INLINE void cn_big_set_i64(cn_big *big, int64_t n) {
    cn_big_set_word(big, cn_magnitude(n), n < 0);
}

CN_PRIVATE cnum_status cn_big_copy(cn_big *result, const cn_big *a);

// From and to two's complement. The first may give a view. The second wraps.
CN_PRIVATE cnum_status cn_big_from_twos(cn_big *result, const mp_limb_t *limbs, mp_size_t count,
                                        bool is_signed);
CN_PRIVATE void cn_big_to_twos(mp_limb_t *limbs, mp_size_t count, const cn_big *a);

// ---- Reading one

// A read-only mpz for GMP's own functions, built in `storage`.
CN_INLINE mpz_srcptr cn_big_mpz(mpz_ptr storage, const cn_big *a) {
    // Some mpz functions read the first limb even of a zero.
    static const mp_limb_t zero = 0;
    return mpz_roinit_n(storage, a->size > 0 ? a->limbs : &zero, a->negative ? -a->size : a->size);
}

// These look at the magnitude. Zero has no trailing zeros.
CN_INLINE int64_t cn_big_bits(const cn_big *a) {
    return a->size == 0
               ? 0
               : (int64_t)(a->size - 1) * CN_LIMB_BITS + cn_bit_length(a->limbs[a->size - 1]);
}

CN_INLINE int64_t cn_big_trailing_zeros(const cn_big *a) {
    return a->size == 0 ? 0 : (int64_t)mpn_scan1(a->limbs, 0);
}

CN_INLINE int64_t cn_big_popcount(const cn_big *a) {
    return a->size == 0 ? 0 : (int64_t)mpn_popcount(a->limbs, a->size);
}

CN_INLINE bool cn_big_bit(const cn_big *a, int64_t index) {
    int64_t limb = index / CN_LIMB_BITS;
    return limb < a->size && (a->limbs[limb] >> index % CN_LIMB_BITS & 1) != 0;
}

// Fills `count` limbs with the bits from position `from` up. Bits below position 0 are zeros.
CN_PRIVATE void cn_big_extract(mp_limb_t *limbs, mp_size_t count, const cn_big *a, int64_t from);

CN_INLINE uint64_t cn_big_word(const cn_big *a, int64_t from) {
    if (CN_WORD_LIMBS == 1 && from == 0) {
        return a->size > 0 ? a->limbs[0] : 0;
    }
    mp_limb_t limbs[CN_WORD_LIMBS];
    cn_big_extract(limbs, CN_WORD_LIMBS, a, from);
    return cn_word_at(limbs, 0);
}

// The magnitude, or `cap` if that is less.
CN_INLINE uint64_t cn_big_capped(const cn_big *a, uint64_t cap) {
    uint64_t low = cn_big_word(a, 0);
    return a->size > CN_WORD_LIMBS || low > cap ? cap : low;
}

// The bits that two's complement needs, the sign included.
CN_PRIVATE int64_t cn_big_signed_width(const cn_big *a);

// Whether an iN or uN holds it.
CN_INLINE bool cn_big_fits(const cn_big *a, int64_t width, bool is_signed) {
    int64_t bits = cn_big_bits(a);
    if (!is_signed) {
        return !a->negative && bits <= width;
    }
    return bits < width || (bits == width && cn_big_signed_width(a) == width);
}

CN_PRIVATE cnum_order cn_big_compare(const cn_big *a, const cn_big *b);
CN_PRIVATE cnum_order cn_big_compare_magnitudes(const cn_big *a, const cn_big *b);

// ---- Arithmetic

CN_PRIVATE cnum_status cn_big_add(cn_big *result, const cn_big *a, const cn_big *b);
CN_PRIVATE cnum_status cn_big_subtract(cn_big *result, const cn_big *a, const cn_big *b);
CN_PRIVATE cnum_status cn_big_multiply(cn_big *result, const cn_big *a, const cn_big *b);
CN_PRIVATE cnum_status cn_big_divide(cn_big *quotient, cn_big *remainder, const cn_big *a,
                                     const cn_big *b, cn_direction direction);

// The product of two magnitudes that are not zero, in as many limbs as they have together.
CN_PRIVATE void cn_multiply_limbs(mp_limb_t *product, const cn_big *a, const cn_big *b);

// a * 2^count, rounded down. The count may be negative.
CN_PRIVATE cnum_status cn_big_shift(cn_big *result, const cn_big *a, int64_t count);

// The `count` bits of a's two's complement from position `from` up, as a signed or unsigned number.
CN_PRIVATE cnum_status cn_big_field(cn_big *result, const cn_big *a, uint32_t from, uint32_t count,
                                    bool is_signed);

// Any operation on whole numbers that needs no width. A unary one ignores b.
CN_PRIVATE cnum_status cn_big_apply(cn_big *result, cnum_op op, const cn_big *a, const cn_big *b);

// a^|exponent|. With `keep_limbs` above 0, only that many low limbs of the magnitude are right.
CN_PRIVATE cnum_status cn_big_power(cn_big *result, const cn_big *a, const cn_big *exponent,
                                    mp_size_t keep_limbs);

CN_PRIVATE cnum_status cn_big_power_of_two(cn_big *result, int64_t exponent);
CN_PRIVATE cnum_status cn_big_power_of_five(cn_big *result, int64_t exponent);

// The bits in a^|exponent|, found without computing it. The answer may be one too few, and any
// answer above 2^25 means only "more than that".
CN_PRIVATE int64_t cn_big_power_bits(const cn_big *a, const cn_big *exponent);

// About how many word operations it takes to multiply numbers of these many words.
CN_PRIVATE uint64_t cn_multiply_work(uint64_t a_words, uint64_t b_words);

#endif
