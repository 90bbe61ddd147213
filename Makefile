# Builds libcarbonnum, its command and its tests. `make help` lists the targets.

BUILD ?= build
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
OBJCOPY ?= objcopy

version_part = $(shell sed -n 's/^.define CNUM_VERSION_$(1) //p' include/carbonnum/base.h)
VERSION := $(call version_part,MAJOR).$(call version_part,MINOR).$(call version_part,PATCH)
# The ABI only grows, so the soname stays the same from release to release.
SONAME := libcarbonnum.so.0

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
# These are expanded late, so that `make deps test` sees what `deps` has just installed.
GMP_CFLAGS = $(shell $(PKG_CONFIG) --cflags mpfr gmp)
GMP_LIBS = $(shell $(PKG_CONFIG) --libs mpfr gmp)
CMOCKA_CFLAGS = $(shell $(PKG_CONFIG) --cflags cmocka)
CMOCKA_LIBS = $(shell $(PKG_CONFIG) --libs cmocka)

COMPILE = $(CC) -std=c11 $(WARNINGS) -Iinclude $(GMP_CFLAGS) -MMD -MP $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)
LIB_FLAGS := -Ilib -fPIC -fvisibility=hidden -fno-semantic-interposition -Wconversion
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
	@echo 'Variables: CC, CFLAGS, CPPFLAGS, LDFLAGS, BUILD, V=1'

demo: $(BUILD)/carbonnum ## fold a small file of constants
	@cat docs/examples/constants.carbon
	@printf '\n$$ carbonnum -f docs/examples/constants.carbon\n'
	@$(BUILD)/carbonnum -f docs/examples/constants.carbon

clean: ## remove the build folder
	rm -rf $(BUILD)

# ---- Dependencies

PEERS := c++ llvm flint go

deps: ## install what is missing; `make deps bench` also installs the benchmark's peers
	@$(DEPS) install cc c++ pkg-config gmp mpfr cmocka $(if $(filter bench,$(MAKECMDGOALS)),$(PEERS))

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

# ---- Tests

# The library again without its fast paths. Tests load it, and compare the two.
GENERAL := $(BUILD)/general/libcarbonnum.so

$(BUILD)/general/%.o: %.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LIB_FLAGS) -DCN_GENERAL_ONLY -c $< -o $@

$(GENERAL): $(LIB_SOURCES:%.c=$(BUILD)/general/%.o)
	$(call say,LD)
	$(Q)$(LINK) -shared -Wl,-Bsymbolic $^ $(GMP_LIBS) -o $@

TESTS := $(patsubst %.c,$(BUILD)/%,$(sort $(wildcard tests/*/*_test.c)))
TEST_SUPPORT := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tests/support/*.c))
TEST_FLAGS = -Itests -D_GNU_SOURCE -DBUILD_DIR='"$(BUILD)"' $(CMOCKA_CFLAGS)

$(BUILD)/tests/%.o: tests/%.c | have-cmocka
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(TEST_FLAGS) -c $< -o $@

$(BUILD)/tests/support.a: $(TEST_SUPPORT)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

$(BUILD)/tests/%_test: $(BUILD)/tests/%_test.o $(BUILD)/tests/support.a $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK) $^ $(TEST_LDFLAGS) $(GMP_LIBS) $(CMOCKA_LIBS) -lm -ldl -pthread -o $@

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

test: test-c ## every test

# ---- The benchmark. Only it needs the peers.

LLVM_CONFIG ?= llvm-config-19
BENCH_OBJECTS := $(patsubst %.cpp,$(BUILD)/%.o,$(wildcard bench/*.cpp))
BENCH_FLAGS = -std=c++17 -O2 -DNDEBUG -Wall -Wextra -Iinclude -isystem $(shell $(LLVM_CONFIG) --includedir)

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

bench: $(BUILD)/bench/bench $(BUILD)/bench/eval_peer ## time us beside LLVM, FLINT, MPFR and Go; ROWS=f64 picks rows
	@CC='$(CC)' sh bench/same_instructions.sh
	@$< $(BUILD) $(ROWS)

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
