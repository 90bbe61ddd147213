// Running a text, a statement at a time.

#include "program/program.h"

#include "eval/assign.h"
#include "eval/declare.h"
#include "eval/run.h"
#include "program/function.h"
#include "rules/budget.h"

// Past this many, a program's failed declarations are not remembered.
enum { MOST_FAILURES = 10000 };

void cn_program_start(cnum_program *program, cnum_scope *scope, const char *text, size_t len) {
    uint32_t mark = len >= 3 && memcmp(text, "\xEF\xBB\xBF", 3) == 0 ? 3 : 0;
    program->scope = scope;
    program->source = (cn_source){.text = len > 0 ? text : "",
                                  .len = len < UINT32_MAX ? (uint32_t)len : mark,
                                  .program = scope->programs++,
                                  .known = {mark, 1, 1}};
    program->offset = mark;
    program->is_too_long = len >= UINT32_MAX;
    program->has_ended = false;
    program->work[0] = program->work[1] = 0;
    program->failures = (cn_names){NULL, NULL};
    program->failure_count = 0;
    if (scope->depth == 0) {
        atomic_store_explicit(&scope->is_interrupted, false, memory_order_relaxed);
        scope->warning_count = 0;
    }
}

cnum_status cn_frame_open(cn_frame *frame, cnum_program *program) {
    cnum_scope *scope = program->scope;
    // An evaluation that a callback starts is part of the statement that called the callback.
    if (scope->depth++ == 0) {
        scope->work[0] = (cn_work){0, program->work[0]};
        scope->work[1] = (cn_work){0, program->work[1]};
        scope->is_exhausted = false;
        scope->statements++;
    } else {
        scope->nesting += CN_CALLBACK_NESTING;
    }
    cn_forget_error(scope);
    cn_source *source = &program->source;
    source->spelling = scope->spelling;
    source->settled = program->offset;
    frame->parser = (cn_parser){.scope = scope,
                                .source = source,
                                .token.span.end = program->offset,
                                .depth = scope->nesting,
                                .nodes = cn_buffer_take(scope, &scope->spare_nodes)};
    cn_machine_start(&frame->machine, scope, source);
    if (CN_UNLIKELY(program->is_too_long || scope->nesting >= CN_MAX_NESTING)) {
        cn_span start = {program->offset, program->offset};
        program->has_ended = true;
        return program->is_too_long
                   ? cn_error(scope, CNUM_ERR_LIMIT, start, "this text passes the limit of 4 GiB")
                   : cn_too_deep(scope, start);
    }
    cn_advance(&frame->parser);
    return CNUM_OK;
}

cnum_status cn_frame_close(cn_frame *frame, cnum_program *program, cnum_status status) {
    cnum_scope *scope = program->scope;
    cn_pop(&frame->machine, frame->machine.height);
    cn_buffer_give_back(scope, &scope->spare_nodes, frame->parser.nodes);
    cn_buffer_give_back(scope, &scope->spare_slots, frame->machine.slots);
    if (CN_UNLIKELY(frame->parser.code != NULL)) {
        cn_free(frame->parser.code);
    }
    scope->nesting -= --scope->depth > 0 ? CN_CALLBACK_NESTING : 0;
    program->work[0] = scope->work[0].program;
    program->work[1] = scope->work[1].program;
    if (CN_LIKELY(status == CNUM_OK)) {
        cn_forget_error(scope);
        return CNUM_OK;
    }
    cn_span span = frame->parser.token.span;
    cn_diagnose(scope, status, (cn_span){span.end, span.end});
    if (scope->diagnostic.line == 0) {
        cn_place(&scope->diagnostic, &program->source, scope->diagnostic.span);
    }
    program->has_ended |= scope->is_exhausted || cn_is_interrupted(scope);
    return status;
}

cnum_status cn_with_definition(cnum_scope *scope, const char *text, size_t len, bool has_name,
                               bool has_signature, cn_definer *run, const void *request) {
    cnum_program program;
    cn_frame frame;
    cn_statement statement;
    cn_program_start(&program, scope, text, len);
    cnum_status status = cn_frame_open(&frame, &program);
    if (status == CNUM_OK) {
        status = cn_parse_definition(&frame.parser, &statement, has_name, has_signature);
    }
    if (status == CNUM_OK) {
        status = run(cn_frame_machine(&frame), &statement, request);
    }
    return cn_frame_close(&frame, &program, status);
}

// ---- Statements

CN_INLINE cnum_status run_statement(cnum_value *out, const cn_statement *statement,
                                    cn_frame *frame) {
    cn_machine *m = cn_frame_machine(frame);
    switch (statement->kind) {
    case CN_NO_STATEMENT: return CNUM_OK;
    case CN_EXPRESSION:
        CN_TRY(cn_run_value(m, statement));
        cn_pop_into(m, out);
        return CNUM_OK;
    case CN_ASSIGNMENT: return cn_run_assignment(m, out, statement);
    case CN_FUNCTION_DECLARATION:
        return cn_run_function_declaration(m, out, statement, &frame->parser.code);
    default: return cn_run_declaration(m, out, statement);
    }
}

// Reports at the statement's start that the program was interrupted, or that printing has used up
// its work.
CN_INLINE cnum_status check_start(cn_frame *frame, const cnum_program *program, bool is_stepped) {
    const cnum_scope *scope = program->scope;
    bool is_over = cn_is_interrupted(scope) ||
                   (is_stepped && program->work[0] > scope->limits[CNUM_LIMIT_PROGRAM_WORK]);
    return CN_UNLIKELY(is_over) && frame->parser.token.kind != CN_TOKEN_END
               ? cn_spend(&frame->machine, 1, frame->parser.token.span)
               : CNUM_OK;
}

CN_INLINE cnum_status parse_and_run(cnum_value *out, cn_statement *statement, cn_frame *frame,
                                    cnum_program *program) {
    cnum_status status = cn_parse_statement(&frame->parser, statement);
    bool is_open;
    program->offset = status == CNUM_OK ? frame->parser.token.span.end
                                        : cn_recover(&program->source, program->offset, &is_open);
    program->has_ended = program->offset == program->source.len;
    return status != CNUM_OK ? status : run_statement(out, statement, frame);
}

// Whoever steps through a program is likely to print each expression's value, which for a large
// number is more work than computing it. So that counts too, against the statements after it.
static cnum_status step(cnum_value *out, cn_statement *statement, cnum_program *program,
                        bool is_stepped) {
    cn_frame frame;
    statement->kind = CN_NO_STATEMENT;
    cnum_status status = cn_frame_open(&frame, program);
    status = status != CNUM_OK ? status : check_start(&frame, program, is_stepped);
    status = status != CNUM_OK ? status : parse_and_run(out, statement, &frame, program);
    if (is_stepped && status == CNUM_OK && statement->kind == CN_EXPRESSION) {
        program->scope->work[0].program += cn_printing_work(out);
    }
    if (is_stepped && status != CNUM_OK && statement->kind > CN_ASSIGNMENT &&
        statement->name_end > statement->first && program->failure_count < MOST_FAILURES) {
        program->failure_count++;
        cn_remember_failure(cn_frame_machine(&frame), &program->failures, statement);
    }
    return cn_frame_close(&frame, program, status);
}

static CN_COLD cnum_status refuse_empty(cnum_program *program) {
    cn_span end = {program->source.len, program->source.len};
    cnum_status status =
        cn_error(program->scope, CNUM_ERR_SYNTAX, end, "expected an expression, but the text ends");
    cn_place(&program->scope->diagnostic, &program->source, end);
    return status;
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
        return refuse_empty(&program);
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
    if (program != NULL) {
        cn_symbols_free(program->failures.newest);
        cn_free(program);
    }
}

cnum_status cnum_program_step(cnum_value *out, cnum_statement *statement, cnum_program *program) {
    cnum_scope *scope = program->scope;
    cn_statement next = {.kind = CN_NO_STATEMENT};
    cn_forget_error(scope);
    scope->warning_count = scope->depth == 0 ? 0 : scope->warning_count;
    if (!program->has_ended) {
        const cn_names *outer = scope->failures;
        scope->failures = &program->failures;
        cnum_status status = step(out, &next, program, true);
        scope->failures = outer;
        CN_TRY(status);
    }
    switch (next.kind) {
    case CN_NO_STATEMENT: *statement = CNUM_STATEMENT_END; break;
    case CN_EXPRESSION: *statement = CNUM_STATEMENT_EXPRESSION; break;
    case CN_ASSIGNMENT: *statement = CNUM_STATEMENT_ASSIGNMENT; break;
    default: *statement = CNUM_STATEMENT_DECLARATION; break;
    }
    return CNUM_OK;
}
