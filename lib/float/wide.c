// The operators of wide.h.

#include "float/wide.h"

#include "float/mpfr_state.h"

// MPFR keeps a significand at the top of its limbs, and an encoding has it at the bottom. The
// exponent and the sign are under 32 bits, so the two have equally many limbs.
typedef struct {
    cn_format format;
    mp_size_t size;
    unsigned gap; // the bits above the leading one, in the encoding's top limb
} wide_layout;

typedef struct {
    mpfr_t x;
    mp_limb_t limbs[CN_FLOAT_LIMBS];
} wide_number;

static const mp_limb_t top_of_limb = (mp_limb_t)1 << (CN_LIMB_BITS - 1);

static bool load_wide_literal(wide_number *n, int64_t small) {
    int length = (int)cn_bit_length(cn_magnitude(small));
    cn_put_word(n->limbs, 0, cn_magnitude(small) << (64 - length) % 64);
    mpfr_custom_init_set(n->x, small < 0 ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND, length, 64,
                         n->limbs);
    return small != 0;
}

static bool load_wide(wide_number *n, const wide_layout *layout, const cnum_value *value) {
    cn_format format = layout->format;
    if (value->type != format.type || cn_is_uninit(value)) {
        return value->form == CN_FORM_SMALL && load_wide_literal(n, value->small);
    }
    mp_limb_t top = cn_limbs(value)[layout->size - 1] >> (CN_LIMB_BITS - 1 - layout->gap);
    int32_t field = (int32_t)(top & cn_mask(format.exponent_bits));
    mpn_lshift(n->limbs, cn_limbs(value), layout->size, layout->gap);
    n->limbs[layout->size - 1] |= top_of_limb;
    int kind = top >> format.exponent_bits != 0 ? -MPFR_REGULAR_KIND : MPFR_REGULAR_KIND;
    mpfr_custom_init_set(n->x, kind, field - format.bias + 1, (mpfr_prec_t)format.precision,
                         n->limbs);
    return field != 0 && field <= 2 * format.bias;
}

// What rounds up to the least normal number here does so among the subnormals too.
static bool store_wide(mp_limb_t result[CN_FLOAT_LIMBS], const wide_layout *layout,
                       wide_number *n) {
    cn_format format = layout->format;
    mpfr_exp_t field = mpfr_regular_p(n->x) ? mpfr_get_exp(n->x) - 1 + format.bias : 0;
    if (field < 1 || field > (mpfr_exp_t)2 * format.bias) {
        return false;
    }
    memset(result, 0, CN_FLOAT_LIMBS * sizeof *result);
    n->limbs[layout->size - 1] ^= top_of_limb;
    mpn_rshift(result, n->limbs, layout->size, layout->gap);
    mp_limb_t top = (mp_limb_t)field | (mp_limb_t)(mpfr_signbit(n->x) != 0) << format.exponent_bits;
    result[layout->size - 1] |= top << (CN_LIMB_BITS - 1 - layout->gap);
    return true;
}

bool cn_wide_float_apply(mp_limb_t result[CN_FLOAT_LIMBS], cnum_op op, cnum_type type,
                         const cnum_value *a, const cnum_value *b) {
    static int (*const operators[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {
        [CNUM_OP_ADD] = mpfr_add,
        [CNUM_OP_SUB] = mpfr_sub,
        [CNUM_OP_MUL] = mpfr_mul,
        [CNUM_OP_DIV] = mpfr_div,
    };
    cn_format format = cn_format_of(type);
    mp_size_t size = ((mp_size_t)format.width + CN_LIMB_BITS - 1) / CN_LIMB_BITS;
    wide_layout layout = {format, size, (unsigned)size * CN_LIMB_BITS - format.precision};
    wide_number x, y, out;
    if ((size_t)op >= CN_COUNT(operators) || !load_wide(&x, &layout, a) ||
        !load_wide(&y, &layout, b)) {
        return false;
    }
    CN_BORROW_MPFR(CN_FAR_EXPONENT, false);
    mpfr_custom_init_set(out.x, MPFR_ZERO_KIND, 0, (mpfr_prec_t)format.precision, out.limbs);
    operators[op](out.x, x.x, y.x, MPFR_RNDN);
    return store_wide(result, &layout, &out);
}
