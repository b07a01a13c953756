SUPPORTED := import sys; sys.exit(sys.version_info[:2] not in [(3, 11), (3, 12), (3, 13)])
# The Python that .venv was made with, or else the first that will do.
PYTHON ?= $(shell for each in .venv/bin/python python3 python3.13 python3.12 python3.11; do \
	$$each -c '$(SUPPORTED)' 2>/dev/null && break; each=python3; done; echo $$each)
PYTHON := $(PYTHON)
BIN := .venv/bin
VERSION := import sys; print("%d.%d" % sys.version_info[:2])
WANTED := $(shell $(PYTHON) -c '$(VERSION)' 2>/dev/null)
READY := .venv/.installed-$(WANTED)
COMPILE := build/uv/bin/uv pip compile pyproject.toml --quiet --universal --python-version 3.11 \
	--custom-compile-command 'make lock' $(UPGRADE)

.PHONY: demo test lint setup lock supported

demo: $(READY)
	$(BIN)/medcomm demo

test: $(READY)
	$(BIN)/pytest -n 2 -ra

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

setup: $(READY)

# Keeps each version that still fits pyproject.toml. `make lock UPGRADE=--upgrade` takes the newest.
# uv has a folder of its own, since .venv cannot be made while the locks and pyproject.toml disagree.
lock: supported
	$(PYTHON) -m venv --clear build/uv
	build/uv/bin/python -m pip install --quiet 'uv>=0.13'
	$(COMPILE) --only-binary :all: --emit-build-options --generate-hashes --output-file locks/station.txt
	$(COMPILE) --extra dev --constraint locks/station.txt --no-annotate --output-file locks/dev.txt

supported:
	@$(PYTHON) -c '$(SUPPORTED)' 2>/dev/null || { \
		echo "medcomm needs Python 3.11, 3.12 or 3.13, and $(PYTHON) is $(or $(WANTED),not found)." \
			"Install one, then run: make PYTHON=python3.13" >&2; exit 1; }

# pip does not compile an editable package, and without bytecode the first screen is slow.
$(READY): pyproject.toml locks/dev.txt | supported
	[ "$$($(BIN)/python -c '$(VERSION)' 2>/dev/null)" = $(WANTED) ] && [ -x $(BIN)/pip ] || $(PYTHON) -m venv --clear .venv
	$(BIN)/python -m pip install --quiet --prefer-binary --constraint locks/dev.txt --editable '.[dev]'
	$(BIN)/python -m compileall -q medcomm
	touch $@
