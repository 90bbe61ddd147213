// The values that are objects: strings, structs, host values, and the types that need more than a
// cnum_type. These functions know nothing of scopes, and set no diagnostic.

#ifndef CN_EVAL_OBJECT_H
#define CN_EVAL_OBJECT_H

#include "core/value.h"

// ---- string.c and quote.c

// Appends to a String. It grows in place when nobody shares it, so a chain of `+` is linear.
CN_PRIVATE cnum_status cn_string_append(cnum_value *value, const cnum_value *more);

// The bytes that cn_string_append would have to write.
CN_PRIVATE size_t cn_string_append_cost(const cnum_value *value, const cnum_value *more);

// Writes a literal that has these contents, and no control characters.
CN_PRIVATE void cn_write_quoted(cn_text *text, const char *bytes, size_t count);

// ---- struct.c

typedef struct {
    cnum_value value; // or its type
    const char *name;
    size_t length;
} cn_field;

// A struct, or a struct type. Its names lie in the same allocation.
typedef struct {
    cn_type_object base;
    size_t size;    // of the allocation
    uint32_t depth; // 1 if no field is a struct
    uint32_t count;
    cn_field **by_name;
    char *next_name;
    cn_field fields[];
} cn_struct;

// A struct is built in three steps: start it, add each field and fill in its value, and seal it.
// `out` owns it from the start, so a failure on the way leaks nothing.
CN_PRIVATE cnum_status cn_struct_start(cnum_value *out, bool is_type, uint32_t count,
                                       size_t name_bytes);
CN_PRIVATE cnum_value *cn_struct_add(cnum_value *value, const char *name, size_t length);

// Starts a struct with the fields of another, all of them added and still zero.
CN_PRIVATE cnum_status cn_struct_start_like(cnum_value *out, bool is_type, const cn_struct *model);

// Returns the later of two fields that have one name, or NULL if all differ.
CN_PRIVATE const cn_field *cn_struct_seal(cnum_value *value);

// The struct or struct type in a value, or NULL.
CN_PRIVATE cn_struct *cn_struct_of(const cnum_value *value);

// {} is both a value and its own type.
CN_INLINE bool cn_is_empty_struct(const cnum_value *value) {
    return value->type == CNUM_STRUCT && cnum_field_count(value) == 0;
}

CN_PRIVATE const cn_field *cn_struct_find(const cn_struct *record, const char *name, size_t length);

// ---- host.c

CN_PRIVATE cnum_status cn_host_type_new(cnum_value *out, const char *name, size_t length,
                                        cnum_host_printer print, cnum_host_finalizer finalize,
                                        void *context);

// The type of a host value, as a borrowed value.
CN_PRIVATE const cnum_value *cn_host_type_of(const cnum_value *value);

CN_PRIVATE cnum_status cn_host_uninit(cnum_value *out, const cnum_value *type);

// ---- types.c

// The type that one literal has.
CN_PRIVATE cnum_status cn_literal_type_new(cnum_value *out, const cnum_value *literal);

// That literal, or NULL if the type is of another sort.
CN_PRIVATE const cnum_value *cn_literal_of_type(const cnum_value *type);

// The cnum_type of a type's values.
CN_INLINE cnum_type cn_described(const cnum_value *type) {
    return type->form == CN_FORM_TYPE ? type->named_type
                                      : ((const cn_type_object *)type->object)->described;
}

// A value's type as a value. Of a literal, also in a field, it keeps only the kind.
CN_PRIVATE cnum_status cn_type_of_value(cnum_value *out, const cnum_value *value);

// Uninit of any type. A struct is never uninit itself: its fields are.
CN_PRIVATE cnum_status cn_uninit_of_type(cnum_value *out, const cnum_value *type);

#endif
