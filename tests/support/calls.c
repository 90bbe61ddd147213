// Each call takes its arguments in the order of its C function, but for its flags, which come last.

#include "support/calls.h"

#include "support/forms.h"
#include "support/notation.h"

#include <stdlib.h>
#include <string.h>

// Words with spaces between them. Returns false if the first is no flag.
static bool read_flags(uint32_t *flags, const char *text) {
    static const struct {
        const char *word;
        uint32_t flag;
    } words[] = {{"unsigned", CNUM_SIGNLESS_UNSIGNED},
                 {"nsw", CNUM_SIGNLESS_NSW},
                 {"nuw", CNUM_SIGNLESS_NUW},
                 {"exact", CNUM_SIGNLESS_EXACT},
                 {"modulo", CNUM_SIGNLESS_MODULO},
                 {"saturate", CNUM_SIGNLESS_SATURATE},
                 {"C", CNUM_PARSE_C},
                 {"RUST", CNUM_PARSE_RUST},
                 {"GO", CNUM_PARSE_GO},
                 {"PYTHON", CNUM_PARSE_PYTHON},
                 {"RELAXED", CNUM_PARSE_RELAXED},
                 {"IEEE_RANGE", CNUM_PARSE_IEEE_RANGE},
                 {"ILP32", CNUM_MODEL_ILP32},
                 {"LP64", CNUM_MODEL_LP64},
                 {"LLP64", CNUM_MODEL_LLP64},
                 {"IP16", CNUM_MODEL_IP16},
                 {"F64", CNUM_LONG_DOUBLE_F64},
                 {"F80", CNUM_LONG_DOUBLE_F80},
                 {"F128", CNUM_LONG_DOUBLE_F128}};
    size_t len = strcspn(text, " ");
    for (size_t i = 0; i < COUNT(words); i++) {
        if (strlen(words[i].word) == len && strncmp(text, words[i].word, len) == 0) {
            *flags |= words[i].flag;
            require(text[len] == '\0' || read_flags(flags, text + len + 1), "%s are no flags",
                    text);
            return true;
        }
    }
    return false;
}

static const char *given(const char *text) {
    require(text != NULL, "an argument is missing");
    return text;
}

static uint32_t number(const char *text) {
    return (uint32_t)strtoul(given(text), NULL, 10);
}

static cnum_status call_signless(cnum_value *out, const char *name, char *const *x,
                                 uint32_t flags) {
    cnum_op op = 0;
    while (op < OP_COUNT && strcmp(cnum_op_name(op), name) != 0) {
        op++;
    }
    require(op < OP_COUNT, "%s is no operation", name);
    return cnum_fold_signless(out, op, flags, val(x[0]), x[1] ? val(x[1]) : NULL,
                              x[2] ? val(x[2]) : NULL);
}

bool make_other_call(cnum_status *status, cnum_value *out, cnum_flag *flag, const char *name,
                     char *const *arguments) {
    char *x[5] = {arguments[0]};
    uint32_t flags = 0;
    for (size_t i = 1; arguments[i] && !read_flags(&flags, arguments[i]); i++) {
        x[i] = arguments[i];
    }
    if (strncmp(name, "signless ", strlen("signless ")) == 0) {
        *status = call_signless(out, name + strlen("signless "), x, flags);
    } else if (strcmp(name, "extract_bits") == 0) {
        *status = cnum_extract_bits(out, type_named(x[0]), number(x[1]), number(x[2]), val(x[3]));
    } else if (strcmp(name, "insert_bits") == 0) {
        *status = cnum_insert_bits(out, number(x[0]), number(x[1]), val(x[2]), val(x[3]));
    } else if (strcmp(name, "add_carry") == 0 || strcmp(name, "sub_borrow") == 0) {
        *status = (*name == 'a' ? cnum_add_carry : cnum_sub_borrow)(out, flag, val(x[0]), val(x[1]),
                                                                    (cnum_flag)number(x[2]));
    } else if (strcmp(name, "parse") == 0) {
        *status = cnum_parse(out, x[0], strlen(x[0]), flags);
    } else if (strcmp(name, "parse_as") == 0) {
        *status = cnum_parse_as(out, type_named(x[0]), x[1], strlen(given(x[1])), flags);
    } else if (strcmp(name, "parse_token") == 0) {
        *status = cnum_parse_token(out, flag, NULL, x[0], strlen(x[0]), flags);
    } else if (strcmp(name, "compare") == 0) {
        cnum_order order = CNUM_ORDER_UNINIT;
        *status = cnum_compare(&order, val(x[0]), val(x[1]));
        assert_ok(cnum_from_i64(out, CNUM_INT_LITERAL, order));
    } else {
        return false;
    }
    return true;
}
