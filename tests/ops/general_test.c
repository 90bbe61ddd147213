// The fast paths against the general ones, for operations, conversions, reading and printing.

#include "support/decimal.h"
#include "support/general.h"
#include "support/ieee.h"
#include "support/random.h"
#include "support/tiny.h"

#include <stdlib.h>
#include <string.h>

static void compare_random_operations(cnum_op first, cnum_op last, cnum_type type) {
    for (cnum_op op = first; op <= last; op++) {
        if (is_defined_on(op, type)) {
            compare_operation(random_operation(op, type));
        }
    }
}

TEST(operators) {
    REPEAT(5000) {
        compare_random_operations(CNUM_OP_ADD, CNUM_OP_GE, random_number_type());
    }
}

TEST(conversions) {
    REPEAT(15000) {
        compare_random_operations(CNUM_OP_CONVERT, CNUM_OP_AS, random_number_type());
    }
}

TEST(other_operations) {
    REPEAT(2500) {
        compare_random_operations(CNUM_OP_BIT_CAST, CNUM_OP_ILOGB, random_number_type());
        compare_random_operations(CNUM_OP_DIV_CEIL, CNUM_OP_CONCAT, random_number_type());
    }
    REPEAT(100) {
        compare_random_operations(CNUM_OP_EXP, CNUM_OP_LGAMMA, random_float_type());
    }
}

TEST(operands_of_unlike_types) {
    REPEAT(60000) {
        cnum_op op = (cnum_op)random_below(OP_COUNT);
        cnum_type type = random_number_type();
        if (cnum_op_arity(op) > 1 && is_defined_on(op, type)) {
            compare_operation(random_mixed_operation(op, type));
        }
    }
}

// Types beyond the kernels, which the other tests draw seldom, often with a literal on one side.
TEST(large_operands) {
    static const cnum_type types[] = {CNUM_INT_LITERAL, CNUM_REAL_LITERAL};
    cnum_value literal = {0};
    REPEAT(40000) {
        cnum_type type = one_in(3)   ? PICK(types)
                         : one_in(2) ? float_type(5 + random_below(FORMAT_COUNT - 5))
                                     : int_type(one_in(2), 257 + random_below(800));
        cnum_op op = (cnum_op)random_below(is_float(type) || one_in(2) ? CNUM_OP_MOD : CNUM_OP_EQ);
        if (is_defined_on(op, type)) {
            operation o = random_operation(op, type);
            random_value(&literal, CNUM_INT_LITERAL);
            if (one_in(2)) {
                set_small(&literal, CNUM_INT_LITERAL, (int64_t)random_u64() >> random_below(64));
            }
            if (o.b != NULL && op != CNUM_OP_SHL && one_in(2)) {
                *(one_in(2) ? &o.a : &o.b) = &literal;
            }
            compare_operation(o);
        }
    }
    cnum_clear(&literal);
}

// With any operands and flags, so most are refused. Both paths must refuse alike.
TEST(signless_operations) {
    REPEAT(60000) {
        cnum_op op = (cnum_op)random_below(one_in(2) ? CNUM_OP_ABS : OP_COUNT);
        cnum_type type = one_in(4) ? random_number_type() : random_int_type();
        if (is_defined_on(op, type)) {
            operation o = (one_in(4) ? random_mixed_operation : random_operation)(op, type);
            uint64_t bits = random_u64();
            compare_signless(bits & bits >> 8 & bits >> 16 & 0xFF, o); // few flags at a time
        }
    }
}

// The twin also ends the process if that gives GMP one array where its manual wants two.
TEST(one_object_as_both_operands) {
    REPEAT(10000) {
        cnum_op op = (cnum_op)random_below(one_in(2) ? CNUM_OP_EXP : OP_COUNT);
        cnum_type type = random_number_type();
        if (cnum_op_arity(op) == 2 && !is_conversion(op) && is_defined_on(op, type)) {
            operation o = random_operation(op, type);
            o.b = o.a;
            compare_operation(o);
        }
    }
}

// Most often what rounds, or a conversion.
TEST(environments_and_small_formats) {
    static const cnum_op usual[] = {CNUM_OP_ADD,     CNUM_OP_SUB,  CNUM_OP_MUL,     CNUM_OP_DIV,
                                    CNUM_OP_FMA,     CNUM_OP_SQRT, CNUM_OP_CONVERT, CNUM_OP_CONVERT,
                                    CNUM_OP_CONVERT, CNUM_OP_AS};
    REPEAT(200000) {
        cnum_op op =
            one_in(2) ? PICK(usual) : (cnum_op)random_below(one_in(8) ? OP_COUNT : CNUM_OP_EXP);
        cnum_type type =
            one_in(is_conversion(op) ? 3 : 20) ? random_number_type() : random_any_float_type();
        if (is_defined_on(op, type)) {
            operation o = (one_in(is_conversion(op) ? 1 : 4) ? random_mixed_operation
                                                             : random_operation)(op, type);
            compare_in_environment(random_env(), o);
            compare_in_environment(random_below(6), o);
            if (cnum_type_width(type) < 32 && one_in(2)) {
                compare_operation(o);
            }
        }
    }
}

TEST(questions_and_native_numbers) {
    mpz_t n;
    mpz_init(n);
    REPEAT(30000) {
        cnum_type type = one_in(4) ? random_any_float_type() : random_number_type();
        operation o = (one_in(2) ? random_operation : random_mixed_operation)(CNUM_OP_SUB, type);
        uint64_t word = 0;
        random_bits(n, 64);
        mpz_export(&word, NULL, -1, sizeof word, 0, 0, n);
        compare_questions(o.a, o.b, word);
    }
    mpz_clear(n);
}

// Half of all bit patterns are invalid encodings, which the other tests do not generate.
TEST(any_bits_as_f80) {
    cnum_value a = {0};
    mpz_t bits;
    mpz_init(bits);
    REPEAT(10000) {
        cnum_op op = (cnum_op)random_below(OP_COUNT);
        if (is_defined_on(op, CNUM_F80)) {
            random_bits(bits, 80);
            set_integer(&a, CNUM_F80, bits);
            operation o = random_operation(op, CNUM_F80);
            o.a = &a;
            compare_operation(o);
            compare_in_environment(random_env(), o);
            compare_format(10, &a);
        }
    }
    mpz_clear(bits);
}

TEST(reading) {
    REPEAT(30000) {
        cnum_type type = random_float_type();
        char *text = random_real_text(type);
        compare_parse_as(type, text, one_in(2) ? CNUM_PARSE_IEEE_RANGE : 0);
        compare_parse_ieee(random_env(), type, text);
        if (cnum_type_width(type) <= 64) {
            compare_parse_as(tiny_at(random_below(TINY_COUNT))->type, text, random_below(4));
            compare_parse(text, 0);
        }
        free(text);
    }
}

static void compare_readers(cnum_type type, const char *text) {
    for (uint32_t flags = 0; flags <= (CNUM_PARSE_RELAXED | CNUM_PARSE_IEEE_RANGE); flags++) {
        compare_parse_as(type, text, flags);
    }
    compare_parse_ieee(random_env(), type, text);
    if (!is_float(type)) {
        compare_parse(text, CNUM_PARSE_RELAXED * one_in(2));
    }
}

// One character is replaced, often by a neighbour of the digits or letters in ASCII.
static void misspell(char *text) {
    static const char others[] = "/:@G`g_'.+-xXeEpP089aAfF \x10\x19\x80\xB0\xC1\xFF";
    text[random_below(strlen(text))] = others[random_below(sizeof others - 1)];
}

TEST(reading_integers_and_misspellings) {
    static const uint32_t radixes[] = {2, 8, 10, 10, 16, 16};
    cnum_value value = {0};
    REPEAT(20000) {
        cnum_type type = random_int_type();
        random_value(&value, one_in(2) ? type : random_int_type());
        char *text = printed_in_radix(PICK(radixes), &value);
        compare_readers(type, text);
        misspell(text);
        compare_readers(type, text);
        free(text);
    }
    cnum_clear(&value);
}

TEST(reading_misspelt_reals) {
    REPEAT(10000) {
        cnum_type type = float_type(random_below(5));
        char *text = random_real_text(type);
        misspell(text);
        compare_readers(type, text);
        free(text);
    }
}

// The leading digits of a float, or of a tie between two. The longer they are, the closer they come to it.
TEST(reading_nearly_ties) {
    cnum_value value = {0};
    REPEAT(3000) {
        cnum_type type = float_type(random_below(one_in(30) ? 9 : 5));
        random_value(&value, type);
        mpfr_t x;
        init_float(x, &value);
        mpfr_prec_round(x, mpfr_get_prec(x) + 1, MPFR_RNDN);
        if (mpfr_regular_p(x)) {
            if (one_in(2)) {
                mpfr_nextabove(x);
            }
            char *text;
            mpfr_asprintf(&text, "%.*R*e", (int)random_between(15, one_in(4) ? 220 : 45),
                          one_in(2) ? MPFR_RNDU : MPFR_RNDD, x);
            compare_readers(type, text);
            mpfr_free_str(text);
        }
        mpfr_clear(x);
    }
    mpfr_free_cache();
}

TEST(printing_and_reading_back) {
    cnum_value value = {0};
    REPEAT(10000) {
        cnum_type type = one_in(5) ? random_any_float_type() : random_number_type();
        uint32_t radix = one_in(4) ? 16 : 10;
        random_value(&value, type);
        compare_format(radix, &value);
        char *text = printed_in_radix(radix, &value);
        compare_parse_as(type, text, CNUM_PARSE_RELAXED);
        free(text);
    }
    cnum_clear(&value);
}

TEST(every_f16_as_text) {
    cnum_value value = {0};
    for (int bits = 0; bits <= UINT16_MAX; bits++) {
        set_small(&value, CNUM_F16, bits);
        compare_format(10, &value);
        char *text = printed(&value);
        compare_parse_as(CNUM_F16, text, CNUM_PARSE_RELAXED);
        free(text);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operators),
        cmocka_unit_test(conversions),
        cmocka_unit_test(other_operations),
        cmocka_unit_test(any_bits_as_f80),
        cmocka_unit_test(reading),
        cmocka_unit_test(printing_and_reading_back),
        cmocka_unit_test(every_f16_as_text),
        cmocka_unit_test(operands_of_unlike_types),
        cmocka_unit_test(large_operands),
        cmocka_unit_test(signless_operations),
        cmocka_unit_test(one_object_as_both_operands),
        cmocka_unit_test(environments_and_small_formats),
        cmocka_unit_test(questions_and_native_numbers),
        cmocka_unit_test(reading_integers_and_misspellings),
        cmocka_unit_test(reading_misspelt_reals),
        cmocka_unit_test(reading_nearly_ties),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
