// A value hashes as the Python object that it equals. For a number, that is its exact value modulo
// a prime of the form 2^N - 1, as "Hashing of numeric types" in Python's manual says.

#include "native.h"

#include "float/float.h"
#include "literal/literal.h"

enum { PRIME_BITS = sizeof(Py_hash_t) == 8 ? 61 : 31, HASH_OF_INFINITY = 314159 };

static const mp_limb_t prime = ((mp_limb_t)1 << PRIME_BITS) - 1;

_Static_assert((int)PRIME_BITS < (int)CN_LIMB_BITS, "the prime is one limb");

static mp_limb_t residue(const cn_big *n) {
    return n->size == 0   ? 0
           : n->size == 1 ? n->limbs[0] % prime
                          : mpn_mod_1(n->limbs, n->size, prime);
}

static Py_hash_t with_sign(mp_limb_t magnitude, bool negative) {
    return negative ? -(Py_hash_t)magnitude : (Py_hash_t)magnitude;
}

// Euclid's algorithm. n is not zero.
static mp_limb_t inverse(mp_limb_t n) {
    int64_t factor = 0, next_factor = 1;
    for (int64_t rest = (int64_t)prime, next = (int64_t)n; next != 0;) {
        int64_t quotient = rest / next, remainder = rest % next;
        int64_t combined = factor - quotient * next_factor;
        rest = next;
        next = remainder;
        factor = next_factor;
        next_factor = combined;
    }
    return (mp_limb_t)(factor < 0 ? factor + (int64_t)prime : factor);
}

static Py_hash_t hash_ratio(const cn_big *top, const cn_big *bottom) {
    mp_limb_t divisor = residue(bottom);
    if (divisor == 0) {
        return with_sign(HASH_OF_INFINITY, top->negative);
    }
    mp_limb_t product[2] = {residue(top), 0};
    product[1] = mpn_mul_1(product, product, 1, inverse(divisor));
    return with_sign(mpn_mod_1(product, 2, prime), top->negative);
}

// Modulo this prime, a product with a power of two is a rotation.
static Py_hash_t hash_float(const cnum_value *a) {
    cn_float x;
    cn_float_load(&x, a);
    if (cn_float_is_nan(&x)) {
        return (Py_hash_t)cnum_hash(a);
    }
    if (!cn_float_is_regular(&x)) {
        return x.class == CNUM_CLASS_ZERO ? 0 : with_sign(HASH_OF_INFINITY, x.negative);
    }
    CN_BIG(significand);
    cn_float_view(&significand, &x);
    mp_limb_t n = residue(&significand);
    int64_t count = (x.exponent % PRIME_BITS + PRIME_BITS) % PRIME_BITS;
    return with_sign((n << count & prime) | n >> (PRIME_BITS - count), x.negative);
}

// -1 with an exception set is a failure.
static Py_hash_t hash_value(const cnum_value *a) {
    CN_BIG(top);
    CN_BIG(bottom);
    if (cn_is_uninit(a)) {
        return (Py_hash_t)cnum_hash(a);
    }
    if (cn_is(a->type, CN_INTEGERS | CN_BOOLS)) {
        if (cn_load_integer(&top, a) != CNUM_OK) {
            PyErr_NoMemory();
            return -1;
        }
        return with_sign(residue(&top), top.negative);
    }
    if (a->type == CNUM_REAL_LITERAL) {
        cn_literal_ratio(&top, &bottom, a); // which needs no memory
        return hash_ratio(&top, &bottom);
    }
    if (a->type == CNUM_STRING) {
        PY_OWNED text = py_string(a);
        return text != NULL ? PyObject_Hash(text) : -1;
    }
    return cn_is(a->type, CN_FLOATS) ? hash_float(a)
           : a->form == CN_FORM_TYPE ? (Py_hash_t)a->named_type
                                     : (Py_hash_t)cnum_hash(a);
}

Py_hash_t py_hash(PyObject *self) {
    py_value *x = (py_value *)self;
    if (x->hash == -1) {
        Py_hash_t hash = hash_value(&x->value);
        x->hash = hash != -1 || PyErr_Occurred() != NULL ? hash : -2;
    }
    return x->hash;
}
