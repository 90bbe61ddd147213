"""The C header that follows from the table of operations."""

from table import Operation

HEADER = """\
// The operations, as constants for the calls of fold.h.
// bindings/generate writes this file from the table of operations.

#ifndef CNUM_OP_H
#define CNUM_OP_H

#include "base.h"

CNUM_BEGIN_

// CNUM_OP_NAME is the operation of cnum_name. The numbers run from 0 without a gap.
typedef int32_t cnum_op;
enum {{
{constants}
}};

CNUM_END_

#endif
"""


def files(table: list[Operation]) -> dict[str, str]:
    constants = ",\n".join(f"    CNUM_OP_{row.constant} = {row.number}" for row in table)
    return {"include/carbonnum/op.h": HEADER.format(constants=constants)}
