#!/usr/bin/env bash
# Bundles the Action, the CLI, the converge command, the library and the app into dist/.
set -euo pipefail
cd "$(dirname "$0")/.."
PATH="$PWD/node_modules/.bin:$PATH"

rm -rf build dist
# Compiling once is quicker than letting ncc check the types for each bundle.
tsc --outDir build --declaration --declarationDir dist/types

bundle() { ncc build "build/$1/main.js" --out "dist/$(basename "$1")" --license licenses.txt --no-cache --quiet; }
(bundle src/entry/action && bundle src/entry/lib) &
for entry in src/entry/cli src/entry/converge app; do bundle "$entry"; done
wait $!

rm -rf build dist/types/app
bash scripts/source-digest.sh >dist/source-digest.txt
