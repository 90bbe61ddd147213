// Values to and from C's own types, and the questions that give a C number or a bound.

#include "literal/literal.h"
#include "ops/convert.h"
#include "text/bound.h"

_Static_assert(sizeof(float) == 4 && sizeof(double) == 8, "float and double are f32 and f64");

cnum_status cnum_from_i64(cnum_value *out, cnum_type type, int64_t n) {
    if (type == CNUM_INT_LITERAL) {
        cn_set_small(out, n);
        return CNUM_OK;
    }
    return cnum_convert(out, type, &(cnum_value){.small = n});
}

cnum_status cnum_from_u64(cnum_value *out, cnum_type type, uint64_t n) {
    CN_BIG(big);
    CN_VALUE(literal);
    cn_big_set_word(&big, n, false);
    CN_TRY(cn_literal_set_integer(&literal, &big));
    return cnum_convert(out, type, &literal);
}

cnum_status cnum_from_float(cnum_value *out, float x) {
    uint32_t bits;
    memcpy(&bits, &x, sizeof bits);
    cn_set_word(out, CNUM_F32, bits);
    return CNUM_OK;
}

cnum_status cnum_from_double(cnum_value *out, double x) {
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
    cn_set_word(out, CNUM_F64, bits);
    return CNUM_OK;
}

cnum_status cnum_from_bool(cnum_value *out, bool truth) {
    cn_set_bool(out, truth);
    return CNUM_OK;
}

// The bits of a value of one of these kinds, converted to a one-word type that must hold it.
static cnum_status to_word(uint64_t *word, cnum_type type, const cnum_value *value,
                           uint32_t kinds) {
    CN_TRY(cn_require(value, kinds));
    CN_VALUE(converted);
    cnum_status status = cn_convert_any(&converted, type, value, false);
    *word = cn_word(&converted);
    return status == CNUM_ERR_OVERFLOW ? CNUM_ERR_OUT_OF_RANGE : status;
}

cnum_status cnum_to_i64(int64_t *out, const cnum_value *value) {
    uint64_t word;
    CN_TRY(to_word(&word, CNUM_I64, value, CN_INTEGERS));
    *out = (int64_t)word;
    return CNUM_OK;
}

cnum_status cnum_to_u64(uint64_t *out, const cnum_value *value) {
    uint64_t word;
    CN_TRY(to_word(&word, CNUM_U64, value, CN_INTEGERS));
    *out = word;
    return CNUM_OK;
}

cnum_status cnum_to_float(float *out, const cnum_value *value) {
    uint64_t word;
    CN_TRY(to_word(&word, CNUM_F32, value, CN_NUMBERS));
    memcpy(out, &(uint32_t){(uint32_t)word}, sizeof *out);
    return CNUM_OK;
}

cnum_status cnum_to_double(double *out, const cnum_value *value) {
    uint64_t word;
    CN_TRY(to_word(&word, CNUM_F64, value, CN_NUMBERS));
    memcpy(out, &word, sizeof *out);
    return CNUM_OK;
}

cnum_status cnum_to_bool(bool *out, const cnum_value *value) {
    CN_TRY(cn_require(value, CN_BOOLS));
    *out = cn_word(value) != 0;
    return CNUM_OK;
}

static cnum_status part_of_fraction(cnum_value *out, const cnum_value *value,
                                    bool wants_numerator) {
    CN_VALUE(real);
    CN_BIG(numerator);
    CN_BIG(denominator);
    CN_TRY(cn_exact_ratio(&numerator, &denominator, &real, value));
    return cn_literal_set_integer(out, wants_numerator ? &numerator : &denominator);
}

cnum_status cnum_numerator(cnum_value *out, const cnum_value *value) {
    return part_of_fraction(out, value, true);
}

cnum_status cnum_denominator(cnum_value *out, const cnum_value *value) {
    return part_of_fraction(out, value, false);
}

cnum_status cnum_least_width(uint32_t *out, cnum_kind kind, const cnum_value *value) {
    if (kind != CNUM_KIND_INT && kind != CNUM_KIND_UINT) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    CN_TRY(cn_require(value, CN_INTEGERS));
    CN_BIG(n);
    CN_TRY(cn_load_integer(&n, value));
    if (kind == CNUM_KIND_UINT && n.negative) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    *out = (uint32_t)(kind == CNUM_KIND_INT || n.size == 0 ? cn_big_signed_width(&n)
                                                           : cn_big_bits(&n));
    return CNUM_OK;
}

static cnum_status bound(cnum_value *out, cnum_type type, bool greatest) {
    CN_TRY(cn_check_type(type));
    return cn_is(type, CN_SIZED_NUMBERS) ? cn_type_bound(out, type, greatest) : CNUM_ERR_TYPE;
}

cnum_status cnum_type_least(cnum_value *out, cnum_type type) {
    return bound(out, type, false);
}

cnum_status cnum_type_greatest(cnum_value *out, cnum_type type) {
    return bound(out, type, true);
}
