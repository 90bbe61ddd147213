// What the files of the extension share. It uses only the limited API of Python 3.10.
//
// The library is compiled into the extension, which therefore may read a value's private form. A
// function that fails sets a Python exception, and returns NULL or false.

#ifndef PY_NATIVE_H
#define PY_NATIVE_H

#define Py_LIMITED_API 0x030A0000
#include <Python.h>

#include "core/type.h"
#include "core/value.h"

#include "docs.h"

// ---- References

CN_INLINE void py_let_go(PyObject **object) {
    Py_XDECREF(*object);
}

// Declares a new reference, or NULL, that is dropped at the end of the block.
#define PY_OWNED __attribute__((cleanup(py_let_go))) PyObject *

// Use this for None, True and False too. With the headers of Python 3.12, Py_RETURN_NONE and its
// kin count no reference, and the wheel must also run where those objects are mortal.
CN_INLINE PyObject *py_keep(PyObject *object) {
    Py_INCREF(object);
    return object;
}

CN_INLINE PyObject *py_bool(bool truth) {
    return py_keep(truth ? Py_True : Py_False);
}

// What an operator answers when an operand was not taken.
CN_INLINE PyObject *py_not_taken(void) {
    return PyErr_Occurred() != NULL ? NULL : py_keep(Py_NotImplemented);
}

// ---- Other threads may run from py_unlock_if to py_lock

CN_INLINE PyThreadState *py_unlock_if(bool is_long) {
    return CN_UNLIKELY(is_long) ? PyEval_SaveThread() : NULL;
}

CN_INLINE void py_lock(PyThreadState *thread) {
    if (CN_UNLIKELY(thread != NULL)) {
        PyEval_RestoreThread(thread);
    }
}

// On fewer bytes than this, even a quadratic algorithm takes only microseconds.
enum { PY_FEW_BYTES = 1024 };

// ---- Methods. That of Value.sign is the function Value_sign, and its docstring comes from the stub.

#define PY_METHOD(owner, name, flags)                                                              \
    {#name, (PyCFunction)(void (*)(void))owner##_##name, flags, DOC_##owner##_##name}

#define PY_PROPERTY(owner, name) {#name, owner##_##name, NULL, DOC_##owner##_##name, NULL}

// ---- module.c

// Python's objects that the extension uses, and its own classes.
typedef struct {
    PyTypeObject *value, *type, *fraction;
    PyObject *error; // makes the exception for a status and a message
} py_classes;

extern py_classes py;

// An attribute of a module, which is imported.
PyObject *py_import(const char *module, const char *name);

// Makes a class, and adds it to the module.
PyTypeObject *py_add_class(PyObject *module, PyType_Spec *spec);

// Follows a call that may have filled MPFR's cache, so that the thread frees it when it ends.
void py_note_cache(void);

// ---- errors.c. Each raises, and returns NULL.

// The message is in the manner of PyUnicode_FromFormat.
CN_COLD PyObject *py_raise(cnum_status status, const char *pattern, ...);

// The same with `%U` for the name of x's class, or for the name of a type.
CN_COLD PyObject *py_refuse_object(const char *pattern, PyObject *x);
CN_COLD PyObject *py_refuse_type(cnum_status status, const char *pattern, cnum_type type);

// "this f32 has no numerator"
CN_COLD PyObject *py_lacks(cnum_status status, const cnum_value *value, const char *what);

// In the words of cnum_explain.
CN_COLD PyObject *py_explain(cnum_status status, cnum_op op, const cnum_value *a,
                             const cnum_value *b, const cnum_value *c);

// The room for a sentence of the library, which cuts huge values short.
enum { PY_SENTENCE = 1024 };

// ---- constants.c: the enumerations

typedef enum {
    PY_OP,
    PY_POLICY,
    PY_MODE,
    PY_KIND,
    PY_ORDER,
    PY_CLASS,
    PY_RAISED,
    PY_SIGNLESS,
    PY_SPELLING,
    PY_ENUMERATION_COUNT
} py_enumeration;

bool py_import_constants(void);

// The number of a member. As in Op(0), the number itself is taken too.
bool py_read_constant(int32_t *out, py_enumeration enumeration, PyObject *x);
PyObject *py_constant(py_enumeration enumeration, int32_t number);

// True, False, or None for uninit.
PyObject *py_flag(cnum_flag flag);

// Converters for PyArg_ParseTuple. The first takes an Env, a Rounding or None.
int py_as_env(PyObject *x, void *env);
int py_as_u32(PyObject *x, void *n);

// ---- value.c

typedef struct {
    PyObject ob_base;
    Py_hash_t hash; // -1 until it is asked for
    cnum_value value;
} py_value;

CN_INLINE bool py_is_value(PyObject *x) {
    return Py_TYPE(x) == py.value;
}

CN_INLINE cnum_value *py_content(PyObject *x) {
    return &((py_value *)x)->value;
}

bool py_add_value(PyObject *module);

// Most values live for one expression, so some that have died are kept for the next. Those of the
// second list also keep their limbs, which the library reuses for a result of about that size.
typedef struct {
    size_t count;
    py_value *values[32];
} py_spares;

extern py_spares py_spare_values[2];

// A Value for a result, which may hold any number until then. Its maker writes it once, and after
// that any thread may read it.
CN_INLINE PyObject *py_new_result(bool wants_limbs) {
    py_spares *spares = &py_spare_values[wants_limbs && py_spare_values[1].count > 0];
    py_value *x;
    if (CN_LIKELY(spares->count > 0)) {
        x = spares->values[--spares->count];
    } else if ((x = PyObject_Calloc(1, sizeof *x)) == NULL) {
        return PyErr_NoMemory();
    }
    x->hash = -1;
    return PyObject_Init(&x->ob_base, py.value);
}

CN_INLINE PyObject *py_new_value(void) {
    return py_new_result(false);
}

// A Value that shares a value's storage.
PyObject *py_wrap(const cnum_value *value);

// ---- type.c

typedef struct {
    PyObject ob_base;
    cnum_type code;
} py_type;

CN_INLINE bool py_is_type(PyObject *x) {
    return Py_TYPE(x) == py.type;
}

CN_INLINE cnum_type py_code(PyObject *x) {
    return ((py_type *)x)->code;
}

bool py_add_type(PyObject *module);
PyObject *py_new_type(cnum_type code);
PyObject *py_type_name(cnum_type code);

// A converter for PyArg_ParseTuple.
int py_as_type(PyObject *x, void *code);

// ---- integers.c

bool py_import_integers(void);

// An int or a Fraction, of exactly that class, as a literal.
bool py_read_large_int(cnum_value *out, PyObject *n, bool negative);
bool py_read_fraction(cnum_value *out, PyObject *fraction);

CN_INLINE bool py_read_int(cnum_value *out, PyObject *n) {
    int beyond;
    long long small = PyLong_AsLongLongAndOverflow(n, &beyond);
    if (CN_UNLIKELY(beyond != 0)) {
        return py_read_large_int(out, n, beyond < 0);
    }
    cn_set_small(out, small);
    return true;
}

// The same as a sign and a magnitude.
bool py_load_int(cn_big *out, PyObject *n);

// An integer of any type that is not uninit.
PyObject *py_int(const cnum_value *value);
PyObject *py_int_of_big(const cn_big *n);

// ---- operands.c
//
// Each gives a Value's own content, or else writes to `room`, which the caller clears.

// NULL with no exception if x is neither a Value nor a number.
const cnum_value *py_other_number(cnum_value *room, PyObject *x);

CN_INLINE const cnum_value *py_number(cnum_value *room, PyObject *x) {
    if (CN_LIKELY(py_is_value(x))) {
        return py_content(x);
    }
    return !PyLong_CheckExact(x) ? py_other_number(room, x) : py_read_int(room, x) ? room : NULL;
}

// Also takes a str and a Type, and refuses all else.
const cnum_value *py_operand(cnum_value *room, PyObject *x);

// What `to(x)` converts. There a float counts as a literal.
const cnum_value *py_source(cnum_value *room, PyObject *to, PyObject *x);

// ---- operate.c

typedef enum { PY_APPLY, PY_RUN, PY_FOLD, PY_FOLD_IEEE, PY_FOLD_SIGNLESS } py_entry;

typedef struct {
    cnum_op op;
    uint32_t setting; // the mode, policy, environment or flags
    py_entry entry;
    bool gives_pair; // with the overflow flag or the exceptions
} py_request;

CN_INLINE py_request py_bare(cnum_op op) {
    return (py_request){op, CNUM_MODE_DEVELOPMENT, PY_APPLY, false};
}

// Operands that the operation lacks are NULL.
PyObject *py_operate(py_request request, const cnum_value *a, const cnum_value *b,
                     const cnum_value *c);

// The same on up to three objects.
PyObject *py_operate_on(py_request request, PyObject *a, PyObject *b, PyObject *c);

// The implicit conversion.
PyObject *py_convert(cnum_type to, const cnum_value *value);

// Whether other threads should run meanwhile.
bool py_is_long(cnum_op op, const cnum_value *a, const cnum_value *b, const cnum_value *c);

// ---- text.c. A String may hold any bytes, and those that are not UTF-8 become lone surrogates.

typedef struct {
    const char *start;
    size_t length;
    PyObject *owner; // or NULL, if the bytes last as long as the str does
} py_text;

CN_INLINE void py_drop_text(py_text *text) {
    Py_XDECREF(text->owner);
}

#define PY_TEXT(name) py_text name __attribute__((cleanup(py_drop_text))) = {NULL, 0, NULL}

bool py_read_text(py_text *out, PyObject *x);

// A converter for PyArg_ParseTuple, from bytes. Its own `y#` would tie the wheel to one side of
// 3.13.
int py_as_bytes(PyObject *x, void *text);

PyObject *py_str(const char *start, size_t length);

// The contents of a String that is not uninit, and the spelled-out type of any value.
PyObject *py_string(const cnum_value *value);
PyObject *py_type_of(const cnum_value *value);

// ---- The parts of Value and of the module that the other files hold

extern PyType_Slot py_operator_slots[], py_number_slots[], py_text_slots[], py_bit_slots[];
extern PyMethodDef py_operation_methods[], py_number_methods[], py_text_methods[], py_bit_methods[],
    py_part_methods[];
extern PyMethodDef py_fold_functions[], py_parse_functions[], py_question_functions[],
    py_array_functions[];

PyObject *py_compare(PyObject *self, PyObject *other, int comparison);
Py_hash_t py_hash(PyObject *self);
bool py_add_evaluator(PyObject *module);

#endif
