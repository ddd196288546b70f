# Without SAGE, the targets install passagemath into .venv. With SAGE=sage, or the
# path of any other Sage, they use that one and put only the test tools into .tools.

PYTHON ?= python3
VENV := $(CURDIR)/.venv
BIN := $(VENV)/bin

ifdef SAGE
  export SAGE
  TOOLS := .tools/$(shell SAGE="$(SAGE)" scripts/in_sage python -c 'import sys; print(sys.implementation.cache_tag)')
  LIGHT := $(TOOLS)/installed
  FULL := $(TOOLS)/installed
  IN_SAGE := PYTHONPATH="$(CURDIR):$(CURDIR)/$(TOOLS)" scripts/in_sage
  RUN_SAGE := $(IN_SAGE) prompt
  RUN_DOCTESTS := $(IN_SAGE) doctest
  RUN_PYTHON := $(IN_SAGE) python
else
  LIGHT := .venv/installed-passagemath
  FULL := .venv/installed-dev
  RUN_SAGE := PATH="$(BIN):$$PATH" "$(BIN)/sage"
  RUN_DOCTESTS := $(RUN_SAGE) -t
  RUN_PYTHON := "$(BIN)/python"
endif

export WORD GROUP

.PHONY: help demo sage test pytest doctest lint bench docs clean

help:
	@echo 'make demo [WORD="1 0 -1 1"]  run the bijection on a word; add GROUP="Sp(4)" for another group'
	@echo 'make sage                    open Sage with the package imported'
	@echo 'make test                    run pytest and all doctests'
	@echo 'make lint                    run ruff, mypy and the check for doctests'
	@echo 'make bench                   measure the speed beside that of Sage'
	@echo 'make docs                    build the manual in docs/_build/html'
	@echo 'Add SAGE=sage to demo, sage, test or bench to use your own Sage.'

demo: $(LIGHT)
	@$(RUN_PYTHON) -m sage_so3 $${GROUP:+--group "$$GROUP"} $${WORD:+"$$WORD"}

sage: $(FULL)
	@SAGE_STARTUP_FILE="$(CURDIR)/scripts/start.sage" $(RUN_SAGE)

test: pytest doctest

pytest: $(FULL)
	$(RUN_PYTHON) -m pytest -n 2 --dist loadfile

# Sage 9.5 runs pytest again on the same files after the doctests, unless told to print its version.
# From PYTEST_ADDOPTS, pytest 9 heeds that option only when it is given twice.
doctest: $(FULL)
	PYTEST_ADDOPTS="--version --version" $(RUN_DOCTESTS) -p 2 --force-lib sage_so3 doctests docs/*.rst README.rst

lint: .venv/installed-dev
	"$(BIN)/ruff" check .
	"$(BIN)/ruff" format --check .
	"$(BIN)/mypy"
	"$(BIN)/python" scripts/check_doctests.py sage_so3

bench: $(FULL)
	$(RUN_PYTHON) benchmarks/run.py

docs: .venv/installed-dev
	"$(BIN)/python" -m sphinx -W --keep-going -b html docs docs/_build/html

clean:
	rm -rf .venv .tools build dist docs/_build *.egg-info

.venv/installed-%: setup.py
	test -x "$(BIN)/pip" || $(PYTHON) -m venv "$(VENV)"
	"$(BIN)/python" -m pip install --quiet --disable-pip-version-check --prefer-binary --editable ".[$*]"
	touch $@

# The copy of the package that comes along is removed, so that only the checkout is used.
.tools/%/installed: setup.py
	rm -rf $(@D)
	scripts/in_sage python -m pip install --quiet --disable-pip-version-check --target $(@D) ".[test]"
	rm -rf $(@D)/sage_so3 build
	touch $@
