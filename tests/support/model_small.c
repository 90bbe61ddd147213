// The oracle for integers of up to 8 bits, in plain int64_t arithmetic.

#include "support/model.h"

#include <stdlib.h>

typedef struct {
    cnum_type type;
    int width;
    int64_t size, least, greatest;
} range;

static int64_t floor_mod(int64_t a, int64_t b) {
    require(b != 0, "a modulus of zero");
    return (a % b + b) % b;
}

static int64_t floor_div(int64_t a, int64_t b) {
    return (a - floor_mod(a, b)) / b;
}

static void settle(verdict *v, range r, int64_t exact) {
    set_small(&v->wrapped, r.type, exact);
    if (exact < r.least || exact > r.greatest) {
        v->fault = CNUM_ERR_OVERFLOW;
        set_small(&v->saturated, r.type, exact < 0 ? r.least : r.greatest);
    }
}

static void divide(verdict *v, cnum_op op, range r, int64_t a, int64_t b) {
    if (b == 0) {
        v->fault = CNUM_ERR_DIVISION_BY_ZERO;
        set_small(&v->wrapped, r.type, 0);
        return;
    }
    int64_t remainder = op <= CNUM_OP_MOD         ? a % b
                        : op <= CNUM_OP_MOD_FLOOR ? floor_mod(a, b)
                                                  : floor_mod(a, llabs(b));
    settle(v, r, (a - remainder) / b);
    if (op == CNUM_OP_MOD || op == CNUM_OP_MOD_FLOOR || op == CNUM_OP_MOD_EUCLID) {
        set_small(&v->wrapped, r.type, remainder);
    }
}

static void shift(verdict *v, cnum_op op, range r, int64_t a, int64_t count) {
    int64_t power = INT64_C(1) << floor_mod(count, r.width);
    settle(v, r, op == CNUM_OP_SHR ? floor_div(a, power) : a * power);
    if (count < 0 || count >= r.width) {
        v->fault = CNUM_ERR_SHIFT_RANGE;
        v->saturate_refusal = count < 0 ? CNUM_ERR_SHIFT_RANGE : CNUM_OK;
        set_small(&v->saturated, r.type, a < 0 ? r.least : a > 0 ? r.greatest : 0);
        v->saturated_is_exact = a == 0;
        set_small(&v->shifted_out, r.type, op == CNUM_OP_SHR && a < 0 ? -1 : 0);
    } else if (op != CNUM_OP_MUL_POW2) {
        v->fault = CNUM_OK;
    }
}

// Once it is far out of range, the power keeps only its sign and its low bits.
static int64_t power_of(int64_t a, int64_t exponent) {
    const int64_t far = INT64_C(1) << 32;
    int64_t power = 1;
    for (int64_t i = 0; i < exponent; i++) {
        power *= a;
        if (llabs(power) > far) {
            power = power % far + (power < 0 ? -far : far);
        }
    }
    return power;
}

// The operations that see only bits, and never overflow.
static int64_t on_bits(cnum_op op, range r, int64_t a, int64_t b) {
    int64_t bits = floor_mod(a, r.size);
    int64_t twice = bits * r.size + bits;
    int64_t ones = 0, reversed = 0, leading = r.width, trailing = r.width;
    for (int i = 0; i < r.width; i++) {
        if (bits >> i & 1) {
            ones++;
            leading = r.width - 1 - i;
            trailing = i < trailing ? i : trailing;
            reversed |= INT64_C(1) << leading;
        }
    }
    switch (op) {
    case CNUM_OP_AND: return a & b;
    case CNUM_OP_OR: return a | b;
    case CNUM_OP_XOR: return a ^ b;
    case CNUM_OP_COMPLEMENT: return ~a;
    case CNUM_OP_ROTL: return twice >> floor_mod(-b, r.width);
    case CNUM_OP_ROTR: return twice >> floor_mod(b, r.width);
    case CNUM_OP_POPCOUNT: return ones;
    case CNUM_OP_CLZ: return leading;
    case CNUM_OP_CTZ: return trailing;
    case CNUM_OP_REVERSE_BITS: return reversed;
    default: failure("%s has no small oracle", cnum_op_name(op));
    }
}

static void compute(verdict *v, cnum_op op, range r, int64_t a, int64_t b) {
    switch (op) {
    case CNUM_OP_ADD: settle(v, r, a + b); break;
    case CNUM_OP_SUB: settle(v, r, a - b); break;
    case CNUM_OP_MUL: settle(v, r, a * b); break;
    case CNUM_OP_NEG: settle(v, r, -a); break;
    case CNUM_OP_ABS: settle(v, r, llabs(a)); break;
    case CNUM_OP_MUL_HIGH: settle(v, r, floor_div(a * b, r.size)); break;
    case CNUM_OP_MIN:
    case CNUM_OP_MIN_NUMBER: settle(v, r, a < b ? a : b); break;
    case CNUM_OP_MAX:
    case CNUM_OP_MAX_NUMBER: settle(v, r, a > b ? a : b); break;
    case CNUM_OP_POW:
        b < 0 ? refuse(v, CNUM_ERR_OUT_OF_RANGE) : settle(v, r, power_of(a, b));
        break;
    case CNUM_OP_DIV:
    case CNUM_OP_MOD:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_DIV_EUCLID:
    case CNUM_OP_MOD_EUCLID: divide(v, op, r, a, b); break;
    case CNUM_OP_SHL:
    case CNUM_OP_SHR:
    case CNUM_OP_MUL_POW2: shift(v, op, r, a, b); break;
    default: set_small(&v->wrapped, r.type, on_bits(op, r, a, b));
    }
}

verdict judge_small(cnum_op op, cnum_type type, int64_t a, int64_t b) {
    int width = (int)cnum_type_width(type);
    int64_t size = INT64_C(1) << width;
    int64_t least = is_signed_type(type) ? -size / 2 : 0;
    verdict v = {0};
    if (is_comparison(op)) {
        set_small(&v.wrapped, CNUM_BOOL, order_satisfies((a > b) - (a < b), op));
    } else {
        compute(&v, op, (range){type, width, size, least, least + size - 1}, a, b);
    }
    finish_verdict(&v, op, type);
    return v;
}
