// Conversions in the language: those of the library, and those of literal types, structs and the
// host's types.

#include "eval/machine.h"

static cnum_status refuse(cn_machine *m, const cnum_value *value, const cnum_value *type,
                          cn_span span) {
    return cn_error(m->scope, CNUM_ERR_TYPE, span, "%T does not convert to %v", value, type);
}

static CN_NOINLINE cnum_status to_scalar(cn_machine *m, cnum_value *value, const cnum_value *type,
                                         cn_strength strength, cn_span span) {
    // The slots borrow the two values, and the result goes back whether or not it has changed.
    cn_slot slots[2] = {{.value = *value, .span = span}, {.value = *type, .span = span}};
    cnum_flag overflow;
    cnum_status status =
        cn_evaluate_scalar(m, &overflow, strength == CN_WITH_AS ? CNUM_OP_AS : CNUM_OP_CONVERT,
                           CN_NO_POLICY, slots, span);
    *value = slots[0].value;
    return status;
}

static cnum_status to_literal_type(cn_machine *m, const cnum_value *value, const cnum_value *type,
                                   cn_span span) {
    const cnum_value *literal = cn_literal_of_type(type);
    CN_TRY(cn_spend(m, cn_visiting_work(literal), span));
    if (cnum_identical(value, literal) || (value->type == literal->type && cn_is_uninit(value))) {
        return CNUM_OK;
    }
    return cn_error(m->scope, CNUM_ERR_TYPE, span, "the %T %v is not the one value of %v", value,
                    value, type);
}

static CN_COLD cnum_status refuse_fields(cn_machine *m, const cnum_value *value,
                                         const cnum_value *type, cn_span span) {
    return cn_error(m->scope, CNUM_ERR_TYPE, span,
                    "%T does not convert to %v, whose fields have other names", value, type);
}

static cnum_status to_field(cn_machine *m, cnum_value *value, const cn_field *field,
                            cn_strength strength, cn_span span) {
    cnum_status status = cn_coerce(m, value, &field->value, strength, span);
    // The fix goes, since it would speak of the whole struct's text as if that were the field.
    return cn_is_refusal(status)
               ? cn_error(m->scope, status, span, "%s, in the field `%q`",
                          m->scope->diagnostic.message, field->name, field->length)
               : status;
}

static cnum_status to_struct(cn_machine *m, cnum_value *value, const cnum_value *type,
                             cn_strength strength, cn_span span) {
    const cn_struct *from = cn_struct_of(value);
    const cn_struct *to = cn_struct_of(type);
    if (from->count != to->count) {
        return refuse_fields(m, value, type, span);
    }
    CN_TRY(cn_spend(m, 2 * to->size, span));
    CN_VALUE(record);
    CN_TRY(cn_struct_start_like(&record, false, to));
    // Each field counts against memory as it is made, since it may be far larger than it was.
    uint64_t memory = 0;
    cnum_status status = CNUM_OK;
    for (uint32_t i = 0; status == CNUM_OK && i < to->count; i++) {
        const cn_field *source = cn_struct_find(from, to->fields[i].name, to->fields[i].length);
        cnum_value *field = &cn_struct_of(&record)->fields[i].value;
        status =
            source == NULL ? refuse_fields(m, value, type, span) : cnum_copy(field, &source->value);
        status = status != CNUM_OK ? status : to_field(m, field, &to->fields[i], strength, span);
        status = status != CNUM_OK || cn_has_room(m->scope, cn_footprint(field))
                     ? status
                     : cn_out_of_room(m->scope, span);
        memory += cn_footprint(field);
        m->scope->memory += cn_footprint(field);
    }
    m->scope->memory -= memory;
    CN_TRY(status);
    cn_struct_seal(&record);
    cn_move(value, &record);
    return CNUM_OK;
}

// ---- The host's conversions

static bool is_conversion(const cn_overload *overload, cn_strength strength) {
    return overload->op == CNUM_OP_CONVERT ||
           (overload->op == CNUM_OP_AS && strength == CN_WITH_AS);
}

static bool is_from(const cn_overload *conversion, const cnum_value *value) {
    return value->type == CNUM_HOST &&
           cnum_identical(&conversion->types[0], cn_host_type_of(value));
}

// Says so if `as` would have done it.
static CN_COLD cnum_status refuse_for_host(cn_machine *m, const cnum_value *value,
                                           const cnum_value *type, cn_span span) {
    for (const cn_overload *overload = m->scope->operators; overload != NULL;
         overload = overload->next) {
        if (overload->op == CNUM_OP_AS && is_from(overload, value) &&
            cnum_identical(&overload->types[1], type)) {
            cn_error(m->scope, CNUM_ERR_TYPE, span, "%T converts to %v only with `as`", value,
                     type);
            return cn_advise(m->scope, "write `as %v`", type);
        }
    }
    return refuse(m, value, type, span);
}

static cnum_status run_conversion(cn_machine *m, cnum_value *value, bool *is_taken,
                                  const cn_overload *conversion, cn_span span) {
    CN_VALUE(result);
    CN_TRY(cn_try_overload(m, &result, is_taken, conversion,
                           &(cn_slot){.value = *value, .span = span}, span));
    cn_move(value, &result);
    return CNUM_OK;
}

cnum_status cn_decay(cn_machine *m, cn_slot *slot) {
    for (const cn_overload *overload = m->scope->operators;
         slot->value.type == CNUM_HOST && overload != NULL; overload = overload->next) {
        if (overload->op == CNUM_OP_CONVERT && is_from(overload, &slot->value) &&
            cn_described(&overload->types[1]) != CNUM_HOST) {
            bool is_taken;
            return run_conversion(m, &slot->value, &is_taken, overload, slot->span);
        }
    }
    return CNUM_OK;
}

// The first conversion that gives this very type and takes the value. Failing that, a host value
// becomes a built-in one, and converts as that does.
static CN_NOINLINE cnum_status through_host(cn_machine *m, cnum_value *value,
                                            const cnum_value *type, cn_strength strength,
                                            cn_span span) {
    const cn_overload *misfit = NULL;
    bool is_taken = false;
    for (const cn_overload *overload = m->scope->operators; overload != NULL;
         overload = overload->next) {
        if (is_conversion(overload, strength) && cnum_identical(&overload->types[1], type)) {
            cnum_status status = run_conversion(m, value, &is_taken, overload, span);
            if (is_taken || !cn_is_refusal(status)) {
                return status;
            }
            misfit = misfit == NULL && status == CNUM_ERR_OUT_OF_RANGE ? overload : misfit;
            cn_forget_error(m->scope);
        }
    }
    if (misfit != NULL) {
        return run_conversion(m, value, &is_taken, misfit, span);
    }
    cn_slot built_in = {.span = span};
    cnum_copy(&built_in.value, value);
    cnum_status status = cn_decay(m, &built_in);
    if (status == CNUM_OK) {
        bool has_decayed = value->type == CNUM_HOST && built_in.value.type != CNUM_HOST &&
                           cn_described(type) != CNUM_HOST;
        status = has_decayed ? cn_coerce(m, &built_in.value, type, strength, span)
                             : refuse_for_host(m, value, type, span);
    }
    if (status == CNUM_OK) {
        cn_move(value, &built_in.value);
    }
    cn_release(&built_in.value);
    return status;
}

cnum_status cn_coerce(cn_machine *m, cnum_value *value, const cnum_value *type,
                      cn_strength strength, cn_span span) {
    cnum_type to = cn_described(type);
    if (type->form == CN_FORM_TYPE && to == value->type) {
        return CNUM_OK;
    }
    if (to == CNUM_HOST || value->type == CNUM_HOST) {
        if (value->type == CNUM_HOST && cnum_identical(type, cn_host_type_of(value))) {
            return CNUM_OK;
        }
        return strength == CN_BUILT_IN_ONLY ? refuse(m, value, type, span)
                                            : through_host(m, value, type, strength, span);
    }
    if (to == CNUM_TYPE && cn_is_empty_struct(value)) {
        return cn_type_of_value(value, value);
    }
    if (type->form == CN_FORM_TYPE) {
        return to_scalar(m, value, type, strength, span);
    }
    if (to != CNUM_STRUCT) {
        return to_literal_type(m, value, type, span);
    }
    return value->type == CNUM_STRUCT ? to_struct(m, value, type, strength, span)
                                      : refuse(m, value, type, span);
}

cnum_status cn_make_uninit(cn_machine *m, cnum_value *out, const cnum_value *type, cn_span span) {
    CN_TRY(cn_spend(m, cn_visiting_work(type), span));
    return cn_has_room(m->scope, cn_footprint(type)) ? cn_uninit_of_type(out, type)
                                                     : cn_out_of_room(m->scope, span);
}
