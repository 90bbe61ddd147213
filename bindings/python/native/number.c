// A value as one of Python's numbers: bool(), int(), float() and the roundings.

#include "native.h"

#include "convert/convert.h"
#include "literal/literal.h"

static int Value_bool(PyObject *self) {
    const cnum_value *a = py_content(self);
    if (CN_LIKELY(a->form <= CN_FORM_UNSIGNED_WORD)) {
        return cn_word(a) != 0;
    }
    if (cn_is_uninit(a)) {
        py_lacks(CNUM_ERR_UNDEFINED, a, "value");
        return -1;
    }
    if (cn_is(a->type, CN_LITERALS)) {
        return cn_literal_sign(a) != CNUM_ORDER_EQUAL;
    }
    cnum_order sign;
    if (cn_is(a->type, CN_NUMBERS) && cnum_sign(&sign, a) == CNUM_OK) {
        return sign != CNUM_ORDER_EQUAL;
    }
    const char *start;
    size_t length;
    return cnum_to_string(&start, &length, a) != CNUM_OK || length > 0;
}

static PyObject *Value_index(PyObject *self) {
    cnum_status status = cn_require(py_content(self), CN_INTEGERS);
    return status == CNUM_OK ? py_int(py_content(self))
                             : py_lacks(status, py_content(self), "integer value");
}

static PyObject *round_to_int(const cnum_value *a, cnum_env direction) {
    cnum_status status = cn_require(a, CN_NUMBERS | CN_BOOLS);
    if (status == CNUM_OK && cn_is(a->type, CN_INTEGERS | CN_BOOLS)) {
        return py_int(a);
    }
    CN_VALUE(whole);
    if (status == CNUM_OK) {
        bool is_exact;
        PyThreadState *thread = py_unlock_if(cn_footprint(a) > PY_FEW_BYTES);
        status = cn_is_float_form(a->form)
                     ? cnum_convert_ieee(&whole, NULL, direction, CNUM_INT_LITERAL, a)
                     : cn_round_to_exact(&whole, &is_exact, direction, CNUM_INT_LITERAL, a, false);
        py_lock(thread);
    }
    return status == CNUM_OK ? py_int(&whole) : py_lacks(status, a, "integer value");
}

static PyObject *Value_int(PyObject *self) {
    return round_to_int(py_content(self), CNUM_ENV_TOWARD_ZERO);
}

static PyObject *Value___trunc__(PyObject *self, PyObject *unused) {
    (void)unused;
    return round_to_int(py_content(self), CNUM_ENV_TOWARD_ZERO);
}

static PyObject *Value___floor__(PyObject *self, PyObject *unused) {
    (void)unused;
    return round_to_int(py_content(self), CNUM_ENV_DOWN);
}

static PyObject *Value___ceil__(PyObject *self, PyObject *unused) {
    (void)unused;
    return round_to_int(py_content(self), CNUM_ENV_UP);
}

static PyObject *Value___round__(PyObject *self, PyObject *arguments) {
    PyObject *digits = Py_None;
    if (!PyArg_UnpackTuple(arguments, "__round__", 0, 1, &digits)) {
        return NULL;
    }
    cnum_status status = cn_require(py_content(self), CN_NUMBERS | CN_BOOLS);
    if (digits == Py_None || status != CNUM_OK) {
        return round_to_int(py_content(self), CNUM_ENV_NEAREST_EVEN);
    }
    PY_OWNED plain = PyObject_CallMethod(self, "to_python", NULL);
    return plain != NULL ? PyObject_CallMethod(plain, "__round__", "(O)", digits) : NULL;
}

static PyObject *Value_float(PyObject *self) {
    double x;
    cnum_status status = cnum_to_double(&x, py_content(self));
    return status == CNUM_OK ? PyFloat_FromDouble(x)
                             : py_lacks(status, py_content(self), "value as a Python float");
}

static PyObject *Value_as_integer_ratio(PyObject *self, PyObject *unused) {
    (void)unused;
    CN_VALUE(holder);
    CN_BIG(top);
    CN_BIG(bottom);
    cnum_status status = cn_exact_ratio(&top, &bottom, &holder, py_content(self));
    if (status != CNUM_OK) {
        return py_lacks(status, py_content(self), "exact value");
    }
    PY_OWNED numerator = py_int_of_big(&top);
    PY_OWNED denominator = numerator != NULL ? py_int_of_big(&bottom) : NULL;
    return denominator != NULL ? PyTuple_Pack(2, numerator, denominator) : NULL;
}

PyType_Slot py_number_slots[] = {
    {Py_nb_bool, Value_bool},
    {Py_nb_index, Value_index},
    {Py_nb_int, Value_int},
    {Py_nb_float, Value_float},
    {0},
};

PyMethodDef py_number_methods[] = {
    PY_METHOD(Value, __trunc__, METH_NOARGS),        PY_METHOD(Value, __floor__, METH_NOARGS),
    PY_METHOD(Value, __ceil__, METH_NOARGS),         PY_METHOD(Value, __round__, METH_VARARGS),
    PY_METHOD(Value, as_integer_ratio, METH_NOARGS), {0},
};
