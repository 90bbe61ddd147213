// The sentences that say why a call failed, for the API and for the evaluator's diagnostics.

#ifndef CN_EXPLAIN_EXPLAIN_H
#define CN_EXPLAIN_EXPLAIN_H

#include "ops/operate.h"

// ---- conversion.c

// Write the sentences of cnum_explain_conversion and cnum_explain_value_conversion.
CN_PRIVATE void cn_say_conversion(cn_text *text, cnum_type to, cnum_type from);
CN_PRIVATE void cn_say_misfit(cn_text *text, cnum_type to, const cnum_value *value);

// ---- mismatch.c

// Writes that two values have no common type.
CN_PRIVATE void cn_say_mismatch(cn_text *message, cn_text *fix, const cnum_value *a,
                                const cnum_value *b);

// ---- operation.c

// How a program wrote an operation.
typedef struct {
    const char *operand; // the text of the first
    size_t length;
    const char *policy; // its name, or NULL
    cnum_env env;       // in which a fix would run
} cn_wording;

// Writes why the operation failed, and how a program in the language could be mended.
CN_PRIVATE void cn_say_failure(cn_text *message, cn_text *fix, cnum_status status, cnum_op op,
                               const cn_operands operands, cn_wording wording);

// The first operand that the common type cannot hold, or NULL.
CN_PRIVATE cnum_status cn_find_misfit(const cnum_value **misfit, const cn_signature *signature,
                                      const cn_operands operands);

#endif
