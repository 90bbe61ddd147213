// Identity, same type and hashing. None of these can fail: a literal's ratio is a view of its
// limbs, or the expansion of a decimal, which fits on the stack.

#include "literal/literal.h"

_Static_assert(64 + CN_MAX_DECIMAL_EXPONENT * 10 / 3 + 2 * CN_LIMB_BITS <=
                   8 * sizeof((cn_big *)0)->local,
               "expanding a decimal must not allocate");

static bool identical_literals(const cnum_value *a, const cnum_value *b) {
    CN_BIG(a_top);
    CN_BIG(a_bottom);
    CN_BIG(b_top);
    CN_BIG(b_bottom);
    cn_literal_ratio(&a_top, &a_bottom, a);
    cn_literal_ratio(&b_top, &b_bottom, b);
    return cn_big_compare(&a_top, &b_top) == CNUM_ORDER_EQUAL &&
           cn_big_compare(&a_bottom, &b_bottom) == CNUM_ORDER_EQUAL;
}

static CN_NOINLINE bool are_identical(const cnum_value *a, const cnum_value *b) {
    if (a->type != b->type || cn_is_uninit(a) != cn_is_uninit(b) ||
        cn_methods_of(a) != cn_methods_of(b)) {
        return false;
    }
    if (cn_methods_of(a) != NULL) {
        return a->object == b->object || a->object->methods->identical(a->object, b->object);
    }
    if (cn_is_uninit(a)) {
        return true;
    }
    if (cn_is(a->type, CN_LITERALS)) {
        return identical_literals(a, b);
    }
    switch (a->form) {
    case CN_FORM_TYPE: return a->named_type == b->named_type;
    case CN_FORM_POINTER: return memcmp(&a->pointer, &b->pointer, sizeof a->pointer) == 0;
    default: return mpn_cmp(cn_limbs(a), cn_limbs(b), cn_limb_count(a->type)) == 0;
    }
}

bool cnum_identical(const cnum_value *a, const cnum_value *b) {
    if (!CN_FAST || CN_UNLIKELY(!cn_alike(a, b) || a->form > CN_FORM_MINIFLOAT)) {
        return are_identical(a, b);
    }
    uint64_t differences = cn_word(a) ^ cn_word(b);
    for (uint32_t i = 1; i < CN_MAX_WORDS && 64 * i < cn_short_width(a->type); i++) {
        differences |= cn_word_at(a->limbs, i) ^ cn_word_at(b->limbs, i);
    }
    return differences == 0;
}

bool cnum_same_type(const cnum_value *a, const cnum_value *b) {
    if (a->type != b->type) {
        return false;
    }
    if (a->type == CNUM_STRUCT || a->type == CNUM_HOST) {
        return a->object->methods->same_type(a->object, b->object);
    }
    return !cn_is(a->type, CN_LITERALS) || cnum_identical(a, b);
}

static uint64_t hash_limbs(uint64_t hash, const mp_limb_t *limbs, mp_size_t count) {
    for (mp_size_t i = 0; i < count; i++) {
        hash = cn_mix(hash, limbs[i]);
    }
    return cn_mix(hash, (uint64_t)count);
}

static uint64_t hash_literal(uint64_t hash, const cnum_value *literal) {
    CN_BIG(top);
    CN_BIG(bottom);
    cn_literal_ratio(&top, &bottom, literal);
    return hash_limbs(hash_limbs(cn_mix(hash, top.negative), top.limbs, top.size), bottom.limbs,
                      bottom.size);
}

uint64_t cnum_hash(const cnum_value *value) {
    uint64_t hash = cn_mix(0, value->type);
    if (cn_is_uninit(value)) {
        return ~hash;
    }
    if (cn_is(value->type, CN_LITERALS)) {
        return hash_literal(hash, value);
    }
    switch (cn_form(value)) {
    case CN_FORM_OBJECT: return cn_mix(hash, value->object->methods->hash(value->object));
    case CN_FORM_TYPE: return cn_mix(hash, value->named_type);
    case CN_FORM_POINTER: return cn_mix(cn_mix(hash, value->pointer.array), value->pointer.offset);
    default: return hash_limbs(hash, cn_limbs(value), cn_limb_count(value->type));
    }
}
