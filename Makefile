PYTHON ?= python3
BIN := .venv/bin
# Few of the installed modules get imported. Python compiles those, and keeps the result.
unexport PYTHONDONTWRITEBYTECODE
# pyright and actionlint, where micromamba can fetch them. Without them, their checks are skipped.
PROGRAMS := .venv/programs
export PATH := $(PATH):$(CURDIR)/$(PROGRAMS)/bin
PIP := $(BIN)/python -m pip install --quiet --no-compile

C_FILES := $(shell find csrc src tests examples tools benchmarks -not -path 'src/azar/include/*' \
	\( -name '*.[ch]' -o -name '*.[ch]pp' \))
C_UNITS := $(foreach part,$(shell sed 's/\#.*//' csrc/parts.txt),$(wildcard csrc/$(part)/*.c))
C_FLAGS := $(shell sed 's/\#.*//' csrc/flags.txt) -Icsrc
OBJECTS ?= build/strict
C_OBJECTS := $(C_UNITS:csrc/%.c=$(OBJECTS)/%.o)
CYTHON_FILES := $(shell find src examples benchmarks -name '*.pyx' -o -name '*.px[di]')

.PHONY: api build demo test test-long test-versions test-oldest test-newest test-numpys docs lint format bench \
	bench-programs battery sanitize platforms wheel wheel-aarch64 wheel-windows cross-check clean strict always

build: .venv/built

# After a change to the catalog. The generated API is written from a build that has the change.
api:
	$(PYTHON) -m tools.make_operations
	$(PYTHON) -m tools.make_catalog
	$(MAKE) build
	$(BIN)/python -m tools.make_api
	$(BIN)/python -m tools.make_functions_api
	$(BIN)/python -m tools.make_laws
	$(BIN)/python -m tools.make_stubs
	$(MAKE) build

demo: build
	$(BIN)/python examples/insurance.py

test: build .venv/has-test .venv/has-programs
	$(BIN)/python -m pytest -q -n auto $(ARGS)

test-long: build .venv/has-long
	$(BIN)/python -m pytest -q -n auto -m sweep $(ARGS)

# What could not be tested is said again at the end, where it is seen.
test-versions: test-oldest test-newest
	@cat build/versions/*/not-tested 2>/dev/null || true

test-oldest: build
	OLDEST="$(OLDEST)" ARGS="$(ARGS)" tools/versions.sh oldest

test-newest:
	NEWEST="$(NEWEST)" tools/versions.sh newest

test-numpys: build
	NUMPYS="$(NUMPYS)" ARGS="$(ARGS)" tools/versions.sh numpys

docs: build .venv/has-docs
	$(BIN)/python -m tools.make_site

bench: build .venv/has-peers
	$(BIN)/python -m benchmarks $(ARGS)

bench-programs: build .venv/has-test
	$(BIN)/python -m benchmarks.programs $(ARGS)

battery: build .venv/has-test
	$(BIN)/python -m tools.battery $(ARGS)

sanitize: .venv/has-build .venv/has-test
	PYTHON="$(CURDIR)/$(BIN)/python" tools/sanitize.sh $(ARGS)

lint: build .venv/has-lint .venv/has-test .venv/has-programs
	@$(MAKE) --no-print-directory -s -j$$(getconf _NPROCESSORS_ONLN) strict
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	@PATH="$(CURDIR)/$(BIN):$$PATH" cython-lint $(filter-out %.gen.pxi,$(CYTHON_FILES))
	@$(BIN)/clang-format --dry-run --Werror $(filter-out %.gen.h %.gen.hpp %.gen.c,$(C_FILES))
	if command -v actionlint >/dev/null; then actionlint .github/workflows/*.yml; else echo "actionlint is missing"; fi

format: .venv/has-lint
	$(BIN)/ruff format .
	$(BIN)/ruff check --select I --fix .
	@$(BIN)/clang-format -i $(filter-out %.gen.h %.gen.hpp %.gen.c,$(C_FILES))

clean:
	rm -rf .venv build dist wheelhouse src/*.egg-info src/azar/_core/*.so

# Linux only. `build` makes the sdist, and then the wheel from that sdist.
wheel: .venv/has-wheel
	rm -rf dist wheelhouse
	$(BIN)/python -m build
	PATH="$(CURDIR)/$(BIN):$$PATH" auditwheel repair --wheel-dir wheelhouse dist/*.whl
	$(BIN)/python wheels-ci/check_wheel.py wheelhouse/*.whl

wheel-aarch64: .venv/created
	PYTHON="$(CURDIR)/$(BIN)/python" wheels-ci/aarch64.sh

wheel-windows: .venv/has-cross
	PYTHON="$(CURDIR)/$(BIN)/python" wheels-ci/windows.sh $(or $(ARGS),-n auto)

# The build has written the modules' C files.
cross-check: build .venv/has-cross
	$(BIN)/python wheels-ci/check_sources.py

platforms:
	tools/platforms.sh

# The core with warnings as errors. Kernels share one signature, so many leave a parameter unused.
STRICT = $(CC) $(C_FLAGS) -Wall -Wextra -Wno-unused-parameter -Werror $(EXTRA_FLAGS)

strict: $(C_OBJECTS)
	$(STRICT) -fsyntax-only tools/digests.c tools/races.c

$(C_OBJECTS): $(OBJECTS)/%.o: csrc/%.c $(OBJECTS)/command
	@mkdir -p $(@D)
	$(STRICT) -MMD -MP -c $< -o $@

-include $(C_OBJECTS:.o=.d)

# Written only when the compiler or its flags have changed.
$(OBJECTS)/command: always
	@mkdir -p $(@D)
	@{ echo $(STRICT); $(CC) --version; } >$@.new
	@if cmp -s $@.new $@; then rm $@.new; else mv $@.new $@; fi

$(OBJECTS)/digests.exe $(OBJECTS)/races.exe: $(OBJECTS)/%.exe: tools/%.c $(C_OBJECTS)
	$(CC) $(C_FLAGS) $(EXTRA_FLAGS) $^ -o $@ -lm -lpthread

.venv/created:
	$(PYTHON) -m venv .venv
	$(PIP) 'pip>=25.1'
	@touch $@

# A peer that does not install here is reported as missing by the benchmark.
.venv/has-peers: .venv/created pyproject.toml
	-$(BIN)/python -c "import tomllib; print(*tomllib.load(open('pyproject.toml', 'rb'))['project']['optional-dependencies']['bench'], sep='\n')" \
		| while read -r peer; do $(PIP) "$$peer"; done
	@touch $@

.venv/has-programs: .venv/created
	-if command -v micromamba >/dev/null; then \
		micromamba create --quiet --yes --prefix "$(CURDIR)/$(PROGRAMS)" --channel conda-forge pyright actionlint; fi
	@touch $@

.venv/has-%: .venv/created pyproject.toml
	$(PIP) --group $*
	@touch $@

# The folders of csrc are listed too, as their times show that a file was removed.
.venv/built: .venv/has-build setup.py wheels-ci/incremental.py $(shell find csrc) $(filter src/%,$(C_FILES) $(CYTHON_FILES))
	$(PIP) --no-build-isolation --no-deps --editable .
	@touch $@

.PRECIOUS: .venv/has-%
