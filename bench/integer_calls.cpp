// Every integer operation at every width, with like and with mixed operands.

#include "integer_peers.h"
#include "numbers.h"
#include "report.h"
#include "topics.h"

namespace {

int length_of(const mpz_class &z) {
    return static_cast<int>(mpz_sizeinbase(z.get_mpz_t(), 2));
}

// One count in 16 is out of range. Saturation takes no negative one.
Pair<mpz_class> shift_operands(Random &random, const Entry &entry, int width) {
    int count = random.between(0, width - 1);
    int room = entry.op == CNUM_OP_MUL_POW2 && !random.one_in(16) ? width - 1 - count : width - 1;
    mpz_class a = random.integer(std::max(room, 1));
    if (random.one_in(16)) {
        count = random.between(entry.policy == CNUM_POLICY_SATURATE ? 0 : -1000, 1000);
    }
    return {a, count};
}

Pair<mpz_class> power_operands(Random &random, int width) {
    int exponent = random.between(0, 10);
    return {random.integer(random.one_in(16) ? width - 1 : (width - 1) / std::max(exponent, 1)),
            exponent};
}

// GMP's remainders do not know that MIN % -1 overflows.
Pair<mpz_class> remainder_operands(Random &random, int width) {
    mpz_class a = random.integer(width - 2);
    return {a, random.integer(length_of(a))};
}

Pair<mpz_class> operands_of(Random &random, const Entry &entry, int width) {
    switch (entry.op) {
    case CNUM_OP_SHL:
    case CNUM_OP_SHR:
    case CNUM_OP_MUL_POW2:
    case CNUM_OP_ROTL:
    case CNUM_OP_ROTR: return shift_operands(random, entry, width);
    case CNUM_OP_POW: return power_operands(random, width);
    case CNUM_OP_MOD_FLOOR:
    case CNUM_OP_MOD_EUCLID: return remainder_operands(random, width);
    case CNUM_OP_MOD:
    case CNUM_OP_DIV_FLOOR:
    case CNUM_OP_DIV_CEIL:
    case CNUM_OP_DIV_EUCLID: return random.operands(CNUM_OP_DIV, width);
    case CNUM_OP_ISQRT:
    case CNUM_OP_ILOG2: return {abs(random.integer(width - 1)), 0};
    case CNUM_OP_CONCAT:
        return {abs(random.integer(width - 2)), random.integer(width - 1)}; // as the peer spells it
    default: return random.operands(entry.op, width);
    }
}

// A second operand that is too long for its type loses its low bits. A literal has up to 64.
Operands draw_operands(const Entry &entry, cnum_type type, cnum_type second) {
    int width = static_cast<int>(cnum_type_width(type));
    int room = (second == CNUM_INT_LITERAL ? 64 : static_cast<int>(cnum_type_width(second))) - 1;
    Random random;
    return draw([&] {
        auto [a, b] = operands_of(random, entry, width);
        b /= mpz_class(1) << std::max(length_of(b) - room, 0);
        return Triple<Value>{
            {type, a},
            {second, b},
            {type, cnum_op_arity(entry.op) > 2 ? random.between(0, width - 1) : 0}};
    });
}

void compare_entry(const Entry &entry, const IntegerPeer &peer, cnum_type type, cnum_type second) {
    std::string work = std::string(entry.name) + "(" + name_of(type) +
                       (cnum_op_arity(entry.op) > 1 ? ", " + name_of(second) : "") + ")";
    if (selected(work)) {
        Operands operands = draw_operands(entry, type, second);
        Output out;
        compare_call(cnum_type_width(type) <= 64 ? "i32 and i64 operations"
                                                 : "i128 and i256 operations",
                     work, entry.side(out, operands), peer.name, peer.side(operands));
    }
}

} // namespace

void compare_integer_calls() {
    cnum_type narrower = CNUM_I16;
    for (cnum_type type : integer_types) {
        for (const Entry &entry : entries()) {
            const IntegerPeer *peer = takes(entry.op, type) ? integer_peer(entry) : nullptr;
            for (cnum_type second : {type, narrower, cnum_type{CNUM_INT_LITERAL}}) {
                cnum_type result;
                if (peer != nullptr && (second == type || cnum_op_arity(entry.op) > 1) &&
                    cnum_result_type(&result, entry.op, type, second) == CNUM_OK) {
                    compare_entry(entry, *peer, type, second);
                }
            }
        }
        narrower = type;
    }
}
