// Fuzzes every operation, in every form, against the oracle on GMP and MPFR. Environments and the small
// formats, which that lacks, are held against the library without its fast paths.
//
// The input is the operation, an environment, and then a type and some bytes for each operand.

#include "support/check.h"
#include "support/general.h"
#include "support/ieee.h"
#include "support/tiny.h"

#include <string.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    const uint8_t *at, *end;
} input;

static uint8_t take(input *in) {
    return in->at < in->end ? *in->at++ : 0;
}

// Most often the type of the operand before, since that is what the fast paths want.
static cnum_type take_type(input *in, cnum_type previous) {
    uint8_t choice = take(in);
    uint32_t number = take(in);
    switch (choice % 14) {
    case 0: return CNUM_INT_LITERAL;
    case 1: return CNUM_REAL_LITERAL;
    case 2:
    case 3: return int_type(choice % 2, number + 1);
    case 4: return int_type(number % 2, number * 5 + 1);
    case 5: return float_type(number % 8);
    case 6: return number % 16 < TINY_COUNT ? tiny_at(number % 16)->type : CNUM_F8E8M0FNU;
    default: return previous;
    }
}

static void take_value(cnum_value *out, input *in, cnum_type type) {
    uint8_t bytes[160] = {0};
    size_t len =
        is_literal(type) ? 2 * (size_t)(take(in) % 24 + 1) : (cnum_type_width(type) + 7) / 8;
    for (size_t i = 0; i < len; i++) {
        bytes[i] = take(in);
    }
    if (type == CNUM_F80) { // the oracle knows only valid encodings
        bytes[7] = (bytes[7] & 0x7F) | (bytes[8] != 0 || (bytes[9] & 0x7F) != 0 ? 0x80 : 0);
    }
    if (cnum_from_bytes(out, type, bytes, len) != CNUM_OK) { // a denominator that is not positive
        char text[40];
        int length = gmp_snprintf(text, sizeof text, "%d.%ue%d", (int8_t)bytes[0] * bytes[1],
                                  bytes[len - 1] * bytes[0] * 1001U, (int8_t)bytes[len / 2]);
        assert_ok(cnum_parse(out, text, (size_t)length, CNUM_PARSE_RELAXED));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    input in = {data, data + size};
    cnum_op op = take(&in) % OP_COUNT;
    cnum_env env = take(&in) % 6;
    env |= (take(&in) % 64U) << 4;
    bool has_small_format = false;
    cnum_value values[3] = {{{0}}};
    cnum_type type = CNUM_I64;
    uint32_t arity = cnum_op_arity(op);
    for (uint32_t i = 0; i < arity; i++) {
        type = take_type(&in, type);
        has_small_format |= is_float(type) && cnum_type_width(type) < 32 && type != CNUM_F16;
        if (i == 1 && is_conversion(op)) {
            assert_ok(cnum_from_type(&values[i], type));
        } else if (i == 1 && takes_count(op) &&
                   is_literal(cnum_type_of(&values[0]))) { // the result must stay small
            assert_ok(cnum_from_i64(&values[i], CNUM_INT_LITERAL, (int8_t)take(&in)));
        } else {
            take_value(&values[i], &in, type);
        }
    }
    operation o = {op, &values[0], arity > 1 ? &values[1] : NULL, arity > 2 ? &values[2] : NULL};
    (has_small_format ? compare_operation : check_forms)(o);
    compare_in_environment(env, o);
    compare_signless(take(&in), o);
    for (uint32_t i = 0; i < arity; i++) {
        cnum_clear(&values[i]);
    }
    return 0;
}
