// A constant folder for a small stack IR whose instructions carry an overflow policy.
//
//   i8:127  i8:uninit   push a constant
//   i8                  push a type, for `convert`
//   array:4x10          push a pointer to a new array of 10 elements, of 4 bytes each
//   dup                 push a copy of the top
//   add.wrap            pop the operands of any operation, and push its result
//   add.checked         the same, and then push whether it overflowed, as a UInt(1)

#include <carbonnum.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { STACK_SIZE = 16, WORD_SIZE = 64, POINTER_WIDTH = 64 };

typedef struct {
    cnum_value stack[STACK_SIZE];
    size_t depth;
    uint64_t arrays; // how many there are so far
    char why[512];   // why an operation was refused
} folder;

// ---- Instructions

static cnum_status push_flag(folder *f, cnum_flag flag) {
    cnum_type bit;
    cnum_type_make(&bit, CNUM_KIND_UINT, 1);
    cnum_value *out = &f->stack[f->depth++];
    return flag == CNUM_FLAG_UNINIT ? cnum_uninit(out, bit) : cnum_from_i64(out, bit, flag);
}

// The result takes the place of the first operand. A refusal leaves the stack as it was.
static cnum_status fold(folder *f, cnum_op op, cnum_policy policy) {
    uint32_t arity = cnum_op_arity(op);
    if (arity == 0 || arity > f->depth) {
        return CNUM_ERR_SYNTAX;
    }
    cnum_value *a = &f->stack[f->depth - arity];
    const cnum_value *b = arity > 1 ? a + 1 : NULL;
    const cnum_value *c = arity > 2 ? a + 2 : NULL;
    cnum_flag overflow;
    cnum_status status = cnum_fold(a, &overflow, op, policy, a, b, c);
    if (status) {
        cnum_explain(f->why, sizeof f->why, status, op, a, b, c);
        return status;
    }
    f->depth -= arity - 1;
    return policy == CNUM_POLICY_CHECKED ? push_flag(f, overflow) : CNUM_OK;
}

static cnum_status push_array(folder *f, const char *shape) {
    char *rest;
    uint64_t element_size = strtoull(shape, &rest, 10);
    if (*rest != 'x') {
        return CNUM_ERR_SYNTAX;
    }
    uint64_t length = strtoull(rest + 1, NULL, 10);
    return cnum_from_array(&f->stack[f->depth++], POINTER_WIDTH, ++f->arrays, element_size, length);
}

static cnum_status push_constant(folder *f, cnum_type type, const char *text) {
    cnum_value *out = &f->stack[f->depth++];
    if (*text == '\0') {
        return cnum_from_type(out, type);
    }
    if (strcmp(text, "uninit") == 0) {
        return cnum_uninit(out, type);
    }
    return cnum_parse_as(out, type, text, strlen(text), CNUM_PARSE_RELAXED);
}

// ---- Reading the IR

// The IR takes its mnemonics from the library. An unknown one gives a number that is no operation.
static cnum_op op_named(const char *name) {
    cnum_op op = 0;
    while (cnum_op_name(op) && strcmp(cnum_op_name(op), name) != 0) {
        op++;
    }
    return op;
}

// An unknown name gives -1, which cnum_fold refuses.
static cnum_policy policy_named(const char *name) {
    static const char *const names[] = {"wrap", "checked", "trap", "unchecked", "saturate"};
    cnum_policy policy = CNUM_POLICY_SATURATE;
    while (policy >= 0 && strcmp(names[policy], name) != 0) {
        policy--;
    }
    return policy;
}

// `head` and `tail` are the two sides of an instruction's colon or dot.
static cnum_status run(folder *f, const char *head, const char *tail) {
    cnum_type type;
    if (f->depth == STACK_SIZE) {
        return CNUM_ERR_LIMIT;
    }
    if (cnum_type_parse(&type, head, strlen(head)) == CNUM_OK) {
        return push_constant(f, type, tail);
    }
    if (strcmp(head, "array") == 0) {
        return push_array(f, tail);
    }
    if (strcmp(head, "dup") == 0 && f->depth > 0) {
        cnum_value *top = &f->stack[f->depth++ - 1];
        return cnum_copy(top + 1, top);
    }
    return fold(f, op_named(head), policy_named(tail));
}

static cnum_status run_all(folder *f, const char *code) {
    cnum_status status = CNUM_OK;
    char word[WORD_SIZE];
    for (int used; !status && sscanf(code, "%63s%n", word, &used) == 1; code += used) {
        char *tail = word + strcspn(word, ":.");
        if (*tail) {
            *tail++ = '\0';
        }
        status = run(f, word, tail);
    }
    return status;
}

// ---- The transcript

static void print_value(const cnum_value *value) {
    char type[16], text[128];
    cnum_format_type_of(type, sizeof type, value);
    cnum_format(text, sizeof text, value);
    printf(" %s:%s", type, text);
}

static void show(const char *code) {
    folder f = {0};
    cnum_status status = run_all(&f, code);
    printf("%s\n    =>", code);
    if (status) {
        printf(" refused, %s: %s", cnum_status_name(status), f.why);
    }
    for (size_t i = 0; !status && i < f.depth; i++) {
        print_value(&f.stack[i]);
    }
    putchar('\n');
    for (size_t i = 0; i < STACK_SIZE; i++) {
        cnum_clear(&f.stack[i]);
    }
}

int main(void) {
    puts("# The policy decides what an overflow means.");
    show("i8:127 i8:1 add.wrap");
    show("i8:127 i8:1 add.saturate");
    show("i8:127 i8:1 add.checked");
    show("f64:300.7 u8 convert.checked");
    show("u128:3 u8:80 pow.checked");

    puts("\n# A trap folds if it would not fire. If it would, the compiler gets the reason.");
    show("i32:6 i32:7 mul.trap");
    show("u8:0 u8:1 sub.trap");
    show("i32:1 i32:32 shl.unchecked");

    puts("\n# Uninit spreads, to the flag too. Nobody can say whether it would trap.");
    show("i32:uninit i32:1 add.wrap i32:2 mul.checked");
    show("i32:uninit i32:1 add.trap");

    puts("\n# Pointers count in elements, and `unchecked` may go as far as one past the end.");
    show("array:4x10 i64:10 add.unchecked");
    show("array:4x10 i64:11 add.unchecked");
    show("array:4x10 i64:7 add.unchecked dup i64:3 sub.unchecked sub.unchecked");
    show("array:4x10 array:4x10 sub.wrap");
    return 0;
}
