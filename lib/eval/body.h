// Runs a function's body.

#ifndef CN_EVAL_BODY_H
#define CN_EVAL_BODY_H

#include "rules/machine.h"

// The locals of the signature have their values.
CN_PRIVATE cnum_status cn_run_body(cn_machine *f, cnum_value *out, const cn_code *code);

// Makes the slot true or false, as a statement's condition must be.
CN_PRIVATE cnum_status cn_need_truth(cn_machine *f, cn_slot *condition);

#endif
