PORT ?= 8080
PREFIX ?= /usr/local
LINT_VERSION := v2.15.0
# make run SITE=draft leaves the programs uncompressed, which saves half a minute after each change.
SITE ?= web
RELEASED ?= 60e0874
RELEASED_ZIP ?= bin/$(RELEASED)/dist/heartwood-site.zip

# Every step has the same flags, so that a package is compiled once for each platform.
export GOFLAGS := $(shell go env GOFLAGS) -trimpath -gcflags=all=-dwarf=false
export CGO_ENABLED := 0

# Compilers and linters may trade memory for time. Tests and benchmarks keep the usual collector.
ROOMY := GOGC=400
WASM := GOOS=js GOARCH=wasm
# Without a build ID, a program whose code has not changed is not packed again.
STRIPPED := -s -w -buildid=
UNINLINED := teach/... output/... ui/page ui/input ui/playback ui/tour
LINT := bin/golangci-lint-$(LINT_VERSION)
API_RECORD := internal/dev/api/released.txt
BUILT_IN := internal/cli/builtin/site.zip
SOURCES := go.mod go.sum $(filter-out $(BUILT_IN),\
	$(shell find cmd engine internal layout scene -type f ! -name '*_test.go' ! -path '*/testdata/*'))

# What make build puts beside the page's source. .gitignore has the same list.
GENERATED := web/NOTICES.txt web/heartwood-*.bin web/offline.js web/release.js web/still-*.svg web/wasm_exec.js
WEB_SOURCES := $(filter-out $(GENERATED),$(wildcard web/*.html web/*.css web/*.js))

.PHONY: build dist install run test test-upgrade lint check-api record-api bench bench-layout bench-opening clean
.DELETE_ON_ERROR:

build: bin/heartwood web/release.js

# The zip is made anew each time, since its date is that of the commit.
dist: build
	go run ./cmd/site dist

install: bin/heartwood
	mkdir -p "$(DESTDIR)$(PREFIX)/bin"
	install -m 755 bin/heartwood "$(DESTDIR)$(PREFIX)/bin/heartwood"

run: build
	bin/heartwood serve web --port $(PORT)

test: dist node_modules/.package-lock.json
	chrome="$$(sh e2e/find-chrome)" && CHROME="$$chrome" go test -vet=off -timeout 20m ./...

# One user's journey in Firefox and in WebKit. The tag keeps it out of make test.
.PHONY: test-browsers
test-browsers: web/release.js
	sh e2e/browsers/install-browsers
	go test -tags browsers -vet=off -count 1 ./e2e/browsers

# This replaces a released site with today's under a visitor. It needs the history, which make test must not.
test-upgrade: dist $(RELEASED_ZIP)
	chrome="$$(sh e2e/find-chrome)" && CHROME="$$chrome" RELEASED_SITE="$(abspath $(RELEASED_ZIP))" \
		go test -vet=off -count 1 -run TestAVisitorOfTheReleasedSite ./e2e

lint: check-api $(LINT) node_modules/.package-lock.json
	$(ROOMY) go vet -tags browsers ./...
	$(ROOMY) $(WASM) go vet ./...
	$(ROOMY) $(LINT) run
	$(ROOMY) $(WASM) $(LINT) run
	npx --no-install eslint .

# This fails if a name that was released has gone or changed. Additions pass.
check-api:
	$(ROOMY) go run ./cmd/api check $(API_RECORD)

# Run this at a release, and commit the record: from then on, the names that have been added are promised too.
record-api:
	$(ROOMY) go run ./cmd/api record $(API_RECORD)

# BASELINE may name a program to race: see docs/performance.md.
bench: build bench-layout
	go test -run '^$$' -bench . ./engine/... ./internal/... ./layout/...
	chrome="$$(sh e2e/find-chrome)" && CHROME="$$chrome" BASELINE="$(abspath $(BASELINE))" go test -v -run '^$$' -bench . -benchtime 1x -timeout 1h ./e2e

bench-layout: node_modules/.package-lock.json
	$(WASM) go test -exec "$$(go env GOROOT)/lib/wasm/go_js_wasm_exec" -run '^$$' -bench . -benchtime 1x ./e2e/tidy

# This races the released site, and so needs the history too.
bench-opening: web/release.js $(RELEASED_ZIP)
	chrome="$$(sh e2e/find-chrome)" && CHROME="$$chrome" RELEASED_SITE="$(abspath $(RELEASED_ZIP))" \
		go test -v -run '^$$' -bench 'Opening|Stalls' -benchtime 1x -timeout 1h ./e2e

clean:
	rm -rf bin dist node_modules $(GENERATED) $(BUILT_IN)

bin/heartwood: $(SOURCES) $(BUILT_IN)
	$(ROOMY) go build -o $@ ./cmd/heartwood

$(BUILT_IN): web/release.js
	go run ./cmd/site dist
	cp dist/heartwood-site.zip $@

# Lessons and panels need no inlining, and without it the first download is smaller.
bin/heartwood.wasm: $(SOURCES)
	$(ROOMY) $(WASM) go build -ldflags='$(STRIPPED)' $(UNINLINED:%=-gcflags='heartwood/internal/%=-l -dwarf=false') -o $@ ./cmd/wasm

bin/annex.wasm: $(SOURCES)
	$(ROOMY) $(WASM) go build -ldflags='$(STRIPPED)' -o $@ ./cmd/annex

# It must come from the toolchain that compiled the program. That copy may be read-only, which cp would pass on.
web/wasm_exec.js: bin/heartwood.wasm
	cat "$$(go env GOROOT)/lib/wasm/wasm_exec.js" > $@

# This writes the other generated files too.
web/release.js: bin/heartwood.wasm bin/annex.wasm web/wasm_exec.js $(WEB_SOURCES) bin/site-$(SITE)
	go run ./cmd/site $(SITE) bin/heartwood.wasm bin/annex.wasm

# This remembers which kind of site was built last.
bin/site-$(SITE):
	mkdir -p bin
	rm -f bin/site-*
	touch $@

bin/$(RELEASED)/dist/heartwood-site.zip:
	mkdir -p bin/$(RELEASED)
	git archive $(RELEASED) | tar -x -C bin/$(RELEASED)
	$(MAKE) -C bin/$(RELEASED) dist

# Without inlining the linter builds sooner.
$(LINT):
	$(ROOMY) GOBIN="$(CURDIR)/bin" go install -ldflags='-s -w' -gcflags='github.com/...=-l -dwarf=false' \
		github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(LINT_VERSION)
	mv bin/golangci-lint $@

node_modules/.package-lock.json: package.json package-lock.json
	npm ci --no-audit --no-fund
