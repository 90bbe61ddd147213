// MPFR's exponent range and flags belong to the thread, and so to the host. Every use of MPFR
// stands in a block that opens with CN_BORROW_MPFR().

#ifndef CN_FLOAT_MPFR_STATE_H
#define CN_FLOAT_MPFR_STATE_H

#include "core/base.h"

#include <mpfr.h>

typedef struct {
    mpfr_exp_t least, greatest;
    mpfr_flags_t flags;
    int error;
} cn_mpfr_state;

static inline cn_mpfr_state cn_mpfr_borrow(void) {
    cn_mpfr_state state = {mpfr_get_emin(), mpfr_get_emax(), mpfr_flags_save(), errno};
    mpfr_set_emin(mpfr_get_emin_min());
    mpfr_set_emax(mpfr_get_emax_max());
    return state;
}

static inline void cn_mpfr_give_back(const cn_mpfr_state *state) {
    mpfr_set_emin(state->least);
    mpfr_set_emax(state->greatest);
    mpfr_flags_restore(state->flags, MPFR_FLAGS_ALL);
    mpfr_free_pool(); // what a call left there would leak when the thread ends
    errno = state->error;
}

// Widens the exponent range to its utmost, and restores everything at the end of the block.
#define CN_BORROW_MPFR()                                                                           \
    cn_mpfr_state host __attribute__((cleanup(cn_mpfr_give_back))) = cn_mpfr_borrow()

#endif
