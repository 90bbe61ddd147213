// The functions whose operation is chosen at run time.

#include "native.h"

#include "ops/table.h"

static bool read_setting(uint32_t *out, py_entry entry, PyObject *x) {
    if (entry == PY_FOLD_IEEE) {
        return py_as_env(x, out);
    }
    py_enumeration enumeration = entry == PY_APPLY           ? PY_MODE
                                 : entry == PY_FOLD_SIGNLESS ? PY_SIGNLESS
                                                             : PY_POLICY;
    return py_read_constant((int32_t *)out, enumeration, x);
}

// The arguments are an Op, a setting and the operands.
static PyObject *call(py_entry entry, PyObject *const *arguments, Py_ssize_t count) {
    py_request request = {.entry = entry,
                          .gives_pair = entry != PY_APPLY && entry != PY_FOLD_SIGNLESS};
    if (count < 2) {
        return PyErr_Format(PyExc_TypeError, "expected an Op, its setting and its operands");
    }
    if (!py_read_constant(&request.op, PY_OP, arguments[0]) ||
        !read_setting(&request.setting, entry, arguments[1])) {
        return NULL;
    }
    cn_row row = cn_row_of(request.op);
    Py_ssize_t given = count - 2;
    // A signless comparison may name the integer type of its result.
    bool may_add_type = entry == PY_FOLD_SIGNLESS && row.shape == CN_COMPARISON;
    if (given != row.arity && !(may_add_type && given == 3)) {
        return py_raise(CNUM_ERR_INVALID_ARGUMENT, "%s takes %d operand(s), not %zd",
                        cnum_op_name(request.op), (int)row.arity, given);
    }
    return py_operate_on(request, arguments[2], given > 1 ? arguments[3] : NULL,
                         given > 2 ? arguments[4] : NULL);
}

#define FUNCTION(name, entry)                                                                      \
    static PyObject *module_##name(PyObject *module, PyObject *const *arguments,                   \
                                   Py_ssize_t count) {                                             \
        (void)module;                                                                              \
        return call(entry, arguments, count);                                                      \
    }

FUNCTION(apply, PY_APPLY)
FUNCTION(run, PY_RUN)
FUNCTION(fold, PY_FOLD)
FUNCTION(fold_ieee, PY_FOLD_IEEE)
FUNCTION(fold_signless, PY_FOLD_SIGNLESS)

PyMethodDef py_fold_functions[] = {
    PY_METHOD(module, apply, METH_FASTCALL),         PY_METHOD(module, run, METH_FASTCALL),
    PY_METHOD(module, fold, METH_FASTCALL),          PY_METHOD(module, fold_ieee, METH_FASTCALL),
    PY_METHOD(module, fold_signless, METH_FASTCALL), {0},
};
