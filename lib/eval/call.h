// Calls. The result replaces the callee or the receiver, and the arguments follow it.

#ifndef CN_EVAL_CALL_H
#define CN_EVAL_CALL_H

#include "rules/machine.h"

CN_PRIVATE cnum_status cn_evaluate_call(cn_machine *m, cn_slot *callee, uint32_t count,
                                        cn_span span);
CN_PRIVATE cnum_status cn_evaluate_method_call(cn_machine *m, cn_slot *receiver, uint32_t count,
                                               cn_span span);

#endif
