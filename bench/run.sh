#!/usr/bin/env bash
# Runs the benchmarks that are named, or all but the app's. They measure dist/, so build it first.
set -euo pipefail
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || set -- overhead startup scale checkpoint actions

for name in "$@"; do
  # The simulation imports the scheduler itself.
  [ "$name" != actions ] || node_modules/.bin/tsc --outDir build
  printf '\n## %s\n\n' "$name"
  node "bench/$name.js"
done
