// Finding the line and column of a place.

#include "scope/source.h"

#include "text/tame.h"

static cn_position move_to(cn_position position, const cn_source *source, size_t offset) {
    const char *text = source->text;
    while (position.offset < offset) {
        uint32_t code = (unsigned char)text[position.offset];
        size_t next =
            position.offset + (code < 0x80 ? 1
                                           : cn_decode_utf8(&code, text + position.offset,
                                                            source->len - position.offset));
        if (code == '\n' || (code == '\r' && (next == source->len || text[next] != '\n'))) {
            position = (cn_position){next, position.line + 1, 1};
        } else {
            position = (cn_position){next, position.line, position.column + 1};
        }
    }
    return position;
}

cn_position cn_locate(cn_source *source, uint32_t offset) {
    source->known = move_to(source->known, source, source->settled);
    source->scanned += offset - source->known.offset;
    return move_to(source->known, source, offset);
}
