// How the time and memory of cnum_eval grow with the length of the source.
//
// Each run has a process of its own, since the peak memory of a process never falls.

#include "operands.h"
#include "topics.h"

#include <cstdio>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

namespace {

constexpr size_t runs = 3;

// ---- The sources

// The text, and a way to get its value that does not disturb the heap before the measurement.
struct Source {
    std::string text;
    std::function<mpz_class(const std::string &text)> value;
    int host_types = 0; // to define before it, as a part of the measurement
};

// Each declaration adds to one that came anywhere before it, or more often to the latest.
Source declarations(int count) {
    Random random;
    std::vector<long> values(count);
    std::string text = "let v0: i64 = 0;\n";
    text.reserve(size_t{48} * count);
    for (int i = 1; i < count; i++) {
        int earlier = random.one_in(4) ? random.between(0, i - 1) : i - 1;
        int addend = random.between(1, 9999);
        values[i] = values[earlier] + addend;
        char line[64];
        std::snprintf(line, sizeof line, "let v%d: i64 = v%d + %d;\n", i, earlier, addend);
        text += line;
    }
    return {std::move(text),
            [values = std::move(values)](const std::string &) { return values.back(); }};
}

Source long_literal(int digits) {
    return {Random().digits(digits), [](const std::string &text) { return mpz_class(text); }};
}

// The pattern for each number below `count`, which its %d stand for.
void add_each(std::string &text, int count, const char *pattern) {
    for (int i = 0; i < count; i++) {
        char line[96];
        std::snprintf(line, sizeof line, pattern, i, i, i);
        text += line;
    }
}

Source giving(long value, size_t bytes) {
    Source source = {"", [value](const std::string &) { return value; }};
    source.text.reserve(bytes);
    return source;
}

Source with_wide_struct(int fields, const char *pattern) {
    Source source = giving(fields - 1, size_t{80} * fields);
    source.text += "let T: type = {";
    add_each(source.text, fields, ".f%d: i32, ");
    source.text += "}; var s: T;";
    add_each(source.text, fields, pattern);
    source.text += "s.f" + std::to_string(fields - 1);
    return source;
}

Source field_assignments(int count) {
    return with_wide_struct(count, "s.f%d = %d;");
}

Source same_type_conversions(int count) {
    return with_wide_struct(count, "s.f%d = %d; (s as T).f%d;");
}

Source appends(int count) {
    Source source = giving(1, size_t{32} * count);
    source.text += "var s: String = \"\";";
    add_each(source.text, count, "s = s + \"0123456789\";");
    source.text += "(s != \"\") as u8";
    return source;
}

// `count` is the names' parts in all, which is half the square of the depth.
Source deep_namespaces(int count) {
    Source source = giving(1, size_t{3} * count);
    std::string name = "N";
    for (int parts = 0; parts < count; parts += static_cast<int>(name.size() / 2), name += ".N") {
        source.text += "namespace ";
        source.text += name;
        source.text += ';';
    }
    source.text += '1';
    return source;
}

Source calls(int count) {
    Source source = giving(count, size_t{16} * count + 100);
    source.text += "fn Next(n: i32) -> i32 { return n + 1; }";
    add_each(source.text, count, "Next(%d);");
    return source;
}

Source host_types(int count) {
    Source source = giving(0, size_t{48} * count);
    add_each(source.text, count, "var h%d: H%d; h%d + 1;");
    source.text += '0';
    source.host_types = count;
    return source;
}

cnum_status give_zero(cnum_value *, cnum_scope *, const cnum_value *const *, size_t, void *) {
    return CNUM_OK;
}

// Each has an operator, and a conversion that `+` needs.
void define_host_types(cnum_scope *scope, int count) {
    Output type;
    for (int i = 0; i < count; i++) {
        std::string name = "H" + std::to_string(i);
        std::string signature = "(" + name + ") -> i32";
        if (cnum_define_type(&type.value, scope, name.data(), name.size(), nullptr, nullptr,
                             nullptr) != CNUM_OK) {
            fail("cannot define a host type");
        }
        for (cnum_op op : {CNUM_OP_NEG, CNUM_OP_CONVERT}) {
            if (cnum_define_operator(scope, op, signature.data(), signature.size(), give_zero,
                                     nullptr) != CNUM_OK) {
                fail("cannot define an operator");
            }
        }
    }
}

// ---- The measurement

struct Cost {
    double source_bytes, ns, peak_bytes;
};

double peak_resident_bytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return 1024 * static_cast<double>(usage.ru_maxrss);
}

// The memory is what the evaluation adds to the peak, which already includes the source. So that
// none of it is hidden, making a source must free nothing large.
Cost evaluate(const Source &source) {
    Scope scope = new_scope();
    Output out;
    double peak_before = peak_resident_bytes();
    Clock::time_point start = Clock::now();
    define_host_types(scope.get(), source.host_types);
    out.status = cnum_eval(&out.value, scope.get(), source.text.data(), source.text.size());
    Cost cost = {static_cast<double>(source.text.size()), ns_since(start),
                 peak_resident_bytes() - peak_before};
    if (out.exact() != source.value(source.text)) {
        fail("a long source has the wrong value");
    }
    return cost;
}

Cost evaluate_in_child(Source (*make)(int), int count) {
    int ends[2];
    if (pipe(ends) != 0) {
        fail("cannot make a pipe");
    }
    Cost cost{};
    pid_t child = fork();
    if (child == 0) {
        cost = evaluate(make(count));
        _exit(write(ends[1], &cost, sizeof cost) == sizeof cost ? EXIT_SUCCESS : EXIT_FAILURE);
    }
    close(ends[1]);
    if (read(ends[0], &cost, sizeof cost) != sizeof cost) {
        fail("a long source could not be measured");
    }
    close(ends[0]);
    waitpid(child, nullptr, 0);
    return cost;
}

std::string row(const char *name, Source (*make)(int), int count) {
    auto costs = draw([&] { return evaluate_in_child(make, count); }, runs);
    double ns = median(each(costs, [](Cost cost) { return cost.ns; }));
    double peak_bytes = median(each(costs, [](Cost cost) { return cost.peak_bytes; }));
    char text[160];
    std::snprintf(text, sizeof text, "| %s | %.1f | %.1f | %.0f | %.1f |\n", name,
                  costs[0].source_bytes / 1e6, ns / 1e6, ns / count, peak_bytes / 1e6);
    return text;
}

} // namespace

std::string measure_scale() {
    std::string table = "\n| `cnum_eval` of | Source, MB | Time, ms | ns for each "
                        "| Peak memory added, MB |\n|---|--:|--:|--:|--:|\n";
    table += row("100,000 declarations", declarations, 100'000);
    table += row("1,000,000 declarations", declarations, 1'000'000);
    table += row("10,000 fields, each assigned", field_assignments, 10'000);
    table += row("100,000 fields, each assigned", field_assignments, 100'000);
    table += row("10,000 fields, each read through `as`", same_type_conversions, 10'000);
    table += row("100,000 fields, each read through `as`", same_type_conversions, 100'000);
    table += row("100,000 appends to a string", appends, 100'000);
    table += row("1,000,000 appends to a string", appends, 1'000'000);
    table += row("namespaces 2,000 deep, in 2 million parts", deep_namespaces, 2'000'000);
    table += row("namespaces 6,300 deep, in 20 million parts", deep_namespaces, 20'000'000);
    table += row("10,000 host types, defined and used", host_types, 10'000);
    table += row("100,000 host types, defined and used", host_types, 100'000);
    table += row("100,000 calls of a `fn`", calls, 100'000);
    table += row("1,000,000 calls of a `fn`", calls, 1'000'000);
    table += row("a literal of 100,000 digits", long_literal, 100'000);
    table += row("a literal of 1,000,000 digits", long_literal, 1'000'000);
    return table;
}
