// The vector kernels, as stages that a block of elements passes through.
//
// Floats meet in a pivot, which is the host's f32 in lanes of 32 bits, or its f64 in lanes of 64.
// One stage widens elements to the pivot, exactly. One operates there. The last rounds the pivot to
// the result's type. Integers need one stage, in lanes of their own size.

#ifndef CN_ARRAY_STAGE_H
#define CN_ARRAY_STAGE_H

#include "core/environment.h"
#include "core/format.h"

#if (defined(__x86_64__) && defined(__SSE2__)) || (defined(__aarch64__) && defined(__ARM_NEON))
#define CN_HAS_VECTORS (__BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__)
#else
#define CN_HAS_VECTORS 0
#endif

// A stage's count of lanes fills a whole number of the longest vectors.
enum { CN_LONGEST_VECTOR = 64 };

// Whether its arithmetic can round so. That lacks ties away, and rounding to odd.
CN_INLINE bool cn_processor_has(cn_direction direction) {
    return direction <= CN_UP;
}

// A type as a stage meets it.
typedef struct {
    uint32_t size; // 1, 2, 4 or 8 bytes, which is the least of these that holds an element
    uint32_t width;
    bool is_signed;   // of an integer
    cn_format format; // of a float
} cn_coding;

typedef struct {
    cnum_op op;
    cnum_env env; // of a policy on integers: whether it saturates
    cn_coding to, from;
    bool keeps_nan;       // a NaN of the pivot keeps its sign and payload
    bool doubts_tininess; // the processor's rule is not the environment's, and the caller can tell
    cnum_exceptions wanted; // those that somebody still asks about
} cn_recipe;

// What a stage reports besides exceptions.
enum {
    CN_MET_SPECIAL = 0x100, // it widened an infinity or a NaN
    CN_UNSURE = 0x200       // an element needs the scalar path
};

// A stage of one input ignores b. `out` may be an input whose elements have the same size.
typedef uint32_t cn_stage(void *out, const void *a, const void *b, size_t count,
                          const cn_recipe *recipe);

typedef struct {
    cn_stage *widen_float, *widen_alike, *widen_scale, *widen_integer;
    cn_stage *arithmetic[CNUM_OP_DIV + 1];
    cn_stage *from_i32, *from_f32, *to_f32; // the first in f32, and the others in f64
    cn_stage *round_to_float, *round_to_pivot, *round_to_scale, *round_to_integer;
    cn_stage *resize_integer;
} cn_pivot_stages;

typedef struct {
    cn_stage *arithmetic[2][CNUM_OP_MUL + 1]; // unsigned, and signed
} cn_integer_stages;

typedef struct {
    const cn_integer_stages *integers[4]; // of 1, 2, 4 and 8 bytes
    const cn_pivot_stages *pivots[2];     // f32 and f64
} cn_stages;

#if CN_HAS_VECTORS
// Those for the longest vectors that the processor has.
CN_PRIVATE const cn_stages *cn_best_stages(void);
#endif

#endif
