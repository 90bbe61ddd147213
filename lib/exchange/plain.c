// The answers in plain C. They cannot fail, so they read a value's limbs where they are.

#include "integer/integer.h"
#include "integer/kernel.h"
#include "literal/literal.h"
#include "ops/operate.h"

static CN_NOINLINE bool is_any_zero(const cnum_value *value) {
    return cn_require(value, CN_NUMBERS | CN_BOOLS) == CNUM_OK &&
           cn_class(value) == CNUM_CLASS_ZERO;
}

bool cnum_is_zero(const cnum_value *value) {
    if (CN_FAST && CN_LIKELY(value->form <= CN_FORM_UNSIGNED_WORD)) {
        return cn_word(value) == 0;
    }
    return CN_FAST && cn_is_integer_form(value->form)
               ? cn_word(value) == 0 && !cn_has_upper_words(value)
               : is_any_zero(value);
}

static CN_NOINLINE uint64_t any_low_word(const cnum_value *value) {
    if (cn_require(value, CN_INTEGERS | CN_FLOATS | CN_BOOLS) != CNUM_OK) {
        return 0;
    }
    if (value->type != CNUM_INT_LITERAL) {
        return cn_word_at(cn_limbs(value), 0);
    }
    CN_BIG(n);
    cn_load_integer(&n, value); // which needs no memory for a literal
    return n.negative ? 0 - cn_big_word(&n, 0) : cn_big_word(&n, 0);
}

uint64_t cnum_low_u64(const cnum_value *value) {
    return CN_FAST && CN_LIKELY(value->form <= CN_FORM_MINIFLOAT) ? cn_word(value)
                                                                  : any_low_word(value);
}

static CN_NOINLINE uint32_t count_any(cnum_op op, const cnum_value *value) {
    if (cn_require(value, cn_row_of(op).takes) != CNUM_OK) {
        return UINT32_MAX;
    }
    if (value->type != CNUM_INT_LITERAL) {
        return cn_integer_count(op, value);
    }
    CN_BIG(n);
    cn_load_integer(&n, value); // which needs no memory for a literal
    return (uint32_t)cn_literal_count(op, &n);
}

CN_INLINE uint32_t count_in(uint32_t form, cnum_op op, const cnum_value *value) {
    return cn_int_count(cn_int_type_of(form, value->type), op,
                        cn_words_of_value(cn_words_in(form), value));
}

// A count is of the N bits alone, and an unsigned form makes no use of what is above them.
CN_INLINE uint32_t count_value_bits(cnum_op op, const cnum_value *value) {
    uint32_t form = CN_FAST ? value->form | 1 : CN_UNINIT;
    return CN_LIKELY(form == CN_FORM_UNSIGNED_WORD) ? count_in(CN_FORM_UNSIGNED_WORD, op, value)
           : form == CN_FORM_UNSIGNED_PAIR          ? count_in(CN_FORM_UNSIGNED_PAIR, op, value)
           : form == CN_FORM_UNSIGNED_TRIPLE        ? count_in(CN_FORM_UNSIGNED_TRIPLE, op, value)
           : form == CN_FORM_UNSIGNED_QUAD          ? count_in(CN_FORM_UNSIGNED_QUAD, op, value)
                                                    : count_any(op, value);
}

uint32_t cnum_popcount_u32(const cnum_value *value) {
    return count_value_bits(CNUM_OP_POPCOUNT, value);
}

uint32_t cnum_clz_u32(const cnum_value *value) {
    return count_value_bits(CNUM_OP_CLZ, value);
}

uint32_t cnum_ctz_u32(const cnum_value *value) {
    return count_value_bits(CNUM_OP_CTZ, value);
}

uint32_t cnum_cls_u32(const cnum_value *value) {
    return count_value_bits(CNUM_OP_CLS, value);
}
