// Counts work against the limits of a statement and of a program.

#include "rules/budget.h"

static cnum_status spend_from(cnum_scope *scope, cn_work *done, uint64_t work, cn_span span) {
    if (work == 0) {
        return CNUM_OK;
    }
    if (cn_is_interrupted(scope)) {
        return cn_error(scope, CNUM_ERR_LIMIT, span, "the evaluation was interrupted");
    }
    if (done->statement + work > scope->limits[CNUM_LIMIT_STATEMENT_WORK]) {
        return cn_error(scope, CNUM_ERR_LIMIT, span,
                        "this passes the limit of %u units of work in a statement",
                        scope->limits[CNUM_LIMIT_STATEMENT_WORK]);
    }
    if (done->program + work > scope->limits[CNUM_LIMIT_PROGRAM_WORK]) {
        scope->is_exhausted = true;
        return cn_error(scope, CNUM_ERR_LIMIT, span,
                        "this passes the limit of %u units of work in a program",
                        scope->limits[CNUM_LIMIT_PROGRAM_WORK]);
    }
    done->statement += work;
    done->program += work;
    return CNUM_OK;
}

cnum_status cn_spend(cn_machine *m, uint64_t work, cn_span span) {
    return spend_from(m->scope, &m->scope->work[m->untaken > 0], work, span);
}

cnum_status cn_spend_on_steps(cn_machine *m, uint64_t work, cn_span span) {
    return spend_from(m->scope, &m->scope->work[m->is_tentative], work, span);
}
