// Python's comparisons, which are of exact values whatever the types. Carbon's convert first.

#include "native.h"

#include "convert/quick.h"
#include "literal/literal.h"
#include "ops/operate.h"

static cnum_order reversed(cnum_order order) {
    return order == CNUM_ORDER_UNORDERED ? order : -order;
}

// The widest format holds the values of all the others.
static cnum_status order_floats(cnum_order *out, const cnum_value *a, const cnum_value *b) {
    if (cnum_compare(out, a, b) == CNUM_OK) {
        return CNUM_OK;
    }
    CN_VALUE(wide);
    CN_TRY(cnum_convert(&wide, cn_type(CNUM_KIND_FLOAT, CN_MAX_FLOAT_WIDTH), a));
    return cnum_compare(out, &wide, b);
}

// No float lies between n and its truncation to the float's format, so that stands in for it. The
// float's own exact value may have millions of bits.
static cnum_status order_float_and_exact(cnum_order *out, const cnum_value *x,
                                         const cnum_value *n) {
    CN_VALUE(truncated);
    cnum_exceptions raised;
    cnum_type type = cn_is_scale(x->type) ? CNUM_F64 : x->type; // a scale has no zero and no sign
    CN_TRY(cnum_convert_ieee(&truncated, &raised, CNUM_ENV_TOWARD_ZERO, type, n));
    CN_TRY(cnum_compare(out, x, &truncated));
    if (*out == CNUM_ORDER_EQUAL && raised != 0) {
        *out = -cn_sign(n);
    }
    return CNUM_OK;
}

// Two numbers.
static cnum_status order_numbers(cnum_order *out, const cnum_value *a, const cnum_value *b) {
    bool a_is_float = cn_is(a->type, CN_FLOATS);
    if (a_is_float) {
        return cn_is(b->type, CN_FLOATS) ? order_floats(out, a, b)
                                         : order_float_and_exact(out, a, b);
    }
    if (cn_is(b->type, CN_FLOATS)) {
        CN_TRY(order_float_and_exact(out, b, a));
        *out = reversed(*out);
        return CNUM_OK;
    }
    if (a->type != CNUM_REAL_LITERAL && b->type != CNUM_REAL_LITERAL) {
        return cn_order_of(out, a, b);
    }
    if (cn_is(a->type, CN_LITERALS) && cn_is(b->type, CN_LITERALS)) {
        return cn_literal_compare(out, a, b);
    }
    CN_VALUE(literal);
    bool a_is_sized = cn_is(b->type, CN_LITERALS);
    CN_TRY(cnum_convert_wrap(&literal, CNUM_INT_LITERAL, a_is_sized ? a : b));
    return a_is_sized ? cnum_compare(out, &literal, b) : cnum_compare(out, a, &literal);
}

// As in Python, a bool is 0 or 1.
static const cnum_value *as_number(const cnum_value *a) {
    static const cnum_value bits[] = {{.small = 0}, {.small = 1}};
    return a->form == CN_FORM_BOOL ? &bits[cn_word(a)] : a;
}

static bool is_number(const cnum_value *a) {
    return cn_require(a, CN_NUMBERS | CN_BOOLS) == CNUM_OK;
}

static PyObject *answer(cnum_order order, int comparison) {
    enum { LESS = 1, EQUAL = 2, GREATER = 4, UNORDERED = 8 };
    static const uint8_t holds_for[] = {
        [Py_LT] = LESS,    [Py_LE] = LESS | EQUAL,    [Py_EQ] = EQUAL,
        [Py_GT] = GREATER, [Py_GE] = GREATER | EQUAL, [Py_NE] = LESS | GREATER | UNORDERED,
    };
    return py_bool(holds_for[comparison] >> (order - CNUM_ORDER_LESS) & 1);
}

static CN_NOINLINE PyObject *compare_values(const cnum_value *a, const cnum_value *b,
                                            int comparison) {
    if (!is_number(a) || !is_number(b)) {
        const cnum_value *other = is_number(a) ? b : a;
        return comparison == Py_EQ || comparison == Py_NE
                   ? py_bool(cnum_identical(a, b) == (comparison == Py_EQ))
                   : py_lacks(cn_require(other, CN_NUMBERS | CN_BOOLS), other, "order");
    }
    // Only fractions take more than a pass over their limbs, and two of them need no more to be
    // equal.
    bool has_fraction = a->type == CNUM_REAL_LITERAL || b->type == CNUM_REAL_LITERAL;
    if (has_fraction && a->type == b->type && (comparison == Py_EQ || comparison == Py_NE) &&
        cn_form(a) == CN_FORM_BIG) {
        return py_bool(cnum_identical(a, b) == (comparison == Py_EQ));
    }
    PyThreadState *thread =
        py_unlock_if(has_fraction && cn_footprint(a) + cn_footprint(b) > PY_FEW_BYTES &&
                     py_is_long(CNUM_OP_LT, a, b, NULL));
    cnum_order order;
    cnum_status status = order_numbers(&order, as_number(a), as_number(b));
    py_lock(thread);
    return status == CNUM_OK ? answer(order, comparison) : PyErr_NoMemory();
}

// A String equals its str, and a type its Type.
static PyObject *compare_objects(PyObject *self, PyObject *other, int comparison) {
    const cnum_value *a = py_content(self);
    if (comparison != Py_EQ && comparison != Py_NE) {
        return py_keep(Py_NotImplemented);
    }
    if (PyUnicode_Check(other) && cn_require(a, 1 << CNUM_KIND_STRING) == CNUM_OK) {
        PY_OWNED text = py_string(a);
        return text != NULL ? PyObject_RichCompare(text, other, comparison) : NULL;
    }
    bool is_equal = py_is_type(other) && a->form == CN_FORM_TYPE && a->named_type == py_code(other);
    return py_bool(is_equal == (comparison == Py_EQ));
}

// For a number of another package, and for an int or a Fraction that is too large for a literal.
static PyObject *compare_foreign(PyObject *self, PyObject *other, int comparison) {
    static const char *const names[] = {[Py_LT] = "lt", [Py_LE] = "le", [Py_EQ] = "eq",
                                        [Py_NE] = "ne", [Py_GT] = "gt", [Py_GE] = "ge"};
    return PyObject_CallMethod(self, "_compare_foreign", "Os", other, names[comparison]);
}

PyObject *py_compare(PyObject *self, PyObject *other, int comparison) {
    CN_VALUE(room);
    const cnum_value *a = py_content(self);
    const cnum_value *b;
    if (py_is_value(other)) {
        b = py_content(other);
    } else if (PyLong_CheckExact(other) || PyBool_Check(other) || PyFloat_Check(other) ||
               Py_TYPE(other) == py.fraction) {
        if ((b = py_number(&room, other)) == NULL) {
            if (!PyErr_ExceptionMatches(PyExc_OverflowError)) {
                return NULL;
            }
            PyErr_Clear();
            return compare_foreign(self, other, comparison);
        }
    } else {
        return PyUnicode_Check(other) || py_is_type(other)
                   ? compare_objects(self, other, comparison)
                   : compare_foreign(self, other, comparison);
    }
    return cn_is_whole(a) && cn_is_whole(b)
               ? answer(cn_order_of_wholes(cn_whole_of_any(a), cn_whole_of_any(b)), comparison)
               : compare_values(a, b, comparison);
}
