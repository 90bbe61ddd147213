// The processor's own floating-point state, which belongs to the host.
//
// MPFR estimates with doubles inside its mathematical functions. That would raise the host's flags,
// or set off its traps. So they, and the vector kernels, run in a block that opens with
// CN_BORROW_HARDWARE(), which sets the default state, and puts the host's back at the end.
//
// <fenv.h> can do this everywhere, but it is slow on x86-64, and a static link would need libm.

#ifndef CN_FLOAT_HARDWARE_H
#define CN_FLOAT_HARDWARE_H

#include "core/base.h"

#if defined(__x86_64__)

typedef uint32_t cn_hardware;

static inline void cn_hardware_give_back(const cn_hardware *state) {
    if (__builtin_ia32_stmxcsr() != *state) {
        __builtin_ia32_ldmxcsr(*state);
    }
}

static inline cn_hardware cn_hardware_borrow(void) {
    enum { FLAGS = 0x3F, DEFAULT = 0x1F80 };
    cn_hardware state = __builtin_ia32_stmxcsr();
    if ((state & ~(uint32_t)FLAGS) != DEFAULT) {
        __builtin_ia32_ldmxcsr(DEFAULT);
    }
    return state;
}

#elif defined(__i386__)

typedef struct {
    uint32_t words[7];
} cn_hardware;

static inline void cn_hardware_give_back(const cn_hardware *state) {
    __asm__ volatile("fldenv %0" : : "m"(*state) : "memory");
}

static inline cn_hardware cn_hardware_borrow(void) {
    cn_hardware state;
    __asm__ volatile("fnstenv %0; fninit" : "=m"(state) : : "memory");
    return state;
}

#elif defined(__aarch64__)

typedef struct {
    uint64_t control, status;
} cn_hardware;

static inline void cn_hardware_give_back(const cn_hardware *state) {
    __asm__ volatile("msr fpcr, %0\n\tmsr fpsr, %1"
                     :
                     : "r"(state->control), "r"(state->status)
                     : "memory");
}

static inline cn_hardware cn_hardware_borrow(void) {
    cn_hardware state;
    __asm__ volatile("mrs %0, fpcr\n\tmrs %1, fpsr" : "=r"(state.control), "=r"(state.status));
    cn_hardware_give_back(&(cn_hardware){0, 0});
    return state;
}

#elif defined(__s390x__)

typedef uint32_t cn_hardware;

static inline void cn_hardware_give_back(const cn_hardware *state) {
    __asm__ volatile("lfpc %0" : : "Q"(*state) : "memory");
}

static inline cn_hardware cn_hardware_borrow(void) {
    cn_hardware state;
    __asm__ volatile("stfpc %0" : "=Q"(state));
    cn_hardware_give_back(&(cn_hardware){0});
    return state;
}

#else

#include <fenv.h>

typedef fenv_t cn_hardware;

static inline void cn_hardware_give_back(const cn_hardware *state) {
    (void)fesetenv(state);
}

static inline cn_hardware cn_hardware_borrow(void) {
    cn_hardware state;
    (void)fegetenv(&state);
    cn_hardware_give_back(FE_DFL_ENV);
    return state;
}

#endif

#define CN_BORROW_HARDWARE()                                                                       \
    cn_hardware hardware __attribute__((cleanup(cn_hardware_give_back))) = cn_hardware_borrow()

#endif
