# dist/ runs as it is, so there is nothing to install. The project's ESLint config decides which files are checked.
- id: hunklint
  name: hunklint
  description: Lints the staged lines, and writes safe fixes to the working files.
  entry: dist/cli.js --pre-commit --fix --no-stage
  language: script
  require_serial: true

- id: hunklint-check
  name: hunklint
  description: Lints the staged lines, and fixes nothing.
  entry: dist/cli.js --pre-commit
  language: script
  require_serial: true
