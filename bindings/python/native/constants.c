// The members of Python's enumerations, to and from the numbers of C.

#include "native.h"

// Calling an enumeration takes several times as long as an operation does, so the answers are kept.
enum { LEAST_KEPT = CNUM_ORDER_LESS, KEPT = 33 };

static struct {
    const char *name;
    PyObject *class;
    PyObject *members[KEPT];
} enumerations[PY_ENUMERATION_COUNT] = {
    [PY_OP] = {.name = "Op"},
    [PY_POLICY] = {.name = "Policy"},
    [PY_MODE] = {.name = "Mode"},
    [PY_KIND] = {.name = "Kind"},
    [PY_ORDER] = {.name = "Order"},
    [PY_CLASS] = {.name = "Class"},
    [PY_RAISED] = {.name = "Raised"},
    [PY_SIGNLESS] = {.name = "Signless"},
    [PY_SPELLING] = {.name = "Spelling"},
};

static PyObject *env_class, *rounding_class, *value_name;

bool py_import_constants(void) {
    for (size_t i = 0; i < CN_COUNT(enumerations); i++) {
        const char *module = i == PY_OP ? "carbonnum._op" : "carbonnum._enums";
        if ((enumerations[i].class = py_import(module, enumerations[i].name)) == NULL) {
            return false;
        }
    }
    return (env_class = py_import("carbonnum._enums", "Env")) != NULL &&
           (rounding_class = py_import("carbonnum._enums", "Rounding")) != NULL &&
           (value_name = PyUnicode_InternFromString("_value_")) != NULL;
}

// A member keeps its number under this name, and so does an Env.
static bool read_number(int32_t *out, PyObject *member) {
    PY_OWNED number = PyObject_GetAttr(member, value_name);
    *out = number != NULL ? (int32_t)PyLong_AsLong(number) : -1;
    return *out != -1 || PyErr_Occurred() == NULL;
}

bool py_read_constant(int32_t *out, py_enumeration enumeration, PyObject *x) {
    PyObject *class = enumerations[enumeration].class;
    if ((PyObject *)Py_TYPE(x) == class) {
        return read_number(out, x);
    }
    PY_OWNED member = PyObject_CallFunctionObjArgs(class, x, NULL);
    return member != NULL && read_number(out, member);
}

PyObject *py_constant(py_enumeration enumeration, int32_t number) {
    PyObject **member = &enumerations[enumeration].members[number - LEAST_KEPT];
    if (*member == NULL) {
        *member = PyObject_CallFunction(enumerations[enumeration].class, "i", (int)number);
    }
    return *member != NULL ? py_keep(*member) : NULL;
}

PyObject *py_flag(cnum_flag flag) {
    return flag == CNUM_FLAG_UNINIT ? py_keep(Py_None) : py_bool(flag == CNUM_FLAG_SET);
}

int py_as_env(PyObject *x, void *env) {
    PyObject *class = (PyObject *)Py_TYPE(x);
    int32_t number = 0;
    if (x != Py_None && class != rounding_class &&
        !PyObject_TypeCheck(x, (PyTypeObject *)env_class)) {
        py_refuse_object("expected an Env or a Rounding, not %U", x);
        return false;
    }
    if (x != Py_None && !read_number(&number, x)) {
        return false;
    }
    *(cnum_env *)env = (cnum_env)number;
    return true;
}

int py_as_u32(PyObject *x, void *n) {
    int beyond;
    long long number = PyLong_AsLongLongAndOverflow(x, &beyond);
    if (number < 0 || number > UINT32_MAX) {
        if (PyErr_Occurred() == NULL) {
            py_raise(CNUM_ERR_OUT_OF_RANGE, "expected a number from 0 to 2**32 - 1");
        }
        return false;
    }
    *(uint32_t *)n = (uint32_t)number;
    return true;
}
