// Holds the calls on arrays to those on one value.
//
// Each check runs in the library, and in copies of it that keep to shorter vectors or were built with
// -ffast-math. It runs with and without asking for the report, and under any rounding mode of the host.

#ifndef SUPPORT_ARRAYS_H
#define SUPPORT_ARRAYS_H

#include "support/random.h"

// With CNUM_OP_CONVERT it converts to `to`. Otherwise `policy` is one, or IN_ENV.
typedef struct {
    cnum_op op;
    cnum_policy policy;
    cnum_env env;
    cnum_type from, to;
} array_call;
enum { IN_ENV = -1 };

// Where the elements lie. All zeros is dense arrays, as aligned as malloc's.
typedef struct {
    size_t offset;     // of each array, in its block of memory
    size_t gaps[3];    // between the elements of each operand
    size_t out_gap;    //
    bool is_single[3]; // the operand's first element has stride 0
    uint32_t in_place; // the operand, from 1, that is also the output
} array_layout;

size_t element_size(cnum_type type);

// `operands` are dense. The checked arrays are copies, each of which ends where its block does.
void check_arrays(array_call call, const uint8_t *const operands[3], size_t count,
                  array_layout layout);

// One element at a time, as single operands, so that no exception hides behind another element's.
void check_each_element(array_call call, const uint8_t *const operands[3], size_t count);

// Elements that favour the edges, with noise in the bits above their width. The caller frees them.
uint8_t *random_elements(cnum_type type, size_t count);

void put_element(uint8_t *elements, cnum_type type, size_t index, uint64_t bits);

// The floats that have vector kernels.
extern const cnum_type vector_floats[16];

#endif
