// Running an operation. Every operator, method and function ends in py_operate.

#include "native.h"

#include "float/functions.h"
#include "rules/budget.h"

// In the evaluator's units, this is about ten microseconds. Giving up the GIL takes a twentieth of
// one.
enum { LONG_WORK = 20000 };

// Whether MPFR computes it, and may leave something in its cache.
static bool is_function_of_floats(cnum_op op, const cnum_value *a, const cnum_value *b) {
    return op == CNUM_OP_POW ? cn_is(a->type, CN_FLOATS) || cn_is(b->type, CN_FLOATS)
                             : op > CNUM_OP_POW && cn_is_function(op);
}

// Of the operations on small operands, only a power and a mathematical function can take long.
static bool may_be_long(cnum_op op, const cnum_value *a, const cnum_value *b) {
    if (op != CNUM_OP_POW) {
        return is_function_of_floats(op, a, b);
    }
    return b->form > CN_FORM_UNSIGNED_WORD || (cn_word(b) > 8 && !cn_is_integer_form(a->form));
}

bool py_is_long(cnum_op op, const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    b = b != NULL ? b : a;
    c = c != NULL ? c : a;
    return (cn_footprint(a) + cn_footprint(b) > PY_FEW_BYTES || cn_footprint(c) > PY_FEW_BYTES ||
            may_be_long(op, a, b)) &&
           cn_operation_work(op, CNUM_POLICY_WRAP, (cn_operands){a, b, c}) >= LONG_WORK;
}

// `report` gets the overflow flag or the exceptions.
static cnum_status enter(cnum_value *out, uint32_t *report, py_request r, const cnum_value *a,
                         const cnum_value *b, const cnum_value *c) {
    cnum_flag *flag = (cnum_flag *)report;
    cnum_policy policy = (cnum_policy)r.setting;
    switch (r.entry) {
    case PY_APPLY: return cnum_apply(out, r.op, (cnum_mode)r.setting, a, b, c);
    case PY_FOLD_IEEE: return cnum_fold_ieee(out, report, r.op, r.setting, a, b, c);
    case PY_FOLD_SIGNLESS: return cnum_fold_signless(out, r.op, r.setting, a, b, c);
    default:
        // The trap handler belongs to the process, and cnum_fold never calls it.
        return r.entry == PY_FOLD || policy == CNUM_POLICY_TRAP
                   ? cnum_fold(out, flag, r.op, policy, a, b, c)
                   : cnum_run(out, flag, r.op, policy, a, b, c);
    }
}

// cnum_explain speaks of Carbon's rules, and signless folding has others.
static CN_COLD PyObject *refuse_signless(cnum_status status, cnum_op op, const cnum_value *a,
                                         const cnum_value *b) {
    const char *name = cnum_op_name(op);
    switch (status) {
    case CNUM_ERR_INVALID_ARGUMENT: return py_raise(status, "these flags do not apply to %s", name);
    case CNUM_ERR_DIVISION_BY_ZERO: return py_raise(status, "the divisor of %s is zero", name);
    case CNUM_ERR_UNDEFINED: return py_raise(status, "the divisor of %s is uninit", name);
    case CNUM_ERR_OVERFLOW:
        return py_raise(status, "%s of the least signed value by -1 overflows", name);
    case CNUM_ERR_TYPE: break;
    default: return py_raise(status, "signless %s fails: %s", name, cnum_status_name(status));
    }
    PY_OWNED first = py_type_of(a);
    PY_OWNED second = first == NULL || b == NULL ? NULL
                      : b->form == CN_FORM_TYPE  ? py_type_name(b->named_type)
                                                 : py_type_of(b);
    if (PyErr_Occurred() != NULL) {
        return NULL;
    }
    return py_raise(status,
                    "signless %s does not take %U%s%V; its integers are sized, of one width", name,
                    first, second != NULL ? " and " : "", second, "");
}

static CN_COLD PyObject *refuse(cnum_status status, py_request r, const cnum_value *a,
                                const cnum_value *b, const cnum_value *c) {
    if (r.entry == PY_FOLD_SIGNLESS) {
        return refuse_signless(status, r.op, a, b);
    }
    cnum_type plain;
    if (r.entry == PY_FOLD_IEEE && status == CNUM_ERR_TYPE &&
        cnum_result_type(&plain, r.op, a->type, b != NULL ? b->type : a->type) == CNUM_OK &&
        cn_require(a, CN_FLOATS) == CNUM_ERR_TYPE) {
        return py_raise(status, "in an environment, an operand of %s must be a float",
                        cnum_op_name(r.op));
    }
    return py_explain(status, r.op, a, b, c);
}

PyObject *py_operate(py_request request, const cnum_value *a, const cnum_value *b,
                     const cnum_value *c) {
    PyObject *result = py_new_result(cn_is_counted(a) || (b != NULL && cn_is_counted(b)));
    if (result == NULL) {
        return NULL;
    }
    uint32_t report = 0;
    PyThreadState *thread = py_unlock_if(py_is_long(request.op, a, b, c));
    cnum_status status = enter(py_content(result), &report, request, a, b, c);
    py_lock(thread);
    if (is_function_of_floats(request.op, a, b)) {
        py_note_cache();
    }
    if (CN_LIKELY(status == CNUM_OK && !request.gives_pair)) {
        return result;
    }
    PY_OWNED value = result;
    if (status != CNUM_OK) {
        return refuse(status, request, a, b, c);
    }
    PY_OWNED second = request.entry == PY_FOLD_IEEE ? py_constant(PY_RAISED, (int32_t)report)
                                                    : py_flag((cnum_flag)report);
    return second != NULL ? PyTuple_Pack(2, value, second) : NULL;
}

// An operand that the operation lacks stays NULL.
CN_INLINE bool read_operand(const cnum_value **out, cnum_value *room, PyObject *x) {
    *out = x == NULL                                ? NULL
           : py_is_value(x) || PyLong_CheckExact(x) ? py_number(room, x)
                                                    : py_operand(room, x);
    return x == NULL || *out != NULL;
}

PyObject *py_operate_on(py_request request, PyObject *a, PyObject *b, PyObject *c) {
    CN_VALUE(first);
    CN_VALUE(second);
    CN_VALUE(third);
    const cnum_value *x, *y, *z;
    return read_operand(&x, &first, a) && read_operand(&y, &second, b) &&
                   read_operand(&z, &third, c)
               ? py_operate(request, x, y, z)
               : NULL;
}

PyObject *py_convert(cnum_type to, const cnum_value *value) {
    CN_VALUE(type);
    cnum_status status = cnum_from_type(&type, to);
    return status == CNUM_OK ? py_operate(py_bare(CNUM_OP_CONVERT), value, &type, NULL)
                             : py_refuse_type(status, "%U does not name one type", to);
}
