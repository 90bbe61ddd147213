// Operations on real literals: decimals and small fractions first, and then GMP's mpq.

#include "literal/small.h"

// A literal in lowest terms, also as a read-only mpq_t.
typedef struct {
    cn_big top, bottom;
    mpq_t q;
} ratio;

static void free_ratio(ratio *r) {
    cn_big_free(&r->top);
    cn_big_free(&r->bottom);
}

#define RATIO(name)                                                                                \
    ratio name __attribute__((cleanup(free_ratio)));                                               \
    cn_big_init(&(name).top);                                                                      \
    cn_big_init(&(name).bottom)

static cnum_status load_ratio(ratio *r, const cnum_value *literal) {
    CN_TRY(cn_literal_ratio(&r->top, &r->bottom, literal));
    cn_big_mpz(mpq_numref(r->q), &r->top);
    cn_big_mpz(mpq_denref(r->q), &r->bottom);
    return CNUM_OK;
}

// Only the gcd can tell whether a result is past the limit. Until then it is at most twice that.
static cnum_status with_mpq(cnum_value *out, void (*function)(mpq_ptr, mpq_srcptr, mpq_srcptr),
                            const ratio *a, const ratio *b) {
    CN_KEEP_ERRNO();
    mpq_t result;
    mpq_init(result);
    function(result, a->q, b->q);
    CN_BIG(top);
    CN_BIG(bottom);
    cn_big_view_mpz(&top, mpq_numref(result));
    cn_big_view_mpz(&bottom, mpq_denref(result));
    cnum_status status = cn_literal_set_ratio(out, &top, &bottom);
    mpq_clear(result);
    return status;
}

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
    bool is_reduced = cn_big_bits(&b->bottom) == 1;
    return (is_reduced ? cn_literal_set_ratio : cn_literal_set_quotient)(out, &top, &bottom);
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
    CN_TRY(load_ratio(&x, a));
    CN_TRY(load_ratio(&y, b));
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
    cn_fraction x, y, result;
    if (CN_FAST && cn_fraction_of(&x, a) && cn_fraction_of(&y, b) &&
        cn_fraction_apply(&result, op, x, y)) {
        cn_literal_set_fraction(out, result);
        return CNUM_OK;
    }
    return apply_to_ratios(out, op, a, b);
}
