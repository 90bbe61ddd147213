// Which types exist, and their names.

#include "core/format.h"
#include "core/text.h"

#define FORMAT(constant, name, exponent, fraction, bias, specials)                                 \
    _Static_assert(CNUM_##constant == (CNUM_KIND_FLOAT << 24 | CN_ROW_OF_##constant << 16 |        \
                                       CN_SMALL_WIDTH(exponent, fraction, specials)),              \
                   "the number of " name " is its kind, its row and its width");                   \
    _Static_assert((fraction) < CN_MOST_SMALL_PRECISION && (exponent) <= 11 && (bias) > 0,         \
                   name " is beyond the kernel");                                                  \
    _Static_assert(CN_GREATEST_BITS(exponent, fraction, specials) >> (fraction) >= (bias),         \
                   name " must hold the number 1");
#include "core/formats.def"

static const struct {
    const char *name;
    cnum_type type;
} named_types[] = {
    {"IntLiteral", CNUM_INT_LITERAL},
    {"RealLiteral", CNUM_REAL_LITERAL},
    {"bool", CNUM_BOOL},
    {"String", CNUM_STRING},
    {"type", CNUM_TYPE},
#define FORMAT(constant, name, ...) {name, CNUM_##constant},
#include "core/formats.def"
};

// The two spellings of a sized type, as in i32 and Int(32). A kind may lack one of them.
static const struct {
    cnum_kind kind;
    char letter;
    const char *constructor;
} sized_types[] = {
    {CNUM_KIND_INT, 'i', "Int("},
    {CNUM_KIND_UINT, 'u', "UInt("},
    {CNUM_KIND_FLOAT, 'f', NULL},
    {CNUM_KIND_POINTER, '\0', "Pointer("},
};

static bool exists(cnum_kind kind, uint32_t width) {
    switch (kind) {
    case CNUM_KIND_INT:
    case CNUM_KIND_UINT: return width >= 1 && width <= CNUM_MAX_WIDTH;
    case CNUM_KIND_FLOAT:
        return width == 16 || width == 32 || width == 64 || width == 80 ||
               (width % 32 == 0 && width >= 128 && width <= CN_MAX_FLOAT_WIDTH);
    case CNUM_KIND_BOOL: return width == 1;
    case CNUM_KIND_POINTER: return width >= 1 && width <= 64;
    default: return kind >= 0 && kind <= CNUM_KIND_HOST && width == 0;
    }
}

cnum_status cn_check_type(cnum_type type) {
    bool is_made =
        exists(cn_kind(type), cn_width(type)) && type == cn_type(cn_kind(type), cn_width(type));
    return is_made || cn_is_small_format(type) ? CNUM_OK : CNUM_ERR_BAD_TYPE;
}

cnum_status cnum_type_make(cnum_type *out, cnum_kind kind, uint32_t width) {
    if (!exists(kind, width)) {
        return CNUM_ERR_BAD_TYPE;
    }
    *out = cn_type(kind, width);
    return CNUM_OK;
}

cnum_kind cnum_type_kind(cnum_type type) {
    return cn_check_type(type) == CNUM_OK ? cn_kind(type) : CNUM_KIND_INVALID;
}

uint32_t cnum_type_width(cnum_type type) {
    return cn_check_type(type) == CNUM_OK ? cn_width(type) : 0;
}

uint32_t cnum_type_precision(cnum_type type) {
    return cnum_type_kind(type) == CNUM_KIND_FLOAT ? cn_format_of(type).precision : 0;
}

// Decimal digits with no leading zero. Anything else gives 0, which no sized type has.
static uint32_t read_width(const char *text, size_t len) {
    if (len == 0 || len > 8 || text[0] == '0') {
        return 0;
    }
    uint32_t width = 0;
    for (size_t i = 0; i < len; i++) {
        if (!cn_is_digit(text[i])) {
            return 0;
        }
        width = width * 10 + (uint32_t)(text[i] - '0');
    }
    return width;
}

cnum_status cnum_type_parse(cnum_type *out, const char *text, size_t len) {
    for (size_t i = 0; len > 0 && i < CN_COUNT(sized_types); i++) {
        const char *constructor = sized_types[i].constructor;
        uint32_t width = text[0] == sized_types[i].letter ? read_width(text + 1, len - 1) : 0;
        if (sized_types[i].letter != '\0' && width != 0) {
            return cnum_type_make(out, sized_types[i].kind, width % 8 == 0 ? width : 0);
        }
        size_t skip = constructor != NULL ? strlen(constructor) : len;
        if (skip < len && memcmp(text, constructor, skip) == 0 && text[len - 1] == ')') {
            return cnum_type_make(out, sized_types[i].kind,
                                  read_width(text + skip, len - skip - 1));
        }
    }
    for (size_t i = 0; i < CN_COUNT(named_types); i++) {
        if (cn_spells(text, len, named_types[i].name)) {
            *out = named_types[i].type;
            return CNUM_OK;
        }
    }
    return CNUM_ERR_BAD_TYPE;
}

void cn_write_type(cn_text *text, cnum_type type) {
    for (size_t i = 0; i < CN_COUNT(sized_types); i++) {
        if (sized_types[i].kind != cn_kind(type) || cn_is_small_format(type)) {
            continue;
        }
        bool is_short = sized_types[i].letter != '\0' && cn_width(type) % 8 == 0;
        if (is_short) {
            cn_write_char(text, sized_types[i].letter);
        } else {
            cn_write_string(text, sized_types[i].constructor);
        }
        cn_write_u64(text, cn_width(type));
        cn_write_string(text, is_short ? "" : ")");
        return;
    }
    for (size_t i = 0; i < CN_COUNT(named_types); i++) {
        if (named_types[i].type == type) {
            cn_write_string(text, named_types[i].name);
            return;
        }
    }
    cn_write_string(text, type == CNUM_STRUCT ? "struct" : "host type");
}

ptrdiff_t cnum_type_format(char *buffer, size_t capacity, cnum_type type) {
    if (cn_check_type(type) != CNUM_OK) {
        return -CNUM_ERR_BAD_TYPE;
    }
    CN_TEXT(text);
    cn_write_type(&text, type);
    return cn_text_deliver(buffer, capacity, &text);
}
