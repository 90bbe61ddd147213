// The Patricia tree of names. Each symbol is both a leaf and the fork that its insertion made.

#include "scope/names.h"

// Bits count from the top of the first byte, and a name goes on as zeros. The root's bit is -1.
static int bit_of(const char *name, size_t length, int64_t bit) {
    return (uint64_t)bit / 8 < length && ((unsigned char)name[bit / 8] << bit % 8 & 0x80) != 0;
}

// Follows the name's bits until a leaf, or a fork at or past `stop`. Returns the link to that.
static cn_symbol **descend(cn_symbol *root, const char *name, size_t length, int64_t stop) {
    cn_symbol *fork = root;
    cn_symbol **link = &root->children[0];
    while ((*link)->bit > fork->bit && (*link)->bit < stop) {
        fork = *link;
        link = &fork->children[bit_of(name, length, fork->bit)];
    }
    return link;
}

// A symbol that shares as long a prefix with the name as any does. Below a fork past the name's
// end, all are alike in that, and the fork's own symbol is one of them.
static cn_symbol *nearest(cn_symbol *root, const char *name, size_t length) {
    return *descend(root, name, length, 8 * ((int64_t)length + 1));
}

cn_symbol *cn_names_find(const cn_names *names, const char *name, size_t length) {
    if (names->root == NULL) {
        return NULL;
    }
    cn_symbol *symbol = nearest(names->root, name, length);
    return symbol->length == length && memcmp(symbol->name, name, length) == 0 ? symbol : NULL;
}

void cn_names_insert(cn_names *names, cn_symbol *symbol) {
    const char *name = symbol->name;
    symbol->older = names->newest;
    names->newest = symbol;
    symbol->children[0] = symbol->children[1] = symbol;
    symbol->bit = -1;
    if (names->root == NULL) {
        names->root = symbol;
        return;
    }
    const char *other = nearest(names->root, name, symbol->length)->name;
    int64_t same = 0;
    while (name[same] == other[same]) {
        same++;
    }
    symbol->bit = 8 * same + 8 - cn_bit_length((unsigned char)(name[same] ^ other[same]));
    cn_symbol **link = descend(names->root, name, symbol->length, symbol->bit);
    symbol->children[!bit_of(name, symbol->length, symbol->bit)] = *link;
    *link = symbol;
}

cn_symbol *cn_names_entry(cn_names *names, const char *name, size_t length) {
    cn_symbol *entry = cn_names_find(names, name, length);
    if (entry == NULL && (entry = cn_symbol_new(CN_ENTRY, name, length)) != NULL) {
        cn_names_insert(names, entry);
    }
    return entry;
}

cn_symbol *cn_symbol_new(cn_symbol_kind kind, const char *name, size_t length) {
    cn_symbol *symbol = cn_allocate(cn_symbol_size(length));
    if (symbol != NULL) {
        memset(symbol, 0, sizeof *symbol);
        symbol->kind = (uint8_t)kind;
        symbol->length = (uint32_t)length;
        cn_deliver(symbol->name, length + 1, name, length);
    }
    return symbol;
}

// From the end backward, since namespaces may be too deep for recursion.
void cn_write_qualified(cn_text *text, const cn_symbol *space, const char *name, size_t length) {
    size_t total = length;
    for (const cn_symbol *outer = space; outer != NULL; outer = outer->space) {
        total += outer->length + (size_t)1;
    }
    char *room = cn_text_room(text, total);
    if (room == NULL) {
        return;
    }
    text->length += total;
    memcpy(room + (total -= length), name, length);
    for (; space != NULL; space = space->space) {
        room[--total] = '.';
        memcpy(room + (total -= space->length), space->name, space->length);
    }
}

void cn_symbols_free(cn_symbol *newest) {
    for (cn_symbol *older; newest != NULL; newest = older) {
        older = newest->older;
        if (cn_has_value(newest)) {
            cn_release(&newest->value);
            if (newest->type != NULL) {
                cn_object_release(newest->type);
            }
        } else if (newest->members.root != NULL) {
            // The root is the oldest, so the chains join there.
            newest->members.root->older = older;
            older = newest->members.newest;
        }
        cn_free(newest);
    }
}
