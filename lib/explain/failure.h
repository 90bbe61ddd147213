// An operation that is being explained, and its name.

#ifndef CN_EXPLAIN_FAILURE_H
#define CN_EXPLAIN_FAILURE_H

#include "explain/explain.h"
#include "text/say.h"

typedef struct {
    cn_text *message, *fix;
    cnum_op op;
    const cn_operation *operation;
    const cnum_value *a, *b;
    const cnum_value *const *operands;
    cn_wording wording;
    bool is_in_language; // whether the reader wrote our language, and so knows its functions
} cn_failure;

// The arguments of a %e or %o for the first operand.
#define CN_FIRST_OPERAND(f) (f)->wording.operand, (f)->wording.length

// Our language's name for a function, or else its name in C, which is also that of mathematics.
CN_INLINE const char *cn_function_name(const cn_failure *f) {
    return f->is_in_language ? f->operation->title : f->operation->name;
}

// Other languages have no unary `^`.
CN_INLINE const char *cn_symbol_of(const cn_failure *f) {
    return f->op == CNUM_OP_COMPLEMENT && !f->is_in_language ? NULL : f->operation->symbol;
}

// `+`, Sqrt, or Wrap.Add.
CN_PRIVATE void cn_say_name(const cn_failure *f);

// Why the operation does not take its operands' types.
CN_PRIVATE void cn_say_type_error(const cn_failure *f);

#endif
