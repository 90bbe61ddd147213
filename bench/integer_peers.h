// What a folder that is built on APInt does for each integer operation.

#ifndef BENCH_INTEGER_PEERS_H
#define BENCH_INTEGER_PEERS_H

#include "entries.h"

struct IntegerPeer {
    const char *name;
    // The first operands have one signed type. The second have that or a narrower one, or are
    // literals. The side keeps its own copies.
    std::function<Side(const Operands &)> side;
};

// Null for what is no work on an integer, such as `floor` and `is_nan`, and for a bare name that
// has policies. An operation that has no peer is fatal.
const IntegerPeer *integer_peer(const Entry &entry);

#endif
