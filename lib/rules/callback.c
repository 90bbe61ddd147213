// Calling the host: converting the arguments, and wording what comes back.

#include "rules/callback.h"

#include "rules/budget.h"
#include "rules/coerce.h"

cnum_status cn_after_callback(cn_machine *m, cnum_status status, cn_span span) {
    const cnum_note *diagnostic = &m->scope->diagnostic;
    if (status == CNUM_OK) {
        cn_forget_error(m->scope);
        return CNUM_OK;
    }
    if ((uint32_t)status > CNUM_ERR_INVALID_ARGUMENT) {
        return cn_error(m->scope, CNUM_ERR_INVALID_ARGUMENT, span,
                        "the host answered `%q` with a number that is no status",
                        CN_QUOTE(m->text, span));
    }
    bool has_words = diagnostic->status == status && diagnostic->message[0] != '\0';
    if (!has_words && status != CNUM_ERR_NO_MEMORY) {
        return cn_error(m->scope, status, span, "the host refused `%q`: %s",
                        CN_QUOTE(m->text, span), cnum_status_name(status));
    }
    cn_blame(m->scope, span);
    return status;
}

// A call's own copies of its arguments, and the pointers to them that the host sees.
typedef struct {
    cnum_value *values;
    const cnum_value **pointers;
    uint32_t count;
} host_arguments;

static void free_arguments(host_arguments *list) {
    for (uint32_t i = 0; i < list->count; i++) {
        cn_release(&list->values[i]);
    }
    cn_free(list->values);
}

static cnum_status convert_arguments(cn_machine *m, host_arguments *list,
                                     const cn_overload *overload, const cn_slot *slots) {
    list->values =
        cn_allocate(overload->count * (sizeof *list->values + sizeof *list->pointers) + 1);
    if (list->values == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    list->pointers = (const cnum_value **)(list->values + overload->count);
    // A conversion does not call another, so no two of them can call each other for ever.
    bool is_conversion = overload->op == CNUM_OP_CONVERT || overload->op == CNUM_OP_AS;
    for (uint32_t i = 0; i < overload->count; i++) {
        cnum_value *value = &list->values[list->count++];
        list->pointers[i] = value;
        *value = (cnum_value){0};
        cnum_copy(value, &slots[i].value);
        CN_TRY(cn_coerce(m, value, &overload->types[i],
                         is_conversion ? CN_BUILT_IN_ONLY : CN_IMPLICITLY, slots[i].span));
    }
    return CNUM_OK;
}

// A result of the wrong type is the host's fault. A literal out of range may well be the user's.
static cnum_status convert_result(cn_machine *m, cnum_value *result, const cnum_value *type,
                                  cn_span span) {
    cnum_status status = cn_coerce(m, result, type, CN_BUILT_IN_ONLY, span);
    return status == CNUM_ERR_TYPE
               ? cn_error(m->scope, status, span, "the host's result for `%q` is wrong: %s",
                          CN_QUOTE(m->text, span), m->scope->diagnostic.message)
               : status;
}

cnum_status cn_try_overload(cn_machine *m, cnum_value *out, bool *is_taken,
                            const cn_overload *overload, const cn_slot *slots, cn_span span) {
    host_arguments list __attribute__((cleanup(free_arguments))) = {NULL, NULL, 0};
    *is_taken = false;
    CN_TRY(cn_spend_in_call(m, CN_CALLBACK_WORK, span));
    CN_TRY(cn_count_refusal(m, convert_arguments(m, &list, overload, slots), span));
    *is_taken = true;

    const cnum_value *result = &overload->types[overload->count];
    for (uint32_t i = 0; !cn_is_auto(result) && i < list.count; i++) {
        if (cn_is_uninit(&list.values[i])) {
            return cn_make_uninit(m, out, result, span);
        }
    }
    cn_forget_error(m->scope);
    cnum_status status = cn_after_callback(
        m, overload->function(out, m->scope, list.pointers, list.count, overload->context), span);
    if (cn_excuses(m, status)) {
        return cn_make_uninit(m, out, result, span);
    }
    return status != CNUM_OK ? status : convert_result(m, out, result, span);
}
