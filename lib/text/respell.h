// How our language writes a number that is spelled as in another.

#ifndef CN_TEXT_RESPELL_H
#define CN_TEXT_RESPELL_H

#include "core/text.h"

// Writes what to put in the place of a number that has a flaw under the flags of cnum_parse. It
// writes nothing if the meaning is in doubt.
CN_PRIVATE void cn_say_respelling(cn_text *fix, const char *text, size_t len, uint32_t flags);

#endif
