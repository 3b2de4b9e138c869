#!/bin/sh
# Runs `pawl continuous` on a copy of split-bill, with commits in place of pull requests, so it needs no GitHub.
# It calls your own Claude Code and spends at most $2. Arguments go to Pawl: try --dry-run first.
set -eu
examples=$(cd "$(dirname "$0")/.." && pwd)
project=$(mktemp -d)
cp -R "$examples/split-bill/." "$project"
cd "$project"
git init --quiet
git add --all
git commit --quiet --message "Start"
echo "Working in $project"
exec node "$examples/../scripts/pawl.cjs" continuous \
  --prompt "Make the tests pass, then reject amounts and head counts that make no sense" \
  --disable-branches --max-runs 3 --max-cost 2 --completion-threshold 1 "$@"
