// Struct values and struct types, which are laid out alike.

#include "object/object.h"
#include "text/write.h"

#include <stdlib.h>

static void destroy_struct(cn_object *object) {
    cn_struct *record = (cn_struct *)object;
    for (uint32_t i = 0; i < record->count; i++) {
        cn_release(&record->fields[i].value);
    }
}

static void write_fields(cn_text *text, const cn_object *object, const char *separator,
                         void (*write)(cn_text *, const cnum_value *)) {
    const cn_struct *record = (const cn_struct *)object;
    cn_write_char(text, '{');
    for (uint32_t i = 0; i < record->count; i++) {
        cn_write_string(text, i > 0 ? ", ." : ".");
        cn_write_string(text, record->fields[i].name);
        cn_write_string(text, separator);
        write(text, &record->fields[i].value);
    }
    cn_write_char(text, '}');
}

static void write_struct(cn_text *text, const cn_object *object) {
    write_fields(text, object, " = ", cn_write_value);
}

static void write_type_of_value(cn_text *text, const cn_object *object) {
    write_fields(text, object, ": ", cn_write_type_of);
}

static void write_struct_type(cn_text *text, const cn_object *object) {
    write_fields(text, object, ": ", cn_write_value);
}

// Whether two structs have the same names in the same order, and each pair of fields agrees.
static bool all_agree(const cn_object *a, const cn_object *b,
                      bool (*agree)(const cnum_value *, const cnum_value *)) {
    const cn_struct *x = (const cn_struct *)a;
    const cn_struct *y = (const cn_struct *)b;
    bool agrees = x->count == y->count;
    for (uint32_t i = 0; agrees && i < x->count; i++) {
        agrees = strcmp(x->fields[i].name, y->fields[i].name) == 0 &&
                 agree(&x->fields[i].value, &y->fields[i].value);
    }
    return agrees;
}

static bool same_struct_type(const cn_object *a, const cn_object *b) {
    return all_agree(a, b, cnum_same_type);
}

static bool identical_structs(const cn_object *a, const cn_object *b) {
    return all_agree(a, b, cnum_identical);
}

static uint64_t hash_struct(const cn_object *object) {
    const cn_struct *record = (const cn_struct *)object;
    uint64_t sum = 0;
    for (uint32_t i = 0; i < record->count; i++) {
        const cn_field *field = &record->fields[i];
        sum = cn_mix(cn_mix_bytes(sum, field->name, field->length), cnum_hash(&field->value));
    }
    return sum;
}

static const cn_methods struct_methods = {destroy_struct,   write_struct,      write_type_of_value,
                                          same_struct_type, identical_structs, hash_struct};
static const cn_methods struct_type_methods = {destroy_struct, write_struct_type, NULL,
                                               NULL,           identical_structs, hash_struct};

cn_struct *cn_struct_of(const cnum_value *value) {
    const cn_methods *methods = cn_methods_of(value);
    return methods == &struct_methods || methods == &struct_type_methods
               ? (cn_struct *)value->object
               : NULL;
}

// The bytes for a field, apart from the letters of its name.
static const size_t field_size = sizeof(cn_field) + sizeof(cn_field *) + 1;

cnum_status cn_struct_start(cnum_value *out, bool is_type, uint32_t count, size_t name_bytes) {
    size_t size = sizeof(cn_struct) + count * field_size + name_bytes;
    cn_struct *record = cn_object_new(is_type ? &struct_type_methods : &struct_methods, size);
    if (record == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    record->base.described = CNUM_STRUCT;
    record->size = size;
    record->depth = 1;
    record->count = 0;
    record->by_name = (cn_field **)(record->fields + count);
    record->next_name = (char *)(record->by_name + count);
    cn_set_object(out, is_type ? CNUM_TYPE : CNUM_STRUCT, &record->base.object);
    return CNUM_OK;
}

cnum_value *cn_struct_add(cnum_value *value, const char *name, size_t length) {
    cn_struct *record = (cn_struct *)value->object;
    cn_field *field = &record->fields[record->count];
    record->by_name[record->count++] = field;
    *field = (cn_field){.name = record->next_name, .length = length};
    record->next_name += cn_deliver(record->next_name, length + 1, name, length) + 1;
    return &field->value;
}

cnum_status cn_struct_start_like(cnum_value *out, bool is_type, const cn_struct *model) {
    CN_TRY(cn_struct_start(out, is_type, model->count,
                           model->size - sizeof(cn_struct) - model->count * field_size));
    for (uint32_t i = 0; i < model->count; i++) {
        cn_struct_add(out, model->fields[i].name, model->fields[i].length);
    }
    return CNUM_OK;
}

static int compare_names(const void *a, const void *b) {
    const cn_field *x = *(const cn_field *const *)a;
    const cn_field *y = *(const cn_field *const *)b;
    return x->length != y->length ? (x->length > y->length) - (x->length < y->length)
                                  : memcmp(x->name, y->name, x->length);
}

const cn_field *cn_struct_seal(cnum_value *value) {
    cn_struct *record = (cn_struct *)value->object;
    CN_KEEP_ERRNO();
    qsort((void *)record->by_name, record->count, sizeof(cn_field *), compare_names);
    const cn_field *repeated = NULL;
    for (uint32_t i = 0; i < record->count; i++) {
        cn_field *const *field = &record->by_name[i];
        const cn_struct *inner = cn_struct_of(&(*field)->value);
        record->base.object.footprint += cn_footprint(&(*field)->value);
        if (inner != NULL && inner->depth >= record->depth) {
            record->depth = inner->depth + 1;
        }
        if (i > 0 && compare_names((const void *)(field - 1), (const void *)field) == 0) {
            repeated = field[0] > field[-1] ? field[0] : field[-1];
        }
    }
    return repeated;
}

const cn_field *cn_struct_find(const cn_struct *record, const char *name, size_t length) {
    const cn_field *key = &(cn_field){.name = name, .length = length};
    cn_field **found = (cn_field **)bsearch((const void *)&key, (const void *)record->by_name,
                                            record->count, sizeof(cn_field *), compare_names);
    return found != NULL ? *found : NULL;
}

size_t cnum_field_count(const cnum_value *value) {
    const cn_struct *record = cn_struct_of(value);
    return record != NULL ? record->count : 0;
}

const char *cnum_field_name(const cnum_value *value, size_t index) {
    return index < cnum_field_count(value) ? cn_struct_of(value)->fields[index].name : NULL;
}

const cnum_value *cnum_field_value(const cnum_value *value, size_t index) {
    return index < cnum_field_count(value) ? &cn_struct_of(value)->fields[index].value : NULL;
}
