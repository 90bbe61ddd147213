#include "support/arrays.h"

#include "support/notation.h"

#include <fenv.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

const cnum_type vector_floats[16] = {
    CNUM_F64,        CNUM_F32,        CNUM_F16,           CNUM_BF16,
    CNUM_TF32,       CNUM_F8E5M2,     CNUM_F8E4M3,        CNUM_F8E3M4,
    CNUM_F8E4M3FN,   CNUM_F6E2M3FN,   CNUM_F6E3M2FN,      CNUM_F4E2M1FN,
    CNUM_F8E5M2FNUZ, CNUM_F8E4M3FNUZ, CNUM_F8E4M3B11FNUZ, CNUM_F8E8M0FNU};

size_t element_size(cnum_type type) {
    return (cnum_type_width(type) + 7) / 8;
}

void put_element(uint8_t *elements, cnum_type type, size_t index, uint64_t bits) {
    size_t size = element_size(type);
    for (size_t i = 0; i < size; i++) {
        elements[index * size + i] = (uint8_t)(bits >> 8 * i);
    }
}

uint8_t *random_elements(cnum_type type, size_t count) {
    size_t size = element_size(type);
    uint32_t used = cnum_type_width(type) % 8;
    uint8_t *elements = allocate(size * count);
    cnum_value value = {0};
    for (uint8_t *at = elements; at < elements + size * count; at += size) {
        if (type != CNUM_BOOL) {
            random_value(&value, type);
            assert_ok(cnum_to_bytes(at, size, &value));
        }
        at[size - 1] |= (uint8_t)(used != 0 ? random_u64() << (type == CNUM_BOOL ? 0 : used) : 0);
    }
    cnum_clear(&value);
    return elements;
}

// ---- The libraries

typedef struct {
    const char *name;
    __typeof__(cnum_convert_each) *convert;
    __typeof__(cnum_fold_ieee_each) *fold_ieee;
    __typeof__(cnum_fold_each) *fold;
} library;

enum { LIBRARY_COUNT = 4 };

static const library *library_at(size_t index) {
    static library all[LIBRARY_COUNT] = {
        {"the library", cnum_convert_each, cnum_fold_ieee_each, cnum_fold_each},
        {.name = BUILD_DIR "/vectors/128.so"},
        {.name = BUILD_DIR "/vectors/256.so"},
        {.name = BUILD_DIR "/vectors/fast-math.so"}};
    library *one = &all[index];
    if (one->fold == NULL) {
        one->convert = (__typeof__(one->convert))load_function(one->name, "cnum_convert_each");
        one->fold_ieee =
            (__typeof__(one->fold_ieee))load_function(one->name, "cnum_fold_ieee_each");
        one->fold = (__typeof__(one->fold))load_function(one->name, "cnum_fold_each");
    }
    return one;
}

// ---- One check

enum { FILLER = 0xA5, UNWRITTEN = 0x5A5A };

typedef struct {
    uint8_t *block;
    size_t length, stride;
} placed_array;

typedef struct {
    array_call call;
    array_layout layout;
    size_t count;
    uint32_t arity;
    placed_array in[3], out; // `out` is as it was before the call
    uint8_t *expected;
    cnum_status status;
    size_t report; // the exceptions, or the first overflow
} array_check;

static placed_array place(const uint8_t *dense, size_t size, size_t count, size_t offset,
                          size_t stride) {
    placed_array array = {NULL, offset + (count > 0 ? (count - 1) * stride + size : 0), stride};
    array.block = memset(allocate(array.length), FILLER, array.length);
    for (size_t i = 0; dense != NULL && i < (stride > 0 ? count : count > 0); i++) {
        memcpy(array.block + offset + i * stride, dense + i * size, size);
    }
    return array;
}

static void lay_out(array_check *c, const uint8_t *const operands[3]) {
    const array_layout *l = &c->layout;
    size_t size = element_size(c->call.from), out_size = element_size(c->call.to);
    size_t larger = size > out_size ? size : out_size;
    for (uint32_t i = 0; i < c->arity; i++) {
        size_t stride = l->is_single[i] ? 0 : size + l->gaps[i];
        c->in[i] = place(operands[i], size, c->count, l->offset, stride);
    }
    c->out = place(NULL, l->in_place > 0 ? larger : out_size, c->count, l->offset,
                   (l->in_place > 0 ? larger : out_size) + l->out_gap);
    for (size_t i = 0; l->in_place > 0 && i < c->count; i++) {
        memcpy(c->out.block + l->offset + i * c->out.stride, operands[l->in_place - 1] + i * size,
               size);
    }
}

static const uint8_t *operand_at(const array_check *c, uint32_t i, size_t index) {
    const placed_array *array = c->layout.in_place == i + 1 ? &c->out : &c->in[i];
    return array->block + c->layout.offset + index * array->stride;
}

static void find_expected(array_check *c) {
    array_call call = c->call;
    bool has_policy = call.op != CNUM_OP_CONVERT && call.policy != IN_ENV;
    cnum_value x[3] = {{{0}}}, result = {0};
    const cnum_value *second = c->arity > 1 ? &x[1] : NULL, *third = c->arity > 2 ? &x[2] : NULL;
    c->expected = memcpy(allocate(c->out.length), c->out.block, c->out.length);
    c->report = has_policy ? c->count : 0;
    for (size_t at = 0; at < c->count && c->status == CNUM_OK; at++) {
        for (uint32_t i = 0; i < c->arity; i++) {
            cnum_from_bytes(&x[i], call.from, operand_at(c, i, at), element_size(call.from));
        }
        cnum_exceptions raised = 0;
        cnum_flag flag = CNUM_FLAG_SET;
        c->status = has_policy ? cnum_fold(&result, &flag, call.op, call.policy, x, second, third)
                    : call.op == CNUM_OP_CONVERT
                        ? cnum_convert_ieee(&result, &raised, call.env, call.to, x)
                        : cnum_fold_ieee(&result, &raised, call.op, call.env, x, second, third);
        c->report = !has_policy ? c->report | raised : flag && at < c->report ? at : c->report;
        if (c->status == CNUM_OK) {
            cnum_to_bytes(c->expected + c->layout.offset + at * c->out.stride,
                          element_size(call.to), &result);
        }
    }
    c->report = c->status == CNUM_OK || has_policy ? c->report : UNWRITTEN;
    for (int i = 0; i < 3; i++) {
        cnum_clear(&x[i]);
    }
    cnum_clear(&result);
}

static cnum_status call_library(uint8_t *block, size_t *report, const library *l,
                                const array_check *c) {
    array_call call = c->call;
    uint8_t *out = block + c->layout.offset;
    const void *operands[3] = {NULL};
    size_t strides[3] = {0};
    for (uint32_t i = 0; i < c->arity; i++) {
        operands[i] = c->layout.in_place == i + 1 ? out : operand_at(c, i, 0);
        strides[i] = c->layout.in_place == i + 1 ? c->out.stride : c->in[i].stride;
    }
    if (call.op != CNUM_OP_CONVERT && call.policy != IN_ENV) {
        return l->fold(out, c->out.stride, report, call.op, call.policy, call.from, operands,
                       strides, c->count);
    }
    cnum_exceptions raised = UNWRITTEN, *asked = report != NULL ? &raised : NULL;
    cnum_status status = call.op == CNUM_OP_CONVERT
                             ? l->convert(out, c->out.stride, asked, call.env, call.to, call.from,
                                          operands[0], strides[0], c->count)
                             : l->fold_ieee(out, c->out.stride, asked, call.op, call.env, call.from,
                                            operands, strides, c->count);
    if (report != NULL) {
        *report = raised;
    }
    return status;
}

static const char *show_element(cnum_type type, const uint8_t *bytes) {
    cnum_value value = {0};
    cnum_from_bytes(&value, type, bytes, element_size(type));
    const char *text = show(&value);
    cnum_clear(&value);
    return text;
}

static void explain_difference(const array_check *c, const library *l, const uint8_t *block,
                               cnum_status status, size_t report) {
    size_t byte = 0, offset = c->layout.offset;
    while (byte < c->out.length && block[byte] == c->expected[byte]) {
        byte++;
    }
    size_t at = byte < offset || byte == c->out.length ? 0 : (byte - offset) / c->out.stride;
    require(c->count > 0, "%s gives %s for no elements", l->name, cnum_status_name(status));
    failure("%s: %s to %s, policy %d, env %#x, element %zu of %zu, in place %u\n  %s, %s\n"
            "  gave     %s, %s, report %zu\n  expected %s, %s, report %zu",
            l->name, cnum_op_name(c->call.op), show_type(c->call.to), c->call.policy, c->call.env,
            at, c->count, c->layout.in_place, show_element(c->call.from, operand_at(c, 0, at)),
            c->arity > 1 ? show_element(c->call.from, operand_at(c, 1, at)) : "",
            show_element(c->call.to, block + offset + at * c->out.stride), cnum_status_name(status),
            report, show_element(c->call.to, c->expected + offset + at * c->out.stride),
            cnum_status_name(c->status), c->report);
}

static void check_library(const array_check *c, const library *l, bool asks) {
    static const int modes[] = {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};
    uint8_t *block = memcpy(allocate(c->out.length), c->out.block, c->out.length);
    size_t report = asks ? UNWRITTEN : c->report;
    int mode = PICK(modes);
    (void)fesetround(mode);
    cnum_status status = call_library(block, asks ? &report : NULL, l, c);
    require(fegetround() == mode && fesetround(FE_TONEAREST) == 0, "the rounding mode has changed");
    if (status != c->status || report != c->report ||
        memcmp(block, c->expected, c->out.length) != 0) {
        explain_difference(c, l, block, status, report);
    }
    free(block);
}

void check_arrays(array_call call, const uint8_t *const operands[3], size_t count,
                  array_layout layout) {
    array_check c = {call, layout, count,
                     .arity = call.op == CNUM_OP_CONVERT ? 1 : cnum_op_arity(call.op)};
    lay_out(&c, operands);
    find_expected(&c);
    for (size_t i = 0; i < LIBRARY_COUNT; i++) {
        check_library(&c, library_at(i), true);
        check_library(&c, library_at(i), false);
    }
    for (uint32_t i = 0; i < c.arity; i++) {
        free(c.in[i].block);
    }
    free(c.out.block);
    free(c.expected);
}

void check_each_element(array_call call, const uint8_t *const operands[3], size_t count) {
    enum { ENOUGH_FOR_VECTORS = 8 };
    for (size_t at = 0; at < count; at++) {
        const uint8_t *one[3] = {NULL};
        for (size_t i = 0; i < 3 && operands[i] != NULL; i++) {
            one[i] = operands[i] + at * element_size(call.from);
        }
        check_arrays(call, one, ENOUGH_FOR_VECTORS,
                     (array_layout){.is_single = {true, true, true}});
    }
}
