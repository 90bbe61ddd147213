// Values to and from C's own types.

#include "dispatch/dispatch.h"
#include "literal/literal.h"

_Static_assert(sizeof(float) == 4 && sizeof(double) == 8, "float and double are f32 and f64");

static CN_NOINLINE cnum_status from_literal(cnum_value *out, cnum_type type, uint64_t word,
                                            uint64_t sign) {
    cnum_value literal = {.small = (int64_t)word}; // it fits inside, so there is nothing to release
    if (CN_UNLIKELY(cn_spread_top(word) != sign)) {
        CN_BIG(n);
        cn_big_set_word(&n, word, false);
        CN_TRY(cn_literal_set_integer(&literal, &n));
    }
    return cnum_convert(out, type, &literal);
}

CN_INLINE cnum_status from_word(cnum_value *out, cnum_type type, uint64_t word, uint64_t sign) {
    cn_conversion c = {.keep = false};
    if (CN_FAST && CN_LIKELY(!cn_is_counted(out)) &&
        cn_whole_to_integer(out, &c, type, (cn_whole){cn_words_filled(word, sign), sign})) {
        return c.overflow ? CNUM_ERR_OUT_OF_RANGE : CNUM_OK;
    }
    if (type == CNUM_INT_LITERAL && cn_spread_top(word) == sign && !cn_is_counted(out)) {
        cn_set_small(out, (int64_t)word);
        return CNUM_OK;
    }
    return from_literal(out, type, word, sign);
}

cnum_status cnum_from_i64(cnum_value *out, cnum_type type, int64_t n) {
    return from_word(out, type, (uint64_t)n, cn_spread_top((uint64_t)n));
}

cnum_status cnum_from_u64(cnum_value *out, cnum_type type, uint64_t n) {
    return from_word(out, type, n, 0);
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

// Converts a value of one of these kinds to a type of 32 or 64 bits that must hold it, and writes
// the C number with those bits.
static CN_NOINLINE cnum_status to_native(void *out, cnum_type type, const cnum_value *value,
                                         uint32_t kinds) {
    CN_TRY(cn_require(value, kinds));
    cnum_value converted = {0};
    cnum_status status = cn_dispatch_conversion(
        (cn_use){CNUM_OP_CONVERT, CN_TRAP, &converted, NULL, value, value, value, type});
    CN_TRY(cn_overflow_as_range(status));
    if (cn_width(type) == 32) {
        memcpy(out, &(uint32_t){(uint32_t)cn_word(&converted)}, 4);
    } else {
        memcpy(out, &(uint64_t){cn_word(&converted)}, 8);
    }
    return CNUM_OK;
}

CN_INLINE cnum_status to_word(uint64_t *out, bool is_signed, const cnum_value *value) {
    if (CN_FAST &&
        CN_LIKELY(value->form == (is_signed ? CN_FORM_SIGNED_WORD : CN_FORM_UNSIGNED_WORD))) {
        *out = cn_word(value);
        return CNUM_OK;
    }
    if (CN_LIKELY(cn_is_whole(value))) {
        cn_whole n = cn_whole_of_any(value);
        uint64_t sign = is_signed ? cn_spread_top(n.bits.at[0]) : 0;
        if (CN_LIKELY(n.sign == sign && !cn_is_long(n))) {
            *out = n.bits.at[0];
            return CNUM_OK;
        }
    }
    return to_native(out, is_signed ? CNUM_I64 : CNUM_U64, value, CN_INTEGERS);
}

cnum_status cnum_to_i64(int64_t *out, const cnum_value *value) {
    return to_word((uint64_t *)out, true, value);
}

cnum_status cnum_to_u64(uint64_t *out, const cnum_value *value) {
    return to_word(out, false, value);
}

cnum_status cnum_to_float(float *out, const cnum_value *value) {
    if (value->form != CN_FORM_F32) {
        return to_native(out, CNUM_F32, value, CN_NUMBERS);
    }
    memcpy(out, &(uint32_t){(uint32_t)cn_word(value)}, sizeof *out);
    return CNUM_OK;
}

cnum_status cnum_to_double(double *out, const cnum_value *value) {
    if (value->form != CN_FORM_F64) {
        return to_native(out, CNUM_F64, value, CN_NUMBERS);
    }
    memcpy(out, &(uint64_t){cn_word(value)}, sizeof *out);
    return CNUM_OK;
}

cnum_status cnum_to_bool(bool *out, const cnum_value *value) {
    CN_TRY(cn_require(value, CN_BOOLS));
    *out = cn_word(value) != 0;
    return CNUM_OK;
}
