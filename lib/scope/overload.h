// The signatures of functions, operators and conversions, and an index of the last two by host
// type.

#ifndef CN_SCOPE_OVERLOAD_H
#define CN_SCOPE_OVERLOAD_H

#include "scope/names.h"

typedef struct cn_overload {
    // In the list of a function or a conversion, only the first is used. An operator is in a list
    // for each parameter of a host type.
    struct cn_overload *next[2];
    struct cn_overload *older; // in the chain that owns them all
    uint64_t number;           // in the order of definition
    uint32_t count;            // of the host's parameters

    // A `fn` has code. The declaration that it completes may still be running, and so is kept.
    struct cn_code *code, *declaration;

    cnum_op op; // of an operator or conversion, and otherwise -1
    cnum_function function;
    void *context;
    // The host's parameters' types, and then the result's. The literal 0 stands for `auto`.
    cnum_value types[];
} cn_overload;

typedef struct {
    cn_overload *newest;
    cn_names lists; // of operators and conversions
} cn_definitions;

// A zeroed overload with room for `count` + 1 types, or NULL.
CN_PRIVATE cn_overload *cn_overload_new(uint32_t count);

// Frees an overload and all older ones.
CN_PRIVATE void cn_overloads_free(cn_overload *newest);

static inline void cn_overloads_free_at_exit(cn_overload **overload) {
    cn_overloads_free(*overload);
}

// Declares a pointer to a new overload, which is freed at the end of the block unless it was added.
#define CN_OVERLOAD(name)                                                                          \
    /* NOLINTNEXTLINE(bugprone-macro-parentheses): it is a declaration. */                         \
    cn_overload *name __attribute__((cleanup(cn_overloads_free_at_exit))) = NULL

// Each takes the overload, and leaves NULL behind.
CN_PRIVATE void cn_add_overload(cn_definitions *all, cn_overloads *list, cn_overload **overload);
CN_PRIVATE cnum_status cn_add_operator(cn_definitions *all, cn_overload **overload);

// Two lists, which are walked together in the order of definition.
typedef struct {
    const cn_overload *at[2];
    int link; // of the second
} cn_candidates;

// The operators that have an operand's own host type in its place. `b` is NULL for a unary one.
CN_PRIVATE cn_candidates cn_operators_for(const cn_definitions *all, cnum_op op,
                                          const cnum_value *a, const cnum_value *b);

// The conversions, with or without `as`, that may take the value and give this host type. With any
// other type, or NULL, they are those that give a built-in type.
CN_PRIVATE cn_candidates cn_conversions_for(const cn_definitions *all, const cnum_value *value,
                                            const cnum_value *type);

// NULL after the last.
CN_PRIVATE const cn_overload *cn_next_candidate(cn_candidates *candidates);

#endif
