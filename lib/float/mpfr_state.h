// MPFR's exponent range and flags belong to the thread, and so to the host. Every use of MPFR
// stands in a block that opens with CN_BORROW_MPFR().

#ifndef CN_FLOAT_MPFR_STATE_H
#define CN_FLOAT_MPFR_STATE_H

#include "core/base.h"

#include <mpfr.h>

// MPFR's default range. It is 256 times that of any format.
enum { CN_FAR_EXPONENT = (1 << 30) - 1 };

typedef struct {
    mpfr_exp_t least, greatest;
    mpfr_flags_t flags;
    int error;
    bool has_widened, frees_pool;
} cn_mpfr_state;

static inline cn_mpfr_state cn_mpfr_borrow(mpfr_exp_t reach, bool frees_pool) {
    cn_mpfr_state state = {mpfr_get_emin(), mpfr_get_emax(), mpfr_flags_save(),
                           errno,           false,           frees_pool};
    if (state.least > -reach || state.greatest < reach) {
        mpfr_set_emin(-reach);
        mpfr_set_emax(reach);
        state.has_widened = true;
    }
    return state;
}

static inline void cn_mpfr_give_back(const cn_mpfr_state *state) {
    if (state->has_widened) {
        mpfr_set_emin(state->least);
        mpfr_set_emax(state->greatest);
    }
    mpfr_flags_restore(state->flags, MPFR_FLAGS_ALL);
    if (state->frees_pool) {
        mpfr_free_pool();
    }
    errno = state->error;
}

// Widens the exponent range to at least `reach` either way, and restores everything at the end of
// the block. What a call leaves in MPFR's pool would leak when the thread ends. Only the
// mathematical functions leave it there, for cnum_free_thread_cache.
#define CN_BORROW_MPFR(reach, frees_pool)                                                          \
    cn_mpfr_state host __attribute__((cleanup(cn_mpfr_give_back))) =                               \
        cn_mpfr_borrow(reach, frees_pool)

#endif
