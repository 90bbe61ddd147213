// Types as values: the types of single literals, the type of any value, and uninit of any type.

#include "object/types.h"

#include "text/write.h"

typedef struct {
    cn_type_object base;
    cnum_value literal;
} literal_type;

static const cnum_value *literal_in(const cn_object *object) {
    return &((const literal_type *)object)->literal;
}

static void destroy_literal_type(cn_object *object) {
    cn_release(&((literal_type *)object)->literal);
}

static void write_literal_type(cn_text *text, const cn_object *object) {
    cn_write_type_of(text, literal_in(object));
    cn_write_char(text, '(');
    cn_write_value(text, literal_in(object));
    cn_write_char(text, ')');
}

static bool identical_literal_types(const cn_object *a, const cn_object *b) {
    return cnum_identical(literal_in(a), literal_in(b));
}

static uint64_t hash_literal_type(const cn_object *object) {
    return cnum_hash(literal_in(object));
}

static const cn_methods literal_type_methods = {.destroy = destroy_literal_type,
                                                .write = write_literal_type,
                                                .identical = identical_literal_types,
                                                .hash = hash_literal_type};

cnum_status cn_literal_type_new(cnum_value *out, const cnum_value *literal) {
    literal_type *type = cn_object_new(&literal_type_methods, sizeof *type);
    if (type == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    type->base.described = literal->type;
    type->base.object.footprint += cn_footprint(literal);
    type->literal = (cnum_value){0};
    cnum_copy(&type->literal, literal);
    cn_set_object(out, CNUM_TYPE, &type->base.object);
    return CNUM_OK;
}

const cnum_value *cn_literal_of_type(const cnum_value *type) {
    return cn_methods_of(type) == &literal_type_methods ? literal_in(type->object) : NULL;
}

void cn_known_type(cnum_value *out, const cnum_value *value) {
    switch (value->type) {
    case CNUM_STRUCT: cnum_copy(out, &cn_struct_of(value)->type); break;
    case CNUM_HOST: cnum_copy(out, cn_host_type_of(value)); break;
    default: cn_set_type(out, value->type); break;
    }
}

// The struct type that has the same names, and what `find_type` gives for each field.
static cnum_status type_of_fields(cnum_value *out, const cnum_value *value,
                                  cnum_status (*find_type)(cnum_value *, const cnum_value *)) {
    CN_VALUE(type);
    CN_TRY(cn_layout_start_like(&type, cn_layout_of(value)));
    for (uint32_t i = 0; i < cn_layout_of(value)->count; i++) {
        CN_TRY(find_type(&cn_layout_of(&type)->fields[i].type, &cn_struct_of(value)->fields[i]));
    }
    cn_layout_seal(&type);
    cn_move(out, &type);
    return CNUM_OK;
}

cnum_status cn_loose_type(cnum_value *out, const cnum_value *value) {
    if (value->type == CNUM_STRUCT && cn_layout_of(value)->has_exact_literals) {
        return type_of_fields(out, value, cn_loose_type);
    }
    cn_known_type(out, value);
    return CNUM_OK;
}

cnum_status cn_exact_type(cnum_value *out, const cnum_value *value) {
    if (value->type == CNUM_STRUCT && cn_layout_of(value)->has_literals) {
        return type_of_fields(out, value, cn_exact_type);
    }
    if (cn_require(value, CN_LITERALS) == CNUM_OK) {
        return cn_literal_type_new(out, value);
    }
    cn_known_type(out, value);
    return CNUM_OK;
}

static cnum_status uninit_fields(cnum_value *out, const cnum_value *type) {
    const cn_layout *layout = cn_layout_of(type);
    CN_VALUE(record);
    CN_TRY(cn_struct_start(&record, type));
    for (uint32_t i = 0; i < layout->count; i++) {
        CN_TRY(cn_uninit_of_type(&cn_struct_of(&record)->fields[i], &layout->fields[i].type));
    }
    cn_struct_seal(&record);
    cn_move(out, &record);
    return CNUM_OK;
}

cnum_status cn_uninit_of_type(cnum_value *out, const cnum_value *type) {
    switch (cn_described(type)) {
    case CNUM_STRUCT: return uninit_fields(out, type);
    case CNUM_HOST: return cn_host_uninit(out, type);
    default: cn_set_uninit(out, cn_described(type)); return CNUM_OK;
    }
}
