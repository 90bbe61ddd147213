// Struct types and struct values.

#include "object/struct.h"

#include "text/write.h"

#include <stdlib.h>

// ---- What both do alike

static const cn_layout *layout_in(const cn_object *object);
static const cnum_value *field_in(const cn_object *object, uint32_t index);

static void write_fields(cn_text *text, const cn_object *object, const char *separator,
                         void (*write)(cn_text *, const cnum_value *)) {
    const cn_layout *layout = layout_in(object);
    cn_write_char(text, '{');
    for (uint32_t i = 0; i < layout->count; i++) {
        cn_write_string(text, i > 0 ? ", ." : ".");
        cn_write_string(text, layout->fields[i].name);
        cn_write_string(text, separator);
        write(text, field_in(object, i));
    }
    cn_write_char(text, '}');
}

// Whether two have the same names in the same order, and each pair of fields agrees.
static bool all_agree(const cn_object *a, const cn_object *b,
                      bool (*agree)(const cnum_value *, const cnum_value *)) {
    const cn_layout *x = layout_in(a);
    const cn_layout *y = layout_in(b);
    bool agrees = x->count == y->count;
    for (uint32_t i = 0; agrees && i < x->count; i++) {
        agrees = strcmp(x->fields[i].name, y->fields[i].name) == 0 &&
                 agree(field_in(a, i), field_in(b, i));
    }
    return agrees;
}

static bool identical_structs(const cn_object *a, const cn_object *b) {
    return all_agree(a, b, cnum_identical);
}

static uint64_t hash_struct(const cn_object *object) {
    const cn_layout *layout = layout_in(object);
    uint64_t sum = 0;
    for (uint32_t i = 0; i < layout->count; i++) {
        const cn_field *field = &layout->fields[i];
        sum = cn_mix(cn_mix_bytes(sum, field->name, field->length), cnum_hash(field_in(object, i)));
    }
    return sum;
}

// ---- Types

static void destroy_layout(cn_object *object) {
    cn_layout *layout = (cn_layout *)object;
    for (uint32_t i = 0; i < layout->count; i++) {
        cn_release(&layout->fields[i].type);
    }
}

static void write_layout(cn_text *text, const cn_object *object) {
    write_fields(text, object, ": ", cn_write_value);
}

static const cn_methods layout_methods = {.destroy = destroy_layout,
                                          .write = write_layout,
                                          .identical = identical_structs,
                                          .hash = hash_struct};

static const cn_layout *layout_in(const cn_object *object) {
    return (const cn_layout *)(object->methods == &layout_methods
                                   ? object
                                   : ((const cn_struct *)object)->type.object);
}

static const cnum_value *field_in(const cn_object *object, uint32_t index) {
    return object->methods == &layout_methods ? &((const cn_layout *)object)->fields[index].type
                                              : &((const cn_struct *)object)->fields[index];
}

cn_layout *cn_layout_of(const cnum_value *value) {
    const cnum_value *type = value->type == CNUM_STRUCT ? &cn_struct_of(value)->type : value;
    return cn_methods_of(type) == &layout_methods ? (cn_layout *)type->object : NULL;
}

// The bytes for a field, apart from the letters of its name.
static const size_t field_size = sizeof(cn_field) + sizeof(cn_field *) + 1;

cnum_status cn_layout_start(cnum_value *out, uint32_t count, size_t name_bytes) {
    size_t size = sizeof(cn_layout) + count * field_size + name_bytes;
    cn_layout *layout = cn_object_new(&layout_methods, size);
    if (layout == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    layout->base.described = CNUM_STRUCT;
    layout->size = size;
    layout->depth = 1;
    layout->count = 0;
    layout->has_literals = layout->has_exact_literals = false;
    layout->by_name = (cn_field **)(layout->fields + count);
    layout->next_name = (char *)(layout->by_name + count);
    cn_set_object(out, CNUM_TYPE, &layout->base.object);
    return CNUM_OK;
}

cnum_value *cn_layout_add(cnum_value *type, const char *name, size_t length) {
    cn_layout *layout = (cn_layout *)type->object;
    cn_field *field = &layout->fields[layout->count];
    layout->by_name[layout->count++] = field;
    *field = (cn_field){.name = layout->next_name, .length = length};
    layout->next_name += cn_deliver(layout->next_name, length + 1, name, length) + 1;
    return &field->type;
}

cnum_status cn_layout_start_like(cnum_value *out, const cn_layout *model) {
    CN_TRY(cn_layout_start(out, model->count,
                           model->size - sizeof(cn_layout) - model->count * field_size));
    for (uint32_t i = 0; i < model->count; i++) {
        cn_layout_add(out, model->fields[i].name, model->fields[i].length);
    }
    return CNUM_OK;
}

static int compare_names(const void *a, const void *b) {
    const cn_field *x = *(const cn_field *const *)a;
    const cn_field *y = *(const cn_field *const *)b;
    return x->length != y->length ? (x->length > y->length) - (x->length < y->length)
                                  : memcmp(x->name, y->name, x->length);
}

static void take_in_field(cn_layout *layout, const cnum_value *type) {
    const cn_layout *inner = cn_layout_of(type);
    layout->base.object.footprint += cn_footprint(type);
    if (inner != NULL) {
        layout->depth = inner->depth >= layout->depth ? inner->depth + 1 : layout->depth;
        layout->has_literals |= inner->has_literals;
        layout->has_exact_literals |= inner->has_exact_literals;
    } else if (cn_is(cn_described(type), CN_LITERALS)) {
        layout->has_literals = true;
        layout->has_exact_literals |= cn_is_counted(type);
    }
}

const cn_field *cn_layout_seal(cnum_value *type) {
    cn_layout *layout = (cn_layout *)type->object;
    CN_KEEP_ERRNO();
    qsort((void *)layout->by_name, layout->count, sizeof(cn_field *), compare_names);
    const cn_field *repeated = NULL;
    for (uint32_t i = 0; i < layout->count; i++) {
        cn_field *const *field = &layout->by_name[i];
        take_in_field(layout, &(*field)->type);
        if (i > 0 && compare_names((const void *)(field - 1), (const void *)field) == 0) {
            repeated = field[0] > field[-1] ? field[0] : field[-1];
        }
    }
    return repeated;
}

uint32_t cn_layout_find(const cn_layout *layout, const char *name, size_t length) {
    const cn_field *key = &(cn_field){.name = name, .length = length};
    cn_field **found = (cn_field **)bsearch((const void *)&key, (const void *)layout->by_name,
                                            layout->count, sizeof(cn_field *), compare_names);
    return found != NULL ? (uint32_t)(*found - layout->fields) : layout->count;
}

// ---- Values

static void destroy_struct(cn_object *object) {
    cn_struct *record = (cn_struct *)object;
    for (uint32_t i = 0; i < layout_in(object)->count; i++) {
        cn_release(&record->fields[i]);
    }
    cn_release(&record->type);
}

static void write_struct(cn_text *text, const cn_object *object) {
    write_fields(text, object, " = ", cn_write_value);
}

static void write_type_of_struct(cn_text *text, const cn_object *object) {
    write_fields(text, object, ": ", cn_write_type_of);
}

static bool same_struct_type(const cn_object *a, const cn_object *b) {
    return all_agree(a, b, cnum_same_type);
}

static const cn_methods struct_methods = {destroy_struct,   write_struct,      write_type_of_struct,
                                          same_struct_type, identical_structs, hash_struct};

cnum_status cn_struct_start(cnum_value *out, const cnum_value *type) {
    const cn_layout *layout = cn_layout_of(type);
    size_t bytes = (layout->count + (size_t)1) * sizeof(cnum_value);
    cn_struct *record = cn_object_new(&struct_methods, offsetof(cn_struct, type) + bytes);
    if (record == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    memset((char *)record + offsetof(cn_struct, type), 0, bytes);
    cnum_copy(&record->type, type);
    record->object.footprint += layout->size;
    cn_set_object(out, CNUM_STRUCT, &record->object);
    return CNUM_OK;
}

void cn_struct_seal(cnum_value *value) {
    cn_struct *record = cn_struct_of(value);
    for (uint32_t i = 0; i < cn_layout_of(value)->count; i++) {
        record->object.footprint += cn_footprint(&record->fields[i]);
    }
}

cnum_status cn_struct_unshare(cnum_value *value) {
    if (cn_is_sole_owner(value->object)) {
        return CNUM_OK;
    }
    CN_VALUE(copy);
    CN_TRY(cn_struct_start(&copy, &cn_struct_of(value)->type));
    for (uint32_t i = 0; i < cn_layout_of(value)->count; i++) {
        cnum_copy(&cn_struct_of(&copy)->fields[i], &cn_struct_of(value)->fields[i]);
    }
    cn_struct_seal(&copy);
    cn_move(value, &copy);
    return CNUM_OK;
}

cnum_status cn_empty_struct(cnum_value *out) {
    CN_VALUE(type);
    CN_TRY(cn_layout_start(&type, 0, 0));
    return cn_struct_start(out, &type);
}

// ---- The API

size_t cnum_field_count(const cnum_value *value) {
    const cn_layout *layout = cn_layout_of(value);
    return layout != NULL ? layout->count : 0;
}

const char *cnum_field_name(const cnum_value *value, size_t index) {
    return index < cnum_field_count(value) ? cn_layout_of(value)->fields[index].name : NULL;
}

const cnum_value *cnum_field_value(const cnum_value *value, size_t index) {
    return index < cnum_field_count(value) ? field_in(value->object, (uint32_t)index) : NULL;
}
