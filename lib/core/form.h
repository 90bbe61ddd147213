// The forms in which a value is stored, and which of them each type has.

#ifndef CN_CORE_FORM_H
#define CN_CORE_FORM_H

#include "core/format.h"
#include "core/words.h"

// Which member of a value holds its content. The fast paths choose by form alone.
//
// Every iN and uN is extended to whole words, with copies of its sign or with zeros. Every float is
// its encoding, padded with zeros to whole words.
enum {
    CN_FORM_SMALL, // an integer literal that fits in `small`
    CN_FORM_BOOL,  // 0 or 1 in the first word
    // iN and uN of one to four words. Those of one word have the number of their kind.
    CN_FORM_SIGNED_WORD = CNUM_KIND_INT,
    CN_FORM_UNSIGNED_WORD = CNUM_KIND_UINT,
    CN_FORM_SIGNED_PAIR,
    CN_FORM_UNSIGNED_PAIR,
    CN_FORM_SIGNED_TRIPLE,
    CN_FORM_UNSIGNED_TRIPLE,
    CN_FORM_SIGNED_QUAD,
    CN_FORM_UNSIGNED_QUAD,
    CN_FORM_F16,
    CN_FORM_F32,
    CN_FORM_F64,
    CN_FORM_F80,
    CN_FORM_F128,
    CN_FORM_MINIFLOAT, // any small format but a scale
    CN_FORM_DECIMAL,   // a real literal as it is written; see literal/literal.h
    CN_FORM_FRACTION,  // a real literal in lowest terms, both parts below 2^63 in magnitude
    CN_FORM_BIG,       // any other literal: the numerator's limbs, then the denominator's
    CN_FORM_LIMBS,     // any other iN or uN
    CN_FORM_OTHER_FLOAT,
    CN_FORM_POINTER,
    CN_FORM_TYPE,   // a type that a cnum_type names in full
    CN_FORM_OBJECT, // a string, struct, host value or other type

    // Two flags, added to a form. Either keeps a value off the fast paths.
    CN_UNINIT = 0x40,
    CN_COUNTED = 0x80 // `object` is in use, and holds the limbs if there are any
};

// The limbs of an iN, uN, float or bool.
CN_INLINE mp_size_t cn_limb_count(cnum_type type) {
    return ((mp_size_t)cn_width(type) + 63) / 64 * CN_WORD_LIMBS;
}

// Whether any number is an iN or uN of at most this many words, which is 1, 2 or 4.
CN_INLINE bool cn_is_integer_within(cnum_type type, uint32_t words) {
    uint32_t may_vary = cn_type(CNUM_KIND_INT ^ CNUM_KIND_UINT, 64 * words - 1);
    return ((type - 1) & ~may_vary) == cn_type(CNUM_KIND_INT, 0);
}

// The form of an iN or uN of `count` words, from 1 to 4.
CN_INLINE uint32_t cn_integer_form(cnum_type type, int count) {
    return (uint32_t)(cn_kind(type) + 2 * (count - 1));
}

// The form of an iN, uN, float or bool.
CN_INLINE uint32_t cn_sized_form(cnum_type type) {
    if (cn_is_integer_within(type, CN_MAX_WORDS)) {
        return cn_integer_form(type, (int)(cn_short_width(type) + 63) / 64);
    }
    switch (type) {
    case CNUM_BOOL: return CN_FORM_BOOL;
    case CNUM_F16: return CN_FORM_F16;
    case CNUM_F32: return CN_FORM_F32;
    case CNUM_F64: return CN_FORM_F64;
    case CNUM_F80: return CN_FORM_F80;
    case CNUM_F128: return CN_FORM_F128;
    default: break;
    }
    if (cn_kind(type) != CNUM_KIND_FLOAT) {
        return CN_FORM_LIMBS;
    }
    return cn_format_row(type) == CN_NO_ROW || cn_is_scale(type) ? CN_FORM_OTHER_FLOAT
                                                                 : CN_FORM_MINIFLOAT;
}

// The forms that the integer kernel and the float kernel take.
CN_INLINE bool cn_is_integer_form(uint32_t form) {
    return form >= CN_FORM_SIGNED_WORD && form <= CN_FORM_UNSIGNED_QUAD;
}

CN_INLINE bool cn_is_float_form(uint32_t form) {
    return form >= CN_FORM_F16 && form <= CN_FORM_MINIFLOAT;
}

// An integer form or a bool: a row of bits that lies inside its value.
CN_INLINE bool cn_is_row_form(uint32_t form) {
    return form >= CN_FORM_BOOL && form <= CN_FORM_UNSIGNED_QUAD;
}

// Whether any number is a format that the float kernel takes.
CN_INLINE bool cn_is_minifloat(cnum_type type) {
    return cn_is_small_format(type) && cn_small_format(type).specials != CN_SCALE;
}

CN_INLINE bool cn_is_kernel_float(cnum_type type) {
    return type == CNUM_F64 || type == CNUM_F32 || type == CNUM_F16 || type == CNUM_F80 ||
           type == CNUM_F128 || cn_is_minifloat(type);
}

// These two are for an integer form, a small literal or a bool.
CN_INLINE int cn_words_in(uint32_t form) {
    return form <= CN_FORM_BOOL ? 1 : (int)form / 2;
}

CN_INLINE bool cn_is_signed_form(uint32_t form) {
    return form % 2 == 0;
}

#endif
