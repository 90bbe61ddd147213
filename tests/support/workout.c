// A tour of the whole API. It uses nothing of cmocka while it runs, so any thread may take it.

#include "support/workout.h"

#include "support/test.h"

#include <string.h>

static const char *const sources[] = {
    "7",
    "-(1 << 3000) - 12345",
    "1.5e-300",
    "-1.0 / 3",
    "Pow(5.0, 1500) / Pow(7, 1000)",
    "-5 as i32",
    "((1 << 250) + 9) as u256",
    "(-(1 << 2900) - 1) as i3000",
    "0.1 as f32",
    "1.0e-310 as f64",
    "1.0e4000 as f80",
    "(1.0 / 3) as f128",
    "-1.0e-900 as f512",
    "(0.0 as f64) / 0",
    "{.a = 1 << 3000, .b = \"text\", .c = IntLiteral(1 << 300)}",
    "i3000",
    "f512",
    "RealLiteral",
};

static const char *const numbers[] = {
    "0.1",          "1.0e-320", "123456789012345678901234567890.5e-2500", "0x1.8p-9000", "1.0e999",
    "1.0e99999999", "1x",
};

static const char *const programs[] = {
    "let a: auto = 1 << 3000; var b: i4000 = a; b = b * 2; b / 3",
    "namespace N; var N.s: {.x: f512, .y: {.z: u512}}; N.s.y.z = 5; N.s",
    "var s: auto = {.a = \"con\" + \"cat\" + \"enate\", .b = 1.0e900}; s.a = \"\\u{1F600}\"; s",
    "if 1.0e700 > 1 then {.a = Checked.Mul(1 as i512, 3)} else {.a = Checked.Div(1 as i512, 0)}",
    "var c: bool; if c then {.n = 1 as u512} else {.n = 2}",
    "false and Pow(3 as i3000, 9000) == 1 or true",
    "let z: IntLiteral(1 << 3000) = Pow(2, 3000); (z as i4000).(Addable.Add)(1)",
    "Wrap.Pow(3 as u3000, 1 << 70) + PopCount(ReverseBits(5 as u3000))",
    "(1 << 1300) as i512",
    "(1.0e-900 as f512) as i8",
    "Sin(1.0e30 as f64) + Log(3 as f32) + Exp(-1.0e30 as f32) + Cbrt(3 as f80)",
    "Erfc(2.5 as f64) + Erf(0.3 as f128) + Tgamma(-7.3 as f64) + Atan(2 as bf16)",
    "Lgamma(99.5 as f256) + Pow(0.3 as f512, 0.7)",
    "Trap.Convert(1.0e900 as f512, u8)",
    "package P; fn F[T:! type](a: T, b: Int(template N:! BigInt)) -> {.n: i512}; fn F(a: u8);"
    "fn F[T:! type](a: T, b: Int(template N:! BigInt)) -> {.n: Int(512)} { var s: auto = \"a\"; s "
    "= s + \"b\" + s;"
    "match (a) { case {.k = 2} => {} case _: i8 => {} default => { return {.n = N + i512.Min}; } } "
    "}"
    "P.F({.k = 1 << 300}, 1 as i8).n + (if true then 0 else F(1, 2 as i8).n)",
    "fn F(n: u512) { F(n / (n - n)); } F(1)",
    "fn F() -> auto { return 1 << 3000; } true or F() == 1 and {.a: i8} == {.a: i8}",
    "0x1p3000f + 8'hFF",
    "(1 << 3000) as u512",
    "1+(2+(3+(4+(5+(6+(7+(8+(9+(10+(11+(12+(13+(14+(15+(16+(17+(18+19)))))))))))))))))",
};

static const cnum_type types[] = {CNUM_REAL_LITERAL, CNUM_F16,   CNUM_F64,
                                  CNUM_F256,         0x04000200, 0x02000BB8};

enum {
    OPERAND_COUNT = COUNT(sources),
    FUNCTIONS_LEFT_OUT = CNUM_OP_LGAMMA - CNUM_OP_EXP,
    OP_COUNT = CNUM_OP_CONCAT + 1 - FUNCTIONS_LEFT_OUT,
    QUERY_COUNT = 33
};

static cnum_value operands[OPERAND_COUNT];

void workout_start(void) {
    for (size_t i = 0; i < OPERAND_COUNT; i++) {
        assert_ok(cnum_eval(&operands[i], NULL, sources[i], strlen(sources[i])));
    }
}

void workout_end(void) {
    for (size_t i = 0; i < OPERAND_COUNT; i++) {
        cnum_clear(&operands[i]);
    }
}

static cnum_status of_length(ptrdiff_t length) {
    return length < 0 ? (cnum_status)-length : CNUM_OK;
}

// Takes the last digit off a number in a mixed radix.
static size_t take(size_t *index, size_t radix) {
    size_t digit = *index % radix;
    *index /= radix;
    return digit;
}

static cnum_status operation(outputs *out, size_t index) {
    const cnum_value *a = &operands[take(&index, OPERAND_COUNT)];
    size_t other = take(&index, 7);
    cnum_op op = (cnum_op)take(&index, OP_COUNT);
    op += op > CNUM_OP_EXP ? FUNCTIONS_LEFT_OUT : 0;
    // The second operand is the first again, a small or a large literal, a fraction, or a type.
    const cnum_value *seconds[] = {
        a, &operands[0], &operands[1], &operands[4], &operands[15], &operands[16], &operands[17]};
    const cnum_value *b = cnum_op_arity(op) > 1 ? seconds[other] : NULL;
    const cnum_value *c = cnum_op_arity(op) > 2 ? a : NULL;
    if (op == CNUM_OP_POW && other == 2) { // a large exponent is slow, and nothing new
        b = &operands[0];
    }
    switch (index) {
    case 0: return cnum_apply(&out->value, op, CNUM_MODE_HARDENED, a, b, c);
    case 1: return cnum_run(&out->value, &out->flag, op, CNUM_POLICY_CHECKED, a, b, c);
    case 2: return cnum_fold(&out->value, &out->flag, op, CNUM_POLICY_SATURATE, a, b, c);
    default:
        return of_length(
            cnum_explain(out->text, sizeof out->text, CNUM_ERR_OUT_OF_RANGE, op, a, b, c));
    }
}

static cnum_status round_trip(outputs *out, const cnum_value *a) {
    unsigned char bytes[2000];
    size_t size = 0;
    cnum_status status = cnum_byte_size(&size, a);
    status = status != CNUM_OK ? status : cnum_to_bytes(bytes, size, a);
    return status != CNUM_OK ? status : cnum_from_bytes(&out->value, cnum_type_of(a), bytes, size);
}

static cnum_status to_double(uint64_t *bits, const cnum_value *a) {
    double x;
    memcpy(&x, bits, sizeof x);
    cnum_status status = cnum_to_double(&x, a);
    memcpy(bits, &x, sizeof x);
    return status;
}

static cnum_status quotient_of(cnum_value *out, const cnum_value *a) {
    cnum_value remainder = {0};
    cnum_status status = cnum_div_mod(out, &remainder, CNUM_OP_DIV_FLOOR, a, &operands[1]);
    cnum_clear(&remainder);
    return status;
}

// An array of a few tiny numbers and then copies of the value, with the value.
static cnum_status on_arrays(uint64_t *digest, cnum_op op, const cnum_value *a) {
    enum { ELEMENTS = 9, MOST_SIZE = 400 };
    unsigned char in[ELEMENTS + 1][MOST_SIZE] = {{0}}, result[ELEMENTS][MOST_SIZE] = {{0}};
    size_t size = (cnum_type_width(cnum_type_of(a)) + 7) / 8, first = 0;
    for (size_t i = 0; i <= ELEMENTS; i++) {
        if (i < ELEMENTS / 2 || size > MOST_SIZE || cnum_to_bytes(in[i], size, a) != CNUM_OK) {
            in[i][0] = (unsigned char)(i + 1);
        }
    }
    cnum_status status =
        cnum_fold_each(result, MOST_SIZE, &first, op, CNUM_POLICY_CHECKED, cnum_type_of(a),
                       (const void *[]){in, in[ELEMENTS]}, (size_t[]){MOST_SIZE, 0}, ELEMENTS);
    for (size_t i = 0; status == CNUM_OK && i < sizeof result; i++) {
        *digest = *digest * 31 + result[i / MOST_SIZE][i % MOST_SIZE] + first;
    }
    return status;
}

static cnum_status query(outputs *out, size_t index) {
    const cnum_value *a = &operands[take(&index, OPERAND_COUNT)];
    switch (index) {
    case 0: return of_length(cnum_format(out->text, sizeof out->text, a));
    case 1: return of_length(cnum_format_radix(out->text, sizeof out->text, 16, a));
    case 2: return of_length(cnum_format_type_of(out->text, sizeof out->text, a));
    case 3:
        return of_length(cnum_explain_value_conversion(out->text, sizeof out->text, CNUM_F32, a));
    case 4: return cnum_check_value_conversion(&out->flag, NULL, CNUM_F16, a);
    case 5: return cnum_numerator(&out->value, a);
    case 6: return cnum_denominator(&out->value, a);
    case 7: return cnum_to_u64(&out->number, a);
    case 8: return to_double(&out->number, a);
    case 9: return cnum_least_width((uint32_t *)&out->flag, CNUM_KIND_INT, a);
    case 10: return cnum_compare(&out->flag, a, &operands[4]);
    case 11: return cnum_type_least(&out->value, cnum_type_of(a));
    case 12: return cnum_from_i64(&out->value, cnum_type_of(a), -3);
    case 13: return cnum_copy(&out->value, a);
    case 14: return cnum_from_string(&out->value, CNUM_TEXT("text"));
    case 15: out->number = cnum_hash(a) + cnum_identical(a, &operands[2]); return CNUM_OK;
    case 16: return of_length(cnum_format_fixed(out->text, sizeof out->text, 1200, a));
    case 17: return of_length(cnum_format_scientific(out->text, sizeof out->text, 20, a));
    case 18: return cnum_frexp(&out->value, &out->flag, a);
    case 19:
        return cnum_convert_ieee(&out->value, (cnum_exceptions *)&out->flag, CNUM_ENV_UP,
                                 0x02000BB8, a);
    case 20:
        return cnum_mul_ieee(&out->value, (cnum_exceptions *)&out->flag, CNUM_ENV_DOWN, a,
                             &operands[4]);
    case 21: return cnum_extract_bits(&out->value, 0x02000BB8, 3, 2900, a);
    case 22: return cnum_insert_bits(&out->value, 3, 2900, a, &operands[1]);
    case 23: return cnum_sub_borrow(&out->value, &out->flag, a, a, CNUM_FLAG_SET);
    case 24: return quotient_of(&out->value, a);
    case 25: return cnum_fold_signless(&out->value, CNUM_OP_MUL, CNUM_SIGNLESS_NUW, a, a, NULL);
    case 26:
        return cnum_fold_signless(&out->value, CNUM_OP_SHR,
                                  CNUM_SIGNLESS_EXACT | CNUM_SIGNLESS_MODULO, a, a, NULL);
    case 27:
        return cnum_fold_signless(&out->value, CNUM_OP_DIV,
                                  CNUM_SIGNLESS_EXACT | CNUM_SIGNLESS_UNSIGNED, a, a, NULL);
    case 28:
        out->number = cnum_low_u64(a) + cnum_is_zero(a) + cnum_popcount_u32(a) + cnum_cls_u32(a);
        return CNUM_OK;
    case 29:
        return cnum_parse_token(
            &out->value, &out->flag, NULL,
            CNUM_TEXT("0x1'0000000000000000000000000000000000000000000000000000000000000000wb"),
            CNUM_PARSE_C | CNUM_MODEL_LP64);
    case 30: return on_arrays(&out->number, CNUM_OP_MUL, a);
    case 31: return on_arrays(&out->number, CNUM_OP_DIV, a);
    default: return round_trip(out, a);
    }
}

static cnum_status reading(outputs *out, size_t index) {
    const char *text = numbers[take(&index, COUNT(numbers))];
    cnum_type type = types[take(&index, COUNT(types))];
    if (index == 0) {
        return cnum_parse_as(&out->value, type, text, strlen(text), CNUM_PARSE_IEEE_RANGE);
    }
    return of_length(cnum_explain_parse(out->text, sizeof out->text, type, text, strlen(text), 0));
}

static cnum_status evaluation(outputs *out, size_t index) {
    return cnum_eval(&out->value, NULL, programs[index], strlen(programs[index]));
}

static const struct {
    cnum_status (*call)(outputs *, size_t);
    size_t count;
} parts[] = {
    {evaluation, COUNT(programs)},
    {reading, COUNT(numbers) * COUNT(types) * 2},
    {query, (size_t)OPERAND_COUNT *QUERY_COUNT},
    {operation, (size_t)OPERAND_COUNT * 7 * OP_COUNT * 4},
};

size_t workout_size(void) {
    size_t size = 0;
    for (size_t i = 0; i < COUNT(parts); i++) {
        size += parts[i].count;
    }
    return size;
}

cnum_status workout_call(outputs *out, size_t index) {
    size_t part = 0;
    for (; index >= parts[part].count; part++) {
        index -= parts[part].count;
    }
    return parts[part].call(out, index);
}

uint64_t workout_digest(size_t step) {
    uint64_t digest = 0;
    for (size_t i = 0; i < workout_size(); i += i < 500 ? 1 : step) {
        outputs out = {.flag = 0};
        cnum_status status = workout_call(&out, i);
        digest = digest * 31 + (uint64_t)status + cnum_hash(&out.value) + (uint64_t)out.flag +
                 out.number;
        for (const char *c = out.text; *c != '\0'; c++) {
            digest = digest * 31 + (unsigned char)*c;
        }
        cnum_clear(&out.value);
    }
    return digest;
}
