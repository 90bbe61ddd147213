// Runs a function's body.

#ifndef CN_EVAL_BODY_H
#define CN_EVAL_BODY_H

#include "rules/machine.h"

// The locals of the signature have their values.
CN_PRIVATE cnum_status cn_run_body(cn_machine *f, cnum_value *out, const cn_code *code);

#endif
