// Declaring a function, or another overload of it.

#ifndef CN_PROGRAM_FUNCTION_H
#define CN_PROGRAM_FUNCTION_H

#include "rules/machine.h"

// Runs a `fn`, which gives {}. If it takes the code, it leaves NULL behind.
CN_PRIVATE cnum_status cn_run_function_declaration(cn_machine *m, cnum_value *out,
                                                   const cn_statement *statement, cn_code **code);

// Adds the overload to the function of the statement's name, which is declared if need be.
CN_PRIVATE cnum_status cn_declare_overload(cn_machine *m, cn_overload **overload,
                                           const cn_statement *statement);

#endif
