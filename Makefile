PG_CONFIG ?= pg_config
export PG_CONFIG

# The image decoders that can be left out.
IMAGE_FEATURES ?= heic avif jxl
export IMAGE_FEATURES

# Looked up late, because `setup` may be what installs the server.
CARGO = PGRX_PG_CONFIG_PATH="$$(command -v $(PG_CONFIG))" cargo
PG_FEATURE = --no-default-features --features "pg$$($(PG_CONFIG) --version | grep -oE '[0-9]+' | head -n 1) $(IMAGE_FEATURES)"
PYTHON = target/venv/bin/python

.PHONY: build install install-postgis uninstall package demo psql clean server test test-cores test-sql test-clients test-applications test-upgrades test-qgis bench fuzz record-release lint

build:
	scripts/setup.sh build
	$(CARGO) build --release --locked -p sqlmm $(PG_FEATURE)

install: build
	scripts/install.sh install "$(DESTDIR)"

# The extension postgis comes first, so that a refusal leaves the server as it was.
install-postgis: build
	scripts/install.sh install-postgis "$(DESTDIR)"
	scripts/install.sh install "$(DESTDIR)"

uninstall:
	scripts/install.sh uninstall "$(DESTDIR)"

package: build
	scripts/package.sh target/package

demo: build
	scripts/cluster.sh create demo
	eval "$$(scripts/cluster.sh env demo)"; cd examples; psql -X -P pager=off -f demo.sql; \
	  status=$$?; ../scripts/cluster.sh stop demo; exit $$status
	@echo; echo 'For a psql prompt on the same data, run: make psql'

psql:
	@test -d target/clusters/demo/data || $(MAKE) demo
	@scripts/cluster.sh start demo
	@trap : INT; eval "$$(scripts/cluster.sh env demo)"; psql; scripts/cluster.sh stop demo

clean:
	for cluster in target/clusters/*; do scripts/cluster.sh remove "$${cluster##*/}"; done
	rm -rf target demo-output

# An empty database with this build, left running. `scripts/cluster.sh remove scratch` ends it.
server: build
	scripts/cluster.sh create scratch
	@scripts/cluster.sh env scratch

test: test-cores test-sql test-clients

test-cores:
	scripts/setup.sh build
	cargo test --release --locked --no-default-features --workspace --exclude sqlmm \
	  --features "$(addprefix sqlmm-imaging/,$(IMAGE_FEATURES))"

# ONLY picks tests: `make test-sql ONLY=pg_test/indexes.sql`, `make test-clients ONLY="-k dump"`.
SQL_TESTS = $(or $(ONLY),$(sort $(wildcard pg_test/*.sql pg_test/postgis/*.sql)))
run_sql_tests = $(if $(2),@EXTENSION=$(1) scripts/cluster.sh once pg_test/run.sh $(2))
test-sql: build
	$(call run_sql_tests,sqlmm,$(filter-out pg_test/postgis/%,$(SQL_TESTS)))
	$(call run_sql_tests,postgis,$(filter pg_test/postgis/%,$(SQL_TESTS)))

test-clients: build
	scripts/setup.sh test
	scripts/cluster.sh once $(PYTHON) -m pytest $(ONLY)

# BENCH picks benchmarks: `make bench BENCH="spatial paths"`.
BENCH = spatial routines survey joins parcels toolbox growth paths image_speed image_formats image_search fingerprints
bench: build
	scripts/setup.sh test bench
	for bench in $(BENCH); do scripts/cluster.sh once $(PYTHON) benches/$$bench.py || exit; done

# Apart from `test`, because these fetch other projects and run their suites twice.
test-applications: build
	scripts/setup.sh applications
	scripts/cluster.sh once target/applications/venv/bin/python -m pytest -rP tests/applications $(ONLY)

# Apart from `test`, because it builds each earlier release.
test-upgrades: build
	scripts/setup.sh test
	scripts/cluster.sh once $(PYTHON) -m pytest tests/upgrades $(ONLY)

# Apart from `test`, because QGIS is a large install. Its bindings belong to the system's Python.
test-qgis: build
	scripts/setup.sh qgis
	scripts/cluster.sh once /usr/bin/python3 tests/qgis_layer.py

SECONDS_EACH = 300
# With debug assertions, the AV1 decoder would record a backtrace for every borrow.
fuzz: export RUST_BACKTRACE = 0
fuzz:
	scripts/setup.sh build test
	mkdir -p fuzz/corpus/image && $(PYTHON) tests/image_samples.py fuzz/corpus/image
	all=$$(cargo run --release -p sqlmm-fuzz --no-default-features --example write_seeds) && \
	for target in $(or $(TARGETS),$$all); do \
	  cargo fuzz run --sanitizer none $$target -- -max_total_time=$(SECONDS_EACH) -timeout=20 || exit; \
	done

record-release: build
	scripts/setup.sh test
	scripts/cluster.sh once $(PYTHON) tests/release_record.py

lint:
	scripts/setup.sh build test
	cargo fmt --all --check
	$(CARGO) clippy --release --locked --workspace --all-targets $(PG_FEATURE) -- -D warnings
	shellcheck .ci/run $$(git ls-files '*.sh')
	$(PYTHON) -m ruff check
	$(PYTHON) -m ruff format --check
	git ls-files '*.py' ':!tests' | xargs -r $(PYTHON) -m mypy
