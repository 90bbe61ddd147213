// Declarations, and putting a new name into the scope.

#ifndef CN_EVAL_DECLARE_H
#define CN_EVAL_DECLARE_H

#include "rules/machine.h"

// A symbol for the last part of the statement's name. It is in no scope yet.
CN_PRIVATE cnum_status cn_new_symbol(cn_machine *m, cn_symbol **symbol, cn_symbol_kind kind,
                                     const cn_statement *statement);

// The function that has the statement's name, or NULL.
CN_PRIVATE cn_symbol *cn_find_function(cn_machine *m, const cn_statement *statement);

// Moves a new symbol into the scope. For the host, the namespaces in its name are declared as need
// be.
CN_PRIVATE cnum_status cn_declare(cn_machine *m, cn_symbol **symbol, const cn_statement *statement);

// Leaves the value of a `let` or `var` on top, and gives the type of a `var`.
CN_PRIVATE cnum_status cn_run_initializer(cn_machine *m, cnum_value *type,
                                          const cn_statement *statement);

// Runs a `let`, `var`, `namespace` or `package`, and moves its value to `out`.
CN_PRIVATE cnum_status cn_run_declaration(cn_machine *m, cnum_value *out,
                                          const cn_statement *statement);

// Remembers that the statement has failed to declare its name.
CN_PRIVATE CN_COLD void cn_remember_failure(cn_machine *m, cn_names *failures,
                                            const cn_statement *statement);

#endif
