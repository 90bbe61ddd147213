// The declarations that have failed, as a set of names that begin with their namespace's address.

#include "lookup/failures.h"

static void write_failure_key(cn_text *key, const cn_symbol *space, const char *name,
                              size_t length) {
    uintptr_t address = (uintptr_t)space;
    cn_write(key, (const char *)&address, sizeof address);
    cn_write(key, name, length);
}

void cn_add_failure(cn_names *failures, const cn_symbol *space, const char *name, size_t length) {
    CN_TEXT(key);
    write_failure_key(&key, space, name, length);
    if (key.status == CNUM_OK) {
        cn_names_entry(failures, key.bytes, key.length);
    }
}

void cn_check_follow_up(cn_machine *m, const cn_symbol *space, cn_span name) {
    if (m->scope->failures == NULL) {
        return;
    }
    CN_TEXT(key);
    write_failure_key(&key, space, CN_QUOTE(m->text, name));
    m->scope->is_follow_up |=
        key.status == CNUM_OK && cn_names_find(m->scope->failures, key.bytes, key.length) != NULL;
}
