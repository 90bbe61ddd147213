// What the parser gives: expressions as flat lists of nodes in postfix order, and statements that
// are ranges of those. A function's blocks are flat too, with jumps. So nothing needs recursion to
// run or to be freed, however long a chain of operators or of `else if` is.

#ifndef CN_SYNTAX_CODE_H
#define CN_SYNTAX_CODE_H

#include "scope/source.h"

// Each node takes its operands from a stack, and leaves its result there.
typedef enum {
    CN_NODE_SMALL,  // `detail` as in the token
    CN_NODE_NUMBER, // likewise
    CN_NODE_BOOL,   // likewise
    CN_NODE_STRING,
    CN_NODE_NAME,
    CN_NODE_LOCAL,       // a function's own name; `detail` is its number
    CN_NODE_AUTO,        // in the host's signature
    CN_NODE_OPERATOR,    // `detail` is the cnum_op
    CN_NODE_MEMBER,      // `detail` is the length of the member's name
    CN_NODE_CALL,        // the callee, and `detail` arguments
    CN_NODE_METHOD_CALL, // the receiver, the method, and `detail` arguments
    CN_NODE_FIELD,       // the name of a field, before the `detail` nodes of its value or type
    CN_NODE_STRUCT,      // `detail` fields
    CN_NODE_STRUCT_TYPE,
    CN_NODE_NOT,
    CN_NODE_SHORT_CIRCUIT, // after the left operand of `and` or `or`; `detail` is 1 for `or`
    CN_NODE_LOGICAL,       // after the right one
    CN_NODE_THEN,          // after the condition
    CN_NODE_ELSE,          // after the first arm
    CN_NODE_IF,            // after the second
    CN_NODE_BINDING // `template` in a type: skips the `detail` nodes of a CN_DEDUCED, up to its local
} cn_node_kind;

// No node ends before an earlier one does.
typedef struct {
    cn_node_kind kind;
    uint32_t detail;
    cn_span span; // of the whole expression that the node completes
} cn_node;

// The name at the end of a CN_NODE_NAME or CN_NODE_MEMBER.
CN_INLINE cn_span cn_last_name(const cn_node *node) {
    return (cn_span){node->kind == CN_NODE_MEMBER ? node->span.end - node->detail
                                                  : node->span.start,
                     node->span.end};
}

typedef enum {
    CN_NO_STATEMENT, // the text has ended
    CN_EXPRESSION,
    CN_ASSIGNMENT,

    // Declarations. A program relies on their coming after those.
    CN_LET,
    CN_VAR,
    CN_NAMESPACE_DECLARATION,
    CN_PACKAGE_DECLARATION,
    CN_FUNCTION_DECLARATION, // the parser has its code
    CN_HOST_DECLARATION,     // a `class` or its like, which is always refused
    CN_SIGNATURE,            // the type is all of the parameters, and the value is the result type

    // The signature of a `fn`. An empty type is `auto`.
    CN_DEDUCED,
    CN_PARAMETER,
    CN_RESULT,
    CN_NO_RESULT,
    CN_GUARD, // its value may be empty

    // Its body. The next three go on at `next`: always, if the value is false, or if the case
    // fails.
    CN_JUMP,
    CN_CONDITION,
    CN_CASE,     // has a value, or else a type and a local; `subject` is the match's local
    CN_MATCH,    // keeps its value in its local
    CN_NO_CASE,  // follows the last case
    CN_RETURN,   // its value may be empty
    CN_BAD_NAME, // a declaration of a name that its block has, or that is spelled as a type
    CN_END
} cn_statement_kind;

// The nodes from `first` are the name, the type and the value, in that order. Any of them may be
// empty. A name is a CN_NODE_NAME or CN_NODE_LOCAL, and then a CN_NODE_MEMBER for each further
// part.
typedef struct {
    cn_statement_kind kind;
    cn_span span;
    uint32_t first, name_end, type_end, value_end;
    uint32_t local, subject, next;
} cn_statement;

CN_INLINE bool cn_has_type_part(const cn_statement *statement) {
    return statement->type_end > statement->name_end;
}

CN_INLINE bool cn_has_value_part(const cn_statement *statement) {
    return statement->value_end > statement->type_end;
}

// A `var` in a body has two locals.
CN_INLINE uint32_t cn_type_local(uint32_t variable) {
    return variable + 1;
}

// A `fn`, in one allocation. Its statements are the bindings, which are the deduced names and the
// parameters; then the result, the guard, and the body. Each binding's local has its own index, and
// the local after those holds the result's type.
typedef struct cn_code {
    cn_source source;
    size_t size;
    uint32_t bindings, parameters, locals, node_count;
    bool has_body;
    uint64_t endless_in; // the statement in which running it for its type has passed a limit
    cn_node *nodes;
    cn_statement statements[];
} cn_code;

enum { CN_RESULT_INDEX, CN_GUARD_INDEX, CN_BODY_INDEX }; // after the bindings

#endif
