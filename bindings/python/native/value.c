// The class Value: making one, freeing it, and what it says of itself.

#include "native.h"

py_spares py_spare_values[2];

static bool has_limbs_to_spare(const cnum_value *value) {
    return value->object->methods == NULL && value->object->footprint <= (size_t)32 * 1024 &&
           cn_is_sole_owner(value->object) &&
           py_spare_values[1].count < CN_COUNT(py_spare_values[1].values);
}

static void free_value(PyObject *self) {
    PyObject *class = (PyObject *)Py_TYPE(self);
    cnum_value *value = py_content(self);
    if (CN_UNLIKELY(cn_is_counted(value)) && !has_limbs_to_spare(value)) {
        cnum_clear(value);
    }
    py_spares *spares = &py_spare_values[cn_is_counted(value)];
    if (CN_LIKELY(spares->count < CN_COUNT(spares->values))) {
        spares->values[spares->count++] = (py_value *)self;
    } else {
        PyObject_Free(self);
    }
    Py_DECREF(class);
}

PyObject *py_wrap(const cnum_value *value) {
    PyObject *copy = py_new_value();
    if (copy != NULL) {
        cnum_copy(py_content(copy), value);
    }
    return copy;
}

static PyObject *Value_new(PyTypeObject *class, PyObject *arguments, PyObject *keywords) {
    (void)class;
    if (Py_SIZE(arguments) != 1 || (keywords != NULL && PyDict_Size(keywords) > 0)) {
        return PyErr_Format(PyExc_TypeError, "Value() takes one argument, with no keyword");
    }
    PyObject *x = PyTuple_GetItem(arguments, 0);
    if (py_is_value(x)) {
        return py_keep(x);
    }
    PY_OWNED made = py_new_value();
    return made != NULL && py_operand(py_content(made), x) != NULL ? py_keep(made) : NULL;
}

static PyObject *Value___copy__(PyObject *self, PyObject *unused) {
    (void)unused;
    return py_keep(self);
}

static PyObject *Value___deepcopy__(PyObject *self, PyObject *memo) {
    (void)memo;
    return py_keep(self);
}

static PyObject *Value_type(PyObject *self, void *unused) {
    (void)unused;
    return py_new_type(py_content(self)->type);
}

static PyObject *Value_is_uninit(PyObject *self, PyObject *unused) {
    (void)unused;
    return py_bool(cn_is_uninit(py_content(self)));
}

static PyObject *Value_same_type(PyObject *self, PyObject *other) {
    CN_VALUE(room);
    const cnum_value *b = py_operand(&room, other);
    return b != NULL ? py_bool(cnum_same_type(py_content(self), b)) : NULL;
}

static PyObject *Value_identical(PyObject *self, PyObject *other) {
    CN_VALUE(room);
    const cnum_value *b = py_operand(&room, other);
    return b != NULL ? py_bool(cnum_identical(py_content(self), b)) : NULL;
}

// ---- The classes of `numbers`
//
// Whether a Value is an Integral depends on what it holds, yet type(x) is Value for them all.
// isinstance also asks for x.__class__, so that gives a subclass which is registered.

static struct {
    uint32_t kinds;
    const char *name;
    PyObject *class;
} towers[] = {
    {CN_INTEGERS, "Integral", NULL},
    {CN_REAL_LITERALS, "Rational", NULL},
    {CN_FLOATS, "Real", NULL},
};

static PyObject *Value_class(PyObject *self, void *unused) {
    (void)unused;
    for (size_t i = 0; i < CN_COUNT(towers); i++) {
        if (cn_require(py_content(self), towers[i].kinds) == CNUM_OK) {
            return py_keep(towers[i].class);
        }
    }
    return py_keep((PyObject *)py.value);
}

static bool register_numbers(void) {
    for (size_t i = 0; i < CN_COUNT(towers); i++) {
        PY_OWNED tower = py_import("numbers", towers[i].name);
        PY_OWNED class =
            tower != NULL ? PyObject_CallFunction((PyObject *)&PyType_Type, "s(O){s()ss}", "Value",
                                                  py.value, "__slots__", "__module__", "carbonnum")
                          : NULL;
        towers[i].class = class != NULL ? PyObject_CallMethod(tower, "register", "O", class) : NULL;
        if (towers[i].class == NULL) {
            return false;
        }
    }
    return true;
}

// ---- Putting the class together

static PyMethodDef methods[] = {
    PY_METHOD(Value, __copy__, METH_NOARGS),  PY_METHOD(Value, __deepcopy__, METH_O),
    PY_METHOD(Value, is_uninit, METH_NOARGS), PY_METHOD(Value, same_type, METH_O),
    PY_METHOD(Value, identical, METH_O),      {0},
};

static PyGetSetDef properties[] = {
    PY_PROPERTY(Value, type),
    {"__class__", Value_class, NULL, NULL, NULL},
    {0},
};

static PyType_Slot own_slots[] = {
    {Py_tp_doc, DOC_Value},      {Py_tp_new, Value_new},
    {Py_tp_dealloc, free_value}, {Py_tp_richcompare, py_compare},
    {Py_tp_hash, py_hash},       {Py_tp_methods, methods},
    {Py_tp_getset, properties},  {0},
};

static bool add_methods(PyMethodDef *method) {
    for (; method->ml_name != NULL; method++) {
        PY_OWNED descriptor = PyDescr_NewMethod(py.value, method);
        if (descriptor == NULL ||
            PyObject_SetAttrString((PyObject *)py.value, method->ml_name, descriptor) != 0) {
            return false;
        }
    }
    return true;
}

bool py_add_value(PyObject *module) {
    const PyType_Slot *const parts[] = {own_slots, py_operator_slots, py_number_slots,
                                        py_text_slots, py_bit_slots};
    PyType_Slot slots[Py_am_send + 1] = {{0}}; // as many as there are kinds of slot
    size_t count = 0;
    for (size_t i = 0; i < CN_COUNT(parts); i++) {
        for (const PyType_Slot *slot = parts[i]; slot->slot != 0; slot++) {
            slots[count++] = *slot;
        }
    }
    PyType_Spec spec = {"carbonnum.Value", sizeof(py_value), 0,
                        Py_TPFLAGS_DEFAULT | Py_TPFLAGS_BASETYPE, slots};
    return (py.value = py_add_class(module, &spec)) != NULL && add_methods(py_operation_methods) &&
           add_methods(py_number_methods) && add_methods(py_text_methods) &&
           add_methods(py_bit_methods) && add_methods(py_part_methods) && register_numbers();
}
