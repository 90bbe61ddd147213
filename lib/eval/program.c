// Running a text, a statement at a time.

#include "eval/program.h"

void cn_program_start(cnum_program *program, cnum_scope *scope, const char *text, size_t len) {
    uint32_t mark = len >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    *program = (cnum_program){scope, len > 0 ? text : "", len, mark, false, {mark, 1, 1}, {0, 0}};
}

cnum_status cn_frame_open(cn_frame *frame, cnum_program *program) {
    cnum_scope *scope = program->scope;
    // An evaluation that a callback starts is part of the statement that called the callback.
    if (scope->depth == 0) {
        scope->work[0] = (cn_work){0, program->work[0]};
        scope->work[1] = (cn_work){0, program->work[1]};
        scope->is_exhausted = false;
    }
    cn_forget_error(scope);
    cn_parser *p = &frame->parser;
    *p = (cn_parser){.scope = scope,
                     .text = program->text,
                     .len = (uint32_t)program->len,
                     .token.span.end = program->offset,
                     .depth = scope->depth * CN_CALLBACK_NESTING,
                     .nodes = cn_buffer_take(scope, &scope->spare_nodes)};
    frame->machine = (cn_machine){
        .scope = scope, .text = program->text, .slots = cn_buffer_take(scope, &scope->spare_slots)};
    scope->depth++;
    if (CN_UNLIKELY(program->len >= UINT32_MAX || p->depth >= CN_MAX_NESTING)) {
        cn_span start = {program->offset, program->offset};
        program->has_ended = true;
        return p->depth >= CN_MAX_NESTING
                   ? cn_too_deep(scope, start)
                   : cn_error(scope, CNUM_ERR_LIMIT, start, "this text passes the limit of 4 GiB");
    }
    cn_advance(p);
    return CNUM_OK;
}

cnum_status cn_frame_close(cn_frame *frame, cnum_program *program, cnum_status status) {
    cnum_scope *scope = program->scope;
    cn_pop(&frame->machine, frame->machine.height);
    cn_buffer_give_back(scope, &scope->spare_nodes, frame->parser.nodes);
    cn_buffer_give_back(scope, &scope->spare_slots, frame->machine.slots);
    scope->depth--;
    program->work[0] = scope->work[0].program;
    program->work[1] = scope->work[1].program;
    if (CN_LIKELY(status == CNUM_OK)) {
        cn_forget_error(scope);
        return CNUM_OK;
    }
    cn_span span = frame->parser.token.span;
    cn_diagnose(scope, status, (cn_span){span.end, span.end});
    cn_locate(&scope->diagnostic, &program->position, program->text, program->len);
    program->has_ended |= scope->is_exhausted;
    return status;
}

CN_INLINE cnum_status parse_and_run(cnum_value *out, cn_statement *statement, cn_frame *frame,
                                    cnum_program *program) {
    cn_parser *p = &frame->parser;
    cnum_status status = cn_parse_statement(p, statement);
    program->offset =
        status == CNUM_OK ? p->token.span.end : cn_recover(p->text, p->len, program->offset);
    program->has_ended = program->offset == p->len;
    if (status != CNUM_OK || statement->kind == CN_NO_STATEMENT) {
        return status;
    }
    frame->machine.nodes = p->nodes.items;
    return cn_execute(&frame->machine, out, statement);
}

// Whoever steps through a program is likely to print each expression's value, which for a large
// number is more work than computing it. So that counts too, against the statements after it.
static cnum_status step(cnum_value *out, cn_statement *statement, cnum_program *program,
                        bool counts_printing) {
    cn_frame frame;
    cnum_status status = cn_frame_open(&frame, program);
    if (status == CNUM_OK && counts_printing &&
        program->work[0] > program->scope->limits[CNUM_LIMIT_PROGRAM_WORK] &&
        frame.parser.token.kind != CN_TOKEN_END) {
        status = cn_spend(&frame.machine, 1, frame.parser.token.span);
    }
    if (status == CNUM_OK) {
        status = parse_and_run(out, statement, &frame, program);
    }
    if (status == CNUM_OK && counts_printing && statement->kind == CN_EXPRESSION) {
        program->scope->work[0].program += cn_printing_work(out);
    }
    return cn_frame_close(&frame, program, status);
}

static cnum_status evaluate(cnum_value *out, cnum_scope *scope, const char *text, size_t len) {
    cnum_program program;
    cn_program_start(&program, scope, text, len);
    CN_VALUE(last);
    bool has_value = false;
    while (!program.has_ended) {
        cn_statement statement;
        CN_TRY(step(&last, &statement, &program, false));
        has_value |= statement.kind != CN_NO_STATEMENT;
    }
    if (!has_value) {
        cn_span end = {(uint32_t)len, (uint32_t)len};
        cnum_status status = cn_unexpected_operand(scope, program.text,
                                                   (cn_token){.kind = CN_TOKEN_END, .span = end});
        cn_locate(&scope->diagnostic, &program.position, program.text, len);
        return status;
    }
    cn_move(out, &last);
    return CNUM_OK;
}

cnum_status cnum_eval(cnum_value *out, cnum_scope *scope, const char *text, size_t len) {
    if (scope != NULL) {
        return evaluate(out, scope, text, len);
    }
    cnum_scope *own = cnum_scope_new();
    cnum_status status = own != NULL ? evaluate(out, own, text, len) : CNUM_ERR_NO_MEMORY;
    cnum_scope_free(own);
    return status;
}

cnum_program *cnum_program_new(cnum_scope *scope, const char *text, size_t len) {
    cnum_program *program = scope != NULL ? cn_allocate(sizeof *program) : NULL;
    if (program != NULL) {
        cn_program_start(program, scope, text, len);
    }
    return program;
}

void cnum_program_free(cnum_program *program) {
    cn_free(program);
}

cnum_status cnum_program_step(cnum_value *out, cnum_statement *statement, cnum_program *program) {
    cn_statement next = {.kind = CN_NO_STATEMENT};
    cn_forget_error(program->scope);
    if (!program->has_ended) {
        CN_TRY(step(out, &next, program, true));
    }
    switch (next.kind) {
    case CN_NO_STATEMENT: *statement = CNUM_STATEMENT_END; break;
    case CN_EXPRESSION: *statement = CNUM_STATEMENT_EXPRESSION; break;
    case CN_ASSIGNMENT: *statement = CNUM_STATEMENT_ASSIGNMENT; break;
    default: *statement = CNUM_STATEMENT_DECLARATION; break;
    }
    return CNUM_OK;
}
