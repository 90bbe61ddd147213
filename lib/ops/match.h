// Matching an operation's operands: which types it takes, and which it gives.

#ifndef CN_OPS_MATCH_H
#define CN_OPS_MATCH_H

#include "ops/table.h"

// The types in one use of an operation.
typedef struct {
    uint32_t converts; // how many operands, from the first, are converted to `common`
    cnum_type common;
    cnum_type result;
} cn_signature;

// The type that an operand ends in, which for a conversion is its result's.
CN_INLINE cnum_type cn_destination(cnum_op op, const cn_signature *signature) {
    return cn_operations[op].shape == CN_CONVERSION ? signature->result : signature->common;
}

// CNUM_ERR_TYPE if the operation does not take these types, and CNUM_ERR_BAD_TYPE if its result
// would be too wide. The second type of a conversion is its destination. A Carbon operator takes
// less than a policy does. Pointers are not handled here.
CN_PRIVATE cnum_status cn_match(cn_signature *signature, cnum_op op, const cnum_type types[],
                                bool is_carbon);

#endif
