# Suggestions for forks, part 2 of 2. Its token can write, so it checks out nothing and runs none of the fork's code.
name: hunklint review
on:
  workflow_run:
    workflows: [hunklint]
    types: [completed]
permissions:
  actions: read
  pull-requests: write
jobs:
  post:
    if: github.event.workflow_run.event == 'pull_request' && github.event.workflow_run.conclusion != 'cancelled'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: hunklint-report
          path: ${{ runner.temp }}/reports
          run-id: ${{ github.event.workflow_run.id }}
          github-token: ${{ github.token }}
      - uses: OWNER/hunklint@main
        with:
          post-reports: ${{ runner.temp }}/reports/*.json
          # The job that linted carries the verdict.
          fail-on: never
