# A review on each pull request from a branch of this repository. Forks get annotations and a job summary.
name: hunklint
on: pull_request
permissions:
  contents: read
  pull-requests: write
# Two runs at once could both post the same comment.
concurrency: hunklint-${{ github.ref }}
jobs:
  review:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - run: npm ci # Only if your config needs packages.
      - uses: OWNER/hunklint@main
