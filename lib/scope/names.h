// The declared names of a scope, by their full qualified text.
//
// They are kept in a Patricia tree, and not in a hash table: a lookup takes time in proportion to
// the name's length, whichever other names there are, so no input can make it slow.

#ifndef CN_EVAL_NAMES_H
#define CN_EVAL_NAMES_H

#include "core/value.h"

// One signature of a host function, operator or conversion.
typedef struct cn_overload {
    struct cn_overload *next;
    cnum_op op; // of an operator or conversion
    cnum_function function;
    void *context;
    uint32_t count;
    // The parameters' types, and then the result's. The literal 0 stands for `auto`.
    cnum_value types[];
} cn_overload;

typedef enum { CN_CONSTANT, CN_VARIABLE, CN_NAMESPACE, CN_FUNCTION } cn_symbol_kind;

typedef struct cn_symbol {
    cnum_value value;
    union {
        cn_object *type;        // of a variable, where the value's cnum_type does not say it all
        cn_overload *overloads; // of a function
    };
    struct cn_symbol *older;
    struct cn_symbol *children[2]; // one whose bit is not greater is a leaf
    int64_t bit;                   // that picks the child
    uint32_t length;
    uint8_t kind;
    char name[]; // ends in a NUL
} cn_symbol;

typedef struct {
    cn_symbol *root, *newest;
} cn_names;

CN_PRIVATE cn_symbol *cn_names_find(const cn_names *names, const char *name, size_t length);

// The name must be new. This cannot fail.
CN_PRIVATE void cn_names_insert(cn_names *names, cn_symbol *symbol);

// A symbol that is in no scope yet, or NULL.
CN_PRIVATE cn_symbol *cn_symbol_new(cn_symbol_kind kind, const char *name, size_t length);

CN_INLINE size_t cn_symbol_size(size_t length) {
    return offsetof(cn_symbol, name) + length + 8; // a NUL, and at least the struct's padding
}

// Each frees a whole chain.
CN_PRIVATE void cn_symbols_free(cn_symbol *newest);
CN_PRIVATE void cn_overloads_free(cn_overload *first);

static inline void cn_symbols_free_at_exit(cn_symbol **symbol) {
    cn_symbols_free(*symbol);
}

// Declares a pointer to a new symbol, which is freed at the end of the block unless a scope took
// it.
// NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declaration.
#define CN_SYMBOL(name) cn_symbol *name __attribute__((cleanup(cn_symbols_free_at_exit))) = NULL

#endif
