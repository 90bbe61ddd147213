// The grammar as data. In a rule, `$` and a letter stand for the rule of that letter. A rule's first
// alternative leads to an end, and is taken once the choices have run out.

#include "support/programs.h"

#include <stdio.h>

enum { MOST_ALTERNATIVES = 32, MOST_DEPTH = 24 };

// clang-format off
static const char *const rules[][MOST_ALTERNATIVES] = {
    // a statement outside of a function
    ['d' - 'a'] = {"$c;", "$c;", "$s", "fn $f$g;", "fn $f$g { $b$b$r }", "fn $f$g { $r }", "fn $f$g { $b$r }"},
    // a signature
    ['g' - 'a'] = {"(a: $t)$w", "()$w", "(a: $t, b: $t)$w", "[T:! type](a: T)$w", "[T:! Type](a: T, b: T)$w",
                   "[template n:! BigInt](a: IntLiteral(n))$w", "(a: Int(template n:! $t), _: $t)$w",
                   "[T:! type, n:! BigInt](a: {.a: T, .b: UInt(n)})$w", "(T:! type, a: T)$w", "(a: auto)$w"},
    ['w' - 'a'] = {" -> auto", "", " -> $t", " -> $t if $l", " -> auto if $l"},
    // a statement inside of one
    ['b' - 'a'] = {"", "$s", "$s$b", "$e;", "$r", "if ($l) { $b }", "if ($l) { $b } else if ($l) { $b } else { $b }",
                   "match ($e) { $k$k }", "match ($e) { $k default => { $b } }"},
    ['k' - 'a'] = {"", "case $e => { $b }", "case $n: $t => { $b }", "case _: auto if $l => { $b }"},
    ['r' - 'a'] = {"return a;", "return $e;", "return $e;", "return;", ""},
    // a statement anywhere
    ['s' - 'a'] = {"let $n: auto = $e;", "var $n: auto = $e;", "let $n: $t = $e;", "var $n: $t;", "let $n:! type = $t;",
                   "$n = $e;", "$n.a = $e;", "s = s + $o + $o;", "p.s = p.s + $o;", "p.a = $e;"},
    // expressions, conditions, calls and operands
    ['e' - 'a'] = {"$o", "$o", "$o + $o", "$o - 1", "$o * $o", "$o / $o", "$o << $o", "$o ^ $o", "-$o", "$o as $t",
                   "if $l then $e else $e", "$l", "$t"},
    ['l' - 'a'] = {"true", "false", "$o == $o", "a < 1", "$o > $o", "a == 0 or $o", "false and $o"},
    ['c' - 'a'] = {"F(1)", "$f($e)", "$f($e)", "$f($e, $e)", "$f()", "N.F($e)", "Checked.Add($e, $e)", "Min($e, $e)"},
    ['o' - 'a'] = {"a", "a", "$n", "$n", "0", "1", "3", "300", "0.5", "(-0.0)", "\"ab\"", "true", "(1 << 300)", "(2 as i8)",
                   "(7 as u64)", "(1.5 as f32)", "(1 as Box)", "($e)", "$c", "$c", "{.a = $e, .b = $e}", "{}", "$n.a",
                   "($t).Max", "($t).Width", "P.$n"},
    // types, functions and other names
    ['t' - 'a'] = {"i32", "i32", "i8", "u64", "i512", "f32", "bool", "String", "BigInt", "IntLiteral(1)", "type", "T", "Box",
                   "Int($e)", "{.a: $t, .b: $t}"},
    ['f' - 'a'] = {"F", "F", "G", "N.G", "N.F", "P.F"},
    ['n' - 'a'] = {"a", "b", "n", "s", "p", "T", "x"},
};
// clang-format on

typedef struct {
    FILE *stream;
    const uint8_t *choices;
    size_t count;
} derivation;

static void expand(derivation *d, char letter, int depth) {
    const char *const *alternatives = rules[letter - 'a'];
    size_t count = 1;
    while (count < MOST_ALTERNATIVES && alternatives[count] != NULL) {
        count++;
    }
    size_t choice = 0;
    if (d->count > 0 && depth < MOST_DEPTH) {
        choice = *d->choices++ % count;
        d->count--;
    }
    for (const char *at = alternatives[choice]; *at != '\0'; at++) {
        if (*at == '$') {
            expand(d, *++at, depth + 1);
        } else {
            (void)fputc(*at, d->stream);
        }
    }
}

char *program_from(const uint8_t *choices, size_t count) {
    char *text;
    size_t length;
    derivation d = {open_memstream(&text, &length), choices, count};
    require(d.stream != NULL, "no stream");
    (void)fputs(
        "package P api; let a: i8 = 2; var s: String = \"s\"; var p: auto = {.a = 1, .s = s};\n",
        d.stream);
    while (d.count > 0) {
        expand(&d, 'd', 0);
        (void)fputc('\n', d.stream);
    }
    (void)fputs("F(1); G(2 as i8); F(a, 3);", d.stream);
    assert_int_equal(fclose(d.stream), 0);
    return text;
}
