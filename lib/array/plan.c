// Which stages serve a job, and why they give the scalar path's bits.

#include "array/plan.h"

#include "array/processor.h"
#include "float/nan.h"

#if CN_HAS_VECTORS

static cn_coding coding_of(cnum_type type) {
    size_t size = cn_byte_count(type);
    return (cn_coding){size <= 2   ? (uint32_t)size
                       : size <= 4 ? 4
                                   : 8,
                       cn_width(type), cn_is_signed(type),
                       cn_format_of(cn_is(type, CN_FLOATS) ? type : CNUM_F64)};
}

// Whether the pivot has every value of a type.
static bool pivot_holds(cn_format pivot, cnum_type type) {
    return cn_is(type, CN_FLOATS) ? cn_width(type) <= pivot.width
                                  : cn_width(type) - cn_is_signed(type) < pivot.precision;
}

// Adds the stages into the pivot and out of it.
static const cn_pivot_stages *use_pivot(cn_array_plan *plan, const cn_job *job, cn_format pivot) {
    const cn_pivot_stages *stages = cn_best_stages()->pivots[pivot.width == 64];
    bool is_alike = plan->recipe.from.format.exponent_bits == pivot.exponent_bits;
    bool is_ready = job->from == pivot.type && (job->env & CNUM_ENV_FLUSH_OPERANDS) == 0;
    plan->lane_size = pivot.width / 8;
    plan->widen = !cn_is(job->from, CN_FLOATS) ? stages->widen_integer
                  : cn_is_scale(job->from)     ? stages->widen_scale
                  : is_ready                   ? NULL
                  : is_alike                   ? stages->widen_alike
                                               : stages->widen_float;
    plan->needs_no_rounding = job->to == pivot.type;
    plan->round = !cn_is(job->to, CN_FLOATS) ? stages->round_to_integer
                  : cn_is_scale(job->to)     ? stages->round_to_scale
                  : plan->needs_no_rounding  ? stages->round_to_pivot
                                             : stages->round_to_float;
    plan->rounds_always =
        !plan->needs_no_rounding || (job->env & (CNUM_ENV_FLUSH_RESULTS | CNUM_ENV_SATURATE)) != 0;
    return stages;
}

// Whether the caller could tell that the processor judges tininess by the other rule.
static bool doubts_tininess(const cn_job *job) {
    return job->is_watched && !job->has_policy &&
           cn_is_tiny_before_rounding(job->env) != CN_HARDWARE_IS_TINY_BEFORE;
}

// The processor keeps a NaN as every target but RISC-V does.
static bool plan_processors_conversion(cn_array_plan *plan, const cn_job *job) {
    const cn_pivot_stages *const *pivots = cn_best_stages()->pivots;
    cn_stage *stage = job->from == CNUM_I32 && job->to == CNUM_F32   ? pivots[0]->from_i32
                      : job->from == CNUM_F32 && job->to == CNUM_F64 ? pivots[1]->from_f32
                      : job->from == CNUM_F64 && job->to == CNUM_F32 ? pivots[1]->to_f32
                                                                     : NULL;
    if (stage == NULL || !cn_processor_has(cn_direction_in(job->env)) ||
        (job->env & CN_ENV_MEDDLES) != 0 || cn_target_in(job->env) == CNUM_ENV_RISCV) {
        return false;
    }
    plan->lane_size = job->from == CNUM_I32 ? 4 : 8;
    plan->operate = stage;
    plan->needs_no_rounding = true;
    plan->from_hardware = CNUM_RAISED_INVALID | CN_OVERFLOWED | CN_UNDERFLOWED;
    plan->recipe.doubts_tininess = stage == pivots[1]->to_f32 && doubts_tininess(job);
    return true;
}

// The pivot is exact, so there is one rounding.
static bool plan_conversion(cn_array_plan *plan, const cn_job *job) {
    cn_recipe *recipe = &plan->recipe;
    bool is_wide = recipe->to.size == 8 || recipe->from.size == 8;
    if (!cn_is(job->to, CN_FLOATS) && !cn_is(job->from, CN_FLOATS)) {
        plan->lane_size = is_wide ? 8 : 4;
        plan->needs_no_rounding = true;
        plan->operate = cn_best_stages()->pivots[is_wide]->resize_integer;
        return true;
    }
    cn_format pivot = cn_format_of(CNUM_F32);
    pivot = is_wide || !pivot_holds(pivot, job->from) ? cn_format_of(CNUM_F64) : pivot;
    use_pivot(plan, job, pivot);
    recipe->keeps_nan = cn_keeps_nan(job->env, recipe->to.format, recipe->from.format);
    plan->needs_no_rounding &= plan->widen != NULL;
    plan->rounds_always |= plan->widen == NULL;
    return pivot_holds(pivot, job->from);
}

// The processor rounds in the job's direction, or to nearest if it lacks that. A pivot serves in
// one of three ways:
//
// - It is the format itself.
// - It is ample: with twice the format's precision and two bits more, no inexact result lands on a value of
//   the format or on a tie, so rounding again does no harm. The exception is a sum that loses all of its
//   smaller term. Only the processor knows that it was inexact, which is too late to round to odd.
// - It has the format's exponents, and three times its precision. The same then holds among subnormals.
//   Overflow and underflow may happen in the pivot, so the processor is asked for those too.
static bool plan_float_arithmetic_in(cn_array_plan *plan, const cn_job *job, cn_format pivot) {
    cn_format f = plan->recipe.to.format;
    cn_direction direction = cn_direction_in(job->env);
    bool is_sum = job->op == CNUM_OP_ADD || job->op == CNUM_OP_SUB;
    bool flushes = (job->env & CNUM_ENV_FLUSH_RESULTS) != 0;
    bool is_own = f.type == pivot.type;
    bool is_ample =
        f.exponent_bits + 2 <= pivot.exponent_bits && 2 * f.precision + 2 <= pivot.precision;
    bool is_alike = f.exponent_bits == pivot.exponent_bits && 3 * f.precision <= pivot.precision;
    bool serves = is_ample ? !is_sum || direction != CN_TO_ODD
                  : is_own ? !flushes && cn_processor_has(direction)
                           : is_alike && !flushes && direction != CN_TO_ODD;
    if (!serves) {
        return false;
    }
    plan->operate = use_pivot(plan, job, pivot)->arithmetic[job->op];
    plan->from_hardware = CNUM_RAISED_INVALID | CNUM_RAISED_DIVISION_BY_ZERO |
                          (!is_ample ? CN_OVERFLOWED | CN_UNDERFLOWED
                           : is_sum  ? CNUM_RAISED_INEXACT
                                     : 0);
    plan->recipe.keeps_nan = true; // which has been chosen already
    plan->recipe.doubts_tininess = is_own && job->op == CNUM_OP_MUL && doubts_tininess(job);
    return true;
}

static bool plan_integer_arithmetic(cn_array_plan *plan, const cn_job *job) {
    cn_coding coding = plan->recipe.to;
    plan->lane_size = coding.size;
    plan->needs_no_rounding = true;
    plan->operate =
        cn_best_stages()->integers[cn_ctz(coding.size)]->arithmetic[coding.is_signed][job->op];
    plan->recipe.env = job->policy == CNUM_POLICY_SATURATE ? CNUM_ENV_SATURATE : 0;
    return true;
}

// The stages are written for a small format that is the top of an f32 or its exponent alone, and
// for one with fewer exponents and a fraction. Any other that is added takes the scalar path.
static bool suits_stages(cnum_type type) {
    if (!cn_is_small_format(type)) {
        return cn_width(type) <= 64;
    }
    cn_format f = cn_small_format(type);
    cn_format single = cn_format_of(CNUM_F32);
    return f.exponent_bits == single.exponent_bits
               ? f.bias == single.bias && (f.specials == CN_AS_IEEE || f.specials == CN_SCALE)
               : f.exponent_bits < single.exponent_bits && f.precision > 1;
}

bool cn_make_plan(cn_array_plan *plan, const cn_job *job) {
    if (!suits_stages(job->to) || !suits_stages(job->from)) {
        return false;
    }
    *plan = (cn_array_plan){.recipe = {.op = job->op,
                                       .env = job->env,
                                       .to = coding_of(job->to),
                                       .from = coding_of(job->from)}};
    if (job->op == CNUM_OP_CONVERT) {
        return plan_processors_conversion(plan, job) || plan_conversion(plan, job);
    }
    if (!cn_is(job->from, CN_FLOATS)) {
        return job->op <= CNUM_OP_MUL && plan_integer_arithmetic(plan, job);
    }
    return job->op <= CNUM_OP_DIV && (plan_float_arithmetic_in(plan, job, cn_format_of(CNUM_F32)) ||
                                      plan_float_arithmetic_in(plan, job, cn_format_of(CNUM_F64)));
}

#endif
