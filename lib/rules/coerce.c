// Conversions in the language, and those of structs in particular.

#include "rules/coerce.h"

#include "rules/budget.h"
#include "rules/host.h"
#include "rules/scalar.h"

cnum_status cn_refuse_conversion(cn_machine *m, const cnum_value *value, const cnum_value *type,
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

// ---- Structs

cnum_status cn_compare_types(cn_machine *m, bool *are_equal, const cnum_value *a,
                             const cnum_value *b, cn_span span) {
    cnum_scope *scope = m->scope;
    *are_equal = cn_share_object(a, b);
    for (size_t i = 0; i < CN_EQUAL_TYPES; i++) {
        *are_equal |= cn_share_object(a, &scope->equal_types[i][0]) &&
                      cn_share_object(b, &scope->equal_types[i][1]);
    }
    if (*are_equal) {
        return CNUM_OK;
    }
    CN_TRY(cn_spend(m, cn_visiting_work(cn_footprint(a) < cn_footprint(b) ? a : b), span));
    *are_equal = cnum_identical(a, b);
    if (*are_equal && cn_layout_of(a) != NULL) {
        cnum_value *pair = scope->equal_types[scope->equal_type_count++ % CN_EQUAL_TYPES];
        cnum_copy(&pair[0], a);
        cnum_copy(&pair[1], b);
    }
    return CNUM_OK;
}

// The first node that ends after an offset, or one past the last.
static const cn_node *first_node_past(const cn_machine *m, uint32_t offset) {
    const cn_node *first = m->nodes;
    for (uint32_t count = m->node_count, half; count > 0;) {
        half = count / 2;
        bool is_before = first[half].span.end <= offset;
        first += is_before ? half + 1 : 0;
        count = is_before ? count - half - 1 : half;
    }
    return first;
}

// The first CN_NODE_FIELD of the struct literal that has this span and made this value, or NULL.
static const cn_node *find_written_fields(const cn_machine *m, const cn_layout *layout,
                                          cn_span span) {
    const cn_node *whole = first_node_past(m, span.end - 1);
    if (whole == m->nodes + m->node_count || whole->kind != CN_NODE_STRUCT ||
        whole->span.start != span.start || whole->span.end != span.end ||
        whole->detail != layout->count) {
        return NULL;
    }
    const cn_node *first = first_node_past(m, span.start);
    const cn_node *node = first;
    for (uint32_t i = 0; i < layout->count; i++, node += node->detail + 1) {
        if (!cn_spells(CN_QUOTE(m->text, node->span), layout->fields[i].name)) {
            return NULL;
        }
    }
    return first;
}

// The first of one layout's fields that the other lacks, or its count.
static uint32_t find_unmatched(const cn_layout *layout, const cn_layout *other) {
    uint32_t i = 0;
    while (i < layout->count &&
           cn_layout_find(other, layout->fields[i].name, layout->fields[i].length) < other->count) {
        i++;
    }
    return i;
}

static CN_COLD cnum_status refuse_fields(cn_machine *m, const cnum_value *value,
                                         const cnum_value *type, cn_span span) {
    const cn_layout *from = cn_layout_of(value);
    const cn_layout *to = cn_layout_of(type);
    uint32_t extra = find_unmatched(from, to);
    uint32_t missing = find_unmatched(to, from);
    if (extra == from->count) {
        return cn_error(m->scope, CNUM_ERR_TYPE, span, "the field `%q` of %v is missing",
                        to->fields[missing].name, to->fields[missing].length, type);
    }
    const cn_node *written = find_written_fields(m, from, span);
    for (uint32_t i = 0; written != NULL && i < extra; i++) {
        written += written->detail + 1;
    }
    cnum_status status = cn_error(m->scope, CNUM_ERR_TYPE, written != NULL ? written->span : span,
                                  "%v has no field `%q`", type, from->fields[extra].name,
                                  from->fields[extra].length);
    return missing == to->count
               ? status
               : cn_elaborate(m->scope, ", and its field `%q` is missing", to->fields[missing].name,
                              to->fields[missing].length);
}

// `written` is the field's node in a literal, or NULL.
static cnum_status to_field(cn_machine *m, cnum_value *value, const cn_field *field,
                            cn_strength strength, const cn_node *written, cn_span span) {
    cnum_status status = cn_coerce(m, value, &field->type, strength,
                                   written != NULL ? written[written->detail].span : span);
    if (cn_is_refusal(status)) {
        // A fix would speak of the whole struct's text as if that were the field.
        if (written == NULL) {
            m->scope->diagnostic.fix[0] = '\0';
        }
        return cn_elaborate(m->scope, ", in the field `%q`", field->name, field->length);
    }
    return status != CNUM_OK || cn_has_room(m->scope, cn_footprint(value))
               ? status
               : cn_out_of_room(m->scope, span);
}

static cnum_status to_struct(cn_machine *m, cnum_value *value, const cnum_value *type,
                             cn_strength strength, cn_span span) {
    const cn_layout *from = cn_layout_of(value);
    const cn_layout *to = cn_layout_of(type);
    bool has_type = false;
    if (from->base.object.footprint == to->base.object.footprint) {
        CN_TRY(cn_compare_types(m, &has_type, &cn_struct_of(value)->type, type, span));
    }
    if (has_type) {
        return CNUM_OK;
    }
    CN_TRY(cn_spend(m, 2 * (from->size > to->size ? from->size : to->size), span));
    if (from->count != to->count || find_unmatched(from, to) < from->count) {
        return refuse_fields(m, value, type, span);
    }
    CN_VALUE(record);
    CN_TRY(cn_struct_start(&record, type));
    const cn_node *written = find_written_fields(m, from, span);
    // Each field counts against memory as it is made, since it may be far larger than it was.
    uint64_t memory = 0;
    cnum_status status = CNUM_OK;
    for (uint32_t i = 0; status == CNUM_OK && i < from->count; i++) {
        uint32_t index = cn_layout_find(to, from->fields[i].name, from->fields[i].length);
        cnum_value *field = &cn_struct_of(&record)->fields[index];
        cnum_copy(field, &cn_struct_of(value)->fields[i]);
        status = to_field(m, field, &to->fields[index], strength, written, span);
        written = written != NULL ? written + written->detail + 1 : NULL;
        memory += cn_footprint(field);
        m->scope->memory += cn_footprint(field);
    }
    m->scope->memory -= memory;
    CN_TRY(status);
    cn_struct_seal(&record);
    cn_move(value, &record);
    return CNUM_OK;
}

// ---- Any value

cnum_status cn_coerce(cn_machine *m, cnum_value *value, const cnum_value *type,
                      cn_strength strength, cn_span span) {
    if (cn_is_auto(type)) {
        return CNUM_OK;
    }
    cnum_type to = cn_described(type);
    if (type->form == CN_FORM_TYPE && to == value->type) {
        return CNUM_OK;
    }
    if (to == CNUM_HOST || value->type == CNUM_HOST) {
        if (value->type == CNUM_HOST && cnum_identical(type, cn_host_type_of(value))) {
            return CNUM_OK;
        }
        return strength == CN_BUILT_IN_ONLY
                   ? cn_refuse_conversion(m, value, type, span)
                   : cn_convert_through_host(m, value, type, strength, span);
    }
    if (to == CNUM_TYPE && cn_is_empty_struct(value)) {
        cn_known_type(value, value);
        return CNUM_OK;
    }
    if (type->form == CN_FORM_TYPE) {
        return to_scalar(m, value, type, strength, span);
    }
    if (to != CNUM_STRUCT) {
        return to_literal_type(m, value, type, span);
    }
    return value->type == CNUM_STRUCT ? to_struct(m, value, type, strength, span)
                                      : cn_refuse_conversion(m, value, type, span);
}

cnum_status cn_make_uninit(cn_machine *m, cnum_value *out, const cnum_value *type, cn_span span) {
    if (cn_is_auto(type)) {
        return cnum_uninit(out, CNUM_INT_LITERAL);
    }
    CN_TRY(cn_spend(m, cn_visiting_work(type), span));
    return cn_has_room(m->scope, cn_footprint(type)) ? cn_uninit_of_type(out, type)
                                                     : cn_out_of_room(m->scope, span);
}

cnum_status cn_take_type(cn_machine *m, cnum_value *type, const cn_slot *slot) {
    bool walks = slot->value.type == CNUM_STRUCT && cn_layout_of(&slot->value)->has_exact_literals;
    CN_TRY(cn_spend(m, walks ? cn_visiting_work(&slot->value) : 0, slot->span));
    return cn_loose_type(type, &slot->value);
}

cnum_status cn_count_refusal(cn_machine *m, cnum_status status, cn_span span) {
    CN_TRY(cn_is_refusal(status) ? cn_spend_in_call(m, CN_REFUSAL_WORK, span) : CNUM_OK);
    return status;
}
