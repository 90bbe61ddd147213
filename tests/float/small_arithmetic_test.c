// Arithmetic in the small formats, against the oracle of tiny.h.

#include "support/notation.h"
#include "support/random.h"
#include "support/tiny.h"

#include <math.h>

// An exact zero sum, which the host has rounded to nearest.
static double sum(cnum_env env, double a, double b) {
    return a + b == 0 && (env & 7) == CNUM_ENV_DOWN ? -(-a - b) : a + b;
}

// A sum that a double cannot hold is moved just off the nearest one, to the side that it is on.
static double sum_with_tail(cnum_env env, double a, double b) {
    double rounded = sum(env, a, b);
    double tail = fabs(a) > fabs(b) ? b - (rounded - a) : a - (rounded - b);
    return isfinite(rounded) && tail != 0 && rounded == (fabs(a) > fabs(b) ? a : b)
               ? nextafter(rounded, tail * INFINITY)
               : rounded;
}

static double whole(cnum_env env, double a) {
    switch (env & 7) {
    case CNUM_ENV_NEAREST_EVEN: return rint(a);
    case CNUM_ENV_TOWARD_ZERO: return trunc(a);
    case CNUM_ENV_DOWN: return floor(a);
    case CNUM_ENV_UP: return ceil(a);
    case CNUM_ENV_NEAREST_AWAY: return round(a);
    default: return trunc(a) == a || fmod(trunc(a), 2) != 0 ? trunc(a) : trunc(a) + copysign(1, a);
    }
}

static double compute(cnum_op op, cnum_env env, double a, double b, double c) {
    double rest = op == CNUM_OP_FMOD_FLOOR ? fmod(a, b) : 0;
    switch (op) {
    case CNUM_OP_ADD: return sum_with_tail(env, a, b);
    case CNUM_OP_SUB: return sum_with_tail(env, a, -b);
    case CNUM_OP_MUL: return a * b;
    case CNUM_OP_DIV: return a / b;
    case CNUM_OP_FMA: return sum_with_tail(env, a * b, c);
    case CNUM_OP_SQRT: return sqrt(a);
    case CNUM_OP_RINT: return whole(env, a);
    case CNUM_OP_FMOD: return fmod(a, b);
    case CNUM_OP_REMAINDER: return remainder(a, b);
    case CNUM_OP_FMOD_FLOOR:
        return rest == 0               ? copysign(0, b)
               : (rest < 0) != (b < 0) ? sum_with_tail(env, rest, b)
                                       : rest;
    default: return isnan(b) || b < a || (a == b && signbit(b)) ? b : a; // the minimum
    }
}

static tiny_result expect(const tiny_format *f, cnum_op op, cnum_env env, const uint32_t bits[3]) {
    double a = tiny_operand(f, env, bits[0]), b = tiny_operand(f, env, bits[1]),
           c = tiny_operand(f, env, bits[2]);
    double exact = compute(op, env, a, b, c);
    tiny_result result = tiny_round(f, op == CNUM_OP_RINT ? env & ~7U : env, exact);
    bool has_nan = isnan(a) || isnan(b) || isnan(c);
    bool has_invalid_product = op == CNUM_OP_FMA && !isnan(a) && !isnan(b) && isnan(a * b) &&
                               (env & 0x300) != CNUM_ENV_X86;
    if (tiny_signals(f, bits[0]) || tiny_signals(f, bits[1]) || tiny_signals(f, bits[2]) ||
        (isnan(exact) && !has_nan) || has_invalid_product) {
        result.raised = CNUM_RAISED_INVALID;
    } else if (op == CNUM_OP_DIV && isinf(exact) && isfinite(a)) {
        result.raised = CNUM_RAISED_DIVISION_BY_ZERO;
    } else if (op == CNUM_OP_RINT && exact != a && !has_nan) {
        result.raised |= CNUM_RAISED_INEXACT;
    }
    return result;
}

// An operation that has fewer operands repeats its first.
static void check(const tiny_format *f, cnum_op op, cnum_env env, uint32_t a, uint32_t b,
                  uint32_t c) {
    uint32_t arity = cnum_op_arity(op);
    uint32_t bits[] = {a, arity > 1 ? b : a, arity > 2 ? c : a};
    cnum_value in[3] = {0}, out = {0};
    for (size_t i = 0; i < COUNT(in); i++) {
        set_bits(&in[i], f->type, bits[i]);
    }
    operation o = {op, &in[0], arity > 1 ? &in[1] : NULL, arity > 2 ? &in[2] : NULL};
    cnum_exceptions raised = 77;
    cnum_status status = call_ieee(&out, &raised, env, o);
    tiny_result expected = expect(f, op, env, bits);
    require(tiny_agrees(f, expected, status, &out, raised),
            "%s in %#x = %s, raising %u (%s); expected %a, raising %u", show_call(BARE, o),
            (unsigned)env, show(&out), (unsigned)raised, cnum_status_name(status), expected.value,
            (unsigned)expected.raised);
    if (env == 0) {
        status = call_form(&out, NULL, BARE, o);
        require(tiny_agrees(f, expected, status, &out, raised), "%s = %s", show_call(BARE, o),
                show(&out));
    }
}

// Each direction comes with no options for the four operators, and else with random ones.
static void check_every_pair(const tiny_format *f, cnum_op op) {
    uint32_t count = 2 * f->sign;
    uint32_t step = scaled(100) < 100 && count > 64 ? 11 : 1;
    for (uint32_t pair = 0; pair < count * count; pair += step) {
        for (cnum_env direction = 0; op <= CNUM_OP_DIV && direction <= CNUM_ENV_TO_ODD;
             direction++) {
            check(f, op, direction, pair / count, pair % count, 0);
        }
        check(f, op, random_env(), pair / count, pair % count, 0);
    }
}

TEST(every_pair_of_up_to_eight_bits) {
    static const cnum_op ops[] = {CNUM_OP_ADD,  CNUM_OP_SUB,       CNUM_OP_MUL,        CNUM_OP_DIV,
                                  CNUM_OP_FMOD, CNUM_OP_REMAINDER, CNUM_OP_FMOD_FLOOR, CNUM_OP_MIN};
    for (size_t i = 0; tiny_at(i)->sign <= 128; i++) {
        for (size_t j = 0; j < COUNT(ops); j++) {
            check_every_pair(tiny_at(i), ops[j]);
        }
    }
}

TEST(every_root_and_whole_number) {
    for (size_t i = 0; i < TINY_COUNT; i++) {
        const tiny_format *f = tiny_at(i);
        for (uint32_t a = 0; a < 2 * f->sign; a += f->type == CNUM_TF32 ? 7 : 1) {
            for (cnum_env direction = 0; direction <= CNUM_ENV_TO_ODD; direction++) {
                cnum_env env = direction | (one_in(4) ? random_env() & ~7U : 0);
                check(f, CNUM_OP_SQRT, env, a, 0, 0);
                check(f, CNUM_OP_RINT, env, a, 0, 0);
            }
        }
    }
}

TEST(every_fma_of_up_to_six_bits) {
    for (size_t i = 0; tiny_at(i)->sign <= 32; i++) {
        uint32_t count = 2 * tiny_at(i)->sign;
        for (uint32_t n = 0; n < count * count * count; n++) {
            check(tiny_at(i), CNUM_OP_FMA, n % 2 ? random_env() : n / 2 % 6, n % count,
                  n / count % count, n / count / count);
        }
    }
}

// The later operands are often close to the first, or to the product.
TEST(random_operands_of_any_width) {
    static const cnum_op ops[] = {CNUM_OP_ADD, CNUM_OP_SUB, CNUM_OP_MUL,
                                  CNUM_OP_DIV, CNUM_OP_FMA, CNUM_OP_FMA};
    REPEAT(600000) {
        const tiny_format *f = tiny_at(random_below(TINY_COUNT));
        uint32_t count = 2 * f->sign, binade = 1U << f->fraction_bits;
        uint32_t a = random_encoding(f->type), b = random_encoding(f->type),
                 c = random_encoding(f->type);
        uint32_t shift = (uint32_t)random_between(-2L * binade, 2L * binade) * (one_in(2) ? 1 : 13);
        b = one_in(2) ? b : ((a + shift) ^ (one_in(2) ? f->sign : 0)) % count;
        c = one_in(2) ? c : (a + b - (uint32_t)f->bias * binade + shift / 64 + f->sign) % count;
        check(f, PICK(ops), one_in(4) ? 0 : random_env(), a, b, c);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_of_up_to_eight_bits),
        cmocka_unit_test(every_root_and_whole_number),
        cmocka_unit_test(every_fma_of_up_to_six_bits),
        cmocka_unit_test(random_operands_of_any_width),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
