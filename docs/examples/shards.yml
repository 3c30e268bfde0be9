# A huge change, split over four jobs, with one review.
name: hunklint
on: pull_request
permissions: {}
jobs:
  lint:
    runs-on: ubuntu-latest
    permissions:
      contents: read
    strategy:
      fail-fast: false
      matrix:
        part: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci
      - uses: OWNER/hunklint@main
        with:
          shard: ${{ matrix.part }}/4
          review: false
          fail-on: never
          report-file: hunklint-${{ matrix.part }}.json
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v6
        with:
          name: hunklint-${{ matrix.part }}
          path: hunklint-${{ matrix.part }}.json
  post:
    needs: lint
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    permissions:
      pull-requests: write
    steps:
      - uses: actions/download-artifact@v7
        with:
          pattern: hunklint-*
          path: ${{ runner.temp }}/reports
      - uses: OWNER/hunklint@main
        with:
          post-reports: ${{ runner.temp }}/reports/**/*.json
