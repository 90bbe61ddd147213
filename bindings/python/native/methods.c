// Every operation and policy as a method of Value: a.add_wrap(b) is cnum_add_wrap.

#include "native.h"

#include "ops/table.h"

// A method in an environment takes that after its operands.
static PyObject *call(py_request request, const char *name, PyObject *self,
                      PyObject *const *arguments, Py_ssize_t count) {
    Py_ssize_t operands = cn_row_of(request.op).arity - 1;
    bool takes_env = request.entry == PY_FOLD_IEEE;
    if (CN_UNLIKELY(count != operands + takes_env)) {
        return PyErr_Format(PyExc_TypeError, "Value.%s() takes %zd argument(s), not %zd", name,
                            operands + takes_env, count);
    }
    if (takes_env && !py_as_env(arguments[operands], &request.setting)) {
        return NULL;
    }
    return py_operate_on(request, self, operands > 0 ? arguments[0] : NULL,
                         operands > 1 ? arguments[1] : NULL);
}

// The last three fields of a request.
#define BARE CNUM_MODE_DEVELOPMENT, PY_APPLY, false
#define WRAP CNUM_POLICY_WRAP, PY_RUN, false
#define CHECKED CNUM_POLICY_CHECKED, PY_RUN, true
#define TRAP CNUM_POLICY_TRAP, PY_RUN, false
#define UNCHECKED CNUM_POLICY_UNCHECKED, PY_RUN, false
#define SATURATE CNUM_POLICY_SATURATE, PY_RUN, false
#define IEEE 0, PY_FOLD_IEEE, true

#define METHOD(name, OP, RULE)                                                                     \
    static PyObject *Value_##name(PyObject *self, PyObject *const *arguments, Py_ssize_t count) {  \
        return call((py_request){CNUM_OP_##OP, RULE}, #name, self, arguments, count);              \
    }
#include "methods.def"

PyMethodDef py_operation_methods[] = {
#define METHOD(name, OP, RULE) PY_METHOD(Value, name, METH_FASTCALL),
#include "methods.def"
    {0},
};
