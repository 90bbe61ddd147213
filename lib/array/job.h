// A call on arrays, once its arguments have been checked.

#ifndef CN_ARRAY_JOB_H
#define CN_ARRAY_JOB_H

#include "core/type.h"

typedef struct {
    cnum_op op;
    bool has_policy; // or else it has an environment
    cnum_policy policy;
    cnum_env env;
    cnum_type to, from;

    unsigned char *out;
    size_t out_stride;
    uint32_t arity;
    const unsigned char *in[3];
    size_t strides[3];
    size_t count;
    unsigned char singles[2][8]; // the vector kernels' copies of operands of stride 0

    // What the elements have reported so far, and whether the caller asks for it.
    cnum_exceptions raised;
    size_t first_overflow;
    bool is_watched;
} cn_job;

// The elements from `first` to before `end`, one by one. This serves every job.
CN_PRIVATE cnum_status cn_run_elements(cn_job *job, size_t first, size_t end);

// All of them, with the vector kernels if those take the job.
CN_PRIVATE cnum_status cn_run_job(cn_job *job);

#endif
