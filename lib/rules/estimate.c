// Estimates of what large operations cost, made before they run.
//
// They follow the shape of GMP's algorithms, and need only be right within a small factor.

#include "float/float.h"
#include "float/functions.h"
#include "integer/integer.h"
#include "literal/literal.h"
#include "rules/budget.h"

// The words in a number's magnitude, and in its denominator.
typedef struct {
    uint64_t top, bottom;
} operand_size;

static uint64_t words_of_limbs(int64_t limbs) {
    return cn_magnitude(limbs) / CN_WORD_LIMBS + 1;
}

static operand_size measure_operand(const cnum_value *value) {
    if (cn_form(value) == CN_FORM_BIG) {
        return (operand_size){words_of_limbs(value->numerator_size),
                              words_of_limbs(value->denominator_size)};
    }
    if (cn_form(value) != CN_FORM_LIMBS) {
        return (operand_size){1, 1};
    }
    const mp_limb_t *limbs = cn_limbs(value);
    mp_limb_t extension = cn_sign_bit(value) ? GMP_NUMB_MAX : 0;
    mp_size_t count = cn_limb_count(value->type);
    while (count > 0 && limbs[count - 1] == extension) {
        count--;
    }
    return (operand_size){words_of_limbs(count), 1};
}

static uint64_t division_work(uint64_t a, uint64_t b) {
    return a < b ? 0 : 3 * cn_multiply_work(a - b + 1, b);
}

static uint64_t gcd_work(uint64_t a, uint64_t b) {
    uint64_t least = a < b ? a : b;
    return division_work(a + b - least, least) +
           UINT64_C(2) * cn_bit_length(least) * cn_multiply_work(least, least);
}

static uint64_t fraction_work(cnum_op op, operand_size a, operand_size b) {
    uint64_t whole = a.top + a.bottom + b.top + b.bottom;
    uint64_t products = 2 * cn_multiply_work(a.top + a.bottom, b.top + b.bottom);
    switch (op) {
    case CNUM_OP_ADD:
    case CNUM_OP_SUB: return products + 2 * gcd_work(a.bottom, b.bottom);
    case CNUM_OP_MUL: return products + gcd_work(a.top, b.bottom) + gcd_work(b.top, a.bottom);
    case CNUM_OP_DIV: return products + gcd_work(a.top, b.top) + gcd_work(a.bottom, b.bottom);
    case CNUM_OP_FMOD:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_REMAINDER: return products + gcd_work(whole, a.bottom + b.bottom);
    case CNUM_OP_NEG:
    case CNUM_OP_ABS: return 0;
    default:
        return cn_operations[op].arity == 2 && cn_operations[op].shape != CN_CONVERSION
                   ? products
                   : division_work(a.top, a.bottom);
    }
}

static uint64_t integer_work(cnum_op op, operand_size a, operand_size b) {
    switch (op) {
    case CNUM_OP_MUL:
    case CNUM_OP_MUL_HIGH: return cn_multiply_work(a.top, b.top);
    case CNUM_OP_GCD: return gcd_work(a.top, b.top);
    case CNUM_OP_ISQRT: return division_work(a.top, (a.top + 1) / 2);
    default: return cn_is_division(op) ? division_work(a.top, b.top) : 0;
    }
}

// A power that is too large is refused at once, unless it is to be wrapped.
static CN_NOINLINE uint64_t power_work(const cnum_value *a, const cnum_value *b, bool may_wrap) {
    CN_BIG(top);
    CN_BIG(bottom);
    CN_BIG(exponent);
    bool is_literal = cn_is(a->type, CN_LITERALS);
    if (cn_require(a, CN_INTEGERS | CN_LITERALS) != CNUM_OK ||
        cn_require(b, CN_INTEGERS) != CNUM_OK) {
        return 0;
    }
    if ((is_literal ? cn_literal_ratio(&top, &bottom, a) : cn_load_integer(&top, a)) != CNUM_OK ||
        cn_load_integer(&exponent, b) != CNUM_OK) {
        return UINT64_MAX;
    }
    int64_t top_bits = cn_big_power_bits(&top, &exponent);
    int64_t bottom_bits = cn_big_power_bits(&bottom, &exponent);
    int64_t most = is_literal ? CNUM_MAX_LITERAL_BITS : cn_width(a->type);
    if (top_bits > most || bottom_bits > most) {
        return !is_literal && may_wrap && most > 256
                   ? cn_integer_power_work(a->type, cn_big_bits(&exponent))
                   : 0;
    }
    uint64_t words = (uint64_t)(top_bits + bottom_bits) / 64;
    return words > 4 ? cn_multiply_work(words, words) : 0;
}

// A series of some tens of products, or of thousands for the error and gamma functions. An angle
// also needs as many bits of pi as it has before its point.
static CN_NOINLINE uint64_t function_work(cnum_op op, const cnum_value *a) {
    cn_float x;
    cn_float_load(&x, a);
    uint64_t words = cn_format_of(a->type).precision / 64 + 1;
    if (op == CNUM_OP_ERF || op == CNUM_OP_ERFC || op == CNUM_OP_TGAMMA || op == CNUM_OP_LGAMMA) {
        return 60000 * words * words;
    }
    bool is_angle = op == CNUM_OP_SIN || op == CNUM_OP_COS || op == CNUM_OP_TAN;
    uint64_t pi =
        is_angle && cn_float_is_regular(&x) && x.exponent > 0 ? (uint64_t)x.exponent / 64 + 1 : 1;
    return 2500 * words + UINT64_C(4) * cn_bit_length(pi) * cn_multiply_work(pi, pi);
}

// The operand whose format a mathematical function works in, or NULL.
static const cnum_value *find_widest_float(cnum_op op, const cnum_value *a, const cnum_value *b) {
    bool a_is_float = cn_require(a, CN_FLOATS) == CNUM_OK;
    bool b_is_float = cn_require(b, CN_FLOATS) == CNUM_OK;
    if ((!a_is_float && !b_is_float) || !cn_is_function(op)) {
        return NULL;
    }
    return !b_is_float || (a_is_float && cn_width(a->type) >= cn_width(b->type)) ? a : b;
}

// The words of a result that may be far larger than its operands.
static uint64_t growth(cnum_op op, const cnum_value *a, const cnum_value *b) {
    uint64_t bits = 0;
    if (cn_operations[op].shape == CN_CONVERSION && b->form == CN_FORM_TYPE) {
        bool is_from_wide_float = cn_is(a->type, CN_FLOATS) && cn_width(a->type) > 64 &&
                                  cn_is(b->named_type, CN_LITERALS);
        bits = is_from_wide_float ? (uint64_t)cn_format_of(a->type).bias : cn_width(b->named_type);
    } else if (cn_operations[op].shape == CN_SHIFT && op != CNUM_OP_SHR &&
               a->type == CNUM_INT_LITERAL && b->form == CN_FORM_SMALL) {
        bits = (uint64_t)b->small <= CNUM_MAX_LITERAL_BITS ? (uint64_t)b->small : 0;
    }
    return bits > 256 ? bits / 64 : 0;
}

uint64_t cn_operation_work(cnum_op op, cnum_policy policy, const cn_operands operands) {
    const cnum_value *a = operands[0];
    const cnum_value *b = operands[1];
    size_t bytes = cn_footprint(a) + cn_footprint(b) +
                   (cn_operations[op].arity == 3 ? cn_footprint(operands[2]) : 0);
    bool goes_by_bits = op == CNUM_OP_PDEP || op == CNUM_OP_PEXT;
    uint64_t linear = (goes_by_bits ? 64 : 4) * (bytes / 8 + growth(op, a, b));
    const cnum_value *argument = find_widest_float(op, a, b);
    if (argument != NULL) {
        return linear + function_work(op, argument);
    }
    if (op == CNUM_OP_POW) {
        uint64_t work =
            power_work(a, b, policy == CNUM_POLICY_WRAP || policy == CNUM_POLICY_CHECKED);
        return work == UINT64_MAX ? work : linear + work;
    }
    if (bytes == 0) {
        return linear;
    }
    operand_size x = measure_operand(a);
    operand_size y = measure_operand(b);
    if (op == CNUM_OP_FMA) {
        operand_size product = {x.top + y.top, x.bottom + y.bottom};
        return linear + fraction_work(CNUM_OP_MUL, x, y) +
               fraction_work(CNUM_OP_ADD, product, measure_operand(operands[2]));
    }
    bool is_real = a->type == CNUM_REAL_LITERAL || b->type == CNUM_REAL_LITERAL;
    return linear + (is_real ? fraction_work(op, x, y) : integer_work(op, x, y));
}

// Whether a value, or the type that it names, is within what one instruction handles.
static bool is_machine_sized(const cnum_value *value) {
    cnum_type type = value->form == CN_FORM_TYPE ? value->named_type : value->type;
    return value->form == CN_FORM_SMALL || (!cn_is(type, CN_LITERALS) && cn_width(type) <= 64);
}

uint64_t cn_small_work(cnum_op op, const cn_operands operands) {
    bool is_short = is_machine_sized(operands[0]) && is_machine_sized(operands[1]) &&
                    is_machine_sized(operands[2]);
    switch (op) {
    case CNUM_OP_POW: // these take a step for each bit
    case CNUM_OP_GCD:
    case CNUM_OP_PDEP:
    case CNUM_OP_PEXT:
    case CNUM_OP_FMOD:
    case CNUM_OP_FMOD_FLOOR:
    case CNUM_OP_REMAINDER: return is_short ? 600 : 10000;
    default: return is_short ? 100 : 1000;
    }
}

uint64_t cn_printing_work(const cnum_value *value) {
    const cn_layout *layout = cn_layout_of(value);
    uint64_t work = layout != NULL ? 4 * layout->size : cn_footprint(value);
    for (uint32_t i = 0; layout != NULL && i < layout->count; i++) {
        work += cn_printing_work(cnum_field_value(value, i));
    }
    const cnum_value *literal = cn_literal_of_type(value);
    operand_size digits = measure_operand(literal != NULL ? literal : value);
    uint64_t words = digits.top + 3 * digits.bottom;
    if (cn_require(value, CN_FLOATS) == CNUM_OK) { // its power of five
        cn_float x;
        cn_float_load(&x, value);
        words = x.class == CNUM_CLASS_ZERO || !cn_float_is_finite(&x)
                    ? 0
                    : cn_magnitude(x.exponent) / 256;
    }
    return work + (words > 16 ? cn_bit_length(words) / 2 * cn_multiply_work(words, words) : 0);
}
