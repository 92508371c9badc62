#!/usr/bin/env bash
# Runs the fan-out example through plan and work rounds, in a temporary folder. It needs only node and git.
set -euo pipefail
repository=$(cd "$(dirname "$0")/.." && pwd)
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT

cp -R "$repository/examples/fan-out/." "$folder"
cd "$folder"
git -c init.defaultBranch=main init --quiet
git add --all --force
git -c user.name=Demo -c user.email=demo@example.com -c core.hooksPath=/dev/null commit --quiet --no-gpg-sign --message 'Add the docs'

echo '$ baton run --isolated --per-job task'
node "$repository/dist/cli/index.js" run --isolated --per-job task

printf '\n$ git log --stat main..baton/default\n'
git --no-pager log --reverse --stat --format='%h %s' main..baton/default
printf '\n$ git show baton/default:docs/README.md\n'
git --no-pager show baton/default:docs/README.md
