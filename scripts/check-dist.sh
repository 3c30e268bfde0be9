#!/bin/sh
# Builds dist/ from nothing, and fails if that is not what is committed. `git diff` alone would miss a new file.
set -eu
cd "$(dirname "$0")/.."
rm -rf dist
npm run --silent dist
differences=$(git status --porcelain --ignored -- dist)
[ -z "$differences" ] && exit
printf '%s\ndist/ is stale. Run `npm run dist`, and commit it.\n' "$differences" >&2
exit 1
