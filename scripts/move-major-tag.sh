#!/usr/bin/env bash
# Points the major tag, such as v1, at a release, unless that major has a later one.
set -euo pipefail
release=$1
major=${release%%.*}

version=$(git show "$release:package.json" | node -p 'JSON.parse(fs.readFileSync(0)).version')
if [ "v$version" != "$release" ]; then
  echo "$release holds version $version in package.json. Correct one of them." >&2
  exit 1
fi

latest=$(git tag --list "$major.*" --sort=version:refname | grep -Ex 'v[0-9]+\.[0-9]+\.[0-9]+' | tail -n 1)
if [ "$latest" = "$release" ]; then
  git push --force origin "$release^{commit}:refs/tags/$major"
else
  echo "$major stays, since $latest is later."
fi
