// The lifetime of values and of the objects that they share.

#include "core/value.h"

void *cn_object_new(const cn_methods *methods, size_t size) {
    cn_object *object = cn_allocate(size);
    if (object != NULL) {
        atomic_init(&object->references, 1);
        object->methods = methods;
        object->footprint = size;
    }
    return object;
}

void cn_object_release(cn_object *object) {
    // A sole owner has nobody to race with, and saves the locked instruction.
    if (!cn_is_sole_owner(object) &&
        atomic_fetch_sub_explicit(&object->references, 1, memory_order_acq_rel) != 1) {
        return;
    }
    if (object->methods != NULL && object->methods->destroy != NULL) {
        object->methods->destroy(object);
    }
    cn_free(object);
}

cnum_status cn_set_limbs(cnum_value *out, cnum_type type, uint32_t form, const mp_limb_t *limbs,
                         mp_size_t count) {
    size_t bytes = (size_t)count * sizeof *limbs;
    if (count <= CN_INLINE_LIMBS) {
        cn_object *old = cn_is_counted(out) ? out->object : NULL;
        for (mp_size_t i = 0; i < count; i++) {
            out->limbs[i] = limbs[i];
        }
        if (old != NULL) {
            cn_object_release(old);
        }
        cn_put_header(out, type, form);
        return CNUM_OK;
    }
    mp_limb_t *own = cn_own_room(out, count);
    if (own != NULL) {
        memmove(own, limbs, bytes);
    } else {
        cn_block *block = cn_object_new(NULL, sizeof(cn_block) + bytes);
        if (block == NULL) {
            return CNUM_ERR_NO_MEMORY;
        }
        memcpy(block->limbs, limbs, bytes);
        cn_release(out);
        out->object = &block->object;
    }
    cn_put_header(out, type, form | CN_COUNTED);
    return CNUM_OK;
}

cnum_status cn_set_bits(cnum_value *out, cnum_type type, mp_limb_t *limbs) {
    size_t top = (cn_width(type) - 1) / 64;
    cn_put_word(limbs, top, cn_extend(cn_word_at(limbs, top), cn_width(type), cn_is_signed(type)));
    return cn_set_limbs(out, type, cn_sized_form(type), limbs, cn_limb_count(type));
}

// Apart, so that clearing a small value needs no frame.
static CN_NOINLINE void clear_counted(cnum_value *value) {
    cn_object_release(value->object);
    memset(value, 0, sizeof *value);
}

void cnum_clear(cnum_value *value) {
    if (CN_UNLIKELY(cn_is_counted(value))) {
        clear_counted(value);
    } else {
        memset(value, 0, sizeof *value);
    }
}

cnum_status cnum_copy(cnum_value *out, const cnum_value *value) {
    // The value may be a field of `out`, so it is read before `out` lets go.
    cnum_value copy = *value;
    if (cn_is_counted(&copy)) {
        atomic_fetch_add_explicit(&copy.object->references, 1, memory_order_relaxed);
    }
    cn_release(out);
    *out = copy;
    return CNUM_OK;
}

cnum_value *cnum_value_new(void) {
    cnum_value *value = cn_allocate(sizeof *value);
    if (value != NULL) {
        memset(value, 0, sizeof *value);
    }
    return value;
}

void cnum_value_free(cnum_value *value) {
    if (value != NULL) {
        cn_release(value);
        cn_free(value);
    }
}

size_t cnum_value_size(void) {
    return sizeof(cnum_value);
}

cnum_type cnum_type_of(const cnum_value *value) {
    return value->type;
}

// A cnum_type that stands for exactly one type.
static cnum_status check_complete(cnum_type type) {
    CN_TRY(cn_check_type(type));
    return type == CNUM_STRUCT || type == CNUM_HOST ? CNUM_ERR_TYPE : CNUM_OK;
}

cnum_status cnum_uninit(cnum_value *out, cnum_type type) {
    CN_TRY(check_complete(type));
    cn_set_uninit(out, type);
    return CNUM_OK;
}

bool cnum_is_uninit(const cnum_value *value) {
    return cn_is_uninit(value);
}

cnum_status cnum_from_type(cnum_value *out, cnum_type type) {
    CN_TRY(check_complete(type));
    cn_set_type(out, type);
    return CNUM_OK;
}

cnum_status cnum_to_type(cnum_type *out, const cnum_value *value) {
    CN_TRY(cn_require(value, 1 << CNUM_KIND_TYPE));
    *out = cn_described(value);
    return CNUM_OK;
}
