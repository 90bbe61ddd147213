// The entry points for arrays. They check all that does not depend on the elements.

#include "array/job.h"
#include "core/environment.h"
#include "ops/match.h"

static cnum_status check_element_type(cnum_type type) {
    CN_TRY(cn_check_type(type));
    return cn_is(type, CN_SIZED_NUMBERS | CN_BOOLS) ? CNUM_OK : CNUM_ERR_TYPE;
}

// Whether such an array can exist.
static bool is_array(const void *start, size_t stride, cnum_type type, size_t count) {
    size_t last;
    return count == 0 || (start != NULL && !__builtin_mul_overflow(count - 1, stride, &last) &&
                          last <= PTRDIFF_MAX - cn_byte_count(type));
}

static cnum_status run_on_arrays(cn_job *job, const void *const operands[],
                                 const size_t strides[]) {
    if (job->out_stride < cn_byte_count(job->to) ||
        !is_array(job->out, job->out_stride, job->to, job->count)) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    for (uint32_t i = 0; job->count > 0 && i < job->arity; i++) {
        if (operands == NULL || strides == NULL ||
            !is_array(operands[i], strides[i], job->from, job->count)) {
            return CNUM_ERR_INVALID_ARGUMENT;
        }
        job->in[i] = operands[i];
        job->strides[i] = strides[i];
    }
    return job->count > 0 ? cn_run_job(job) : CNUM_OK;
}

static cnum_status run_and_raise(cnum_exceptions *raised, cn_job *job, const void *const operands[],
                                 const size_t strides[]) {
    job->is_watched = raised != NULL;
    CN_TRY(run_on_arrays(job, operands, strides));
    if (raised != NULL) {
        *raised = job->raised;
    }
    return CNUM_OK;
}

// Gives the job its operands' count and its result's type.
static cnum_status match_job(cn_job *job) {
    if (!cn_is_operation(job->op) || cn_operations[job->op].shape == CN_CONVERSION) {
        return CNUM_ERR_INVALID_ARGUMENT;
    }
    cn_signature signature;
    CN_TRY(check_element_type(job->from));
    CN_TRY(cn_match(&signature, job->op, (cnum_type[]){job->from, job->from, job->from}, false));
    job->arity = cn_operations[job->op].arity;
    job->to = signature.result;
    return CNUM_OK;
}

cnum_status cnum_convert_each(void *out, size_t out_stride, cnum_exceptions *raised, cnum_env env,
                              cnum_type to, cnum_type from, const void *in, size_t in_stride,
                              size_t count) {
    CN_TRY(cn_is_env(env) ? CNUM_OK : CNUM_ERR_INVALID_ARGUMENT);
    CN_TRY(check_element_type(to));
    CN_TRY(check_element_type(from));
    CN_TRY(to != CNUM_BOOL && from != CNUM_BOOL ? CNUM_OK : CNUM_ERR_TYPE);
    cn_job job = {.op = CNUM_OP_CONVERT,
                  .env = env,
                  .to = to,
                  .from = from,
                  .out = out,
                  .out_stride = out_stride,
                  .arity = 1,
                  .count = count};
    return run_and_raise(raised, &job, &in, &in_stride);
}

cnum_status cnum_fold_ieee_each(void *out, size_t out_stride, cnum_exceptions *raised, cnum_op op,
                                cnum_env env, cnum_type type, const void *const operands[],
                                const size_t strides[], size_t count) {
    cn_job job = {
        .op = op, .env = env, .from = type, .out = out, .out_stride = out_stride, .count = count};
    CN_TRY(cn_is_env(env) ? CNUM_OK : CNUM_ERR_INVALID_ARGUMENT);
    CN_TRY(match_job(&job));
    CN_TRY(cn_is(type, CN_FLOATS) ? CNUM_OK : CNUM_ERR_TYPE);
    return run_and_raise(raised, &job, operands, strides);
}

cnum_status cnum_fold_each(void *out, size_t out_stride, size_t *first_overflow, cnum_op op,
                           cnum_policy policy, cnum_type type, const void *const operands[],
                           const size_t strides[], size_t count) {
    cn_job job = {.op = op,
                  .has_policy = true,
                  .policy = policy,
                  .from = type,
                  .out = out,
                  .out_stride = out_stride,
                  .count = count,
                  .first_overflow = count,
                  .is_watched = first_overflow != NULL};
    CN_TRY((uint32_t)policy <= CNUM_POLICY_SATURATE ? CNUM_OK : CNUM_ERR_INVALID_ARGUMENT);
    CN_TRY(match_job(&job));
    CN_TRY(policy == CNUM_POLICY_SATURATE && cn_refuses_saturation(op) ? CNUM_ERR_TYPE : CNUM_OK);
    cnum_status status = run_on_arrays(&job, operands, strides);
    if (first_overflow != NULL && (status == CNUM_OK || job.first_overflow < count)) {
        *first_overflow = job.first_overflow;
    }
    return status;
}
