// Conversions in the language: those of the library, and those of literal types, structs and the
// host's types.

#ifndef CN_RULES_COERCE_H
#define CN_RULES_COERCE_H

#include "rules/machine.h"

typedef enum {
    CN_BUILT_IN_ONLY, // the implicit conversions that are not the host's
    CN_IMPLICITLY,
    CN_WITH_AS
} cn_strength;

// Converts a value in place, to any type. `auto` takes it as it is. On failure it is unchanged.
CN_PRIVATE cnum_status cn_coerce(cn_machine *m, cnum_value *value, const cnum_value *type,
                                 cn_strength strength, cn_span span);

// Uninit of any type, and cn_loose_type, within the budgets. Uninit of `auto` is an integer
// literal, which converts to the most types.
CN_PRIVATE cnum_status cn_make_uninit(cn_machine *m, cnum_value *out, const cnum_value *type,
                                      cn_span span);
CN_PRIVATE cnum_status cn_take_type(cn_machine *m, cnum_value *type, const cn_slot *slot);

// Whether two types are the same one, within the budget.
CN_PRIVATE cnum_status cn_compare_types(cn_machine *m, bool *are_equal, const cnum_value *a,
                                        const cnum_value *b, cn_span span);

// Reports that there is no conversion from the value's type.
CN_PRIVATE cnum_status cn_refuse_conversion(cn_machine *m, const cnum_value *value,
                                            const cnum_value *type, cn_span span);

// Whether a conversion failed because of the value or its type, so that another may be tried.
CN_INLINE bool cn_is_refusal(cnum_status status) {
    return status == CNUM_ERR_TYPE || status == CNUM_ERR_OUT_OF_RANGE;
}

// Passes a status on, and counts the work of a refusal.
CN_PRIVATE cnum_status cn_count_refusal(cn_machine *m, cnum_status status, cn_span span);

#endif
