#!/usr/bin/env bash
# A digest of all that dist/ is built from. The tests compare it, and rebuild when it has changed.
set -euo pipefail
cd "$(dirname "$0")/.."
files=$(find src app/*.ts package-lock.json tsconfig.json scripts/build.sh -type f | LC_ALL=C sort)
git hash-object --stdin-paths <<<"$files" | git hash-object --stdin
