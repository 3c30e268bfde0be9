name: Newest ESLint, plugins and Node
on:
  schedule:
    - cron: "17 5 * * 1"
  workflow_dispatch:
permissions:
  contents: read
jobs:
  compare:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    env:
      # A repository with the rule cases of docs/conformance.md at its top. They are not part of this one.
      RULE_CASES: ${{ vars.RULE_CASES_REPOSITORY }}
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - if: env.RULE_CASES != ''
        uses: actions/checkout@v6
        with:
          repository: ${{ env.RULE_CASES }}
          path: rule-cases
          persist-credentials: false
      - if: env.RULE_CASES == ''
        run: echo '::notice::The rule cases are skipped, because the variable RULE_CASES_REPOSITORY is not set.'
      - uses: actions/setup-node@v6
        with:
          node-version: latest
          cache: npm
      - run: npm ci && npm run bundle
      - run: npx tsx bench/newest.ts ${RULE_CASES:+--cases rule-cases}
