// The state of the stack machine that runs a statement or a call. This folder has the rules for the
// values on its stack, and eval/ drives it.
//
// Every function that takes a machine and fails has set the scope's diagnostic, except that
// CNUM_ERR_NO_MEMORY may be passed up bare, to be worded once at the top.

#ifndef CN_RULES_MACHINE_H
#define CN_RULES_MACHINE_H

#include "object/types.h"
#include "scope/diagnostic.h"
#include "syntax/code.h"

// What an expression stands for. Only a value can be stored or computed with.
typedef enum {
    CN_ROLE_VALUE,
    CN_ROLE_SYMBOL,    // a namespace or a function
    CN_ROLE_SIZED,     // Int, UInt or Pointer; `detail` is the kind
    CN_ROLE_POLICY,    // Wrap
    CN_ROLE_OPERATION, // Sqrt, or Wrap.Add; `detail` is the cnum_op, as in the next three
    CN_ROLE_GENERIC,   // AddableWith
    CN_ROLE_INTERFACE, // AddableWith(U), with U as the value, or Addable, with the literal 0
    CN_ROLE_METHOD,    // AddableWith(U).Add, likewise
    CN_ROLE_WORD       // the name of a field, `auto`, or a local that has no value yet
} cn_role;

// The scope's build mode, where a cnum_policy could stand.
enum { CN_NO_POLICY = -1 };

typedef struct {
    cnum_value value;
    cn_span span;
    cn_role role;
    int32_t detail; // of a local, whether it is a variable
    union {
        const cn_symbol *symbol;
        cnum_policy policy;
    };
    size_t held; // bytes that it counts against the scope's memory
} cn_slot;

typedef struct cn_machine {
    cnum_scope *scope;
    cn_source *source;
    const char *text; // the source's
    const cn_node *nodes;
    uint32_t node_count;
    uint32_t height;
    cn_buffer slots;  // a function's locals are the first
    uint32_t untaken; // how many of the enclosing branches are not taken
    bool has_guessed; // whether such a branch has made up the type of a call
    uint64_t program; // that is running, as a source counts it

    // Each call of a `fn` has a machine of its own. Outside of one, these are zero.
    struct cn_machine *caller;
    cn_span call;           // in the caller's text
    const cn_symbol *space; // the function's namespace
    // Whether it or a caller runs a body only to find its type, for a branch that is not taken.
    bool is_tentative;
} cn_machine;

// An empty machine that has no nodes and no caller. Each field is set alone, since the instruction
// that clears a whole struct takes a tenth of a short evaluation.
CN_INLINE void cn_machine_start(cn_machine *m, cnum_scope *scope, cn_source *source) {
    m->scope = scope;
    m->source = source;
    m->text = source->text;
    m->nodes = NULL;
    m->node_count = m->height = m->untaken = 0;
    m->slots = cn_buffer_take(scope, &scope->spare_slots);
    m->has_guessed = m->is_tentative = false;
    m->program = source->program;
    m->caller = NULL;
    m->call = (cn_span){0, 0};
    m->space = NULL;
}

// The slot `depth` below the top. Like a local, it moves when more is pushed.
CN_INLINE cn_slot *cn_top(const cn_machine *m, uint32_t depth) {
    return (cn_slot *)m->slots.items + (m->height - 1 - depth);
}

CN_INLINE cn_slot *cn_local(const cn_machine *m, uint32_t number) {
    return (cn_slot *)m->slots.items + number;
}

CN_INLINE void cn_pop(cn_machine *m, uint32_t count) {
    for (; count > 0; count--, m->height--) {
        m->scope->memory -= cn_top(m, 0)->held;
        cn_release(&cn_top(m, 0)->value);
    }
}

// Where a type is expected, the literal 0 stands for `auto`.
CN_INLINE bool cn_is_auto(const cnum_value *type) {
    return type->type != CNUM_TYPE;
}

// Whether the machine's text is a part of the running program's, so that a user can be shown a
// place in it.
CN_INLINE bool cn_is_in_program(const cn_machine *m) {
    return m->source->program == m->program;
}

// Counts a slot's value against the scope's memory, in the place of what it held before.
CN_PRIVATE cnum_status cn_hold(cn_machine *m, cn_slot *slot);

// Makes a local hold a type, which counts in the same way.
CN_PRIVATE cnum_status cn_keep_type(cn_machine *m, uint32_t local, cnum_value *type, cn_span span);

// Report a slot that is not a value, or not a type.
CN_PRIVATE cnum_status cn_need_value(cn_machine *m, const cn_slot *slot);
CN_PRIVATE cnum_status cn_need_type(cn_machine *m, cn_slot *slot);

// In a branch that is not taken, a programming error or a limit is no error. Both return whether
// this is such a case, and the second then forgets the diagnostic.
CN_PRIVATE bool cn_would_excuse(const cn_machine *m, cnum_status status);
CN_PRIVATE bool cn_excuses(cn_machine *m, cnum_status status);

#endif
