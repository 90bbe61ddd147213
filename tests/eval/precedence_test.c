// The partial order of precedence: every pair and triple of operators, against the table of the
// language, which is written out here a second time.

#include "support/language.h"

#include <stdio.h>

// A group is a letter. It may hold the groups in `holds` without parentheses.
typedef struct {
    const char *symbol;
    const char *holds;
    char group;
    bool repeats;
} rule;

#define BELOW_COMPARISON "-*+&|^%<a"
#define BELOW_LOGIC BELOW_COMPARISON "=n"

static const rule prefixes[] = {
    {"-", "", '-', false}, {"^", "", '-', false}, {"not", "", 'n', false}};

static const rule binaries[] = {
    {"*", "-", '*', true},
    {"/", "-", '*', true},
    {"+", "-*", '+', true},
    {"-", "-*", '+', true},
    {"&", "-", '&', true},
    {"|", "-", '|', true},
    {"^", "-", '^', true},
    {"%", "-", '%', false},
    {"<<", "-", '<', false},
    {">>", "-", '<', false},
    {"as", "-", 'a', false},
    {"==", BELOW_COMPARISON, '=', false},
    {"!=", BELOW_COMPARISON, '=', false},
    {"<", BELOW_COMPARISON, '=', false},
    {"<=", BELOW_COMPARISON, '=', false},
    {">", BELOW_COMPARISON, '=', false},
    {">=", BELOW_COMPARISON, '=', false},
    {"and", BELOW_LOGIC, 'A', true},
    {"or", BELOW_LOGIC, 'O', true},
};

#define EACH(name, rules)                                                                          \
    for (const rule *(name) = (rules); (name) < (rules) + COUNT(rules); (name)++)

static bool holds(const rule *outer, const rule *inner) {
    return strchr(outer->holds, inner->group) != NULL;
}

static bool holds_on_its_left(const rule *outer, const rule *inner) {
    return holds(outer, inner) || (outer->group == inner->group && outer->repeats);
}

// The result lasts for the next three calls.
__attribute__((format(printf, 1, 2))) static const char *spell(const char *format, ...) {
    static char texts[4][96];
    static size_t turn;
    char *text = texts[turn++ % COUNT(texts)];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof texts[0], format, arguments);
    va_end(arguments);
    return text;
}

// A program gives what its one reading does. With no reading, it is an error of precedence.
static void reads_as(const char *program, const char *reading) {
    const char *expected = reading != NULL ? outcome(NULL, reading) : "precedence";
    require(reading == NULL ||
                (strcmp(expected, "precedence") != 0 && strcmp(expected, "syntax") != 0),
            "%s gives %s", reading, expected);
    gives(program, expected);
}

// Every mix of these is tried, so that each legal pair has one in which the types are right.
static const char *const operands[][3] = {
    {"29", "true", "i32"}, {"7", "false", "i32"}, {"3", "true", "i64"}};

TEST(every_pair_of_binary_operators) {
    EACH(first, binaries) {
        EACH(second, binaries) {
            for (size_t mix = 0; mix < 18; mix++) {
                const char *a = operands[0][mix % 2];
                const char *b = operands[1][mix / 2 % 3];
                const char *c = operands[2][mix / 6];
                const char *x = first->symbol;
                const char *y = second->symbol;
                reads_as(spell("%s %s %s %s %s", a, x, b, y, c),
                         holds_on_its_left(second, first) ? spell("(%s %s %s) %s %s", a, x, b, y, c)
                         : holds(first, second)           ? spell("%s %s (%s %s %s)", a, x, b, y, c)
                                                          : NULL);
            }
        }
    }
}

TEST(every_prefix_with_every_operator) {
    EACH(prefix, prefixes) {
        const char *p = prefix->symbol;
        const char *a = prefix->group == 'n' ? "true" : "7";
        EACH(other, prefixes) {
            reads_as(spell("%s %s %s", other->symbol, p, a), NULL);
        }
        EACH(binary, binaries) {
            const char *x = binary->symbol;
            bool is_legal = holds(binary, prefix);
            reads_as(spell("%s %s %s %s", p, a, x, a),
                     is_legal ? spell("(%s %s) %s %s", p, a, x, a) : NULL);
            reads_as(spell("%s %s %s %s", a, x, p, a),
                     is_legal ? spell("%s %s (%s %s)", a, x, p, a) : NULL);
        }
    }
}

// Whether a chain has a reading whose root `outer` may hold, on its left or on its right.
static bool has_reading(const rule *const chain[], size_t count, const rule *outer, bool is_left) {
    bool found = count == 0;
    for (size_t i = 0; i < count; i++) {
        found |= (outer == NULL || (is_left ? holds_on_its_left : holds)(outer, chain[i])) &&
                 has_reading(chain, i, chain[i], true) &&
                 has_reading(chain + i + 1, count - i - 1, chain[i], false);
    }
    return found;
}

// A statement is parsed before it runs, so a legal one gets as far as the unknown name.
SCOPE_TEST(every_triple_of_binary_operators) {
    EACH(x, binaries) {
        EACH(y, binaries) {
            EACH(z, binaries) {
                bool is_legal = has_reading((const rule *[]){x, y, z}, 3, NULL, false);
                gives_in(scope, spell("a %s a %s a %s a", x->symbol, y->symbol, z->symbol),
                         is_legal ? "name" : "precedence");
            }
        }
    }
}

TEST(no_operator_holds_an_if) {
    EACH(prefix, prefixes) {
        reads_as(spell("%s if true then 1 else 2", prefix->symbol), NULL);
    }
    EACH(binary, binaries) {
        const char *x = binary->symbol;
        reads_as(spell("1 %s if true then 1 else 2", x), NULL);
        reads_as(spell("if true then 29 else 7 %s 3", x),
                 spell("if true then 29 else (7 %s 3)", x));
    }
}

TEST(an_if_holds_anything) {
    gives("if false then 1 else if true then 2 + 1 else 4", "IntLiteral 3");
    gives("if true then if false then 1 else 2 else 3", "IntLiteral 2");
    gives("if if true then false else true then 1 else 2", "IntLiteral 2");
    gives("if not true or 1 < 2 then 1 else 2", "IntLiteral 1");
}

TEST(longer_chains) {
    gives("100 - 10 - 1 + 5", "IntLiteral 94");
    gives("100 / 10 / 2 * 3", "IntLiteral 15");
    gives("-1 + -2 * -3", "IntLiteral 5");
    gives("false or 7 == 1 + 2 * 3 or false", "bool true");
    gives("-{.a = 2}.a * -Abs(-3)", "IntLiteral 6");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_pair_of_binary_operators),
        cmocka_unit_test(every_prefix_with_every_operator),
        cmocka_unit_test(every_triple_of_binary_operators),
        cmocka_unit_test(no_operator_holds_an_if),
        cmocka_unit_test(an_if_holds_anything),
        cmocka_unit_test(longer_chains),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
