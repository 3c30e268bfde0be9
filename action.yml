name: hunklint
description: Lints only what a change touched, with rules written for ESLint, and posts a review with suggestions.
branding:
  icon: git-pull-request
  color: green

inputs:
  github-token:
    description: The token that fetches commits, posts the review and uploads to code scanning.
    default: ${{ github.token }}
  scope:
    description: What to report. One of `lines`, `introduced`, `affected`, `files` and `all`.
    default: lines
  prettier:
    description: Whether to check the changed files with the project's Prettier too, and suggest its formatting.
    default: "false"
  tools:
    description: The project's other tools to run under the same scope, with commas between them. Any of `oxlint`, `biome`, `tsc` and `oxfmt`.
  ratchet:
    description: With `introduced` or `affected`, whether to judge the base by today's config and packages, so that old code never fails.
    default: "false"
  report-silenced:
    description: Whether to report, as warnings, the findings that a comment added by the change silences.
    default: "false"
  config:
    description: A config file, from `working-directory`, to use in place of the nearest one.
  working-directory:
    description: The folder to check, from the top of the workspace.
    default: .
  shard:
    description: Check only part I of N of the files, written `I/N`.
  fail-on:
    description: The findings that fail the step. One of `error`, `warning` and `never`.
    default: error
  review:
    description: Whether to post a review on the pull request.
    default: "true"
  max-comments:
    description: The most comments to keep open on a pull request, errors first. The job summary lists the rest.
    default: "30"
  sarif-file:
    description: Where to write the findings as SARIF, from the top of the workspace.
    default: hunklint.sarif
  upload-sarif:
    description: Whether to upload the SARIF file to code scanning.
    default: "false"
  sarif-category:
    description: The category that keeps this job's alerts apart from those of other jobs. A `working-directory` is added to the default.
    default: hunklint
  report-file:
    description: Where to save the findings for a later job to post, from the top of the workspace.
  post-reports:
    description: Globs of saved reports, one a line. The step lints nothing, runs no project code, and posts them as one review.

outputs:
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  fixable:
    description: The number of findings that `hunklint --fix` repairs.
  files-checked:
    description: The number of files that were checked.
  sarif-file:
    description: The absolute path of the SARIF file.

runs:
  using: node24
  main: dist/action.js
