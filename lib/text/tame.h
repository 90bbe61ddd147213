// A user's text, made safe to show: it may be malformed, or hold what drives a terminal.

#ifndef CN_TEXT_TAME_H
#define CN_TEXT_TAME_H

#include "core/text.h"

// Writes the text on one line, and cuts it short to about `most` bytes.
CN_PRIVATE void cn_say_quoted(cn_text *text, const char *bytes, size_t count, size_t most);

// Decodes one UTF-8 character, and returns its length. A malformed one has length 1, and the code
// CN_MALFORMED.
enum { CN_MALFORMED = 0x110000 };
CN_PRIVATE size_t cn_decode_utf8(uint32_t *code, const char *bytes, size_t count);

// Whether a character could drive a terminal, or reorder the text around it.
CN_PRIVATE bool cn_is_control(uint32_t code);

#endif
