// What is inside a cnum_value, and who owns it.
//
// A small value lies wholly in the struct. A large one points to a counted object, which copies
// share. Nobody writes to an object that is shared, so any number of threads may read it.

#ifndef CN_CORE_VALUE_H
#define CN_CORE_VALUE_H

#include "core/big.h"
#include "core/form.h"
#include "core/text.h"

#include <stdatomic.h>

enum { CN_INLINE_LIMBS = 256 / CN_LIMB_BITS };

typedef struct cn_object cn_object;

struct cnum_value {
    _Alignas(8) cnum_type type;
    uint32_t form;
    union {
        int64_t small;
        mp_limb_t limbs[CN_INLINE_LIMBS];
        struct {
            int64_t digits, exponent;
        } decimal;
        struct {
            int64_t numerator, denominator;
        } fraction;
        struct {
            uint64_t array, element_size, length, offset;
        } pointer;
        cnum_type named_type;
        cn_object *object;
    };
    // Limb counts of CN_FORM_BIG. The first is negative for a negative number.
    int32_t numerator_size, denominator_size;
};

_Static_assert(sizeof(cnum_value) == 48 && _Alignof(cnum_value) == 8, "the ABI fixes these");
_Static_assert(offsetof(cnum_value, form) == 4 && CN_COUNTED == 0x80,
               "cnum::Value tests this bit inline, so the ABI fixes it too");

// What an object of CN_FORM_OBJECT knows about itself.
typedef struct {
    void (*destroy)(cn_object *); // lets go of its parts; may be NULL
    void (*write)(cn_text *, const cn_object *);
    void (*write_type)(cn_text *, const cn_object *);
    // The other object has the same methods.
    bool (*same_type)(const cn_object *, const cn_object *);
    bool (*identical)(const cn_object *, const cn_object *);
    uint64_t (*hash)(const cn_object *);
} cn_methods;

struct cn_object {
    atomic_size_t references;
    const cn_methods *methods; // NULL for a block of limbs
    size_t footprint;          // its bytes and those of its parts, as if none were shared
};

// Every object of CNUM_TYPE begins so.
typedef struct {
    cn_object object;
    cnum_type described; // the cnum_type of the values that have this type
} cn_type_object;

typedef struct {
    cn_object object;
    mp_limb_t limbs[];
} cn_block;

// Allocates an object of `size` bytes that begins with a cn_object, and has one reference.
CN_PRIVATE void *cn_object_new(const cn_methods *methods, size_t size);
CN_PRIVATE void cn_object_release(cn_object *object);

CN_INLINE bool cn_is_counted(const cnum_value *value) {
    return (value->form & CN_COUNTED) != 0;
}

CN_INLINE bool cn_is_uninit(const cnum_value *value) {
    return (value->form & CN_UNINIT) != 0;
}

CN_INLINE uint32_t cn_form(const cnum_value *value) {
    return value->form & ~(uint32_t)CN_COUNTED;
}

CN_INLINE size_t cn_footprint(const cnum_value *value) {
    return cn_is_counted(value) ? value->object->footprint : 0;
}

// Lets go of what a value holds. It must then be overwritten or forgotten.
CN_INLINE void cn_release(cnum_value *value) {
    if (CN_UNLIKELY(cn_is_counted(value))) {
        cn_object_release(value->object);
    }
}

static inline void cn_release_at_exit(cnum_value *value) {
    cn_release(value);
}

// Declares a zero value that is cleared at the end of the block.
#define CN_VALUE(name) cnum_value name __attribute__((cleanup(cn_release_at_exit))) = {0}

// The type and the form are read as one word, and so are written as one. A processor stalls when
// it must join two fresh stores into one load.
CN_INLINE uint64_t cn_header(const cnum_value *value) {
    uint64_t header;
    memcpy(&header, value, sizeof header);
    return header;
}

CN_INLINE void cn_put_header(cnum_value *out, cnum_type type, uint32_t form) {
    uint64_t header = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? (uint64_t)type << 32 | form
                                                             : (uint64_t)form << 32 | type;
    memcpy(out, &header, sizeof header);
}

// Drops the old content of `out`, which the caller then fills. If `out` may be an input, finish
// reading the inputs first.
CN_INLINE void cn_reset(cnum_value *out, cnum_type type, uint32_t form) {
    cn_release(out);
    cn_put_header(out, type, form);
}

// Moves a value to `out`, and leaves the literal 0 behind.
CN_INLINE void cn_move(cnum_value *out, cnum_value *value) {
    cn_release(out);
    *out = *value;
    *value = (cnum_value){0};
}

// Whether two values have one type and one form, in a single comparison.
CN_INLINE bool cn_alike(const cnum_value *a, const cnum_value *b) {
    return cn_header(a) == cn_header(b);
}

// Whether a value has a row's form, and is as wide as another that has one.
CN_INLINE bool cn_has_width_of(const cnum_value *value, const cnum_value *row) {
    return CN_LIKELY(cn_alike(value, row)) ||
           (cn_is_row_form(value->form) &&
            cn_short_width(value->type) == cn_short_width(row->type));
}

CN_INLINE bool cn_is_word(const cnum_value *value) {
    return value->form == CN_FORM_SIGNED_WORD || value->form == CN_FORM_UNSIGNED_WORD;
}

CN_INLINE const mp_limb_t *cn_limbs(const cnum_value *value) {
    return cn_is_counted(value) ? ((const cn_block *)value->object)->limbs : value->limbs;
}

// The first word of a value whose limbs are inline, or a small literal. The two differ in memory
// only where a word is two limbs and its upper half comes first.
CN_INLINE uint64_t cn_word(const cnum_value *value) {
    bool may_differ = CN_WORD_LIMBS > 1 && __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
    return may_differ && value->form == CN_FORM_SMALL ? (uint64_t)value->small
                                                      : cn_word_at(value->limbs, 0);
}

// Its first `count` words.
CN_INLINE cn_words cn_words_of_value(int count, const cnum_value *value) {
    return count == 1 ? cn_words_of(cn_word(value)) : cn_words_load(count, value->limbs);
}

// Whether any word above the first is not zero, in an integer form. Those that it lacks are read as
// its top one again, so it must have at least two.
CN_INLINE bool cn_has_upper_words(const cnum_value *n) {
    size_t top = (size_t)cn_words_in(n->form) - 1;
    return (cn_word_at(n->limbs, 1) | cn_word_at(n->limbs, top / 2 + 1) |
            cn_word_at(n->limbs, top)) != 0;
}

// The exact value of an integer of any type, or the numerator of a CN_FORM_BIG. It may be a view.
CN_INLINE cnum_status cn_load_integer(cn_big *n, const cnum_value *value) {
    if (value->form == CN_FORM_SMALL) {
        cn_big_set_i64(n, value->small);
        return CNUM_OK;
    }
    if (cn_form(value) == CN_FORM_BIG) {
        int32_t size = value->numerator_size;
        cn_big_view(n, cn_limbs(value), size < 0 ? -size : size, size < 0);
        return CNUM_OK;
    }
    return cn_big_from_twos(n, cn_limbs(value), cn_limb_count(value->type),
                            cn_is_signed(value->type));
}

// Whether the caller's `count` references are the only ones, so that it may write to the object.
CN_INLINE bool cn_owns_all(const cn_object *object, size_t count) {
    return atomic_load_explicit(&object->references, memory_order_acquire) == count;
}

CN_INLINE bool cn_is_sole_owner(const cn_object *object) {
    return cn_owns_all(object, 1);
}

// The limbs of `out`, if it has a block that nobody shares and that `count` limbs would fill at
// least half way. Otherwise NULL.
CN_INLINE mp_limb_t *cn_own_room(cnum_value *out, mp_size_t count) {
    if (!cn_is_counted(out) || out->object->methods != NULL || !cn_is_sole_owner(out->object)) {
        return NULL;
    }
    size_t size = sizeof(cn_block) + (size_t)count * sizeof(mp_limb_t);
    size_t room = out->object->footprint;
    return size <= room && room / 2 <= size ? ((cn_block *)out->object)->limbs : NULL;
}

// Stores a copy of the limbs, which may be the ones that `out` holds now.
CN_PRIVATE cnum_status cn_set_limbs(cnum_value *out, cnum_type type, uint32_t form,
                                    const mp_limb_t *limbs, mp_size_t count);

// Stores the bits of an iN, uN, float or bool, after extending their top word in place.
CN_PRIVATE cnum_status cn_set_bits(cnum_value *out, cnum_type type, mp_limb_t *limbs);

// Stores an iN, uN, float or bool that is already extended. `out` holds nothing to be released.
CN_INLINE void cn_put_words(cnum_value *out, cnum_type type, uint32_t form, int count,
                            cn_words words) {
    cn_put_header(out, type, form);
    cn_words_store(count, out->limbs, words);
}

// Stores an iN, uN, float or bool of one word, which is already extended.
CN_INLINE void cn_set_word(cnum_value *out, cnum_type type, uint64_t word) {
    cn_reset(out, type, cn_sized_form(type));
    cn_put_word(out->limbs, 0, word);
}

CN_INLINE void cn_set_bool(cnum_value *out, bool truth) {
    cn_set_word(out, CNUM_BOOL, truth);
}

CN_INLINE void cn_set_small(cnum_value *out, int64_t n) {
    cn_reset(out, CNUM_INT_LITERAL, CN_FORM_SMALL);
    out->small = n;
}

CN_INLINE void cn_set_uninit(cnum_value *out, cnum_type type) {
    cn_reset(out, type, CN_UNINIT);
}

CN_INLINE void cn_set_type(cnum_value *out, cnum_type type) {
    cn_reset(out, CNUM_TYPE, CN_FORM_TYPE);
    out->named_type = type;
}

// Takes over the caller's reference.
CN_INLINE void cn_set_object(cnum_value *out, cnum_type type, cn_object *object) {
    cn_reset(out, type, CN_FORM_OBJECT | CN_COUNTED);
    out->object = object;
}

CN_INLINE bool cn_share_object(const cnum_value *a, const cnum_value *b) {
    return cn_is_counted(a) && cn_is_counted(b) && a->object == b->object;
}

// The methods of a value that is an object, and NULL for any other.
CN_INLINE const cn_methods *cn_methods_of(const cnum_value *value) {
    return cn_is_counted(value) ? value->object->methods : NULL;
}

// The cnum_type of the values that a type describes. The type is not uninit.
CN_INLINE cnum_type cn_described(const cnum_value *type) {
    return type->form == CN_FORM_TYPE ? type->named_type
                                      : ((const cn_type_object *)type->object)->described;
}

// The check before content is read out: the kind must be in the set, and the value not uninit.
CN_INLINE cnum_status cn_require(const cnum_value *value, uint32_t kinds) {
    if (!cn_is(value->type, kinds)) {
        return CNUM_ERR_TYPE;
    }
    return cn_is_uninit(value) ? CNUM_ERR_UNDEFINED : CNUM_OK;
}

#endif
