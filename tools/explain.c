// --explain: a value in each radix, and what a float really stores.

#include "tool.h"

static void label(const char *name) {
    printf("%-12s ", name);
}

static void row(const char *name, const char *text) {
    label(name);
    puts(text);
}

// These operations are right for the value's type, so only memory can be lacking.
static void must(cnum_status status) {
    if (status != CNUM_OK) {
        must_have(NULL);
    }
}

static void explain_integer(const cnum_value *value) {
    uint32_t width = cnum_type_width(cnum_type_of(value));
    cnum_order sign;
    must(cnum_sign(&sign, value));
    row("hexadecimal", text_of(value, 16));
    row("binary", text_of(value, 2));
    if (width > 0 && sign == CNUM_ORDER_LESS) {
        label("bits");
        fputs("0x", stdout);
        put_bits(value, width - 1, 0, 4);
        fputs(" in two's complement: ", stdout);
        put_bits(value, width - 1, 0, 1);
        putchar('\n');
    }
}

static int64_t top_bit_of(const cnum_value *whole) {
    cnum_value bit = {0};
    int64_t index;
    must(cnum_ilog2(&bit, whole));
    must(cnum_to_i64(&index, &bit));
    return index;
}

// The magnitude of a real literal that is not zero, by long division.
static void put_binary_fraction(const cnum_value *value) {
    enum { MOST_BITS = 64 };
    cnum_value rest = {0}, divisor = {0}, count = {0};
    must(cnum_numerator(&rest, value));
    must(cnum_abs(&rest, &rest));
    must(cnum_denominator(&divisor, value));
    int64_t exponent = top_bit_of(&rest) - top_bit_of(&divisor);
    cnum_value *shorter = exponent < 0 ? &rest : &divisor;
    must(cnum_from_i64(&count, CNUM_INT_LITERAL, exponent < 0 ? -exponent : exponent));
    must(cnum_shl(shorter, shorter, &count));
    cnum_order order;
    must(cnum_compare(&order, &rest, &divisor));
    if (order != CNUM_ORDER_LESS) {
        must(cnum_sub(&rest, &rest, &divisor));
    }
    bool has_begun = order != CNUM_ORDER_LESS;
    exponent -= !has_begun;
    fputs("1.", stdout);
    for (int bits = has_begun; bits < 2 || (bits < MOST_BITS && !cnum_is_zero(&rest)); bits++) {
        // Twice the rest may pass the limit of a literal, so it is weighed against what the divisor
        // has over it.
        must(cnum_sub(&count, &divisor, &rest));
        must(cnum_compare(&order, &rest, &count));
        must(order == CNUM_ORDER_LESS ? cnum_add(&rest, &rest, &rest)
                                      : cnum_sub(&rest, &rest, &count));
        fputs(bits == 0 ? "" : order == CNUM_ORDER_LESS ? "0" : "1", stdout);
    }
    printf("%s * 2^%ld\n", cnum_is_zero(&rest) ? "" : "...", (long)exponent);
    cnum_clear(&rest);
    cnum_clear(&divisor);
    cnum_clear(&count);
}

static void explain_real(const cnum_value *value) {
    cnum_order sign;
    must(cnum_sign(&sign, value));
    row("hexadecimal", text_of(value, 16));
    label("binary");
    fputs(sign == CNUM_ORDER_EQUAL ? "0.0\n" : sign == CNUM_ORDER_LESS ? "-" : "", stdout);
    if (sign != CNUM_ORDER_EQUAL) {
        put_binary_fraction(value);
    }
}

// The exponent field, and what it means. A subnormal has the exponent of the least normal number.
static void explain_exponent(const cnum_value *value, uint32_t high, uint32_t low,
                             cnum_class class) {
    label("exponent");
    put_bits(value, high, low, 1);
    if (class == CNUM_CLASS_NORMAL || class == CNUM_CLASS_SUBNORMAL) {
        cnum_value normal = {0};
        int64_t exponent;
        must(class == CNUM_CLASS_NORMAL ? cnum_copy(&normal, value)
                                        : cnum_type_least_normal(&normal, cnum_type_of(value)));
        if (cnum_type_precision(cnum_type_of(value)) == 1) { // a scale has no ilogb
            must(cnum_convert(&normal, CNUM_F64, &normal));
        }
        must(cnum_ilogb(&normal, &normal));
        must(cnum_to_i64(&exponent, &normal));
        printf(" (2^%ld%s)\n", (long)exponent, class == CNUM_CLASS_NORMAL ? "" : ", subnormal");
    } else {
        printf(" (%s)\n", class == CNUM_CLASS_ZERO        ? "zero"
                          : class == CNUM_CLASS_INFINITE  ? "infinity"
                          : class == CNUM_CLASS_QUIET_NAN ? "quiet NaN"
                                                          : "signaling NaN");
    }
}

// A format with no infinity has nothing beyond its greatest value.
static void explain_neighbour(const char *name, cnum_op step, const cnum_value *value) {
    cnum_value next = {0}, infinity = {0};
    cnum_flag overflow;
    must(cnum_fold(&next, &overflow, step, CNUM_POLICY_CHECKED, value, NULL, NULL));
    bool exists = overflow == CNUM_FLAG_CLEAR ||
                  cnum_type_infinity(&infinity, cnum_type_of(value), false) == CNUM_OK;
    row(name, exists ? text_of(&next, 10) : "none");
    cnum_clear(&next);
    cnum_clear(&infinity);
}

static void explain_float(const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    uint32_t top = cnum_type_width(type) - 1;
    uint32_t stored = cnum_type_precision(type) - (type != CNUM_F80);
    bool is_scale = stored == 0; // all exponent, and no arithmetic
    cnum_class class;
    cnum_value exact = {0};
    must(cnum_classify(&class, value));

    row("hexadecimal", text_of(value, 16));
    label("bits");
    fputs("0x", stdout);
    put_bits(value, top, 0, 4);
    putchar('\n');
    label("binary");
    put_bits(value, top, 0, 1);
    putchar('\n');
    if (is_scale) {
        explain_exponent(value, top, 0, class);
    } else {
        label("sign");
        put_bits(value, top, top, 1);
        putchar('\n');
        explain_exponent(value, top - 1, stored, class);
        label("fraction");
        put_bits(value, stored - 1, 0, 1);
        puts(type == CNUM_F80 ? " (with the leading bit)" : "");
    }
    if (cnum_convert_wrap(&exact, CNUM_REAL_LITERAL, value) == CNUM_OK) {
        row("exactly", text_of(&exact, 10));
    }
    if (!is_scale && class != CNUM_CLASS_QUIET_NAN && class != CNUM_CLASS_SIGNALING_NAN) {
        explain_neighbour("next down", CNUM_OP_NEXT_DOWN, value);
        explain_neighbour("next up", CNUM_OP_NEXT_UP, value);
    }
    cnum_clear(&exact);
}

void explain_value(const cnum_value *value) {
    static bool has_printed;
    fputs(has_printed ? "\n" : "", stdout);
    has_printed = true;

    cnum_kind kind =
        cnum_is_uninit(value) ? CNUM_KIND_INVALID : cnum_type_kind(cnum_type_of(value));
    bool is_integer =
        kind == CNUM_KIND_INT_LITERAL || kind == CNUM_KIND_INT || kind == CNUM_KIND_UINT;
    row("type", type_text_of(value));
    row(is_integer || kind == CNUM_KIND_REAL_LITERAL || kind == CNUM_KIND_FLOAT ? "decimal"
                                                                                : "value",
        text_of(value, 10));
    if (is_integer) {
        explain_integer(value);
    } else if (kind == CNUM_KIND_REAL_LITERAL) {
        explain_real(value);
    } else if (kind == CNUM_KIND_FLOAT) {
        explain_float(value);
    }
}
