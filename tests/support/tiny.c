// The oracle of tiny.h.

#include "support/tiny.h"

#include <math.h>
#include <stdlib.h>

static tiny_format formats[TINY_COUNT] = {
    {CNUM_F4E2M1FN, 2, 1, 1, false, false, true, NULL, 0, 0},
    {CNUM_F6E2M3FN, 2, 3, 1, false, false, true, NULL, 0, 0},
    {CNUM_F6E3M2FN, 3, 2, 3, false, false, true, NULL, 0, 0},
    {CNUM_F8E5M2, 5, 2, 15, true, true, true, NULL, 0, 0},
    {CNUM_F8E4M3, 4, 3, 7, true, true, true, NULL, 0, 0},
    {CNUM_F8E3M4, 3, 4, 3, true, true, true, NULL, 0, 0},
    {CNUM_F8E4M3FN, 4, 3, 7, false, true, true, NULL, 0, 0},
    {CNUM_F8E5M2FNUZ, 5, 2, 16, false, true, false, NULL, 0, 0},
    {CNUM_F8E4M3FNUZ, 4, 3, 8, false, true, false, NULL, 0, 0},
    {CNUM_F8E4M3B11FNUZ, 4, 3, 11, false, true, false, NULL, 0, 0},
    {CNUM_BF16, 8, 7, 127, true, true, true, NULL, 0, 0},
    {CNUM_TF32, 8, 10, 127, true, true, true, NULL, 0, 0},
    {CNUM_F16, 5, 10, 15, true, true, true, NULL, 0, 0},
};

const tiny_format *tiny_at(size_t index) {
    tiny_format *f = &formats[index];
    if (f->values == NULL) {
        uint32_t binade = 1U << f->fraction_bits;
        f->sign = binade << f->exponent_bits;
        f->greatest = f->sign - 1 - (f->has_infinity ? binade : f->has_nan && f->has_negative_zero);
        f->values = allocate((f->greatest + 2) * sizeof(double));
        double step = ldexp(1, 1 - f->bias - f->fraction_bits);
        for (uint32_t i = 1; i <= f->greatest + 1; i++) {
            f->values[i] = f->values[i - 1] + step;
            step *= i % binade == 0 && i > binade ? 2 : 1;
        }
    }
    return f;
}

const tiny_format *tiny_of(cnum_type type) {
    for (size_t i = 0; i < TINY_COUNT; i++) {
        if (formats[i].type == type) {
            return tiny_at(i);
        }
    }
    failure("the oracle lacks the format %#x", (unsigned)type);
}

double tiny_value(const tiny_format *f, uint32_t bits) {
    uint32_t magnitude = bits % f->sign;
    if (bits == f->sign && !f->has_negative_zero) {
        return NAN;
    }
    double x = magnitude <= f->greatest                          ? f->values[magnitude]
               : magnitude == f->greatest + 1 && f->has_infinity ? INFINITY
                                                                 : NAN;
    return bits >= f->sign ? -x : x;
}

bool tiny_signals(const tiny_format *f, uint32_t bits) {
    return f->has_infinity && isnan(tiny_value(f, bits)) &&
           (bits >> (f->fraction_bits - 1)) % 2 == 0;
}

static double least_normal(const tiny_format *f) {
    return f->values[1 << f->fraction_bits];
}

double tiny_operand(const tiny_format *f, cnum_env env, uint32_t bits) {
    double x = tiny_value(f, bits);
    return (env & CNUM_ENV_FLUSH_OPERANDS) && fabs(x) < least_normal(f) ? copysign(0, x) : x;
}

// The last listed value that is not above the magnitude.
static uint32_t search(const tiny_format *f, double magnitude) {
    uint32_t low = 0, high = f->greatest + 2;
    while (high - low > 1) {
        uint32_t middle = (low + high) / 2;
        *(f->values[middle] <= magnitude ? &low : &high) = middle;
    }
    return low;
}

// Whether x, whose magnitude is from `below` up to `above`, becomes the second.
static bool goes_up(cnum_env env, double x, double below, double above, bool below_is_odd) {
    double past_tie = fabs(x) - (below + above) / 2;
    if (fabs(x) == below) {
        return false;
    }
    switch (env & 7) {
    case CNUM_ENV_NEAREST_EVEN: return past_tie > 0 || (past_tie == 0 && below_is_odd);
    case CNUM_ENV_NEAREST_AWAY: return past_tie >= 0;
    case CNUM_ENV_DOWN: return x < 0;
    case CNUM_ENV_UP: return x > 0;
    case CNUM_ENV_TO_ODD: return !below_is_odd;
    default: return false;
    }
}

static bool is_tiny(const tiny_format *f, cnum_env env, double x) {
    double normal = least_normal(f);
    double last = normal - f->values[1] / 2; // below it, if the precision were full
    bool judges_before = (env & CNUM_ENV_TINY_BEFORE_ROUNDING) || (env & 0x300) == CNUM_ENV_ARM;
    return x != 0 && fabs(x) < normal &&
           (judges_before || fabs(x) < last || !goes_up(env, x, last, normal, true));
}

static double infinite_result(const tiny_format *f, cnum_env env, double sign) {
    double greatest = f->values[f->greatest];
    return copysign((env & CNUM_ENV_SATURATE) || !f->has_nan ? greatest
                    : f->has_infinity                        ? INFINITY
                                                             : NAN,
                    sign);
}

tiny_result tiny_round(const tiny_format *f, cnum_env env, double exact) {
    if (!isfinite(exact)) {
        return (tiny_result){isnan(exact) ? exact : infinite_result(f, env, exact), 0};
    }
    uint32_t i = search(f, fabs(exact));
    i += i <= f->greatest && goes_up(env, exact, f->values[i], f->values[i + 1], i % 2);
    if (i > f->greatest) {
        bool is_infinite = goes_up(env, copysign(0.9, exact), 0, 1, true);
        return (tiny_result){is_infinite ? infinite_result(f, env, exact)
                                         : copysign(f->values[f->greatest], exact),
                             CNUM_RAISED_OVERFLOW | CNUM_RAISED_INEXACT};
    }
    tiny_result result = {copysign(f->values[i], exact), f->values[i] != fabs(exact)};
    if (is_tiny(f, env, exact) && (env & CNUM_ENV_FLUSH_RESULTS)) {
        result = (tiny_result){copysign(0, exact),
                               CNUM_RAISED_UNDERFLOW | ((env & 0x300) != CNUM_ENV_ARM)};
    } else if (is_tiny(f, env, exact) && result.raised) {
        result.raised |= CNUM_RAISED_UNDERFLOW;
    }
    result.value = result.value == 0 && !f->has_negative_zero ? 0 : result.value;
    return result;
}

bool tiny_is_near_boundary(const tiny_format *f, double x) {
    uint32_t i = search(f, fabs(x));
    i -= i > f->greatest;
    double quarters = fabs(x) / (f->values[i + 1] - f->values[i]) * 4;
    return fabs(x) < 2 * f->values[f->greatest] &&
           fabs(quarters - round(quarters)) <= quarters * 1e-12;
}

void set_bits(cnum_value *out, cnum_type type, uint32_t bits) {
    uint8_t bytes[] = {(uint8_t)bits, (uint8_t)(bits >> 8), (uint8_t)(bits >> 16),
                       (uint8_t)(bits >> 24)};
    require(cnum_from_bytes(out, type, bytes, (cnum_type_width(type) + 7) / 8) == CNUM_OK,
            "set_bits");
}

uint32_t get_bits(const cnum_value *value) {
    uint8_t bytes[4] = {0};
    require(cnum_to_bytes(bytes, (cnum_type_width(cnum_type_of(value)) + 7) / 8, value) == CNUM_OK,
            "get_bits");
    return bytes[0] | (uint32_t)bytes[1] << 8 | (uint32_t)bytes[2] << 16 | (uint32_t)bytes[3] << 24;
}

bool tiny_agrees(const tiny_format *f, tiny_result expected, cnum_status status,
                 const cnum_value *out, cnum_exceptions raised) {
    if (isnan(expected.value) && !f->has_nan) {
        return status == CNUM_ERR_OUT_OF_RANGE;
    }
    if (status != CNUM_OK || cnum_type_of(out) != f->type || raised != expected.raised) {
        return false;
    }
    double x = tiny_value(f, get_bits(out));
    return isnan(expected.value) ? isnan(x) && !tiny_signals(f, get_bits(out))
                                 : x == expected.value && !signbit(x) == !signbit(expected.value);
}
