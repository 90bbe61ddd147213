// Runs nodes on the stack machine.

#ifndef CN_EVAL_RUN_H
#define CN_EVAL_RUN_H

#include "rules/machine.h"

// Runs the nodes from `first` up to `end`, which leave their results on the stack.
CN_PRIVATE cnum_status cn_run(cn_machine *m, uint32_t first, uint32_t end);

// Each runs a part of a statement, and leaves a type or a value on top.
CN_INLINE cnum_status cn_run_type(cn_machine *m, const cn_statement *statement) {
    CN_TRY(cn_run(m, statement->name_end, statement->type_end));
    return cn_need_type(m, cn_top(m, 0));
}

CN_INLINE cnum_status cn_run_value(cn_machine *m, const cn_statement *statement) {
    m->has_guessed = false;
    cnum_status status = cn_run(m, statement->type_end, statement->value_end);
    if (CN_UNLIKELY(status == CNUM_ERR_TYPE && m->has_guessed)) {
        return cn_advise(
            m->scope,
            "a function that calls itself needs its result's type written out, and not `auto`");
    }
    CN_TRY(status);
    return cn_need_value(m, cn_top(m, 0));
}

// Moves the value on top to `out`, and pops its slot.
CN_INLINE void cn_pop_into(cn_machine *m, cnum_value *out) {
    cn_move(out, &cn_top(m, 0)->value);
    cn_pop(m, 1);
}

#endif
