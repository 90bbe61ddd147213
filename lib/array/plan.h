// Which stages serve a job.

#ifndef CN_ARRAY_PLAN_H
#define CN_ARRAY_PLAN_H

#include "array/job.h"
#include "array/stage.h"

#if CN_HAS_VECTORS

typedef struct {
    cn_recipe recipe;
    size_t lane_size;
    cn_stage *widen, *operate, *round; // any may be NULL
    bool needs_no_rounding;        // the stage before `round` gives elements of the result's type
    bool rounds_always;            // or else only a block in which an infinity or a NaN was widened
    cnum_exceptions from_hardware; // those that the processor is asked for
} cn_array_plan;

// Returns false if there are none.
CN_PRIVATE bool cn_make_plan(cn_array_plan *plan, const cn_job *job);

#endif

#endif
