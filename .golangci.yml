version: "2"
run:
  build-tags: [browsers]
linters:
  default: standard
  enable:
    - bodyclose
    - depguard
    - errorlint
    - gocritic
    - lll
    - misspell
    - modernize
    - revive
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
    lll:
      line-length: 120
      tab-width: 4
    # The rooms of docs/architecture.md, and what each must not know.
    depguard:
      rules:
        engine:
          files: ["**/engine/**", "!$test"]
          list-mode: strict
          allow: [$gostd, heartwood/engine]
        data:
          files: ["**/internal/model/**", "**/internal/format/**", "**/internal/text/**", "!$test"]
          deny:
            - { pkg: heartwood/scene, desc: data knows no picture }
            - { pkg: heartwood/internal/picture, desc: data knows no picture }
        text:
          files: ["**/internal/text/**"]
          deny: [{ pkg: heartwood/internal/model, desc: text knows no document }]
        picture:
          files: ["**/internal/picture/**"]
          deny: [{ pkg: heartwood/internal/teach, desc: a picture knows no lesson }]
        browser:
          files: ["!**/internal/ui/**", "!**/cmd/wasm/**", "!**/cmd/annex/**", "!**/internal/text/measure/**", "!**/scene/paint/**", "!**/e2e/**"]
          deny:
            - { pkg: syscall/js, desc: browser code is a thin rim }
            - { pkg: github.com/hajimehoshi/ebiten, desc: browser code is a thin rim }
            - { pkg: heartwood/internal/ui, desc: nothing but the page knows the page }
    gocritic:
      disabled-checks: [appendAssign, mapKey] # both flag idioms that are meant here
    misspell:
      locale: UK
      # Go's and the browser's own names are American.
      ignore-rules: [color, colors, center, dialog, serialize, initialize, normalize, behavior, gray, canceled, meter, meters, rasterizer, analyze]
formatters:
  enable:
    - gofmt
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
