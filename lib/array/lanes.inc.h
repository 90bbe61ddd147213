// A vector of CN_LANE_BITS lanes, and what C's operators lack. A mask has all ones or zeros in a
// lane.
//
// Only this file knows an instruction set. It names an instruction where GCC would choose several.

typedef V_LANE v_bits __attribute__((vector_size(V_BYTES)));
typedef V_SIGNED_LANE v_signed __attribute__((vector_size(V_BYTES)));

V_INLINE v_bits v_all(uint64_t lane) {
    return (v_bits){0} + (V_LANE)lane;
}

V_INLINE v_bits v_all_if(bool condition) {
    return v_all(cn_ones_if(condition));
}

V_INLINE v_bits v_load(const void *lanes, size_t at) {
    v_bits x;
    memcpy(&x, (const char *)lanes + at * sizeof(V_LANE), sizeof x);
    return x;
}

V_INLINE void v_store(void *lanes, size_t at, v_bits x) {
    memcpy((char *)lanes + at * sizeof(V_LANE), &x, sizeof x);
}

// Under -ffast-math, a compiler would regroup the sums on the two sides of this.
V_INLINE v_bits v_settled(v_bits x) {
#ifdef __x86_64__
    __asm__("" : "+v"(x));
#else
    __asm__("" : "+w"(x));
#endif
    return x;
}

// ---- Masks. An order is that of signed numbers, which is the cheaper one.

V_INLINE v_bits v_less(v_bits a, v_bits b) {
    return (v_bits)((v_signed)a < (v_signed)b);
}

V_INLINE v_bits v_equal(v_bits a, v_bits b) {
    return (v_bits)(a == b);
}

V_INLINE v_bits v_negative(v_bits x) {
    return CN_LANE_BITS == 32 ? (v_bits)((v_signed)x >> (CN_LANE_BITS - 1)) : v_less(x, v_all(0));
}

V_INLINE v_bits v_select(v_bits mask, v_bits then, v_bits otherwise) {
#if CN_VECTOR_BITS == 256 && CN_LANE_BITS >= 32
    return (v_bits)_mm256_blendv_ps((__m256)otherwise, (__m256)then, (__m256)mask);
#elif CN_VECTOR_BITS == 256
    return (v_bits)_mm256_blendv_epi8((__m256i)otherwise, (__m256i)then, (__m256i)mask);
#else
    return (mask & then) | (~mask & otherwise);
#endif
}

// Whether any bit is set.
V_INLINE bool v_any(v_bits x) {
#if CN_VECTOR_BITS == 512
    return _mm512_test_epi32_mask((__m512i)x, (__m512i)x) != 0;
#elif CN_VECTOR_BITS == 256
    return !_mm256_testz_si256((__m256i)x, (__m256i)x);
#else
    uint64_t words[2];
    memcpy(words, &x, sizeof words);
    return (words[0] | words[1]) != 0;
#endif
}

// Lanes of twice the width, if there are such.
typedef V_LANE_PAIR v_pairs __attribute__((vector_size(V_BYTES)));

V_INLINE v_pairs v_low_halves_product(v_pairs a, v_pairs b) {
#if CN_VECTOR_BITS > 128 && CN_LANE_BITS >= 32
    return (v_pairs)V_X86(_mul_epu, 32, )((V_X86_TYPE)a, (V_X86_TYPE)b);
#else
    V_LANE_PAIR low = (V_LANE_PAIR)cn_mask(4 * sizeof low);
    return (a & low) * (b & low);
#endif
}

#if CN_LANE_BITS >= 32

V_INLINE bool v_any_less(v_bits a, v_bits b) {
#if CN_VECTOR_BITS == 512
    return CN_JOIN(_mm512_cmplt_epi, CN_LANE_BITS, _mask)((__m512i)a, (__m512i)b) != 0;
#elif CN_VECTOR_BITS == 256
    return _mm256_movemask_epi8((__m256i)v_less(a, b)) != 0;
#else
    return v_any(v_less(a, b));
#endif
}

V_INLINE v_bits v_min(v_bits a, v_bits b) {
#if CN_VECTOR_BITS == 512 || (CN_VECTOR_BITS == 256 && CN_LANE_BITS == 32)
    return (v_bits)V_X86(_min_epi, CN_LANE_BITS, )((V_X86_TYPE)a, (V_X86_TYPE)b);
#else
    return v_select(v_less(a, b), a, b);
#endif
}

V_INLINE v_bits v_max(v_bits a, v_bits b) {
#if CN_VECTOR_BITS == 512 || (CN_VECTOR_BITS == 256 && CN_LANE_BITS == 32)
    return (v_bits)V_X86(_max_epi, CN_LANE_BITS, )((V_X86_TYPE)a, (V_X86_TYPE)b);
#else
    return v_select(v_less(a, b), b, a);
#endif
}

// ---- Elements that may be smaller than a lane. In a lane, they have zeros above them.

#define V_PART(bits) uint##bits##_t __attribute__((vector_size(V_COUNT * (bits) / 8)))

// GCC has instructions only for a step to twice or half the width.
#define V_AS(bits, x) __builtin_convertvector(x, V_PART(bits))
#define V_STEP(bits, wanted, x) __builtin_choose_expr((wanted) < (bits), V_AS(bits, x), x)

#if CN_VECTOR_BITS == 128
#define V_EXTEND(bits, part) __builtin_convertvector(V_AS(32, V_STEP(16, bits, part)), v_bits)
#else
// The instruction takes half a vector of 512 bits, or else the low bytes of 128.
#define V_EXTEND(bits, part)                                                                       \
    __extension__({                                                                                \
        __typeof__(__builtin_choose_expr(sizeof(part) > 16, (__m256i){0}, (__m128i){0})) low = {   \
            0};                                                                                    \
        memcpy(&low, &(part), sizeof(part));                                                       \
        (v_bits) V_X86(_cvtepu##bits##_epi, CN_LANE_BITS, )(low);                                  \
    })
#endif

#if CN_VECTOR_BITS == 512
#define V_TRUNCATE(bits, x) V_X86(_cvtepi, CN_LANE_BITS, _epi##bits)((__m512i)(x))
#elif CN_VECTOR_BITS == 256 && CN_LANE_BITS == 32
#define V_TRUNCATE(bits, x)                                                                        \
    __extension__({                                                                                \
        __m128i halves = _mm_packus_epi32(_mm256_castsi256_si128((__m256i)(x)),                    \
                                          _mm256_extracti128_si256((__m256i)(x), 1));              \
        (bits) == 8 ? _mm_packus_epi16(halves, halves) : halves;                                   \
    })
#else
#define V_TRUNCATE(bits, x) V_AS(bits, V_STEP(16, bits, V_AS(32, x)))
#endif

#define V_LOAD_PART(bits)                                                                          \
    if (size == (bits) / 8) {                                                                      \
        V_PART(bits) part;                                                                         \
        memcpy(&part, (const char *)elements + at * size, sizeof part);                            \
        return V_EXTEND(bits, part);                                                               \
    }

#define V_STORE_PART(bits)                                                                         \
    if (size == (bits) / 8) {                                                                      \
        __extension__ __auto_type part = V_TRUNCATE(bits, x);                                      \
        memcpy((char *)elements + at * size, &part, V_COUNT * (bits) / 8);                         \
        return;                                                                                    \
    }

V_INLINE v_bits v_load_elements(const void *elements, size_t at, size_t size) {
    V_LOAD_PART(8)
    V_LOAD_PART(16)
#if CN_LANE_BITS == 64
    V_LOAD_PART(32)
#endif
    return v_load(elements, at);
}

V_INLINE void v_store_elements(void *elements, size_t at, size_t size, v_bits x) {
    V_STORE_PART(8)
    V_STORE_PART(16)
#if CN_LANE_BITS == 64
    V_STORE_PART(32)
#endif
    v_store(elements, at, x);
}

#undef V_PART
#undef V_AS
#undef V_STEP
#undef V_EXTEND
#undef V_TRUNCATE
#undef V_LOAD_PART
#undef V_STORE_PART

#endif
