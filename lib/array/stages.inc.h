// Every stage for vectors of CN_VECTOR_BITS, in lanes of each width. A file that ends in .inc.h is
// included many times, and names.h gives each copy of a function its own name.

// clang-format off
#define CN_LANE_BITS 8
#include "array/lanes.inc.h"
#include "array/integers.inc.h"
#undef CN_LANE_BITS

#define CN_LANE_BITS 16
#include "array/lanes.inc.h"
#include "array/integers.inc.h"
#undef CN_LANE_BITS

#define CN_LANE_BITS 32
#include "array/lanes.inc.h"
#include "array/integers.inc.h"
#include "array/pivot.inc.h"
#undef CN_LANE_BITS

#define CN_LANE_BITS 64
#include "array/lanes.inc.h"
#include "array/integers.inc.h"
#include "array/pivot.inc.h"
#undef CN_LANE_BITS
// clang-format on

static const cn_stages CN_JOIN(cn_stages_, CN_VECTOR_BITS, ) = {
    {&CN_IN_LANES(integer_stages, 8), &CN_IN_LANES(integer_stages, 16),
     &CN_IN_LANES(integer_stages, 32), &CN_IN_LANES(integer_stages, 64)},
    {&CN_IN_LANES(pivot_stages, 32), &CN_IN_LANES(pivot_stages, 64)}};

#undef CN_VECTOR_BITS
#undef CN_VECTOR_TARGET
