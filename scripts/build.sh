#!/usr/bin/env bash
# Bundles the Action, the CLI and the converge command into dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
PATH="$PWD/node_modules/.bin:$PATH"

rm -rf build dist
# Compiling once is quicker than letting ncc check the types for each bundle.
tsc --outDir build

bundle() { ncc build "build/$1/main.js" --out "dist/$1" --license licenses.txt --no-cache --quiet; }
bundle action &
bundle cli
bundle converge
wait $!

rm -rf build
bash scripts/source-digest.sh >dist/source-digest.txt
