# dist/ runs as it is, so there is nothing to install. The project's ESLint config decides which files are checked.
# The stages have their older names, because pre-commit before 3.2, which Debian 12 ships, refuses the newer ones.
- id: hunklint
  name: hunklint
  description: Lints the staged lines, and writes safe fixes to the working files.
  entry: dist/cli.js --pre-commit --fix --no-stage
  stages: [commit, merge-commit, manual]
  language: script
  require_serial: true

- id: hunklint-check
  name: hunklint
  description: Lints the staged lines, and fixes nothing.
  entry: dist/cli.js --pre-commit
  stages: [commit, merge-commit, manual]
  language: script
  require_serial: true
