# The Makefile's rules for the benchmark. Only it needs the peers.

BENCH_OBJECTS := $(patsubst %.cpp,$(BUILD)/%.o,$(wildcard bench/*.cpp)) $(BUILD)/bench/c_folder/folder.o $(BUILD)/bench/c_folder/parser.o
BENCH_FLAGS = -std=c++17 -O2 -DNDEBUG -Wall -Wextra -Iinclude -Ilib -Idocs/examples -isystem $(shell $(LLVM_CONFIG) --includedir)

.PHONY: bench have-peers
have-peers: have-libraries
	@$(DEPS) check $(PEERS)

$(BUILD)/bench/%.o: bench/%.cpp | have-peers
	$(call say,CXX)
	$(Q)mkdir -p $(@D) && $(CXX) $(BENCH_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/bench/c_folder/%.o: docs/examples/c_folder/%.cpp | have-peers
	$(call say,CXX)
	$(Q)mkdir -p $(@D) && $(CXX) $(BENCH_FLAGS) -MMD -MP -c $< -o $@

$(BUILD)/bench/bench: $(BENCH_OBJECTS) $(BUILD)/$(LINK_NAME)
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

$(BUILD)/bench/apfloat.so: bench/arrays/apfloat.cpp $(BUILD)/$(LINK_NAME) | have-peers
	$(call say,CXX)
	$(Q)mkdir -p $(@D) && $(CXX) $(BENCH_FLAGS) -fPIC -shared $< -L$(BUILD) -Wl,-rpath,'$$ORIGIN/..' -lcarbonnum \
		$(shell $(LLVM_CONFIG) --ldflags --libs support) -o $@

$(BUILD)/bench/python/complete: bench/arrays/requirements.txt
	python3 -m venv $(@D) && $(@D)/bin/pip install -q --disable-pip-version-check -r $< && touch $@

.PHONY: bench-arrays
bench-arrays: $(BUILD)/bench/apfloat.so $(BUILD)/bench/python/complete ## time arrays beside NumPy and ml_dtypes, which it fetches
	@$(BUILD)/bench/python/bin/python -B bench/arrays/main.py $(BUILD) $(ROWS)

.PHONY: bench-python bench-rust
bench-python: have-libraries ## time the Python package beside gmpy2
	@BUILD='$(BUILD)' sh bindings/python/check.sh bench $(ROWS)

bench-rust: have-libraries ## time the Rust crate beside the C calls and rustc_apfloat
	@BUILD='$(BUILD)' sh bindings/rust/check.sh bench $(ROWS)
