// cnum::Value and cnum::Type: lifetime, exchange with C++'s types, hashing and streams.

#include <iomanip>
#include <unordered_map>
#include <unordered_set>

#include "support.hpp"

using cnum::Value;

// The linker puts these between the library and malloc.
static long live_blocks;
// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {
void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *block, size_t size);
void __real_free(void *block);

void *__wrap_malloc(size_t size) {
    live_blocks++;
    return __real_malloc(size);
}

void *__wrap_calloc(size_t count, size_t size) {
    live_blocks++;
    return __real_calloc(count, size);
}

void *__wrap_realloc(void *block, size_t size) {
    live_blocks += block == nullptr;
    return __real_realloc(block, size);
}

void __wrap_free(void *block) {
    live_blocks -= block != nullptr;
    __real_free(block);
}
}
// NOLINTEND(bugprone-reserved-identifier)

static Value wide(int low_bits) {
    return Value(cnum::Type(cnum::Kind::uint, 1000), 1) << 900 | low_bits;
}

TEST(a_copy_of_a_wide_value_is_its_own) {
    Value a = wide(1);
    Value b = a;
    b += 1;
    assert_int_equal(a.low_u64(), 1);
    assert_int_equal(b.low_u64(), 2);
    a = b;
    b = Value(7);
    assert_true(identical(a, wide(2)));
}

TEST(a_move_leaves_the_literal_zero) {
    Value a = wide(1);
    Value b = std::move(a);
    // NOLINTBEGIN(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
    assert_true(a.type() == cnum::int_literal && a.is_zero());
    a = std::move(b);
    assert_true(b.type() == cnum::int_literal && b.is_zero());
    // NOLINTEND(bugprone-use-after-move,clang-analyzer-cplusplus.Move)
    assert_true(identical(a, wide(1)));
}

TEST(a_value_can_be_assigned_to_itself) {
    Value a = wide(5);
    Value &same = a;
    a = same;
    a = std::move(same);
    std::swap(a, a);
    assert_true(identical(a, wide(5)));
}

TEST(every_block_is_freed) {
    long before = live_blocks;
    {
        std::vector<Value> values;
        for (int i = 0; i < 100; i++) {
            // NOLINTNEXTLINE(performance-inefficient-vector-operation): it must grow
            values.push_back(i % 3 != 0 ? wide(i) : Value(i));
        }
        assert_true(live_blocks >= before + 66);
        values[1] = values[2];
        values[4] = std::move(values[5]);
        values[7] = Value::from_string(std::string(1000, 'x'));
        values[8] = cnum::evaluate("{.a = 1 << 999, .b = 1.0 / (3 << 999)}");
        values.erase(values.begin() + 10, values.begin() + 50);
        assert_true(thrown_by([&] { return values[1] * values[2] / 0; }).status() ==
                    cnum::Status::division_by_zero);
    }
    assert_int_equal(live_blocks, before);
}

TEST(integers_are_literals_unless_a_type_is_named) {
    assert_shows(Value(), "IntLiteral 0");
    assert_shows(Value(-5), "IntLiteral -5");
    assert_shows(Value(INT64_MIN), "IntLiteral -9223372036854775808");
    assert_shows(Value(UINT64_MAX), "IntLiteral 18446744073709551615");
    assert_shows(Value(cnum::u8, 255U), "u8 255");
    assert_shows(Value(cnum::f32, 3), "f32 3.0");
    assert_shows(Value(true), "bool true");
    assert_throws(Value(cnum::i8, 128),
                  "out-of-range: 128 does not fit in i8, which holds -128 to 127");
    assert_throws(Value(cnum::u64, -1),
                  "out-of-range: -1 does not fit in u64, which holds 0 to 18446744073709551615");
}

TEST(integers_of_128_bits) {
#ifdef __SIZEOF_INT128__
    __extension__ using Signed = __int128;
    __extension__ using Unsigned = unsigned __int128;
    assert_shows(Value(~Unsigned{0}), "IntLiteral 340282366920938463463374607431768211455");
    assert_shows(Value(cnum::i256, -(Signed{1} << 100)), "i256 -1267650600228229401496703205376");
    assert_throws(Value(cnum::i8, Signed{200}),
                  "out-of-range: 200 does not fit in i8, which holds -128 to 127");
#else
    skip();
#endif
}

TEST(floats_keep_their_format) {
    assert_shows(Value(0.1F), "f32 0.1");
    assert_shows(Value(-0.0), "f64 -0.0");
    assert_shows(Value(cnum::f16, 0.1), "f16 0.1");
    assert_true(Value(0.1).to_double() == 0.1 && Value(0.1).to_float() == 0.1F);
    using Limits = std::numeric_limits<long double>;
    for (long double x :
         {0.1L, -1.0L / 3, Limits::max(), Limits::denorm_min(), Limits::infinity()}) {
        assert_int_equal(Value(x).type().precision(), Limits::digits);
        assert_true(Value(x).to_long_double() == x);
    }
    assert_true(cnum::evaluate("1.0 / 3").to_long_double() == 1.0L / 3);
    assert_true(Value(cnum::i8, -7).to_long_double() == -7.0L);
}

TEST(reading_back) {
    assert_true(Value(cnum::i128, -5).to_i64() == -5);
    assert_true(Value(UINT64_MAX).to_u64() == UINT64_MAX);
    assert_true(Value(true).to_bool());
    assert_throws(Value(-1).to_u64(),
                  "out-of-range: -1 does not fit in u64, which holds 0 to 18446744073709551615");
    assert_throws(Value::uninit(cnum::i8).to_i64(), "undefined: uninit has no content to be read");
    assert_true(thrown_by([] { return cnum::evaluate("1.0e9999").to_long_double(); }).status() ==
                cnum::Status::out_of_range);

    Value x(cnum::i16, 0x0130);
    assert_true(!x.is_zero() && !x.is_uninit());
    assert_int_equal(x.popcount_u32(), 3);
    assert_int_equal(x.clz_u32(), 7);
    assert_int_equal(x.ctz_u32(), 4);
    assert_int_equal(x.cls_u32(), 6);
    assert_shows(x.to_string(16), "0x130");
    assert_true(x.to_bytes() == std::vector<uint8_t>({0x30, 0x01}));
    assert_shows(Value::from_bytes(cnum::i16, "\xFE\xFF", 2), "i16 -2");
}

// The first try is into a buffer of 128 bytes.
TEST(text_of_any_length) {
    for (size_t digits = 120; digits < 136; digits++) {
        std::string nines(digits, '9');
        assert_shows(cnum::parse(nines).to_string(), nines.c_str());
    }
}

TEST(objects) {
    Value text = Value::from_string(std::string_view("a\0b", 3)), one = 1;
    assert_shows(text.contents().substr(2), "b");
    assert_true(Value::from_type(cnum::f80).to_type() == cnum::f80);
    auto fields = cnum::evaluate("{.x = 1 as i8, .y = true}").fields();
    assert_int_equal(fields.size(), 2);
    assert_shows(fields[0].first + " " + shown(fields[0].second), "x i8 1");
    assert_shows(fields[1].first + " " + shown(fields[1].second), "y bool true");
    assert_throws(one.contents(), "type: contents: an operand has the wrong type");
}

TEST(types) {
    cnum::Type u7(cnum::Kind::uint, 7);
    assert_shows(u7.to_string(), "UInt(7)");
    assert_true(u7.kind() == cnum::Kind::uint && u7.width() == 7 && u7 != cnum::u8);
    assert_true(cnum::Type::parse("bf16") == cnum::bf16 && cnum::bf16.precision() == 8);
    assert_true(thrown_by([] { cnum::Type(cnum::Kind::float_, 24); }).status() ==
                cnum::Status::bad_type);
    assert_int_equal(std::unordered_set<cnum::Type>({u7, cnum::i8, u7}).size(), 2);
}

TEST(keys_are_equal_only_if_identical) {
    Value nan = cnum::type_nan(cnum::f64);
    std::unordered_map<Value, int> counts;
    for (const Value &key : {Value(1), Value(cnum::i8, 1), Value(cnum::u8, 1), Value(0.0),
                             Value(-0.0), nan, nan, wide(1), wide(1), Value(true)}) {
        counts[key]++;
    }
    assert_int_equal(counts.size(), 8);
    assert_int_equal(counts[nan], 2);
    assert_int_equal(counts[wide(1)], 2);
}

template <class... Parts> static std::string streamed(const Parts &...parts) {
    std::ostringstream stream;
    (stream << ... << parts);
    return stream ? stream.str() : "failed";
}

TEST(writing_to_a_stream) {
    Value n(cnum::i32, -255), x(1500.25);
    assert_shows(streamed(n, ' ', x, ' ', n.type()), "-255 1500.25 i32");
    assert_shows(streamed(std::hex, n, ' ', x, std::oct, ' ', n), "-0xFF 1500.25 -0o377");
    assert_shows(streamed(std::fixed, std::setprecision(1), x, ' ', n), "1500.2 -255");
    assert_shows(streamed(std::scientific, std::setprecision(2), x), "1.50e+03");
    assert_shows(streamed(std::hexfloat, x, ' ', n), "0x1.771p10 -255");
    assert_shows(streamed(std::setw(6), n, '|'), "  -255|");
    assert_shows(streamed(std::fixed, Value::uninit(cnum::f32), std::hex, Value(true)),
                 "uninittrue");
    assert_shows(streamed(std::fixed, std::setprecision(2'000'000), x), "failed");
    assert_shows(streamed(cnum::Type(0xFFFFFFFF)), "failed");
}

TEST(reading_from_a_stream) {
    std::istringstream stream("-0x10 2.5e1 0.1 200");
    Value a, b, c(0.0F), d(cnum::i8, 9);
    assert_true(static_cast<bool>(stream >> a >> b >> c));
    assert_shows(a, "IntLiteral -16");
    assert_shows(b, "RealLiteral 25.0");
    assert_shows(c, "f32 0.1");
    assert_false(static_cast<bool>(stream >> d));
    assert_shows(d, "i8 9");
}

int main() {
    const CMUnitTest tests[] = {
        cmocka_unit_test(a_copy_of_a_wide_value_is_its_own),
        cmocka_unit_test(a_move_leaves_the_literal_zero),
        cmocka_unit_test(a_value_can_be_assigned_to_itself),
        cmocka_unit_test(every_block_is_freed),
        cmocka_unit_test(integers_are_literals_unless_a_type_is_named),
        cmocka_unit_test(integers_of_128_bits),
        cmocka_unit_test(floats_keep_their_format),
        cmocka_unit_test(reading_back),
        cmocka_unit_test(text_of_any_length),
        cmocka_unit_test(objects),
        cmocka_unit_test(types),
        cmocka_unit_test(keys_are_equal_only_if_identical),
        cmocka_unit_test(writing_to_a_stream),
        cmocka_unit_test(reading_from_a_stream),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
