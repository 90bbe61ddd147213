// The processor's rounding direction and exceptions, inside a block that has borrowed its state.

#ifndef CN_ARRAY_PROCESSOR_H
#define CN_ARRAY_PROCESSOR_H

#include "array/stage.h"
#include "float/hardware.h"

#if CN_HAS_VECTORS

// cn_hardware_start clears the exceptions, and sets a direction, or nearest even if there is no
// such one.

#ifdef __x86_64__

enum { CN_HARDWARE_IS_TINY_BEFORE = false };

static inline void cn_hardware_start(cn_direction direction) {
    static const uint8_t modes[CN_TO_ODD + 1] = {[CN_DOWN] = 1, [CN_UP] = 2, [CN_TOWARD_ZERO] = 3};
    __builtin_ia32_ldmxcsr(0x1F80 | (uint32_t)modes[direction] << 13);
}

// Invalid is the lowest bit, and inexact the highest.
static inline uint32_t cn_hardware_flags(void) {
    uint32_t state = __builtin_ia32_stmxcsr();
    return (state & 1) | (state >> 1 & 0x1E); // without the flag for a subnormal operand
}

#else

enum { CN_HARDWARE_IS_TINY_BEFORE = true };

static inline void cn_hardware_start(cn_direction direction) {
    static const uint8_t modes[CN_TO_ODD + 1] = {[CN_UP] = 1, [CN_DOWN] = 2, [CN_TOWARD_ZERO] = 3};
    cn_hardware_give_back(&(cn_hardware){(uint64_t)modes[direction] << 22, 0});
}

static inline uint32_t cn_hardware_flags(void) {
    uint64_t status;
    __asm__ volatile("mrs %0, fpsr" : "=r"(status) : : "memory");
    return status & 0x1F;
}

#endif

// Our bits are in the opposite order.
static inline cnum_exceptions cn_hardware_raised(void) {
    uint32_t flags = cn_hardware_flags();
    return (flags & 1) << 4 | (flags & 2) << 2 | (flags & 4) | (flags & 8) >> 2 | flags >> 4;
}

// Valgrind's processor keeps no exceptions, and only rounds to nearest. This may raise inexact.
static inline bool cn_hardware_is_faithful(void) {
    volatile double x = 1.0;
    x += 0x1p-80;
    return cn_hardware_flags() != 0;
}

#endif

#endif
