// The notes about the calls that led to an error.

#include "eval/trace.h"

void cn_say_arguments(cn_text *text, const cn_slot *arguments, uint32_t count, bool by_type) {
    cn_say(text, "(");
    for (uint32_t i = 0; i < count && i < 4; i++) {
        cn_say(text, by_type && !cn_is(arguments[i].value.type, CN_LITERALS) ? "%s%T" : "%s%v",
               i > 0 ? ", " : "", &arguments[i].value);
    }
    cn_say(text, count > 4 ? ", ...)" : ")");
}

static void note_call(const cn_machine *f, const cn_slot *callee, uint32_t count) {
    cn_machine *m = f->caller;
    cnum_scope *scope = m->scope;
    if (scope->call_count >= CN_MAX_NOTES - 1 && m->caller != NULL) { // the last is the outermost's
        scope->calls_left_out++;
        return;
    }
    CN_TEXT(text);
    if (scope->calls_left_out > 0) {
        cn_say(&text, "through %u more call%s, ", (uint64_t)scope->calls_left_out,
               scope->calls_left_out > 1 ? "s" : "");
    }
    cn_say(&text, "in the call `%q", CN_QUOTE(m->text, callee->span));
    cn_say_arguments(&text, callee + 1, count, false);
    cn_say(&text, "`");
    cnum_note *note = &scope->calls[scope->call_count++];
    cn_note(note, "call", &text);
    if (cn_is_in_program(m)) {
        cn_place(note, m->source, f->call);
    }
}

void cn_trace_error(cn_machine *f, const cn_slot *callee, uint32_t count) {
    cnum_scope *scope = f->scope;
    cnum_note *error = &scope->diagnostic;
    if (scope->call_count == 0 && cn_is_in_program(f)) {
        cn_place(error, f->source, error->span);
    } else if (scope->call_count == 0) {
        CN_TEXT(text);
        cn_say(&text, "at `%q`", CN_QUOTE(f->text, error->span));
        cn_note(&scope->calls[scope->call_count++], "call", &text);
    }
    if (error->line == 0 && cn_is_in_program(f->caller)) {
        cn_place(error, f->caller->source, f->call);
    }
    note_call(f, callee, count);
}
