// The statements and names of a function that is being read, and packing them as code.

#include "syntax/outline.h"

typedef struct {
    cn_symbol *word;
    uint32_t hidden; // the word's number before this
    uint32_t local;
} meaning;

cnum_status cn_outline_add(cn_parser *p, cn_statement *statement) {
    cn_outline *outline = p->outline;
    statement->span.end =
        p->previous_end > statement->span.start ? p->previous_end : statement->span.end;
    CN_TRY(cn_buffer_reserve(p->scope, &outline->statements,
                             (outline->count + (uint64_t)1) * sizeof *statement, statement->span));
    *cn_statement_at(p, outline->count++) = *statement;
    return CNUM_OK;
}

static uint32_t number_of_word(const cn_parser *p, cn_span name) {
    const cn_symbol *word = cn_names_find(&p->outline->words, CN_QUOTE(p->source->text, name));
    return word != NULL ? word->number : 0;
}

bool cn_outline_accepts(const cn_parser *p, const cn_statement *statement) {
    cn_span name = cn_node_at(p, statement->first)->span;
    return !cn_is_type_word(CN_QUOTE(p->source->text, name)) &&
           (number_of_word(p, name) <= p->outline->block ||
            cn_spells(CN_QUOTE(p->source->text, name), "_"));
}

cnum_status cn_outline_declare(cn_parser *p, const cn_statement *statement) {
    cn_outline *outline = p->outline;
    cn_span name = cn_node_at(p, statement->first)->span;
    bool is_pattern = statement->kind != CN_LET && statement->kind != CN_VAR;
    if (is_pattern && cn_spells(CN_QUOTE(p->source->text, name), "_")) {
        return CNUM_OK;
    }
    size_t size = cn_symbol_size(name.end - name.start);
    if (!cn_has_room(p->scope, size)) {
        return cn_out_of_room(p->scope, name);
    }
    p->scope->memory += size;
    outline->memory += size;
    CN_TRY(cn_buffer_reserve(p->scope, &outline->meanings,
                             (outline->meaning_count + (uint64_t)1) * sizeof(meaning), name));
    cn_symbol *word = cn_names_entry(&outline->words, CN_QUOTE(p->source->text, name));
    if (word == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    ((meaning *)outline->meanings.items)[outline->meaning_count++] =
        (meaning){word, word->number, statement->local};
    word->number = outline->meaning_count;
    return CNUM_OK;
}

bool cn_outline_find(const cn_parser *p, uint32_t *local) {
    uint32_t number = number_of_word(p, p->token.span);
    if (number != 0) {
        *local = ((const meaning *)p->outline->meanings.items)[number - 1].local;
    }
    return number != 0;
}

uint32_t cn_outline_open_block(cn_outline *outline) {
    uint32_t outer = outline->block;
    outline->block = outline->meaning_count;
    return outer;
}

void cn_outline_close_block(cn_outline *outline, uint32_t outer) {
    while (outline->meaning_count > outline->block) {
        const meaning *last = (const meaning *)outline->meanings.items + --outline->meaning_count;
        last->word->number = last->hidden;
    }
    outline->block = outer;
}

static cn_span move_back(cn_span span, uint32_t distance) {
    return (cn_span){span.start - distance, span.end - distance};
}

cnum_status cn_outline_pack(cn_parser *p, cn_span span) {
    const cn_outline *outline = p->outline;
    uint32_t len = span.end - span.start;
    uint64_t size = sizeof(cn_code) + (uint64_t)outline->count * sizeof(cn_statement) +
                    (uint64_t)p->count * sizeof(cn_node) + len;
    if (!cn_has_room(p->scope, size)) {
        return cn_out_of_room(p->scope, span);
    }
    cn_code *code = p->code = cn_allocate((size_t)size);
    if (code == NULL) {
        return CNUM_ERR_NO_MEMORY;
    }
    *code = (cn_code){.source = *p->source,
                      .size = (size_t)size,
                      .locals = outline->locals,
                      .node_count = p->count,
                      .nodes = (cn_node *)(code->statements + outline->count)};
    for (uint32_t i = 0; i < outline->count; i++) {
        cn_statement *statement = &code->statements[i];
        *statement = *cn_statement_at(p, i);
        statement->span = move_back(statement->span, span.start);
        code->parameters += statement->kind == CN_PARAMETER;
        code->bindings += statement->kind == CN_PARAMETER || statement->kind == CN_DEDUCED;
        code->has_body |= statement->kind == CN_END;
    }
    for (uint32_t i = 0; i < p->count; i++) {
        code->nodes[i] = *cn_node_at(p, i);
        code->nodes[i].span = move_back(code->nodes[i].span, span.start);
    }
    code->source.text = memcpy(code->nodes + p->count, p->source->text + span.start, len);
    code->source.len = len;
    code->source.base = span.start;
    code->source.known = cn_locate(p->source, span.start);
    code->source.known.offset = code->source.settled = 0;
    code->source.scanned = 0;
    return CNUM_OK;
}

void cn_outline_free(cnum_scope *scope, cn_outline *outline) {
    cn_buffer_free(scope, outline->statements);
    cn_buffer_free(scope, outline->meanings);
    cn_symbols_free(outline->words.newest);
    scope->memory -= outline->memory;
}

cnum_status cn_refuse_name(cnum_scope *scope, const char *text, cn_span name) {
    return cn_error(scope, CNUM_ERR_NAME, name,
                    cn_is_type_word(CN_QUOTE(text, name))
                        ? "`%q` is spelled as a type, and cannot be declared"
                        : "`%q` is already declared",
                    CN_QUOTE(text, name));
}
