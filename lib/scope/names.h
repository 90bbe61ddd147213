// Declared names. The scope has a set of them, and so has each namespace.
//
// A set is a Patricia tree, and not a hash table: a lookup takes time in proportion to the name's
// length, whichever other names there are, so no input can make it slow.

#ifndef CN_SCOPE_NAMES_H
#define CN_SCOPE_NAMES_H

#include "core/value.h"

typedef struct cn_symbol cn_symbol;

// It owns its symbols. No name in it may be another one followed by NULs.
typedef struct {
    cn_symbol *root, *newest;
} cn_names;

// The signatures of a function or an operator, in the order of definition.
typedef struct {
    struct cn_overload *first, *last;
} cn_overloads;

typedef enum {
    CN_CONSTANT,
    CN_VARIABLE,
    CN_NAMESPACE,
    CN_PACKAGE, // a namespace whose members are the scope's own names
    CN_FUNCTION,
    CN_ENTRY // of a set that serves as an index
} cn_symbol_kind;

struct cn_symbol {
    union {
        struct {
            cnum_value value;
            cn_object *type; // of a variable, where the value's cnum_type does not say it all
        };
        struct {
            const cn_symbol *space; // that a namespace or function is in, or NULL
            cn_names members;
            cn_overloads overloads;
            uint32_t number; // of an entry
        };
    };
    cn_symbol *older;
    cn_symbol *children[2]; // one whose bit is not greater is a leaf
    int64_t bit;            // that picks the child
    uint32_t length;
    uint8_t kind;
    char name[]; // ends in a NUL
};

CN_INLINE bool cn_has_value(const cn_symbol *symbol) {
    return symbol->kind == CN_CONSTANT || symbol->kind == CN_VARIABLE;
}

CN_INLINE bool cn_has_members(const cn_symbol *symbol) {
    return symbol->kind == CN_NAMESPACE || symbol->kind == CN_PACKAGE;
}

CN_PRIVATE cn_symbol *cn_names_find(const cn_names *names, const char *name, size_t length);

// The name must be new. This cannot fail.
CN_PRIVATE void cn_names_insert(cn_names *names, cn_symbol *symbol);

// The CN_ENTRY of this name, which is made if need be. NULL if there is no memory.
CN_PRIVATE cn_symbol *cn_names_entry(cn_names *names, const char *name, size_t length);

// A symbol that is in no set yet, or NULL.
CN_PRIVATE cn_symbol *cn_symbol_new(cn_symbol_kind kind, const char *name, size_t length);

CN_INLINE size_t cn_symbol_size(size_t length) {
    return offsetof(cn_symbol, name) + length + 8; // a NUL, and at least the struct's padding
}

// Writes the qualified name of a member of a namespace, which is NULL for the scope's own names.
CN_PRIVATE void cn_write_qualified(cn_text *text, const cn_symbol *space, const char *name,
                                   size_t length);

// Frees a symbol, all older ones, and their members.
CN_PRIVATE void cn_symbols_free(cn_symbol *newest);

static inline void cn_symbols_free_at_exit(cn_symbol **symbol) {
    cn_symbols_free(*symbol);
}

// Declares a pointer to a new symbol, which is freed at the end of the block unless a set took it.
// NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declaration.
#define CN_SYMBOL(name) cn_symbol *name __attribute__((cleanup(cn_symbols_free_at_exit))) = NULL

#endif
