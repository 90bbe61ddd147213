// What the Python package needs beyond the public API. Crossing cffi costs far more than an
// operation does, so an operation here takes one call, and answers with one number.

// A request is a cnum_op, plus its cnum_mode or cnum_policy times CNUMPY_SETTING, plus an entry.
enum {
    CNUMPY_SETTING = 0x100,
    CNUMPY_APPLY = 0x0000,
    CNUMPY_RUN = 0x1000, // never traps: the trap policy goes to cnum_fold
    CNUMPY_FOLD = 0x2000
};

// An outcome is a cnum_status, plus a cnum_flag times CNUMPY_FLAG, plus CNUMPY_ON_HEAP if the
// result needs cnumpy_release. So the common one is 0.
enum { CNUMPY_STATUS_MASK = 0x1F, CNUMPY_ON_HEAP = 0x20, CNUMPY_FLAG = 0x40 };

int32_t cnumpy_operate(cnum_value *out, int32_t request, const cnum_value *a, const cnum_value *b,
                       const cnum_value *c);

// The same for two operands, and for an integer literal as one of them.
int32_t cnumpy_binary(cnum_value *out, int32_t request, const cnum_value *a, const cnum_value *b);
int32_t cnumpy_binary_i64(cnum_value *out, int32_t request, const cnum_value *a, int64_t b);
int32_t cnumpy_i64_binary(cnum_value *out, int32_t request, int64_t a, const cnum_value *b);

// cnum_eval. This and the calls above see to it that a thread frees MPFR's cache when it ends.
cnum_status cnumpy_eval(cnum_value *out, cnum_scope *scope, const char *text, size_t len);

// How two numbers of one type compare. Any other pair is CNUM_ORDER_UNORDERED.
cnum_order cnumpy_order(const cnum_value *a, const cnum_value *b);

// An integer that fits, or INT64_MIN for any other value.
int64_t cnumpy_small(const cnum_value *value);

bool cnumpy_is_on_heap(const cnum_value *value);

// Frees what the value holds. It leaves uninit and not 0, since Python finalizes a garbage cycle in
// any order, and another object's __del__ may still read the value.
void cnumpy_release(cnum_value *value);
