// Generates the random cases of random.h.

#include "support/random.h"

#include "support/ieee.h"
#include "support/tiny.h"

#include <stdlib.h>

// SplitMix64.
uint64_t random_u64(void) {
    static uint64_t state;
    if (state == 0) {
        const char *seed = getenv("SEED");
        state = seed ? strtoull(seed, NULL, 0) : 1;
    }
    uint64_t z = state += UINT64_C(0x9E3779B97F4A7C15);
    z = (z ^ z >> 30) * UINT64_C(0xBF58476D1CE4E5B9);
    z = (z ^ z >> 27) * UINT64_C(0x94D049BB133111EB);
    return z ^ z >> 31;
}

uint32_t random_below(size_t bound) {
    return (uint32_t)((random_u64() >> 32) * bound >> 32);
}

long random_between(long least, long greatest) {
    return least + (long)random_below((size_t)(greatest - least) + 1);
}

bool one_in(uint32_t n) {
    return random_below(n) == 0;
}

// ---- Types

static uint32_t random_width(void) {
    static const uint32_t boundaries[] = {32, 64, 64, 128, 128, 256};
    static const uint32_t others[] = {1, 8, 16, 96, 192, 320, 512, 1000, 2049};
    switch (random_below(8)) {
    case 0: return PICK(others);
    case 1: return 1 + random_below(400);
    case 2:
    case 3:
    case 4: return PICK(boundaries);
    default: return PICK(boundaries) - 2 + random_below(5);
    }
}

cnum_type random_int_type(void) {
    uint32_t width = random_width();
    return int_type(one_in(2), width);
}

cnum_type random_float_type(void) {
    return float_type(random_below(one_in(8) ? FORMAT_COUNT : 5));
}

cnum_type random_any_float_type(void) {
    return one_in(2)    ? random_float_type()
           : one_in(13) ? CNUM_F8E8M0FNU
                        : tiny_at(random_below(TINY_COUNT - 1))->type;
}

cnum_env random_env(void) {
    cnum_env options = random_below(16);
    options &= random_below(16);
    return random_below(6) | options << 4 | (one_in(2) ? random_below(4) << 8 : 0);
}

uint32_t random_encoding(cnum_type type) {
    uint32_t sign = 1U << (cnum_type_width(type) - 1);
    uint32_t binade = 1U << (cnum_type_precision(type) - 1);
    const uint32_t edges[] = {0,       0, 1, binade - 1, binade, sign - binade - 1, sign - binade,
                              sign - 1};
    return (one_in(5) ? PICK(edges) : random_below(sign)) | (one_in(2) ? sign : 0);
}

static bool is_small(cnum_type type) {
    return is_float(type) && cnum_type_width(type) < 32 && type != CNUM_F16;
}

cnum_type random_number_type(void) {
    switch (random_below(6)) {
    case 0: return CNUM_INT_LITERAL;
    case 1: return CNUM_REAL_LITERAL;
    case 2:
    case 3: return random_int_type();
    default: return random_float_type();
    }
}

// ---- Values

static void nudge(mpz_t z) {
    mpz_add_ui(z, z, random_below(5));
    mpz_sub_ui(z, z, 2);
}

static void random_words(mpz_t out, uint32_t bits, bool with_runs) {
    static const uint32_t runs[] = {0, 0, UINT32_MAX, UINT32_MAX, 1, 0x80000000, 0x7FFFFFFF};
    size_t count = bits / 32 + 1;
    uint32_t *words = allocate(count * sizeof *words);
    for (size_t i = 0; i < count; i++) {
        words[i] = with_runs && !one_in(5) ? PICK(runs) : (uint32_t)random_u64();
    }
    mpz_import(out, count, -1, sizeof *words, 0, 0, words);
    mpz_fdiv_r_2exp(out, out, bits);
    free(words);
}

void random_bits(mpz_t out, uint32_t bits) {
    uint32_t length = one_in(2) ? bits : random_below(bits + 1);
    mpz_set_ui(out, 0);
    switch (random_below(8)) {
    case 0: nudge(out); break;
    case 1:
        mpz_setbit(out, one_in(2) && length > 0 ? length - 1 : length / 32 * 32);
        nudge(out);
        break;
    case 2: // a few bits, anywhere
        mpz_set_ui(out, random_below(16));
        mpz_mul_2exp(out, out, random_below(bits + 1));
        break;
    case 3:
    case 4: random_words(out, length, true); break;
    default: random_words(out, length, false);
    }
    if (one_in(4)) {
        mpz_neg(out, out);
    }
    mpz_fdiv_r_2exp(out, out, bits);
}

static void random_signed(mpz_t out, uint32_t bits) {
    random_bits(out, bits);
    mpz_mul_si(out, out, one_in(2) ? -1 : 1);
}

// Short decimals with an exponent, binary fractions, and fractions of any two numbers.
static void random_fraction(cnum_value *out) {
    static const uint32_t sizes[] = {4, 10, 31, 32, 33, 62, 63, 64, 65, 128, 300};
    mpq_t q;
    mpq_init(q);
    random_signed(mpq_numref(q), PICK(sizes));
    long reach = one_in(8) ? 400 : one_in(2) ? 25 : 4;
    switch (random_below(5)) {
    case 0:
    case 1: scale_fraction(q, 10, random_between(-reach, reach)); break;
    case 2: scale_fraction(q, 2, random_between(-3 * reach, reach)); break;
    default:
        random_bits(mpq_denref(q), PICK(sizes));
        mpz_add_ui(mpq_denref(q), mpq_denref(q), 1);
        mpq_canonicalize(q);
    }
    set_fraction(out, q);
    mpq_clear(q);
}

// A float whose exponent field is at most a significand's length from `field`.
static void random_float_near(cnum_value *out, cnum_type type, long field) {
    float_format format = format_of(type);
    long top = 2 * format.bias + 1;
    long reach = one_in(2) ? 1 : format.precision + 2;
    field += one_in(8) ? -format.precision : random_between(-reach, reach);
    field = field < 0 ? 0 : field > top ? top - !one_in(4) : field;
    mpz_t fraction;
    mpz_init(fraction);
    if (!one_in(field == 0 || field == top ? 3 : 10)) {
        random_bits(fraction, (uint32_t)format.precision - 1);
    }
    set_fields(out, type, one_in(2), field, fraction);
    mpz_clear(fraction);
}

static void random_float(cnum_value *out, cnum_type type) {
    long bias = format_of(type).bias;
    long other_bias = format_of(float_type(random_below(4))).bias;
    const long fields[] = {
        1,
        2 * bias,
        random_between(0, 2 * bias),
        bias,
        bias,
        bias + random_between(0, 130),                // where the integer types end
        bias + (one_in(2) ? other_bias : -other_bias) // where another format does
    };
    random_float_near(out, type, PICK(fields));
}

void random_value(cnum_value *out, cnum_type type) {
    if (is_small(type)) {
        set_bits(out, type, random_encoding(type));
    } else if (is_float(type)) {
        random_float(out, type);
    } else if (type == CNUM_REAL_LITERAL) {
        random_fraction(out);
    } else {
        mpz_t z;
        mpz_init(z);
        random_signed(z, is_literal(type) ? random_width() : cnum_type_width(type));
        set_integer(out, type, z);
        mpz_clear(z);
    }
}

// ---- Operations

// Counts are small or astronomical: one in between would make a literal of megabytes.
static void random_count(cnum_value *out, cnum_op op, cnum_type type) {
    long width = is_literal(type) ? 260 : (long)cnum_type_width(type);
    const long counts[] = {0, width, width, 32, 64, 128, -width, random_between(0, width)};
    mpz_t count;
    mpz_init_set_si(count, one_in(2) ? random_between(0, width) : PICK(counts));
    if (op == CNUM_OP_POW && (is_literal(type) || one_in(2))) {
        mpz_set_ui(count, random_below(12));
    }
    nudge(count);
    if (one_in(10)) {
        mpz_abs(count, count);
        mpz_setbit(count, 32 * (1 + random_below(9)) - random_below(2));
        mpz_mul_si(count, count, one_in(4) ? -1 : 1);
    }
    cnum_type count_type = random_int_type();
    bool fits =
        mpz_sizeinbase(count, 2) <= cnum_type_width(count_type) - is_signed_type(count_type);
    bool must_be_literal = is_literal(type) && (op != CNUM_OP_POW || mpz_sgn(count) < 0);
    set_integer(out, fits && !must_be_literal && !one_in(3) ? count_type : CNUM_INT_LITERAL, count);
    mpz_clear(count);
}

// A number near a, or whose sum or product with a is near an end of the range.
static void random_integer_partner(cnum_value *out, const cnum_value *a) {
    cnum_type type = cnum_type_of(a);
    mpz_t z, ends[2];
    mpz_inits(z, ends[0], ends[1], NULL);
    get_integer(z, a);
    get_range(ends[0], ends[1], is_literal(type) ? random_int_type() : type);
    mpz_ptr end = PICK(ends);
    switch (random_below(4)) {
    case 0: mpz_sub(z, end, z); break;
    case 1: mpz_sub(z, z, end); break;
    case 2: mpz_sgn(z) ? mpz_tdiv_q(z, end, z) : mpz_set(z, end); break;
    default: mpz_mul_si(z, z, one_in(2) ? -1 : 1);
    }
    nudge(z);
    set_integer(out, type, z);
    mpz_clears(z, ends[0], ends[1], NULL);
}

// A float that overlaps a in a sum, or takes a product or quotient to an end of the range.
static void random_float_partner(cnum_value *out, cnum_op op, const cnum_value *a) {
    long bias = format_of(cnum_type_of(a)).bias;
    long field = exponent_field(a);
    long end = one_in(2) ? 0 : 2 * bias;
    if (op == CNUM_OP_MUL || op == CNUM_OP_FMA) {
        field = end + bias - field;
    } else if (op == CNUM_OP_DIV) {
        field = field + bias - end;
    }
    random_float_near(out, cnum_type_of(a), field);
}

static void random_partner(cnum_value *out, cnum_op op, const cnum_value *a) {
    cnum_type type = cnum_type_of(a);
    if (type == CNUM_REAL_LITERAL) {
        random_value(out, one_in(5) ? CNUM_INT_LITERAL : type);
    } else if (one_in(2) || is_small(type)) {
        random_value(out, type);
    } else if (is_float(type)) {
        random_float_partner(out, op, a);
    } else {
        random_integer_partner(out, a);
    }
}

// The addend of an fma: often near the product, or its negation, which leaves the rounding error.
static void random_addend(cnum_value *out, operation o) {
    verdict product = judge((operation){CNUM_OP_MUL, o.a, o.b, NULL});
    verdict negated = judge((operation){CNUM_OP_NEG, &product.wrapped, NULL, NULL});
    if (one_in(4)) {
        rebuild(out, &negated.wrapped);
    } else {
        random_partner(out, CNUM_OP_ADD, &negated.wrapped);
    }
    clear_verdict(&product);
    clear_verdict(&negated);
}

// Rounds both toward zero, to multiples of one number.
static void give_common_factor(cnum_value *a, cnum_value *b) {
    mpz_t factor, z;
    mpz_inits(factor, z, NULL);
    get_integer(z, a);
    random_bits(factor, 1 + random_below(mpz_sizeinbase(z, 2)));
    mpz_add_ui(factor, factor, 1);
    cnum_value *both[] = {a, b};
    for (size_t i = 0; i < COUNT(both) && is_integer(cnum_type_of(both[i])); i++) {
        get_integer(z, both[i]);
        mpz_tdiv_q(z, z, factor);
        mpz_mul(z, z, factor);
        set_integer(both[i], cnum_type_of(both[i]), z);
    }
    mpz_clears(factor, z, NULL);
}

static cnum_value operands[3];

__attribute__((destructor)) static void clear_operands(void) {
    for (size_t i = 0; i < COUNT(operands); i++) {
        cnum_clear(&operands[i]);
    }
}

operation random_operation(cnum_op op, cnum_type type) {
    uint32_t arity = cnum_op_arity(op);
    cnum_value *a = &operands[0], *b = &operands[1], *c = &operands[2];
    operation o = {op, a, arity > 1 ? b : NULL, arity > 2 ? c : NULL};
    do { // a huge angle is slow
        random_value(a, type);
    } while (op >= CNUM_OP_SIN && op <= CNUM_OP_TAN && cnum_type_width(type) > 128 &&
             is_float(type) && exponent_field(a) > format_of(type).bias + 20000);
    if (is_conversion(op)) {
        assert_ok(cnum_from_type(b, random_number_type()));
    } else if (arity > 1 && one_in(12) && !(takes_count(op) && is_literal(type))) {
        o.b = a;
    } else if (takes_count(op) && !(op == CNUM_OP_POW && is_float(type) && one_in(2))) {
        random_count(b, op, type);
    } else if (op == CNUM_OP_CONCAT) {
        random_value(b, random_int_type());
    } else if (arity > 1) {
        random_partner(b, op, a);
    }
    if (op == CNUM_OP_GCD && o.b == b && one_in(2)) {
        give_common_factor(a, b);
    }
    if (op == CNUM_OP_FSHL || op == CNUM_OP_FSHR) {
        random_count(c, op, type);
    } else if (arity > 2 && is_small(type)) {
        random_value(c, type);
    } else if (arity > 2) {
        random_addend(c, o);
    }
    return o;
}

// Half the time, what the number becomes in the other type, so that it stays near its partners.
static void change_type(cnum_value *value) {
    cnum_type type = one_in(3)   ? CNUM_INT_LITERAL
                     : one_in(4) ? random_any_float_type()
                                 : random_number_type();
    bool is_huge = is_literal(type) && cnum_type_width(cnum_type_of(value)) > 64;
    if (one_in(2) || is_huge || cnum_convert_wrap(value, type, value) != CNUM_OK) {
        random_value(value, type);
    }
}

operation random_mixed_operation(cnum_op op, cnum_type type) {
    operation o = random_operation(op, type);
    if (is_conversion(op) && one_in(2)) {
        assert_ok(cnum_from_type(&operands[1], random_any_float_type()));
    } else if (o.b && !is_conversion(op) && !takes_count(op)) {
        for (uint32_t changes = cnum_op_arity(op) - 1; changes > 0; changes--) {
            change_type(&operands[random_below(cnum_op_arity(op))]);
        }
    }
    return o;
}
