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
        puts(" in two's complement");
    }
}

static void explain_real(const cnum_value *value) {
    cnum_value part = {0};
    row("hexadecimal", text_of(value, 16));
    label("binary");
    must(cnum_numerator(&part, value));
    printf("%s / ", text_of(&part, 2));
    must(cnum_denominator(&part, value));
    puts(text_of(&part, 2));
    cnum_clear(&part);
}

// The exponent field, and what it means.
static void explain_exponent(const cnum_value *value, uint32_t low, cnum_class class) {
    uint32_t width = cnum_type_width(cnum_type_of(value));
    unsigned char bytes[64];
    must(cnum_to_bytes(bytes, width / 8, value));
    long field = 0;
    for (uint32_t bit = width - 1; bit-- > low;) {
        field = field * 2 + (bytes[bit / 8] >> bit % 8 & 1);
    }
    long bias = (1L << (width - 2 - low)) - 1;
    label("exponent");
    put_bits(value, width - 2, low, 1);
    if (class == CNUM_CLASS_NORMAL || class == CNUM_CLASS_SUBNORMAL) {
        printf(" (2^%ld%s)\n", (field == 0 ? 1 : field) - bias,
               class == CNUM_CLASS_NORMAL ? "" : ", subnormal");
    } else {
        printf(" (%s)\n", class == CNUM_CLASS_ZERO        ? "zero"
                          : class == CNUM_CLASS_INFINITE  ? "infinity"
                          : class == CNUM_CLASS_QUIET_NAN ? "quiet NaN"
                                                          : "signaling NaN");
    }
}

static void explain_float(const cnum_value *value) {
    cnum_type type = cnum_type_of(value);
    uint32_t top = cnum_type_width(type) - 1;
    uint32_t stored = cnum_type_precision(type) - (type != CNUM_F80);
    cnum_class class;
    cnum_value other = {0};
    must(cnum_classify(&class, value));

    row("hexadecimal", text_of(value, 16));
    label("bits");
    fputs("0x", stdout);
    put_bits(value, top, 0, 4);
    putchar('\n');
    label("binary");
    put_bits(value, top, 0, 1);
    putchar('\n');
    label("sign");
    put_bits(value, top, top, 1);
    putchar('\n');
    explain_exponent(value, stored, class);
    label("fraction");
    put_bits(value, stored - 1, 0, 1);
    puts(type == CNUM_F80 ? " (with the leading bit)" : "");
    if (cnum_convert_wrap(&other, CNUM_REAL_LITERAL, value) == CNUM_OK) {
        row("exactly", text_of(&other, 10));
    }
    if (class != CNUM_CLASS_QUIET_NAN && class != CNUM_CLASS_SIGNALING_NAN) {
        must(cnum_next_down(&other, value));
        row("next down", text_of(&other, 10));
        must(cnum_next_up(&other, value));
        row("next up", text_of(&other, 10));
    }
    cnum_clear(&other);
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
