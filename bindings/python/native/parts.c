// What a value is made of: its order and class, a float's parts, its bytes, fields and offset.

#include "native.h"

static PyObject *Value_compare(PyObject *self, PyObject *other) {
    CN_VALUE(room);
    const cnum_value *a = py_content(self), *b = py_operand(&room, other);
    if (b == NULL) {
        return NULL;
    }
    cnum_order order;
    PyThreadState *thread = py_unlock_if(py_is_long(CNUM_OP_LT, a, b, NULL));
    cnum_status status = cnum_compare(&order, a, b);
    py_lock(thread);
    return status == CNUM_OK ? py_constant(PY_ORDER, order)
                             : py_explain(status, CNUM_OP_LT, a, b, NULL);
}

static PyObject *Value_total_order(PyObject *self, PyObject *other) {
    CN_VALUE(room);
    const cnum_value *b = py_operand(&room, other);
    if (b == NULL) {
        return NULL;
    }
    cnum_order order;
    cnum_status status = cnum_total_order(&order, py_content(self), b);
    return status == CNUM_OK ? py_constant(PY_ORDER, order)
                             : py_raise(status, "the total order is of two floats of one type");
}

static PyObject *Value_sign(PyObject *self, PyObject *unused) {
    (void)unused;
    cnum_order order;
    cnum_status status = cnum_sign(&order, py_content(self));
    return status == CNUM_OK ? py_constant(PY_ORDER, order)
                             : py_lacks(status, py_content(self), "sign");
}

static PyObject *Value_classify(PyObject *self, PyObject *unused) {
    (void)unused;
    cnum_class class;
    cnum_status status = cnum_classify(&class, py_content(self));
    return status == CNUM_OK ? py_constant(PY_CLASS, class)
                             : py_lacks(status, py_content(self), "class");
}

static PyObject *Value_frexp(PyObject *self, PyObject *unused) {
    (void)unused;
    CN_VALUE(fraction);
    int32_t exponent;
    cnum_status status = cnum_frexp(&fraction, &exponent, py_content(self));
    return status == CNUM_OK ? Py_BuildValue("Ni", py_wrap(&fraction), (int)exponent)
                             : py_lacks(status, py_content(self), "fraction from 0.5 up to 1");
}

static PyObject *Value_nan_payload(PyObject *self, PyObject *unused) {
    (void)unused;
    CN_VALUE(payload);
    cnum_status status = cnum_nan_payload(&payload, py_content(self));
    return status == CNUM_OK ? py_int(&payload)
                             : py_lacks(status, py_content(self), "payload, as only a NaN does");
}

static PyObject *Value_to_bytes(PyObject *self, PyObject *unused) {
    (void)unused;
    size_t size;
    cnum_status status = cnum_byte_size(&size, py_content(self));
    PY_OWNED bytes = status == CNUM_OK ? PyBytes_FromStringAndSize(NULL, (Py_ssize_t)size) : NULL;
    if (bytes != NULL) {
        status = cnum_to_bytes(PyBytes_AsString(bytes), size, py_content(self));
    }
    return status != CNUM_OK ? py_lacks(status, py_content(self), "byte encoding")
           : bytes != NULL   ? py_keep(bytes)
                             : NULL;
}

static PyObject *Value_fields(PyObject *self, PyObject *unused) {
    (void)unused;
    const cnum_value *a = py_content(self);
    PY_OWNED fields = PyDict_New();
    for (size_t i = 0; fields != NULL && i < cnum_field_count(a); i++) {
        PY_OWNED field = py_wrap(cnum_field_value(a, i));
        if (field == NULL || PyDict_SetItemString(fields, cnum_field_name(a, i), field) != 0) {
            return NULL;
        }
    }
    return fields != NULL ? py_keep(fields) : NULL;
}

static PyObject *Value__named_type(PyObject *self, PyObject *unused) {
    (void)unused;
    const cnum_value *a = py_content(self);
    return a->form == CN_FORM_TYPE ? py_new_type(a->named_type) : py_keep(Py_None);
}

static PyObject *Value__pointer(PyObject *self, PyObject *unused) {
    (void)unused;
    const cnum_value *a = py_content(self);
    cnum_status status = cn_require(a, CN_POINTERS);
    if (status != CNUM_OK) {
        return py_lacks(status, a, "offset");
    }
    typedef unsigned long long number;
    return Py_BuildValue("KKKK", (number)a->pointer.array, (number)a->pointer.element_size,
                         (number)a->pointer.length, (number)a->pointer.offset);
}

PyMethodDef py_part_methods[] = {
    PY_METHOD(Value, compare, METH_O),
    PY_METHOD(Value, total_order, METH_O),
    PY_METHOD(Value, sign, METH_NOARGS),
    PY_METHOD(Value, classify, METH_NOARGS),
    PY_METHOD(Value, frexp, METH_NOARGS),
    PY_METHOD(Value, nan_payload, METH_NOARGS),
    PY_METHOD(Value, to_bytes, METH_NOARGS),
    PY_METHOD(Value, fields, METH_NOARGS),
    PY_METHOD(Value, _named_type, METH_NOARGS),
    PY_METHOD(Value, _pointer, METH_NOARGS),
    {0},
};
