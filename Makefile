# Builds libcarbonnum, its command and its tests. `make help` lists the targets.

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
OBJCOPY ?= objcopy

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man

version_part = $(shell sed -n 's/^.define CNUM_VERSION_$(1) //p' include/carbonnum/base.h)
VERSION := $(call version_part,MAJOR).$(call version_part,MINOR).$(call version_part,PATCH)
# The ABI only grows, so the soname stays the same from release to release.
SONAME := libcarbonnum.so.0

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
# These are expanded late, so that `make deps test` sees what `deps` has just installed.
GMP_CFLAGS = $(shell $(PKG_CONFIG) --cflags mpfr gmp)
GMP_LIBS = $(shell $(PKG_CONFIG) --libs mpfr gmp) -lm
CMOCKA_CFLAGS = $(shell $(PKG_CONFIG) --cflags cmocka)
CMOCKA_LIBS = $(shell $(PKG_CONFIG) --libs cmocka)

COMPILE = $(CC) -std=c11 $(WARNINGS) -Iinclude $(GMP_CFLAGS) -MMD -MP $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)
# An entry point is two cache lines long, and is measurably quicker when it starts on one.
# Vector moves of a value's words would stall on the single words that the last call stored.
LIB_FLAGS := -Ilib -fPIC -fvisibility=hidden -fno-semantic-interposition -falign-functions=64 \
	-fno-tree-slp-vectorize -Wconversion
# GCC would spend half its time on following variables through the inlined kernels, for a debugger.
LIB_FLAGS += $(shell $(CC) -Werror -fno-var-tracking-assignments -E -x c /dev/null >/dev/null 2>&1 && \
	echo -fno-var-tracking-assignments)
DEPS = CC='$(CC)' CXX='$(CXX)' PKG_CONFIG='$(PKG_CONFIG)' LLVM_CONFIG='$(LLVM_CONFIG)' sh pkgconfig/deps.sh

# `make V=1` shows the commands in full.
Q := $(if $(V),,@)
say = $(if $(V),,@echo '  $(1) $@')

LIB_SOURCES := $(sort $(wildcard lib/*/*.c))
LIB_OBJECTS := $(LIB_SOURCES:%.c=$(BUILD)/%.o)
TOOL_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tools/*.c))

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all help deps have-libraries have-cmocka demo test test-c clean

all: $(BUILD)/libcarbonnum.so $(BUILD)/libcarbonnum.a $(BUILD)/carbonnum ## the libraries and the command

help: ## this list
	@sed -n 's/^\([a-z0-9-]*\):.*## \(.*\)/\1|\2/p' Makefile | awk -F'|' '{printf "  %-16s %s\n", $$1, $$2}'
	@echo 'Variables: CC, CFLAGS, CPPFLAGS, LDFLAGS, BUILD, PREFIX, DESTDIR, LIBDIR, V=1'

demo: $(BUILD)/carbonnum ## fold a small file of constants
	@cat docs/examples/constants.carbon
	@printf '\n$$ carbonnum -f docs/examples/constants.carbon\n'
	@$(BUILD)/carbonnum -f docs/examples/constants.carbon

clean: ## remove the build folder
	rm -rf $(BUILD)

# ---- Dependencies

PEERS := c++ llvm flint go
# `make deps` alone prepares for `make test`. With other goals, it installs only what they need.
GOALS := $(or $(filter-out deps,$(MAKECMDGOALS)),test)

deps: ## install what is missing; `make deps bench` also installs the benchmark's peers
	@$(DEPS) install cc pkg-config gmp mpfr cmocka $(if $(filter bench,$(MAKECMDGOALS)),$(PEERS)) \
		$(if $(filter test-install,$(MAKECMDGOALS)),c++ cmake)
	@$(if $(filter test test-python,$(GOALS)),$(call optional,sh bindings/python/check.sh deps))
	@$(if $(filter test test-rust,$(GOALS)),$(call optional,sh bindings/rust/check.sh deps))

# Everything that compiles waits for these, and they wait for `deps` when it was asked for.
have-libraries: $(filter deps,$(MAKECMDGOALS))
	@$(DEPS) check cc pkg-config gmp mpfr
have-cmocka: have-libraries
	@$(DEPS) check cmocka

# ---- The libraries and the command

$(BUILD)/lib/%.o: lib/%.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LIB_FLAGS) -c $< -o $@

$(BUILD)/libcarbonnum.so.$(VERSION): $(LIB_OBJECTS)
	$(call say,LD)
	$(Q)$(LINK) -shared -Wl,-soname,$(SONAME) -Wl,-Bsymbolic-functions $^ $(GMP_LIBS) -o $@

$(BUILD)/libcarbonnum.so: $(BUILD)/libcarbonnum.so.$(VERSION)
	$(Q)ln -sf $(<F) $(BUILD)/$(SONAME) && ln -sf $(SONAME) $@

# One object with the internal names made local, so that they cannot clash with a host's.
$(BUILD)/libcarbonnum.a: $(LIB_OBJECTS)
	$(call say,AR)
	$(Q)$(CC) $(filter -m%,$(CFLAGS)) -r -nostdlib $^ -o $(BUILD)/libcarbonnum.o
	$(Q)$(OBJCOPY) --wildcard --localize-symbol='cn_*' $(BUILD)/libcarbonnum.o
	$(Q)rm -f $@ && $(AR) rcs $@ $(BUILD)/libcarbonnum.o

$(BUILD)/tools/%.o: tools/%.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) -D_XOPEN_SOURCE=700 -Wconversion -c $< -o $@

$(BUILD)/carbonnum: $(TOOL_OBJECTS) $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK) $^ $(GMP_LIBS) -o $@

# Plain C that a program writes. It is checked in, so that a build needs no Python.
GENERATED := $(patsubst %.py,%.c,$(wildcard lib/*/*.py))

.PHONY: generated
generated: ## write the entry points and the constant tables again
	$(foreach file,$(GENERATED),python3 $(file:.c=.py) >$(file) &&) true

# ---- Installing

HEADERS := $(wildcard include/carbonnum/*.h)
CMAKE_FILES := carbonnum-config.cmake carbonnum-config-version.cmake
TO_LIB = $(DESTDIR)$(LIBDIR)
fill_in = sed -e 's|@PREFIX@|$(PREFIX)|; s|@LIBDIR@|$(LIBDIR)|; s|@INCLUDEDIR@|$(INCLUDEDIR)|' \
	-e 's|@VERSION@|$(VERSION)|; s|@SONAME@|$(SONAME)|' pkgconfig/$(1).in >'$(2)/$(1)' && chmod 644 '$(2)/$(1)'

.PHONY: install uninstall dist
install: all ## the headers, the libraries, the command, and the pkg-config and CMake files
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(INCLUDEDIR)/carbonnum' '$(DESTDIR)$(MANDIR)/man1' \
		'$(TO_LIB)/pkgconfig' '$(TO_LIB)/cmake/carbonnum'
	install -m 644 include/carbonnum.h '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(HEADERS) '$(DESTDIR)$(INCLUDEDIR)/carbonnum'
	install -m 644 $(BUILD)/libcarbonnum.a '$(TO_LIB)'
	install -m 755 $(BUILD)/libcarbonnum.so.$(VERSION) '$(TO_LIB)'
	ln -sf libcarbonnum.so.$(VERSION) '$(TO_LIB)/$(SONAME)'
	ln -sf $(SONAME) '$(TO_LIB)/libcarbonnum.so'
	install -m 755 $(BUILD)/carbonnum '$(DESTDIR)$(BINDIR)'
	install -m 644 tools/carbonnum.1 '$(DESTDIR)$(MANDIR)/man1'
	$(Q)$(call fill_in,carbonnum.pc,$(TO_LIB)/pkgconfig)
	$(Q)$(foreach file,$(CMAKE_FILES),$(call fill_in,$(file),$(TO_LIB)/cmake/carbonnum) &&) true

uninstall: ## remove what `make install` put there
	rm -f '$(DESTDIR)$(BINDIR)/carbonnum' '$(DESTDIR)$(MANDIR)/man1/carbonnum.1' \
		'$(DESTDIR)$(INCLUDEDIR)/carbonnum.h' '$(TO_LIB)/pkgconfig/carbonnum.pc' \
		$(foreach name,.a .so .so.0 .so.$(VERSION),'$(TO_LIB)/libcarbonnum$(name)')
	rm -rf '$(DESTDIR)$(INCLUDEDIR)/carbonnum' '$(TO_LIB)/cmake/carbonnum'

dist: ## a tarball of the last commit
	mkdir -p $(BUILD)
	git archive --prefix=libcarbonnum-$(VERSION)/ -o $(BUILD)/libcarbonnum-$(VERSION).tar.gz HEAD

# ---- Tests

# For a build that only tests will run.
QUICKLY := -O1 -DCN_INLINE_LESS

# The library again without its fast paths. Tests load it, and compare the two.
GENERAL := $(BUILD)/general/libcarbonnum.so

$(BUILD)/general/%.o: %.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LIB_FLAGS) -DCN_GENERAL_ONLY $(QUICKLY) -c $< -o $@

$(GENERAL): $(LIB_SOURCES:%.c=$(BUILD)/general/%.o)
	$(call say,LD)
	$(Q)$(LINK) -shared -Wl,-Bsymbolic $^ $(GMP_LIBS) -o $@

# SKIP leaves tests out by name, as in SKIP=large_input.
TEST_SOURCES := $(filter-out $(foreach name,$(SKIP),%/$(name)_test.c),$(wildcard tests/*/*_test.c))
TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(TEST_SOURCES)))
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
TEST_FLAGS = -Itests -D_GNU_SOURCE -DBUILD_DIR='"$(BUILD)"' $(CMOCKA_CFLAGS)

$(BUILD)/tests/%.o: tests/%.c | have-cmocka
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(TEST_FLAGS) -c $< -o $@

$(BUILD)/tests/support.a: $(TEST_SUPPORT)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

FUZZERS := $(patsubst %.c,$(BUILD)/%,$(wildcard tests/fuzz/*.c))

$(TESTS) $(FUZZERS) $(BUILD)/tests/text/every_f32: %: %.o $(BUILD)/tests/support.a $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK) $^ $(TEST_LDFLAGS) $(GMP_LIBS) $(CMOCKA_LIBS) -lm -ldl -pthread -o $@

# This test stands between the library and malloc.
$(BUILD)/tests/core/memory_test: TEST_LDFLAGS := -Wl,--wrap=malloc,--wrap=realloc,--wrap=free

# `make build/tests/ops/policy_test.run` runs one. RUN is a prefix for it, such as an emulator.
.PHONY: $(TESTS:=.run)
$(TESTS:=.run): %.run: % $(GENERAL) all
	@RUN='$(RUN)' $(RUN) $< >$<.log 2>&1 || { cat $<.log; echo 'FAILED: $<'; exit 1; }
	@echo "$$(grep -h PASSED $<.log) $<"

# Each program in docs/examples/ must print what the .out file beside it holds.
EXAMPLES := $(patsubst %.c,$(BUILD)/%,$(wildcard docs/examples/*.c))

$(EXAMPLES): $(BUILD)/%: %.c $(BUILD)/libcarbonnum.a
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LDFLAGS) $< $(BUILD)/libcarbonnum.a $(GMP_LIBS) -o $@

.PHONY: $(EXAMPLES:=.run)
$(EXAMPLES:=.run): $(BUILD)/%.run: $(BUILD)/%
	@$(RUN) $< >$<.log && diff -u $*.out $<.log && echo '[  PASSED  ] $*.c'

test-c: all $(TESTS:=.run) $(EXAMPLES:=.run) ## the C tests; SCALE=10 runs ten times as many random cases

SCRIPT = BUILD='$(BUILD)' CC='$(CC)' CXX='$(CXX)' VERSION=$(VERSION)

.PHONY: test-install test-project abi-record
test-install: all ## install into a temporary folder, and build clients there
	@$(DEPS) check c++ cmake
	@$(SCRIPT) MAKE='$(MAKE)' sh tests/install/check.sh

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

test: test-c test-project test-docs test-python test-rust ## the C tests, the ABI, the docs and both bindings

# ---- Longer checks. Each of the first four builds the library again, in a folder of its own.

CLANG ?= clang
SANITIZE := $(QUICKLY) -g -fsanitize=address,undefined -fno-sanitize-recover=all
FUZZ ?= -runs=20000 -seed=1
ARCHES ?= i386 arm64 s390x

.PHONY: test-sanitizers fuzz coverage test-cross test-f32 $(FUZZERS:=.run)
test-sanitizers: ## the C tests under ASan and UBSan, and the threads under TSan
	$(MAKE) test-c BUILD=$(BUILD)/asan CFLAGS='$(SANITIZE)'
	$(MAKE) $(BUILD)/tsan/tests/core/thread_test.run BUILD=$(BUILD)/tsan GENERAL= CFLAGS='$(QUICKLY) -g -fsanitize=thread'

fuzz: ## libFuzzer, with clang; FUZZ=-max_total_time=600 runs each target for ten minutes
	$(MAKE) $(FUZZERS:$(BUILD)/%=$(BUILD)/fuzz/%.run) BUILD=$(BUILD)/fuzz CC='$(CLANG)' \
		CFLAGS='$(SANITIZE) -fsanitize=fuzzer-no-link'

$(FUZZERS): TEST_LDFLAGS := -fsanitize=fuzzer
$(FUZZERS:=.run): %.run: % $(GENERAL)
	@CMOCKA_TEST_ABORT=1 $< $(FUZZ) -max_len=400 -timeout=20 -dict=tests/fuzz/words.dict -artifact_prefix=$<- \
		>$<.log 2>&1 || { tail -n 40 $<.log; echo 'FAILED: $<'; exit 1; }
	@echo "$$(tail -n 1 $<.log): $<"

coverage: ## how much of lib/ the C tests run, with gcovr; fails below 95% of lines or 90% of branches
	$(MAKE) test-c BUILD=$(BUILD)/coverage CFLAGS='-O0 --coverage -fprofile-update=atomic'
	gcovr $(BUILD)/coverage/lib --filter lib/ --merge-mode-functions merge-use-line-min --txt-metric branch \
		--print-summary --fail-under-line 95 --fail-under-branch 90

test-cross: ## the C tests on 32-bit x86, and under qemu on aarch64 and s390x; needs Debian
	@BUILD='$(BUILD)' MAKE='$(MAKE)' sh tests/project/cross.sh $(ARCHES)

F32_PARTS := $(addprefix test-f32-,0 1 2 3 4 5 6 7)
.PHONY: $(F32_PARTS)
test-f32: $(F32_PARTS) ## print and read every f32 on both paths; takes about an hour of one core
$(F32_PARTS): test-f32-%: $(BUILD)/tests/text/every_f32 $(GENERAL)
	$< $* 8

# ---- The benchmark. Only it needs the peers.

LLVM_CONFIG ?= llvm-config-19
BENCH_OBJECTS := $(patsubst %.cpp,$(BUILD)/%.o,$(wildcard bench/*.cpp))
BENCH_FLAGS = -std=c++17 -O2 -DNDEBUG -Wall -Wextra -Iinclude -Ilib -isystem $(shell $(LLVM_CONFIG) --includedir)

.PHONY: bench have-peers
have-peers: have-libraries
	@$(DEPS) check $(PEERS)

$(BUILD)/bench/%.o: bench/%.cpp | have-peers
	$(call say,CXX)
	$(Q)mkdir -p $(@D) && $(CXX) $(BENCH_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/bench/bench: $(BENCH_OBJECTS) $(BUILD)/libcarbonnum.so
	$(call say,LD)
	$(Q)$(CXX) $(BENCH_OBJECTS) -L$(BUILD) -Wl,-rpath,'$$ORIGIN/..' -lcarbonnum \
		$(shell $(LLVM_CONFIG) --ldflags --libs support) -lflint $(GMP_LIBS) -o $@

$(BUILD)/bench/eval_peer: bench/eval_peer.go | have-peers
	$(call say,GO)
	$(Q)go build -o $@ $<

$(BUILD)/bench/macros.txt: bench/macros.sh | have-peers
	$(call say,CPP)
	$(Q)mkdir -p $(@D) && CC='$(CC)' sh $< >$@

bench: $(addprefix $(BUILD)/bench/,bench eval_peer macros.txt) ## time us beside LLVM and others; ROWS=all or ROWS=f64 prints rows
	@CC='$(CC)' sh bench/same_instructions.sh
	@$< $(BUILD) $(ROWS)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
