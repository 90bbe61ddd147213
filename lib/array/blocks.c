// Takes arrays through a plan's stages, a block at a time.
//
// A stage sees only dense, whole vectors. Any other elements pass through a buffer. When a stage
// cannot answer for a block, that is tried again in pieces, and the scalar path takes the piece at
// fault.

#include "array/plan.h"
#include "array/processor.h"

#if CN_HAS_VECTORS

enum {
    BUFFER_SIZE = 4096,       // so that all of them stay in the first cache
    UNBUFFERED_BLOCK = 16384, // elements
    FEWEST_FOR_VECTORS = 8
};

typedef struct {
    _Alignas(CN_LONGEST_VECTOR) unsigned char bytes[BUFFER_SIZE];
} block_buffer;

typedef struct {
    block_buffer gathered[2], widened[2], operated, result;
    cn_job *job;
    cn_array_plan plan;
    size_t piece; // the lanes of the longest vector
    bool is_in_place;
    bool has_only_dense; // inputs and output
} pipeline;

CN_INLINE void copy_each(unsigned char *to, size_t to_stride, const unsigned char *from,
                         size_t from_stride, size_t size, size_t count) {
    for (size_t i = 0; i < count; i++) {
        memcpy(to + i * to_stride, from + i * from_stride, size);
    }
}

static void copy_elements(unsigned char *to, size_t to_stride, const unsigned char *from,
                          size_t from_stride, size_t size, size_t count) {
    if (to_stride == size && from_stride == size) {
        memcpy(to, from, size * count);
        return;
    }
    switch (size) { // a constant size makes each copy one instruction
    case 1: copy_each(to, to_stride, from, from_stride, 1, count); break;
    case 2: copy_each(to, to_stride, from, from_stride, 2, count); break;
    case 3: copy_each(to, to_stride, from, from_stride, 3, count); break;
    case 4: copy_each(to, to_stride, from, from_stride, 4, count); break;
    case 8: copy_each(to, to_stride, from, from_stride, 8, count); break;
    default: copy_each(to, to_stride, from, from_stride, size, count); break;
    }
}

CN_INLINE bool is_dense(size_t stride, cnum_type type, cn_coding coding) {
    return stride == coding.size && cn_byte_count(type) == coding.size;
}

CN_INLINE size_t whole_pieces(const pipeline *p, size_t count) {
    return (count + p->piece - 1) & (0 - p->piece);
}

// The last vector is filled up with copies of an element, which raise nothing new.
static void gather_operand(pipeline *p, uint32_t i, size_t first, size_t count) {
    const cn_job *job = p->job;
    size_t size = cn_byte_count(job->from);
    size_t room = p->plan.recipe.from.size;
    const unsigned char *start = job->in[i] + first * job->strides[i];
    unsigned char *buffer = p->gathered[i].bytes;
    size_t filled = whole_pieces(p, count);
    if (size != room) {
        memset(buffer, 0, filled * room);
    }
    copy_elements(buffer, room, start, job->strides[i], size, count);
    copy_elements(buffer + count * room, room, start, 0, size, filled - count);
}

// An operand of stride 0 was gathered at the start.
static const void *fetch_operand(pipeline *p, uint32_t i, size_t first, size_t count) {
    const cn_job *job = p->job;
    if (is_dense(job->strides[i], job->from, p->plan.recipe.from) && count >= p->piece) {
        return job->in[i] + first * job->strides[i];
    }
    if (job->strides[i] != 0) {
        gather_operand(p, i, first, count);
    }
    return p->gathered[i].bytes;
}

// Returns what the stages report. The count is of whole pieces, or less than one.
static uint32_t run_stages(void *out, pipeline *p, size_t first, size_t count) {
    const cn_array_plan *plan = &p->plan;
    size_t lanes = whole_pieces(p, count);
    void *last_pivot = plan->needs_no_rounding ? out : p->operated.bytes;
    const void *in[2] = {NULL, NULL};
    uint32_t report = 0;
    for (uint32_t i = 0; i < p->job->arity; i++) {
        in[i] = fetch_operand(p, i, first, count);
        if (plan->widen != NULL) {
            void *widened = plan->operate != NULL ? p->widened[i].bytes : last_pivot;
            report |= plan->widen(widened, in[i], NULL, lanes, &plan->recipe);
            in[i] = widened;
        }
    }
    if (plan->operate != NULL) {
        report |= plan->operate(last_pivot, in[0], in[1], lanes, &plan->recipe);
        in[0] = last_pivot;
    }
    if (plan->rounds_always || (report & CN_MET_SPECIAL) != 0) {
        report |= plan->round(out, in[0], NULL, lanes, &plan->recipe);
    }
    return report;
}

CN_INLINE bool stops_at_overflow(const cn_job *job) {
    return job->has_policy &&
           (job->policy == CNUM_POLICY_TRAP || job->policy == CNUM_POLICY_UNCHECKED);
}

// Whether the scalar path must see the next element that overflows: to find its index, to return
// its error, or to clamp a float.
CN_INLINE bool minds_overflow(const cn_job *job) {
    return job->has_policy &&
           ((job->is_watched && job->first_overflow == job->count) || stops_at_overflow(job) ||
            (job->policy == CNUM_POLICY_SATURATE && cn_is(job->to, CN_FLOATS)));
}

// Whether a block may go straight to the output. It must not overwrite an element that fails, or an
// input that is needed again.
static bool writes_directly(const pipeline *p) {
    const cn_job *job = p->job;
    const cn_recipe *recipe = &p->plan.recipe;
    return is_dense(job->out_stride, job->to, recipe->to) && !stops_at_overflow(job) &&
           cn_has(recipe->to.format, CN_HAS_NAN) &&
           !(p->is_in_place && (minds_overflow(job) || recipe->doubts_tininess));
}

static size_t longest_block(const pipeline *p) {
    const cn_array_plan *plan = &p->plan;
    bool is_one_step = plan->operate != NULL ? plan->widen == NULL && plan->needs_no_rounding
                                             : plan->widen == NULL || plan->needs_no_rounding;
    return is_one_step && p->has_only_dense && writes_directly(p) ? UNBUFFERED_BLOCK
                                                                  : BUFFER_SIZE / plan->lane_size;
}

// Returns false if the stages cannot answer for the block.
static bool try_block(pipeline *p, size_t first, size_t count) {
    enum { FAULTS = CNUM_RAISED_OVERFLOW | CNUM_RAISED_DIVISION_BY_ZERO | CNUM_RAISED_INVALID };
    cn_job *job = p->job;
    unsigned char *out = job->out + first * job->out_stride;
    bool is_direct = writes_directly(p) && count >= p->piece;
    bool minds = minds_overflow(job);
    p->plan.recipe.wanted = minds ? FAULTS : job->is_watched && !job->has_policy ? ~job->raised : 0;
    uint32_t report = run_stages(is_direct ? out : p->result.bytes, p, first, count);
    if ((p->plan.from_hardware & p->plan.recipe.wanted) != 0) {
        report |= cn_hardware_raised() & p->plan.from_hardware;
    }
    if ((report & (CN_UNSURE | (minds ? FAULTS : 0))) != 0) {
        cn_hardware_start(cn_direction_in(job->env));
        return false;
    }
    if (!is_direct) {
        copy_elements(out, job->out_stride, p->result.bytes, p->plan.recipe.to.size,
                      cn_byte_count(job->to), count);
    }
    job->raised |= report & ~(uint32_t)CN_MET_SPECIAL;
    return true;
}

static cnum_status run_blocks(pipeline *p) {
    cn_job *job = p->job;
    size_t doubted_end = 0;
    for (size_t first = 0; first < job->count;) {
        size_t left = job->count - first;
        size_t most = first < doubted_end ? p->piece : longest_block(p);
        size_t count = left < p->piece ? left : (left < most ? left : most) & (0 - p->piece);
        if (try_block(p, first, count)) {
            first += count;
        } else if (count > p->piece) {
            doubted_end = first + count;
        } else {
            CN_TRY(cn_run_elements(job, first, first + count));
            first += count;
            doubted_end = job->has_policy && !minds_overflow(job) ? 0 : doubted_end;
        }
    }
    return CNUM_OK;
}

// The buffers are only on the stack of a job that uses them.
static CN_NOINLINE cnum_status run_plan(cn_job *job, const cn_array_plan *plan) {
    pipeline p;
    p.job = job;
    p.plan = *plan;
    p.piece = CN_LONGEST_VECTOR / plan->lane_size;
    p.is_in_place = false;
    p.has_only_dense = true;
    for (uint32_t i = 0; i < job->arity; i++) {
        size_t most = BUFFER_SIZE / plan->lane_size;
        if (job->strides[i] == 0) {
            job->in[i] = memcpy(job->singles[i], job->in[i], cn_byte_count(job->from));
            gather_operand(&p, i, 0, job->count < most ? job->count : most);
        }
        p.is_in_place |= job->in[i] == job->out;
        p.has_only_dense &= is_dense(job->strides[i], job->from, plan->recipe.from);
    }
    CN_BORROW_HARDWARE();
    if (!cn_hardware_is_faithful()) {
        return cn_run_elements(job, 0, job->count);
    }
    cn_hardware_start(cn_direction_in(job->env));
    return run_blocks(&p);
}

#endif

cnum_status cn_run_job(cn_job *job) {
#if CN_HAS_VECTORS
    cn_array_plan plan;
    if (CN_FAST && job->count >= FEWEST_FOR_VECTORS && cn_make_plan(&plan, job)) {
        return run_plan(job, &plan);
    }
#endif
    return cn_run_elements(job, 0, job->count);
}
