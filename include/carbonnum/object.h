// The values that are not numbers: types, strings and structs.
//
// They are cnum_values like any other, and outlive the scope that made them. A value of another
// type is CNUM_ERR_TYPE, and uninit is CNUM_ERR_UNDEFINED. Their operators and conversions exist
// only in the evaluator: to cnum_add or cnum_convert they are CNUM_ERR_TYPE.

#ifndef CNUM_OBJECT_H
#define CNUM_OBJECT_H

#include "type.h"

CNUM_BEGIN_

// A type as a value, whose own type is CNUM_TYPE. CNUM_STRUCT and CNUM_HOST are CNUM_ERR_TYPE,
// since neither names one type.
cnum_status cnum_from_type(cnum_value *out, cnum_type type);

// The cnum_type of the values that this type value describes. That of IntLiteral(3) is only
// CNUM_INT_LITERAL.
cnum_status cnum_to_type(cnum_type *out, const cnum_value *value);

// A String with a copy of these bytes, which need not be UTF-8.
cnum_status cnum_from_string(cnum_value *out, const char *text, size_t len);

// A String's bytes, followed by a NUL. They belong to the value, and last until it changes.
cnum_status cnum_to_string(const char **text, size_t *len, const cnum_value *value);

// The number of fields in a struct or a struct type, and 0 for any other value.
size_t cnum_field_count(const cnum_value *value);

// A field's name, and its value or type, in the order of declaration. The name ends in a NUL. Both
// belong to `value`, and last until it changes. Both are NULL past the last field.
const char *cnum_field_name(const cnum_value *value, size_t index);
const cnum_value *cnum_field_value(const cnum_value *value, size_t index);

CNUM_END_

#endif
