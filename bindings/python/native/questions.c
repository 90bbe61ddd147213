// Questions about types, and the makers of sized types and pointers. _functions.py and _type.py
// give them their public forms.

#include "native.h"

static PyObject *module_make_type(PyObject *module, PyObject *arguments) {
    (void)module;
    int kind;
    PyObject *given;
    if (!PyArg_ParseTuple(arguments, "iO", &kind, &given)) {
        return NULL;
    }
    int beyond;
    long long width = PyLong_AsLongLongAndOverflow(given, &beyond);
    cnum_type code;
    if (width >= 0 && width <= UINT32_MAX &&
        cnum_type_make(&code, kind, (uint32_t)width) == CNUM_OK) {
        return py_new_type(code);
    }
    if (PyErr_Occurred() != NULL) {
        return NULL;
    }
    return kind == CNUM_KIND_FLOAT
               ? py_raise(CNUM_ERR_BAD_TYPE,
                          "the width must be 16, 32, 64, 80, or a multiple of 32 from 128 to 512")
               : py_raise(CNUM_ERR_BAD_TYPE, "the width must be from 1 to %d",
                          kind == CNUM_KIND_POINTER ? 64 : CNUM_MAX_WIDTH);
}

static PyObject *module_make_pointer(PyObject *module, PyObject *arguments) {
    (void)module;
    cnum_type type;
    unsigned long long array, size, length, offset;
    if (!PyArg_ParseTuple(arguments, "O&KKKK", py_as_type, &type, &array, &size, &length,
                          &offset)) {
        return NULL;
    }
    CN_VALUE(pointer);
    cnum_status status = cnum_from_array(&pointer, cn_width(type), array, size, length);
    if (status != CNUM_OK) {
        return py_raise(status, "a pointer of %u bits cannot address %llu elements of %llu bytes",
                        (unsigned)cn_width(type), length, size);
    }
    pointer.pointer.offset = offset & cn_mask(cn_width(type));
    return py_wrap(&pointer);
}

static PyObject *module_check(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *type, *source;
    cnum_type to;
    if (!PyArg_UnpackTuple(arguments, "check", 2, 2, &type, &source) || !py_as_type(type, &to)) {
        return NULL;
    }
    cnum_legality legality;
    bool is_exact;
    cnum_status status;
    char why[PY_SENTENCE] = "";
    if (py_is_type(source)) {
        status = cnum_check_conversion(&legality, &is_exact, to, py_code(source));
        cnum_explain_conversion(why, sizeof why, to, py_code(source));
    } else {
        CN_VALUE(room);
        const cnum_value *value = py_source(&room, type, source);
        if (value == NULL) {
            return NULL;
        }
        PyThreadState *thread = py_unlock_if(cn_footprint(value) > PY_FEW_BYTES);
        status = cnum_check_value_conversion(&legality, &is_exact, to, value);
        cnum_explain_value_conversion(why, sizeof why, to, value);
        py_lock(thread);
    }
    return status == CNUM_OK
               ? Py_BuildValue("iNN", (int)legality, py_bool(is_exact), py_str(why, strlen(why)))
               : py_refuse_type(status, "a conversion to %U cannot be checked", to);
}

static PyObject *module_result_type(PyObject *module, PyObject *arguments) {
    (void)module;
    PyObject *operation, *first, *second = Py_None;
    cnum_op op;
    cnum_type a, b, result;
    if (!PyArg_UnpackTuple(arguments, "result_type", 2, 3, &operation, &first, &second) ||
        !py_read_constant(&op, PY_OP, operation)) {
        return NULL;
    }
    bool has_second = second != Py_None;
    if (has_second != (cnum_op_arity(op) > 1)) {
        return py_raise(CNUM_ERR_INVALID_ARGUMENT, "%s takes %d operand(s), not %d",
                        cnum_op_name(op), 2 - has_second, 1 + has_second);
    }
    if (!py_as_type(first, &a) || !py_as_type(has_second ? second : first, &b)) {
        return NULL;
    }
    cnum_status status = cnum_result_type(&result, op, a, b);
    if (status != CNUM_OK) {
        return has_second
                   ? py_raise(status, "%s does not take %R and %R", cnum_op_name(op), first, second)
                   : py_raise(status, "%s does not take %R", cnum_op_name(op), first);
    }
    return py_new_type(result);
}

PyMethodDef py_question_functions[] = {
    PY_METHOD(module, make_type, METH_VARARGS),
    PY_METHOD(module, make_pointer, METH_VARARGS),
    PY_METHOD(module, check, METH_VARARGS),
    PY_METHOD(module, result_type, METH_VARARGS),
    {0},
};
