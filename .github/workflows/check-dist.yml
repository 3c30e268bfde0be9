name: Check dist
on:
  pull_request:
  push:
    branches: [main]
permissions:
  contents: read
jobs:
  check-dist:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/setup-node@v6
        with:
          node-version: "24"
          cache: npm
      - run: npm ci
      - run: scripts/check-dist.sh
      - if: failure()
        uses: actions/upload-artifact@v6
        with:
          name: dist
          path: dist
