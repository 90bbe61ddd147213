# Builds libcarbonnum, its command and its tests. `make help` lists the targets.

# BSD make stops at this line, which to GNU make is a rule that nothing needs.
.error : This Makefile needs GNU make. Run gmake.

BUILD ?= $(if $(SPLIT),build/split,build)
CFLAGS ?= -O2 -g
PKG_CONFIG ?= pkg-config
LLVM_CONFIG ?= llvm-config-19

PREFIX ?= /usr/local
BINDIR ?= $(PREFIX)/bin
LIBDIR ?= $(PREFIX)/lib
INCLUDEDIR ?= $(PREFIX)/include
MANDIR ?= $(PREFIX)/share/man

version_part = $(shell sed -n 's/^.define CNUM_VERSION_$(1) //p' include/carbonnum/base.h)
VERSION := $(call version_part,MAJOR).$(call version_part,MINOR).$(call version_part,PATCH)

# ---- The system that the compiler builds for

# if_accepted FLAG is the flag, or nothing if the compiler has no use for it on this target.
if_accepted = $(shell $(CC) $(CFLAGS) -Werror -Wno-pedantic $(1) -S -o - -x c /dev/null >/dev/null 2>&1 && echo $(1))

# SHARED is the shared library's file, SONAME what a program asks for, and LINK_NAME what
# -lcarbonnum finds. The ABI only grows, so SONAME stays the same from release to release.
TARGET_TRIPLE := $(shell $(CC) $(CFLAGS) -dumpmachine 2>/dev/null)
ifneq (,$(findstring -apple-,$(TARGET_TRIPLE)))
SHARED := libcarbonnum.$(VERSION).dylib
SONAME := libcarbonnum.0.dylib
LINK_NAME := libcarbonnum.dylib
SHARED_FLAGS := -dynamiclib -install_name @rpath/$(SONAME) -compatibility_version 0 -current_version $(VERSION)
RPATH := -Wl,-rpath,$${libdir}
else ifneq (,$(findstring -mingw,$(TARGET_TRIPLE))$(findstring -windows-,$(TARGET_TRIPLE)))
SHARED := libcarbonnum-0.dll
SONAME := $(SHARED)
LINK_NAME := libcarbonnum.dll.a
SHARED_FLAGS := -shared -Wl,--out-implib,$(BUILD)/$(LINK_NAME)
IMPORT_LIBRARY := $(LINK_NAME)
EXPORTS := $(BUILD)/exports.def
EXE := .exe
else
SHARED := libcarbonnum.so.$(VERSION)
SONAME := libcarbonnum.so.0
LINK_NAME := libcarbonnum.so
SHARED_FLAGS := -shared -Wl,-soname,$(SONAME) -Wl,-Bsymbolic-functions
PIC := -fPIC $(call if_accepted,-fno-semantic-interposition)
endif

# tools/system.c starts a thread, but not on Windows or WebAssembly.
THREADS := $(if $(EXE)$(filter wasm%,$(TARGET_TRIPLE)),,-pthread)

# The compiler's own ar and nm. The system's may not read another target's objects, or LTO's.
own = $(or $(filter /%,$(shell $(CC) -print-prog-name=llvm-$(1) 2>/dev/null)),$(shell $(CC) -print-prog-name=$(1) 2>/dev/null),$(1))
NM ?= $(call own,nm)
ifeq ($(origin AR),default)
AR := $(call own,ar)
endif

# ---- Flags

WARNINGS := -Wall -Wextra -Wpedantic -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
# These are expanded late, so that `make deps test` sees what `deps` has just installed.
GMP_CFLAGS = $(shell $(PKG_CONFIG) --cflags mpfr gmp)
GMP_LIBS = $(shell $(PKG_CONFIG) --libs mpfr gmp) -lm
CMOCKA_CFLAGS = $(shell $(PKG_CONFIG) --cflags cmocka)
CMOCKA_LIBS = $(shell $(PKG_CONFIG) --libs cmocka)
# The command's prompt edits lines with libedit, if that is there. LIBEDIT=0 does without.
LIBEDIT ?= $(if $(THREADS),$(shell $(PKG_CONFIG) --exists libedit 2>/dev/null && echo 1))
EDIT_CFLAGS = $(if $(filter 1,$(LIBEDIT)),-DHAS_LIBEDIT $(patsubst -I%,-isystem %,$(shell $(PKG_CONFIG) --cflags libedit)))
EDIT_LIBS = $(if $(filter 1,$(LIBEDIT)),$(shell $(PKG_CONFIG) --libs libedit))

# gmp.h sets off our warnings, unless the compiler takes it for a header of the system's.
COMPILE = $(CC) -std=c11 $(WARNINGS) -Iinclude $(patsubst -I%,-isystem %,$(GMP_CFLAGS)) -MMD -MP $(CPPFLAGS) $(CFLAGS)
# With one of these flags, the link adds code that makes the whole process flush subnormals to zero.
FAST_MATH := -Ofast -ffast-math -funsafe-math-optimizations
LINK = $(CC) $(filter-out $(FAST_MATH),$(CFLAGS) $(LDFLAGS))
# An entry point is two cache lines long, and is measurably quicker when it starts on one.
# Vector moves of a value's words would stall on the single words that the last call stored.
LIB_FLAGS := -Ilib $(PIC) -fvisibility=hidden -falign-functions=64 -fno-tree-slp-vectorize -Wconversion
# GCC would spend half its time on following variables through the inlined kernels, for a debugger.
LIB_FLAGS += $(call if_accepted,-fno-var-tracking-assignments)
DEPS = CC='$(CC)' CXX='$(CXX)' CLANG='$(CLANG)' PKG_CONFIG='$(PKG_CONFIG)' LLVM_CONFIG='$(LLVM_CONFIG)' \
	sh pkgconfig/deps.sh

# `make V=1` shows the commands in full.
Q := $(if $(V),,@)
say = $(if $(V),,@echo '  $(1) $@')

LIB_SOURCES := $(sort $(wildcard lib/*/*.c))
# The library is one unit, in which only the API's names are global. SPLIT=1 compiles each file alone
# instead. That is quicker while you work on it, and leaves the cn_ names global in the archive.
LIB_OBJECTS := $(if $(SPLIT),$(LIB_SOURCES:%.c=$(BUILD)/%.o),$(BUILD)/lib/unit.o)
HEADERS := $(wildcard include/carbonnum/*.h include/carbonnum/*.hpp)
COMMAND := $(BUILD)/carbonnum$(EXE)
TOOL_OBJECTS := $(patsubst %.c,$(BUILD)/%.o,$(wildcard tools/*.c))

.DELETE_ON_ERROR:
.SECONDARY:
.PHONY: all help deps have-libraries have-cmocka demo clean

all: $(BUILD)/$(LINK_NAME) $(BUILD)/libcarbonnum.a $(BUILD)/pointer-size $(COMMAND) ## the libraries and the command

help: ## this list
	@sed -n 's/^\([a-z0-9-]*\):.*## \(.*\)/\1|\2/p' Makefile */*.mk */*/*.mk | awk -F'|' '{printf "  %-16s %s\n", $$1, $$2}'
	@echo 'Variables: CC, CFLAGS, CPPFLAGS, LDFLAGS, BUILD, PREFIX, DESTDIR, LIBDIR, LIBEDIT=0, SPLIT=1, V=1'

demo: $(COMMAND) ## fold a small file of constants
	@cat docs/examples/constants.carbon
	@printf '\n$$ carbonnum -f docs/examples/constants.carbon\n'
	@$(COMMAND) -f docs/examples/constants.carbon

clean: ## remove the build folder
	rm -rf $(BUILD)

# ---- Dependencies

PEERS := c++ llvm flint go
# `make deps` alone prepares for `make test`. With other goals, it installs only what they need.
GOALS := $(or $(filter-out deps,$(MAKECMDGOALS)),test)

deps: ## install what is missing; `make deps bench` also installs the benchmark's peers
	@$(DEPS) install cc pkg-config gmp mpfr cmocka $(if $(filter 0,$(LIBEDIT)),,libedit) $(if $(filter bench bench-arrays,$(MAKECMDGOALS)),$(PEERS)) \
		$(if $(filter test test-cpp test-llvm test-docs test-compilers test-sanitizers,$(GOALS)),c++) \
		$(if $(filter test-install,$(MAKECMDGOALS)),c++ cmake) $(if $(filter test-embed,$(MAKECMDGOALS)),cmake clang bmake)
	@$(if $(filter test test-python bench-python wheel,$(GOALS)),$(call optional,sh bindings/python/check.sh deps))
	@$(if $(filter test test-rust bench-rust,$(GOALS)),$(call optional,sh bindings/rust/check.sh deps))

# Everything that compiles waits for these, and they wait for `deps` when it was asked for.
have-libraries: $(filter deps,$(MAKECMDGOALS))
	@$(DEPS) check cc pkg-config gmp mpfr
have-cmocka: have-libraries
	@$(DEPS) check cmocka

# ---- The libraries and the command

# A folder is newer than this list once a file has come or gone.
$(BUILD)/lib/unit.c: $(sort $(dir $(LIB_SOURCES)))
	$(Q)mkdir -p $(@D) && { echo '#define CN_ONE_UNIT'; printf '#include "%s"\n' $(LIB_SOURCES:lib/%=%); } >$@

$(BUILD)/lib/unit.o: $(BUILD)/lib/unit.c | have-libraries
	$(call say,CC)
	$(Q)$(COMPILE) $(LIB_FLAGS) -c $< -o $@

$(BUILD)/lib/%.o: lib/%.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) $(LIB_FLAGS) -c $< -o $@

# Without this list, a DLL exports every global name, with those of a static GMP.
$(BUILD)/exports.def: $(LIB_OBJECTS)
	$(Q){ echo EXPORTS; $(NM) -g $^ | sed -n 's/.* T _*cnum_/cnum_/p' | grep .; } >$@

$(BUILD)/$(SHARED): $(LIB_OBJECTS) $(EXPORTS)
	$(call say,LD)
	$(Q)$(LINK) $(SHARED_FLAGS) $^ $(GMP_LIBS) -o $@

# link_names FOLDER gives the shared library its two other names.
link_names = ln -sf $(SHARED) '$(1)/$(SONAME)' && ln -sf $(SONAME) '$(1)/$(LINK_NAME)'

$(BUILD)/$(LINK_NAME): $(BUILD)/$(SHARED)
	$(Q)$(if $(IMPORT_LIBRARY),touch -c $@,$(call link_names,$(BUILD)))

$(BUILD)/libcarbonnum.a: $(LIB_OBJECTS)
	$(call say,AR)
	$(Q)rm -f $@ && $(AR) rcs $@ $^

# For CMake's version file. It is noted now, since `make install` may not be given the same flags.
$(BUILD)/pointer-size: $(LIB_OBJECTS)
	$(Q)echo __SIZEOF_POINTER__ | $(CC) $(CPPFLAGS) $(CFLAGS) -E -P -x c - | grep -x '[0-9][0-9]*' >$@

$(BUILD)/tools/%.o: tools/%.c | have-libraries
	$(call say,CC)
	$(Q)mkdir -p $(@D) && $(COMPILE) -D_XOPEN_SOURCE=700 $(EDIT_CFLAGS) -Wconversion -c $< -o $@

# This file changes when libedit comes or goes, as after `make deps`.
$(BUILD)/tools/editor.o: $(BUILD)/tools/libedit
$(BUILD)/tools/libedit: have-libraries
	$(Q)mkdir -p $(@D) && { echo '$(EDIT_LIBS)' | cmp -s - $@ || echo '$(EDIT_LIBS)' >$@; }

$(COMMAND): $(TOOL_OBJECTS) $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK) $^ $(GMP_LIBS) $(EDIT_LIBS) $(THREADS) -o $@

.PHONY: amalgamation
amalgamation: $(BUILD)/lib/unit.c ## the library as one carbonnum.c, beside its headers
	$(Q)rm -rf $(BUILD)/$@ && cp -R include $(BUILD)/$@
	$(Q)awk -v version=$(VERSION) -f pkgconfig/amalgamate.awk $< >$(BUILD)/$@/carbonnum.c
	@echo 'Wrote $(BUILD)/$@/carbonnum.c and the headers.'

# Plain C that a program writes. It is checked in, so that a build needs no Python.
GENERATED := $(patsubst %.py,%.c,$(wildcard lib/*/*.py tools/*.py))

.PHONY: generated
generated: ## write the entry points, their forms in the bindings and the constant tables again
	$(foreach file,$(GENERATED),python3 $(file:.c=.py) >$(file) &&) true
	python3 -B bindings/generate

# ---- Installing

TO_LIB = $(DESTDIR)$(LIBDIR)
# Windows looks for a DLL beside the programs.
SHARED_DIR = $(if $(IMPORT_LIBRARY),$(BINDIR),$(LIBDIR))
# fill_in FILE FOLDER
fill_in = PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' INCLUDEDIR='$(INCLUDEDIR)' VERSION=$(VERSION) \
	SHARED='$(SHARED_DIR)/$(SHARED)' SONAME=$(if $(RPATH),@rpath/)$(SONAME) IMPORT_LIBRARY=$(IMPORT_LIBRARY) \
	RPATH='$(RPATH)' POINTER_SIZE=$$(cat $(BUILD)/pointer-size) \
	awk -f pkgconfig/fill_in.awk pkgconfig/$(1).in >'$(TO_LIB)/$(2)/$(1)' && chmod 644 '$(TO_LIB)/$(2)/$(1)'

.PHONY: install uninstall wheel dist
install: all ## the headers, the libraries, the command, and the pkg-config and CMake files
	install -d '$(DESTDIR)$(BINDIR)' '$(DESTDIR)$(INCLUDEDIR)/carbonnum' '$(DESTDIR)$(MANDIR)/man1' \
		'$(TO_LIB)/pkgconfig' '$(TO_LIB)/cmake/carbonnum'
	install -m 644 include/carbonnum.h include/carbonnum.hpp '$(DESTDIR)$(INCLUDEDIR)'
	install -m 644 $(HEADERS) '$(DESTDIR)$(INCLUDEDIR)/carbonnum'
	install -m 644 $(addprefix $(BUILD)/,libcarbonnum.a $(IMPORT_LIBRARY)) '$(TO_LIB)'
	install -m 755 $(BUILD)/$(SHARED) '$(DESTDIR)$(SHARED_DIR)'
	$(if $(IMPORT_LIBRARY),,$(call link_names,$(TO_LIB)))
	install -m 755 $(COMMAND) '$(DESTDIR)$(BINDIR)'
	install -m 644 tools/carbonnum.1 '$(DESTDIR)$(MANDIR)/man1'
	$(Q)$(call fill_in,carbonnum.pc,pkgconfig)
	$(Q)$(call fill_in,carbonnum-config.cmake,cmake/carbonnum)
	$(Q)$(call fill_in,carbonnum-config-version.cmake,cmake/carbonnum)

uninstall: ## remove what `make install` put there
	rm -f '$(DESTDIR)$(BINDIR)/carbonnum$(EXE)' '$(DESTDIR)$(MANDIR)/man1/carbonnum.1' \
		'$(DESTDIR)$(INCLUDEDIR)/carbonnum.h' '$(DESTDIR)$(INCLUDEDIR)/carbonnum.hpp' \
		'$(TO_LIB)/pkgconfig/carbonnum.pc' '$(DESTDIR)$(SHARED_DIR)/$(SHARED)' \
		$(foreach name,libcarbonnum.a $(SONAME) $(LINK_NAME),'$(TO_LIB)/$(name)')
	rm -rf '$(DESTDIR)$(INCLUDEDIR)/carbonnum' '$(TO_LIB)/cmake/carbonnum'

wheel: $(filter deps,$(MAKECMDGOALS)) ## one Python wheel for 3.10 and later, with GMP and MPFR inside
	@BUILD='$(BUILD)' sh bindings/python/check.sh wheel

dist: ## a tarball of the last commit
	mkdir -p $(BUILD)
	git archive --prefix=libcarbonnum-$(VERSION)/ -o $(BUILD)/libcarbonnum-$(VERSION).tar.gz HEAD

include tests/tests.mk tests/cpp/cpp.mk bench/bench.mk

-include $(wildcard $(BUILD)/*/*.d $(BUILD)/*/*/*.d $(BUILD)/*/*/*/*.d)
