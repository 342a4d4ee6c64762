PYTHON ?= python3
BIN := .venv/bin

.PHONY: run test test-postgresql bench wheel lint messages docs app-setup test-setup

run: app-setup
	$(BIN)/python manage.py serve $(if $(HOST),--host $(HOST)) $(if $(PORT),--port $(PORT))

test: test-setup
	@$(BIN)/python -m compileall -q calculators config  # the tests start many servers
	$(BIN)/pytest -n auto --dist worksteal

test-postgresql: test-setup
	@sh config/system-packages.sh postgresql
	sh tests/support/with-postgresql.sh $(BIN)/pytest -n auto --dist worksteal -m database

bench: test-setup
	$(BIN)/python -m tests.bench $(ONLY)

wheel: $(BIN)/pip
	$(BIN)/pip wheel --quiet --disable-pip-version-check --wheel-dir dist .

lint: .venv/.test-requirements
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy

messages: test-setup
	$(BIN)/python manage.py makemessages -l ar --no-location --no-obsolete --no-wrap -i tests

docs: app-setup
	$(BIN)/python manage.py calculators --markdown > docs/inputs.md

app-setup: .venv/.requirements
	@sh config/system-packages.sh app $(BIN)/python

test-setup: app-setup .venv/.test-requirements
	@sh config/system-packages.sh test

$(BIN)/pip:
	@sh config/system-packages.sh python $(PYTHON)
	$(PYTHON) -m venv .venv

.venv/.requirements: requirements.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --disable-pip-version-check -r requirements.txt
	@touch $@

.venv/.test-requirements: tests/requirements.txt .venv/.requirements
	$(BIN)/pip install --quiet --disable-pip-version-check -r tests/requirements.txt
	@touch $@
