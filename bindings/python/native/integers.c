// Python's int and Fraction, to and from the library's integers.
//
// The limited API does not show an int's digits, so a long one crosses as bytes.

#include "native.h"

#include "core/bytes.h"
#include "literal/literal.h"

static PyObject *bit_length, *to_bytes, *from_bytes, *little, *numerator, *denominator;
static PyObject *word_bits, *past_two_words;

bool py_import_integers(void) {
    PyObject *class = (PyObject *)&PyLong_Type;
    return (bit_length = PyObject_GetAttrString(class, "bit_length")) != NULL &&
           (to_bytes = PyObject_GetAttrString(class, "to_bytes")) != NULL &&
           (from_bytes = PyObject_GetAttrString(class, "from_bytes")) != NULL &&
           (little = PyUnicode_InternFromString("little")) != NULL &&
           (numerator = PyUnicode_InternFromString("numerator")) != NULL &&
           (denominator = PyUnicode_InternFromString("denominator")) != NULL &&
           (word_bits = PyLong_FromLong(64)) != NULL &&
           (past_two_words = PyLong_FromDouble(0x1p128)) != NULL;
}

static bool succeeded(cnum_status status) {
    if (status != CNUM_OK) {
        py_raise(status, "a literal has at most %d bits", CNUM_MAX_LITERAL_BITS);
    }
    return status == CNUM_OK;
}

static bool load_words(cn_big *out, PyObject *magnitude, size_t words, bool negative) {
    mp_size_t limbs = (mp_size_t)words * CN_WORD_LIMBS;
    PY_OWNED size = PyLong_FromSize_t(8 * words);
    PY_OWNED bytes =
        size != NULL ? PyObject_CallFunctionObjArgs(to_bytes, magnitude, size, little, NULL) : NULL;
    if (bytes == NULL || !succeeded(cn_big_reserve(out, limbs))) {
        return false;
    }
    const char *at = PyBytes_AsString(bytes);
    for (size_t i = 0; i < words; i++) {
        cn_put_word(out->limbs, i, cn_load_bytes(at + 8 * i, 8));
    }
    cn_big_finish(out, limbs, negative);
    return true;
}

// A shift takes a third as long as the calls that give the bytes.
static bool load_two_words(cn_big *out, PyObject *magnitude, bool negative) {
    PY_OWNED high = PyNumber_Rshift(magnitude, word_bits);
    if (high != NULL) {
        cn_wide words = {PyLong_AsUnsignedLongLongMask(magnitude),
                         PyLong_AsUnsignedLongLongMask(high)};
        cn_big_set_wide(out, words, negative);
    }
    return high != NULL;
}

static bool load_large(cn_big *out, PyObject *n, bool negative) {
    PY_OWNED magnitude = negative ? PyNumber_Negative(n) : py_keep(n);
    if (magnitude != NULL && PyObject_RichCompareBool(magnitude, past_two_words, Py_LT) == 1) {
        return load_two_words(out, magnitude, negative);
    }
    PY_OWNED length =
        magnitude != NULL ? PyObject_CallFunctionObjArgs(bit_length, magnitude, NULL) : NULL;
    size_t bits = length != NULL ? PyLong_AsSize_t(length) : 0;
    return length != NULL && succeeded(bits > CNUM_MAX_LITERAL_BITS ? CNUM_ERR_LIMIT : CNUM_OK) &&
           load_words(out, magnitude, (bits + 63) / 64, negative);
}

bool py_read_large_int(cnum_value *out, PyObject *n, bool negative) {
    CN_BIG(big);
    return load_large(&big, n, negative) && succeeded(cn_literal_set_integer(out, &big));
}

bool py_load_int(cn_big *out, PyObject *n) {
    int beyond;
    cn_big_set_i64(out, PyLong_AsLongLongAndOverflow(n, &beyond));
    return beyond == 0 || load_large(out, n, beyond < 0);
}

static bool load_term(cn_big *out, PyObject *fraction, PyObject *name) {
    PY_OWNED term = PyObject_GetAttr(fraction, name);
    PY_OWNED n = term != NULL ? PyNumber_Index(term) : NULL;
    return n != NULL && py_load_int(out, n);
}

// A Fraction is in lowest terms already.
bool py_read_fraction(cnum_value *out, PyObject *fraction) {
    CN_BIG(top);
    CN_BIG(bottom);
    return load_term(&top, fraction, numerator) && load_term(&bottom, fraction, denominator) &&
           succeeded(cn_literal_set_ratio(out, &top, &bottom));
}

static PyObject *magnitude_of(const cn_big *n) {
    if (n->size <= CN_WORD_LIMBS) {
        return PyLong_FromUnsignedLongLong(cn_big_word(n, 0));
    }
    size_t limb = sizeof(mp_limb_t);
    PY_OWNED bytes = PyBytes_FromStringAndSize(NULL, (Py_ssize_t)((size_t)n->size * limb));
    if (bytes == NULL) {
        return NULL;
    }
    char *at = PyBytes_AsString(bytes);
    for (size_t i = 0; i < (size_t)n->size; i++) {
        cn_store_bytes(at + limb * i, limb, n->limbs[i]);
    }
    return PyObject_CallFunctionObjArgs(from_bytes, bytes, little, NULL);
}

PyObject *py_int_of_big(const cn_big *n) {
    if (n->size <= CN_WORD_LIMBS && cn_big_word(n, 0) <= INT64_MAX) {
        int64_t small = (int64_t)cn_big_word(n, 0);
        return PyLong_FromLongLong(n->negative ? -small : small);
    }
    PY_OWNED magnitude = magnitude_of(n);
    return magnitude == NULL ? NULL
           : n->negative     ? PyNumber_Negative(magnitude)
                             : py_keep(magnitude);
}

static CN_NOINLINE PyObject *int_of_large(const cnum_value *value) {
    CN_BIG(n);
    return succeeded(cn_load_integer(&n, value)) ? py_int_of_big(&n) : NULL;
}

PyObject *py_int(const cnum_value *value) {
    if (value->form > CN_FORM_UNSIGNED_WORD) {
        return int_of_large(value);
    }
    return cn_is_signed_form(value->form) ? PyLong_FromLongLong((int64_t)cn_word(value))
                                          : PyLong_FromUnsignedLongLong(cn_word(value));
}
