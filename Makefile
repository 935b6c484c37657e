FITS := import sys; sys.exit(not (3, 11) <= sys.version_info[:2] <= (3, 13))
PYTHON ?= $(shell for name in python3 python3.13 python3.12 python3.11 python; do \
	$$name -c '$(FITS)' 2>/dev/null && echo $$name && break; done)
# Superset's pandas has no build for 3.13.
FITS_SUPERSET := import sys; sys.exit(sys.version_info[:2] not in [(3, 11), (3, 12)])
SUPERSET_PYTHON ?= $(shell for name in $(PYTHON) python3.12 python3.11; do \
	$$name -c '$(FITS_SUPERSET)' 2>/dev/null && echo $$name && break; done)
BIN := .venv/bin
# The tests start Python hundreds of times, and each would compile its modules anew.
unexport PYTHONDONTWRITEBYTECODE
# Each worker has one core, and OpenBLAS's idle threads would spin on the other.
PYTEST := OPENBLAS_NUM_THREADS=1 $(BIN)/pytest --numprocesses 2 --dist loadfile --no-loadscope-reorder

.PHONY: build test test-all tools lint lint-python lint-sql lint-js spark dashboard bench pins

build: .venv/.installed
	@$(BIN)/jeevan build

test: .venv/.dev-installed .venv/bi/1.4 .venv/bi/1.5
	$(PYTEST) -m 'not slow'

test-all: tools
	$(PYTEST)

# All that the slow tests need of Python.
tools: .venv/.dev-installed $(addprefix .venv/bi/,1.0 1.2 1.4 1.5) .venv/frictionless spark .venv/superset/.installed

lint: lint-python lint-sql lint-js

lint-python: .venv/.dev-installed
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	PYTHONPATH=src $(BIN)/lint-imports --no-logo

lint-sql: .venv/.dev-installed
	$(BIN)/sqlfluff lint models tests/dbt

lint-js: node_modules/.installed
	npx --no-install eslint
	npx --no-install tsc
	npx --no-install tsc --project src/jeevan/web/page

node_modules/.installed: package.json
	@command -v npm >/dev/null || { echo "The report's linter needs Node.js 18 or later, with npm."; exit 1; }
	npm install --silent --no-package-lock --no-audit --no-fund
	@touch $@

spark: .venv/.spark-installed

dashboard: .venv/.installed
	@$(BIN)/python examples/dashboard/serve.py
	@$(MAKE) --no-print-directory .venv/superset/.installed
	@$(BIN)/jeevan build --if-changed
	@$(BIN)/python examples/dashboard/serve.py .venv/superset/bin

bench: .venv/.installed
	$(BIN)/pip install --quiet --constraint requirements.txt --editable '.[bench]'
	@# pystmomo asks for an older pandas than ours, and its Lee-Carter runs on either.
	$(BIN)/pip install --quiet --no-deps pystmomo==0.1.1
	$(BIN)/python benchmarks/command_speed.py
	$(BIN)/python benchmarks/page_speed.py
	$(BIN)/python benchmarks/life_table_speed.py
	$(BIN)/python benchmarks/build_speed.py
	$(BIN)/python benchmarks/records_speed.py
	$(BIN)/python benchmarks/forecast_speed.py
	$(BIN)/python benchmarks/joinpoint_speed.py
	$(BIN)/python benchmarks/overlap.py
	$(BIN)/python benchmarks/survey.py

# Rewrites the pinned versions from pyproject.toml. Needs uv.
pins:
	uv pip compile pyproject.toml --all-extras --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file requirements.txt
	uv pip compile examples/dashboard/requirements.in --universal --python-version 3.11 \
		--no-header --no-annotate --quiet --output-file examples/dashboard/requirements.txt

$(BIN)/pip:
	@$(or $(PYTHON),false) -c '$(FITS)' || { \
		echo "Jeevan needs Python 3.11, 3.12 or 3.13. Install one from python.org, or with"; \
		echo "'uv python install 3.13'. If it is not on the PATH, run: make PYTHON=/path/to/python"; \
		exit 1; }
	$(PYTHON) -m venv .venv

.venv/.installed: pyproject.toml requirements.txt | $(BIN)/pip
	@echo "Installing into .venv. The first time takes about two minutes."
	$(BIN)/pip install --quiet --constraint requirements.txt --editable .
	@touch $@

# What BI tools have: DuckDB 1.x and its SQLAlchemy dialect, which cannot sit beside DuckDB 2.
.venv/bi/1.5: | $(BIN)/pip
	$(BIN)/pip install --quiet --no-warn-conflicts --target $@ duckdb==1.5.6 duckdb-sqlalchemy==1.5.6.5

# The oldest has no build for Python 3.13, where its test then skips.
.venv/bi/%: | $(BIN)/pip
	-$(BIN)/pip install --quiet --no-warn-conflicts --only-binary :all: --target $@ 'duckdb==$*.*'

# Apart, since it brings PyArrow, and pandas then behaves otherwise than it does for users.
.venv/frictionless: | $(BIN)/pip
	$(BIN)/pip install --quiet --no-warn-conflicts --no-compile --target $@ 'frictionless[excel,parquet]==5.21.0'

.venv/.dev-installed: .venv/.installed
	$(BIN)/pip install --quiet --constraint requirements.txt --editable '.[dev]'
	@touch $@

# After the tests' packages if both are wanted, since two pips must not work at once.
.venv/.spark-installed: .venv/.installed | $(if $(filter tools test-all,$(MAKECMDGOALS)),.venv/.dev-installed)
	$(BIN)/pip install --quiet --constraint requirements.txt --editable '.[spark]'
	@touch $@

# Superset pins its own pandas and SQLAlchemy, so it has an environment to itself.
.venv/superset/.installed: examples/dashboard/requirements.txt | $(BIN)/pip
	@echo "Installing Superset into .venv/superset. That takes about three minutes."
	@test -n "$(SUPERSET_PYTHON)" || { echo "Superset needs Python 3.11 or 3.12. Install one, and"; \
		echo "if it is not on the PATH, run: make dashboard SUPERSET_PYTHON=/path/to/python"; exit 1; }
	$(SUPERSET_PYTHON) -m venv .venv/superset
	.venv/superset/bin/pip install --quiet --no-deps --no-compile --requirement $<
	@touch $@
