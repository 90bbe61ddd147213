// Pointers: a byte offset into an array that the host describes.

#include "ops/operate.h"

cnum_status cnum_from_array(cnum_value *out, uint32_t width, uint64_t array, uint64_t element_size,
                            uint64_t length) {
    cnum_type type;
    uint64_t bytes;
    CN_TRY(cnum_type_make(&type, CNUM_KIND_POINTER, width));
    if (element_size == 0) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    if (__builtin_mul_overflow(element_size, length, &bytes) || bytes > cn_mask(width)) {
        return CNUM_ERR_OUT_OF_RANGE;
    }
    cn_reset(out, type, CN_FORM_POINTER);
    out->pointer.array = array;
    out->pointer.element_size = element_size;
    out->pointer.length = length;
    out->pointer.offset = 0;
    return CNUM_OK;
}

cnum_status cnum_to_offset(uint64_t *array, uint64_t *byte_offset, const cnum_value *pointer) {
    CN_TRY(cn_require(pointer, CN_POINTERS));
    *array = pointer->pointer.array;
    *byte_offset = pointer->pointer.offset;
    return CNUM_OK;
}

cnum_status cn_pointer_result_type(cnum_type *out, cnum_op op, cnum_type a, cnum_type b) {
    if (cn_is(b, CN_INTEGERS) || (op == CNUM_OP_ADD && cn_is(a, CN_INTEGERS))) {
        *out = cn_is(a, CN_POINTERS) ? a : b;
        return CNUM_OK;
    }
    if (op == CNUM_OP_SUB && a == b) {
        *out = cn_type(CNUM_KIND_UINT, cn_width(a));
        return CNUM_OK;
    }
    return CNUM_ERR_TYPE;
}

// One past the end counts as inside.
static bool is_inside(const cnum_value *p) {
    return p->pointer.offset <= p->pointer.element_size * p->pointer.length;
}

static cnum_status advance(cnum_value *out, const cnum_value *p, const cnum_value *count,
                           bool backward, bool must_stay_inside) {
    CN_BIG(n);
    CN_TRY(cn_load_integer(&n, count));
    backward = backward != n.negative;
    uint64_t size = p->pointer.element_size;
    uint64_t offset = p->pointer.offset;
    uint64_t elements = cn_big_word(&n, 0);
    uint64_t room = backward ? offset : size * p->pointer.length - offset;
    if (must_stay_inside && (!is_inside(p) || cn_big_bits(&n) > 64 || elements > room / size)) {
        return CNUM_ERR_UNDEFINED;
    }
    cnum_copy(out, p);
    out->pointer.offset = (backward ? offset - elements * size : offset + elements * size) &
                          cn_mask(cn_width(out->type));
    return CNUM_OK;
}

static cnum_status difference(cnum_value *out, cnum_type type, const cnum_value *a,
                              const cnum_value *b, bool must_stay_inside) {
    bool are_inside = is_inside(a) && is_inside(b);
    if (a->pointer.array != b->pointer.array ||
        a->pointer.element_size != b->pointer.element_size || (must_stay_inside && !are_inside)) {
        return CNUM_ERR_UNDEFINED;
    }
    // Inside the array, the offsets are true ones. Outside, they may have wrapped, and the shorter
    // way round is taken, as a machine's signed subtraction does.
    uint64_t bytes = a->pointer.offset - b->pointer.offset;
    bytes = are_inside ? bytes : cn_extend(bytes, cn_width(type), true);
    bool negative = are_inside ? a->pointer.offset < b->pointer.offset : (int64_t)bytes < 0;
    uint64_t elements = (negative ? 0 - bytes : bytes) / a->pointer.element_size;
    cn_set_word(out, type, (negative ? 0 - elements : elements) & cn_mask(cn_width(type)));
    return CNUM_OK;
}

cnum_status cn_pointer_operate(cnum_value *out, cnum_op op, cn_rule rule, const cnum_value *a,
                               const cnum_value *b) {
    if ((rule & (CN_REFUSES_POINTERS | CN_IS_CARBON)) != 0) {
        return CNUM_ERR_TYPE;
    }
    cnum_type type;
    CN_TRY(cn_pointer_result_type(&type, op, a->type, b->type));
    if (!cn_is_uninit(a) && !cn_is_uninit(b)) {
        bool is_first = a->type == type;
        cnum_status status = cn_is(type, CN_POINTERS)
                                 ? advance(out, is_first ? a : b, is_first ? b : a,
                                           op == CNUM_OP_SUB, rule != CN_WRAP)
                                 : difference(out, type, a, b, rule != CN_WRAP);
        if (status != CNUM_ERR_UNDEFINED || rule != CN_UNCHECKED) {
            return status;
        }
    }
    cn_set_uninit(out, type);
    return CNUM_OK;
}
