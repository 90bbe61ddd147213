// The loop over the calls for one value.

#include "array/job.h"
#include "core/value.h"

static cnum_status fold_element(cnum_value *out, cnum_flag *overflow, cn_job *job,
                                const cnum_value *a, const cnum_value *b, const cnum_value *c) {
    if (job->has_policy) {
        return cnum_fold(out, overflow, job->op, job->policy, a, b, c);
    }
    cnum_exceptions raised;
    CN_TRY(job->op == CNUM_OP_CONVERT ? cnum_convert_ieee(out, &raised, job->env, job->to, a)
                                      : cnum_fold_ieee(out, &raised, job->op, job->env, a, b, c));
    job->raised |= raised;
    return CNUM_OK;
}

cnum_status cn_run_elements(cn_job *job, size_t first, size_t end) {
    CN_VALUE(a);
    CN_VALUE(b);
    CN_VALUE(c);
    CN_VALUE(result);
    cnum_value *operands[] = {&a, job->arity > 1 ? &b : NULL, job->arity > 2 ? &c : NULL};
    size_t in_size = cn_byte_count(job->from);
    size_t out_size = cn_byte_count(job->to);
    for (size_t at = first; at < end; at++) {
        cnum_status status = CNUM_OK;
        for (uint32_t i = 0; i < 3 && operands[i] != NULL && status == CNUM_OK; i++) {
            if (job->strides[i] != 0 || at == first) {
                status = cnum_from_bytes(operands[i], job->from, job->in[i] + at * job->strides[i],
                                         in_size);
            }
        }
        cnum_flag overflow = CNUM_FLAG_CLEAR;
        if (CN_LIKELY(status == CNUM_OK)) {
            status = fold_element(&result, &overflow, job, &a, operands[1], operands[2]);
        }
        if (CN_UNLIKELY(status != CNUM_OK || overflow != CNUM_FLAG_CLEAR) &&
            at < job->first_overflow) {
            job->first_overflow = at;
        }
        CN_TRY(status);
        CN_TRY(cnum_to_bytes(job->out + at * job->out_stride, out_size, &result));
    }
    return CNUM_OK;
}
