# Suggestions for forks, part 1 of 2. It runs the pull request's code, so its token can only read.
name: hunklint
on: pull_request
permissions:
  contents: read
jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: OWNER/hunklint@main
        with:
          review: false
          report-file: hunklint-report.json
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: hunklint-report
          path: hunklint-report.json
