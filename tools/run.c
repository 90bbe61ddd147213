// Evaluating a text, and printing what comes of it.

#include "tool.h"

cnum_scope *new_scope(const options *o) {
    cnum_scope *scope = must_have(cnum_scope_new());
    cnum_scope_set_mode(scope, o->mode);
    cnum_scope_set_env(scope, o->env);
    cnum_scope_set_spelling(scope, o->spelling);
    return scope;
}

bool answer_once(const options *o, const source *from) {
    cnum_scope *scope = new_scope(o);
    cnum_value value = {0};
    bool is_fine = cnum_eval(&value, scope, from->text, from->length) == CNUM_OK;
    print_warnings(o, scope, from);
    if (is_fine) {
        print_value(o, &value);
    } else {
        print_error(o, scope, from);
    }
    cnum_clear(&value);
    cnum_scope_free(scope);
    return is_fine;
}

bool answer_each(const options *o, cnum_scope *scope, const source *from) {
    cnum_program *program = must_have(cnum_program_new(scope, from->text, from->length));
    cnum_value value = {0};
    bool is_fine = true;
    for (cnum_statement statement = CNUM_STATEMENT_EXPRESSION;
         statement != CNUM_STATEMENT_END && !has_happened(INTERRUPTED);) {
        cnum_status status = cnum_program_step(&value, &statement, program);
        is_fine &= status == CNUM_OK;
        if (has_happened(INTERRUPTED)) {
            break;
        }
        print_warnings(o, scope, from);
        if (status == CNUM_OK && statement == CNUM_STATEMENT_EXPRESSION) {
            print_value(o, &value);
        } else if (status != CNUM_OK && !cnum_diagnostic_is_follow_up(scope)) {
            print_error(o, scope, from);
        }
    }
    cnum_clear(&value);
    cnum_program_free(program);
    return is_fine;
}
