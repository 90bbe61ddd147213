// The names of the statuses, and the version.

#include "core/base.h"

#define SPELL(number) #number
#define SPELL_VERSION(major, minor, patch) SPELL(major) "." SPELL(minor) "." SPELL(patch)

const char *cnum_version(void) {
    return SPELL_VERSION(CNUM_VERSION_MAJOR, CNUM_VERSION_MINOR, CNUM_VERSION_PATCH);
}

const char *cnum_status_name(cnum_status status) {
    static const char *const names[] = {
        [CNUM_OK] = "ok",
        [CNUM_ERR_SYNTAX] = "syntax",
        [CNUM_ERR_PRECEDENCE] = "precedence",
        [CNUM_ERR_NAME] = "name",
        [CNUM_ERR_BAD_TYPE] = "bad-type",
        [CNUM_ERR_TYPE] = "type",
        [CNUM_ERR_OUT_OF_RANGE] = "out-of-range",
        [CNUM_ERR_OVERFLOW] = "overflow",
        [CNUM_ERR_DIVISION_BY_ZERO] = "division-by-zero",
        [CNUM_ERR_SHIFT_RANGE] = "shift-range",
        [CNUM_ERR_UNDEFINED] = "undefined",
        [CNUM_ERR_LIMIT] = "limit",
        [CNUM_ERR_NO_MEMORY] = "no-memory",
        [CNUM_ERR_INVALID_ARGUMENT] = "invalid-argument",
    };
    return (uint32_t)status < CN_COUNT(names) ? names[status] : "unknown";
}
