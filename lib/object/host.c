// The host's own types, and their values.

#include "object/host.h"

#include "text/say.h"

typedef struct {
    cn_type_object base;
    cnum_host_printer print;
    cnum_host_finalizer finalize;
    void *context;
    char name[];
} host_type;

typedef struct {
    cn_object object;
    cnum_value type;
    bool has_data; // uninit has none
    max_align_t data[];
} host_value;

// Two host types differ even if they have one name.
static bool is_itself(const cn_object *a, const cn_object *b) {
    return a == b;
}

static uint64_t hash_address(const cn_object *object) {
    return (uintptr_t)object;
}

static void write_name(cn_text *text, const cn_object *object) {
    cn_write_string(text, ((const host_type *)object)->name);
}

static const cn_methods host_type_methods = {
    .write = write_name, .identical = is_itself, .hash = hash_address};

static const host_type *type_of(const cn_object *object) {
    return (const host_type *)((const host_value *)object)->type.object;
}

static void destroy_host_value(cn_object *object) {
    host_value *value = (host_value *)object;
    const host_type *type = type_of(object);
    if (value->has_data && type->finalize != NULL) {
        type->finalize(value->data, type->context);
    }
    cn_release(&value->type);
}

static void write_host_value(cn_text *text, const cn_object *object) {
    const host_type *type = type_of(object);
    const void *data = ((const host_value *)object)->data;
    ptrdiff_t length = type->print != NULL ? type->print(NULL, 0, data, type->context) : -1;
    if (length < 0) {
        cn_say(text, "<%s>", type->name);
        return;
    }
    char *room = cn_text_room(text, (size_t)length + 1);
    if (room != NULL && type->print(room, (size_t)length + 1, data, type->context) == length) {
        text->length += (size_t)length;
    }
}

static void write_host_type(cn_text *text, const cn_object *object) {
    write_name(text, &type_of(object)->base.object);
}

static bool same_host_type(const cn_object *a, const cn_object *b) {
    return type_of(a) == type_of(b);
}

// Two objects are identical only if both are uninit.
static bool identical_host_values(const cn_object *a, const cn_object *b) {
    return same_host_type(a, b) && !((const host_value *)a)->has_data;
}

static const cn_methods host_value_methods = {destroy_host_value,    write_host_value,
                                              write_host_type,       same_host_type,
                                              identical_host_values, hash_address};

cnum_status cn_host_type_new(cnum_value *out, const char *name, size_t length,
                             cnum_host_printer print, cnum_host_finalizer finalize, void *context) {
    host_type *type = cn_object_new(&host_type_methods, sizeof(host_type) + length + 1);
    if (type == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    type->base.described = CNUM_HOST;
    type->print = print;
    type->finalize = finalize;
    type->context = context;
    cn_deliver(type->name, length + 1, name, length);
    cn_set_object(out, CNUM_TYPE, &type->base.object);
    return CNUM_OK;
}

static cnum_status make_value(cnum_value *out, const cnum_value *type, bool has_data,
                              const void *data, size_t size) {
    if (cn_methods_of(type) != &host_type_methods) {
        return CNUM_ERR_TYPE;
    }
    host_value *value = size < PTRDIFF_MAX / 2
                            ? cn_object_new(&host_value_methods, sizeof(host_value) + size)
                            : NULL;
    if (value == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    value->type = (cnum_value){0};
    cnum_copy(&value->type, type);
    value->has_data = has_data;
    if (size > 0) {
        memcpy(value->data, data, size);
    }
    cn_set_object(out, CNUM_HOST, &value->object);
    out->form |= has_data ? 0 : CN_UNINIT;
    return CNUM_OK;
}

cnum_status cnum_from_host(cnum_value *out, const cnum_value *type, const void *data, size_t size) {
    return make_value(out, type, true, data, size);
}

cnum_status cn_host_uninit(cnum_value *out, const cnum_value *type) {
    return make_value(out, type, false, NULL, 0);
}

const cnum_value *cn_host_type_of(const cnum_value *value) {
    return &((const host_value *)value->object)->type;
}

const void *cnum_host_data(const cnum_value *type, const cnum_value *value) {
    bool is_one = value->type == CNUM_HOST && !cn_is_uninit(value) &&
                  cnum_identical(type, cn_host_type_of(value));
    return is_one ? ((const host_value *)value->object)->data : NULL;
}
