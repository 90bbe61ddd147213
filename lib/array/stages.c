// Compiles the stages for each instruction set, and chooses one at run time.

#include "array/names.h"

#if CN_HAS_VECTORS

// A host may keep us from the longer vectors, with 128 or 256.
#ifndef CNUM_MAX_VECTOR_BITS
#define CNUM_MAX_VECTOR_BITS 512
#endif

// SSE2 or NEON.
#define CN_VECTOR_BITS 128
#define CN_VECTOR_TARGET
#include "array/stages.inc.h"

// On Windows, GCC does not align the stack for the longer vectors.
#if !defined(__x86_64__) || (defined(_WIN32) && !defined(__clang__)) || CNUM_MAX_VECTOR_BITS < 256

const cn_stages *cn_best_stages(void) {
    return &cn_stages_128;
}

#else

#include <cpuid.h>
#include <immintrin.h>

#define CN_VECTOR_BITS 256
#define CN_VECTOR_TARGET __attribute__((target("avx2")))
#include "array/stages.inc.h"

#if CNUM_MAX_VECTOR_BITS >= 512
#define CN_VECTOR_BITS 512
#define CN_VECTOR_TARGET __attribute__((target("avx512f,avx512bw,avx512dq,avx512vl")))
#include "array/stages.inc.h"
#endif

// The processor must have the instructions, and the system must save their registers. This does
// without __builtin_cpu_supports, whose run-time library not every host links.
static CN_COLD uint32_t find_vector_bits(void) {
    enum { SAVES_AVX = 0x06, SAVES_AVX512 = 0xE6 };
    const uint32_t avx512 = bit_AVX512F | bit_AVX512BW | bit_AVX512DQ | (uint32_t)bit_AVX512VL;
    uint32_t a, b, c, d, saved;
    __asm__("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(1));
    if ((c & bit_OSXSAVE) == 0 || (c & bit_AVX) == 0) {
        return 128;
    }
    __asm__ volatile("xgetbv" : "=a"(saved), "=d"(d) : "c"(0));
    __asm__ volatile("cpuid" : "=a"(a), "=b"(b), "=c"(c), "=d"(d) : "a"(7), "c"(0));
    return (saved & SAVES_AVX512) == SAVES_AVX512 && (b & avx512) == avx512 ? 512
           : (saved & SAVES_AVX) == SAVES_AVX && (b & bit_AVX2) != 0        ? 256
                                                                            : 128;
}

const cn_stages *cn_best_stages(void) {
    // Asking takes microseconds in a virtual machine. Threads that race store the same answer.
    static uint32_t known;
    uint32_t bits = __atomic_load_n(&known, __ATOMIC_RELAXED);
    if (bits == 0) {
        bits = find_vector_bits();
        __atomic_store_n(&known, bits, __ATOMIC_RELAXED);
    }
#if CNUM_MAX_VECTOR_BITS >= 512
    if (bits == 512) {
        return &cn_stages_512;
    }
#endif
    return bits >= 256 ? &cn_stages_256 : &cn_stages_128;
}

#endif

#endif
