// Operations on real literals: decimals and small fractions first, and then GMP's mpq.

#include "literal/small.h"

// A literal in lowest terms.
typedef struct {
    cn_big top, bottom;
} ratio;

static void free_ratio(ratio *r) {
    cn_big_free(&r->top);
    cn_big_free(&r->bottom);
}

#define RATIO(name)                                                                                \
    ratio name __attribute__((cleanup(free_ratio)));                                               \
    cn_big_init(&(name).top);                                                                      \
    cn_big_init(&(name).bottom)

static mpq_srcptr view_as_mpq(mpq_ptr storage, const ratio *r) {
    cn_big_mpz(mpq_numref(storage), &r->top);
    cn_big_mpz(mpq_denref(storage), &r->bottom);
    return storage;
}

static bool is_whole_ratio(const ratio *r) {
    return cn_big_bits(&r->bottom) == 1;
}

// Only the gcd can tell whether a result is past the limit. Until then it is at most twice that.
static cnum_status with_mpq(cnum_value *out, void (*function)(mpq_ptr, mpq_srcptr, mpq_srcptr),
                            const ratio *a, const ratio *b) {
    CN_KEEP_ERRNO();
    mpq_t result, first, second;
    mpq_init(result);
    view_as_mpq(first, a);
    function(result, first, b == a ? first : view_as_mpq(second, b));
    CN_BIG(top);
    CN_BIG(bottom);
    cn_big_view_mpz(&top, mpq_numref(result));
    cn_big_view_mpz(&bottom, mpq_denref(result));
    cnum_status status = cn_literal_set_ratio(out, &top, &bottom);
    mpq_clear(result);
    return status;
}

// ---- With a whole number, mpq would spend most of its time on the heap.

// Adding a whole number to a fraction leaves it in lowest terms.
static cnum_status add_whole(cnum_value *out, cnum_op op, const ratio *a, const ratio *b) {
    bool b_is_whole = is_whole_ratio(b);
    const cn_big *bottom = b_is_whole ? &a->bottom : &b->bottom;
    CN_BIG(scaled);
    CN_BIG(top);
    CN_TRY(cn_big_multiply(&scaled, b_is_whole ? &b->top : &a->top, bottom));
    CN_TRY(cn_big_apply(&top, op, b_is_whole ? &a->top : &scaled, b_is_whole ? &scaled : &b->top));
    return cn_literal_set_ratio(out, &top, bottom);
}

static cnum_status multiply_by_limb(cnum_value *out, const ratio *a, const cn_big *whole) {
    mp_limb_t common = mpn_gcd_1(a->bottom.limbs, a->bottom.size, whole->limbs[0]);
    CN_BIG(factor);
    CN_BIG(top);
    CN_BIG(bottom);
    cn_big_set_word(&factor, whole->limbs[0] / common, whole->negative);
    CN_TRY(cn_big_multiply(&top, &a->top, &factor));
    if (common > 1) {
        CN_TRY(cn_big_reserve(&bottom, a->bottom.size));
        mpn_divexact_1(bottom.limbs, a->bottom.limbs, a->bottom.size, common);
        cn_big_finish(&bottom, a->bottom.size, false);
    }
    return cn_literal_set_ratio(out, &top, common > 1 ? &bottom : &a->bottom);
}

static bool is_limb(const ratio *r) {
    return is_whole_ratio(r) && r->top.size == 1;
}

// ---- Any two

static cnum_status round_to_whole(cnum_value *out, const ratio *a, cn_direction direction) {
    CN_BIG(whole);
    CN_BIG(rest);
    CN_TRY(cn_big_divide(&whole, &rest, &a->top, &a->bottom, direction));
    return cn_literal_set_scaled(out, &whole, 0, 0);
}

// Over a common denominator, it is the remainder of the two numerators.
static cnum_status take_remainder(cnum_value *out, cnum_op op, const ratio *a, const ratio *b) {
    CN_BIG(left);
    CN_BIG(right);
    CN_BIG(top);
    CN_BIG(bottom);
    CN_TRY(cn_big_multiply(&left, &a->top, &b->bottom));
    CN_TRY(cn_big_multiply(&right, &b->top, &a->bottom));
    CN_TRY(cn_big_apply(&top, op, &left, &right));
    if (cn_big_compare(&top, &left) == CNUM_ORDER_EQUAL) { // a itself, which needs no gcd
        return cn_literal_set_ratio(out, &a->top, &a->bottom);
    }
    CN_TRY(cn_big_multiply(&bottom, &a->bottom, &b->bottom));
    // Taking whole numbers off a fraction leaves it in lowest terms.
    return (is_whole_ratio(b) ? cn_literal_set_ratio : cn_literal_set_quotient)(out, &top, &bottom);
}

// The denominator is positive. GMP needs no heap for this if it has one limb.
cnum_status cn_literal_set_quotient(cnum_value *out, const cn_big *numerator,
                                    const cn_big *denominator) {
    CN_BIG(common);
    CN_BIG(top);
    CN_BIG(bottom);
    CN_TRY(cn_big_apply(&common, CNUM_OP_GCD, numerator, denominator));
    CN_TRY(cn_big_apply(&top, CNUM_OP_DIV, numerator, &common));
    CN_TRY(cn_big_apply(&bottom, CNUM_OP_DIV, denominator, &common));
    return cn_literal_set_ratio(out, &top, &bottom);
}

static cnum_status apply_to_ratios(cnum_value *out, cnum_op op, const cnum_value *a,
                                   const cnum_value *b) {
    RATIO(x);
    RATIO(y);
    CN_TRY(cn_literal_ratio(&x.top, &x.bottom, a));
    CN_TRY(cn_literal_ratio(&y.top, &y.bottom, b));
    if (CN_FAST && (op == CNUM_OP_ADD || op == CNUM_OP_SUB) &&
        (is_whole_ratio(&x) || is_whole_ratio(&y))) {
        return add_whole(out, op, &x, &y);
    }
    if (CN_FAST && op == CNUM_OP_MUL && (is_limb(&x) || is_limb(&y))) {
        return is_limb(&y) ? multiply_by_limb(out, &x, &y.top) : multiply_by_limb(out, &y, &x.top);
    }
    switch (op) {
    case CNUM_OP_ADD: return with_mpq(out, mpq_add, &x, &y);
    case CNUM_OP_SUB: return with_mpq(out, mpq_sub, &x, &y);
    case CNUM_OP_MUL: // GMP knows that a square needs no gcd, if it is given one operand twice
        return with_mpq(
            out, mpq_mul, &x,
            cn_big_compare(&x.top, &y.top) == 0 && cn_big_compare(&x.bottom, &y.bottom) == 0 ? &x
                                                                                             : &y);
    case CNUM_OP_DIV:
        return y.top.size == 0 ? CNUM_ERR_DIVISION_BY_ZERO : with_mpq(out, mpq_div, &x, &y);
    case CNUM_OP_NEG:
    case CNUM_OP_ABS:
        x.top.negative = op == CNUM_OP_NEG && !x.top.negative && x.top.size > 0;
        return cn_literal_set_ratio(out, &x.top, &x.bottom);
    case CNUM_OP_FMOD:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_REMAINDER: return take_remainder(out, op, &x, &y);
    default: return round_to_whole(out, &x, cn_direction_of(op));
    }
}

cnum_status cn_literal_apply_real(cnum_value *out, cnum_op op, const cnum_value *a,
                                  const cnum_value *b) {
    if (CN_FAST && a->form == CN_FORM_DECIMAL && b->form == CN_FORM_DECIMAL &&
        cn_decimal_apply(out, op, a, b)) {
        return CNUM_OK;
    }
    cn_fraction x, y;
    if (CN_FAST && cn_fraction_of(&x, a) && cn_fraction_of(&y, b) &&
        cn_fraction_apply(out, op, x, y)) {
        return CNUM_OK;
    }
    return apply_to_ratios(out, op, a, b);
}
