// Packs and unpacks the bits of IEEE floats, and rounds as a format does with mpfr_subnormalize.

#include "support/ieee.h"

// From 128 bits on, the exponent has round(4 log2 N) - 13 bits.
static const struct {
    uint32_t width, exponent_bits;
} FORMATS[FORMAT_COUNT] = {
    {16, 5},   {32, 8},   {64, 11},  {80, 15},  {128, 15}, {160, 16},
    {192, 17}, {224, 18}, {256, 19}, {288, 20}, {320, 20}, {352, 21},
    {384, 21}, {416, 22}, {448, 22}, {480, 23}, {512, 23},
};

cnum_type float_type(size_t index) {
    cnum_type type;
    assert_ok(cnum_type_make(&type, CNUM_KIND_FLOAT, FORMATS[index].width));
    return type;
}

float_format format_of(cnum_type type) {
    uint32_t width = cnum_type_width(type);
    for (size_t i = 0; i < FORMAT_COUNT; i++) {
        if (FORMATS[i].width == width) {
            uint32_t exponent_bits = FORMATS[i].exponent_bits;
            return (float_format){width, (long)(width - exponent_bits - (width == 80)),
                                  (1L << (exponent_bits - 1)) - 1};
        }
    }
    failure("no float has %u bits", (unsigned)width);
}

// The number of bits below the exponent field.
static long stored_bits(float_format format) {
    return format.precision - (format.width != 80);
}

typedef struct {
    float_format format;
    bool negative;
    long field;
    mpz_t fraction;
} fields;

static void init_fields(fields *f, const cnum_value *value) {
    f->format = format_of(cnum_type_of(value));
    mpz_t bits;
    mpz_inits(bits, f->fraction, NULL);
    get_integer(bits, value);
    f->negative = mpz_tstbit(bits, f->format.width - 1);
    mpz_clrbit(bits, f->format.width - 1);
    mpz_fdiv_r_2exp(f->fraction, bits, f->format.precision - 1);
    mpz_fdiv_q_2exp(bits, bits, stored_bits(f->format));
    f->field = mpz_get_si(bits);
    mpz_clear(bits);
}

static cnum_class class_of_fields(const fields *f) {
    bool empty = mpz_sgn(f->fraction) == 0;
    if (f->field == 0) {
        return empty ? CNUM_CLASS_ZERO : CNUM_CLASS_SUBNORMAL;
    }
    if (f->field <= 2 * f->format.bias) {
        return CNUM_CLASS_NORMAL;
    }
    if (mpz_tstbit(f->fraction, f->format.precision - 2)) {
        return CNUM_CLASS_QUIET_NAN;
    }
    return empty ? CNUM_CLASS_INFINITE : CNUM_CLASS_SIGNALING_NAN;
}

long exponent_field(const cnum_value *value) {
    fields f;
    init_fields(&f, value);
    mpz_clear(f.fraction);
    return f.field;
}

bool float_is_negative(const cnum_value *value) {
    fields f;
    init_fields(&f, value);
    mpz_clear(f.fraction);
    return f.negative;
}

cnum_class float_class(const cnum_value *value) {
    fields f;
    init_fields(&f, value);
    cnum_class class = class_of_fields(&f);
    mpz_clear(f.fraction);
    return class;
}

bool is_nan(const cnum_value *value) {
    return is_float(cnum_type_of(value)) && float_class(value) >= CNUM_CLASS_QUIET_NAN;
}

void set_fields(cnum_value *out, cnum_type type, bool negative, long field, const mpz_t fraction) {
    float_format format = format_of(type);
    mpz_t bits, low;
    mpz_inits(bits, low, NULL);
    mpz_set_si(bits, field);
    mpz_mul_2exp(bits, bits, stored_bits(format));
    mpz_fdiv_r_2exp(low, fraction, format.precision - 1);
    mpz_ior(bits, bits, low);
    if (format.width == 80 && field != 0) {
        mpz_setbit(bits, 63);
    }
    if (negative) {
        mpz_setbit(bits, format.width - 1);
    }
    set_integer(out, type, bits);
    mpz_clears(bits, low, NULL);
}

void init_float(mpfr_t x, const cnum_value *value) {
    fields f;
    init_fields(&f, value);
    long precision = f.format.precision;
    mpfr_init2(x, precision); // a NaN
    cnum_class class = class_of_fields(&f);
    if (class == CNUM_CLASS_INFINITE) {
        mpfr_set_inf(x, 1);
    } else if (class == CNUM_CLASS_NORMAL) {
        mpz_setbit(f.fraction, precision - 1);
        mpfr_set_z_2exp(x, f.fraction, f.field - f.format.bias - (precision - 1), MPFR_RNDN);
    } else if (f.field == 0) {
        mpfr_set_z_2exp(x, f.fraction, 1 - f.format.bias - (precision - 1), MPFR_RNDN);
    }
    mpfr_setsign(x, x, f.negative, MPFR_RNDN);
    mpz_clear(f.fraction);
}

// MPFR's exponents are IEEE's plus one.
static void bring_into_range(mpfr_t x, int ternary, float_format format) {
    mpfr_exp_t emin = mpfr_get_emin();
    mpfr_exp_t emax = mpfr_get_emax();
    mpfr_set_emin(3 - format.bias - format.precision);
    mpfr_set_emax(format.bias + 1);
    mpfr_subnormalize(x, mpfr_check_range(x, ternary, MPFR_RNDN), MPFR_RNDN);
    mpfr_set_emin(emin);
    mpfr_set_emax(emax);
}

void set_float(cnum_value *out, cnum_type type, mpfr_t x, int ternary) {
    float_format format = format_of(type);
    assert_int_equal(mpfr_get_prec(x), format.precision);
    bring_into_range(x, ternary, format);

    mpz_t fraction;
    mpz_init(fraction);
    long field = mpfr_zero_p(x) ? 0 : 2 * format.bias + 1;
    if (mpfr_nan_p(x)) {
        mpz_setbit(fraction, format.precision - 2);
    } else if (mpfr_regular_p(x)) {
        field = mpfr_get_z_2exp(fraction, x) + (format.precision - 1) + format.bias;
        mpz_abs(fraction, fraction);
        if (field < 1) {
            mpz_fdiv_q_2exp(fraction, fraction, 1 - field);
            field = 0;
        }
    }
    set_fields(out, type, !mpfr_nan_p(x) && mpfr_signbit(x), field, fraction);
    mpz_clear(fraction);
}

static int init_from_text(mpfr_t x, cnum_type type, const char *text, mpfr_rnd_t rounding) {
    char *end;
    mpfr_init2(x, format_of(type).precision);
    int ternary = mpfr_strtofr(x, text, &end, 0, rounding);
    require(end != text && *end == '\0', "MPFR cannot read %s", text);
    return ternary;
}

void read_float(cnum_value *out, cnum_type type, const char *text) {
    mpfr_t x;
    int ternary = init_from_text(x, type, text, MPFR_RNDN);
    set_float(out, type, x, ternary);
    mpfr_clear(x);
}

// Rounding away from zero passes the greatest value just when the exact number does.
bool text_is_in_range(cnum_type type, const char *text) {
    mpfr_t x;
    init_from_text(x, type, text, MPFR_RNDA);
    bool in_range =
        mpfr_zero_p(x) || (mpfr_regular_p(x) && mpfr_get_exp(x) <= format_of(type).bias + 1);
    mpfr_clear(x);
    return in_range;
}

void set_greatest_float(cnum_value *out, cnum_type type, bool negative) {
    mpz_t ones;
    mpz_init_set_si(ones, -1);
    set_fields(out, type, negative, 2 * format_of(type).bias, ones);
    mpz_clear(ones);
}

void set_quieted(cnum_value *out, cnum_type type, const cnum_value *nan) {
    float_format to = format_of(type);
    fields f;
    init_fields(&f, nan);
    mpz_mul_2exp(f.fraction, f.fraction, to.precision);
    mpz_fdiv_q_2exp(f.fraction, f.fraction, f.format.precision);
    mpz_setbit(f.fraction, to.precision - 2);
    set_fields(out, type, f.negative, 2 * to.bias + 1, f.fraction);
    mpz_clear(f.fraction);
}
