// The oracle for the operations that move bits between two operands: a bit at a time.

#include "support/model.h"

bool mixes_bits(cnum_op op) {
    return op == CNUM_OP_FSHL || op == CNUM_OP_FSHR || op == CNUM_OP_PDEP || op == CNUM_OP_PEXT ||
           op == CNUM_OP_CONCAT;
}

static void put_bit(mpz_t out, uint32_t place, int bit) {
    (bit ? mpz_setbit : mpz_clrbit)(out, place);
}

// The bit of `high` and `low` side by side.
static int joined_bit(const mpz_t high, const mpz_t low, uint32_t low_width, uint32_t place) {
    return place < low_width ? mpz_tstbit(low, place) : mpz_tstbit(high, place - low_width);
}

cnum_type joined_type(operation o) {
    return int_type(false, cnum_type_width(cnum_type_of(o.a)) + cnum_type_width(cnum_type_of(o.b)));
}

void judge_mixed_bits(verdict *v, operation o) {
    cnum_type type = o.op == CNUM_OP_CONCAT ? joined_type(o) : cnum_type_of(o.a);
    uint32_t width = cnum_type_width(cnum_type_of(o.b));
    mpz_t a, b, result;
    mpz_inits(a, b, result, NULL);
    uint32_t from = 0;
    if (o.c) {
        get_integer(a, o.c);
        uint32_t count = (uint32_t)mpz_fdiv_ui(a, width);
        from = o.op == CNUM_OP_FSHL ? width - count : count;
    }
    get_integer(a, o.a);
    get_integer(b, o.b);
    for (uint32_t place = 0, packed = 0; place < cnum_type_width(type); place++) {
        if (o.op != CNUM_OP_PDEP && o.op != CNUM_OP_PEXT) {
            put_bit(result, place, joined_bit(a, b, width, from + place));
        } else if (mpz_tstbit(b, place)) {
            bool deposits = o.op == CNUM_OP_PDEP;
            put_bit(result, deposits ? place : packed, mpz_tstbit(a, deposits ? packed : place));
            packed++;
        }
    }
    set_integer(&v->wrapped, type, result);
    mpz_clears(a, b, result, NULL);
}
