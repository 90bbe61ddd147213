# The Makefile's rules for the tests and the longer checks.

# For a build that only tests will run.
QUICKLY := -O1 -DCN_INLINE_LESS

# CHECK_GMP=1 builds the library so that a call which GMP's manual forbids ends the process.
STRICT_GMP := -include tests/support/strict_gmp.h
LIB_FLAGS += $(if $(CHECK_GMP),$(STRICT_GMP))

# The library again without its fast paths. Tests load it, and compare the two.
GENERAL := $(BUILD)/general/libcarbonnum.so

$(BUILD)/general/%.o: %.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LIB_FLAGS) -DCN_GENERAL_ONLY $(STRICT_GMP) $(QUICKLY) -c $< -o $@

$(GENERAL): $(LIB_SOURCES:%.c=$(BUILD)/general/%.o)
	$(call say,LD)
	$(Q)$(LINK) -shared -Wl,-Bsymbolic $^ $(GMP_LIBS) -o $@

# And with the vector kernels, as other processors and other hosts get them.
VECTORS := $(addprefix $(BUILD)/vectors/,128.so 256.so fast-math.so)
ARRAY_SOURCES := $(filter-out %/stages.c,$(wildcard lib/array/*.c))

$(VECTORS:.so=.o): $(BUILD)/vectors/%.o: lib/array/stages.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LIB_FLAGS) $(if $(filter fast-math,$*),-ffast-math,-DCNUM_MAX_VECTOR_BITS=$*) -c $< -o $@

$(VECTORS): %.so: %.o $(ARRAY_SOURCES:%.c=$(BUILD)/%.o) \
		$(patsubst %.c,$(BUILD)/general/%.o,$(filter-out lib/array/%,$(LIB_SOURCES)))
	$(call say,LD)
	$(Q)$(LINK) -shared -Wl,-Bsymbolic $^ $(GMP_LIBS) -o $@

# The library without fast paths has no use for the longer vectors.
$(BUILD)/general/lib/array/stages.o: LIB_FLAGS += -DCNUM_MAX_VECTOR_BITS=128

# SKIP leaves tests out by name, as in SKIP=large_input.
TEST_SOURCES := $(filter-out $(foreach name,$(SKIP),%/$(name)_test.c),$(wildcard tests/*/*_test.c))
TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(TEST_SOURCES)))
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
TEST_FLAGS = -Itests -D_GNU_SOURCE -DBUILD_DIR='"$(BUILD)"' $(CMOCKA_CFLAGS)
TEST_LIBS = $(TEST_LDFLAGS) $(GMP_LIBS) $(CMOCKA_LIBS) -ldl -pthread

# This test leaves out line editing where the command does.
$(BUILD)/tests/tools/prompt_test.o $(BUILD)/together/tests/tools/prompt_test.o: TEST_FLAGS += $(EDIT_CFLAGS)
$(BUILD)/tests/tools/prompt_test.o: $(BUILD)/tools/libedit

$(BUILD)/tests/%.o: tests/%.c | have-cmocka
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(TEST_FLAGS) -c $< -o $@

$(BUILD)/tests/support.a: $(TEST_SUPPORT)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

FUZZERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/*.c))

$(TESTS) $(FUZZERS) $(BUILD)/tests/text/every_f32 $(BUILD)/tests/array/every_f32: %: %.o $(BUILD)/tests/support.a $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK) $^ $(TEST_LIBS) -o $@

# This test stands between the library and malloc.
WRAP_MALLOC := -Wl,--wrap=malloc,--wrap=calloc,--wrap=realloc,--wrap=free
$(BUILD)/tests/core/memory_test $(BUILD)/together/all: TEST_LDFLAGS := $(WRAP_MALLOC)

# `make build/tests/ops/policy_test.run` runs one. RUN is a prefix for it, such as an emulator.
run_test = @RUN='$(RUN)' $(RUN) $(1) >$*.log 2>&1 || { cat $*.log; echo 'FAILED: $*'; exit 1; }; \
	echo "$$(grep -h PASSED $*.log) $*"
.PHONY: $(TESTS:=.run)
$(TESTS:=.run): %.run: % $(GENERAL) all
	$(call run_test,$<)
$(filter $(BUILD)/tests/array/%,$(TESTS:=.run)): $(VECTORS)

# The same tests as one program. tests/project/together.c says why.
main_of = $(subst /,_,$(basename $(1)))

$(BUILD)/together/%.o: %.c | have-cmocka
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(TEST_FLAGS) -Dmain=$(call main_of,$<) -Wno-missing-prototypes -c $< -o $@

$(BUILD)/together/all: tests/project/together.c $(TEST_SOURCES:%.c=$(BUILD)/together/%.o) $(TEST_SUPPORT) \
		$(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK) -DEACH_TEST='$(foreach name,$(call main_of,$(TEST_SOURCES)),TEST($(name)))' $^ $(TEST_LIBS) -o $@

TOGETHER := $(addprefix $(BUILD)/together/,$(call main_of,$(TEST_SOURCES)))
.PHONY: test-together $(TOGETHER:=.run)
test-together: $(TOGETHER:=.run)
$(TOGETHER:=.run): %.run: $(BUILD)/together/all $(GENERAL) $(VECTORS) all
	$(call run_test,$< $(*F))

# Each program in docs/examples/ must print what the .out file beside it holds.
EXAMPLES := $(patsubst %.c,$(BUILD)/%,$(wildcard docs/examples/*.c))

$(EXAMPLES): $(BUILD)/%: %.c $(BUILD)/libcarbonnum.a
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LDFLAGS) $< $(BUILD)/libcarbonnum.a $(GMP_LIBS) -o $@

.PHONY: $(EXAMPLES:=.run)
$(EXAMPLES:=.run): $(BUILD)/%.run: $(BUILD)/%
	@$(RUN) $< >$<.log && diff -u $*.out $<.log && echo '[  PASSED  ] $*.c'

.PHONY: test-carbon
test-carbon: $(COMMAND)
	@$(RUN) $< -f docs/examples/functions.carbon 2>&1 | diff -u docs/examples/functions.out - && echo '[  PASSED  ] docs/examples/functions.carbon'

test-c: all $(TESTS:=.run) $(EXAMPLES:=.run) test-carbon ## the C tests; SCALE=10 runs ten times as many random cases

CLANG ?= clang
SCRIPT = BUILD='$(BUILD)' CC='$(CC)' CLANG='$(CLANG)' CXX='$(CXX)' VERSION=$(VERSION)

.PHONY: test test-c test-install test-embed test-project abi-record
test-install: all ## install into a temporary folder, and build clients there
	@$(DEPS) check c++ cmake
	@$(SCRIPT) MAKE='$(MAKE)' sh tests/install/check.sh

test-embed: all ## build the library as hosts do: the amalgamation, CMake, LTO and odd flags
	@$(DEPS) check cmake clang bmake
	@$(SCRIPT) MAKE='$(MAKE)' sh tests/install/embed.sh

test-project: all ## the ABI against its record, and the direction of includes
	@$(SCRIPT) sh tests/project/abi.sh
	@sh tests/project/layers.sh

abi-record: all ## renew the ABI's record, after an addition
	@$(SCRIPT) sh tests/project/abi.sh --write

# A binding whose toolchain is missing says so, and exits with 77. Only CI takes that as a failure.
optional = MAKEFLAGS= $(SCRIPT) $(1) || { [ $$? = 77 ] && [ -z "$$CI" ]; }

.PHONY: test-docs test-python test-rust
test-docs: all ## run the code in the README and docs/
	@if command -v python3 >/dev/null; then $(SCRIPT) python3 tests/project/docs.py; \
	else echo 'Left out the docs: python3 is missing.'; [ -z "$$CI" ]; fi

test-python: all ## the Python package's tests
	@$(call optional,sh bindings/python/check.sh test)

test-rust: all ## the Rust crate's tests
	@$(call optional,sh bindings/rust/check.sh test)

test: test-c test-cpp test-llvm test-compilers test-project test-docs test-python test-rust ## C and C++, real compilers, the ABI, the docs and both bindings

# ---- Longer checks. Most build the library again, in a folder of their own.

SANITIZE := $(QUICKLY) -g -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ ?= -runs=20000 -seed=1
ARCHES ?= i386 arm64 s390x
SYSTEMS ?= mingw musl wasi

.PHONY: test-sanitizers test-lto fuzz coverage test-cross test-syntax test-f32 $(FUZZERS:=.run)
test-sanitizers: ## the C and C++ tests under ASan and UBSan, and the threads under TSan
	$(MAKE) test-c test-cpp BUILD=$(BUILD)/asan SPLIT=1 CHECK_GMP=1 CFLAGS='$(SANITIZE)'
	$(MAKE) $(BUILD)/tsan/tests/core/thread_test.run BUILD=$(BUILD)/tsan SPLIT=1 GENERAL= CFLAGS='$(QUICKLY) -g -fsanitize=thread'

test-lto: ## the C tests under link-time optimization, with CC and with Clang
	$(MAKE) test-together BUILD=$(BUILD)/lto CFLAGS='-O2 -flto'
	$(MAKE) test-together BUILD=$(BUILD)/lto-clang CC='$(CLANG)' CFLAGS='-O2 -flto'

fuzz: ## libFuzzer, with clang; FUZZ=-max_total_time=600 runs each target for ten minutes
	$(MAKE) $(FUZZERS:$(BUILD)/%=$(BUILD)/fuzz/%.run) BUILD=$(BUILD)/fuzz SPLIT=1 CHECK_GMP=1 CC='$(CLANG)' \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link'

$(FUZZERS): TEST_LDFLAGS := -fsanitize=fuzzer
$(FUZZERS:=.run): %.run: % $(GENERAL)
	@CMOCKA_TEST_ABORT=1 $< $(FUZZ) -max_len=400 -timeout=20 -dict=tests/fuzz/words.dict -artifact_prefix=$<- \
		>$<.log 2>&1 || { tail -n 40 $<.log; echo 'FAILED: $<'; exit 1; }
	@echo "$$(tail -n 1 $<.log): $<"

# Each major version of gcovr takes other options, and counts inlined lines in its own way.
GCOVR := $(BUILD)/gcovr/bin/gcovr

$(GCOVR):
	python3 -m venv $(BUILD)/gcovr && $(@D)/pip install -q --disable-pip-version-check 'gcovr==8.9.*'

coverage: $(GCOVR) ## how much of lib/ the C tests run, with gcovr, which it fetches; fails below 95% of lines or 90% of branches
	$(MAKE) test-c BUILD=$(BUILD)/coverage SPLIT=1 CFLAGS='-O0 --coverage -fprofile-update=atomic'
	$(GCOVR) $(BUILD)/coverage/lib --filter lib/ --merge-mode-functions merge-use-line-min --merge-lines \
		--txt-metric branch --print-summary --fail-under-line 95 --fail-under-branch 90

test-syntax: $(BUILD)/lib/unit.c | have-libraries ## that the sources are valid for MinGW, musl and WASI; needs Debian
	@$(DEPS) check clang
	@$(SCRIPT) WARNINGS='$(WARNINGS)' sh tests/project/syntax.sh $(SYSTEMS)

test-cross: test-syntax ## that, and the C tests on 32-bit x86, and under qemu on aarch64 and s390x
	@BUILD='$(BUILD)' MAKE='$(MAKE)' sh tests/project/cross.sh $(ARCHES)

F32_PARTS := $(addprefix test-f32-,0 1 2 3 4 5 6 7)
.PHONY: $(F32_PARTS)
test-f32: $(F32_PARTS) ## print, read and convert every f32 on both paths; takes about two hours of one core
$(F32_PARTS): test-f32-%: $(BUILD)/tests/text/every_f32 $(BUILD)/tests/array/every_f32 $(GENERAL) $(VECTORS)
	$(BUILD)/tests/array/every_f32 $* 8
	$< $* 8
