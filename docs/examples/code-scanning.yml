# Alerts in code scanning: the changed lines of a pull request, and every file of the default branch.
name: hunklint code scanning
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
  security-events: write
jobs:
  scan:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: OWNER/hunklint@main
        with:
          scope: ${{ github.event_name == 'push' && 'all' || 'lines' }}
          fail-on: ${{ github.event_name == 'push' && 'never' || 'error' }}
          upload-sarif: true
          # Code scanning posts a review of its own.
          review: false
