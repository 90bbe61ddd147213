// The table of operations, and what follows from a row.

#ifndef CN_OPS_TABLE_H
#define CN_OPS_TABLE_H

#include "core/format.h"

// How an operation treats its operands, and which routine computes it.
typedef enum {
    CN_ARITHMETIC, // the operands are matched, and the result has their type
    CN_BYTEWISE,   // the same, and the width is a whole number of bytes
    CN_ROUNDING,   // the same, and an integer is left as it is
    CN_CHOICE,     // the same, and the result is one of the operands
    CN_SHIFT,      // the second operand is a count of any integer type, which must be in range
    CN_ROTATION,   // the same, and any count will do
    CN_POWER,      // the second operand is an exponent of any integer type, or for pow a float
    CN_JOINING,    // the operands keep their types, and the result has both their widths
    CN_FUNNEL,     // two operands are matched, and the third is a count as in a rotation
    CN_EXPONENT,   // gives an i32
    CN_COMPARISON, // gives a bool
    CN_PREDICATE,  // gives a bool
    CN_CONVERSION  // the second operand is a type
} cn_shape;

// The language's precedence groups. syntax/precedence.c orders them.
typedef enum {
    CN_PRIMARY, // also any operation that has no symbol
    CN_PREFIX,
    CN_NOT,
    CN_MULTIPLICATIVE,
    CN_ADDITIVE,
    CN_BIT_AND,
    CN_BIT_OR,
    CN_BIT_XOR,
    CN_MODULO,
    CN_SHIFTING,
    CN_CAST,
    CN_RELATIONAL,
    CN_LOGICAL_AND,
    CN_LOGICAL_OR,
    CN_CONDITIONAL
} cn_group;

typedef struct {
    const char *name;      // in C: "div_floor"
    const char *title;     // as a function of the language: "DivFloor"; may be NULL
    const char *symbol;    // as an operator; may be NULL
    const char *interface; // that the operator stands for, with its method; may be NULL
    const char *method;
    uint32_t arity;
    uint32_t takes; // the kinds of its first operand, after matching
    cn_shape shape;
    cn_group group;
    bool has_policies;
    bool saturates;
} cn_operation;

enum {
#define OPERATION(constant, ...) CN_ROW_OF_##constant,
#include "ops/operations.def"
    CN_OPERATION_COUNT
};

CN_PRIVATE const cn_operation cn_operations[CN_OPERATION_COUNT];

// The part of a row that chooses a path. It is inline, so that a constant operation folds.
typedef struct {
    uint8_t arity, shape;
    uint16_t takes;
} cn_row;

CN_INLINE cn_row cn_row_of(cnum_op op) {
    static const cn_row rows[] = {
#define OPERATION(constant, name, arity, entries, shape, takes, ...)                               \
    [CNUM_OP_##constant] = {arity, shape, takes},
#include "ops/operations.def"
    };
    return rows[op];
}

// Whether the second operand is a count or an exponent, and so is not matched with the first.
CN_INLINE bool cn_has_count(cn_shape shape) {
    return shape == CN_SHIFT || shape == CN_ROTATION || shape == CN_POWER;
}

// Whether the second operand keeps its own type, for that reason or another.
CN_INLINE bool cn_keeps_second(cn_shape shape) {
    return cn_has_count(shape) || shape == CN_JOINING;
}

// Whether a power's exponent is matched with its base after all, as one of two floats.
CN_INLINE bool cn_matches_exponent(cnum_op op, cnum_type a, cnum_type b) {
    return op == CNUM_OP_POW && !cn_is(b, CN_INTEGERS) &&
           (cn_is(a, CN_FLOATS) || cn_is(b, CN_FLOATS));
}

// On a float, these ignore the environment.
CN_INLINE bool cn_only_sets_sign(cnum_op op) {
    return op == CNUM_OP_NEG || op == CNUM_OP_ABS || op == CNUM_OP_COPYSIGN;
}

// Whether a Carbon operator lets an unsigned result wrap.
CN_INLINE bool cn_wraps_unsigned(cnum_op op) {
    return op == CNUM_OP_ADD || op == CNUM_OP_SUB || op == CNUM_OP_MUL;
}

// The two exceptions among the iN and uN that an operation takes.
CN_INLINE bool cn_refuses_integer(cnum_op op, cnum_type type, bool is_signed, bool is_carbon) {
    return (op == CNUM_OP_NEG && is_carbon && !is_signed) ||
           (cn_row_of(op).shape == CN_BYTEWISE && cn_short_width(type) % 8 != 0);
}

// A scale only converts, compares and is classified.
CN_INLINE bool cn_refuses_scale(cnum_op op, cnum_type type) {
    cn_shape shape = cn_row_of(op).shape;
    return cn_is_scale(type) && shape != CN_CONVERSION && shape != CN_COMPARISON &&
           shape != CN_PREDICATE;
}

CN_INLINE bool cn_is_operation(cnum_op op) {
    return (uint32_t)op < CN_OPERATION_COUNT;
}

// An operation that can overflow, but whose result has no nearest value to be clamped to.
CN_INLINE bool cn_refuses_saturation(cnum_op op) {
    const cn_operation *operation = &cn_operations[op];
    bool is_bitwise =
        op == CNUM_OP_AND || op == CNUM_OP_OR || op == CNUM_OP_XOR || op == CNUM_OP_COMPLEMENT;
    return operation->has_policies && !operation->saturates && !is_bitwise;
}

#endif
