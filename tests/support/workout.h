// A tour of the whole API on small and large values, for tests that ask what a call does besides
// giving its result: to the host's state, to other threads, or when memory runs out.

#ifndef SUPPORT_WORKOUT_H
#define SUPPORT_WORKOUT_H

#include "carbonnum.h"

// Everything that a call may write.
typedef struct {
    cnum_value value;
    cnum_flag flag;
    uint64_t number;
    char text[400];
} outputs;

// The operands, which the calls only read. They are made by the evaluator.
void workout_start(void);
void workout_end(void);

// The calls are numbered from 0.
size_t workout_size(void);
cnum_status workout_call(outputs *out, size_t index);

// Makes every `step`th call, and returns a hash of all that they gave.
uint64_t workout_digest(size_t step);

#endif
