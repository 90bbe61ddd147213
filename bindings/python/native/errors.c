// Raising the exceptions of _errors.py.

#include "native.h"

#include <stdarg.h>

PyObject *py_raise(cnum_status status, const char *pattern, ...) {
    va_list arguments;
    va_start(arguments, pattern);
    PY_OWNED message = PyUnicode_FromFormatV(pattern, arguments);
    va_end(arguments);
    PY_OWNED error =
        message != NULL ? PyObject_CallFunction(py.error, "iO", (int)status, message) : NULL;
    if (error != NULL) {
        PyErr_SetObject((PyObject *)Py_TYPE(error), error);
    }
    return NULL;
}

PyObject *py_refuse_object(const char *pattern, PyObject *x) {
    PY_OWNED name = PyObject_GetAttrString((PyObject *)Py_TYPE(x), "__name__");
    PY_OWNED text = name != NULL ? PyObject_Str(name) : NULL;
    return text != NULL ? py_raise(CNUM_ERR_TYPE, pattern, text) : NULL;
}

PyObject *py_refuse_type(cnum_status status, const char *pattern, cnum_type type) {
    PY_OWNED name = py_type_name(type);
    return name != NULL ? py_raise(status, pattern, name) : NULL;
}

PyObject *py_lacks(cnum_status status, const cnum_value *value, const char *what) {
    PY_OWNED type = py_type_of(value);
    const char *state = cn_is_uninit(value) ? "an uninit" : "this";
    return type != NULL ? py_raise(status, "%s %U has no %s", state, type, what) : NULL;
}

PyObject *py_explain(cnum_status status, cnum_op op, const cnum_value *a, const cnum_value *b,
                     const cnum_value *c) {
    char why[PY_SENTENCE];
    bool has_words = cnum_explain(why, sizeof why, status, op, a, b, c) >= 0;
    return py_raise(status, "%s", has_words ? why : cnum_status_name(status));
}
