// Types as values: the types of single literals, the type of any value, and uninit of any type.

#include "object/object.h"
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

// A struct with the same names, and each field mapped.
static cnum_status map_fields(cnum_value *out, bool is_type, const cn_struct *model,
                              cnum_status (*map)(cnum_value *, const cnum_value *)) {
    CN_VALUE(record);
    CN_TRY(cn_struct_start_like(&record, is_type, model));
    for (uint32_t i = 0; i < model->count; i++) {
        CN_TRY(map(&cn_struct_of(&record)->fields[i].value, &model->fields[i].value));
    }
    cn_struct_seal(&record);
    cn_move(out, &record);
    return CNUM_OK;
}

cnum_status cn_type_of_value(cnum_value *out, const cnum_value *value) {
    switch (value->type) {
    case CNUM_STRUCT: return map_fields(out, true, cn_struct_of(value), cn_type_of_value);
    case CNUM_HOST: return cnum_copy(out, cn_host_type_of(value));
    default: cn_set_type(out, value->type); return CNUM_OK;
    }
}

cnum_status cn_uninit_of_type(cnum_value *out, const cnum_value *type) {
    switch (cn_described(type)) {
    case CNUM_STRUCT: return map_fields(out, false, cn_struct_of(type), cn_uninit_of_type);
    case CNUM_HOST: return cn_host_uninit(out, type);
    default: cn_set_uninit(out, cn_described(type)); return CNUM_OK;
    }
}
