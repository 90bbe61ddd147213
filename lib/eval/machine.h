// The stack machine that runs a statement's nodes, and what its parts offer each other.
//
// Every function here that fails has set the scope's diagnostic, except that CNUM_ERR_NO_MEMORY
// may be passed up bare, to be worded once at the top.

#ifndef CN_EVAL_MACHINE_H
#define CN_EVAL_MACHINE_H

#include "explain/explain.h"
#include "object/object.h"
#include "syntax/parser.h"

// What an expression stands for. Only a value can be stored or computed with.
typedef enum {
    CN_ROLE_VALUE,
    CN_ROLE_SYMBOL,    // a namespace or a host function
    CN_ROLE_SIZED,     // Int, UInt or Pointer; `detail` is the kind
    CN_ROLE_POLICY,    // Wrap
    CN_ROLE_OPERATION, // Sqrt, or Wrap.Add; `detail` is the cnum_op, as in the next three
    CN_ROLE_GENERIC,   // AddableWith
    CN_ROLE_INTERFACE, // AddableWith(U), with U as the value, or Addable, with the literal 0
    CN_ROLE_METHOD,    // AddableWith(U).Add, likewise
    CN_ROLE_WORD       // the name of a field, or `auto`
} cn_role;

// The scope's build mode, where a cnum_policy could stand.
enum { CN_NO_POLICY = -1 };

typedef struct {
    cnum_value value;
    cn_span span;
    cn_role role;
    int32_t detail;
    union {
        const cn_symbol *symbol;
        cnum_policy policy;
    };
    size_t held; // bytes that it counts against the scope's memory
} cn_slot;

typedef struct {
    cnum_scope *scope;
    const char *text;
    const cn_node *nodes;
    cn_buffer slots;
    uint32_t height;
    uint32_t untaken; // how many of the enclosing branches are not taken
} cn_machine;

// The slot `depth` below the top.
CN_INLINE cn_slot *cn_top(const cn_machine *m, uint32_t depth) {
    return (cn_slot *)m->slots.items + (m->height - 1 - depth);
}

CN_INLINE void cn_pop(cn_machine *m, uint32_t count) {
    for (; count > 0; count--, m->height--) {
        m->scope->memory -= cn_top(m, 0)->held;
        cn_release(&cn_top(m, 0)->value);
    }
}

// The name at the end of a CN_NODE_NAME or CN_NODE_MEMBER.
CN_INLINE cn_span cn_last_name(const cn_node *node) {
    return (cn_span){node->kind == CN_NODE_MEMBER ? node->detail : node->span.start,
                     node->span.end};
}

// ---- machine.c

// Runs the nodes from `first` up to `end`, which leave their results on the stack.
CN_PRIVATE cnum_status cn_run(cn_machine *m, uint32_t first, uint32_t end);

// Report a slot that is not a value, or not a type.
CN_PRIVATE cnum_status cn_need_value(cn_machine *m, const cn_slot *slot);
CN_PRIVATE cnum_status cn_need_type(cn_machine *m, cn_slot *slot);

// ---- budget.c

// Counts work, or reports that it would pass a limit.
CN_PRIVATE cnum_status cn_spend(cn_machine *m, uint64_t work, cn_span span);

// Estimates of the work in an operation, and in printing a value. The first gives UINT64_MAX if
// there was no memory to make it.
CN_PRIVATE uint64_t cn_operation_work(cnum_op op, cnum_policy policy, const cn_operands operands);
CN_PRIVATE uint64_t cn_printing_work(const cnum_value *value);

// The work of visiting every part of a value once.
CN_INLINE uint64_t cn_visiting_work(const cnum_value *value) {
    return cn_footprint(value) / (cn_struct_of(value) != NULL ? 1 : 4);
}

// ---- operator.c. The operands are slots in a row, and the result replaces the first one's value.

// Any operation, on values of any type. The checked policy gives a struct.
CN_PRIVATE cnum_status cn_evaluate(cn_machine *m, cnum_op op, cnum_policy policy, cn_slot *slots,
                                   cn_span span);

// An operation of the library, within the budget and with a diagnostic.
CN_PRIVATE cnum_status cn_evaluate_scalar(cn_machine *m, cnum_flag *overflow, cnum_op op,
                                          cnum_policy policy, cn_slot *slots, cn_span span);

// In a branch that is not taken, a programming error or a limit is no error. Returns whether this
// is such a case, and then forgets the diagnostic.
CN_PRIVATE bool cn_excuses(cn_machine *m, cnum_status status);

// ---- coerce.c

typedef enum {
    CN_BUILT_IN_ONLY, // the implicit conversions that are not the host's
    CN_IMPLICITLY,
    CN_WITH_AS
} cn_strength;

// Converts a value in place, to any type. On failure it is unchanged.
CN_PRIVATE cnum_status cn_coerce(cn_machine *m, cnum_value *value, const cnum_value *type,
                                 cn_strength strength, cn_span span);

// Converts a host value to a built-in type, if it has an implicit conversion to one.
CN_PRIVATE cnum_status cn_decay(cn_machine *m, cn_slot *slot);

// Uninit of any type, within the budgets.
CN_PRIVATE cnum_status cn_make_uninit(cn_machine *m, cnum_value *out, const cnum_value *type,
                                      cn_span span);

// Whether a conversion failed because of the value or its type, so that another may be tried.
CN_INLINE bool cn_is_refusal(cnum_status status) {
    return status == CNUM_ERR_TYPE || status == CNUM_ERR_OUT_OF_RANGE;
}

// ---- lookup.c

// A member of a namespace, which must exist.
CN_PRIVATE cnum_status cn_find_member(cn_machine *m, cn_symbol **member, const cn_symbol *space,
                                      const cn_node *node);

// A field of a struct, which must exist.
CN_PRIVATE cnum_status cn_find_field(cn_machine *m, const cn_field **field, const cnum_value *value,
                                     const cn_node *node);

// Whether a word is spelled as a type, and so cannot be declared.
CN_PRIVATE bool cn_is_type_word(const char *word, size_t length);

CN_PRIVATE cnum_status cn_evaluate_name(cn_machine *m, cn_slot *slot);
CN_PRIVATE cnum_status cn_evaluate_member(cn_machine *m, cn_slot *slot, const cn_node *node);

// ---- call.c. The result replaces the callee or the receiver.

CN_PRIVATE cnum_status cn_evaluate_call(cn_machine *m, cn_slot *callee, uint32_t count,
                                        cn_span span);
CN_PRIVATE cnum_status cn_evaluate_method_call(cn_machine *m, cn_slot *receiver, uint32_t count,
                                               cn_span span);

// ---- callback.c

// Converts the arguments and calls the host. `is_taken` says whether the arguments were accepted.
// `out` starts as zero, and the slots are unchanged.
CN_PRIVATE cnum_status cn_try_overload(cn_machine *m, cnum_value *out, bool *is_taken,
                                       const cn_overload *overload, const cn_slot *slots,
                                       cn_span span);

// Words what a callback returned, and places it in the running text.
CN_PRIVATE cnum_status cn_after_callback(cn_machine *m, cnum_status status, cn_span span);

// ---- statement.c

// Runs a statement, and moves its value to `out`.
CN_PRIVATE cnum_status cn_execute(cn_machine *m, cnum_value *out, const cn_statement *statement);

// A symbol with the qualified name in the first `count` nodes. It is in no scope yet.
CN_PRIVATE cnum_status cn_new_symbol(cn_machine *m, cn_symbol **symbol, cn_symbol_kind kind,
                                     uint32_t count);

// Moves a new symbol into the scope. With `makes_namespaces`, those in its name are declared as
// need be.
CN_PRIVATE cnum_status cn_declare(cn_machine *m, cn_symbol **symbol, bool makes_namespaces,
                                  cn_span span);

#endif
