# The Makefile's rules for the tests of the C++ headers, and for the example that uses them.

CPP_TESTS := $(patsubst %.cpp,$(BUILD)/%,$(wildcard tests/cpp/*_test.cpp))
LLVM_TEST := $(BUILD)/tests/cpp/llvm_test
C_FOLDER := $(BUILD)/docs/examples/c_folder/c_folder
C_FOLDER_OBJECTS := $(patsubst %.cpp,$(BUILD)/%.o,$(wildcard docs/examples/c_folder/*.cpp))

# These take CFLAGS, which may name a sanitizer. Optimizing a test takes longer than running it.
COMPILE_CPP = $(CXX) -std=c++17 $(filter-out %-prototypes,$(WARNINGS)) -Iinclude \
	$(patsubst -I%,-isystem %,$(GMP_CFLAGS)) -MMD -MP $(CPPFLAGS) $(CFLAGS) -O0 $(CPP_FLAGS)
LINK_CPP = $(CXX) $(filter-out $(FAST_MATH),$(CFLAGS) $(LDFLAGS))

$(BUILD)/tests/cpp/no_exceptions_test.o $(C_FOLDER_OBJECTS): CPP_FLAGS := -fno-exceptions -fno-rtti
# UBSan can check a class's type only if every file has RTTI.
$(BUILD)/tests/cpp/throwing.o: CPP_FLAGS := -fno-sanitize=vptr
$(BUILD)/tests/cpp/value_test: TEST_LDFLAGS := $(WRAP_MALLOC)
$(LLVM_TEST).o: CPP_FLAGS = -isystem $(shell $(LLVM_CONFIG) --includedir)
$(LLVM_TEST): TEST_LDFLAGS = $(shell $(LLVM_CONFIG) --ldflags --libs support)

.PHONY: have-c++
have-c++: have-cmocka
	@$(DEPS) check c++

$(CPP_TESTS:=.o) $(BUILD)/tests/cpp/throwing.o $(C_FOLDER_OBJECTS): $(BUILD)/%.o: %.cpp | have-c++
	$(call say,CXX)
	$(Q)mkdir -p $(@D) && $(COMPILE_CPP) $(TEST_FLAGS) -c $< -o $@

$(CPP_TESTS): %: %.o $(BUILD)/tests/support.a $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK_CPP) $(filter %.o,$^) $(filter %.a,$^) $(TEST_LIBS) -o $@
$(BUILD)/tests/cpp/no_exceptions_test: $(BUILD)/tests/cpp/throwing.o

$(C_FOLDER): $(C_FOLDER_OBJECTS) $(BUILD)/libcarbonnum.a
	$(call say,LD)
	$(Q)$(LINK_CPP) $^ $(GMP_LIBS) -o $@

.PHONY: $(CPP_TESTS:=.run) $(C_FOLDER).run test-cpp test-llvm
$(CPP_TESTS:=.run): %.run: %
	$(call run_test,$<)

$(C_FOLDER).run: $(C_FOLDER)
	@$(RUN) $< <docs/examples/c_folder/expressions.txt >$<.log && \
		diff -u docs/examples/c_folder/expressions.out $<.log && echo '[  PASSED  ] docs/examples/c_folder'

test-cpp: $(filter-out $(LLVM_TEST).run,$(CPP_TESTS:=.run)) $(C_FOLDER).run ## the C++ headers and their example

test-llvm: $(BUILD)/tests/support.a $(BUILD)/libcarbonnum.a ## carbonnum/llvm.hpp, if LLVM is installed
	@if $(DEPS) check llvm 2>/dev/null; then $(MAKE) --no-print-directory $(LLVM_TEST).run; \
	else echo 'Left out llvm.hpp: $(LLVM_CONFIG) is missing.'; [ -z "$$CI" ]; fi

.PHONY: test-compilers
test-compilers: all $(C_FOLDER) ## random constants, beside each of gcc, Clang, rustc, Go, Python and opt that is installed
	@if command -v python3 >/dev/null; then BUILD='$(BUILD)' python3 -B tests/compilers/judge.py; \
	else echo 'Left out the compilers: python3 is missing.'; [ -z "$$CI" ]; fi
