// Integers as rows of bits: fields, carries, and the questions that a folder asks all the time.
//
// Bit 0 is the lowest. An integer literal is in two's complement, and has endless sign bits.

#ifndef CNUM_BITS_H
#define CNUM_BITS_H

#include "type.h"

CNUM_BEGIN_

// ---- Fields: `count` bits of any integer, from bit `offset` up
//
// A field that does not lie within an iN or uN is CNUM_ERR_OUT_OF_RANGE. Uninit gives uninit.

// The field as a value of any integer type that is at least as wide. It is extended with its top
// bit for an iN, and with zeros for a uN or a literal.
cnum_status cnum_extract_bits(cnum_value *out, cnum_type to, uint32_t offset, uint32_t count,
                              const cnum_value *a);

// a, with the field replaced by the low bits of `bits`, which is any integer.
cnum_status cnum_insert_bits(cnum_value *out, uint32_t offset, uint32_t count, const cnum_value *a,
                             const cnum_value *bits);

// ---- Carries

// a + b + carry and a - b - borrow, wrapped to the type of a. The operands are iN or uN of one
// width. The flag that comes out is the carry or borrow of the top bit, as if they were unsigned,
// and can go into the next call. It may be NULL. An uninit operand or flag makes both results
// uninit.
cnum_status cnum_add_carry(cnum_value *out, cnum_flag *carry_out, const cnum_value *a,
                           const cnum_value *b, cnum_flag carry);
cnum_status cnum_sub_borrow(cnum_value *out, cnum_flag *borrow_out, const cnum_value *a,
                            const cnum_value *b, cnum_flag borrow);

// ---- Answers in plain C. None of them fails or allocates.

// True for a zero of any numeric type, -0.0 included, and for `false`. False for uninit.
bool cnum_is_zero(const cnum_value *value);

// An integer modulo 2^64, so a negative iN has its sign extended. A float gives the low bits of its
// encoding, and a bool 0 or 1. Anything else gives 0, and so does uninit.
uint64_t cnum_low_u64(const cnum_value *value);

// The counts of cnum_popcount, cnum_clz, cnum_ctz and cnum_cls, which here do not wrap. Where that
// function would fail or give uninit, the answer is UINT32_MAX.
uint32_t cnum_popcount_u32(const cnum_value *value);
uint32_t cnum_clz_u32(const cnum_value *value);
uint32_t cnum_ctz_u32(const cnum_value *value);
uint32_t cnum_cls_u32(const cnum_value *value);

CNUM_END_

#endif
