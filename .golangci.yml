version: "2"
linters:
  default: standard
  enable:
    - bodyclose
    - errorlint
    - gocritic
    - misspell
    - modernize
    - revive
    - unconvert
    - usestdlibvars
    - wastedassign
  settings:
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
